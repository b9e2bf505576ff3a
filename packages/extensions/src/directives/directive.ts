import { checkOptions, type NoInfer, type OptionCheck, type SchemaField } from '@nexuskit/core'
import { DirectiveLocation as Locations } from 'graphql'
import type { core } from 'nexus'
import type { MiddlewareResolver } from '../types.js'

declare global {
  /** Filled by typegen: for each directive, the args that a use gives, and those that it has with their defaults. */
  interface NexuskitDirectives {}
}

/** A place, as SDL names it: `'OBJECT'`, `'FIELD_DEFINITION'`, `'ARGUMENT_DEFINITION'`, `'ENUM_VALUE'`… */
export type DirectiveLocation = `${import('graphql').DirectiveLocation}`

// biome-ignore lint/suspicious/noExplicitAny: until typegen has run, as Nexus types the args of a field
type Untyped = Record<string, any>

type ArgsOf<Name, Kind extends 'given' | 'filled'> =
  NexuskitDirectives extends Record<Name & string, Record<Kind, infer Args>> ? Args : Untyped

/** A directive with its args, to list in `directives` at one of these places. */
export interface DirectiveUse<Location extends DirectiveLocation = never> {
  readonly name: string
  readonly args: Readonly<Record<string, unknown>>
  /** Exists in types alone. */
  readonly '~at': (location: Location) => void
}

/** The `directives` option at a place. A string is a use in SDL, such as `'@length(max: 5)'`. */
export type DirectiveUses<Location extends DirectiveLocation> = readonly (DirectiveUse<Location> | `@${string}`)[]

/** Where the use that a middleware runs for was written. */
export interface DirectivePlace {
  readonly location: DirectiveLocation
  /** Such as `User`, `User.email`, `Query.users(role:)` or `UserInput.email`. */
  readonly coordinate: string
  /** The values that the caller sent for this arg, input field, type or enum value, found in a resolver's args. */
  sent(args: object): { readonly path: readonly (string | number)[]; readonly value: unknown }[]
}

export type DirectiveMiddleware<Args> = (
  args: Args,
  next: MiddlewareResolver,
  field: SchemaField,
  place: DirectivePlace,
  // biome-ignore lint/suspicious/noExplicitAny: with any other result, a Context made from the plugins is circular
) => MiddlewareResolver<any>

export interface DirectiveConfig<Name extends string, Location extends DirectiveLocation> {
  /** Without the `@`. */
  readonly name: Name
  readonly locations: readonly Location[]
  readonly description?: string | undefined
  /** As those of a field. Default: none. */
  readonly args?: core.ArgsRecord | undefined
  /** Whether one place may have it several times. Default: false. */
  readonly isRepeatable?: boolean | undefined
  /** Runs at build time for each field that a use covers, and returns the resolver to use in place of `next`. */
  readonly middleware?: DirectiveMiddleware<ArgsOf<NoInfer<Name>, 'filled'>> | undefined
}

/** A directive of any name, as the plugin takes it. */
export interface AnyDirective {
  readonly config: { readonly name: string }
}

/** Call it with args to make a use. */
export interface Directive<Name extends string = string, Location extends DirectiveLocation = DirectiveLocation> {
  (
    ...args: Record<never, never> extends ArgsOf<Name, 'given'>
      ? [args?: ArgsOf<Name, 'given'>]
      : [args: ArgsOf<Name, 'given'>]
  ): DirectiveUse<Location>
  /** The args of each use on a type, a field, an arg, an input field or an enum value of the built schema. */
  on(element: { readonly extensions?: object | null | undefined } | null | undefined): ArgsOf<Name, 'filled'>[]
  readonly config: DirectiveConfig<Name, Location>
}

/** Tells a use of ours from other tools' entries in `extensions.directives`. */
export const USE = Symbol.for('nexuskit.directive.use')

/** On the `extensions.directives` that the plugin writes: the uses with their defaults, and what stood there before. */
export const SETTLED = Symbol.for('nexuskit.directive.settled')

export interface Settled {
  readonly uses: readonly { readonly name: string; readonly args: object }[]
  readonly written: unknown
}

export function settledIn(directives: unknown): Settled | undefined {
  return (directives as { [SETTLED]?: Settled } | null | undefined)?.[SETTLED]
}

const CHECKS: Record<string, OptionCheck> = {
  name: {
    expected: 'a GraphQL name, without the @',
    test: (name) => typeof name === 'string' && /^(?!__)[_A-Za-z]\w*$/.test(name),
  },
  locations: {
    expected: `a list of one or more of ${Object.keys(Locations).join(', ')}`,
    test: (list) => Array.isArray(list) && list.length > 0 && list.every((item) => Object.hasOwn(Locations, item)),
  },
  description: 'string',
  args: 'object',
  isRepeatable: 'boolean',
  middleware: 'function',
}

/** Defines a schema directive. List it in `extensionsPlugin({ directives })`. */
export function directive<Name extends string, Location extends DirectiveLocation>(
  config: DirectiveConfig<Name, Location>,
): Directive<Name, Location> {
  checkOptions(`directive(${config?.name ?? ''})`, config, CHECKS, ['name', 'locations'])
  const { name } = config
  const use = (args: unknown = {}): object => Object.freeze({ [USE]: true, name, args })
  const on = (element?: { readonly extensions?: { readonly directives?: unknown } }): object[] =>
    settledIn(element?.extensions?.directives)?.uses.flatMap((other) => (other.name === name ? other.args : [])) ?? []
  return Object.assign(use, { config, on }) as unknown as Directive<Name, Location>
}
