// Checks what a client sent in a generated input, on any field that takes one: its size, and the rules that it crosses.

import { fromGlobalId } from '@nexuskit/connection'
import {
  type AccessTarget,
  type Args,
  andThen,
  type Context,
  inputFinder,
  type MaybePromise,
  oncePerArgs,
  type Resolver,
  type Runtime,
  type SchemaField,
  type SentInput,
} from '@nexuskit/core'
import { type GraphQLArgument, type GraphQLInputField, type GraphQLResolveInfo, getNamedType } from 'graphql'
import type { Model } from '../model/model.js'
import type { Filter } from '../query/filter.js'
import { badInput } from '../query/input-errors.js'
import { askAccess, demand } from './ask.js'
import { checkRounds, FEWEST_CROSSINGS } from './circles.js'
import { withoutOmitted } from './omitted-variables.js'
import { ownCopy } from './own-copy.js'

interface Limits {
  readonly maxFilterDepth?: number | undefined
  readonly maxFilterSize?: number | undefined
}

/** With `writes`, it stands for the generated mutations that do that to the type's rows. */
export interface Guarded extends AccessTarget {
  readonly writes?: 'create' | 'update' | 'delete'
}

/** What a generated input field, or any use of a generated type, needs to have checked. */
export interface Mark {
  /** What the caller must be allowed to read. */
  readonly guardedBy?: readonly AccessTarget[]
  /** On a nested write: the mutations whose rules the caller must pass too. */
  readonly mutations?: readonly Guarded[]
  /** What it adds to the input's size. Each item of a list adds 1 more. */
  readonly weight?: number
  /** Whether it is a value of `data`, which counts for neither size nor depth. */
  readonly isData?: boolean
  /** On a relation in a filter: its model, and what its value means. */
  readonly crossing?: { readonly model: Model; parse(value: unknown): Filter } | undefined
  /** Its values are global ids of this type. */
  readonly idOf?: string | undefined
  /** What guards each value of its enum. */
  readonly sorts?: ReadonlyMap<string, { readonly guardedBy: readonly AccessTarget[] }>
}

/** A relation in a filter is a subquery, and a database takes only so many. */
export const RELATION_WEIGHT = 20

export function marked(mark: Mark, extensions?: object | null): Record<string, unknown> {
  return { ...extensions, nexuskitEntityInput: mark }
}

function markOf(input: GraphQLArgument | GraphQLInputField): Mark | undefined {
  return (input.extensions.nexuskitEntityInput ?? getNamedType(input.type).extensions.nexuskitEntityInput) as
    | Mark
    | undefined
}

function pathText(path: SentInput<Mark>['path']): string {
  return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step)).join('')
}

function checkSize(sent: readonly SentInput<Mark>[], { maxFilterDepth = 8, maxFilterSize = 1000 }: Limits): void {
  let size = 0
  for (const { path, value, match } of sent) {
    if (match.isData) continue
    size += (match.weight ?? 0) + (Array.isArray(value) ? value.length : 0)
    const arg = String(path[0])
    if (size > maxFilterSize) {
      const counting = `A key or a list item counts as 1, and a relation in a filter as ${RELATION_WEIGHT}.`
      throw badInput(arg, `is larger than the limit of ${maxFilterSize}. ${counting}`)
    }
    if (path.filter((step) => typeof step === 'string').length - 1 > maxFilterDepth) {
      throw badInput(arg, `is nested deeper than the limit of ${maxFilterDepth} levels.`)
    }
  }
}

/** Checks each outermost relation of a filter that has enough others inside. An input comes before those inside it. */
function checkCircles(sent: readonly SentInput<Mark>[]): void {
  const crossings = sent.filter(({ match }) => match.crossing)
  for (let at = 0, end = 0; at < crossings.length; at = end) {
    const { path, value, match } = crossings[at] as SentInput<Mark>
    while (path.every((step, index) => crossings[end]?.path[index] === step)) end++
    if (match.crossing && end - at >= FEWEST_CROSSINGS)
      checkRounds(match.crossing.parse(value), match.crossing.model, pathText(path))
  }
}

function checkIds({ path, value, match: { idOf } }: SentInput<Mark>): void {
  try {
    for (const id of idOf ? [value ?? []].flat() : []) fromGlobalId(String(id), idOf)
  } catch {
    throw badInput(pathText(path), `must be the id of a ${idOf}.`)
  }
}

function targetsOf({ value, match: { guardedBy = [], sorts, mutations = [] } }: SentInput<Mark>): readonly Guarded[] {
  if (sorts) return [value ?? []].flat().flatMap((name) => sorts.get(name as string)?.guardedBy ?? [])
  return mutations.length > 0 ? [...guardedBy, ...mutations] : guardedBy
}

/** Throws unless the caller may read the target whatever the row. `use` names what would give it away. */
export function demandAccess(
  runtime: Runtime,
  target: AccessTarget,
  use: string,
  ctx: Context,
  info: GraphQLResolveInfo,
): MaybePromise<void> {
  return andThen(askAccess(runtime, target, ctx, info), (access) => demand(access, target, use))
}

type Demand = (target: Guarded, use: string, ctx: Context, info: GraphQLResolveInfo) => MaybePromise<void>

function checkAccess(
  demandOf: Demand,
  sent: readonly SentInput<Mark>[],
  ctx: Context,
  info: GraphQLResolveInfo,
): MaybePromise<unknown> {
  const asked = new Set<AccessTarget>()
  let done: MaybePromise<unknown> = true
  for (const input of sent) {
    for (const target of targetsOf(input)) {
      if (asked.has(target)) continue
      asked.add(target)
      done = andThen(done, () => demandOf(target, pathText(input.path), ctx, info))
    }
  }
  return done
}

export function createGuard(
  demandOf: Demand,
  options: Limits,
): (field: SchemaField, next: Resolver) => Resolver | undefined {
  const finderFor = inputFinder(markOf)
  return ({ definition }, next) => {
    const find = finderFor(definition.args, markOf)
    if (!find) return undefined
    const checked = oncePerArgs((given, ctx, info) => {
      const args = withoutOmitted(given, info)
      const sent = find(args)
      if (sent.length === 0) return args
      checkSize(sent, options)
      return andThen(checkAccess(demandOf, sent, ctx, info), () => {
        for (const input of sent) checkIds(input)
        checkCircles(sent)
        return args
      })
    })
    return (root, given, ctx, info) => resume(checked(given, ctx, info), root, ctx, info, next)
  }
}

/** It is a function of its own so that a parent which waits for a shared check does not keep its own args. */
function resume(
  checked: MaybePromise<Args>,
  root: unknown,
  ctx: Context,
  info: GraphQLResolveInfo,
  next: Resolver,
): unknown {
  return andThen(checked, (args) => next(root, ownCopy(args), ctx, info))
}
