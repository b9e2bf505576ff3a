// The rules that users write. They are inert data, which parse.ts checks where it can name the field.
import type { NoInfer } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'

export type AppContext = core.GetGen<'context'>

export type UnknownArgs = Readonly<Record<string, unknown>>

type RuleResult = boolean | Error | PromiseLike<boolean | Error>

/**
 * What a callback returns where it may stand inside `plugins`. Your context type is derived from that list, so with
 * any other type here TypeScript would need the context in order to find the context.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Unchecked = any

/** Allows by returning `true`. A returned Error denies with that error. */
export type RuleFunction<Root = unknown, Args = UnknownArgs, Result = RuleResult> = (
  root: Root,
  args: Args,
  ctx: AppContext,
  info: GraphQLResolveInfo,
) => Result

/** A rule of graphql-shield. */
export interface ShieldRule {
  resolve(parent: never, args: never, ctx: never, info: never, options: never): Promise<unknown>
}

/** What `and`, `or`, `not`, `select`, `viewerRule` and `publicIf` return. */
export interface BuiltRule<Root, Args, Opens extends boolean> {
  /** Exists in types alone. */
  readonly '~rule': (root: Root, args: Args) => Opens
}

/** A rule that only closes, and so can be combined with others. */
export type ClosingRule<Root, Args, Result = RuleResult> =
  | 'authenticated'
  | { readonly roles: readonly string[] }
  | RuleFunction<Root, Args, Result>
  | BuiltRule<Root, Args, false>
  | ShieldRule

/** Any value of the `auth` option. */
export type Rule<Root = unknown, Args = UnknownArgs, Result = RuleResult> =
  'public' | BuiltRule<Root, Args, true> | ClosingRule<Root, Args, Result>

/** A rule for a field of your schema, with its root and args. */
export type FieldRule<TypeName extends string, FieldName extends string> = Rule<
  core.SourceValue<TypeName>,
  core.ArgsValue<TypeName, FieldName>
>

/** A function rule for a field of your schema, as the `authorize` option takes. */
export type FieldRuleFunction<TypeName extends string, FieldName extends string> = RuleFunction<
  core.SourceValue<TypeName>,
  core.ArgsValue<TypeName, FieldName>
>

/** A rule for an object type of your schema. It gets the args of whichever field is being read. */
export type TypeRule<TypeName extends string> = Rule<core.SourceValue<TypeName>>

export interface Recipe {
  readonly builder: 'and' | 'or' | 'not' | 'viewerRule' | 'publicIf' | 'select'
  readonly operands: readonly unknown[]
}

// A registered symbol, so that a rule from another copy of this package is still recognised.
const RECIPE = Symbol.for('nexuskit.auth.rule')

function build<Built>(builder: Recipe['builder'], operands: readonly unknown[]): Built {
  return Object.freeze({ [RECIPE]: { builder, operands } }) as Built
}

export function recipeOf(value: unknown): Recipe | undefined {
  return (value as { [RECIPE]?: Recipe } | null | undefined)?.[RECIPE]
}

type Operand<Root, Args> = ClosingRule<Root, Args, Unchecked>

// Of the two signatures of `and` and `or`, the first takes the root and args from the field, so that an inline
// function sees all of them. The second serves a rule that stands alone, and takes them from the operands.

/** Allows if every rule does. They run in order, up to the first that denies. */
export function and<Root = unknown, Args = UnknownArgs>(
  ...rules: Operand<NoInfer<Root>, NoInfer<Args>>[]
): BuiltRule<Root, Args, false>
export function and<Root = unknown, Args = UnknownArgs>(...rules: Operand<Root, Args>[]): BuiltRule<Root, Args, false>
export function and(...rules: unknown[]): unknown {
  return build('and', rules)
}

/** Allows if any rule does. They run in order, up to the first that allows. */
export function or<Root = unknown, Args = UnknownArgs>(
  ...rules: Operand<NoInfer<Root>, NoInfer<Args>>[]
): BuiltRule<Root, Args, false>
export function or<Root = unknown, Args = UnknownArgs>(...rules: Operand<Root, Args>[]): BuiltRule<Root, Args, false>
export function or(...rules: unknown[]): unknown {
  return build('or', rules)
}

/** Allows if the rule denies. A rule that throws still stops the field. */
export function not<Root = unknown, Args = UnknownArgs>(
  ...rule: [rule: Operand<Root, Args>]
): BuiltRule<Root, Args, false> {
  return build('not', rule)
}

/** Lifts what `'public'` lifts, and lets this rule decide instead, for anonymous callers too. */
export function publicIf<Root = unknown, Args = UnknownArgs>(
  ...rule: [rule: Operand<Root, Args>]
): BuiltRule<Root, Args, true> {
  return build('publicIf', rule)
}

/**
 * A rule that needs only the caller, and allows by returning `true`. It runs once for each operation, however many
 * fields have it.
 */
export function viewerRule(test: (ctx: AppContext) => Unchecked): BuiltRule<unknown, unknown, false> {
  return build('viewerRule', [test])
}

/**
 * A rule that gets only these properties of the row. A source such as Prisma then need not read the other columns.
 *
 *     auth: select(['authorId'], (post, _args, ctx) => post.authorId === ctx.userId)
 */
export function select<Root, Args = UnknownArgs, Name extends keyof Root & string = keyof Root & string>(
  names: readonly Name[],
  rule: RuleFunction<Pick<NoInfer<Root>, Name>, NoInfer<Args>, Unchecked>,
): BuiltRule<Root, Args, false> {
  return build('select', [names, rule])
}
