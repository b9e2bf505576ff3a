import { checkOptions, type SchemaField } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import { isReserved } from './merge.js'
import type { FieldExtensions } from './types.js'

/** A resolver of any field, with your context. */
export type MiddlewareResolver<Result = unknown> = (
  root: unknown,
  args: Record<string, unknown>,
  ctx: core.GetGen<'context'>,
  info: GraphQLResolveInfo,
) => Result

/**
 * Runs at build time for each field that has the key, and returns the resolver to use in place of `next`. Return
 * `next` itself to leave a field as it is. On a subscription it runs twice, and `field.stage` tells for which function.
 */
export type Middleware<Value> = (
  value: Value,
  next: MiddlewareResolver,
  field: SchemaField,
  // biome-ignore lint/suspicious/noExplicitAny: with any other result, a Context made from the plugins is circular
) => MiddlewareResolver<any>

export interface ExtensionsPluginOptions {
  /** Behaviour for the fields whose merged view has a key, by that key. The first is outermost. Default: none. */
  readonly middleware?:
    | { readonly [Key in keyof FieldExtensions]?: Middleware<Exclude<FieldExtensions[Key], undefined>> | undefined }
    | undefined
}

/** Checks the options, and lists the middleware. */
export function readMiddleware(options: ExtensionsPluginOptions): [key: string, middleware: Middleware<unknown>][] {
  checkOptions('extensionsPlugin', options, { middleware: 'object' })
  const owner = 'extensionsPlugin: middleware'
  const middleware: Record<string, Middleware<unknown> | undefined> = options.middleware ?? {}
  const keys = Object.keys(middleware)
  checkOptions(owner, middleware, Object.fromEntries(keys.map((key) => [key, 'function'])))
  const reserved = keys.find(isReserved)
  if (reserved) throw new TypeError(`${owner}: \`${reserved}\` belongs to Nexus or its plugins. Choose another key.`)
  return Object.entries(middleware).flatMap(([key, create]) => (create ? [[key, create]] : []))
}
