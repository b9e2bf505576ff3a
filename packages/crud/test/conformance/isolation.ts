// `checkIsolation` finds each known leak once its guard is taken away, and nothing on a sound schema. The models are:
//
//   Org     id, name, members, teams
//   Person  id, name, salary, teams (many to many)
//   Member  orgId, personId (its key, together), role, org, person
//   Team    id, orgId, name, org, tasks, owners
//   Task    id, teamId, title, minutes, due, team
//   Invite  org, email (its key, together), which refers to nothing
//
// A subject has:
//
//   checkIsolation, inherit    the source's own
//   type(model, config)        a model's type, in which `t.model` stands for the source's own method
//   build(types, options)      a schema; `options` has `query`, `mutation`, `plugins` and the plugin's own
//   fill(rows), stored()       replace all rows, and read them all with the ORM alone
//   some(relation, where)      a scope's filter on a to-many
//   many(verb, model)          the name of a bulk mutation
//   listed                     the options that give a list its `where` and `orderBy`
//   raw                        `tasks()` and `rename(id, title)`, through an imported client that knows no scope
import { authPlugin } from '@nexuskit/auth'
import { intArg, nonNull } from 'nexus'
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
}

const FIELDS = {
  Org: ['id', 'name', 'members', 'teams'],
  Person: ['id', 'name', 'salary', 'teams'],
  Member: ['orgId', 'personId', 'role', 'org', 'person'],
  Team: ['id', 'orgId', 'name', 'org', 'tasks', 'owners'],
  Task: ['id', 'teamId', 'title', 'minutes', 'due', 'team'],
  Invite: ['org', 'email'],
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

export function isolationSuite({ checkIsolation, inherit, type, build, fill, stored, some, many, listed, raw }) {
  beforeAll(() => fill(ROWS))

  const memberOf = ({ me }) => some('members', { personId: me })
  const adminOf = ({ me }) => some('members', { personId: me, role: 'admin' })
  const SOUND = {
    Org: {
      scope: memberOf,
      writeScope: { create: true, update: adminOf, delete: adminOf },
      writable: ['id', 'name', 'teams', 'members'],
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
  }

  /** The sound schema with some models' options replaced. `fields` has the options of single fields. Of the relations, it shows only `relations`. */
  function schemaWith(changes, { reads = [], writes = [], relations = [], query, mutation, plugins = [], ...options }) {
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
      plugins: [authPlugin({ isAuthenticated: () => true, roles: ({ roles }) => roles }), ...plugins],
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

  test('a sound schema has no leak and no path left out, keeps its rows, and runs no afterCommit', async () => {
    const before = await stored()
    const afterCommit = vi.fn()
    const writes = [
      ...TASK_WRITES,
      'createOneMember',
      'updateOneMember',
      'updateOneTeam',
      'createOneOrg',
      'deleteOneOrg',
      'updateOnePerson',
      'createOneInvite',
    ]
    const { leaks, untried, held } = await check(
      { Person: { fields: { salary: ADMINS } }, Team: { more: (t) => t.model.tasksAggregate() } },
      {
        strict: true,
        relations: ['Person.teams', 'Team.tasks', 'Task.team', 'Org.members'],
        reads: [...TASK_READS, 'orgs', 'people', 'peopleAggregate', 'invites'],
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
        'Mutation.updateOneTask(data.teamId)',
        'Mutation.updateOneTeam(data.tasks.connect)',
        'Mutation.updateOneTeam(data.owners.set)',
      ]),
    )
    expect(afterCommit).not.toHaveBeenCalled()
    expect(await stored()).toEqual(before)
  })

  describe('a scope that is missing', () => {
    test('shows on each read and write, with an operation that the caller can send', async () => {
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

    test('`scope: true` does not excuse rows that have an owner, nor does a scope that admits too many', async () => {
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

    test('a shared row may be read, and not written', async () => {
      const leaks = await leaksOf(
        { Person: { writeScope: undefined, writable: ['name'] } },
        { reads: ['people'], writes: ['updateOnePerson'] },
      )
      expect(leaks).toMatchObject([
        { path: 'Mutation.updateOnePerson(where)', problem: 'It changed name of Person eve, which belongs to eve.' },
      ])
    })
  })

  describe('a write that grants rights', () => {
    const ORGS_ARE_PUBLIC = { Org: { scope: true }, Team: { scope: true, writeScope: inherit('org') } }
    const shared = ['Person', 'Org', 'Team', 'Task', 'Member']

    test('a row that makes the caller an admin', async () => {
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

    test("a link from the caller's own row to a many-to-many", async () => {
      const owns = ({ me }) => some('owners', { id: me })
      const config = { reads: ['orgs'], writes: ['updateOnePerson'] }
      const linking = (link) => ({ Org: { scope: true }, Team: { scope: true, writeScope: { update: owns, link } } })
      const leaks = await leaksOf(linking(true), config, { shared })
      expect(leakAt(leaks, 'Mutation.updateOnePerson(data.teams.connect)').problem).toBe(
        'It gave ann the right to update Team 2, which belongs to eve.',
      )
      expect(await leaksOf(linking(owns), config, { shared })).toEqual([])
    })

    test("a nested create past the rule of the model's own mutation", async () => {
      const leaks = await leaksOf({}, { reads: ['orgs'], writes: [['createOneTask', ADMINS], 'updateOneTeam'] })
      expect(leakAt(leaks, 'Mutation.updateOneTeam(data.tasks.create)').problem).toMatch(
        /^It created a Task, though a rule refuses ann/,
      )
    })
  })

  describe('a guarded value', () => {
    const refuse = () => {
      throw new Error('Admins only.')
    }
    const PEOPLE = { reads: ['people', 'peopleConnection', 'peopleAggregate', 'peopleGroupBy'] }

    test('shows in filters, sorts, cursors, aggregates and groups, if the guard does not cover those', async () => {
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

    test('shows on its own field if it has no guard, and `shared` leaves it out', async () => {
      const options = { shared: ['Person.name'] }
      expect(leakAt(await leaksOf({}, { reads: ['people'] }, options), 'Query.people').problem).toContain(
        'Person.salary',
      )
      const scoped = { Person: { fields: { salary: { scope: ({ me }) => ({ id: me }) } } } }
      expect(await check(scoped, PEOPLE, options)).toMatchObject({ leaks: [], untried: [] })
    })

    test('shows in a cursor, as a part of the key', async () => {
      const leaks = await leaksOf(
        { Invite: { fields: { email: { resolve: refuse } } } },
        { reads: ['invitesConnection'] },
      )
      expect(leakAt(leaks, 'Query.invitesConnection').problem).toContain('Invite.email')
    })

    test('shows in the foreign key of a guarded relation', async () => {
      const leaks = await leaksOf(
        { Task: { fields: { team: { resolve: refuse } } } },
        { reads: ['tasks'], relations: ['Task.team'] },
      )
      expect(leaks).toMatchObject([{ path: 'Task.teamId', operation: '{ tasks { teamId } }' }])
    })

    test('is written by a caller who may not read it', async () => {
      const changes = { Person: { writable: ['salary'], fields: { salary: { resolve: refuse } } } }
      expect(await leaksOf(changes, { reads: ['people'], writes: ['updateOnePerson'] })).toMatchObject([
        {
          path: 'Mutation.updateOnePerson(data.salary)',
          problem: 'It changed salary of Person ann, which ann may not read.',
        },
      ])
    })
  })

  describe("the user's own fields", () => {
    const rename = (t) =>
      t.boolean('rename', {
        args: { id: nonNull(intArg()) },
        resolve: (_, { id }) => raw.rename(id, 'mine').then(() => true),
      })

    test('a query on the unscoped client is found, at the root and below it', async () => {
      const more = (t) => t.int('taskCount', { resolve: async () => (await raw.tasks()).length })
      const query = (t) => t.list.field('latest', { type: 'Task', resolve: () => raw.tasks() })
      expect(pathsOf(await leaksOf({ Org: { more } }, { reads: ['orgs'], query }))).toEqual(
        expect.arrayContaining(['Query.latest', 'Org.taskCount']),
      )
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
    test('a model whose rows belong to no caller, a field that fails, and an answer that is never the same', async () => {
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
    })

    test('contexts that see nothing hold nothing', async () => {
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
