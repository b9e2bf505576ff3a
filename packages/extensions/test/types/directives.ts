import { type ContextOf, contextPlugin } from '@nexuskit/core'
import { directive, extensionsPlugin } from '@nexuskit/extensions'
import { enumType, inputObjectType, intArg, makeSchema, nonNull, objectType, queryType, stringArg } from 'nexus'
import { expectTypeOf } from './_expect.js'

const limit = directive({
  name: 'limit',
  locations: ['FIELD_DEFINITION', 'ARGUMENT_DEFINITION'],
  args: { max: nonNull(intArg()), unit: nonNull(stringArg({ default: 'rows' })), role: 'Role' },
  middleware: (given, next) => (root, args, ctx, info) => {
    expectTypeOf(given).toBe<{ max: number; unit: string; role?: 'ADMIN' | 'USER' | null }>(true)
    expectTypeOf(ctx.user).toBe<string>(true)
    return next(root, args, ctx, info)
  },
})
const internal = directive({ name: 'internal', locations: ['OBJECT', 'ENUM_VALUE', 'INPUT_FIELD_DEFINITION'] })

const extensions: ReturnType<typeof extensionsPlugin> = extensionsPlugin({ directives: [limit, internal] })
export const plugins = [contextPlugin(() => ({ user: 'ann' })), extensions]
export interface Context extends ContextOf<typeof plugins> {}

const Role = enumType({ name: 'Role', members: [{ name: 'ADMIN', directives: [internal()] }, 'USER'] })

const By = inputObjectType({
  name: 'By',
  oneOf: true,
  definition(t) {
    t.int('id', { directives: [internal()], deprecation: 'Use emails.' })
    t.list.nonNull.string('emails')
    t.field('not', { type: 'By' })
  },
})

const Query = queryType({
  directives: [internal()],
  definition(t) {
    t.int('count', {
      directives: [limit({ max: 1, role: 'ADMIN' })],
      args: { by: nonNull(By), q: stringArg({ directives: [limit({ max: 2 })], deprecation: 'Use by.' }) },
      resolve(_root, { by }) {
        if (by.id !== undefined) return expectTypeOf(by.emails).toBe<undefined>(true) ? by.id : 0
        if (by.not) return by.not.id ?? 0
        expectTypeOf(by.emails).toBe<string[]>(true)
        return by.emails.length
      },
    })
  },
})

export function wrong() {
  // @ts-expect-error: `max` is required
  limit()
  // @ts-expect-error: it is a number
  limit({ max: '1' })
  // @ts-expect-error: no such role
  limit({ max: 1, role: 'ROOT' })
  // @ts-expect-error: it takes no args
  internal({ max: 1 })
  // @ts-expect-error: not for a type
  objectType({ name: 'Query', directives: [limit({ max: 1 })], definition() {} })
  // @ts-expect-error: not for a field
  queryType({ definition: (t) => t.int('count', { directives: [internal()] }) })
  // @ts-expect-error: not for an enum's value
  enumType({ name: 'Role', members: [{ name: 'ADMIN', directives: [limit({ max: 1 })] }] })
}

export const schema = makeSchema({ types: [Query, Role], plugins })
