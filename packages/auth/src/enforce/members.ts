// Hides the rows of a union or an interface whose type is closed to the caller, so that not even `__typename` shows.
// An Error takes such a row's place in the resolver's result. Throwing from `resolveType` would be shorter, but
// graphql-jit does not catch there: the request would hang, and the rejection would end the process.
import { andThen, isPromiseLike, leavesOut, type MaybePromise, type Resolver } from '@nexuskit/core'
import {
  assertAbstractType,
  defaultTypeResolver,
  type GraphQLOutputType,
  getNamedType,
  getNullableType,
  isListType,
} from 'graphql'
import type { Policy } from '../policy/policy.js'
import type { RuleCall } from '../rules/condition.js'
import type { Evaluator } from './evaluate.js'
import type { MemoryOf } from './memory.js'
import type { Refusals } from './refusals.js'

type Replace = (value: unknown) => unknown

export function guardMembers(
  conditions: Policy['members'],
  evaluator: Evaluator,
  refusals: Refusals,
  memoryOf: MemoryOf,
  next: Resolver,
): Resolver {
  function admit(row: unknown, typeName: unknown, call: RuleCall): MaybePromise<unknown> {
    const condition = conditions.get(String(typeName))
    // A part of the schema cannot send a row of a type that it lacks, and an error would tell that there is one.
    if (!condition || leavesOut(call.info.schema, { type: String(typeName) })) return row
    return andThen(evaluator.evaluate(condition, call), (verdict): unknown =>
      verdict === true ? row : refusals.errorFor(verdict, call),
    )
  }

  return (root, args, ctx, info) => {
    const call: RuleCall = { root, args, ctx, info, memory: memoryOf(info), hasRow: false }
    const type = assertAbstractType(getNamedType(info.returnType))
    const resolveType = type.resolveType ?? defaultTypeResolver
    const check: Replace = (row) => andThen(resolveType(row, ctx, info, type), (name) => admit(row, name, call))
    return replaceRows(next(root, args, ctx, info), info.returnType, check)
  }
}

/** A result with each row replaced, through every kind of list and promise that an executor takes. */
function replaceRows(result: unknown, wrapped: GraphQLOutputType, replace: Replace): unknown {
  return andThen(result, (value) => {
    if (value === null || value === undefined || value instanceof Error) return value
    const type = getNullableType(wrapped)
    if (!isListType(type)) return replace(value)
    const replaceItem: Replace = (item) => orError(() => replaceRows(item, type.ofType, replace))
    if (typeof value !== 'object') return value
    if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, replaceItem)
    return Symbol.asyncIterator in value ? mapStream(value as AsyncIterable<unknown>, replaceItem) : value
  })
}

async function* mapStream(items: AsyncIterable<unknown>, replace: Replace): AsyncGenerator<unknown> {
  for await (const item of items) yield replace(item)
}

/** Keeps a failure to its own item. It is never a rejection, which nobody handles once a sibling has failed the list. */
function orError(work: () => unknown): unknown {
  try {
    const result = work()
    return isPromiseLike(result) ? result.then(undefined, toError) : result
  } catch (error) {
    return toError(error)
  }
}

function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error('A value that is not an Error was thrown', { cause: thrown })
}
