// The wrappers that turn a listed error into data. They stand outside every guard, and outside any transaction.
import {
  andThen,
  blind,
  type Context,
  isPromiseLike,
  type Resolver,
  type Runtime,
  type SchemaField,
} from '@nexuskit/core'
import { type GraphQLResolveInfo, getNamedType, isAbstractType } from 'graphql'
import { Failure } from './failure.js'
import { readRowsEarly } from './pages.js'
import { createPlainInfo } from './plain-info.js'
import type { ListedError, ResultUnion } from './plan.js'
import { catchInStream, FailedEvent, failedStream } from './stream.js'

type Handler = (outcome: unknown, ctx: Context, info: GraphQLResolveInfo) => unknown

function findListed({ errors }: ResultUnion, value: unknown): ListedError | undefined {
  return errors.find(({ errorClass }) => value instanceof errorClass)
}

export function listedIn(union: ResultUnion): (error: unknown) => boolean {
  return (error) => findListed(union, error) !== undefined
}

/** Runs `next` as the plain field, and stays sync if it does. */
function attempt(field: SchemaField, union: ResultUnion, next: Resolver, onValue: Handler, onError: Handler): Resolver {
  const plainInfo = createPlainInfo(field.definition.type, union)
  return (root, args, ctx, info) => {
    let result: unknown
    try {
      result = next(root, args, ctx, plainInfo(info))
    } catch (error) {
      return onError(error, ctx, info)
    }
    if (!isPromiseLike(result)) return onValue(result, ctx, info)
    return Promise.resolve(result).then(
      (value) => onValue(value, ctx, info),
      (error) => onError(error, ctx, info),
    )
  }
}

export function wrapResolve(field: SchemaField, union: ResultUnion, runtime: Runtime, next: Resolver): Resolver {
  const onError: Handler = (error, ctx, info) => {
    const type = findListed(union, error)?.typeName
    if (!type) throw error
    // An error type may have a rule of its own, which hides even its name.
    return andThen(runtime.canAccess({ type }, ctx, info), (access) =>
      access instanceof Error ? access : new Failure(error, type),
    )
  }
  const onValue: Handler = (value, ctx, info) => {
    if (findListed(union, value)) return onError(value, ctx, info)
    return union.wrapper && value != null && !(value instanceof Error) ? { data: value } : value
  }
  const isListed = listedIn(union)
  const resolve = attempt(field, union, readRowsEarly(field.definition.type, isListed, runtime, next), onValue, onError)
  // An abstract type's `resolveType` is the user's code, and sees the result.
  const isAbstract = isAbstractType(getNamedType(field.definition.type))
  if (field.root !== 'subscription') return isAbstract ? resolve : blind(resolve, next)

  const target = { type: field.parentType.name, field: field.definition.name }
  return (root, args, ctx, info) => {
    if (!(root instanceof FailedEvent)) return resolve(root, args, ctx, info)
    // No resolver runs for this event, but the caller may have lost the right to any since the stream opened.
    return andThen(runtime.canAccess(target, ctx, info), (access) =>
      onError(access instanceof Error ? access : root.error, ctx, info),
    )
  }
}

export function wrapSubscribe(field: SchemaField, union: ResultUnion, next: Resolver): Resolver {
  const isListed = listedIn(union)
  const onValue: Handler = (value) => (isListed(value) ? failedStream(value) : catchInStream(value, isListed))
  return attempt(field, union, next, onValue, (error) => {
    if (!isListed(error)) throw error
    return failedStream(error)
  })
}
