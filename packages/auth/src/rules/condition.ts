// The one shape that every rule is parsed into, and what can be told of it without running it.
import type { Args, Context, MaybePromise, Resolver } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'

/** What one operation has learned so far. */
export interface Memory {
  /** Lets a guard recall the operation that it last allowed, without keeping any of it alive. */
  readonly id: number
  /** Runs `compute` once for `key`. What it throws is kept too, and a promise gives way to its outcome. */
  once<T>(key: unknown, compute: () => MaybePromise<T>): MaybePromise<T>
  /** The memory kept under `key`, for a cache with more than one key. */
  section(key: unknown): Memory
}

/** One question to the rules. */
export interface RuleCall {
  readonly root: unknown
  readonly args: Args
  readonly ctx: Context
  readonly info: GraphQLResolveInfo
  readonly memory: Memory
  /** If not, a rule that needs the row and the args is not run. */
  readonly hasRow: boolean
}

/** A denial, with the message or the error that it has. */
export type Denied = false | string | Error

/** A denial that `not` does not reverse, since a rule gave no clear answer. */
export class Doubt {
  constructor(readonly denied: Denied) {}
}

export const UNCLEAR = new Doubt(false)
export const NEEDS_ROW = Symbol('needs a row')

/** Only `true` allows. */
export type Verdict = true | Denied | Doubt | typeof NEEDS_ROW

export type Test = (call: RuleCall) => MaybePromise<Verdict>

export type Leaf =
  | { readonly kind: 'authenticated' }
  | { readonly kind: 'roles'; readonly roles: readonly string[] }
  | { readonly kind: 'constant'; readonly value: boolean }
  /** A `viewerRule`, and shield's equivalent of one. */
  | { readonly kind: 'viewer' | 'contextual'; readonly label: string; readonly test: Test; readonly isShield?: true }
  /** Needs the row and the args. `plain` is the user's function, if `test` only turns its result into a verdict. */
  | {
      readonly kind: 'row'
      readonly label: string
      readonly test: Test
      readonly plain?: Resolver
      /** The properties of the row that it gets, if not all. */
      readonly select?: readonly string[]
      /** The function of a graphql-shield rule. */
      readonly func?: unknown
      readonly isShield?: true
    }

export type Condition =
  | Leaf
  /** A `thorough` one goes on after a bare denial, in case a later operand has a message. */
  | { readonly kind: 'and'; readonly operands: readonly Condition[]; readonly thorough?: boolean }
  /** It denies with the first message of its operands, or with the last. */
  | { readonly kind: 'or'; readonly operands: readonly Condition[]; readonly lastMessage?: boolean }
  | { readonly kind: 'not'; readonly operands: readonly [Condition]; readonly denial?: Error | undefined }

export const NEVER: Condition = { kind: 'constant', value: false }

/** What a user's function returned, as a verdict. */
export function toVerdict(result: unknown): Verdict {
  if (result === true || result instanceof Error) return result
  // Were a date or an object a plain "no", `not((user) => user.bannedAt)` would let the banned in.
  return result ? UNCLEAR : false
}

/** Undefined if there is nothing to check. */
export function allOf(conditions: readonly (Condition | undefined)[]): Condition | undefined {
  const operands = [...new Set(conditions)].filter((condition) => condition !== undefined)
  return operands.length > 1 ? { kind: 'and', operands } : operands[0]
}

/** The conditions that must each allow, in turn, for this one to allow. */
export function stepsOf(condition: Condition | undefined): Condition[] {
  if (!condition) return []
  return condition.kind === 'and' && !condition.thorough ? condition.operands.flatMap(stepsOf) : [condition]
}

export function leavesOf(condition: Condition): Leaf[] {
  return 'operands' in condition ? condition.operands.flatMap(leavesOf) : [condition]
}

export function needsRow(condition: Condition): boolean {
  return 'operands' in condition ? condition.operands.some(needsRow) : condition.kind === 'row'
}

/** The properties of the row that these read. Undefined if they may read any. */
export function selectOf(conditions: readonly Condition[]): string[] | undefined {
  const select: string[] = []
  for (const leaf of conditions.flatMap(leavesOf)) {
    if (leaf.kind === 'row' && leaf.select) select.push(...leaf.select)
    else if (leaf.kind === 'row' || leaf.kind === 'contextual') return undefined
  }
  return select
}

export function describe(condition: Condition): string {
  if ('operands' in condition) return `${condition.kind}(${condition.operands.map(describe).join(', ')})`
  switch (condition.kind) {
    case 'authenticated':
      return 'authenticated'
    case 'roles':
      return `roles(${condition.roles.join(', ')})`
    case 'constant':
      return condition.value ? 'allow' : 'deny'
    default:
      return condition.label
  }
}
