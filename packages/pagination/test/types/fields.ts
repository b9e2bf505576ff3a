import { type ContextOf, contextPlugin } from '@nexuskit/core'
import { type PageInfo, paginationPlugin } from '@nexuskit/pagination'
import { validatePlugin } from '@nexuskit/validate'
import { type core, makeSchema, nonNull, objectType, queryField, queryType, stringArg } from 'nexus'
import { z } from 'zod'
import { expectTypeOf } from './_expect.js'

const plugins = [contextPlugin(() => ({ locale: 'en' })), paginationPlugin(), validatePlugin()]
export interface Context extends ContextOf<typeof plugins> {}

const rows = [{ id: 1 }]

const Foo = objectType({
  name: 'Foo',
  definition(t) {
    t.nonNull.int('id')
    t.paginatedQueryField('tags', {
      type: nonNull('String'),
      slice(root, args, ctx, range) {
        expectTypeOf(root.id).toBe<number>(true)
        expectTypeOf(args.page).toBe<number>(true)
        expectTypeOf(ctx).toBe<Context>(true)
        expectTypeOf(range.offset + range.limit).toBe<number>(true)
        return ['a', Promise.resolve('b')]
      },
      totalCount: async (root) => BigInt(root.id),
    })
  },
})

const Query = queryType({
  definition(t) {
    t.nonNull.paginatedQueryResult('foos', {
      type: 'Foo',
      description: 'All foos.',
      args: { q: nonNull(stringArg()) },
      validate: { q: z.string(), pageSize: z.number() },
      async resolve(_root, args, ctx) {
        expectTypeOf(args.q).toBe<string>(true)
        expectTypeOf(args.pageSize).toBe<number>(true)
        expectTypeOf(ctx.locale).toBe<string>(true)
        expectTypeOf(ctx.paginationParams).toBe<{ take: number; skip: number }>(true)
        expectTypeOf(ctx.calculatePageInfo(1)).toBe<PageInfo>(true)
        return { results: rows, pageInfo: ctx.calculatePageInfo(1) }
      },
    })
    t.paginatedQueryField('short', { type: Foo, slice: async () => rows, totalCount: () => 1 })
  },
})

makeSchema({ types: [Foo, Query], plugins })

export function mistakes(t: core.ObjectDefinitionBlock<'Query'>, pageInfo: PageInfo) {
  const short = { type: 'Foo', slice: () => rows, totalCount: () => 1 } as const
  t.paginatedQueryField('short', short)
  // @ts-expect-error: no such type
  t.paginatedQueryField('short', { ...short, type: 'Fo' })
  // @ts-expect-error: a misspelt option
  t.paginatedQueryField('short', { ...short, maxPagesize: 1 })
  // @ts-expect-error: rows of another type
  t.paginatedQueryField('short', { ...short, slice: () => [{ id: 'one' }] })
  // @ts-expect-error: a count that is none
  t.paginatedQueryField('short', { ...short, totalCount: () => rows })
  // @ts-expect-error: no count
  t.paginatedQueryField('short', { type: 'Foo', slice: () => rows })
  // @ts-expect-error: both forms
  t.paginatedQueryField('short', { ...short, resolve: () => null })
  // @ts-expect-error: a misspelt arg, in another plugin's option
  t.paginatedQueryField('short', { ...short, validate: { pagesize: z.number() } })
  // @ts-expect-error: no pageInfo
  t.paginatedQueryField('foos', { type: 'Foo', resolve: () => ({ results: rows }) })
  // @ts-expect-error: no results
  t.paginatedQueryField('foos', { type: 'Foo', resolve: () => ({ pageInfo }) })
  // @ts-expect-error: results of another type
  t.paginatedQueryField('foos', { type: 'Foo', resolve: () => ({ results: [{ id: 'one' }], pageInfo }) })
  // @ts-expect-error: only a paginated field has the helpers
  queryField('other', { type: 'Int', resolve: (_root, _args, ctx) => ctx.paginationParams.take })
}
