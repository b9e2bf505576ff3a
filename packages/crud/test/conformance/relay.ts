// Payloads of generated mutations, by themselves and under Relay's own compiler and runtime. The models are:
//
//   Board  id, name, cards
//   Card   id (generated), org, title, code? (unique), rank?, at (a time), boardId, board
//
// A subject has:
//
//   api(configs, options)   a type for each model, with its config; `options` has `query`, `mutation`, more `types`, and the plugin's
//   expose(t, names, config)   adds these fields to a model's type
//   fill(boards, cards)     replaces all rows. The cards get ids that rise in their order
//   order(path, way)        how a client writes a sort, where `path` is a column, or `board.name`
//   where(id), set(value)   how a client names a card by its global id, and sets a column
//   passOn(change)          a mutation's `resolve` that does the write, and gives `change(row)`
//   relay, authPlugin       Relay's `compiler` and `runtime`, and the plugin, none of which crud depends on
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { nodePlugin } from '@nexuskit/connection'
import { printSchema } from 'graphql'
import { extendType } from 'nexus'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'

const BOARDS = [
  { id: 1, name: 'b' },
  { id: 2, name: 'a' },
]
const CARDS = [
  ['a', 1, 1],
  ['c', null, 2],
  ['e', 2, 1],
  ['g', 2, 2],
].map(([title, rank, boardId], day) => ({ org: 1, title, code: title, rank, boardId, at: new Date(2020, 0, day + 1) }))

const EDGES = { cardEdge: 'Query.cardsConnection', boardEdge: 'Board.cardsConnection' }

/** Compiles the documents against the schema, and gives what Relay's runtime needs of each. */
async function compiled(compiler, schema, documents) {
  mkdirSync('.tmp', { recursive: true })
  const folder = mkdtempSync(resolve('.tmp/relay-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const config = { src: '.', schema: 'schema.graphql', language: 'javascript', eagerEsModules: false }
  const files = {
    'package.json': '{ "type": "commonjs" }',
    'relay.config.json': JSON.stringify(config),
    'schema.graphql': printSchema(schema),
    'Cards.js': documents.map((document) => `graphql\`${document}\`;`).join('\n'),
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  await promisify(execFile)(compiler, ['--noWatchman'], { cwd: folder })
  return (name) => createRequire(join(folder, 'Cards.js'))(`./__generated__/${name}.graphql.js`)
}

export function relaySuite({ api, expose, fill, order, where, set, passOn, relay, authPlugin }) {
  beforeEach(() => fill(BOARDS, [...CARDS, { ...CARDS[0], org: 2, title: 'other', code: null }]))

  function serve({ card, mutation, plugins = [], rank, ...options } = {}) {
    return api(
      {
        Board: { definition: (t) => [t.globalId('id'), expose(t, ['name', 'cardsConnection'])] },
        Card: {
          scope: ({ org = 1 }) => ({ org }),
          setOnCreate: { org: () => 1, at: () => new Date(2020, 0, 2, 12) },
          writable: ['title', 'rank', 'boardId'],
          definition: (t) => [t.globalId('id'), expose(t, ['title', 'at', 'board']), expose(t, ['rank'], rank)],
          ...card,
        },
      },
      {
        mutation(t) {
          if (mutation) return mutation(t)
          for (const verb of ['create', 'update', 'upsert']) t.crud[`${verb}OneCard`]({ payload: { edges: EDGES } })
          t.crud.deleteOneCard({ payload: true })
        },
        query: (t) => [t.crud.cardsConnection(), t.crud.boards()],
        plugins: [nodePlugin(), ...plugins],
        ...options,
      },
    )
  }

  const NEW = 'data: { title: "d", rank: 2, boardId: 1 }'
  const create = (selection) => `mutation { createOneCard(${NEW}) { ${selection} } }`
  const EDGE = '{ cursor node { id title } }'
  const edgesOf = async (client, args) =>
    (await client.one(`{ cardsConnection(first: 9 ${args}) { edges ${EDGE} } }`)).edges
  const idOf = async (client, title) => (await edgesOf(client, '')).find(({ node }) => node.title === title).node.id

  describe('a payload', () => {
    test.each([{}, { cursorSecret: 'a secret of at least thirty-two characters' }])(
      'has the edge that the connection has, in each order %j',
      async (options) => {
        const client = serve(options)
        const sorts = ['title', 'rank', 'at', 'board.name'].flatMap((path) =>
          ['asc', 'desc'].map((way) => order(path, way)),
        )
        const orders = [...sorts, `[${sorts[3]}, ${sorts[0]}]`].map((sort) => `orderBy: ${sort}`)
        const asked = orders.map((args, at) => `e${at}: cardEdge(${args}) ${EDGE}`)
        const payload = await client.one(create(`card { id board { name } } plain: cardEdge ${EDGE} ${asked}`))
        expect(payload.card).toEqual({ id: payload.plain.node.id, board: { name: 'b' } })

        for (const [args, edge] of [['', payload.plain], ...orders.map((args, at) => [args, payload[`e${at}`]])]) {
          const edges = await edgesOf(client, args)
          const place = edges.findIndex(({ node }) => node.title === 'd')
          expect(edge).toEqual(edges[place])
          expect(await edgesOf(client, `${args} after: "${edge.cursor}"`)).toEqual(edges.slice(place + 1))
        }
      },
    )

    test("has a relation's edge, and a changed row's new place", async () => {
      const client = serve()
      const [id, byTitle] = [await idOf(client, 'a'), `orderBy: ${order('title', 'asc')}`]
      const { boardEdge } = await client.one(
        `mutation { updateOneCard(where: ${where(id)}, data: { title: ${set('"z"')} }) { boardEdge(${byTitle}) ${EDGE} } }`,
      )
      const [board] = await client.one(`{ boards { cardsConnection(first: 9, ${byTitle}) { edges ${EDGE} } } }`)
      expect(board.cardsConnection.edges.map(({ node }) => node.title)).toEqual(['e', 'z'])
      expect(boardEdge).toEqual(board.cardsConnection.edges[1])
    })

    test('has the id that the deleted row had, and is null where there was no row', async () => {
      const client = serve()
      const id = await idOf(client, 'c')
      const remove = `mutation { deleteOneCard(where: ${where(id)}) { deletedId card { title } } }`
      expect(await client.as({ org: 2 }).one(remove)).toBeNull()
      expect(await client.one(remove)).toEqual({ deletedId: id, card: { title: 'c' } })
      expect(await client.one(remove)).toBeNull()
    })

    test('leaves the row to `resolve`, `afterCommit` and fields of your own', async () => {
      const seen = []
      const client = serve({
        mutation: (t) =>
          t.crud.createOneCard({
            payload: true,
            resolve: passOn((row) => Object.assign(row, { title: `${row.title}!` })),
            afterCommit: ({ result }) => seen.push(result.title),
          }),
        types: extendType({
          type: 'CreateOneCardPayload',
          definition: (t) => t.int('size', { resolve: ({ title }) => title.length }),
        }),
      })
      expect(await client.one(create('size card { title }'))).toEqual({ size: 2, card: { title: 'd!' } })
      expect(seen).toEqual(['d!'])
    })

    test("has no edge for a row outside the caller's scope", async () => {
      const made = []
      await serve({ mutation: (t) => t.crud.createOneCard({ afterCommit: ({ result }) => made.push(result) }) }).one(
        create('id'),
      )
      const other = serve({
        card: { scope: () => ({ org: 2 }) },
        mutation: (t) => t.crud.createOneCard({ payload: { edges: EDGES }, resolve: () => made[0] }),
      })
      expect(await other.one(create(`cardEdge ${EDGE}`))).toEqual({ cardEdge: null })
    })

    test('puts no guarded or scoped value in a cursor', async () => {
      const byRank = `orderBy: ${order('rank', 'asc')}`
      const guarded = serve({
        rank: { auth: (_root, _args, { isAdmin }) => isAdmin === true },
        plugins: [authPlugin()],
      })
      expect(await guarded.code(create(`cardEdge(${byRank}) { cursor }`))).toBe('FORBIDDEN')

      const scoped = serve({ rank: { scope: () => ({ title: 'a' }) } })
      const { cardEdge } = await scoped.one(create(`cardEdge(${byRank}) ${EDGE}`))
      expect(await edgesOf(scoped, byRank)).toContainEqual(cardEdge)
      expect(atob(cardEdge.cursor)).toMatch(/:\[null,/)
    })

    test("needs no rules of its own in a closed schema, and obeys that of the row's id", async () => {
      const open = { auth: 'public' }
      const client = serve({
        card: { definition: (t) => [t.globalId('id', { auth: () => false }), expose(t, ['title', 'code'])] },
        mutation: (t) => [
          t.crud.createOneCard({ ...open, payload: { edges: EDGES } }),
          t.crud.deleteOneCard({ ...open, payload: true }),
        ],
        plugins: [authPlugin({ default: () => false })],
      })
      expect(await client.one(create('card { title } cardEdge { node { title } }'))).toEqual({
        card: { title: 'd' },
        cardEdge: { node: { title: 'd' } },
      })
      expect(await client.run(`mutation { deleteOneCard(where: { code: "a" }) { deletedId } }`)).toMatchObject({
        data: { deleteOneCard: { deletedId: null } },
        errors: [{ extensions: { code: 'FORBIDDEN' } }],
      })
    })

    test.each([
      [
        'createOneCard',
        { payload: { edges: { e: 'Query.cardConnection' } } },
        'which is no generated connection of Card. Did you mean Query.cardsConnection',
      ],
      [
        'createOneCard',
        { payload: { edges: { card: 'Query.cardsConnection' } } },
        "has the name of the row's own field",
      ],
      ['createOneCard', { payload: { edge: 'Query.cardsConnection' } }, 'Did you mean edges?'],
      ['createOneCard', { payload: true, type: 'Card' }, 'both `payload` and `type`'],
      ['deleteOneCard', { payload: { edges: EDGES } }, 'a deleted row has no edge'],
      ['cardsConnection', { payload: true }, '`payload` has no effect on it'],
    ])('that is wrong fails the build: %s %j', (name, config, message) => {
      expect(() => serve({ mutation: (t) => t.crud[name](config) })).toThrow(message)
    })

    test('fails the build if a deleted row has no id', () => {
      const card = { definition: (t) => [t.globalId('ref', { localId: ({ id }) => id }), expose(t, ['title'])] }
      expect(() => serve({ card })).toThrow(
        'Mutation.deleteOneCard: its payload has the deleted id, but Card has no `id`',
      )
    })
  })

  test("Relay's @appendEdge and @deleteEdge update a list", async () => {
    const { ConnectionHandler, commitMutation, createOperationDescriptor, Environment, fetchQuery, Network, ROOT_ID } =
      relay.runtime
    const client = serve()
    const orderBy = `orderBy: [${order('title', 'asc')}]`
    const load = await compiled(relay.compiler, client.schema, [
      `query CardsQuery($after: String) {
        cardsConnection(first: 9, after: $after, ${orderBy}) @connection(key: "Cards_cardsConnection", filters: []) {
          edges { cursor node { id title } }
        }
      }`,
      `mutation CardsAddMutation($title: String!, $connections: [ID!]!) {
        createOneCard(data: { title: $title, boardId: 1 }) {
          cardEdge(${orderBy}) @appendEdge(connections: $connections) { cursor node { id title } }
        }
      }`,
      `mutation CardsDeleteMutation($id: ID!, $connections: [ID!]!) {
        deleteOneCard(where: { id: $id }) { deletedId @deleteEdge(connections: $connections) }
      }`,
    ])
    const environment = new Environment({
      network: Network.create(({ text }, variables) => client.run(text, variables)),
    })
    const connections = [ConnectionHandler.getConnectionID(ROOT_ID, 'Cards_cardsConnection')]
    const commit = (name, variables) =>
      new Promise((onCompleted, onError) =>
        commitMutation(environment, {
          mutation: load(name),
          variables: { ...variables, connections },
          onCompleted,
          onError,
        }),
      )
    const list = createOperationDescriptor(load('CardsQuery'), {})
    const retained = environment.retain(list)
    onTestFinished(() => retained.dispose())
    const shown = () =>
      environment
        .lookup(list.fragment)
        .data.cardsConnection.edges.map(({ cursor, node: { id, title } }) => ({ cursor, node: { id, title } }))

    await fetchQuery(environment, load('CardsQuery'), {}).toPromise()
    await commit('CardsAddMutation', { title: 'h' })
    expect(shown().map(({ node }) => node.title)).toEqual(['a', 'c', 'e', 'g', 'h'])
    await commit('CardsDeleteMutation', { id: shown()[1].node.id })
    expect(shown().map(({ node }) => node.title)).toEqual(['a', 'e', 'g', 'h'])
    expect(shown()).toEqual(await edgesOf(client, orderBy))
  })
}
