// Inherited scopes, scopes by action, strict schemas, and writes that would grant themselves rights. The models are:
//
//   Org     id, name, members, invites, teams
//   Member  orgId, who (its key, together), role, nick?, org
//   Invite  id, orgId, who, org
//   Team    id, orgId?, name, org?, tasks, owners (many to many)
//   Task    id, teamId, title, team
//   Person  id, isActive, teams
//
// No key is generated. A subject has:
//
//   inherit                    the source's own
//   api(configs, options)      a type for each model, with its config if it has one; `options` has `mutation` and the plugin's
//   fill(rows), stored(model)  replace all rows, and read them with the ORM alone. A team's `owners` are ids.
//   some(relation, where)      a scope's filter on a to-many
//   where(key), set(value), many(verb, model), count, all(column, value)   how a client writes each of these
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { pluck } from './client.js'

const ROWS = {
  Org: [1, 2].map((id) => ({ id, name: `org ${id}` })),
  Member: [
    { orgId: 1, who: 'ann', role: 'admin' },
    { orgId: 1, who: 'bob', role: 'member' },
    { orgId: 2, who: 'eve', role: 'admin' },
  ],
  Invite: [{ id: 1, orgId: 1, who: 'ivy' }],
  Person: ['ann', 'bob', 'eve'].map((id) => ({ id, isActive: true })),
  Team: [
    { id: 1, orgId: 1, name: 'a', owners: ['ann'] },
    { id: 2, orgId: 2, name: 'b', owners: ['eve'] },
    { id: 3, orgId: null, name: 'c', owners: [] },
  ],
  Task: [1, 1, 2, 3].map((teamId, at) => ({ id: at + 1, teamId, title: at === 1 ? 'secret' : 'open' })),
}

export function scopesSuite({ inherit, api, fill, stored, some, where, set, many, count, all }) {
  beforeEach(() => fill(ROWS))

  const memberOf = ({ me }) => some('members', { who: me })
  const adminOf = ({ me }) => some('members', { who: me, role: 'admin' })
  const byMember = (ctx) => ({ org: memberOf(ctx) })
  const byAdmin = (ctx) => ({ org: adminOf(ctx) })
  const WRITABLE = {
    Org: ['id', 'name', 'members', 'teams'],
    Member: ['orgId', 'who', 'role', 'nick'],
    Team: ['id', 'orgId', 'name', 'tasks', 'owners'],
    Task: ['id', 'teamId', 'title'],
    Person: ['isActive', 'teams'],
  }
  const STRICT = {
    Org: { scope: memberOf, writeScope: { create: true, update: adminOf, delete: adminOf } },
    Member: { scope: inherit('org') },
    Invite: { scope: inherit('org') },
    Team: { scope: inherit('org') },
    Task: { scope: inherit('team') },
    Person: { scope: true, writeScope: { update: ({ me }) => ({ id: me }), link: true } },
  }
  function mutation(t) {
    for (const model of Object.keys(WRITABLE)) {
      for (const verb of model === 'Person' ? ['update'] : ['create', 'update', 'delete']) {
        t.crud[`${verb}One${model}`]()
        t.crud[many(verb, model)]()
      }
    }
  }
  const query = (t) => ['orgs', 'teams', 'tasks'].map((list) => t.crud[list]())
  const serve = (configs, options) => {
    const writing = Object.entries(WRITABLE).map(([model, writable]) => [model, { writable, ...configs[model] }])
    return api({ ...configs, ...Object.fromEntries(writing) }, { query, mutation, ...options })
  }
  const strict = (configs) => serve({ ...STRICT, ...configs }, { strict: true })

  const write = (name, args) => `mutation { ${name}(${args}) { ${name.includes('Many') ? count : '__typename'} } }`
  const create = (model, data) => write(`createOne${model}`, `data: { ${data} }`)
  const update = (model, key, data) => write(`updateOne${model}`, `where: ${where(key)}, data: { ${data} }`)
  const remove = (model, key) => write(`deleteOne${model}`, `where: ${where(key)}`)
  const join = (who, role, orgId = 1) => create('Member', `orgId: ${orgId}, who: "${who}", role: "${role}"`)
  const setRole = (who, role) => update('Member', { orgId: 1, who }, `role: ${set(`"${role}"`)}`)

  const everything = () => Promise.all(Object.keys(ROWS).map(stored))
  /** What came of a write, which must have changed the rows if and only if it says so. */
  async function outcome(client, me, source) {
    const before = await everything()
    const { data, errors } = await client.as({ me }).run(source)
    const [result] = Object.values(data ?? {})
    const said =
      errors?.[0].extensions?.code ?? errors?.[0].message ?? (result && result[count] !== 0 ? 'done' : 'no row')
    if (said === 'done') expect(await everything()).not.toEqual(before)
    else expect(await everything()).toEqual(before)
    return said
  }
  /** Each step is a caller, an operation, and what must come of it. */
  async function play(client, ...steps) {
    for (const [me, source, expected] of steps)
      expect(await outcome(client, me, source), `${me}: ${source}`).toBe(expected)
  }

  describe('inherit', () => {
    test('reaches through any number of levels, and hides a row with no parent', async () => {
      const client = strict()
      const tasks = async (me) => pluck(await client.as({ me }).one('{ tasks { id } }'), 'id').map(Number)
      expect([await tasks('bob'), await tasks('eve'), await tasks('ivy')]).toEqual([[1, 2], [3], []])
    })

    test('asks the scope that it leads to once, and a second argument narrows it', async () => {
      const scope = vi.fn(memberOf)
      const client = strict({
        Org: { ...STRICT.Org, scope },
        Task: { scope: inherit('team', ({ me }) => me === 'ann' || { title: 'open' }) },
      })
      const source = '{ orgs { teams { tasks { title } } } }'
      expect(await client.as({ me: 'bob' }).one(source)).toEqual([{ teams: [{ tasks: [{ title: 'open' }] }] }])
      expect(scope).toHaveBeenCalledTimes(1)
      expect((await client.as({ me: 'ann' }).one(source))[0].teams[0].tasks).toHaveLength(2)
    })

    test("brings the parent's write scope, unless the model has its own", async () => {
      const rename = update('Task', { id: 1 }, `title: ${set('"new"')}`)
      await play(
        strict(),
        ['bob', rename, 'no row'],
        ['bob', remove('Task', { id: 1 }), 'no row'],
        ['bob', create('Task', 'id: 9, teamId: 1, title: "new"'), 'FORBIDDEN'],
        ['ann', update('Task', { id: 1 }, `teamId: ${set(2)}`), 'BAD_USER_INPUT'],
        ['ann', create('Task', 'id: 9, teamId: 1, title: "new"'), 'done'],
        ['ann', remove('Task', { id: 9 }), 'done'],
      )
      await play(
        strict({ Task: { scope: inherit('team'), writeScope: true } }),
        ['eve', rename, 'no row'],
        ['bob', rename, 'done'],
      )
    })

    test('as a write scope, it has the rows whose parent the caller may write', async () => {
      const rename = update('Task', { id: 1 }, `title: ${set('"new"')}`)
      await play(
        strict({ Task: { scope: true, writeScope: inherit('team') } }),
        ['eve', rename, 'no row'],
        ['bob', rename, 'no row'],
        ['ann', rename, 'done'],
      )
    })

    test.each([
      [{ Task: { scope: inherit('teem') } }, /Task: inherit\('teem'\) names no relation of Task.*team/],
      [{ Task: { scope: true, writeScope: { update: inherit('title') } } }, /inherit\('title'\) names no relation/],
      [{ Org: { scope: inherit('teams') } }, /`scope` is inherited in a circle: Org from Team from Org/],
      [{ Org: { scope: true, writeScope: inherit('teams') } }, /`writeScope` is inherited in a circle/],
    ])('a mistake fails the build: %j', (configs, message) => {
      expect(() => serve({ ...STRICT, ...configs })).toThrow(message)
    })

    test.each([() => inherit('team'), () => ({ AND: [inherit('team')] })])(
      'in a filter, it opens no row',
      async (scope) => {
        const { data, errors } = await strict({ Task: { scope, writeScope: true } })
          .as({ me: 'ann' })
          .run('{ tasks { id } }')
        expect([data?.tasks ?? null, errors[0].message]).toEqual([null, expect.stringContaining('inherit')])
      },
    )
  })

  describe('strict', () => {
    test.each([
      [{ Person: {} }, /Person: `strict` is on and it has no `scope`, but Mutation.updateOnePerson can reach it/],
      [{ Org: { writeScope: true } }, /Org: `strict` is on and it has no `scope`/],
      [{ Org: { scope: memberOf } }, /Org: `strict` is on and it has no `writeScope`/],
      [{ Task: { scope: true } }, /Task: `strict` is on and it has no `writeScope`/],
    ])('%j fails the build', (configs, message) => {
      expect(() => strict(configs)).toThrow(message)
    })

    test('a nested write needs a write scope, and a model that is only read or connected does not', () => {
      const readOnly = Object.fromEntries(Object.keys(ROWS).map((model) => [model, { scope: true }]))
      const build = (model, writable, more) =>
        api(
          { ...readOnly, [model]: { scope: true, writeScope: true, writable }, ...more },
          { strict: true, query, mutation: (t) => t.crud[`updateOne${model}`]() },
        )
      expect(() => build('Task', ['team'])).not.toThrow()
      expect(() => build('Team', ['tasks'])).toThrow(
        /Task: .* no `writeScope`, but Mutation.updateOneTeam can write it/,
      )
      expect(() => build('Team', ['owners'])).toThrow(/Person: .* no `writeScope`/)
      expect(() => build('Team', ['org'], { Org: { scope: true, writable: ['id', 'name'] } })).toThrow(
        /Org: .* no `writeScope`/,
      )
      const inheriting = { Task: { scope: inherit('team'), writable: ['title'] } }
      expect(() => build('Task', [], inheriting)).toThrow(/Team: .* can write Task, which inherits from it/)
    })

    test('a model that no field leads to needs no scope', () => {
      const onlyTitle = { scope: true, definition: (t) => t.string('title') }
      expect(() => api({ Task: onlyTitle }, { strict: true, query: (t) => t.crud.tasks() })).not.toThrow()
    })

    test.each([
      { scope: undefined },
      { writeScope: { updates: true } },
      { writeScope: { update: undefined } },
      { writeScope: [] },
      { scope: { id: 1 } },
      { writable: { creates: [] } },
    ])('the config %j is refused', (config) => {
      expect(() => serve({ Task: config })).toThrow(/scope|writable/i)
    })
  })

  describe('a write cannot grant itself rights', () => {
    const FORMS = {
      'a write scope': { Member: { writeScope: byAdmin } },
      'a scope alone': { Member: { scope: byMember } },
      'a scope that a write scope narrows': { Member: { scope: byMember, writeScope: () => ({ role: 'admin' }) } },
      'a scope, with `create: true`': { Member: { scope: byMember, writeScope: { create: true } } },
      'a scope by action': { Member: { writeScope: { create: byAdmin } } },
      'an inherited write scope': {
        Org: { writeScope: { create: true, update: adminOf } },
        Member: { scope: inherit('org') },
      },
    }
    test.each(Object.entries(FORMS))('under %s', async (_, configs) => {
      const mia = '{ orgId: 1, who: "mia", role: "admin" }'
      await play(
        serve(configs),
        ['mia', join('mia', 'admin'), 'FORBIDDEN'],
        [
          'mia',
          write(many('create', 'Member'), `data: [${mia}, { orgId: 2, who: "mia", role: "admin" }]`),
          'FORBIDDEN',
        ],
        [
          'mia',
          create(
            'Org',
            'id: 3, name: "new", members: { create: [{ who: "mia", role: "admin" }, { who: "max", role: "admin" }] }',
          ),
          'done',
        ],
        ['ann', join('mia', 'admin'), 'done'],
      )
    })

    test("a new organisation comes with one's own membership, and with rows that need it", async () => {
      const teams = 'teams: { create: [{ id: 9, name: "t", tasks: { create: [{ id: 9, title: "t" }] } }] }'
      const org = (role) =>
        create('Org', `id: 3, name: "new", ${teams}, members: { create: [{ who: "mia", role: "${role}" }] }`)
      await play(
        strict(),
        ['mia', create('Org', 'id: 3, name: "new"'), 'FORBIDDEN'],
        ['mia', org('member'), 'FORBIDDEN'],
        ['mia', org('admin'), 'done'],
      )
    })

    test('a new organisation does not take the rows of another', async () => {
      const data = `id: 3, name: "new", members: { create: [{ who: "bob", role: "admin" }] }, teams: { connect: [${where({ id: 1 })}] }`
      await play(strict(), ['bob', create('Org', data), 'BAD_USER_INPUT'])
    })

    test('a grant that will be refused opens no row to the rest of its mutation', async () => {
      const client = serve({ Member: { writeScope: byAdmin }, Team: { scope: byMember } })
      const probe = (id) =>
        update(
          'Org',
          { id: 1 },
          `members: { create: [{ who: "mia", role: "admin" }] }, teams: { connect: [${where({ id })}] }`,
        )
      expect(await client.as({ me: 'mia' }).error(probe(1))).toEqual(await client.as({ me: 'mia' }).error(probe(99)))
    })

    test('a row cannot be moved to where it would be its own right', async () => {
      const owned = ({ me }) => ({ team: some('tasks', { title: me }) })
      await play(
        serve({ Task: { writeScope: owned } }),
        ['secret', update('Task', { id: 2 }, `teamId: ${set(2)}`), 'FORBIDDEN'],
        [
          'secret',
          write(many('update', 'Task'), `where: ${all('teamId', 1)}, data: { teamId: ${set(2)} }`),
          'FORBIDDEN',
        ],
        ['open', update('Task', { id: 1 }, `teamId: ${set(2)}`), 'done'],
      )
    })

    test('an invitation lets a caller in from outside the scope', async () => {
      const invited = (ctx) => ({
        OR: [byAdmin(ctx), { who: ctx.me, role: 'member', org: some('invites', { who: ctx.me }) }],
      })
      await play(
        serve({ Member: { scope: byMember, writeScope: { create: invited } } }),
        ['mia', join('mia', 'member'), 'FORBIDDEN'],
        ['ivy', join('ivy', 'admin'), 'FORBIDDEN'],
        ['ivy', join('ivy', 'member', 2), 'FORBIDDEN'],
        ['ivy', join('ivy', 'member'), 'done'],
      )
    })

    test('a write scope that only narrows lets no one in', async () => {
      const narrowing = (ctx) => ({ OR: [byAdmin(ctx), { role: 'member' }] })
      await play(
        serve({ Member: { scope: byMember, writeScope: narrowing } }),
        ['mia', join('mia', 'member'), 'FORBIDDEN'],
        ['bob', join('mia', 'member'), 'done'],
      )
    })
  })

  describe("a write that aims at another's rows gets one answer, whether or not its key is taken there", () => {
    const member = (who) => `who: "${who}", role: "member"`
    const answers = (client, ...sources) => Promise.all(sources.map((source) => client.as({ me: 'eve' }).error(source)))
    const expectAlike = ([first, ...others]) => {
      expect(first).toMatchObject({ code: 'FORBIDDEN' })
      for (const other of others) expect(other).toEqual(first)
    }

    test.each([
      ['a relation', byAdmin],
      ['a column', () => ({ orgId: 2 })],
    ])('with a scope on %s', async (_, scope) => {
      const client = serve({ Member: { scope } })
      expectAlike(await answers(client, ...['bob', 'mia'].map((who) => create('Member', `orgId: 1, ${member(who)}`))))
      expect(await answers(client, create('Member', `orgId: 2, ${member('eve')}`))).toMatchObject([
        { code: 'BAD_USER_INPUT' },
      ])
    })

    test('where the server sets the tenant from what a client claims', async () => {
      const claiming = (orgId) =>
        serve({ Member: { scope: byAdmin, writable: ['who', 'role'], setOnCreate: { orgId: () => orgId } } })
      const [taken, free] = ['bob', 'mia'].map((who) => create('Member', member(who)))
      expectAlike([...(await answers(claiming(1), taken, free)), ...(await answers(claiming(99), free))])
    })
  })

  describe('a write scope by action', () => {
    const Member = {
      scope: inherit('org'),
      writeScope: {
        update: (ctx) => ({ OR: [byAdmin(ctx), { who: ctx.me }] }),
        afterUpdate: (ctx) => ({ OR: [byAdmin(ctx), { who: ctx.me, role: 'member' }] }),
        delete: ({ me }) => ({ who: me }),
      },
    }
    const everyRole = (role) =>
      write(many('update', 'Member'), `where: ${all('orgId', 1)}, data: { role: ${set(`"${role}"`)} }`)

    test('an admin may step down, and a member cannot step up', async () => {
      await play(
        strict({ Member }),
        ['bob', setRole('bob', 'admin'), 'FORBIDDEN'],
        ['bob', everyRole('admin'), 'FORBIDDEN'],
        ['bob', setRole('ann', 'member'), 'no row'],
        ['bob', update('Member', { orgId: 1, who: 'bob' }, `nick: ${set('"b"')}`), 'done'],
        ['ann', setRole('ann', 'member'), 'done'],
        ['ann', setRole('ann', 'admin'), 'FORBIDDEN'],
      )
    })

    test('`afterUpdate` is `update` by default, and a plain function also keeps the row in it', async () => {
      await play(serve({ Member: { writeScope: byAdmin } }), ['ann', setRole('ann', 'member'), 'FORBIDDEN'])
      await play(serve({ Member: { writeScope: { update: byAdmin } } }), ['ann', everyRole('guest'), 'done'])
    })

    test('each action has its own rows, and one that is left out is refused', async () => {
      await play(
        strict({ Member }),
        ['ann', join('mia', 'member'), 'FORBIDDEN'],
        ['ann', update('Org', { id: 1 }, 'members: { create: [{ who: "mia", role: "member" }] }'), 'FORBIDDEN'],
        ['ann', remove('Member', { orgId: 1, who: 'bob' }), 'no row'],
        ['bob', write(many('delete', 'Member'), `where: ${all('orgId', 1)}`), 'done'],
      )
      expect(pluck(await stored('Member'), 'who')).toEqual(['ann', 'eve'])
    })

    test('a bulk update of many rows is held to `afterUpdate` too', async () => {
      await fill({ ...ROWS, Task: Array.from({ length: 320 }, (_, at) => ({ id: at + 1, teamId: 1, title: 'open' })) })
      const retitle = (title) =>
        write(many('update', 'Task'), `where: ${all('teamId', 1)}, data: { title: ${set(`"${title}"`)} }`)
      await play(
        serve({ Task: { writeScope: { update: true, afterUpdate: () => ({ title: 'closed' }) } } }),
        ['ann', retitle('other'), 'FORBIDDEN'],
        ['ann', write(many('delete', 'Task'), `where: ${all('teamId', 1)}`), 'no row'],
        ['ann', retitle('closed'), 'done'],
      )
    })

    test('`writable` may differ for a create and an update', () => {
      const { schema } = serve({ Task: { writable: { create: ['id', 'teamId', 'title'], update: ['title'] } } })
      const fields = (name) => Object.keys(schema.getType(name).getFields()).sort()
      expect([fields('TaskCreateInput'), fields('TaskUpdateInput')]).toEqual([['id', 'teamId', 'title'], ['title']])
      expect(() => serve({ Task: { writable: { create: 'all', update: ['titel'] } } })).toThrow(/Task.titel/)
    })
  })

  describe('a many-to-many link', () => {
    const owning = ({ me }) => some('owners', { id: me, isActive: true })
    const fromPerson = (id, data) => update('Person', { id }, `teams: { ${data} }`)
    const joinTeam = fromPerson('bob', `connect: [${where({ id: 1 })}]`)

    test.each([
      ['under strict', () => strict({ Team: { scope: true, writeScope: owning } })],
      ['for a scope by action', () => serve({ Team: { writeScope: { create: owning, update: owning } } })],
    ])('from the other side needs the write scope, %s', async (_, build) => {
      await play(
        build(),
        ['bob', joinTeam, 'FORBIDDEN'],
        ['bob', fromPerson('bob', `set: [${where({ id: 1 })}]`), 'FORBIDDEN'],
        ['bob', fromPerson('bob', 'create: [{ id: 9, name: "mine" }]'), 'done'],
        ['ann', update('Team', { id: 1 }, `owners: { connect: [${where({ id: 'bob' })}] }`), 'done'],
        ['bob', fromPerson('bob', `disconnect: [${where({ id: 1 })}]`), 'done'],
      )
    })

    test('is otherwise open, with a warning', async () => {
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
      onTestFinished(() => warn.mockRestore())
      // A message is given once in a process, so this type has a name of its own.
      const name = `Team${Math.random().toString(36).slice(2)}`
      api(
        { Team: { name, writeScope: owning }, Person: { writable: ['teams'] } },
        { query: (t) => t.boolean('ok'), mutation: (t) => t.crud.updateOnePerson() },
      )
      expect(warn).toHaveBeenCalledWith(expect.stringContaining(`Person.teams is writable, and links to a ${name}`), {
        code: 'NEXUSKIT_OPEN_LINK',
      })
      await play(serve({ Team: { writeScope: owning } }), ['bob', joinTeam, 'done'])
    })

    test('cannot be its own right, and may give one up', async () => {
      const byOwner = (ctx) => ({ OR: [owning(ctx), { name: 'c' }] })
      const own = (id, action, who) =>
        update('Team', { id }, `name: ${set('"x"')}, owners: { ${action}: [${where({ id: who })}] }`)
      await play(
        serve({ Team: { writeScope: { update: byOwner } } }),
        ['bob', own(3, 'connect', 'bob'), 'FORBIDDEN'],
        ['ann', own(1, 'disconnect', 'ann'), 'done'],
      )
    })

    test('a change to the linked row is not a right either', async () => {
      await fill({ ...ROWS, Person: ROWS.Person.map((person) => ({ ...person, isActive: false })) })
      const data = (id) => `isActive: ${set(true)}, teams: { disconnect: [${where({ id })}] }`
      const client = serve({ Team: { writeScope: { update: owning } } })
      await play(client, ['ann', update('Person', { id: 'ann' }, data(1)), 'FORBIDDEN'])
    })
  })
}
