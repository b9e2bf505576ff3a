import { connectionPlugin } from '@nexuskit/connection'
import { UserInputError } from '@nexuskit/core'
import { errorsPlugin, errorType, inputErrorType } from '@nexuskit/errors'
import { type core, makeSchema, objectType, queryType } from 'nexus'
import { expectTypeOf } from './_expect.js'

class NotFound extends Error {
  constructor(readonly id: number) {
    super('Not found')
  }
}

const NotFoundType = errorType(NotFound, {
  definition(t) {
    t.nonNull.int('id')
    t.nonNull.string('hint', {
      resolve(error) {
        expectTypeOf(error).toBe<NotFound>(true)
        return `Try ${error.id + 1}`
      },
    })
    t.field('nearest', { type: 'User', resolve: (error) => ({ name: String(error.id) }) })
  },
})

const User = objectType({
  name: 'User',
  definition(t) {
    t.nonNull.string('name')
    t.int('age', { errors: [NotFound] })
  },
})

const Query = queryType({
  definition(t) {
    t.nonNull.field('user', {
      type: User,
      errors: [NotFound, UserInputError],
      resolve: () => ({ name: 'Ann', age: 3 }),
    })
    t.list.nonNull.int('counts', { errors: { types: [NotFound], union: 'Counts' }, resolve: async () => [1] })
    t.connectionField('feed', { type: User, errors: [NotFound], items: () => [{ name: 'Ann' }] })
    // @ts-expect-error: the rows of a connection are still checked
    t.connectionField('wrongFeed', { type: User, errors: [NotFound], items: () => [{ name: 1 }] })
    // @ts-expect-error: the resolver gives the plain result, and no wrapper
    t.int('wrapped', { errors: [NotFound], resolve: () => ({ data: 1 }) })
    // @ts-expect-error: nor what an error type has
    t.field('shaped', { type: User, errors: [NotFound], resolve: () => ({ message: 'No', id: 1 }) })
  },
})

expectTypeOf({} as core.ResultValue<'Query', 'user'>).toBe<core.SourceValue<'User'>>(true)
expectTypeOf([] as core.ResultValue<'Query', 'counts'>).toBe<number[] | null>(true)
expectTypeOf({} as core.SourceValue<'User'>).toBe<{ age?: number | null; name: string }>(true)

export function wrong() {
  // @ts-expect-error: a class, and no name
  return queryType({ definition: (t) => t.int('counts', { errors: ['NotFound'] }) })
}

export const schema = makeSchema({
  types: [Query, NotFoundType, inputErrorType()],
  plugins: [errorsPlugin(), connectionPlugin()],
  features: { abstractTypeStrategies: { isTypeOf: true } },
})
