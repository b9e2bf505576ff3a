import { resolve } from 'node:path'
import { type JsonValue, scalarsPlugin } from '@nexuskit/scalars'
import { GraphQLScalarType } from 'graphql'
import { GraphQLEmailAddress } from 'graphql-scalars'
import { arg, inputObjectType, makeSchema, nonNull, objectType, queryType } from 'nexus'
import { expectTypeOf } from './_expect.js'
import type { Money } from './_money.js'

const Input = inputObjectType({
  name: 'Input',
  definition(t) {
    t.nonNull.dateTime('at')
    t.nonNull.date('day')
    t.nonNull.json('data')
    t.nonNull.bigInt('size', { default: 1n })
    t.nonNull.list.nonNull.uuid('ids')
    t.nonNull.email('email')
    t.nonNull.money('price')
  },
})

const Row = objectType({
  name: 'Row',
  definition(t) {
    t.nonNull.dateTime('at')
    t.json('data')
    t.nonNull.list.nonNull.json('history')
    t.bigInt('size')
  },
})

const Query = queryType({
  definition(t) {
    t.field('row', {
      type: Row,
      args: { input: nonNull(Input), since: arg({ type: 'DateTime' }) },
      async resolve(_root, { input, since }) {
        expectTypeOf(since).toBe<Date | null | undefined>(true)
        expectTypeOf(input.at).toBe<Date>(true)
        expectTypeOf(input.day).toBe<Date>(true)
        expectTypeOf(input.data).toBe<JsonValue>(true)
        expectTypeOf(input.size).toBe<bigint>(true)
        expectTypeOf(input.ids).toBe<string[]>(true)
        expectTypeOf(input.email).toBe<string>(true)
        expectTypeOf(input.price).toBe<Money>(true)
        return { ...input, history: [input.data, { a: [1] }] }
      },
    })
    t.nonNull.json('nested', { resolve: () => ({ a: [1, { b: null }], c: undefined }) })
    // @ts-expect-error: a number is no Date
    t.dateTime('wrongDate', { resolve: () => 5 })
    // @ts-expect-error: a bigint is no JSON
    t.json('wrongJson', { resolve: () => ({ size: 1n }) })
    // @ts-expect-error: a number is no bigint
    t.bigInt('wrongSize', { resolve: () => 5 })
    // @ts-expect-error: a root field that is not null needs a resolver
    t.nonNull.uuid('unresolved')
  },
})

const scalars = {
  email: { scalar: GraphQLEmailAddress, sourceType: 'string' },
  money: {
    scalar: new GraphQLScalarType({ name: 'Money' }),
    sourceType: { module: resolve('_money.ts'), export: 'Money' },
  },
}

makeSchema({ types: [Query], plugins: [scalarsPlugin({ scalars })] })
