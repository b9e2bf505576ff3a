// Which changes can affect a read.
import { isPlainObject } from '@nexuskit/core'
import type { Column, Model } from '../model/model.js'
import type { Key } from '../model/values.js'
import type { Filter } from '../query/filter.js'
import type { Hop } from '../query/order.js'
import type { Choice, Owners } from '../query/read.js'
import { hashOf, isRoutable, type Notice, tableOf } from './routes.js'

/** The column at this path has one of these values. */
interface Term {
  readonly path: string
  readonly hashes: readonly number[]
}

/** One of its terms holds. With none, it holds for no row. */
export type Clause = readonly Term[]

/** A change can only affect the read if the row meets each of the clauses, before the change or after it. */
export interface Dependency {
  /** As `tableOf` gives it, or `ANY_MODEL`. */
  readonly model: string
  readonly clauses: readonly Clause[]
}

export const ANY_MODEL = '*'

function among(column: Column, values: readonly unknown[], prefix: string): Clause[] {
  const hashes = isRoutable(column) ? values.map(hashOf) : [undefined]
  return hashes.includes(undefined) ? [] : [[{ path: prefix + column.path, hashes: hashes as number[] }]]
}

function keyClauses(columns: readonly Column[], keys: readonly Key[], prefix: string): Clause[] {
  return columns.flatMap((column, at) => among(column, [...new Set(keys.map((key) => key[at]))], prefix))
}

/** What every row that matches the filter meets. */
function clausesOf(filter: Filter, prefix = ''): Clause[] {
  switch (filter.op) {
    case 'and':
      return filter.parts.flatMap((part) => clausesOf(part, prefix))
    case 'or': {
      const branches = filter.parts.map((part) => clausesOf(part, prefix))
      if (branches.length === 1) return branches[0] as Clause[]
      return branches.some(({ length }) => length === 0) ? [] : [branches.flatMap(([first]) => first as Clause)]
    }
    case 'exists':
      return clausesOf(filter.where, `${prefix}${filter.relation.path}>`)
    case 'keys':
      return keyClauses(filter.columns, filter.keys, prefix)
    case 'eq':
    case 'in': {
      const { column } = filter
      const operands = filter.op === 'in' ? filter.values : [filter.value]
      const keyOf = (operand: unknown): unknown => column.codec.toKey(operand)
      return isRoutable(column) ? among(column, operands.map(keyOf), prefix) : []
    }
    default:
      return []
  }
}

function ownerClauses({ by, keys }: Owners): Clause[] {
  if (!('near' in by)) return keyClauses(by, keys, '')
  return by.holder === 'junction' ? [] : keyClauses(by.far, keys, '')
}

/**
 * `parts` is all that the source gets besides. Filters, joins, sorts and figures each cross a relation with an object
 * that has a `relation` and a `where`, so one walk finds them all.
 */
export function dependenciesOf(
  choice: Choice,
  owners: Owners | undefined,
  parts: unknown,
  isKnown: (value: unknown) => boolean,
): Dependency[] {
  // The user's own SQL may read any table.
  if (choice.narrowing) return [{ model: ANY_MODEL, clauses: [] }]
  const clauses = [...(owners ? ownerClauses(owners) : []), ...clausesOf(choice.filter)]
  const found: Dependency[] = [{ model: tableOf(choice.model), clauses }]
  const seen = new Set<unknown>()
  function visit(value: unknown): void {
    if (isKnown(value) || seen.has(value) || !(Array.isArray(value) || isPlainObject(value))) return
    seen.add(value)
    const { relation, where } = value as Partial<Hop>
    if (relation && where && isKnown(relation.target)) {
      found.push({ model: tableOf(relation.target), clauses: clausesOf(where) })
    }
    Object.values(value).forEach(visit)
  }
  visit([choice, parts])
  return found
}

export function anyChangeOf(model: Model): Dependency[] {
  return [{ model: tableOf(model), clauses: [] }]
}

export function mayAffect({ values }: Notice, { clauses }: Dependency): boolean {
  const holds = ({ path, hashes }: Term): boolean =>
    !Object.hasOwn(values, path) || (values[path] as number[]).some((hash) => hashes.includes(hash))
  return clauses.every((clause) => clause.some(holds))
}
