import { testSchema } from '@nexuskit/core/testing'
import { dynamicOutputMethod, intArg, list, nonNull, objectType, queryField } from 'nexus'
import { expect, test } from 'vitest'
import { paginationPlugin } from '../src/index.js'
import { build, FORMS, Foo, paged } from './_setup.js'

const named = (name) => objectType({ name, definition: (t) => t.int('mine') })
const EITHER = 'a paginated field needs either `resolve`, or both `slice` and `totalCount`.'

test.each([
  [{ defaultPagesize: 5 }, '`defaultPagesize` is unknown. Did you mean defaultPageSize'],
  [{ defaultPageSize: 0 }, '`defaultPageSize` is 0. It must be a whole number from 1 to 2147483647.'],
  [{ defaultPageSize: '5' }, '`defaultPageSize` is "5".'],
  [{ maxPageSize: 1.5 }, '`maxPageSize` is 1.5.'],
  [{ maxPageSize: Number.NaN }, '`maxPageSize` is NaN.'],
  [{ maxPageSize: Number.POSITIVE_INFINITY }, '`maxPageSize` is Infinity.'],
  [{ defaultPageSize: 20, maxPageSize: 10 }, '`defaultPageSize` is 20, above the `maxPageSize` of 10.'],
  [{ getGeneratedTypename: 'Page' }, '`getGeneratedTypename` is "Page". It must be a function.'],
  [{ pageInfoTypename: 'Page info' }, '`pageInfoTypename` is "Page info". It must be a GraphQL type name.'],
])('the options %o fail at once', (options, message) => {
  expect(() => paginationPlugin(options)).toThrow(`paginationPlugin: ${message}`)
})

test.each([
  [{ type: undefined }, '`type` is undefined.'],
  [{ type: {} }, '`type` must be an output type, or the name of one.'],
  [{ type: () => Foo }, '`type` must be an output type, or the name of one.'],
  [{ type: '[Foo]' }, '`type` must be an output type, or the name of one.'],
  [{ type: list(Foo) }, '`type` is the type of one row. Remove the `list` around it.'],
  [{ type: nonNull(list(Foo)) }, '`type` is the type of one row.'],
  [{ maxPageSize: 0 }, '`maxPageSize` is 0.'],
  [{ defaultPageSize: 20, maxPageSize: 10 }, '`defaultPageSize` is 20, above the `maxPageSize` of 10.'],
  [{ generatedTypename: '__Page' }, '`generatedTypename` is "__Page".'],
  [{ slice: [] }, '`slice` is a list. It must be a function.'],
  [{ resolve: undefined }, EITHER],
  [{ totalCount: undefined }, EITHER],
  [{ slice: undefined }, EITHER],
  [{ ...FORMS.resolve([]), ...FORMS.slice([]) }, EITHER],
  [{ args: { page: intArg() } }, 'a paginated field has the arg `page` already.'],
  [{ args: { pageSize: intArg() } }, 'a paginated field has the arg `pageSize` already.'],
])('mistake %# on a field fails the build', (config, message) => {
  expect(() => build(paged(config))).toThrow(`Query.foos: ${message}`)
})

test('a field with no config fails the build', () => {
  expect(() => build(queryField((t) => t.paginatedQueryField('foos')))).toThrow('Query.foos: `type` is undefined.')
})

test("a field's default above the plugin's maximum fails the build", () => {
  expect(() => build(paged({ defaultPageSize: 20 }), { maxPageSize: 10 })).toThrow(
    'Query.foos: `defaultPageSize` is 20',
  )
})

test('a list of pages fails the build', () => {
  const types = queryField((t) => t.list.paginatedQueryField('foos', { type: Foo, ...FORMS.slice([]) }))
  expect(() => build(types)).toThrow('Query.foos: a paginated field returns one page. Remove `.list`.')
})

test('a row type that does not exist fails the build', () => {
  expect(() => build(paged({ type: 'Fo' }))).toThrow('Missing type Fo')
})

test.each([
  ['a type of the user', [paged(), named('PaginatedFoos')], {}],
  ['a page of other rows', [paged(), paged({ type: 'Int' }, 'ints')], { getGeneratedTypename: () => 'PaginatedFoos' }],
  ['a page of non-null rows', [paged(), paged({ type: nonNull(Foo) }, 'sure')], {}],
])('a page type whose name is taken by %s fails the build', (_, types, options) => {
  expect(() => build(types, options)).toThrow(
    'it generates the type PaginatedFoos, but that name is taken. Choose another with `generatedTypename`.',
  )
})

test("a type of that name that only a later field refers to fails the build, with Nexus's own error", () => {
  const types = [paged(), queryField('own', { type: named('PaginatedFoos') })]
  expect(() => build(types)).toThrow('PaginatedFoos was already defined')
})

test.each([
  [[named('PageInfo')], { pageInfoTypename: 'PageInfo' }],
  [[named('PageInfo'), named('OffsetPageInfo')], {}],
])('a name for page info that is taken fails the build (%#)', (types, options) => {
  expect(() => build([paged(), types], options)).toThrow(/Query\.foos: .*PageInfo, but .* `pageInfoTypename`/)
})

test.each([undefined, '', 'Foo page'])('getGeneratedTypename may not give %j', (name) => {
  expect(() => build(paged(), { getGeneratedTypename: () => name })).toThrow('Query.foos: `getGeneratedTypename` gave')
})

test('another method of the same name fails the build', () => {
  const other = dynamicOutputMethod({ name: 'paginatedQueryField', factory() {} })
  expect(() => build([other, Foo])).toThrow('paginatedQueryField')
})

test('the plugin twice fails the build', () => {
  expect(() => testSchema(Foo, [paginationPlugin(), paginationPlugin()])).toThrow('pagination')
})
