// `where` for the server's own queries, keys that are unique in a tenant, `beforeTransaction` and `padDecimals`. It has
// the models and the subject of own-code.ts, which here also has:
//
//   query(model, where)   the rows that the ORM alone finds with a `where`, by id
//   op(column, name, value)  a comparison in a filter, such as `contains`
//   none(relation, where)    the opposite of `some`
//   member(t)             `t.model` or `t.entity`
//   all(t, but)           exposes each member but these
//   set(value)            how a client sets a column
//   sql, hasScale         the source's own tag, and whether `price` has a scale of 2
import { authPlugin } from '@nexuskit/auth'
import { nodePlugin, toGlobalId } from '@nexuskit/connection'
import { list, nullable } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { pluck } from './client.js'
import { helpdesk } from './own-code.js'

export function ownQueriesSuite(subject) {
  const { key, outside, M, stored, insert, query, op, some, none, member, all, around, sql } = subject
  const { rows, serve } = helpdesk(subject)
  const [AGENT, CUSTOMER] = [{ orgId: 1, isAgent: true }, { orgId: 1 }]
  const ticketWith = (but, define) => ({
    Ticket: {
      definition(t) {
        all(t, but)
        define?.(t)
      },
    },
  })

  describe('where', () => {
    async function titles(context, where, configs = {}) {
      const own = outside(serve({}, configs).schema, context)
      const found = pluck(await query('Ticket', await own.where(M.Ticket, where)), 'title')
      expect(found).toEqual(pluck(await own.find(M.Ticket, { where }), 'title'))
      return found
    }
    const search = (t) =>
      t.field('search', {
        type: list('String'),
        args: { where: nullable('TicketWhereInput') },
        resolve: async (_, args, ctx) =>
          pluck(await query('Ticket', await ctx[key].where(M.Ticket, args.where)), 'title'),
      })
    const SEARCH = 'query ($where: TicketWhereInput) { search(where: $where) }'

    test('has the scope of the model, whatever the filter is', async () => {
      for (const where of [undefined, null, {}, { OR: [{ orgId: 2 }, { orgId: 1 }] }]) {
        expect(await titles(AGENT, where)).toEqual(['ours', 'locked'])
      }
      expect(await titles(AGENT, { number: 7 })).toEqual(['ours'])
      expect(await titles(AGENT, { OR: [] })).toEqual([])
      expect(await titles(AGENT, {}, { Ticket: { scope: () => false } })).toEqual([])
      expect(await titles(AGENT, {}, { Ticket: { scope: true } })).toEqual(['ours', 'locked', 'theirs'])
      await expect(titles(AGENT, { number: undefined })).rejects.toThrow(/where\.number is undefined/)
    })

    test('has the scope of each relation that it crosses', async () => {
      const note = { body: 'note' }
      expect(await titles(AGENT, some('comments', note))).toEqual(['ours'])
      expect(await titles(CUSTOMER, some('comments', note))).toEqual([])
      expect(await titles(AGENT, none('comments', note))).toEqual(['locked'])
      expect(await titles(CUSTOMER, none('comments', note))).toEqual(['ours', 'locked'])
    })

    test('takes a column for null where its scope hides it', async () => {
      await insert('Ticket', { orgId: 1, number: 9, title: 'shown', secret: 'x' })
      await insert('Ticket', { orgId: 1, number: 10, title: 'hidden', secret: 'x' })
      const configs = ticketWith(['secret'], (t) => member(t).secret({ scope: () => ({ number: 9 }) }))
      expect(await titles(AGENT, { secret: 'x' }, configs)).toEqual(['shown'])
      expect(await titles(AGENT, { secret: null }, configs)).toEqual(['ours', 'locked', 'hidden'])
    })

    test('leaves out soft-deleted rows, of the model and of its relations', async () => {
      const own = outside(serve({}, { Ticket: { softDelete: 'goneAt' } }).schema, AGENT)
      await own.delete(M.Ticket, { where: { number: 7 } })
      expect(await stored('Ticket')).toHaveLength(3)
      expect(pluck(await query('Ticket', await own.where(M.Ticket)), 'title')).toEqual(['locked'])
      expect(await query('Org', await own.where(M.Org, some('tickets', { number: 7 })))).toEqual([])
    })

    test("takes a type's own filters, as objects and as SQL, at any depth", async () => {
      const filters = {
        numbered: { type: 'Int', where: (number) => ({ number }) },
        above: { type: 'Int', where: (least) => sql`${sql.column('number')} > ${least}` },
      }
      const configs = { Ticket: { filters } }
      expect(await titles(AGENT, { numbered: 7 }, configs)).toEqual(['ours'])
      expect(await titles(AGENT, { above: 7 }, configs)).toEqual(['locked'])
      expect(await titles(AGENT, { NOT: [{ above: 7 }] }, configs)).toEqual(['ours'])
      expect(await titles(AGENT, { above: 8 }, configs)).toEqual([])
      const own = outside(serve({}, configs).schema, AGENT)
      const where = await own.where(M.Comment, { ticket: { above: 7 } })
      expect(pluck(await query('Comment', where), 'body')).toEqual(['hello'])
    })

    test('takes text for what it says', async () => {
      for (const [at, title] of ['5%_', '5ab', "it's :name ?"].entries()) {
        for (const orgId of [1, 2]) await insert('Ticket', { orgId, number: 20 + at, title })
      }
      expect(await titles(AGENT, op('title', 'contains', '%_'))).toEqual(['5%_'])
      expect(await titles(AGENT, op('title', 'contains', "'s :name ?"))).toEqual(["it's :name ?"])
      expect(await titles(AGENT, op('title', 'contains', '_%'))).toEqual([])
    })

    test("decodes a client's global ids, and asks the rules of the fields that it names", async () => {
      const configs = ticketWith(['id', 'secret'], (t) => {
        t.implements('Node')
        t.globalId('id')
        member(t).secret({ auth: (_root, _args, ctx) => ctx.isAgent === true })
      })
      const client = serve({ query: search, plugins: [authPlugin(), nodePlugin()] }, configs)
      const ids = [rows.ours, rows.theirs].map(({ id }) => toGlobalId('Ticket', String(id)))
      expect(await client.as(CUSTOMER).one(SEARCH, { where: op('id', 'in', ids) })).toEqual(['ours'])
      expect(await client.as(CUSTOMER).code(SEARCH, { where: op('secret', 'contains', 'x') })).toBe('FORBIDDEN')
      const large = { OR: Array.from({ length: 1000 }, () => op('title', 'contains', 'x')) }
      expect(await client.as(CUSTOMER).code(SEARCH, { where: large })).toBe('BAD_USER_INPUT')
    })
  })

  describe('a key that is unique in a tenant', () => {
    const client = () =>
      serve(
        {
          query: (t) => t.crud.ticket(),
          mutation: (t) => ['update', 'upsert', 'delete'].map((verb) => t.crud[`${verb}OneTicket`]()),
        },
        ticketWith(['orgId']),
      )
    const title = subject.set('"changed"')
    const rowsNow = async () => (await stored('Ticket')).map((row) => `${row.orgId} ${row.number} ${row.title}`)

    test("names the row of the caller's tenant in a read, an update and a delete", async () => {
      const [ours, theirs] = [client().as(AGENT), client().as({ orgId: 2, isAgent: true })]
      expect(await ours.one('{ ticket(where: { number: 7 }) { title } }')).toEqual({ title: 'ours' })
      expect(await theirs.one('{ ticket(where: { number: 7 }) { title } }')).toEqual({ title: 'theirs' })
      expect(await theirs.one('{ ticket(where: { number: 8 }) { title } }')).toBeNull()
      await theirs.data(`mutation { updateOneTicket(where: { number: 7 }, data: { title: ${title} }) { title } }`)
      await ours.data('mutation { deleteOneTicket(where: { number: 7 }) { title } }')
      expect(await rowsNow()).toEqual(['1 8 locked', '2 7 changed'])
    })

    test("an upsert and a connect pass over another tenant's row", async () => {
      const upsert = `mutation { upsertOneTicket(where: { number: 8 }, create: { number: 8, title: "new" }, update: { title: ${title} }) { title } }`
      const theirs = client().as({ orgId: 2 })
      expect([await theirs.one(upsert), await theirs.one(upsert)]).toEqual([{ title: 'new' }, { title: 'changed' }])
      expect(await rowsNow()).toContain('1 8 locked')
      const connect =
        'mutation { updateOneTicket(where: { number: 7 }, data: { tags: { connect: [{ name: "bug" }] } }) { tags { name } } }'
      expect(await client().as(AGENT).code(connect)).toBe('BAD_USER_INPUT')
      expect(await theirs.one(connect)).toEqual({ tags: [{ name: 'bug' }] })
    })
  })

  describe('beforeTransaction', () => {
    const CREATE = 'mutation { createOneTicket(data: { number: 9, title: "new" }) { title secret } }'
    const creating = (config, options) =>
      serve({ mutation: (t) => t.crud.createOneTicket(config), ...options }).as(AGENT)

    test('runs before the transaction opens, and its args are those of the write, resolve and afterCommit', async () => {
      for (const hasResolve of [false, true]) {
        const steps = []
        const client = creating(
          {
            async beforeTransaction({ args, context }) {
              steps.push(`before ${context.orgId}`)
              return { args: { data: { ...args.data, number: 9 + Number(hasResolve), secret: 'uploaded' } } }
            },
            ...(hasResolve && { resolve: around((next) => next()) }),
            afterCommit: ({ args }) => steps.push(`after ${args.data.secret}`),
          },
          { prepareTransaction: () => void steps.push('transaction') },
        )
        expect(await client.one(CREATE)).toEqual({ title: 'new', secret: 'uploaded' })
        expect(steps).toEqual(['before 1', 'transaction', 'after uploaded'])
      }
    })

    test('nothing is written if it fails or returns something else, and it may return nothing', async () => {
      const messageOf = async (beforeTransaction) => (await creating({ beforeTransaction }).error(CREATE)).message
      expect(await messageOf(() => Promise.reject(new Error('No.')))).toBe('No.')
      expect(await messageOf(() => new Error('No.'))).toBe('No.')
      expect(await messageOf(() => 'https://example.com/a.png')).toMatch(/must return \{ args \} or nothing/)
      expect(await messageOf(({ args }) => args)).toMatch(/must return \{ args \} or nothing/)
      expect(await stored('Ticket')).toHaveLength(3)
      expect(await creating({ beforeTransaction: () => {} }).one(CREATE)).toEqual({ title: 'new', secret: null })
    })

    test("the client's version holds though its args leave that out", async () => {
      const beforeTransaction = ({ args: { where, data } }) => ({ args: { where, data } })
      const mutation = (t) => t.crud.updateOneTicket({ beforeTransaction })
      const client = serve({ mutation }, { Ticket: { version: 'version' } }).as(AGENT)
      const update = `mutation { updateOneTicket(where: { number: 7 }, data: { title: ${subject.set('"x"')} }, version: 1) { version } }`
      expect(await client.one(update)).toEqual({ version: 2 })
      expect(await client.code(update)).toBe('CONFLICT')
    })

    test('it does not run for a caller whom a rule refuses, and no read takes it', async () => {
      const beforeTransaction = vi.fn()
      expect(
        await creating({ beforeTransaction, auth: () => false }, { plugins: [authPlugin()] }).code(CREATE),
      ).toMatch(/FORBIDDEN|UNAUTHENTICATED/)
      expect(beforeTransaction).not.toHaveBeenCalled()
      expect(() => serve({ query: (t) => t.crud.tickets({ beforeTransaction }) })).toThrow(/has no effect/)
    })
  })

  test.runIf(subject.hasScale)('padDecimals prints the scale of a column, in rows and in figures', async () => {
    for (const [at, price] of ['10.10', '-3', '0.9'].entries()) {
      await insert('Ticket', { orgId: 1, number: 20 + at, title: 'priced', price })
    }
    const query = (t) => [t.crud.tickets(), t.crud.ticketsAggregate(), t.crud.ticketsGroupBy()]
    const data = await serve({ query, padDecimals: true })
      .as(AGENT)
      .data(`{
      tickets { price }
      ticketsAggregate { sum { price } min { price } }
      ticketsGroupBy(by: [price]) { key { price } }
    }`)
    expect(pluck(data.tickets, 'price')).toEqual([null, null, '10.10', '-3.00', '0.90'])
    expect(data.ticketsAggregate).toEqual({ sum: { price: '8.00' }, min: { price: '-3.00' } })
    expect(data.ticketsGroupBy).toContainEqual({ key: { price: '10.10' } })
  })
}
