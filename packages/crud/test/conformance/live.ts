// Live reads in one process, and the scopes of hand-written subscriptions. The models are:
//
//   Org     id, name, members, teams
//   Member  orgId, who (its key, together), org
//   Team    id, orgId, name, org, tasks, owners (many to many)
//   Task    id, teamId, title, team (deleted with it)
//   Person  id, teams
//   Note    id, org (text), text, secret?, pinned, goneAt?
//   Pulse   id
//
// No key is generated. A subject has:
//
//   inherit, key               the source's own, and `models` or `entities`
//   type(model, config), named(model)   a model's type, and what `ctx[key]` takes for the model
//   expose(t, name, config)    adds a column's field
//   api(types, options), fill(rows), statements(work)
//   raw.update(model, id, data), raw.load(model, id), raw.find(model, where)   with the ORM alone
//   list, around(hook)         a list's config with filters, and a `resolve` that calls `hook(ctx, next)`
//   some(relation, where), among(column, values), set(value), is(column, value), unique(key), isFirst
import { contextPlugin } from '@nexuskit/core'
import { list, objectType, scalarType, subscriptionField, subscriptionType, unionType } from 'nexus'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { pluck, times } from './client.js'
import { gate, listen, open, seeded, shown } from './streams.js'

const ROWS = {
  Org: [1, 2].map((id) => ({ id, name: `org ${id}` })),
  Member: [
    { orgId: 1, who: 'ann' },
    { orgId: 2, who: 'eve' },
  ],
  Person: [{ id: 'ann' }, { id: 'eve' }],
  Team: [1, 2].map((id) => ({ id, orgId: id, name: `team ${id}` })),
  Task: [1, 2].map((id) => ({ id, teamId: id, title: `task ${id}` })),
  Note: ['A', 'B'].map((org, at) => ({ id: at + 1, org, text: `of ${org}`, secret: 'hush', pinned: false })),
}
const WRITABLE = {
  Org: ['id', 'name'],
  Member: ['orgId', 'who'],
  Team: ['id', 'orgId', 'name', 'owners'],
  Task: ['id', 'teamId', 'title'],
  Note: ['id', 'org', 'text', 'secret', 'pinned'],
}
const [A, B, ANN, EVE] = [{ org: 'A' }, { org: 'B' }, { me: 'ann' }, { me: 'eve' }]
const PATIENTLY = { timeout: 20_000, interval: 10 }

export function liveSuite(subject) {
  const { inherit, key, type, named, expose, fill, statements, raw, around, some, among, set, is, unique } = subject
  beforeEach(() => fill(ROWS))

  const SCOPES = {
    Org: { scope: ({ me }) => !me || some('members', { who: me }) },
    Member: { scope: true },
    Team: { scope: inherit('org') },
    Task: { scope: inherit('team') },
    Person: { scope: true },
    Note: { scope: ({ org }) => (org ? { org } : true) },
    Pulse: { scope: true },
  }
  function reads(t) {
    for (const name of ['notes', 'teams', 'tasks']) t.crud[name](subject.list)
    for (const name of ['note', 'notesConnection', 'notesPage', 'notesAggregate', 'notesGroupBy']) t.crud[name]()
  }

  function serve({ configs = {}, types = [], fields = reads, moreWrites = [], ...options } = {}) {
    let pulses = 0
    let work
    const models = Object.keys(SCOPES).map((model) =>
      type(model, { ...SCOPES[model], ...(WRITABLE[model] && { writable: WRITABLE[model] }), ...configs[model] }),
    )
    const subscription = subscriptionType({
      definition(t) {
        fields(t)
        t.crud.pulses({ resolve: around(() => [{ id: pulses }]) })
      },
    })
    function mutation(t) {
      for (const model of Object.keys(WRITABLE)) {
        for (const verb of ['create', 'delete', ...(model === 'Member' ? [] : ['update'])])
          t.crud[`${verb}One${model}`]()
      }
      for (const name of moreWrites) t.crud[name]()
      t.boolean('own', { resolve: (_root, _args, ctx) => Promise.resolve(work(ctx[key])).then(() => true) })
    }
    const client = subject.api([models, subscription, types], { query: reads, mutation, ...options })
    let probe
    const api = {
      ...client,
      listen: (...args) => listen(client.schema, ...args),
      query: async (context, selection) => shown(await client.as(context).run(`{ ${selection} }`)),
      open: (...args) => open(client.schema, ...args),
      /** Runs a resolver of the server's own. */
      own(given, context = {}) {
        work = given
        return client.as(context).run('mutation { own }')
      },
      write: (name, args, context = {}) => client.as(context).one(`mutation { ${name}(${args}) { __typename } }`),
      edit: (id, data, context) => api.write('updateOneNote', `where: { id: ${id} }, data: { ${data} }`, context),
      retext: (id, text) => api.edit(id, `text: ${set(JSON.stringify(text))}`),
      /** Waits until another subscriber has had three events, each caused after the last. All who were woken go first. */
      async settle() {
        probe ??= await api.listen({}, 'pulses { id }')
        for (let round = 0; round < 3; round++) {
          pulses++
          await api.own((own) => own.changed(named('Pulse')))
          while ((await probe.next())[0].id !== pulses);
        }
      },
    }
    return api
  }
  const started = async (api, ...args) => {
    const listener = await api.listen(...args)
    await listener.next()
    return listener
  }
  const selects = (all) => all.filter((sql) => /^\W*(SELECT|WITH)/i.test(sql))

  describe('a live read', () => {
    test.each([
      'notes { id text }',
      'note(where: { id: 1 }) { text }',
      'notesConnection(first: 5) { totalCount edges { cursor node { text } } pageInfo { hasNextPage } }',
      'notesPage { results { text } }',
      'notesAggregate { count max { text } }',
      'notesGroupBy(by: [text]) { key { text } count }',
    ])('of %s starts with the result of the query, and follows it', async (selection) => {
      const api = serve()
      const listener = await api.listen(A, selection)
      const first = await listener.next()
      expect(first).not.toHaveProperty('error')
      expect(first).toEqual(await api.query(A, selection))
      await api.retext(1, 'new')
      const second = await listener.next()
      expect(second).toEqual(await api.query(A, selection))
      expect(second).not.toEqual(first)
    })

    test('takes variables and fragments, and parses each variable once', async () => {
      const Shout = scalarType({ name: 'Shout', parseValue: (text) => `${text}!`, serialize: String })
      const fields = (t) => t.crud.notes({ ...subject.list, args: (args) => ({ ...args, word: Shout }) })
      const seen = new Set()
      const definition = (t) => {
        expose(t, 'text')
        expose(t, 'id')
        t.string('echo', { args: { word: Shout }, resolve: (_row, { word }) => seen.add(word) && word })
      }
      const api = serve({ types: [Shout], fields, configs: { Note: { definition } } })
      const source = `subscription ($word: Shout!, $id: Int = 1) { notes(where: ${is('id', '$id')}) { ...shown } }
        fragment shown on Note { text echo(word: $word) }`
      const listener = await api.listen({}, source, { word: 'hey' })
      expect(await listener.next()).toEqual([{ text: 'of A', echo: 'hey!' }])
      await api.retext(1, 'new')
      expect(await listener.next()).toEqual([{ text: 'new', echo: 'hey!' }])
      expect([...seen]).toEqual(['hey!'])
    })

    test('sends nothing for another tenant, a column that it does not show, or a write that is undone', async () => {
      const api = serve()
      const listener = await started(api, A, 'notes { text }')
      await api.retext(2, 'for B')
      await api.edit(1, `secret: ${set('"other"')}`)
      const { errors } = await api.own((own) =>
        own.transaction(async (inner) => {
          await inner.update(named('Note'), { where: { id: 1 }, data: { text: 'undone' } })
          throw new Error('No.')
        }),
      )
      expect(errors[0].message).toBe('No.')
      await api.settle()
      expect(listener.unread).toEqual([])
      await api.own((own) => own.update(named('Note'), { where: { id: 1 }, data: { text: 'kept' } }))
      expect(await listener.next()).toEqual([{ text: 'kept' }])
    })

    test('follows a row from one tenant to another', async () => {
      const api = serve()
      const [a, b] = [await started(api, A, 'notes { id }'), await started(api, B, 'notes { id }')]
      await api.edit(1, `org: ${set('"B"')}`)
      expect([await a.next(), await b.next()]).toEqual([[], [{ id: 1 }, { id: 2 }]])
    })

    test('follows nested relations, links and the deletes that a foreign key makes', async () => {
      const api = serve()
      const teams = await started(api, ANN, 'teams { org { name } tasks { title } owners { id } }')
      const tasks = await started(api, ANN, 'tasks { id }')
      await api.write('updateOneOrg', `where: { id: 1 }, data: { name: ${set('"renamed"')} }`, ANN)
      expect((await teams.next())[0].org.name).toBe('renamed')
      await api.write('createOneTask', 'data: { id: 3, teamId: 1, title: "third" }', ANN)
      expect(pluck((await teams.next())[0].tasks, 'title')).toEqual(['task 1', 'third'])
      expect(await tasks.next()).toHaveLength(2)
      await api.write('updateOneTeam', 'where: { id: 1 }, data: { owners: { connect: [{ id: "eve" }] } }', ANN)
      expect((await teams.next())[0].owners).toEqual([{ id: 'eve' }])
      await api.write('deleteOneTeam', 'where: { id: 1 }', ANN)
      expect([await teams.next(), await tasks.next()]).toEqual([[], []])
    })

    const throughModels = async (ctx) =>
      !ctx.me || among('teamId', pluck(await ctx[key].find(named('Member'), { where: { who: ctx.me } }), 'orgId'))
    test.each([
      ['a relation', {}],
      ['its own read', { Task: { scope: throughModels } }],
    ])('follows a scope that finds memberships by %s', async (_, configs) => {
      const api = serve({ configs })
      const listener = await started(api, ANN, 'tasks { id }')
      await api.write('createOneMember', 'data: { orgId: 2, who: "ann" }')
      expect(await listener.next()).toEqual([{ id: 1 }, { id: 2 }])
      await api.write('deleteOneMember', `where: ${unique({ orgId: 1, who: 'ann' })}`)
      expect(await listener.next()).toEqual([{ id: 2 }])
    })

    test('asks for the context, the scope and `maxRows` for each event', async () => {
      let org = 'A'
      const api = serve({ maxRows: 2, plugins: [contextPlugin(async () => ({ org }))] })
      const listener = await started(api, {}, 'notes { id }')
      org = 'B'
      await api.own((own) => own.changed(named('Note')))
      expect(await listener.next()).toEqual([{ id: 2 }])
      const data = [3, 4].map((id) => ({ id, org: 'B', text: '', pinned: false }))
      await api.own((own) => own.createMany(named('Note'), { data }))
      expect(await listener.next()).toEqual({ error: 'QUERY_TOO_COMPLEX' })
      await api.write('deleteOneNote', 'where: { id: 4 }')
      expect(await listener.next()).toEqual([{ id: 2 }, { id: 3 }])
    })

    test('does not miss a write that lands while its first result is read', async () => {
      const [hasRead, mayGoOn] = [gate(), gate()]
      const slow = around(async (_ctx, next) => {
        const rows = await next()
        hasRead.release()
        return mayGoOn.then(() => rows)
      })
      const api = serve({ fields: (t) => t.crud.notes({ resolve: slow }) })
      const listener = await api.listen(A, 'notes { text }')
      await hasRead
      await api.retext(1, 'meanwhile')
      mayGoOn.release()
      expect([await listener.next(), await listener.next()]).toEqual([[{ text: 'of A' }], [{ text: 'meanwhile' }]])
    })

    test('with a scope that is never the same twice still sends only what is new', async () => {
      let calls = 100
      const api = serve({ configs: { Note: { scope: () => among('id', [1, calls++]) } } })
      const listener = await started(api, {}, 'notes { text }')
      await api.edit(1, `pinned: ${set('true')}`)
      await api.settle()
      await api.retext(1, 'new')
      expect(await listener.next()).toEqual([{ text: 'new' }])
    })

    test('is tried again after a failure, with no further write', async () => {
      let isDown = false
      const scope = (ctx) => (isDown && ctx.org ? Promise.reject(new Error('Down.')) : SCOPES.Note.scope(ctx))
      const api = serve({ configs: { Note: { scope } } })
      const listener = await started(api, A, 'notes { text }')
      isDown = true
      await api.retext(1, 'new')
      expect(await listener.next()).toEqual({ error: 'Down.' })
      isDown = false
      expect(await listener.next()).toEqual([{ text: 'new' }])
    })

    test('finds a tenant whose name is not in ASCII', async () => {
      const api = serve()
      const listener = await started(api, { org: 'Öl' }, 'notes { id }')
      await api.edit(1, `org: ${set('"Öl"')}`)
      expect(await listener.next()).toEqual([{ id: 1 }])
    })

    test('follows a soft delete and a restore, in the list and in the bin', async () => {
      function fields(t) {
        t.crud.notes()
        t.crud.deletedNotes()
      }
      const api = serve({ fields, configs: { Note: { softDelete: 'goneAt' } }, moreWrites: ['restoreOneNote'] })
      const [notes, bin] = [await started(api, A, 'notes { id }'), await started(api, A, 'deletedNotes { id }')]
      await api.write('deleteOneNote', 'where: { id: 1 }', A)
      expect([await notes.next(), await bin.next()]).toEqual([[], [{ id: 1 }]])
      await api.write('restoreOneNote', 'where: { id: 1 }', A)
      expect([await notes.next(), await bin.next()]).toEqual([[{ id: 1 }], []])
    })

    test('follows the relations that a field scope and a filter of the type cross', async () => {
      function definition(t) {
        for (const name of ['id', 'orgId']) expose(t, name)
        expose(t, 'name', { scope: ({ me }) => !me || some('owners', { id: me }) })
      }
      const filters = { hasTask: { type: 'String', where: (title) => some('tasks', { title }) } }
      const api = serve({ configs: { Team: { definition, filters } } })
      const listener = await api.listen(ANN, 'teams(where: { hasTask: "task 1" }) { name }')
      expect(await listener.next()).toEqual([{ name: null }])
      await api.write('updateOneTeam', 'where: { id: 1 }, data: { owners: { connect: [{ id: "ann" }] } }')
      expect(await listener.next()).toEqual([{ name: 'team 1' }])
      await api.write('deleteOneTask', 'where: { id: 1 }')
      expect(await listener.next()).toEqual([])
    })

    test('follows the relations that a `where` for a query of your own crosses', async () => {
      const own = around(async (ctx) => {
        const where = await ctx[key].where(named('Team'), some('tasks', { title: 'new' }))
        return raw.find('Team', where)
      })
      const api = serve({ fields: (t) => t.crud.teams({ resolve: own }) })
      const listener = await api.listen(ANN, 'teams { id }')
      expect(await listener.next()).toEqual([])
      await api.settle()
      await api.write('updateOneTask', `where: { id: 1 }, data: { title: ${set('"new"')} }`)
      expect(await listener.next()).toEqual([{ id: 1 }])
      await api.write('deleteOneMember', `where: ${unique({ orgId: 1, who: 'ann' })}`)
      expect(await listener.next()).toEqual([])
    })

    test('hears of the writes of another schema in the process, which has no live read', async () => {
      const types = [type('Task', { writable: ['title'] })]
      function mutation(t) {
        t.crud.updateOneTask()
        t.boolean('told', { resolve: (_root, _args, ctx) => !ctx[key].changed(named('Task')) })
      }
      const admin = subject.api(types, { query: (t) => t.crud.tasks(), mutation }).as({})
      const api = serve()
      const listener = await started(api, ANN, 'tasks { title }')
      await admin.one(`mutation { updateOneTask(where: { id: 1 }, data: { title: ${set('"new"')} }) { id } }`)
      expect(await listener.next()).toEqual([{ title: 'new' }])
      await raw.update('Task', 1, { title: 'raw' })
      await admin.one('mutation { told }')
      expect(await listener.next()).toEqual([{ title: 'raw' }])
    })

    test('cannot be a write', () => {
      expect(() => serve({ fields: (t) => t.crud.deleteOneNote() })).toThrow(
        /Subscription\.deleteOneNote.*only a read can be a subscription/,
      )
    })
  })

  describe('subscribers', () => {
    test('with equal reads share a statement, and other tenants and idle ones cause none', async () => {
      const api = serve()
      const write = selects(await statements(() => api.retext(1, 'unheard')))
      const listeners = await Promise.all(times(20, (n) => started(api, n > 10 ? B : A, 'notes { text }')))
      expect(await statements(() => api.settle())).toEqual([])
      const all = await statements(async () => {
        await api.retext(1, 'new')
        for (const listener of listeners.slice(0, 10)) expect(await listener.next()).toEqual([{ text: 'new' }])
        await api.settle()
      })
      expect(selects(all)).toHaveLength(write.length + 1)
      expect(listeners.flatMap(({ unread }) => unread)).toEqual([])
    })

    test('of another tenant are not asked, though the scope is two relations and a membership away', async () => {
      const asked = []
      const api = serve({ configs: { Org: { scope: (ctx) => asked.push(ctx.me) && SCOPES.Org.scope(ctx) } } })
      const [ann] = [await started(api, ANN, 'tasks { title }'), await started(api, EVE, 'tasks { title }')]
      asked.length = 0
      await api.write('updateOneTask', `where: { id: 1 }, data: { title: ${set('"new"')} }`, ANN)
      expect(await ann.next()).toEqual([{ title: 'new' }])
      await api.settle()
      expect(asked).not.toContain('eve')
    })

    test('each get their own rows, and their own field scopes', async () => {
      function definition(t) {
        for (const name of ['id', 'text']) expose(t, name)
        expose(t, 'secret', { scope: ({ sees }) => among('id', [sees ?? 0]) })
        t.string('mark', { resolve: (row, _args, { name }) => (row.marks = `${row.marks ?? ''}${name}`) })
      }
      const api = serve({ configs: { Note: { definition } } })
      const callers = [1, 1, 2].map((sees, at) => ({ ...A, sees, name: 'xyz'[at] }))
      const listeners = await Promise.all(callers.map((ctx) => started(api, ctx, 'notes { text secret mark }')))
      await api.retext(1, 'new')
      expect((await Promise.all(listeners.map(({ next }) => next()))).flat()).toEqual([
        { text: 'new', secret: 'hush', mark: 'x' },
        { text: 'new', secret: 'hush', mark: 'y' },
        { text: 'new', secret: null, mark: 'z' },
      ])
    })

    test('share nothing under `prepareTransaction`', async () => {
      const prepared = []
      const api = serve({ prepareTransaction: (_tx, { name }) => prepared.push(name) })
      const listeners = await Promise.all(['x', 'y'].map((name) => started(api, { ...A, name }, 'notes { text }')))
      prepared.length = 0
      await api.retext(1, 'new')
      await Promise.all(listeners.map(({ next }) => next()))
      expect(prepared.filter(Boolean).sort()).toEqual(['x', 'y'])
    })

    test('that are slow cause no read, and then get the latest result alone', async () => {
      const api = serve()
      const stream = await api.open(A, 'notes { text }')
      await stream.next()
      for (const text of ['one', 'two', 'three']) await api.retext(1, text)
      expect(await statements(() => api.settle())).toEqual([])
      expect(shown((await stream.next()).value)).toEqual([{ text: 'three' }])
    })

    test('may ask for several events at once', async () => {
      const api = serve()
      const stream = await api.open(A, 'notes { text }')
      const [first, second] = [stream.next(), stream.next()]
      expect(shown((await first).value)).toEqual([{ text: 'of A' }])
      await api.edit(1, `pinned: ${set('true')}`)
      await api.settle()
      await api.retext(1, 'new')
      expect(shown((await second).value)).toEqual([{ text: 'new' }])
    })

    test('are limited, and one that leaves frees its place and its reads', async () => {
      const api = serve({ live: { maxSubscriptions: 1 } })
      const stream = await api.open(A, 'notes { text }')
      await stream.next()
      const waiting = stream.next()
      expect(await api.open(B, 'notes { id }')).toEqual({ error: 'RATE_LIMITED' })
      await stream.return()
      expect((await waiting).done).toBe(true)
      await api.retext(1, 'new')
      expect(await statements(() => api.settle())).toEqual([])
    })

    test.each([1, 2])('end with what a query gives, after random writes (seed %i)', async (seed) => {
      const { below, pick } = seeded(seed)
      const api = serve()
      const selections = ['tasks { id title team { name } }', 'teams { name org { name } tasks { id } owners { id } }']
      const all = [
        ...[ANN, EVE].flatMap((caller) => selections.map((selection) => [caller, selection])),
        ...[A, B].map((caller) => [caller, `notes(where: ${is('pinned', 'true')}) { id text }`]),
      ]
      const listeners = await Promise.all(all.map((each) => api.listen(...each)))
      const [id, parent, who] = [() => 1 + below(4), () => 1 + below(2), () => pick(['ann', 'eve'])]
      const update = (model, data) => `updateOne${model}(where: { id: ${id()} }, data: { ${data} })`
      const writes = [
        () => `createOneMember(data: { orgId: ${parent()}, who: "${who()}" })`,
        () => `deleteOneMember(where: ${unique({ orgId: parent(), who: who() })})`,
        () => `createOneTeam(data: { id: ${id()}, orgId: ${parent()}, name: "t" })`,
        () => `createOneTask(data: { id: ${id()}, teamId: ${id()}, title: "t" })`,
        () => `deleteOne${pick(['Team', 'Task'])}(where: { id: ${id()} })`,
        () => update('Team', `orgId: ${set(parent())}`),
        () => update('Team', `owners: { ${pick(['connect', 'disconnect'])}: [{ id: "${who()}" }] }`),
        () => update('Task', `teamId: ${set(id())}, title: ${set(`"${below(99)}"`)}`),
        () => update('Org', `name: ${set(`"${below(99)}"`)}`),
        () => update('Note', `org: ${set(`"${pick(['A', 'B'])}"`)}, pinned: ${set(below(3) > 0)}`),
      ]
      for (let step = 0; step < 25; step++) {
        for (let count = 1 + below(2); count > 0; count--) {
          await api.as({ me: who() }).run(`mutation { ${pick(writes)()} { __typename } }`)
        }
        const fresh = await Promise.all(all.map(([caller, selection]) => api.query(caller, selection)))
        await vi.waitFor(() => expect(pluck(listeners, 'last')).toEqual(fresh), PATIENTLY)
      }
      for (const { unread } of listeners) unread.slice(1).map((event, at) => expect(event).not.toEqual(unread[at]))
    })
  })

  describe('a write of your own', () => {
    test('is told with `changed`, which waits for the commit and is dropped by a rollback', async () => {
      const api = serve()
      const listener = await started(api, A, 'notes { text }')
      await raw.update('Note', 1, { text: 'raw' })
      await api.own((own) =>
        own.transaction(async (inner) => {
          inner.changed(named('Note'))
          throw new Error('No.')
        }),
      )
      await api.settle()
      expect(listener.unread).toEqual([])
      await api.own((own) => own.transaction(async (inner) => inner.changed(named('Org'), named('Note'))))
      expect(await listener.next()).toEqual([{ text: 'raw' }])
      expect((await api.own((own) => own.changed('Nope'))).errors[0].message).toMatch(/Nope is no/)
    })

    test('is found by polling', async () => {
      const listener = await started(serve({ live: { pollInterval: 10 } }), A, 'notes { text }')
      await raw.update('Note', 1, { text: 'outside' })
      expect(await listener.next()).toEqual([{ text: 'outside' }])
    })

    test('has options that are checked', () => {
      expect(() => serve({ live: { pollIntervall: 1 } })).toThrow(/live.*`pollIntervall` is unknown/)
      expect(() => serve({ live: { broker: {} } })).toThrow(/`broker` is an object. It must be a broker/)
    })
  })

  describe('a broker', () => {
    function memoryBroker() {
      const broker = {
        listeners: new Set(),
        sent: [],
        isDown: false,
        publish(message) {
          if (broker.isDown) throw new Error('Down.')
          broker.sent.push(message)
          for (const listener of broker.listeners) listener.onMessage(message)
        },
        listen(listener) {
          broker.listeners.add(listener)
          listener.onListening()
          return () => broker.listeners.delete(listener)
        },
      }
      return broker
    }

    test('carries hashes of keys and scope columns alone, and is listened to while there are subscribers', async () => {
      const broker = memoryBroker()
      const [reading, writing] = [serve({ live: { broker } }), serve({ live: { broker } })]
      expect(broker.listeners.size).toBe(0)
      const listener = await started(reading, A, 'notes { text }')
      await writing.edit(1, `text: ${set('"private"')}`, A)
      expect(await listener.next()).toEqual([{ text: 'private' }])
      const hashes = [expect.any(Number)]
      expect(JSON.parse(broker.sent[0]).v1).toEqual([{ model: 'Note', values: { id: hashes, org: hashes } }])
      await listener.close()
      expect(broker.listeners.size).toBe(0)
    })

    test('makes up for a message that could not be sent, and takes one that it cannot read for any change', async () => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
      onTestFinished(() => logged.mockRestore())
      const broker = memoryBroker()
      const listener = await started(serve({ live: { broker } }), A, 'notes { text }')
      broker.isDown = true
      await serve({ live: { broker } }).retext(1, 'unsent')
      broker.isDown = false
      expect(await listener.next()).toEqual([{ text: 'unsent' }])
      expect(logged).toHaveBeenCalledOnce()
      await raw.update('Note', 1, { text: 'raw' })
      broker.publish('{"v2":')
      expect(await listener.next()).toEqual([{ text: 'raw' }])
    })
  })

  describe('a hand-written subscription', () => {
    const feed = (fieldType, events, resolve = (event) => event) =>
      subscriptionField('feed', {
        type: fieldType,
        resolve,
        async *subscribe() {
          yield* events
        },
      })
    async function eventsOf(api, context, selection) {
      const events = []
      for await (const event of await api.open(context, selection)) events.push(shown(event))
      return events
    }
    const notes = () => Promise.all([1, 2].map((id) => raw.load('Note', id)))

    test('leaves out an event that is a row outside the scope', async () => {
      const api = serve({ types: [feed('Note', await notes())] })
      expect(await eventsOf(api, B, 'feed { text }')).toEqual([{ text: 'of B' }])
      expect(await eventsOf(api, {}, 'feed { id }')).toHaveLength(2)
    })

    test('hides such a row where `resolve` loads it, and in a payload, a list or a union', async () => {
      const loading = serve({ types: [feed('Note', [1, 2], (id) => raw.load('Note', id))] })
      expect(await eventsOf(loading, B, 'feed { id }')).toEqual([null, { id: 2 }])

      const Found = unionType({
        name: 'Found',
        definition: (t) => t.members('Note', 'Task'),
        resolveType: () => 'Note',
      })
      const Payload = objectType({
        name: 'Payload',
        definition(t) {
          t.field('one', { type: 'Note' })
          t.nonNull.field('needed', { type: 'Note', resolve: ({ one }) => one })
          t.field('all', { type: list('Note') })
          t.field('found', { type: Found, resolve: ({ one }) => one })
        },
      })
      const all = await notes()
      const api = serve({ types: [feed(Payload, [{ one: all[0], all }])] })
      expect(await eventsOf(api, B, 'feed { one { id } all { id } found { __typename } }')).toEqual([
        { one: null, all: [{ id: 2 }], found: null },
      ])
      expect(await eventsOf(api, B, 'feed { needed { id } }')).toEqual([{ error: 'FORBIDDEN' }])
    })

    test('judges a deleted row by its own values and its parents', async () => {
      const [gone, tasks] = [await notes(), [await raw.load('Task', 1), await raw.load('Task', 2)]]
      await fill({ ...ROWS, Note: [], Task: [] })
      expect(await eventsOf(serve({ types: [feed('Note', gone)] }), B, 'feed { id }')).toEqual([{ id: 2 }])
      expect(await eventsOf(serve({ types: [feed('Task', tasks)] }), ANN, 'feed { id }')).toEqual([{ id: 1 }])
    })

    test('warns of a row that it cannot judge, and withholds it under `strict`', async () => {
      const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
      onTestFinished(() => warned.mockRestore())
      const types = [feed('Org', [{ id: 9, name: 'gone' }])]
      const configs = Object.fromEntries(Object.keys(SCOPES).map((model) => [model, { writeScope: true }]))
      expect(await eventsOf(serve({ types, configs, strict: true }), ANN, 'feed { id }')).toEqual([])
      expect(await eventsOf(serve({ types }), ANN, 'feed { id }')).toEqual([{ id: 9 }])
      // Each warning is shown once in a process, so the first database has it.
      if (subject.isFirst) expect(warned.mock.calls.map(([, { code }]) => code)).toContain('NEXUSKIT_EVENT_NOT_SCOPED')
    })

    test('reads between events with the rights of that moment', async () => {
      let org = 'A'
      const texts = subscriptionField('feed', {
        type: 'String',
        resolve: (text) => text,
        async *subscribe(_root, _args, ctx) {
          for (org of ['B', 'A', 'C', 'B']) {
            for (const row of await ctx[key].loadMany(named('Note'), [1, 2])) if (row) yield row.text
          }
        },
      })
      // This plugin reads through the context too, which must not wait for itself.
      const plugins = [contextPlugin(async (ctx) => ({ org, people: await ctx[key]?.count(named('Person')) }))]
      expect(await eventsOf(serve({ types: [texts], plugins }), {}, 'feed')).toEqual(['of B', 'of A', 'of B'])
    })
  })
}
