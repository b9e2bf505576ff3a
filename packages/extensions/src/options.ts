import { checkOptions, type OptionCheck, type SchemaField } from '@nexuskit/core'
import { type GraphQLDirective, isDirective, specifiedDirectives } from 'graphql'
import type { Config, Definition } from './directives/definitions.js'
import type { AnyDirective } from './directives/directive.js'
import { isReserved } from './merge.js'
import type { FieldExtensions, MiddlewareResolver } from './types.js'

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
  /**
   * Middleware by extension key. Each one wraps the fields whose merged extensions have that key, and the first is the
   * outermost. Default: none.
   */
  readonly middleware?:
    | { readonly [Key in keyof FieldExtensions]?: Middleware<Exclude<FieldExtensions[Key], undefined>> | undefined }
    | undefined
  /** The schema's directives, made by `directive` or by graphql-js. Default: none. */
  readonly directives?: readonly (AnyDirective | GraphQLDirective)[] | undefined
}

type KeyedMiddleware = [key: string, middleware: Middleware<unknown>]

const DIRECTIVES: OptionCheck = {
  expected: 'a list of what `directive` returns, or of GraphQLDirectives',
  test: (list) =>
    Array.isArray(list) && list.every((item) => (typeof item === 'function' ? item.config : isDirective(item))),
}

export function readOptions(options: ExtensionsPluginOptions): {
  middleware: KeyedMiddleware[]
  definitions: Definition[]
} {
  checkOptions('extensionsPlugin', options, { middleware: 'object', directives: DIRECTIVES })
  const definitions = [...new Set(options.directives)].map((each) =>
    'config' in each ? (each.config as Config) : each,
  )
  // graphql-js has users list the built-in ones beside their own.
  return {
    middleware: readMiddleware(options),
    definitions: definitions.filter((each) => !specifiedDirectives.some((builtIn) => builtIn === each)),
  }
}

function readMiddleware(options: ExtensionsPluginOptions): KeyedMiddleware[] {
  const owner = 'extensionsPlugin: middleware'
  const middleware: Record<string, Middleware<unknown> | undefined> = options.middleware ?? {}
  const keys = Object.keys(middleware)
  checkOptions(owner, middleware, Object.fromEntries(keys.map((key) => [key, 'function'])))
  const reserved = keys.find(isReserved)
  if (reserved) throw new TypeError(`${owner}: \`${reserved}\` belongs to Nexus or its plugins. Choose another key.`)
  return Object.entries(middleware).flatMap(([key, create]) => (create ? [[key, create]] : []))
}
