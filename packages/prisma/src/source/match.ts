import type { Choice, Filter, Key, Row } from '@nexuskit/crud'
import type { PrismaColumn, PrismaModel } from '../model/model.js'
import { type Reader, readGroups } from './rows.js'

type Condition = Filter<PrismaModel>

/** Undefined unless the filter is nothing but equalities. */
function equalitiesIn(filter: Condition): { column: PrismaColumn; value: unknown }[] | undefined {
  if (filter.op === 'eq') return [filter]
  const parts = filter.op === 'and' ? filter.parts.map(equalitiesIn) : []
  return parts.length > 0 && parts.every((part) => part !== undefined) ? parts.flat() : undefined
}

function isUnique({ block }: PrismaModel, names: readonly string[]): boolean {
  const keys = [block.primaryKey ?? [], block.uniques].flat()
  return keys.some(({ fields }) => fields.length === names.length && fields.every((field) => names.includes(field)))
}

/** The rows that each filter matches. Those that name a row by the same unique columns share a statement. */
export async function match(
  reader: Reader,
  choice: Choice<PrismaModel>,
  filters: readonly Condition[],
): Promise<Row[][]> {
  const { model } = choice
  const found = filters.map((): Row[] => [])
  const batches = new Map<string, { columns: PrismaColumn[]; keys: Key[]; indexes: number[] }>()
  for (const [index, filter] of filters.entries()) {
    const equalities = equalitiesIn(filter) ?? []
    const names = equalities.map(({ column }) => column.path)
    if (isUnique(model, names)) {
      const batch = batches.get(names.join()) ?? {
        columns: equalities.map(({ column }) => column),
        keys: [],
        indexes: [],
      }
      batches.set(names.join(), batch)
      batch.keys.push(equalities.map(({ value }) => value))
      batch.indexes.push(index)
      continue
    }
    const range = { order: model.key.map((column) => ({ via: [], column, descending: false })), limit: 2 }
    const both: Condition = { op: 'and', parts: [choice.filter, filter] }
    found[index] = (await readGroups(reader, { model, filter: both, joins: [], range }, undefined)).flat()
  }
  for (const { indexes, ...parents } of batches.values()) {
    const groups = await readGroups(reader, { ...choice, joins: [] }, parents)
    for (const [at, index] of indexes.entries()) found[index] = groups[at] as Row[]
  }
  return found
}
