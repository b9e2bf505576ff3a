// The same definitions go through Nexus's own plugin and ours.
import { run, testSchema } from '@nexuskit/core/testing'
import { printSchema } from 'graphql'
import { connectionFromArray } from 'graphql-relay'
import nexus, {
  booleanArg,
  extendType,
  intArg,
  interfaceType,
  nonNull,
  nullable,
  objectType,
  queryType,
  scalarType,
} from 'nexus'
import { describe, expect, test } from 'vitest'
import { connectionPlugin } from '../src/index.js'
import { ask, at, COUNTED, PAGE, page, refusal, User, users, usersSchema } from './_support.js'

const builtIn = nexus.connectionPlugin
const rows = users(10)
const nodes = (_root, { first, last, after, before }) =>
  first == null
    ? rows.slice(Math.max(0, before - last), Number(before))
    : rows.slice(after ? Number(after) + 1 : 0).slice(0, first + 1)
const Cursor = scalarType({ name: 'Cursor', serialize: String })
const extras = {
  extendConnection: { totalCount: { type: 'Int', args: { twice: booleanArg() }, description: 'All.' } },
  extendEdge: { rank: { type: nonNull('Int') } },
}
const extraResolvers = {
  totalCount: (_root, args) => (args.twice ? 20 : 10) + args.first + Number(args.after ?? 0),
  edgeFields: { rank: (edge, args) => edge.node.id * args.first },
}

describe('the same SDL', () => {
  const both = (build) => expect(printSchema(build(connectionPlugin))).toBe(printSchema(build(builtIn)))

  test.each([
    ['no options', {}, {}],
    ['includeNodesField', { includeNodesField: true }, {}],
    ['typePrefix', { typePrefix: 'My' }, {}],
    ['forward only', { disableBackwardPagination: true }, {}],
    ['backward only', {}, { disableForwardPagination: true }],
    ['strictArgs', { disableBackwardPagination: true, strictArgs: false }, {}],
    [
      'a field that turns a direction on again',
      { disableBackwardPagination: true },
      { disableBackwardPagination: false },
    ],
    ['no direction', { validateArgs() {} }, { disableBackwardPagination: true, disableForwardPagination: true }],
    ["the plugin's args", { additionalArgs: { a: intArg() } }, {}],
    ["a field's args", { additionalArgs: { a: intArg() } }, { additionalArgs: { b: nonNull(intArg()) } }],
    [
      'inherited args',
      { additionalArgs: { a: intArg() } },
      { additionalArgs: { b: intArg() }, inheritAdditionalArgs: true },
    ],
    ["the plugin's extra fields", extras, extraResolvers],
    ['extendConnection', {}, { extendConnection: (t) => t.nonNull.list.int('ids') }],
    ['extendEdge', { typePrefix: 'My' }, { extendEdge: (t) => t.field({ name: 'since', type: 'String' }) }],
    ["the plugin's names", { getConnectionName: (f, t) => `${t}_${f}`, getEdgeName: (f, t) => `${f}_${t}` }, {}],
    ["a field's names", { getEdgeName: () => 'No' }, { getConnectionName: () => 'People', getEdgeName: () => 'Link' }],
    ["the plugin's nonNullDefaults", { nonNullDefaults: { output: true }, includeNodesField: true }, {}],
    ["a field's nonNullDefaults", { nonNullDefaults: { output: true } }, { nonNullDefaults: { output: false } }],
    ["the plugin's cursorType", { cursorType: Cursor }, {}],
    ["a field's cursorType", {}, { cursorType: nullable(Cursor) }],
    ['nullable', {}, { nullable: false, description: 'Everyone.', deprecation: 'Gone.' }],
    ['nexusSchemaImportId', { nexusSchemaImportId: 'other' }, {}],
  ])('%s', (_name, options, config) => both((plugin) => usersSchema({ nodes, ...config }, options, plugin)))

  test.each([true, false])('chains, interfaces and several instances, with non-null outputs %s', (output) => {
    const Group = interfaceType({
      name: 'Group',
      resolveType: () => 'Team',
      definition: (t) => t.connectionField('members', { type: 'User', nodes }),
    })
    const Team = objectType({ name: 'Team', definition: (t) => t.implements(Group) })
    const Query = queryType({
      definition(t) {
        t.nonNull.connectionField('a', { type: User, nodes })
        t.nullable.connectionField('b', { type: 'User', nodes })
        t.connectionField('c', { type: 'String', nodes, nullable: true })
        t.counted('d', { type: User, nodes })
      },
    })
    const second = { nexusFieldName: 'counted', typePrefix: 'Counted', ...COUNTED }
    both((plugin) =>
      testSchema([Query, Team], [plugin(), plugin(second)], { nonNullDefaults: { output, input: output } }),
    )
  })
})

describe('the same results and cursors', () => {
  const requests = [
    { first: 0 },
    { first: 3 },
    { first: 3, after: '' },
    { first: 3, after: at(0) },
    { first: 3, after: at(6) },
    { first: 30, after: at(9) },
    { last: 3, before: at(9) },
    { last: 3, before: at(2) },
    { last: 3, before: at(0) },
    { last: 0 },
  ]
  async function both(config, options, list = requests, selection = PAGE) {
    for (const args of list) {
      const expected = await ask(usersSchema(config, options, builtIn), args, selection)
      expect(expected.errors).toBeUndefined()
      expect(await ask(usersSchema(config, options), args, selection), JSON.stringify(args)).toEqual(expected)
    }
  }
  const forward = requests.filter((args) => 'first' in args)

  test('nodes', () => both({ nodes }, { includeNodesField: true }, requests, `nodes { id } ${PAGE}`))
  test('nodes as promises', () => both({ nodes: async (...given) => nodes(...given).map(async (row) => row) }, {}))
  test('nodes as a Set', () => both({ nodes: (...given) => new Set(nodes(...given)) }, {}))
  test('extra fields', () =>
    both({ nodes, ...extraResolvers }, extras, forward, 'totalCount twice: totalCount(twice: true) edges { rank }'))
  test('no size, where validateArgs allows it', () =>
    both({ nodes: () => rows, validateArgs() {} }, {}, [{}], 'edges { cursor }'))

  test('cursorFromNode', () => {
    const cursorFromNode = async (node, args, _ctx, info, { index, nodes }) =>
      `${node.id} é ${index} ${nodes.length} ${args.after} ${info.fieldName}`
    return both({ nodes, cursorFromNode }, {})
  })

  test('pageInfoFromNodes', () => {
    const pageInfoFromNodes = async (all, args) => ({
      hasNextPage: all.length === 4,
      hasPreviousPage: args.after === at(6),
    })
    return both({ nodes }, { pageInfoFromNodes })
  })

  test('encodeCursor and decodeCursor', () => {
    const options = { encodeCursor: (text) => `<${text}>`, decodeCursor: (cursor) => cursor.slice(1, -1) }
    return both({ nodes }, options, [{ first: 2, after: '<cursor:3>' }])
  })

  test('resolve', async () => {
    const resolve = async (_root, args) => connectionFromArray(rows, args)
    await both({ resolve }, {})
    await both({ resolve }, { includeNodesField: true }, requests, `nodes { id } ${PAGE}`)
  })

  test("a value in resolve's object stands before the resolver that Nexus's types demand", () => {
    const resolve = (_root, args) => ({ ...connectionFromArray(rows, args), totalCount: 10 })
    return both({ resolve, totalCount: () => 0 }, { extendConnection: extras.extendConnection }, forward, 'totalCount')
  })

  test("a field's own extensions", () => {
    const config = {
      nodes,
      extendConnection: (t) =>
        t.string('about', { args: { n: intArg() }, resolve: (_root, args) => JSON.stringify(args) }),
      extendEdge: (t) => t.string('about', { resolve: (edge, args) => `${edge.cursor} ${edge.node.id} ${args.after}` }),
    }
    return both(config, {}, requests, 'about(n: 1) edges { about }')
  })

  test('extendType on the generated types, and a PageInfo of the user', async () => {
    const types = [
      queryType({
        definition: (t) =>
          t.connectionField('users', {
            type: User,
            nodes,
            pageInfoFromNodes: () => ({ hasNextPage: true, hasPreviousPage: true, note: 'hi' }),
          }),
      }),
      extendType({
        type: 'UserConnection',
        definition: (t) => t.int('size', { resolve: (connection) => ({ ...connection }).edges.length }),
      }),
      objectType({
        name: 'PageInfo',
        definition(t) {
          for (const name of ['hasNextPage', 'hasPreviousPage']) t.boolean(name)
          t.string('note')
        },
      }),
    ]
    for (const plugin of [builtIn, connectionPlugin]) {
      const { data } = await run(testSchema(types, [plugin()]), '{ users(first: 2) { size pageInfo { note } } }')
      expect(data.users).toEqual({ size: 2, pageInfo: { note: 'hi' } })
    }
  })

  test.each([{}, { first: 1, last: 1 }, { first: 1, before: at(1) }, { last: 1, after: at(1) }])(
    'the message for %o',
    async (args) => {
      const [[ours], [theirs]] = await Promise.all(
        [connectionPlugin, builtIn].map(async (plugin) => (await ask(usersSchema({ nodes }, {}, plugin), args)).errors),
      )
      expect(ours).toMatchObject({ message: theirs.message, extensions: { code: 'BAD_USER_INPUT' } })
    },
  )

  test('the helpers on the plugin function', () => {
    expect(Object.keys(connectionPlugin).sort()).toEqual(Object.keys(builtIn).sort())
    for (const args of [{ first: 2, after: '4' }, { first: 3 }, { last: 2, before: '7' }, { last: 4, before: '7' }]) {
      const results = (plugin) => [
        plugin.defaultCursorFromNode({}, args, {}, {}, { index: 1, nodes: users(3) }),
        plugin.defaultHasNextPage(users(3), args),
        plugin.defaultHasPreviousPage(users(3), args),
        plugin.base64Decode(plugin.base64Encode(`${plugin.CURSOR_PREFIX}é`)),
      ]
      expect(results(connectionPlugin)).toEqual(results(builtIn))
    }
  })
})

describe('deliberate differences', () => {
  const withExtraRow = (_root, { last, before }) => rows.slice(Math.max(0, before - last - 1), Number(before))

  test('going backward, the extra row is the first, as Nexus documents', async () => {
    const args = { last: 2, before: at(5) }
    expect((await page(usersSchema({ nodes: withExtraRow }, {}, builtIn), args)).ids).toEqual([2, 3])
    expect(await page(usersSchema({ nodes: withExtraRow }), args)).toMatchObject({
      ids: [3, 4],
      cursors: [at(3), at(4)],
    })
  })

  test('a full page that starts at the first row has no previous page', async () => {
    const args = { last: 2, before: at(2) }
    expect((await page(usersSchema({ nodes }, {}, builtIn), args)).hasPreviousPage).toBe(true)
    expect((await page(usersSchema({ nodes }), args)).hasPreviousPage).toBe(false)
  })

  test('`last` alone works where there is a totalCount', async () => {
    expect(await refusal(usersSchema({ nodes }), { last: 2 })).toMatchObject({ code: 'BAD_USER_INPUT' })
    const found = await page(usersSchema({ nodes, totalCount: () => 10 }), { last: 2 })
    expect(found).toMatchObject({ ids: [8, 9], cursors: [at(8), at(9)], hasNextPage: false, hasPreviousPage: true })
  })

  test('a junk cursor never reaches nodes', async () => {
    for (const config of [{ nodes }, { nodes, cursorFromNode: (node) => `${node.id}` }]) {
      expect(await refusal(usersSchema(config), { first: 1, after: 'junk!' })).toMatchObject({ code: 'BAD_USER_INPUT' })
    }
  })

  test('a null from resolve stays null beside includeNodesField', async () => {
    expect(await ask(usersSchema({ resolve: () => null }, { includeNodesField: true }), { first: 1 })).toEqual({
      data: { users: null },
    })
  })

  test('a cursorFromNode that rejects is no unhandled rejection when no cursor is selected', async () => {
    const schema = usersSchema({ nodes, cursorFromNode: () => Promise.reject(new Error('no cursor')) })
    expect((await ask(schema, { first: 1 }, 'edges { node { id } }')).errors).toBeUndefined()
    expect((await ask(schema, { first: 1 }, 'edges { cursor }')).errors[0].message).toBe('no cursor')
  })
})
