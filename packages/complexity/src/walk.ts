import { isIncluded, QueryTooComplexError } from '@nexuskit/core'
import {
  type ArgumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getArgumentValues,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql'
import { branchesOf, type FieldModel, modelOf, type TypeModel, wrapsList } from './model.js'
import type { Measurement } from './options.js'

/** An operation, ready to run. A resolver's `info` is one. */
export interface Subject {
  readonly schema: GraphQLSchema
  readonly operation: OperationDefinitionNode
  readonly fragments: Readonly<Record<string, FragmentDefinitionNode>>
  readonly variableValues: GraphQLResolveInfo['variableValues']
}

export interface Weights {
  readonly defaultComplexity: number
  readonly defaultListSize: number
}

export interface Findings extends Measurement {
  readonly introspection: number
  /** The first field whose cost was NaN, negative or too large to count. */
  readonly uncountable: string | undefined
}

export const DEFAULT_WEIGHTS: Weights = { defaultComplexity: 1, defaultListSize: 10 }

/** Where counts stop. Unlike `Infinity`, it survives JSON. */
export const CEILING = Number.MAX_SAFE_INTEGER

/** How deep documents and variables may nest. It keeps us within the stack, and ends a walk through a cycle. */
export const MAX_NESTING = 256

/** An alias is repeated in the response for each row, so a long one would multiply the size of the request. */
const MAX_ALIAS_LENGTH = 1000

/** The executor builds the values that are written in a field's args anew for each parent. This many cost 1. */
const VALUES_PER_COST = 100

/** What a selection adds up to. Its cost is `cost + perRow * rows`, so one tally serves pages of any size. */
class Tally {
  cost = 0
  perRow = 0
  depth = 0
  aliases = 0
  introspection = 0

  add(other: Tally): void {
    this.cost += other.cost
    this.perRow += other.perRow
    this.depth = Math.max(this.depth, other.depth)
    this.aliases += other.aliases
    this.introspection += other.introspection
  }
}

export function walk(subject: Subject, weights: Weights, ctx: unknown): Findings {
  return new Walk(subject, weights, ctx).run()
}

/**
 * Visits each selection once for each object type that it can apply to, however often it is spread. Fields that the
 * executor would merge are counted apart: merging takes exponential time at worst, and can only lower the result.
 */
class Walk {
  private tallies: Map<SelectionSetNode, Map<unknown, Tally>> | undefined
  private nesting = 0
  /** How many of the fields above have several possible types, each of which comes by here again. */
  private forks = 0
  private uncountable: string | undefined

  constructor(
    private readonly subject: Subject,
    private readonly weights: Weights,
    private readonly ctx: unknown,
  ) {}

  run(): Findings {
    const { schema, operation } = this.subject
    const root = schema.getRootType(operation.operation)
    const tally = new Tally()
    if (root) this.addSelections(tally, operation.selectionSet, modelOf(schema, root))
    const cost = tally.cost + tally.perRow * this.weights.defaultListSize
    return {
      complexity: this.uncountable === undefined ? capped(cost) : CEILING,
      depth: tally.depth,
      aliases: capped(tally.aliases),
      introspection: capped(tally.introspection),
      uncountable: this.uncountable,
    }
  }

  private addSelections(tally: Tally, set: SelectionSetNode, type: TypeModel): void {
    checkNesting(++this.nesting)
    for (const node of set.selections) {
      if (!isIncluded(node, this.subject)) continue
      if (node.kind === Kind.FIELD) {
        const field = type.fields.get(node.name.value)
        if (field) this.addField(tally, node, field)
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        if (!node.typeCondition || type.conditions.has(node.typeCondition.name.value)) {
          this.addSelections(tally, node.selectionSet, type)
        }
      } else {
        const fragment = this.subject.fragments[node.name.value]
        if (fragment && type.conditions.has(fragment.typeCondition.name.value)) {
          tally.add(this.tallyOf(fragment.selectionSet, type, true))
        }
      }
    }
    this.nesting--
  }

  private tallyOf(set: SelectionSetNode, type: TypeModel, comesAgain: boolean): Tally {
    const known = comesAgain ? this.knownOf(set) : undefined
    let tally = known?.get(type)
    if (!tally) {
      tally = new Tally()
      this.addSelections(tally, set, type)
      known?.set(type, tally)
    }
    return tally
  }

  private knownOf(set: SelectionSetNode): Map<unknown, Tally> {
    this.tallies ??= new Map()
    let known = this.tallies.get(set)
    if (!known) {
      known = new Map()
      this.tallies.set(set, known)
    }
    return known
  }

  private addField(tally: Tally, node: FieldNode, field: FieldModel): void {
    if (node.alias && this.isServersOwn(node)) return
    if (node.alias) tally.aliases++
    if (node.alias) checkAlias(node.alias.value)
    if (node.arguments?.length) tally.cost += this.costOfArgs(node.arguments, field)
    if (field.isResult) {
      if (node.selectionSet) this.addChildren(tally, node, field)
      return
    }
    if (tally.depth === 0) tally.depth = 1
    if (field.introspectionWeight !== undefined) this.addIntrospection(tally, node, field, field.introspectionWeight)
    else if (field.totalCost) this.addByFunction(tally, node, field, field.totalCost)
    else {
      tally.cost += field.ownCost === undefined ? this.weights.defaultComplexity : this.counted(field.ownCost, field)
      if (node.selectionSet) this.addChildren(tally, node, field)
    }
  }

  private costOfArgs(args: readonly ArgumentNode[], { parentType }: FieldModel): number {
    let values = 0
    for (const { value } of args) values += countValues(value, this.nesting + 1)
    const runsOnce = parentType === this.subject.schema.getMutationType()
    return runsOnce ? 0 : Math.floor(values / VALUES_PER_COST)
  }

  /** A leaf that a server's plugin added for itself, such as a response cache's `__responseCacheId: id`. */
  private isServersOwn({ alias, loc, selectionSet }: FieldNode): boolean {
    // All that a client wrote has a place in the text, if its operation has.
    return !loc && !selectionSet && this.subject.operation.loc !== undefined && alias?.value.startsWith('__') === true
  }

  private addIntrospection(tally: Tally, node: FieldNode, field: FieldModel, weight: number): void {
    const [type] = branchesOf(this.subject.schema, field)
    if (field.definition.name.startsWith('__')) tally.cost += this.weights.defaultComplexity
    tally.introspection++
    if (!node.selectionSet || !type) return
    const children = this.tallyOf(node.selectionSet, type, this.forks > 0)
    tally.introspection += weight * children.introspection
    tally.aliases += children.aliases
  }

  private addByFunction(tally: Tally, node: FieldNode, field: FieldModel, total: (field: object) => unknown): void {
    const isSized = field.dimensions === 0 && (field.pageSize !== undefined || field.sizeArgs.length > 0)
    const size = isSized || wrapsList(this.subject.schema, field) ? 1 : undefined
    const childComplexity = this.descend(tally, node, field, size)
    const { ctx } = this
    const args = this.argsOf(node, field)
    // The last four are what a function written for graphql-query-complexity expects.
    const given = { args, childComplexity, ctx, context: ctx, node, field: field.definition, type: field.parentType }
    tally.cost += this.counted(total(given), field)
  }

  private addChildren(tally: Tally, node: FieldNode, field: FieldModel): void {
    const size = this.sizeOf(node, field)
    if (field.dimensions === 0) {
      const children = this.descend(tally, node, field, size)
      tally.cost += this.counted(children, field)
      return
    }
    const { defaultListSize } = this.weights
    const innerLists = field.dimensions > 1 ? defaultListSize ** (field.dimensions - 1) : 1
    const row = this.counted(this.descend(tally, node, field, undefined) * innerLists, field)
    if (size === undefined && field.isRows) tally.perRow += row
    else tally.cost += this.counted(row * (size ?? defaultListSize), field)
  }

  /** Adds the depth and the aliases of a field's selection, and returns its cost on one object of this size. */
  private descend(tally: Tally, node: FieldNode, field: FieldModel, size: number | undefined): number {
    const set = node.selectionSet
    if (!set) return 0
    const branches = branchesOf(this.subject.schema, field)
    const only = branches.length === 1 ? branches[0] : undefined
    const children = only ? this.tallyOf(set, only, this.forks > 0) : this.dearest(set, field, size)
    tally.depth = Math.max(tally.depth, children.depth + (field.isResult ? 0 : 1))
    tally.aliases += children.aliases
    return only ? this.costOf(children, only, size) : children.cost
  }

  private dearest(set: SelectionSetNode, field: FieldModel, size: number | undefined): Tally {
    const known = this.knownOf(set)
    const key = `${field.namedType.name} ${size}`
    let dearest = known.get(key)
    if (dearest) return dearest
    dearest = new Tally()
    this.forks++
    for (const type of branchesOf(this.subject.schema, field)) {
      const branch = this.tallyOf(set, type, true)
      const isError = field.errorTypes.includes(type.type.name)
      dearest.cost = Math.max(dearest.cost, this.costOf(branch, type, isError ? undefined : size))
      dearest.depth = Math.max(dearest.depth, branch.depth)
      dearest.aliases = Math.max(dearest.aliases, branch.aliases)
    }
    this.forks--
    known.set(key, dearest)
    return dearest
  }

  private costOf(tally: Tally, type: TypeModel, size: number | undefined): number {
    // Below the root, introspection repeats with the lists above it, so there it is a cost like any other.
    const cost = tally.cost + tally.introspection
    const { defaultListSize } = this.weights
    if (type.isPage)
      return cost + tally.perRow * Math.max(size ?? defaultListSize, type.isAmbiguous ? defaultListSize : 0)
    // An object that is no page is resolved even when its size is 0.
    return cost * Math.max(size ?? 1, 1)
  }

  /** The most rows that the field's args ask for, if they tell. */
  private sizeOf(node: FieldNode, field: FieldModel): number | undefined {
    if (field.pageSize) return this.rows(field.pageSize(this.argsOf(node, field)))
    let size: number | undefined
    if (field.sizeArgs.length === 0) return size
    const args = this.argsOf(node, field)
    for (const { name } of field.sizeArgs) {
      const value = args[name]
      if (typeof value === 'number' || typeof value === 'bigint') size = Math.max(size ?? 0, this.rows(Number(value)))
    }
    return size
  }

  /** To Prisma a negative size counts from the end, and to SQLite it means that there is none. */
  private rows(size: number): number {
    return Math.ceil(size < 0 ? Math.max(-size, this.weights.defaultListSize) : size)
  }

  private argsOf(node: FieldNode, field: FieldModel): Record<string, unknown> {
    return getArgumentValues(field.definition, node, this.subject.variableValues)
  }

  /** A cost that cannot be counted spoils the whole measure, so that no function or empty list above can hide it. */
  private counted(cost: unknown, field: FieldModel): number {
    if (typeof cost === 'number' && cost >= 0 && cost < CEILING) return cost
    this.uncountable ??= `${field.parentType.name}.${field.definition.name}`
    return CEILING
  }
}

function checkNesting(actual: number): void {
  if (actual <= MAX_NESTING) return
  const details = { limit: 'nesting', max: MAX_NESTING, actual }
  throw new QueryTooComplexError(`The operation nests more than ${MAX_NESTING} levels deep.`, details)
}

function checkAlias({ length }: string): void {
  if (length <= MAX_ALIAS_LENGTH) return
  const details = { limit: 'aliasLength', max: MAX_ALIAS_LENGTH, actual: length }
  throw new QueryTooComplexError(`An alias has ${length} characters, and the limit is ${MAX_ALIAS_LENGTH}.`, details)
}

/** Counts the lists, objects and scalars of a literal, and refuses one that nests too deeply. */
function countValues(value: ValueNode, nesting: number): number {
  if (value.kind !== Kind.LIST && value.kind !== Kind.OBJECT) return 1
  checkNesting(nesting)
  let count = 1
  if (value.kind === Kind.LIST) for (const item of value.values) count += countValues(item, nesting + 1)
  else for (const field of value.fields) count += countValues(field.value, nesting + 1)
  return count
}

function capped(count: number): number {
  return Math.min(count, CEILING)
}
