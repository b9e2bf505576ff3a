// What to read for a field's selection. It is worked out once for each document, and holds nothing of any caller's.
import { operationState } from '@nexuskit/core'
import type { FieldNode, GraphQLResolveInfo } from 'graphql'
import type { Column, Member, Model, Relation } from '../model/model.js'
import { haveSameItems } from '../model/values.js'
import { ALWAYS } from '../query/filter.js'
import type { Join } from '../query/read.js'
import { NeedFinder, type Places } from './needs.js'
import type { Policy } from './policy.js'
import { type Below, NOTHING_BELOW, relationsBelow } from './relations-below.js'
import { type Assumption, Selections } from './selection.js'

export interface Plan extends Pick<Join, 'joins' | 'scoped' | 'needed'> {
  readonly below: Below
}

/** The rows that a field gives. */
export interface Target {
  readonly model: Model
  readonly typeName: string
  /** They lead from the field to its rows, such as `['edges', 'node']`. */
  readonly paths: readonly (readonly string[])[]
  /** Whether the rows must have every column, whatever is selected. */
  readonly isWhole: boolean
}

/** A plan, and what it is for. */
interface Entry {
  readonly plan: Plan
  readonly target: Target
  readonly parentType: object
  readonly nodes: readonly FieldNode[]
  readonly assumptions: readonly Assumption[]
}

/** The rows of the field itself, or of one join. */
interface Level {
  readonly model: Model
  readonly typeName: string
  readonly nodes: FieldNode[]
  readonly places: Places
  readonly plan: { joins: Join[]; scoped: Member[] | undefined; needed: ReadonlySet<Column> | undefined }
}

// The databases limit a statement's tables and columns. A relation that is not joined is loaded in a batch.
const MOST_JOINS = 12
const MOST_COLUMNS = 1000
/** Variables and fragments can give one node any number of plans. */
const MOST_KEPT = 4

/** Joins the to-one relations that the query reads, nearest first. */
function planOf(policy: Policy, selections: Selections, info: GraphQLResolveInfo, target: Target): Plan {
  const { model, typeName, paths, isWhole } = target
  const finder = new NeedFinder(policy, selections)
  const descend = (nodes: readonly FieldNode[], name: string): FieldNode[] =>
    selections.below(nodes).filter((field) => field.name.value === name)
  const root: Level = {
    model,
    typeName,
    nodes: paths.flatMap((path) => path.reduce(descend, info.fieldNodes)),
    places: isWhole ? undefined : finder.placesOf(info.parentType.getFields()[info.fieldName], info.fieldNodes, paths),
    plan: { joins: [], scoped: undefined, needed: undefined },
  }
  const levels = [root]
  let width = model.columns.length

  for (const { model, typeName, nodes, places, plan } of levels) {
    const needs = finder.needsOf(model, places)
    const [toOne, scoped] = [policy.toOneFields(typeName), policy.fields.scopedFields(typeName)]
    const fields = selections.below(nodes, typeName)
    const selected = new Map<Relation, Pick<Level, 'typeName' | 'nodes'>>()
    for (const field of fields) {
      const found = toOne.get(field.name.value)
      if (!found) continue
      if (!selected.has(found.relation)) selected.set(found.relation, { typeName: found.typeName, nodes: [] })
      selected.get(found.relation)?.nodes.push(field)
    }
    for (const [relation, below] of selected) {
      width += relation.target.columns.length
      if (levels.length > MOST_JOINS || width > MOST_COLUMNS) break
      const join = { relation, where: ALWAYS, joins: [], scoped: undefined, needed: undefined }
      plan.joins.push(join)
      levels.push({ ...below, model: relation.target, places: needs?.relations.get(relation), plan: join })
      needs?.relations.delete(relation)
    }
    for (const { near } of needs?.relations.keys() ?? []) for (const column of near) needs?.columns.add(column)
    plan.needed = needs?.columns
    if (scoped.size > 0) plan.scoped = fields.flatMap(({ name }) => scoped.get(name.value) ?? [])
  }
  return { ...root.plan, below: relationsBelow(finder, root.places) }
}

function isFor({ target: known, parentType, nodes }: Entry, info: GraphQLResolveInfo, target: Target): boolean {
  return (
    parentType === info.parentType &&
    known.paths === target.paths &&
    known.model === target.model &&
    known.typeName === target.typeName &&
    known.isWhole === target.isWhole &&
    haveSameItems(nodes, info.fieldNodes)
  )
}

/** By a field's parent type and its first node, so a plan goes when its schema or its document does. */
const kept = new WeakMap<object, WeakMap<FieldNode, Entry[]>>()
/** The plans whose assumptions hold for the running operation. */
const checkedIn = operationState(() => new Map<FieldNode, Entry[]>())

function entryFor(policy: Policy, info: GraphQLResolveInfo, target: Target): Entry {
  const { parentType, fieldNodes } = info
  const node = fieldNodes[0] as FieldNode
  const ofType = kept.get(parentType) ?? new WeakMap<FieldNode, Entry[]>()
  const entries = ofType.get(node) ?? []
  const fits = (entry: Entry): boolean => isFor(entry, info, target) && entry.assumptions.every((holds) => holds(info))
  const known = unlessThrown(() => entries.find(fits))
  if (known) return known

  const selections = new Selections(info)
  const plan = unlessThrown(() => planOf(policy, selections, info, target))
  const { assumptions } = selections
  const entry = {
    plan: plan ?? { joins: [], below: NOTHING_BELOW },
    target,
    parentType,
    nodes: [...fieldNodes],
    assumptions,
  }
  if (plan) kept.set(parentType, ofType.set(node, [entry, ...entries].slice(0, MOST_KEPT)))
  return entry
}

/** Calls that select the same get the same object. */
export function planFor(policy: Policy, info: GraphQLResolveInfo, target: Target): Plan {
  const node = info.fieldNodes[0] as FieldNode
  const checked = checkedIn(info)
  const entries = checked.get(node) ?? []
  for (const entry of entries) if (isFor(entry, info, target)) return entry.plan
  const entry = entryFor(policy, info, target)
  entries.push(entry)
  checked.set(node, entries)
  return entry.plan
}

/** A condition of `@skip` or `@include` that is null fails where the executor meets it, and not the read above it. */
function unlessThrown<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if ((error as Error).name === 'GraphQLError') return undefined
    throw error
  }
}
