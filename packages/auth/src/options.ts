import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import type { AppContext, Rule, ShieldRule, Unchecked, UnknownArgs } from './rules/builders.js'

export interface AuthPluginOptions {
  /**
   * The rule of every root field, and of every field that steps into another object. A field's own rules add to it.
   * With `'explicit'`, the build fails for each such field that has no rule. Default: `'public'`.
   */
  readonly default?: 'explicit' | Rule<unknown, UnknownArgs, Unchecked> | undefined
  /**
   * Returns `true`, or a promise of it, for a caller who is logged in. It runs at most once for each operation.
   * Default: whether an identity plugin, such as jwt-auth, verified the caller.
   */
  readonly isAuthenticated?: ((ctx: AppContext) => Unchecked) | undefined
  /**
   * Returns the list of an authenticated caller's roles, or a promise of it. It runs at most once for each operation.
   * Default: the roles that the identity plugin found.
   */
  readonly roles?: ((ctx: AppContext) => Unchecked) | undefined
  /** Rules by type and field, as graphql-shield takes them. They add to those in the schema. Default: none. */
  readonly rules?: RuleMap | undefined
  /**
   * As in graphql-shield: the rule of each field, scalars too, for which `rules` has none. It adds to the rules in
   * the schema, and only an entry in `rules` lifts it. Default: none.
   */
  readonly fallbackRule?: Rule<unknown, UnknownArgs, Unchecked> | undefined
  /**
   * As in graphql-shield: the error of a denial that has no message of its own, and the one that stands in for what
   * a resolver throws. Default: a denial says "Not authorized", and a resolver's error goes to the server.
   */
  readonly fallbackError?: string | Error | FallbackErrorFunction | undefined
  /** As in graphql-shield: `fallbackError` leaves what resolvers throw alone. Default: false. */
  readonly allowExternalErrors?: boolean | undefined
  /** As in graphql-shield: what a shield rule or a resolver throws goes to the server as it is. Default: false. */
  readonly debug?: boolean | undefined
  /**
   * Returns the Error to send in place of a denial. It never sees what a rule or a resolver throws.
   * Default: the denial is sent as it is.
   */
  readonly formatError?: ((denial: Denial) => Unchecked) | undefined
}

/** Returns an Error, or a promise of one. `thrown` is what the resolver threw, or null for a denial. */
type FallbackErrorFunction = (
  thrown: Unchecked,
  root: Unchecked,
  args: UnknownArgs,
  ctx: AppContext,
  info: GraphQLResolveInfo,
) => Unchecked

/** What `formatError` gets. */
export interface Denial {
  /** An `AuthenticationError`, a `ForbiddenError`, or the Error that a rule returned. */
  readonly error: Error
  /** Undefined, with `args` empty, where another plugin asked on the caller's behalf, as for a filter. */
  readonly root: unknown
  readonly args: UnknownArgs
  readonly ctx: AppContext
  readonly info: GraphQLResolveInfo
}

type Fields = core.GetGen<'fieldTypes', Record<string, Record<string, unknown>>>

type WholeTypeRule<TypeName extends string> = Rule<core.SourceValue<TypeName>, UnknownArgs, Unchecked>

type FieldRules<TypeName extends keyof Fields & string> = {
  readonly [FieldName in (keyof Fields[TypeName] & string) | '*']?: FieldName extends '*'
    ? WholeTypeRule<TypeName>
    : Rule<core.SourceValue<TypeName>, core.ArgsValue<TypeName, FieldName>, Unchecked>
}

/** For each type, its rule or those of its fields. `'*'` stands for the fields that are not named. */
export type RuleMap =
  | { readonly [TypeName in keyof Fields & string]?: WholeTypeRule<TypeName> | FieldRules<TypeName> }
  | Readonly<Record<string, ShieldRule | Readonly<Record<string, ShieldRule>>>>
  | ShieldRule
