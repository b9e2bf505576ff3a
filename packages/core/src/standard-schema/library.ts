// What each schema library's adapter gives, and what the adapters share.
import type { MaybePromise } from '../util/promise.js'
import { isObject, isPlainObject } from '../util/values.js'

export interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export type Result = { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

export type Validate = (value: unknown) => MaybePromise<Result>

/** A schema of any library that follows https://standardschema.dev. */
export interface StandardSchema {
  readonly '~standard': { readonly vendor: string; readonly validate: Validate }
}

/** What the outermost layer of a schema does with a value. The schemas in it are of the same library. */
export type SchemaPart =
  /** It reads these members. The others it drops, or else hands on to whatever follows. */
  | { readonly kind: 'object'; readonly members: Readonly<Record<string, unknown>>; readonly dropsOthers: boolean }
  | { readonly kind: 'list'; readonly item: unknown; readonly maxLength: number }
  /** `inner` gets the value as it is, and if that fails, so does the whole. */
  | { readonly kind: 'wrapper'; readonly inner: unknown }
  /** Any of these may get the value. A scalar has none. */
  | { readonly kind: 'choice'; readonly options: readonly unknown[] }
  /** `inner` gets what a transform made of the value. After a run, `outputs` has that for each object. */
  | { readonly kind: 'preprocess'; readonly inner: unknown; readonly outputs: WeakMap<object, unknown> }

export interface Library<Schema> {
  recognises(schema: unknown): schema is Schema
  /** With no `maxIssues`, lists are left to the library. */
  prepare(schema: Schema, maxIssues: number | undefined): Validate
  partOf(schema: Schema, value: unknown): SchemaPart
}

/** A schema that takes any value and hands all of it on. */
export const OPAQUE: SchemaPart = { kind: 'object', members: {}, dropsOthers: false }
export const SCALAR: SchemaPart = { kind: 'choice', options: [] }

/** What each preprocessing transform made of the object that it got. */
export const preprocessed = new WeakMap<object, unknown>()

export function notePreprocessed(input: unknown, output: unknown): void {
  if (isObject(input)) preprocessed.set(input, output)
}

/** An object that acts as `original` does, but for these members. The user's schemas are never changed. */
export function standIn<T extends object>(original: T, members: Partial<T>): T {
  return Object.create(original, Object.getOwnPropertyDescriptors(members))
}

/** Maps each member on its first use, since a getter in a shape may lead back to the shape's own schema. */
export function mapShape<T>(shape: Readonly<Record<string, T>>, map: (member: T) => T): Record<string, T> {
  const mapped: Record<string, T> = {}
  for (const name of Object.keys(shape)) {
    let member: T | undefined
    Object.defineProperty(mapped, name, { enumerable: true, get: () => (member ??= map(shape[name] as T)) })
  }
  return mapped
}

/** Libraries read `value.constructor` for a member of that name, and so find Object's where it was omitted. */
export function namesInherited(shape: object | undefined): boolean {
  return shape !== undefined && Object.keys(shape).some((name) => name in Object.prototype)
}

export function withoutPrototype(value: unknown): unknown {
  return isPlainObject(value) ? Object.assign(Object.create(null), value) : value
}

/** For a promise that a library drops, or awaits only after another. Whoever awaits it still gets its rejection. */
export function markHandled<T>(result: T): T {
  if (result instanceof Promise) result.catch(() => {})
  return result
}

/** Whether `test` holds for any schema in a tree. One that seems to have no end counts as a yes. */
export function someIn<T>(root: T, childrenOf: (schema: T) => readonly T[], test: (schema: T) => boolean): boolean {
  const seen = new Set([root])
  for (const schema of seen) {
    if (seen.size > 10_000 || test(schema)) return true
    for (const child of childrenOf(schema)) seen.add(child)
  }
  return false
}

/** Makes each schema's result once. */
export function once<Schema extends object, T>(make: (schema: Schema) => T): (schema: Schema) => T {
  const made = new WeakMap<Schema, T>()
  return (schema) => {
    if (!made.has(schema)) made.set(schema, make(schema))
    return made.get(schema) as T
  }
}

/** Makes one result for each value of `maxIssues`, of which a process has few. */
export function perLimit<T>(make: (maxIssues: number | undefined) => T): (maxIssues: number | undefined) => T {
  const made = new Map<number | undefined, T>()
  return (maxIssues) => {
    if (!made.has(maxIssues)) made.set(maxIssues, make(maxIssues))
    return made.get(maxIssues) as T
  }
}
