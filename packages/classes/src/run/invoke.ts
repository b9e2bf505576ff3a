// Calls the member that a field stands for.
import { types } from 'node:util'
import { andThen } from '@nexuskit/core'
import { declarerOf, type FieldSource } from '../model/field.js'
import type { AnyClass, ResolverData, Untyped } from '../types/public.js'
import type { GetInstance } from './container.js'
import { asInstance } from './instances.js'
import { type Reader, readAll } from './readers.js'

/** `page` is the range that a paged field asks for. */
export type Invoke = (data: ResolverData, page?: unknown) => unknown

function callOn(holder: Untyped, key: string, readers: readonly Reader[], data: ResolverData, page: unknown): unknown {
  const member = holder[key]
  if (typeof member !== 'function') return member
  return readers.length === 0
    ? member.call(holder)
    : readAll(readers, data, page, (values) => member.apply(holder, values))
}

/** `key` names the member, which is the declared one or another of its class. */
export function invokerOf(
  source: FieldSource,
  key: string,
  readers: readonly Reader[],
  getInstance: GetInstance,
): Invoke {
  const { declaration, lineage } = source
  const nearest = lineage[0] as AnyClass
  if (declaration.on !== 'field') {
    return (data, page) => andThen(getInstance(nearest, data), (instance) => callOn(instance, key, readers, data, page))
  }
  if (declaration.form === 'property' && key === declaration.key) {
    return (data, page) => callOn(data.root, key, readers, data, page)
  }
  // A getter or a method needs an instance, and a resolver may have returned a plain row.
  const declarer = declarerOf(source)
  const holder = lineage.find((target) => key in target.prototype) ?? declarer
  return (data, page) => {
    const { root } = data
    return callOn(root instanceof declarer ? root : asInstance(holder, root), key, readers, data, page)
  }
}

/**
 * Federation shows required values through a proxy of the row, but the getters and methods of a class run on the row
 * behind it. A copy has both.
 */
export function onCopyOfRoot(invoke: Invoke): Invoke {
  return (data, page) => {
    const { root } = data
    if (!types.isProxy(root)) return invoke(data, page)
    const copy = Object.create(Object.getPrototypeOf(root), Object.getOwnPropertyDescriptors(root))
    return invoke({ ...data, root: copy }, page)
  }
}
