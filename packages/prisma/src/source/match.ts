import type { Choice, Key, Row } from '@nexuskit/crud'
import { keyOrder } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel } from '../model/model.js'
import type { Condition } from './filters.js'
import type { Reader } from './hidden.js'
import { readGroups } from './rows.js'

/** Undefined unless the filter is nothing but equalities. */
function equalitiesIn(filter: Condition): { column: PrismaColumn; value: unknown }[] | undefined {
  // A fine time stands for a span.
  if (filter.op === 'eq') return filter.column.isFineTime ? undefined : [filter]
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
    const range = { order: keyOrder(model), limit: 2 }
    const both: Condition = { op: 'and', parts: [choice.filter, filter] }
    found[index] = (await readGroups(reader, { model, filter: both, joins: [], range }, undefined)).flat()
  }
  for (const { indexes, columns, keys } of batches.values()) {
    const groups = await readGroups(reader, { ...choice, joins: [] }, { by: columns, keys })
    for (const [at, index] of indexes.entries()) found[index] = groups[at] as Row[]
  }
  return found
}
