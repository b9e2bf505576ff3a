import { testSchema } from '@nexuskit/core/testing'
import nexus, { interfaceType, objectType, queryField, queryType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { connectionPlugin, nodePlugin } from '../src/index.js'
import { User, usersSchema } from './_support.js'

const items = () => []
const build =
  (definition, types = [], plugins = [connectionPlugin()]) =>
  () =>
    testSchema([queryType({ definition }), types], plugins)

describe('connectionPlugin', () => {
  test.each([
    [{ maxPagesize: 1 }, /`maxPagesize` is unknown\. Did you mean maxPageSize\?/],
    [{ maxPageSize: 0 }, /`maxPageSize` is 0/],
    [{ defaultPageSize: 1.5 }, /`defaultPageSize` is 1\.5/],
    [{ cursorSecret: undefined }, /`cursorSecret` is undefined/],
    [{ cursorSecret: '' }, /`cursorSecret` is ""/],
    [{ cursorSecret: [] }, /`cursorSecret` is a list/],
    [{ cursorSecret: ['a', undefined] }, /`cursorSecret` is a list/],
    [{ extendConnection: { totalCount: {} } }, /`extendConnection\.totalCount` needs a type/],
    [{ extendConnection: { items: { type: 'Int' } } }, /`extendConnection\.items` has a name that the plugin uses/],
    [{ extendEdge: { rank: { type: 'Int', fromResolve: 1 } } }, /`fromResolve` is 1/],
  ])('the options %o fail at once', (options, message) => expect(() => connectionPlugin(options)).toThrow(message))

  test.each([
    [{}, {}, /it has no source of rows/],
    [{ items, resolve: items }, {}, /it has items and resolve/],
    [{ items: [] }, {}, /`items` is a list/],
    [{ items, type: undefined }, {}, /`type` is undefined/],
    [{ seek: items }, {}, /`seek` needs `cursorKey`/],
    [{ seek: items, cursorKey: items, cursorSecret: undefined }, {}, /`cursorSecret` is undefined/],
    [{ items, cursorSecret: 'secret' }, {}, /`cursorSecret` is for `seek`, not `items`/],
    [{ slice: items, cursorFromNode: items }, {}, /`cursorFromNode` is for `nodes`, not `slice`/],
    [{ items, args: {} }, {}, /Put yours in `additionalArgs`/],
    [{ items, totalCount: items }, {}, /nothing reads `totalCount`/],
    [{ items, defaultPageSize: 101 }, {}, /`defaultPageSize` \(101\) is above `maxPageSize` \(100\)/],
    [{ items, disableForwardPagination: true }, { disableBackwardPagination: true }, /both directions are disabled/],
    [{ slice: items }, { extendConnection: { totalCount: { type: 'Int' } } }, /no `totalCount` resolver/],
    [{ nodes: items }, { extendConnection: { sum: { type: 'Int', fromResolve: true } } }, /no `sum` resolver/],
    [{ items }, { extendEdge: { rank: { type: 'Int' } } }, /no `edgeFields\.rank` resolver/],
    [{ items, auth: 'authenticated' }, {}, /no plugin enforces it/],
  ])('a field with %o and %o fails the build', (config, options, message) => {
    expect(() => usersSchema(config, options)).toThrow(new RegExp(`Query\\.users: .*${message.source}`))
  })

  test('a chain that makes no sense', () => {
    expect(build((t) => t.list.connectionField('a', { type: User, items }))).toThrow(
      /Query\.a: a connection is no list/,
    )
    expect(build((t) => t.nonNull.connectionField('a', { type: User, items, nullable: true }))).toThrow(
      /Query\.a: it has both `nullable`/,
    )
  })

  test('two plugins with one method name', () => {
    for (const other of [connectionPlugin(), nexus.connectionPlugin()]) {
      expect(build((t) => t.int('a'), [], [connectionPlugin(), other])).toThrow(/it adds t\.connectionField/)
    }
  })

  test('a type of another shape under a generated name', () => {
    const definition = (t) => t.connectionField('a', { type: User, items })
    for (const name of ['PageInfo', 'UserConnection', 'UserEdge']) {
      expect(build(definition, objectType({ name, definition: (t) => t.int('page') }))).toThrow(
        `Query.a: the schema has its own ${name}, with no field`,
      )
    }
  })

  test('two fields share a named type only if they define it alike', () => {
    const two = (a, b) =>
      build((t) => {
        t.connectionField('a', { type: User, items, getConnectionName: () => 'Page', ...a })
        t.connectionField('b', { type: User, items, getConnectionName: () => 'Page', ...b })
      })
    const extension = () => ({ extendConnection: (t) => t.int('sum') })
    const clash = /Query\.b: it would share the type Page with Query\.a/
    expect(two({}, { type: 'String' })).toThrow(clash)
    expect(two({}, extension())).toThrow(clash)
    expect(two(extension(), extension())).toThrow(clash)
    const shared = extension()
    expect(Object.keys(two(shared, shared)().getType('Page').getFields())).toContain('sum')
  })
})

describe('nodePlugin', () => {
  const withUser =
    (definition, loaders = { User: items }) =>
    () =>
      testSchema(objectType({ name: 'User', definition }), [nodePlugin({ loaders })])

  test.each([
    [withUser((t) => t.globalId('id'), { Usr: items }), /`loaders\.Usr`: the schema has no object type Usr/],
    [withUser((t) => t.globalId('id'), { User: undefined }), /`User` is undefined\. It must be a function/],
    [withUser((t) => t.implements('Node'), {}), /User: it implements Node, but cannot be fetched/],
    [withUser((t) => t.nonNull.id('id')), /User\.id: a Node's id must be its own global id/],
    [withUser((t) => t.globalId('id', { resolve: items })), /User\.id: t\.globalId takes no `resolve`/],
    [withUser((t) => t.globalId('bossId', { of: 'Boss' })), /User\.bossId: `of` is Boss/],
    [withUser((t) => t.list.globalId('ids')), /User\.ids: a global id is no list/],
    [
      () => testSchema(queryField('node', { type: 'Int' }), [nodePlugin()]),
      /Query\.node: nodePlugin adds this field too/,
    ],
    [
      () => testSchema(interfaceType({ name: 'Node', definition: (t) => t.id('id') }), [nodePlugin()]),
      /the type Node, but that name is taken/,
    ],
    [() => nodePlugin({ nodeField: true }), /`nodeField` is true/],
  ])('mistake %# fails the build', (attempt, message) => expect(attempt).toThrow(message))
})
