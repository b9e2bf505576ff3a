// `ctx.models` or `ctx.entities` for code that runs in no GraphQL operation, such as a job.
import { type Context, overlay, type Runtime, runtimeOf } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'

type ContextKey = 'models' | 'entities'
type Create = (context: Context) => object

/** It is registered, since the ESM and CJS builds may both be loaded. */
const slotOf = (key: ContextKey): symbol => Symbol.for(`nexuskit.crud.${key}`)

/** A schema that is derived from this one has the same runtime. */
export function offerOutside(runtime: Runtime, key: ContextKey, create: Create): void {
  Object.defineProperty(runtime, slotOf(key), { value: create, configurable: true })
}

/** The context is not changed. Scopes get a view of it that has the new object under `key`. */
export function createOutside(schema: GraphQLSchema, key: ContextKey, context: object, plugin: string): object {
  const runtime = typeof schema?.getQueryType === 'function' ? runtimeOf(schema) : undefined
  const create = (runtime as Record<symbol, Create | undefined> | undefined)?.[slotOf(key)]
  if (!create) throw new TypeError(`${key}For takes a schema that was built with ${plugin}.`)
  if (typeof context !== 'object' || context === null || 'then' in context) {
    throw new TypeError(`${key}For takes the context that your scopes read, such as { user }, and not a promise of it.`)
  }
  const own: Context = { [key]: undefined }
  own[key] = create(overlay(context, own) as Context)
  return own[key] as object
}
