// Prisma's messages quote the caller's source, its args and the database's own words, so none is passed on.
import { UserInputError } from '@nexuskit/core'
import type { Failure } from '@nexuskit/crud'
import { type PrismaColumn, type PrismaModel, storedName } from '../model/model.js'

interface Cause {
  readonly kind?: string
  readonly originalCode?: string
  readonly originalMessage?: string
  readonly constraint?: { readonly fields?: readonly string[]; readonly index?: string }
}

interface PrismaError {
  readonly name: string
  readonly code?: string
  readonly cause?: Cause
  readonly meta?: { readonly target?: string | string[]; readonly driverAdapterError?: { readonly cause?: Cause } }
}

type Kind = Failure['kind']

const CODES: Readonly<Record<Kind, RegExp>> = {
  unique: /^(P2002|23505|23P01|1062)$/,
  foreignKey: /^(P2003|P2014|23001|23503|1451|1452)$/,
  check: /^(P2004|P2011|23502|23514|3819|4025|275)$/,
  value: /^(P2000|P2007|P2020|22\w{3}|1264|1265|1292|1365|1366|1406|1690)$/,
  // The last are MySQL's deadlock and lock timeout, and SQLite's busy database.
  conflict: /^(P2034|40001|40P01|55P03|1213|1205|5|517|SQLITE_BUSY\w*)$/,
}

/** MySQL's errors for a text that a column's character set lacks. */
const UNSPELLABLE = /^(1267|1270|1271|3988)$/

/** An error of Prisma's, with a message that a client may see. The server's logs can follow `cause`. */
class DatabaseError extends Error {
  override readonly name = 'DatabaseError'
}

function isPrismaError(error: unknown): error is PrismaError {
  return /^(PrismaClient\w+|DriverAdapter)Error$/.test((error as Error | null | undefined)?.name ?? '')
}

function causeOf({ meta, cause }: PrismaError): Cause {
  return meta?.driverAdapterError?.cause ?? cause ?? {}
}

/** Errors of the user's own, such as an extension's, pass as they are. */
export function concealed(error: unknown): unknown {
  if (!isPrismaError(error)) return error
  if (error.code === 'P2029' || causeOf(error).originalCode === '1116') {
    return new UserInputError('The filter has more values or relations than the database takes.')
  }
  return new DatabaseError(`Prisma failed with ${error.code ?? error.name}.`, { cause: error })
}

function uniqueColumns(error: PrismaError, model: PrismaModel): PrismaColumn[] {
  const { fields, index } = causeOf(error).constraint ?? {}
  const target = fields ?? index ?? error.meta?.target ?? []
  const called = (names: readonly string[]): PrismaColumn[] =>
    model.columns.filter((column) => names.includes(column.path) || names.includes(storedName(column)))
  if (typeof target !== 'string') return called(target.map((name) => name.replaceAll('"', '')))
  if (target === 'PRIMARY' || target === `${model.table.name}_pkey`) return [...model.key]
  const stored = (name: string): string => model.block.fields[name]?.dbName ?? name
  const unique = model.block.uniques.find((key) =>
    target.endsWith(`${model.table.name}_${key.fields.map(stored).join('_')}_key`),
  )
  return called(unique?.fields ?? [])
}

export function failureOf(thrown: unknown, model?: PrismaModel): Failure<PrismaModel> | undefined {
  const error = thrown instanceof DatabaseError ? thrown.cause : thrown
  if (!isPrismaError(error)) return undefined
  const { originalCode = '', originalMessage = '' } = causeOf(error)
  if (UNSPELLABLE.test(originalCode)) return { kind: 'value' }
  if (originalMessage.includes('CHECK constraint failed')) return { kind: 'check' }
  // Nothing was written, and the pool or SQLite's one writer may be free on another try.
  if (error.code === 'P2028' && /unable to start/i.test(String(error))) return { kind: 'conflict' }
  const kinds = Object.keys(CODES) as Kind[]
  const kind = kinds.find((each) => CODES[each].test(error.code ?? '') || CODES[each].test(originalCode))
  return kind && { kind, columns: kind === 'unique' && model ? uniqueColumns(error, model) : undefined }
}
