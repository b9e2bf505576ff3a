// Turns a mutation's log into notices.
import type { Column, Model, Relation, Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS } from '../query/filter.js'
import type { LoggedChange } from '../run/changes.js'
import type { Session } from '../run/session.js'
import { hashOf, isRoutable, type Notice, type Route, tableOf } from './routes.js'

/** A path with more values than this is left out, and so is a relation with more rows. */
const MOST_VALUES = 500

/** The rows of one model that a mutation wrote, as they were and as they are. */
export interface Written {
  readonly rows: Row[]
  /** Whether a row is gone for good, and with it all trace of the rows that referred to it. */
  hasDeleted: boolean
}

/** A link that was added or taken away counts as a change of both of its rows. */
export function writtenIn(changes: readonly LoggedChange[]): Map<Model, Written> {
  const byModel = new Map<Model, Written>()
  function add(model: Model, row: Row | null): void {
    const written = byModel.get(model) ?? { rows: [], hasDeleted: false }
    byModel.set(model, written)
    if (row) written.rows.push(row)
    else written.hasDeleted = true
  }
  for (const change of changes) {
    if ('relation' in change) {
      add(change.relation.source, change.row)
      add(change.relation.target, change.other)
    } else {
      if (change.before) add(change.model, change.before)
      add(change.model, change.after)
    }
  }
  return byModel
}

function hashesOf({ source }: Session, rows: readonly Row[], column: Column): number[] | undefined {
  const hashes = new Set<number>()
  for (const row of rows) {
    const value = source.keyOf(row, [column])?.[0]
    if (value === null) continue
    const hash = hashOf(value)
    if (hash === undefined || hashes.add(hash).size > MOST_VALUES) return undefined
  }
  return [...hashes]
}

/** The rows that a relation leads to from any of these. Undefined unless they are surely all of them. */
async function relatedRows(session: Session, relation: Relation, rows: readonly Row[]): Promise<Row[] | undefined> {
  const { source, context } = session
  const { target: model, near, holder } = relation
  if (source.mayHide?.(model, context)) return undefined
  const keys = new Map<string, Key>()
  for (const row of rows) {
    const key = source.keyOf(row, near)
    if (!key || keys.size > MOST_VALUES) return undefined
    if (!key.includes(null)) keys.set(keyText(key), key)
  }
  if (keys.size === 0) return []
  const query = { model, filter: ALWAYS, joins: [], most: MOST_VALUES }
  const groups = await source.groups(query, { by: relation, keys: [...keys.values()] }, session)
  const hasLostParent = holder === 'source' && groups.some(({ length }) => length === 0)
  const found = groups.flat()
  return hasLostParent || found.length > MOST_VALUES ? undefined : found
}

/**
 * It reads the relations that the model's scopes cross, one statement each. That is after the commit, and a related
 * row may have changed since. But that change has a notice of its own, which finds the reads that this one misses.
 */
export async function noticeOf(session: Session, model: Model, written: Written, route: Route): Promise<Notice> {
  const values: Record<string, number[]> = {}
  async function describe(of: Model, rows: readonly Row[], { columns, hops }: Route, prefix: string): Promise<void> {
    for (const column of of.columns) {
      const isWanted = isRoutable(column) && (prefix === '' || columns.has(column.path))
      const hashes = isWanted && hashesOf(session, rows, column)
      if (hashes) values[prefix + column.path] = hashes
    }
    for (const relation of of.relations) {
      const hop = hops.get(relation.path)
      if (!hop || (prefix === '' && written.hasDeleted && relation.holder !== 'source')) continue
      // With no values for these paths, the notice only finds more reads.
      const related = await relatedRows(session, relation, rows).catch(() => undefined)
      if (related) await describe(relation.target, related, hop, `${prefix}${relation.path}>`)
    }
  }
  await describe(model, written.rows, route, '')
  return { model: tableOf(model), values }
}

/** What other processes get of a notice: keys, foreign keys, and the columns that scopes compare. */
export function forOthers({ model: table, values }: Notice, model: Model, route: Route): Notice {
  const keys = [model.key, ...model.relations.map(({ near }) => near)].flat().map(({ path }) => path)
  const isSent = (path: string): boolean => path.includes('>') || route.columns.has(path) || keys.includes(path)
  return { model: table, values: Object.fromEntries(Object.entries(values).filter(([path]) => isSent(path))) }
}
