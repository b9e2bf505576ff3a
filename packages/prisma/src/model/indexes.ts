import type { Table } from '@nexuskit/crud/internal'
import type { PrismaModel } from './model.js'

const byTable = new WeakMap<Table, string[][]>()

/** Notes the indexes that the Prisma schema gives a model's table. */
export function noteIndexes({ block, table, relations, columns }: PrismaModel): void {
  const declared = [block.primaryKey ?? [], block.uniques, block.indexes].flat().map(({ fields }) => fields)
  // MySQL makes an index for each foreign key by itself.
  const implied = columns[0]?.provider === 'mysql' ? relations.map(({ field }) => field.relation?.fields ?? []) : []
  const stored = (name: string): string => block.fields[name]?.dbName ?? name
  byTable.set(
    table,
    [...declared, ...implied].map((fields) => fields.map(stored)),
  )
}

/** The only tables that are no model's are the junctions, which Prisma makes all alike. */
export function indexesOf(table: Table): string[][] {
  return byTable.get(table) ?? [['A', 'B'], ['B']]
}
