import { andThen } from '@nexuskit/core'
import { directive, type Middleware } from '@nexuskit/extensions'
import { intArg, nonNull } from 'nexus'

declare module 'graphql' {
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> {
    /** Rounds the field's number. */
    decimals?: number
    /** What to write in the journal once the field has succeeded. */
    journal?: string
  }
}

// #region extensions
export const decimals: Middleware<number> =
  (places, next) =>
  (...call) =>
    andThen(next(...call), (value) => Number(Number(value).toFixed(places)))
// #endregion

// #region directives
export const roundTo = directive({
  name: 'roundTo',
  locations: ['FIELD_DEFINITION'],
  args: { step: nonNull(intArg()) },
  middleware:
    ({ step }, next) =>
    (...call) =>
      andThen(next(...call), (value) => Math.round(Number(value) / step) * step),
})
// #endregion

export const journal: Middleware<string> = (action, next) => async (root, args, ctx, info) => {
  const result = await next(root, args, ctx, info)
  ctx.services.journal.add(action)
  return result
}
