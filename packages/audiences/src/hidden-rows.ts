// A field whose type is a union or an interface may return a row of a type that is left out. graphql would name that
// type in an error, so the row is taken out of the result first.
import { andThen, ForbiddenError, isPromiseLike, type MaybePromise, type Resolver } from '@nexuskit/core'
import {
  defaultTypeResolver,
  type GraphQLAbstractType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNullableType,
  isListType,
  isNonNullType,
} from 'graphql'

type TypeOf = (row: unknown, ctx: unknown, info: GraphQLResolveInfo) => MaybePromise<string | undefined>

/** It chooses among all of the whole schema's types, or else a hidden row could pass for one of a type that is shown. */
export function typeResolverOf(whole: GraphQLSchema, type: GraphQLAbstractType): TypeOf {
  return (row, ctx, info) => (type.resolveType ?? defaultTypeResolver)(row, ctx, { ...info, schema: whole }, type)
}

const HIDDEN = Symbol('hidden')

type IsHidden = (row: unknown) => MaybePromise<boolean>

const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error('A value that is not an Error was thrown', { cause: thrown })

/** Keeps a failure to its own item of a list. */
function orError(work: () => unknown): unknown {
  try {
    const result = work()
    return isPromiseLike(result) ? result.then(undefined, toError) : result
  } catch (error) {
    return toError(error)
  }
}

async function* siftStream(items: AsyncIterable<unknown>, siftItem: (item: unknown) => unknown): AsyncGenerator {
  for await (const item of items) {
    const sifted = await siftItem(item)
    if (sifted !== HIDDEN) yield sifted
  }
}

/** A hidden row becomes null where it may be, and is otherwise dropped from its list. */
function sift(result: unknown, wrapped: GraphQLOutputType, isHidden: IsHidden): unknown {
  return andThen(result, (value): unknown => {
    if (value === null || value === undefined || value instanceof Error) return value
    const type = getNullableType(wrapped)
    if (!isListType(type)) {
      return andThen(isHidden(value), (hidden) => (!hidden ? value : isNonNullType(wrapped) ? HIDDEN : null))
    }
    if (typeof value !== 'object') return value
    const siftItem = (item: unknown): unknown => orError(() => sift(item, type.ofType, isHidden))
    if (!(Symbol.iterator in value)) {
      return Symbol.asyncIterator in value ? siftStream(value as AsyncIterable<unknown>, siftItem) : value
    }
    const items = Array.from(value as Iterable<unknown>, siftItem)
    const settled: MaybePromise<unknown[]> = items.some(isPromiseLike) ? Promise.all(items) : items
    return andThen(settled, (all) => all.filter((item) => item !== HIDDEN))
  })
}

export function withoutHiddenRows(
  next: Resolver,
  returnType: GraphQLOutputType,
  typeOf: TypeOf,
  hiddenTypes: ReadonlySet<string | undefined>,
): Resolver {
  return (root, args, ctx, info) => {
    const isHidden: IsHidden = (row) => andThen(typeOf(row, ctx, info), (name) => hiddenTypes.has(name))
    return andThen(sift(next(root, args, ctx, info), returnType, isHidden), (result) => {
      if (result === HIDDEN) throw new ForbiddenError()
      return result
    })
  }
}
