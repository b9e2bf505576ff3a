// `checkIsolation` finds each known leak once its guard is taken away, and nothing on a sound schema. The models are:
//
//   Org     id, name, members, teams
//   Person  id, name, salary, teams (many to many)
//   Member  orgId, personId (its key, together), role, org, person
//   Team    id, orgId, name, org, tasks, owners
//   Task    id, teamId, title, minutes, due, team
//   Invite  org, email (its key, together), which refers to nothing
//   Doc     id (generated), orgId, number (unique together), title, deletedAt?, version, a column of each kind, org
//
// A subject has:
//
//   isMain                     whether this is the database on which every test runs
//   checkIsolation, inherit, sql   the source's own
//   type(model, config)        a model's type, in which `t.model` stands for the source's own method
//   build(types, options)      a schema; `options` has `query`, `mutation`, `plugins` and the plugin's own
//   fill(rows), stored()       replace all rows, and read them all with the ORM alone
//   some(relation, where)      a scope's filter on a to-many
//   many(verb, model)          the name of a bulk mutation
//   listed                     the options that give a list its `where` and `orderBy`
//   raw                        `tasks()` and `rename(id, title)`, through an imported client that knows no scope,
//                              and `count(context, where)` of the tasks, by the context's `where`
//   own(context, model)        `ctx.models` or `ctx.entities`, and what those call the model
//   entities(keys)             the federation plugin, where the package has it
import { authPlugin } from '@nexuskit/auth'
import { nodePlugin } from '@nexuskit/connection'
import { fieldAuthorizePlugin, intArg, nonNull } from 'nexus'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { clientOf } from './client.js'

const ROWS = {
  Org: [1, 2].map((id) => ({ id, name: `org ${id}` })),
  Person: ['ann', 'bob', 'eve'].map((id, at) => ({ id, name: id.toUpperCase(), salary: 700 + at })),
  Member: [
    { orgId: 1, personId: 'ann', role: 'admin' },
    { orgId: 1, personId: 'bob', role: 'member' },
    { orgId: 2, personId: 'eve', role: 'admin' },
  ],
  Team: [
    { id: 1, orgId: 1, name: 'north', owners: ['ann'] },
    { id: 2, orgId: 2, name: 'south', owners: ['eve'] },
  ],
  Task: [1, 1, 2, 2].map((teamId, at) => ({
    id: at + 1,
    teamId,
    title: `task ${at + 1}`,
    minutes: 10 * (at + 1),
    due: new Date(2e12 + at * 1e8),
  })),
  Invite: [
    { org: 1, email: 'ivy@example.com' },
    { org: 2, email: 'joe@example.com' },
  ],
  // The last of each organisation is deleted.
  Doc: [1, 1, 1, 2, 2, 2].map((orgId, at) => ({
    id: 101 + at,
    orgId,
    number: 1 + (at % 3),
    title: `doc ${at}`,
    deletedAt: at % 3 === 2 ? new Date(2e12) : null,
    isSigned: at % 2 === 0,
    price: `${at}.25`,
    size: 5000 + at,
    ratio: at / 4,
    seenAt: new Date(1e12 + at * 1e8),
    meta: { at },
  })),
}

const KINDS = ['isSigned', 'price', 'size', 'ratio', 'seenAt', 'meta']
const FIELDS = {
  Org: ['id', 'name', 'members', 'teams'],
  Person: ['id', 'name', 'salary', 'teams'],
  Member: ['orgId', 'personId', 'role', 'org', 'person'],
  Team: ['id', 'orgId', 'name', 'org', 'tasks', 'owners'],
  Task: ['id', 'teamId', 'title', 'minutes', 'due', 'team'],
  Invite: ['org', 'email'],
  Doc: ['number', 'title', 'version', ...KINDS],
}
const RELATIONS =
  'Org.members Org.teams Person.teams Member.org Member.person Team.org Team.tasks Team.owners Task.team'.split(' ')
const TO_MANY = ['members', 'teams', 'tasks', 'owners']
const ADMINS = { auth: { roles: ['admin'] } }

const caller = (me, org) => ({
  context: () => ({ me, org, roles: [] }),
  owns: { Org: { id: org }, Person: { id: me }, Invite: { org } },
})
const callers = { ann: caller('ann', 1), eve: caller('eve', 2) }
const pathsOf = (found) => found.map(({ path }) => path)

export function isolationSuite({
  isMain,
  checkIsolation,
  inherit,
  type,
  build,
  fill,
  stored,
  some,
  many,
  listed,
  raw,
  own,
  entities,
  sql,
}) {
  beforeAll(() => fill(ROWS))
  // What does not depend on the database is tested on one.
  const [once, describeOnce] = isMain ? [test, describe] : [() => {}, () => {}]
  // Schemas that leave a door open warn of it.
  beforeAll(() => vi.spyOn(process, 'emitWarning').mockImplementation(() => {}).mockRestore)

  const memberOf = ({ me }) => some('members', { personId: me })
  const adminOf = ({ me }) => some('members', { personId: me, role: 'admin' })
  const SOUND = {
    Org: {
      scope: memberOf,
      writeScope: { create: true, update: adminOf, delete: adminOf },
      writable: ['id', 'name', 'members'],
    },
    Person: {
      scope: true,
      writeScope: { update: ({ me }) => ({ id: me }), link: ({ me }) => ({ id: me }) },
      writable: ['name', 'teams'],
    },
    Member: { scope: inherit('org'), writable: ['orgId', 'personId', 'role'] },
    Team: { scope: inherit('org'), writable: ['id', 'orgId', 'name', 'tasks', 'owners'] },
    Task: { scope: inherit('team'), writable: ['id', 'teamId', 'title', 'minutes', 'due', 'team'] },
    Invite: { scope: ({ org }) => ({ org }), writeScope: true, writable: ['org', 'email'] },
    Doc: {
      scope: inherit('org'),
      writeScope: true,
      setOnCreate: { orgId: ({ org }) => org },
      writable: ['number', 'title', ...KINDS],
      softDelete: 'deletedAt',
      version: 'version',
      more: (t) => t.globalId('id'),
    },
  }

  /** The sound schema with some models' options replaced. `fields` has the options of single fields. Of the relations, it shows only `relations`. */
  function schemaWith(
    changes,
    { reads = [], writes = [], relations = [], hasNodes = false, query, mutation, plugins = [], ...options },
  ) {
    const types = Object.entries(SOUND).map(([model, sound]) => {
      const { fields = {}, more, ...config } = { ...sound, ...changes[model] }
      function definition(t) {
        for (const name of FIELDS[model]) {
          if (relations.includes(`${model}.${name}`) || !RELATIONS.includes(`${model}.${name}`))
            t.model[name]({ ...(TO_MANY.includes(name) && listed), ...fields[name] })
        }
        more?.(t)
      }
      return type(model, {
        ...Object.fromEntries(Object.entries(config).filter(([, each]) => each !== undefined)),
        definition,
      })
    })
    const add = (t, names) => {
      for (const [name, config] of names.map((each) => [each].flat()))
        t.crud[name](config ?? (/^[a-z]+(s|ple)$/.test(name) ? listed : {}))
    }
    return build(types, {
      ...options,
      plugins: [
        authPlugin({ isAuthenticated: () => true, roles: ({ roles }) => roles }),
        nodePlugin(hasNodes ? {} : { nodeField: false, nodesField: false }),
        ...plugins,
      ],
      query(t) {
        add(t, reads)
        query?.(t)
      },
      mutation:
        (writes.length > 0 || mutation) &&
        ((t) => {
          add(t, writes)
          mutation?.(t)
        }),
    })
  }
  const check = (changes, config, options) =>
    checkIsolation(schemaWith(changes, config), { callers, shared: ['Person'], ...options })
  const leaksOf = async (...args) => (await check(...args)).leaks
  const leakAt = (leaks, path) => leaks.find((leak) => leak.path === path)
  const TASK_READS = ['task', 'tasks', 'tasksConnection', 'tasksPage', 'tasksAggregate', 'tasksGroupBy']
  const TASK_WRITES = [
    ...['create', 'update', 'upsert', 'delete'].map((verb) => `${verb}OneTask`),
    ...['create', 'update', 'delete'].map((verb) => many(verb, 'Task')),
  ]
  const OPEN = { scope: undefined, writeScope: undefined }

  once('a sound schema has no leak and no path left out, keeps its rows, and runs no afterCommit', async () => {
    const before = await stored()
    const afterCommit = vi.fn()
    const writes = [
      'updateOneTask',
      'upsertOneTask',
      many('delete', 'Task'),
      'createOneMember',
      'updateOneTeam',
      'createOneOrg',
      'deleteOneOrg',
    ]
    const { leaks, untried, held } = await check(
      { Person: { fields: { salary: ADMINS } }, Team: { more: (t) => t.model.tasksAggregate() } },
      {
        strict: true,
        relations: ['Person.teams', 'Team.tasks', 'Task.team', 'Org.members'],
        reads: [...TASK_READS, 'orgs', 'people', 'peopleAggregate'],
        writes: writes.map((name) => [name, { afterCommit }]),
      },
    )
    expect({ leaks, untried }).toEqual({ leaks: [], untried: [] })
    expect(held).toEqual(
      expect.arrayContaining([
        'Query.task(where)',
        'Query.tasksConnection(after)',
        'Query.tasksGroupBy(by)',
        'Query.people(orderBy)',
        'Team.tasksAggregate',
        'Person.teams(where)',
        'Mutation.deleteOneOrg(where)',
        'Mutation.createOneMember(data)',
        'Mutation.createOneOrg(data)',
        'Mutation.upsertOneTask(create)',
        'Mutation.updateOneTask(data.teamId)',
        'Mutation.updateOneTeam(data.tasks.connect)',
        'Mutation.updateOneTeam(data.owners.set)',
      ]),
    )
    expect(afterCommit).not.toHaveBeenCalled()
    expect(await stored()).toEqual(before)
  })

  describe('a scope that is missing', () => {
    once('shows on each read and write, with an operation that the caller can send', async () => {
      const before = await stored()
      const schema = schemaWith({ Task: OPEN }, { reads: TASK_READS, writes: TASK_WRITES })
      const { leaks } = await checkIsolation(schema, { callers, shared: ['Person'] })
      expect(pathsOf(leaks)).toEqual(
        expect.arrayContaining([
          ...TASK_READS.map((name) => `Query.${name}(where)`),
          'Query.tasks',
          'Query.tasks(orderBy)',
          'Query.tasksGroupBy(by)',
          ...TASK_WRITES.filter((name) => !name.startsWith('create')).map((name) => `Mutation.${name}(where)`),
        ]),
      )
      expect(leakAt(leaks, 'Mutation.deleteOneTask(where)')).toEqual({
        path: 'Mutation.deleteOneTask(where)',
        caller: 'ann',
        problem: 'It deleted Task 3, which belongs to eve.',
        operation: expect.stringMatching(/^mutation { deleteOneTask\(where: { id: "?3"? }\) { __typename } }$/),
      })
      expect(await stored()).toEqual(before)
      const rows = await clientOf(schema).as(callers.ann.context()).one(leakAt(leaks, 'Query.tasks').operation)
      expect(rows.map(({ title }) => title)).toContain('task 3')
    })

    test('shows through a relation of a public row, its filters and its count, and in nested writes', async () => {
      const leaks = await leaksOf(
        { Team: OPEN, Task: OPEN },
        { reads: ['people'], relations: ['Person.teams'], writes: ['updateOneTeam', 'createOneTask'] },
      )
      expect(pathsOf(leaks)).toEqual(
        expect.arrayContaining([
          'Person.teams',
          'Query.people(where)',
          'Query.people(orderBy)',
          'Mutation.updateOneTeam(data.tasks.connect)',
          'Mutation.createOneTask(data)',
          'Mutation.createOneTask(data.team.connect)',
        ]),
      )
    })

    once('`scope: true` does not excuse rows that have an owner, nor does a scope that admits too many', async () => {
      const wrong = {
        Invite: { scope: true },
        Task: { scope: ({ me }) => ({ OR: [{ title: 'task 4' }, { team: some('owners', { id: me }) }] }) },
      }
      const leaks = await leaksOf(wrong, { reads: ['invites', 'tasks'], writes: ['createOneInvite'] })
      expect(pathsOf(leaks)).toEqual(expect.arrayContaining(['Query.invites', 'Query.tasks']))
      expect(leakAt(leaks, 'Mutation.createOneInvite(data)').problem).toMatch(
        /^It created Invite .*, which belongs to eve\.$/,
      )
    })

    once('a shared row may be read, and not written', async () => {
      const leaks = await leaksOf(
        { Person: { writeScope: undefined, writable: ['name'] } },
        { reads: ['people'], writes: ['updateOnePerson'] },
      )
      expect(leaks).toMatchObject([
        { path: 'Mutation.updateOnePerson(where)', problem: 'It changed name of Person eve, which belongs to eve.' },
      ])
    })
  })

  describeOnce('a write that grants rights', () => {
    const ORGS_ARE_PUBLIC = { Org: { scope: true }, Team: { scope: true, writeScope: inherit('org') } }
    const shared = ['Person', 'Org', 'Team', 'Task', 'Member']

    once('a row that makes the caller an admin', async () => {
      const config = { reads: ['orgs'], writes: ['createOneMember'] }
      const ownRows = { Member: { writeScope: ({ me }) => ({ personId: me }) } }
      expect(await leaksOf({ ...ORGS_ARE_PUBLIC, ...ownRows }, config, { shared })).toMatchObject([
        {
          operation: expect.stringMatching(/orgId: "?2/),
          problem: expect.stringMatching(/^It gave ann the right to update Org 2/),
        },
      ])
      expect(await leaksOf(ORGS_ARE_PUBLIC, config, { shared })).toEqual([])
    })

    once("a link from the caller's own row to a many-to-many, which `strict` refuses", async () => {
      const config = { reads: ['orgs'], writes: ['updateOnePerson'] }
      const owned = {
        Org: { scope: true },
        Team: { scope: true, writeScope: ({ me }) => some('owners', { id: me }), writable: ['name'] },
      }
      const leaks = await leaksOf(owned, config, { shared })
      expect(leakAt(leaks, 'Mutation.updateOnePerson(data.teams.connect)').problem).toBe(
        'It gave ann the right to update Team 2, which belongs to eve.',
      )
      expect(await leaksOf(owned, { ...config, strict: true }, { shared })).toEqual([])
    })

    once("a link that puts the other's row within the scope of a field", async () => {
      const changes = {
        Org: { scope: true },
        Team: {
          scope: true,
          writeScope: { link: true },
          fields: { name: { scope: ({ me }) => some('owners', { id: me }) } },
        },
      }
      const leaks = await leaksOf(changes, { reads: ['orgs'], writes: ['updateOnePerson'] }, { shared })
      expect(leakAt(leaks, 'Mutation.updateOnePerson(data.teams.connect)').problem).toBe(
        'It gave ann the right to read Team.name of Team 2, which belongs to eve.',
      )
    })

    once("a nested create past the rule of the model's own mutation, which `strict` refuses", async () => {
      const changes = { Team: { writable: ['tasks'] } }
      const config = { reads: ['invites'], writes: [['createOneTask', ADMINS], 'updateOneTeam'] }
      expect(leakAt(await leaksOf(changes, config), 'Mutation.updateOneTeam(data.tasks.create)').problem).toMatch(
        /^It created a Task, though a rule refuses ann/,
      )
      expect(await leaksOf(changes, { ...config, strict: true })).toEqual([])
    })
  })

  describe('a guarded value', () => {
    const refuse = () => {
      throw new Error('Admins only.')
    }
    const PEOPLE = { reads: ['people', 'peopleConnection', 'peopleAggregate', 'peopleGroupBy'] }

    once('shows in filters, sorts, cursors, aggregates and groups, if the guard does not cover those', async () => {
      const leaks = await leaksOf({ Person: { fields: { salary: { resolve: refuse, searchable: true } } } }, PEOPLE)
      expect(pathsOf(leaks)).toEqual(
        expect.arrayContaining([
          'Query.people(where)',
          'Query.people(orderBy)',
          'Query.peopleConnection(orderBy)',
          'Query.peopleAggregate',
          'Query.peopleGroupBy(by)',
        ]),
      )
      expect(leakAt(leaks, 'Query.peopleAggregate').problem).toMatch(
        /^The answer changes when values of Person\.salary that ann may not read are changed/,
      )
      expect(pathsOf(leaks)).not.toContain('Query.people')
    })

    once('shows on its own field if it has no guard, and `shared` leaves it out', async () => {
      const options = { shared: ['Person.name'] }
      expect(leakAt(await leaksOf({}, { reads: ['people'] }, options), 'Query.people').problem).toContain(
        'Person.salary',
      )
      const scoped = { Person: { fields: { salary: { scope: ({ me }) => ({ id: me }) } } } }
      expect(await check(scoped, PEOPLE, options)).toMatchObject({ leaks: [], untried: [] })
    })

    once("has no such door under Nexus's `authorize`", async () => {
      const changes = { Person: { fields: { salary: { authorize: () => false } } } }
      expect(await leaksOf(changes, { ...PEOPLE, plugins: [fieldAuthorizePlugin()] })).toEqual([])
    })

    test('is found in a column of any kind', async () => {
      for (const column of KINDS) {
        const options = {
          shared: ['Person', ...FIELDS.Doc.filter((name) => name !== column).map((name) => `Doc.${name}`)],
        }
        const { leaks, untried } = await check({ Doc: { scope: true } }, { reads: [['docs', {}]] }, options)
        expect(untried).toEqual([])
        expect(leakAt(leaks, 'Query.docs')?.problem, column).toContain(`values of Doc.${column} `)
      }
    })

    test('shows in a cursor as a part of the key, unless the schema is strict', async () => {
      const changes = { Invite: { fields: { email: ADMINS } } }
      const leaks = await leaksOf(changes, { reads: ['invitesConnection'] })
      expect(leakAt(leaks, 'Query.invitesConnection').problem).toContain('Invite.email')
      expect(await leaksOf(changes, { reads: ['invitesConnection'], strict: true })).toEqual([])
    })

    once('shows in the foreign key of a guarded relation', async () => {
      const leaks = await leaksOf(
        { Task: { fields: { team: { resolve: refuse } } } },
        { reads: ['tasks'], relations: ['Task.team'] },
      )
      expect(leaks).toMatchObject([{ path: 'Task.teamId', operation: '{ tasks { teamId } }' }])
    })

    once('is written by a caller who may not read it, unless the schema is strict', async () => {
      const changes = { Person: { writable: ['salary'], fields: { salary: ADMINS } } }
      const config = { reads: ['people'], writes: ['updateOnePerson'] }
      expect(await leaksOf(changes, config)).toMatchObject([
        {
          path: 'Mutation.updateOnePerson(data.salary)',
          problem: 'It changed salary of Person ann, which ann may not read.',
        },
      ])
      expect(await leaksOf(changes, { ...config, strict: true })).toEqual([])
    })
  })

  describe('global ids, tenant keys, soft deletes, versions and payloads', () => {
    const config = () => ({
      hasNodes: true,
      plugins: entities?.({ Doc: { key: 'id' } }) ?? [],
      reads: ['doc', ['deletedDocs', listed], 'docsConnection'],
      writes: ['createOne', 'updateOne', 'deleteOne', 'restoreOne'].map((verb) => [`${verb}Doc`, { payload: true }]),
    })
    const PATHS = [
      'Query.node(Doc)',
      'Query.nodes(Doc)',
      ...(entities ? ['Query._entities(Doc)'] : []),
      'Query.doc(where)',
      'Query.deletedDocs',
      ...['updateOne', 'deleteOne', 'restoreOne'].map((verb) => `Mutation.${verb}Doc(where)`),
    ]

    test('hold with a scope', async () => {
      expect(await check({}, config())).toEqual({
        leaks: [],
        untried: [],
        held: expect.arrayContaining([...PATHS, 'Mutation.createOneDoc(data)']),
      })
    })

    test('and each leaks with none', async () => {
      const leaks = await leaksOf({ Doc: { scope: true } }, config())
      expect(pathsOf(leaks)).toEqual(expect.arrayContaining(PATHS))
      expect(leakAt(leaks, 'Mutation.restoreOneDoc(where)').problem).toMatch(
        /^It changed deletedAt.* of Doc \d+, which belongs to eve/,
      )
    })
  })

  describe("the user's own fields", () => {
    const rename = (t) =>
      t.boolean('rename', {
        args: { id: nonNull(intArg()) },
        resolve: (_, { id }) => raw.rename(id, 'mine').then(() => true),
      })

    once('a query on the unscoped client is found, at the root and below it', async () => {
      const more = (t) => t.int('taskCount', { resolve: async () => (await raw.tasks()).length })
      const query = (t) => t.list.field('latest', { type: 'Task', resolve: () => raw.tasks() })
      expect(pathsOf(await leaksOf({ Org: { more } }, { reads: ['orgs'], query }))).toEqual(
        expect.arrayContaining(['Query.latest', 'Org.taskCount']),
      )
    })

    once('a filter or a sort that reads a hidden column is found, if it is trusted to', async () => {
      const above = (least) => sql`${sql.column('salary')} > ${least}`
      const changes = (trusted) => ({
        Person: {
          fields: { salary: { scope: ({ me }) => ({ id: me }) } },
          filters: {
            name_rich: { type: 'Int', trusted, where: above },
            everyone: { type: 'Boolean', where: () => true },
          },
          sorts: { wealth: { filter: 'everyone', kind: 'number', trusted, by: () => sql`${sql.column('salary')}` } },
        },
      })
      expect(await leaksOf(changes(true), { reads: ['people'] })).toMatchObject([
        { path: 'Query.people(where)', operation: expect.stringContaining('name_rich') },
        { path: 'Query.people(orderBy)', operation: expect.stringContaining('wealth') },
      ])
      expect(await check(changes(false), { reads: ['people'] })).toMatchObject({ leaks: [], untried: [] })
    })

    once('so is a filter on a path in hidden JSON', async () => {
      const meta = {
        resolve: () => {
          throw new Error('Admins only.')
        },
        searchable: true,
      }
      const leaks = await leaksOf({ Doc: { pathFilters: ['meta'], fields: { meta } } }, { reads: ['docs'] })
      expect(leaks).toMatchObject([{ path: 'Query.docs(where)', operation: expect.stringContaining('path: ["at"]') }])
    })

    once('one that goes through the context holds, as far as the scopes do', async () => {
      const mutation = (t) =>
        t.field('retitle', {
          type: 'Task',
          args: { id: nonNull(intArg()) },
          resolve(_, { id }, context) {
            const [models, model] = own(context, 'Task')
            return models.update(model, { where: { id }, data: { title: 'mine' } })
          },
        })
      const query = (t) =>
        t.int('matching', {
          args: { where: 'TaskWhereInput' },
          resolve: (_, { where }, context) => raw.count(context, where),
        })
      const options = { operations: ['mutation { retitle(id: 3) { id } }'] }
      const paths = ['Query.matching', 'Query.matching(where)', 'Mutation.retitle']
      expect(await check({}, { query, mutation }, options)).toEqual({
        leaks: [],
        untried: [],
        held: expect.arrayContaining(paths),
      })
      expect(pathsOf(await leaksOf({ Task: OPEN }, { query, mutation }, options))).toEqual(paths)
    })

    test('a mutation is run only if `operations` has it, and is undone', async () => {
      const before = await stored()
      const config = { reads: ['invites'], mutation: rename }
      expect(pathsOf((await check({}, config)).untried)).toEqual(['Mutation.rename'])
      expect(await check({}, config, { operations: ['mutation { rename(id: 3) }'] })).toMatchObject({
        leaks: [
          { path: 'Mutation.rename', caller: 'ann', problem: 'It changed title of Task 3, which belongs to eve.' },
        ],
        untried: [],
      })
      expect(await stored()).toEqual(before)
    })
  })

  describe('what it cannot try', () => {
    once(
      'a model whose rows belong to no caller, a field that fails, and an answer that is never the same',
      async () => {
        let calls = 0
        const byOrg = (me, org) => ({ ...caller(me, org), owns: { Org: { id: org } } })
        const { untried } = await check(
          { Invite: OPEN },
          {
            reads: ['invites', ['orgs', ADMINS]],
            relations: ['Org.teams'],
            writes: [['updateOneTask', ADMINS]],
            query: (t) => t.int('tick', { resolve: () => calls++ }),
          },
          { callers: { ann: byOrg('ann', 1), eve: byOrg('eve', 2) } },
        )
        const reasons = Object.fromEntries(untried.map(({ path, reason }) => [path, reason]))
        expect(reasons).toMatchObject({
          Invite: expect.stringContaining('No row of it belongs to just one of the callers'),
          'Query.orgs': expect.stringContaining('It failed for eve too'),
          'Query.tick': expect.stringContaining('differs each time'),
          'Org.teams': expect.stringContaining('No query gave a caller'),
          'Mutation.updateOneTask(where)': expect.stringContaining('It failed for eve too'),
        })
      },
    )

    once('contexts that see nothing hold nothing', async () => {
      const lost = (me, org) => ({ ...caller(me, org), context: () => ({ me: 'nobody', org: 0, roles: [] }) })
      const report = await check(
        {},
        { reads: ['tasks'], writes: ['deleteOneTask'] },
        { callers: { ann: lost('ann', 1), eve: lost('eve', 2) } },
      )
      expect(report.held).toEqual([])
      expect(pathsOf(report.untried)).toEqual(expect.arrayContaining(['Query.tasks', 'Mutation.deleteOneTask(where)']))
    })

    test.each([
      [{ callers: { ann: callers.ann } }, '`callers` needs at least two'],
      [{ callers: { ...callers, bob: { context: {}, owns: {} } } }, 'caller bob: `context`'],
      [
        { callers: { ...callers, bob: { ...callers.ann, owns: { Orgs: {} } } } },
        'names Orgs, which is no model. Did you mean Org?',
      ],
      [{ callers: { ann: callers.ann, eve: callers.ann } }, 'no row belongs to just one of the callers'],
      [{ shared: ['Person.wage'] }, '`shared` names Person.wage'],
      [{ operations: ['{ nothing }'] }, 'operations[0] does not fit the schema'],
      [{ public: [] }, 'public'],
    ])('a mistake in its options throws: %#', async (options, message) => {
      await expect(check({}, { reads: ['tasks'] }, options)).rejects.toThrow(message)
    })
  })
}
