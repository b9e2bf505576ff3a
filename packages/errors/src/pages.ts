// A page fetches its rows when they are first read, and by then the union's member is chosen. So they are read early.
import { andThen, factsOf, isPromiseLike, type Resolver, type Runtime } from '@nexuskit/core'
import { type GraphQLOutputType, getNullableType, isObjectType } from 'graphql'

/** Has the field of a page fail with a listed error of its rows. The page keeps any other for the field of the rows. */
export function readRowsEarly(
  plainType: GraphQLOutputType,
  isListed: (error: unknown) => boolean,
  runtime: Runtime,
  next: Resolver,
): Resolver {
  const type = getNullableType(plainType)
  const rows = isObjectType(type) && Object.values(type.getFields()).find((each) => factsOf(each).pagePart === 'items')
  if (!rows) return next

  function read(page: Record<string, unknown>): unknown {
    const onOutcome = (outcome: unknown): unknown => (isListed(outcome) ? outcome : page)
    try {
      const value = page[name]
      return isPromiseLike(value) ? Promise.resolve(value).then(onOutcome, onOutcome) : onOutcome(value)
    } catch (error) {
      return onOutcome(error)
    }
  }

  const { name } = rows
  const target = { type: type.name, field: name }
  return (root, args, ctx, info) =>
    andThen(next(root, args, ctx, info), (page) => {
      if (typeof page !== 'object' || page === null) return page
      // The field of the rows may have a rule of its own.
      return andThen(runtime.canAccess(target, ctx, info), (access) =>
        access === true ? read(page as Record<string, unknown>) : page,
      )
    })
}
