// The writes and transactions of `ctx.models` and `ctx.entities`. The models are:
//
//   Org      id, name, members, tickets
//   Member   orgId, who (its key, together), org
//   Ticket   id, orgId, number, title, minutes, price?, secret?, goneAt?, version, org, comments, tags; orgId and number
//            are unique together
//   Comment  id, ticketId, body, isInternal, ticket
//   Tag      id, orgId, name, tickets (many to many); orgId and name are unique together
//
// The ids of the last three are generated. A subject has:
//
//   key                       'models' or 'entities'
//   outside(schema, context)  `modelsFor` or `entitiesFor`
//   M                         what names each model in a call
//   inherit                   the source's own
//   api(configs, options)     a type for each model, with its config; `options` has `query`, `mutation` and the plugin's
//   clear(), stored(model)    delete all rows, and read them with the ORM alone
//   insert(model, row)        with the ORM alone; it gives the row
//   some(relation, where)     a filter on a to-many
//   add(column, amount)       the data of an atomic increment
//   around(work)              a generated mutation's `resolve`, where `work` gets `next` and the context
//   count                     the property that holds a number of rows
//   lacksSavepoints()         whether the ORM cannot make one on this database, if that can be so
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { pluck } from './client.js'

export const OWN_MODELS = ['Org', 'Member', 'Tag', 'Ticket', 'Comment']

/** Fills the tables before each test, and gives the rows and a way to serve them. */
export function helpdesk({ api, clear, insert, inherit }) {
  const rows = {}
  beforeEach(async () => {
    await clear()
    for (const id of [1, 2]) await insert('Org', { id, name: `org ${id}` })
    rows.ours = await insert('Ticket', { orgId: 1, number: 7, title: 'ours' })
    rows.locked = await insert('Ticket', { orgId: 1, number: 8, title: 'locked' })
    rows.theirs = await insert('Ticket', { orgId: 2, number: 7, title: 'theirs' })
    await insert('Comment', { ticketId: rows.ours.id, body: 'note', isInternal: true })
    await insert('Comment', { ticketId: rows.locked.id, body: 'hello', isInternal: false })
    await insert('Tag', { orgId: 2, name: 'bug' })
  })
  const inOrg = { scope: ({ orgId }) => ({ orgId }), setOnCreate: { orgId: ({ orgId }) => orgId } }
  const isOpen = () => ({ NOT: [{ title: 'locked' }] })
  const CONFIGS = {
    Org: { scope: ({ orgId }) => ({ id: orgId }), writeScope: false },
    Member: { scope: inherit('org') },
    Tag: { ...inOrg, writeScope: true, writable: ['name'] },
    Ticket: {
      ...inOrg,
      writeScope: { create: true, update: isOpen, afterUpdate: isOpen, delete: ({ isAgent }) => isAgent === true },
      writable: ['number', 'title', 'price', 'tags'],
    },
    Comment: {
      scope: inherit('ticket', ({ isAgent }) => isAgent || { isInternal: false }),
      writable: ['body', 'ticket'],
    },
  }
  const serve = (options = {}, configs = {}) =>
    api(Object.fromEntries(OWN_MODELS.map((model) => [model, { ...CONFIGS[model], ...configs[model] }])), {
      query: (t) => t.crud.tickets(),
      strict: true,
      ...options,
    })
  return { rows, serve }
}

export function ownWritesSuite(subject) {
  const { key, outside, M, stored, some, add, around, count } = subject
  const { rows, serve } = helpdesk(subject)
  const AGENT = { orgId: 1, isAgent: true }
  const as = (context = AGENT, configs = {}) => outside(serve({}, configs).schema, context)
  const titles = async () => pluck(await stored('Ticket'), 'title')
  const UNCHANGED = ['ours', 'locked', 'theirs']
  const codeOf = (promise) =>
    promise.then(
      () => 'done',
      (error) => error.extensions?.code ?? error.message,
    )
  const ticket = (number, title = `new ${number}`) => ({ data: { number, title } })

  describe('own writes', () => {
    test('create fills in setOnCreate, takes a column that clients cannot write, and nests', async () => {
      const data = { number: 9, title: 'new', secret: 'x', comments: { create: [{ body: 'b', isInternal: true }] } }
      const made = await as().create(M.Ticket, { data })
      expect(made).toMatchObject({ orgId: 1, number: 9, secret: 'x', minutes: 0 })
      expect((await stored('Comment')).at(-1)).toMatchObject({ ticketId: made.id, body: 'b' })
      expect(await as().createMany(M.Tag, { data: [{ name: 'bug' }, { name: 'idea' }] })).toEqual({ [count]: 2 })
      expect(pluck(await stored('Tag'), 'orgId')).toEqual([2, 1, 1])
    })

    test('update, upsert and delete give the row, and the bulk writes a count', async () => {
      const own = as()
      const where = { id: rows.ours.id }
      expect(await own.update(M.Ticket, { where, data: add('minutes', 5) })).toMatchObject({ minutes: 5 })
      const upsert = { create: { number: 9, title: 'made' }, update: { title: 'changed' } }
      expect(await own.upsert(M.Ticket, { where, ...upsert })).toMatchObject({ ...where, title: 'changed' })
      const made = await own.upsert(M.Ticket, { where: { id: rows.theirs.id }, ...upsert })
      expect(made).toMatchObject({ orgId: 1, title: 'made' })
      expect(await own.updateMany(M.Ticket, { where: { number: 7 }, data: { title: 'all' } })).toEqual({ [count]: 1 })
      expect(await own.delete(M.Ticket, { where: { id: made.id } })).toMatchObject({ title: 'made' })
      expect(await own.deleteMany(M.Comment, { where: { body: 'note' } })).toEqual({ [count]: 1 })
      expect(await titles()).toEqual(['all', 'locked', 'theirs'])
    })

    test('no write reaches past a scope or a write scope', async () => {
      const [own, customer] = [as(), as({ orgId: 1 })]
      const data = { title: 'x' }
      for (const { id } of [rows.theirs, rows.locked]) {
        expect(await own.update(M.Ticket, { where: { id }, data })).toBeNull()
        expect(await own.updateMany(M.Ticket, { where: { id }, data })).toEqual({ [count]: 0 })
      }
      expect(await own.delete(M.Ticket, { where: { id: rows.theirs.id } })).toBeNull()
      expect(await customer.deleteMany(M.Ticket, { where: { number: 7 } })).toEqual({ [count]: 0 })
      const probe = some('comments', { body: 'note' })
      expect(await customer.updateMany(M.Ticket, { where: probe, data })).toEqual({ [count]: 0 })
      const comment = (ticketId, isInternal) => ({ data: { ticketId, body: 'b', isInternal } })
      expect([
        await codeOf(own.create(M.Ticket, { data: { orgId: 2, number: 9, title: 'x' } })),
        await codeOf(own.update(M.Ticket, { where: { id: rows.ours.id }, data: { orgId: 2, number: 9 } })),
        await codeOf(own.update(M.Ticket, { where: { id: rows.ours.id }, data: { title: 'locked' } })),
        await codeOf(own.create(M.Org, { data: { id: 3, name: 'x' } })),
        await codeOf(customer.create(M.Comment, comment(rows.ours.id, true))),
        await codeOf(own.create(M.Comment, comment(rows.theirs.id, false))),
        await codeOf(own.create(M.Ticket, ticket(7))),
      ]).toEqual([
        'FORBIDDEN',
        'BAD_USER_INPUT',
        'FORBIDDEN',
        'FORBIDDEN',
        'FORBIDDEN',
        'BAD_USER_INPUT',
        'BAD_USER_INPUT',
      ])
      expect(await titles()).toEqual(UNCHANGED)
      expect(await stored('Comment')).toHaveLength(2)
    })

    test('a filter that would choose every row is refused, and so are mistaken options', async () => {
      const own = as()
      const data = { title: 'x' }
      await expect(own.deleteMany(M.Comment, { where: {} })).rejects.toThrow(/where/)
      await expect(own.updateMany(M.Ticket, { where: { number: undefined }, data })).rejects.toThrow(/where\.number/)
      await expect(own.update(M.Ticket, { where: { id: undefined }, data })).rejects.toThrow(/where/)
      await expect(own.updateMany(M.Ticket, { data })).rejects.toThrow(/where/)
      await expect(own.create(M.Ticket, { ...ticket(9), include: {} })).rejects.toThrow(/include/)
      await expect(own.create(M.Ticket, { data: { tilte: 'x' } })).rejects.toThrow(/data\.tilte/)
      await expect(own.create('Tikcet', ticket(9))).rejects.toThrow(/Tikcet/)
      await expect(own.transaction([])).rejects.toThrow(/takes a function/)
      expect(await titles()).toEqual(UNCHANGED)
    })

    test('an organisation and its first member are one write, and the error for two says so', async () => {
      const Org = {
        scope: ({ me }) => some('members', { who: me }),
        writeScope: { create: true, update: true, delete: false },
      }
      const own = as({ me: 'ann' }, { Org })
      await expect(own.create(M.Org, { data: { id: 3, name: 'x' } })).rejects.toThrow(/\{ members: \{ create/)
      await own.create(M.Org, { data: { id: 3, name: 'x', members: { create: [{ who: 'ann' }] } } })
      expect(await own.count(M.Org)).toBe(1)
    })

    test('code outside an operation needs the schema and a plain context, which is not changed', () => {
      const context = Object.freeze({ ...AGENT })
      expect(outside(serve().schema, context).create).toBeTypeOf('function')
      expect(() => outside({}, context)).toThrow(/takes a schema that was built with/)
      expect(() => outside(serve().schema, Promise.resolve(context))).toThrow(/not a promise/)
    })
  })

  describe('own transactions', () => {
    test('reads see its rows, it gives what its work gives, and a throw undoes all', async () => {
      const own = as()
      const work = (number) => async (inner) => {
        const { id } = await inner.create(M.Ticket, ticket(number))
        await own.update(M.Ticket, { where: { id }, data: { title: 'renamed' } })
        expect(await inner.load(M.Ticket, id)).toMatchObject({ title: 'renamed' })
        if (number === 9) throw new Error('No.')
        return [await own.count(M.Ticket), (await inner.find(M.Ticket, { where: { number } })).length]
      }
      await expect(own.transaction(work(9))).rejects.toThrow('No.')
      expect(await titles()).toEqual(UNCHANGED)
      expect(await own.transaction(work(10))).toEqual([3, 1])
      expect(await titles()).toEqual([...UNCHANGED, 'renamed'])
    })

    test('a refused write or an inner transaction that is caught is undone alone', async () => {
      const work = as().transaction(async (own) => {
        await Promise.all([own.create(M.Ticket, ticket(9)), own.create(M.Ticket, ticket(10))])
        expect(await codeOf(own.create(M.Ticket, ticket(7)))).toBe('BAD_USER_INPUT')
        const move = { where: { id: rows.ours.id }, data: { title: 'locked' } }
        expect(await codeOf(own.update(M.Ticket, move))).toBe('FORBIDDEN')
        const inner = own.transaction(async (nested) => {
          await nested.create(M.Ticket, ticket(11))
          throw new Error('No.')
        })
        expect(await codeOf(inner)).toBe('No.')
        await own.create(M.Ticket, ticket(12))
      })
      if (await subject.lacksSavepoints?.()) {
        await expect(work).rejects.toThrow()
        expect(await titles()).toEqual(UNCHANGED)
        return
      }
      await work
      expect(await titles()).toEqual([...UNCHANGED, 'new 9', 'new 10', 'new 12'])
    })

    test('a write that outlives its transaction is refused', async () => {
      let kept
      const failing = as().transaction(async (own) => {
        kept = own
        throw new Error('No.')
      })
      await expect(failing).rejects.toThrow('No.')
      await expect(kept.create(M.Ticket, ticket(9))).rejects.toThrow(/transaction has ended/)
      await expect(kept.transaction(() => {})).rejects.toThrow(/transaction has ended/)
      expect(await titles()).toEqual(UNCHANGED)
    })

    test("another caller's object joins the transaction, with its own scopes", async () => {
      const { schema } = serve()
      const failing = outside(schema, AGENT).transaction(async (own) => {
        await own.create(M.Ticket, ticket(9))
        const other = outside(schema, { orgId: 2 })
        await other.create(M.Ticket, ticket(9))
        expect([await own.count(M.Ticket), await other.count(M.Ticket)]).toEqual([3, 2])
        throw new Error('No.')
      })
      await expect(failing).rejects.toThrow('No.')
      expect(await titles()).toEqual(UNCHANGED)
    })

    test('each caller in a transaction has the settings of its own prepareTransaction', async () => {
      const seen = []
      const { schema } = serve({ prepareTransaction: (_, { orgId }) => void seen.push(orgId) })
      const lastAfter = async (work) => (await work).length && seen.at(-1)
      await outside(schema, AGENT).transaction(async (own) => {
        await outside(schema, { orgId: 2 }).transaction(async (other) => {
          expect(await lastAfter(other.find(M.Ticket))).toBe(2)
          await own.count(M.Ticket)
        })
        expect(await lastAfter(own.find(M.Ticket))).toBe(1)
      })
      expect(seen).toEqual([1, 2, 1, 2, 1])
    })

    test('a mutation of your own returns a row whose relations resolve', async () => {
      const resolve = (_root, _args, ctx) =>
        ctx[key].transaction(async (own) => {
          const made = await own.create(M.Ticket, ticket(9))
          await own.create(M.Comment, { data: { ticketId: made.id, body: 'first', isInternal: false } })
          return own.load(M.Ticket, made.id)
        })
      const client = serve({ mutation: (t) => t.field('open', { type: 'Ticket', resolve }) })
      expect(await client.as(AGENT).one('mutation { open { number org { name } comments { body } } }')).toEqual({
        number: 9,
        org: { name: 'org 1' },
        comments: [{ body: 'first' }],
      })
    })

    test("writes in a generated mutation's resolve stand or fall with it", async () => {
      const afterCommit = vi.fn()
      const resolve = around(async (next, ctx) => {
        const made = await next()
        await ctx[key].create(M.Comment, { data: { ticketId: made.id, body: made.title, isInternal: false } })
        await ctx[key].transaction((own) => own.create(M.Tag, { data: { name: made.title } }))
        if (made.title === 'bad') throw new Error('No.')
        return made
      })
      const client = serve({ mutation: (t) => t.crud.createOneTicket({ resolve, afterCommit }) }).as(AGENT)
      const create = (title) => `mutation { createOneTicket(data: { number: 9, title: "${title}" }) { number } }`
      expect((await client.error(create('bad'))).message).toBe('No.')
      await client.data(create('good'))
      expect(pluck(await stored('Comment'), 'body')).toEqual(['note', 'hello', 'good'])
      expect(pluck(await stored('Tag'))).toEqual(['bug', 'good'])
      expect(afterCommit).toHaveBeenCalledTimes(1)
    })
  })
}
