// What both sources need in order to write many rows in few statements.
import type { ColumnOf, Model, Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'

/**
 * The rows in levels, where no row refers to one of an earlier level. Deleting them in this order breaks no foreign key
 * of a model to itself. Rows that refer to each other in a circle come last, together.
 */
export function leavesFirst<M extends Model>(
  model: M,
  rows: readonly Row[],
  keyOf: (row: Row, columns: readonly ColumnOf<M>[]) => Key | undefined,
): Row[][] {
  const family = [model, ...model.bases, ...model.variants]
  const relations = model.relations.filter(({ holder, target }) => holder === 'source' && family.includes(target))
  if (relations.length === 0) return [[...rows]]
  const nodes = rows.map((row) => ({ row, children: 0, parents: [] as number[] }))
  for (const { near, far } of relations) {
    const indexes = new Map(rows.map((row, index) => [keyText(keyOf(row, far) ?? []), index]))
    for (const node of nodes) {
      const key = keyOf(node.row, near)
      const index = key && !key.includes(null) ? (indexes.get(keyText(key)) ?? -1) : -1
      const parent = nodes[index]
      if (!parent || parent === node) continue
      node.parents.push(index)
      parent.children++
    }
  }
  const levels = [nodes.filter(({ children }) => children === 0)]
  for (const level of levels) {
    const parents = level.flatMap((node) => node.parents.flatMap((index) => nodes[index] ?? []))
    const next = parents.filter((parent) => --parent.children === 0)
    if (next.length > 0) levels.push(next)
  }
  levels.push(nodes.filter(({ children }) => children > 0))
  return levels.filter((level) => level.length > 0).map((level) => level.map(({ row }) => row))
}

/**
 * The auto-increment keys of the `count` rows that the connection's last INSERT made, for a database with no RETURNING.
 * One statement that lists its rows gets an unbroken run of numbers.
 */
export async function insertedKeys(
  database: 'mysql' | 'sqlite',
  count: number,
  query: (text: string) => Promise<readonly Row[]>,
): Promise<bigint[]> {
  const [result] = await query(
    database === 'mysql'
      ? "SELECT CONCAT(LAST_INSERT_ID(), '') AS first_key, @@auto_increment_increment AS step"
      : `SELECT CAST(last_insert_rowid() - ${count - 1} AS TEXT) AS first_key, 1 AS step`,
  )
  const [first, step] = [BigInt(String(result?.first_key)), BigInt(String(result?.step))]
  return Array.from({ length: count }, (_, index) => first + BigInt(index) * step)
}
