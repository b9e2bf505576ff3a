// Every name that partners must not learn has "secret" in it, so one look at their SDL covers each generated type.
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { parse, printSchema, subscribe } from 'graphql'
import { arg, mutationType, queryType, subscriptionType } from 'nexus'
import { DataSource, EntitySchema } from 'typeorm'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { audiences, namesIn, serve, whole } from './_support.js'

const id = { type: Number, primary: true }
const maybe = (type) => ({ type, nullable: true })
const parent = (inverseSide) => ({
  type: 'many-to-one',
  target: 'Ticket',
  inverseSide,
  joinColumn: { name: 'ticketId' },
})
const children = (target) => ({ type: 'one-to-many', target, inverseSide: 'ticket' })
const Place = new EntitySchema({ name: 'Place', columns: { city: maybe(String) } })
const Ticket = new EntitySchema({
  name: 'Ticket',
  columns: {
    id,
    org: { type: Number },
    title: { type: String },
    minutes: maybe(Number),
    secretCost: maybe(Number),
    secretAt: maybe(Date),
    pin: maybe(String),
  },
  embeddeds: { place: { schema: Place }, secretPlace: { schema: Place } },
  relations: { comments: children('Comment'), notes: children('SecretNote') },
})
const Comment = new EntitySchema({
  name: 'Comment',
  columns: { id, text: { type: String }, likes: maybe(Number), secretScore: { type: Number } },
  relations: { ticket: parent('comments') },
})
const Note = new EntitySchema({
  name: 'SecretNote',
  columns: { id, text: { type: String }, edits: { type: Number, default: 1 } },
  relations: { ticket: parent('notes') },
})
const dataSource = new DataSource({ type: 'sqljs', synchronize: true, entities: [Ticket, Comment, Note] })

beforeAll(async () => {
  const { manager } = await dataSource.initialize()
  await manager.insert(
    Ticket,
    [1, 1, 2].map((org, at) => ({ id: at + 1, org, title: 'a', minutes: 5, secretCost: at })),
  )
  await manager.insert(Comment, { id: 1, text: 'hi', secretScore: 1, ticket: { id: 1 } })
})
afterAll(() => dataSource.destroy())

const hidden = { audiences: [] }

function helpdesk({ ticket, query, mutation, subscription } = {}) {
  return serve(
    [
      entityType(Ticket, {
        ...whole,
        scope: ({ org }) => ({ org }),
        setOnCreate: { org: ({ org }) => org },
        writable: ['id', 'title', 'minutes', 'secretCost', 'pin', 'place', 'secretPlace', 'comments', 'notes'],
        ...ticket,
        definition(t) {
          t.entityFields(['id', 'title', 'minutes', 'place', 'comments', 'commentsConnection', 'commentsAggregate'])
          for (const name of ['secretCost', 'secretAt', 'secretPlace', 'notes']) t.entityField(name, hidden)
        },
      }),
      entityType(Comment, {
        ...whole,
        writable: ['id', 'text', 'secretScore', 'ticket'],
        definition: (t) => [t.entityFields(['id', 'text', 'likes', 'ticket']), t.entityField('secretScore', hidden)],
      }),
      entityType(Note, { writable: ['id', 'text', 'ticket'] }),
      queryType({
        fieldAudiences: audiences,
        definition(t) {
          for (const form of ['', 's', 'sConnection', 'sPage', 'sAggregate', 'sGroupBy']) t.crud[`ticket${form}`]()
          t.crud.commentsGroupBy()
          t.crud.secretNotes(hidden)
          query?.(t)
        },
      }),
      subscription && subscriptionType({ definition: subscription }),
      mutationType({
        fieldAudiences: audiences,
        definition(t) {
          for (const verb of ['create', 'update', 'upsert', 'delete']) t.crud[`${verb}OneTicket`]()
          for (const verb of ['create', 'update', 'delete']) t.crud[`${verb}ManyTickets`]()
          mutation?.(t)
        },
      }),
    ],
    [typeormPlugin({ dataSource })],
  )
}

const { partner, staff, sdl } = helpdesk()

test('no generated type names what is left out', () => {
  expect(sdl).not.toMatch(/secret|notes|pin\b/i)
  expect(printSchema(staff.schema).match(/secret/gi).length).toBeGreaterThan(100)
})

test('each generated type keeps all the rest', () => {
  const rest = (name) => namesIn(staff, name).filter((field) => !/secret|notes|^pin$/i.test(field))
  const names = Object.keys(partner.schema.getTypeMap()).filter((name) => /^(Ticket|Comment)./.test(name))
  expect(names).toEqual(expect.arrayContaining(['TicketPlaceWhereInput', 'TicketPlaceUpdateInput', 'TicketGroupByKey']))
  // A new comment needs its score, so partners cannot create one.
  for (const name of names)
    expect([name, namesIn(partner, name)]).toEqual([name, rest(name).filter((field) => field !== 'create')])
})

test('reads and writes run under the scope', async () => {
  const client = partner.as({ org: 1 })
  expect(
    await client.data(`{
      tickets(where: { comments_some: { text: "hi" } }, orderBy: [comments_count_DESC], first: 5) { id commentsAggregate { count } }
      ticketsConnection(first: 5) { totalCount }
      ticketsGroupBy(by: [title], orderBy: [count_DESC]) { key { title } sum { minutes } }
    }`),
  ).toEqual({
    tickets: [{ id: '1', commentsAggregate: { count: 1 } }],
    ticketsConnection: { totalCount: 2 },
    ticketsGroupBy: [{ key: { title: 'a' }, sum: { minutes: 10 } }],
  })
  const update = (id) =>
    client.one(
      `mutation { updateOneTicket(where: { id: ${id} }, data: { place: { city: "Oslo" } }) { place { city } } }`,
    )
  expect([await update(1), await update(3)]).toEqual([{ place: { city: 'Oslo' } }, null])
  expect(
    (await client.error('query ($w: TicketWhereInput) { tickets(where: $w) { id } }', { w: { secretCost: 1 } }))
      .message,
  ).toMatch(/secretCost/)
})

test('`inputs` opens a column that no field shows, and closes one that a field does', () => {
  const { partner } = helpdesk({ ticket: { inputs: { pin: { audiences }, minutes: hidden } } })
  expect(namesIn(partner, 'TicketUpdateInput')).toEqual(['title', 'pin', 'place', 'comments'])
})

test('a create that needs a hidden column fails the build', () => {
  expect(() => helpdesk({ mutation: (t) => t.crud.createOneComment() })).toThrow(
    'Mutation.createOneComment(data:): it is shown to "partner", but its type CommentCreateInput is left out. It requires CommentCreateInput.secretScore',
  )
})

test('figures of a hidden type, and a hidden default order, fail the build', () => {
  expect(() => helpdesk({ query: (t) => t.crud.secretNotesAggregate() })).toThrow(
    'its type SecretNoteAggregate is left out',
  )
  const args = { by: arg({ type: 'TicketOrderByInput', default: 'secretCost_ASC', audiences }) }
  expect(() => helpdesk({ query: (t) => t.int('top', { args }) })).toThrow(
    'Query.top(by:): its default names something that is left out',
  )
})

test('a payload follows its mutation, and an edge its connection', async () => {
  const payload = { edges: { edge: 'Query.ticketsConnection', secretEdge: 'Query.secretList' } }
  const { partner, sdl } = helpdesk({
    query: (t) => t.crud.ticketsConnection('secretList', hidden),
    mutation: (t) => [t.crud.updateOneTicket('edit', { payload }), t.crud.deleteOneTicket('drop', { payload: true })],
  })
  expect(sdl).not.toMatch(/secret/i)
  expect(namesIn(partner, 'DropPayload')).toEqual(['ticket', 'deletedId'])
  const edit =
    'mutation { edit(where: { id: 2 }, data: { title: "a" }) { edge(orderBy: [title_ASC]) { node { id } } } }'
  expect(await partner.as({ org: 1 }).one(edit)).toEqual({ edge: { node: { id: '2' } } })
})

test('a write that takes a version needs the version to be shown', () => {
  const build = (config) =>
    serve(
      [
        entityType(Note, {
          ...whole,
          version: 'edits',
          writable: ['text'],
          definition: (t) => [t.entityFields(['id', 'text']), t.entityField('edits', config)],
        }),
        queryType({ definition: (t) => t.crud.secretNotes({ audiences }) }),
        mutationType({ definition: (t) => t.crud.updateOneSecretNote({ audiences }) }),
      ],
      [typeormPlugin({ dataSource })],
    )
  expect(build({}).sdl).toMatch(/updateOneSecretNote\([^)]*version: Int!/)
  expect(() => build(hidden)).toThrow('Mutation.updateOneSecretNote(version:): it is required, but left out')
})

test('a filter or a sort of your own needs a mark, and reads only what is shown', async () => {
  const filter = (column, config) => ({ type: 'Int', where: (least) => ({ [`${column}_gte`]: least }), ...config })
  const sort = (column, config) => ({ by: () => [`${column}_ASC`], ...config })
  const { partner, sdl } = helpdesk({
    ticket: {
      filters: {
        secretly: filter('minutes'),
        long: filter('minutes', { audiences }),
        dear: filter('secretCost', { audiences }),
      },
      sorts: {
        secretOrder: sort('minutes'),
        length: sort('minutes', { audiences }),
        price: sort('secretCost', { audiences }),
      },
    },
  })
  expect(sdl).not.toMatch(/secret/i)
  const client = partner.as({ org: 1 })
  expect(await client.one('{ tickets(where: { long: 5 }, orderBy: [length_ASC]) { id } }')).toHaveLength(2)
  expect(await client.code('{ tickets(where: { dear: 1 }) { id } }')).toBe('FORBIDDEN')
  expect(await client.code('{ tickets(orderBy: [price_ASC]) { id } }')).toBe('FORBIDDEN')
})

test('a live read runs in the part, under the scope', async () => {
  const { partner, staff, sdl } = helpdesk({
    subscription: (t) => [t.crud.tickets({ audiences }), t.crud.secretNotes()],
  })
  expect(sdl).not.toMatch(/secret/i)
  const document = parse('subscription { tickets(first: 5) { id minutes } }')
  const events = await subscribe({ schema: partner.schema, document, contextValue: { org: 2 } })
  const next = async () => (await events.next()).value
  expect(await next()).toEqual({ data: { tickets: [{ id: '3', minutes: 5 }] } })
  await staff.as({ org: 2 }).data('mutation { updateOneTicket(where: { id: 3 }, data: { minutes: 6 }) { id } }')
  expect(await next()).toEqual({ data: { tickets: [{ id: '3', minutes: 6 }] } })
  await events.return()
})
