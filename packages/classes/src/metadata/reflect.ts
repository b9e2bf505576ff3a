// The types that a compiler records under `emitDecoratorMetadata`.
import { mistake, NoExplicitTypeError, ReflectMetadataMissingError } from '../errors.js'
import type { ReturnTypeFunc } from '../types/public.js'
import type { MemberSite } from './site.js'

const reflection = Reflect as { getMetadata?(name: string, target: object, key: string): unknown }

/** What a compiler records for an interface, a union, a list or a promise. They say nothing of the GraphQL type. */
const VAGUE = ['Object', 'Array', 'Promise', 'Function']

function recorded({ target, key, index, form }: MemberSite): unknown {
  const read = (name: string): unknown => target && reflection.getMetadata?.(name, target.prototype, key)
  if (index !== undefined) return (read('design:paramtypes') as unknown[] | undefined)?.[index]
  return read(form === 'method' ? 'design:returntype' : 'design:type')
}

export function reflectedType(site: MemberSite): object | undefined {
  const type = recorded(site)
  return typeof type === 'function' && !VAGUE.includes(type.name) ? type : undefined
}

export function isReflectedAsPromise(site: MemberSite): boolean {
  return (recorded(site) as { name?: string } | undefined)?.name === 'Promise'
}

function noType(site: MemberSite, example: string, argName: string | undefined): Error {
  const { target, key, index, where } = site
  if (!target) return mistake(where, `standard decorators reflect no types. Give it one, as in ${example}.`)
  if (!reflection.getMetadata) {
    return new ReflectMetadataMissingError(argName ? `${where}(${argName}:)` : where, example)
  }
  const wasEmitted = ['design:type', 'design:paramtypes'].some((name) =>
    reflection.getMetadata?.(name, target.prototype, key),
  )
  const advice =
    `Write it as in ${example}. No type was recorded for it: either its class is in a circular import, or the ` +
    'compiler emits no metadata. tsx and esbuild never do, and tsc and swc need `emitDecoratorMetadata`.'
  return new NoExplicitTypeError(target.name, key, index, argName, wasEmitted ? '' : advice)
}

/** The reflected type, as a function that throws if there is none. `example` shows the user how to give one. */
export function reflect(site: MemberSite, example: string, argName?: string): ReturnTypeFunc {
  const type = reflectedType(site)
  return () => {
    if (type) return type
    throw noType(site, example, argName)
  }
}
