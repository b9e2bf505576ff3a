import { type ContextOf, contextPlugin } from '@nexuskit/core'
import { extensionsPlugin, getExtensions, getInputExtensions, mergeExtensions } from '@nexuskit/extensions'
import { inputObjectType, interfaceType, makeSchema, objectType, queryType, stringArg } from 'nexus'
import { expectTypeOf } from './_expect.js'

interface Logged {
  log?: 'info' | 'warn'
}

declare module 'graphql' {
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> extends Logged {
    tags?: string[]
  }
  interface GraphQLObjectTypeExtensions extends Logged {
    team?: string
  }
  interface GraphQLInterfaceTypeExtensions {
    team?: number
  }
  interface GraphQLArgumentExtensions {
    secret?: boolean
  }
  interface GraphQLInputFieldExtensions {
    secret?: boolean
  }
  interface GraphQLInputObjectTypeExtensions {
    form?: string
  }
}

// The middleware reads the context that is made from the list which holds it.
const extensions = extensionsPlugin({
  middleware: {
    log: (level, next) => (root, args, ctx, info) => {
      expectTypeOf(level).toBe<'info' | 'warn'>(true)
      expectTypeOf(ctx.user).toBe<string>(true)
      return next(root, args, ctx, info)
    },
    team: (team, next) => (team === 0 ? next : (_root, _args, ctx) => ctx.user),
    tags: (_tags, next) => async (root, args, ctx, info) => (await next(root, args, ctx, info)) ?? ctx.user,
  },
})
export const plugins = [contextPlugin(() => ({ user: 'ann' })), extensions]
export interface Context extends ContextOf<typeof plugins> {}

const logged: Logged = { log: 'info' }

const types = [
  // @ts-expect-error: no such level
  objectType({ name: 'A', extensions: { log: 'loud' }, definition: (t) => t.int('a') }),
  // @ts-expect-error: an interface's team is a number
  interfaceType({ name: 'B', extensions: { team: 'b' }, resolveType: () => null, definition: (t) => t.int('a') }),
  inputObjectType({
    name: 'C',
    // @ts-expect-error: not a string
    extensions: { form: 1 },
    // @ts-expect-error: not a boolean
    definition: (t) => t.int('a', { extensions: { secret: 'yes' } }),
  }),
  queryType({
    definition(t) {
      // @ts-expect-error: no such level
      t.int('wrong', { extensions: { log: 'loud' } })
      t.int('right', {
        extensions: mergeExtensions(logged, { log: 'warn', tags: ['a'] }, { complexity: 1 }),
        args: {
          good: stringArg({ extensions: { secret: true } }),
          // @ts-expect-error: not a boolean
          bad: stringArg({ extensions: { secret: 'yes' } }),
        },
        resolve(_root, args, _ctx, info) {
          const view = getExtensions(info)
          expectTypeOf(view.log).toBe<'info' | 'warn' | undefined>(true)
          expectTypeOf(view.team).toBe<string | number | undefined>(true)
          // @ts-expect-error: it is misspelt
          view.lgo
          // @ts-expect-error: it is read-only
          view.log = 'info'
          for (const { path, extensions } of getInputExtensions(info, args)) {
            expectTypeOf(path).toBe<readonly (string | number)[]>(true)
            expectTypeOf(extensions.secret).toBe<boolean | undefined>(true)
            expectTypeOf(extensions.form).toBe<string | undefined>(true)
          }
          return 1
        },
      })
    },
  }),
]

makeSchema({ types, plugins })

const merged = mergeExtensions({ a: 1, b: 1, c: 1 }, { a: 'x' }, Math.random() > 0.5 && { b: 'x', d: 1 }, null)
expectTypeOf(merged.a).toBe<string>(true)
expectTypeOf(merged.b).toBe<number | string>(true)
expectTypeOf(merged.c).toBe<number>(true)
expectTypeOf(merged.d).toBe<number | undefined>(true)
expectTypeOf(mergeExtensions(...[logged, logged].slice(1)).log).toBe<Logged['log']>(true)

// @ts-expect-error: no such level
mergeExtensions({ log: 'loud' })
// @ts-expect-error: no such key
extensionsPlugin({ middleware: { lgo: () => () => null } })
// @ts-expect-error: it must return a resolver
extensionsPlugin({ middleware: { log: () => {} } })
