import type { Column, ColumnOf, Model, Relation, RelationOf, Search } from '../model/model.js'
import type { Key } from '../model/values.js'
import { CustomUse } from './custom.js'
import { badInput } from './input-errors.js'

export type Comparison = 'eq' | 'lt' | 'lte' | 'gt' | 'gte'

/**
 * A condition on rows, whose values are operands of their columns' codecs. Each is true or false for a row, and never
 * unknown: a comparison with NULL is false, so its `not` is true.
 */
export type Filter<M extends Model = Model> =
  | { readonly op: 'and' | 'or'; readonly parts: readonly Filter<M>[] }
  | { readonly op: 'not'; readonly part: Filter<M> }
  | { readonly op: 'null'; readonly column: ColumnOf<M> }
  | { readonly op: 'in'; readonly column: ColumnOf<M>; readonly values: readonly unknown[] }
  | { readonly op: Comparison; readonly column: ColumnOf<M>; readonly value: unknown }
  /** The text has no wildcards. */
  | ({ readonly op: 'search'; readonly column: ColumnOf<M>; readonly text: string } & Search)
  | { readonly op: 'exists'; readonly relation: RelationOf<M>; readonly where: Filter<M> }
  /** The columns, which are the model's, hold one of these keys. Only the engine writes it. */
  | { readonly op: 'keys'; readonly model: M; readonly columns: readonly ColumnOf<M>[]; readonly keys: readonly Key[] }
  /** What only one source can test, and only its own spelling writes. With `isSqlOnly`, each source tests it in SQL. */
  | { readonly op: 'native'; readonly column: ColumnOf<M>; readonly condition: unknown; readonly isSqlOnly?: boolean }
  /** The row is of this subclass, or of one below it. */
  | { readonly op: 'variant'; readonly model: M }

export const ALWAYS: Filter<never> = { op: 'and', parts: [] }
export const NEVER: Filter<never> = { op: 'or', parts: [] }

export function not(part: Filter): Filter {
  return part.op === 'not' ? part.part : { op: 'not', part }
}

export function and(parts: readonly Filter[]): Filter {
  const needed = parts.filter((part) => part !== ALWAYS)
  return needed.length > 1 ? { op: 'and', parts: needed } : (needed[0] ?? ALWAYS)
}

export function or(parts: readonly Filter[]): Filter {
  return { op: 'or', parts }
}

export function exists(relation: Relation, where: Filter): Filter {
  return { op: 'exists', relation, where }
}

export function hasKey(model: Model, columns: readonly Column[], keys: readonly Key[]): Filter {
  return keys.length > 0 ? { op: 'keys', model, columns, keys } : NEVER
}

/** The models that a filter reaches through relations. */
export function modelsIn<M extends Model>(filter: Filter<M>): M[] {
  if (filter.op === 'and' || filter.op === 'or') return filter.parts.flatMap(modelsIn)
  if (filter.op === 'not') return modelsIn(filter.part)
  return filter.op === 'exists' ? [filter.relation.target as M, ...modelsIn(filter.where)] : []
}

/** Each part that is no `and`, `or` or `not`, with the model of the rows that it tests. An `exists` comes before its own. */
export function leavesIn(filter: Filter, model: Model): { readonly leaf: Filter; readonly model: Model }[] {
  if (filter.op === 'and' || filter.op === 'or') return filter.parts.flatMap((part) => leavesIn(part, model))
  if (filter.op === 'not') return leavesIn(filter.part, model)
  return [{ leaf: filter, model }, ...(filter.op === 'exists' ? leavesIn(filter.where, filter.relation.target) : [])]
}

/** The same filter with its innermost parts replaced. Below a `not`, `isWanted` is false. What has no change is kept. */
export function withLeaves(
  filter: Filter,
  replace: (leaf: Filter, isWanted: boolean) => Filter,
  isWanted = true,
): Filter {
  if (filter.op === 'and' || filter.op === 'or') {
    const parts = filter.parts.map((part) => withLeaves(part, replace, isWanted))
    return parts.every((part, at) => part === filter.parts[at]) ? filter : { op: filter.op, parts }
  }
  if (filter.op === 'not') {
    const part = withLeaves(filter.part, replace, !isWanted)
    return part === filter.part ? filter : not(part)
  }
  if (filter.op !== 'exists') return replace(filter, isWanted)
  const where = withLeaves(filter.where, replace, isWanted)
  return where === filter.where ? filter : exists(filter.relation, where)
}

/** Whether a filter may read a column that passes the test. A `native` one may read any. */
export function dependsOn(filter: Filter, test: (column: Column) => boolean): boolean {
  switch (filter.op) {
    case 'and':
    case 'or':
      return filter.parts.some((part) => dependsOn(part, test))
    case 'not':
      return dependsOn(filter.part, test)
    case 'exists':
      return [...filter.relation.near, ...filter.relation.far].some(test) || dependsOn(filter.where, test)
    case 'keys':
      return filter.columns.some(test)
    default:
      return filter.op === 'native' || filter.op === 'variant' || test(filter.column)
  }
}

/** The same filter, in which each relation leads only to the rows that `limitOf` gives for its target. */
export function confined(filter: Filter, limitOf: (model: Model) => Filter): Filter {
  switch (filter.op) {
    case 'and':
    case 'or':
      return filter.parts.length === 0
        ? filter
        : { op: filter.op, parts: filter.parts.map((part) => confined(part, limitOf)) }
    case 'not':
      return { op: 'not', part: confined(filter.part, limitOf) }
    case 'exists':
      return exists(filter.relation, and([limitOf(filter.relation.target), confined(filter.where, limitOf)]))
    default:
      return filter
  }
}

/** The rows that are this model's, and have not been soft-deleted. */
export function live(model: Model): Filter {
  return and([
    model.deletedAt ? { op: 'null', column: model.deletedAt } : ALWAYS,
    model.bases.length > 0 ? { op: 'variant', model } : ALWAYS,
  ])
}

/** The rows that are this model's, and have been soft-deleted. */
export function softDeleted(model: Model): Filter {
  return and([
    model.deletedAt ? not({ op: 'null', column: model.deletedAt }) : NEVER,
    model.bases.length > 0 ? { op: 'variant', model } : ALWAYS,
  ])
}

/**
 * Whether a filter leaves the choice of rows open: it is empty, or a branch of an OR is. GraphQL drops a key whose
 * variable was not sent, so this is how `{ id: $id }` comes to mean every row.
 */
function isOpen(filter: Filter): boolean {
  switch (filter.op) {
    case 'and':
      return filter.parts.every(isOpen) || filter.parts.some(hasOpenBranch)
    case 'or':
      return filter.parts.some(isOpen)
    case 'not':
      return isClosed(filter.part)
    case 'exists':
      return isOpen(filter.where)
    case 'search':
      return filter.text === '' && filter.at !== 'whole'
    default:
      return false
  }
}

function hasOpenBranch(filter: Filter): boolean {
  if (filter.op === 'and') return filter.parts.some(hasOpenBranch)
  return filter.op === 'exists' ? hasOpenBranch(filter.where) : filter.op === 'or' && isOpen(filter)
}

/** Whether a filter can be seen to match nothing, so that its opposite is open. */
function isClosed(filter: Filter): boolean {
  switch (filter.op) {
    case 'and':
      return filter.parts.some(isClosed)
    case 'or':
      return filter.parts.every(isClosed)
    case 'not':
      return isOpen(filter.part)
    case 'exists':
      return isClosed(filter.where)
    default:
      return filter.op === 'in' && filter.values.length === 0
  }
}

/** Refuses the filter of a write if it leaves the choice open. A type's own filter is judged once it is known. */
export function decisive(filter: Filter, path: string): Filter {
  if (isOpen(filter)) throw badInput(path, 'must choose rows: it is empty, or has an empty part that matches them all.')
  return withLeaves(filter, (leaf, isWanted) => {
    if (leaf.op !== 'native' || !(leaf.condition instanceof CustomUse)) return leaf
    const { custom, value, path: at, expand } = leaf.condition
    return { ...leaf, condition: new CustomUse(custom, value, at, expand, isWanted ? 'rows' : 'others') }
  })
}
