// Paging by the values of the last row. Prisma's own `cursor` repeats rows on a tie, and loses them if its row is gone.
import { UserInputError } from '@nexuskit/core'
import {
  ALWAYS,
  CUT,
  type Filter,
  fit,
  isBytes,
  isDate,
  mayBeNull,
  NEVER,
  type Order,
  type Position,
  type Sort,
  UnfitValue,
} from '@nexuskit/crud'
import { columnOf, isDecimalObject } from '../model/columns.js'
import { nativeTypeOf, type PrismaColumn, type PrismaModel } from '../model/model.js'
import type { Target } from '../sql/names.js'
import { endsInNulls } from '../sql/select.js'
import type { SortColumn } from '../sql/statement.js'
import { isFineTime } from '../sql/values.js'
import type { ClientArgs } from './client.js'

type Condition = Filter<PrismaModel>
type Sorts = Order<PrismaModel>

const FLAGS = { isList: false, isRequired: true, isId: false, isUnique: false, isUpdatedAt: false, hasDefault: false }
const NUMBER = columnOf(
  { provider: 'sqlite', models: {}, enums: {} },
  { name: 'number', kind: 'scalar', type: 'Int', ...FLAGS },
  false,
  false,
)

/** Whether Prisma can sort so. Its sort by a relation takes no scope, nor a place for the NULL of a missing row. */
export function canSort(order: Sorts): boolean {
  return order.every(
    ({ via, column, nulls }) =>
      via.length === 0 || (via.every(({ where }) => where === ALWAYS) && !nulls && (column || via.length === 1)),
  )
}

/** Whether a row has the exact value of each sort, and Prisma can compare with it as the database sorts. */
export function canSeek(target: Target, order: Sorts): boolean {
  return order.every(({ via, column }) => {
    if (via.length > 0 || !column || isFineTime(target, column)) return false
    return column.kind !== 'enum' && column.kind !== 'bytes' && !/^(Float|Real)$/.test(nativeTypeOf(column))
  })
}

export function orderByOf(order: Sorts): ClientArgs[] {
  return order.map(({ via, column, descending, nulls }) => {
    const sort = descending ? 'desc' : 'asc'
    const last = column ? { [column.path]: nulls && column.isNullable ? { sort, nulls } : sort } : { _count: sort }
    return via.reduceRight((inner: ClientArgs, { relation }) => ({ [relation.path]: inner }), last)
  })
}

/** The column that holds the value of each sort. One that Prisma cannot seek by is for raw SQL alone. */
export function sortColumns(target: Target, order: Sorts): PrismaColumn[] {
  if (canSeek(target, order)) return order.map(({ column }) => column as PrismaColumn)
  return order.map((sort): SortColumn => {
    const isNumber = !sort.column || (target.provider === 'mysql' && sort.column.kind === 'enum')
    return { ...(isNumber ? NUMBER : (sort.column as PrismaColumn)), sort }
  })
}

/** The rows that come after these values, one for each sort. */
export function following(target: Target, order: Sorts, values: readonly unknown[]): Condition {
  const columns = sortColumns(target, order)
  const all = (...parts: Condition[]): Condition => ({ op: 'and', parts })
  const any = (...parts: Condition[]): Condition => ({ op: 'or', parts })

  return order.reduceRight((rest: Condition, sort, index) => {
    const [column, value] = [columns[index] as PrismaColumn, values[index]]
    const isNull: Condition = { op: 'null', column }
    const nullsFollow = mayBeNull(sort) && endsInNulls(target.provider, sort)
    if (value === null) return any(all(isNull, rest), nullsFollow ? NEVER : { op: 'not', part: isNull })
    const beyond: Condition = { op: sort.descending ? 'lt' : 'gt', column, value }
    // Written so, the first part is a range that an index can serve.
    const from =
      rest === NEVER ? beyond : all({ op: sort.descending ? 'lte' : 'gte', column, value }, any(beyond, rest))
    return nullsFollow ? any(from, isNull) : from
  }, NEVER)
}

/** A cursor holds this much of a text. */
const KEPT_LENGTH = 256

function positionValue({ column, via }: Sort, value: unknown): Position[number] {
  if (value === null || (typeof value === 'number' && Number.isFinite(value))) return value
  if (typeof value === 'boolean') return Number(value)
  if (isDate(value)) return value.toISOString()
  if (isBytes(value)) return Buffer.from(value).toString('hex')
  const text = isDecimalObject(value) ? value.toFixed() : String(value)
  if (text.length <= KEPT_LENGTH || column?.kind !== 'text' || (column.isKey && via.length === 0)) return text
  const characters = [...text]
  return characters.length > KEPT_LENGTH ? characters.slice(0, KEPT_LENGTH).join('') + CUT : text
}

export function positionOf(order: Sorts, values: readonly unknown[]): Position {
  return order.map((sort, index) => positionValue(sort, values[index]))
}

export function isCut(part: unknown): part is string {
  return typeof part === 'string' && part.endsWith(CUT)
}

function operandOf(target: Target, column: PrismaColumn, part: string | number): unknown {
  if (isCut(part)) return part.slice(0, -1)
  if (column.kind === 'bytes') return Buffer.from(String(part), 'hex')
  const operand = column.codec.toOperand(part, 'order')
  if (!isFineTime(target, column)) return operand
  return fit(part, /^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{6}Z$/.test(String(part)), 'a time')
}

/** A client can write any cursor. A text that was cut stays so. */
export function valuesAt(target: Target, order: Sorts, position: Position): unknown[] {
  try {
    return sortColumns(target, order).map((column, at) => {
      const part = position[at] ?? null
      return part === null ? null : operandOf(target, column, part)
    })
  } catch (error) {
    throw error instanceof UnfitValue ? new UserInputError('The cursor is not one of this field and order.') : error
  }
}
