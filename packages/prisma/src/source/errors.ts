// Prisma's messages quote the caller's source, its args and the database's own words, so none is passed on.
import { UserInputError } from '@nexuskit/core'
import type { Failure } from '@nexuskit/crud'
import { type DatabaseReport, failureKind } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel } from '../model/model.js'

interface Cause {
  readonly kind?: string
  readonly originalCode?: string
  readonly originalMessage?: string
  readonly constraint?: { readonly fields?: readonly string[]; readonly index?: string }
}

interface PrismaError {
  readonly name: string
  readonly message: string
  readonly code?: string
  readonly cause?: Cause
  readonly meta?: Partial<DatabaseReport> & {
    readonly target?: string | string[]
    readonly driverAdapterError?: { readonly cause?: Cause }
  }
}

/** The failures for which Prisma may give only a code of its own. Each is matched against `code message`. */
const KINDS: readonly (readonly [Failure['kind'], RegExp])[] = [
  ['unique', /^P2002/],
  ['foreignKey', /^P20(03|14)/],
  ['check', /^P20(04|11)/],
  ['value', /^(P20(00|07|20|33)|P2023 .*Error creating UUID|undefined .*Unable to fit integer)/s],
  // Where no transaction could start, the pool or SQLite's one writer may be free on another try.
  ['conflict', /^(P20(24|34)|P2028 .*unable to start|P1008 .*sqlite)/is],
  ['expired', /^P2028 .*expired transaction/s],
]

/** Prisma 6's Rust engine prints an error that it has no code for. */
const PRINTED = /(?:Postgres|Mysql|Server|Sqlite)Error \{ (?:extended_)?code: "?(\w+)"?, message: (?:Some\()?"(.*)/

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

function unwrapped(thrown: unknown): PrismaError | undefined {
  const error = thrown instanceof DatabaseError ? thrown.cause : thrown
  return isPrismaError(error) ? error : undefined
}

/** The database's own code and message, from a driver adapter or from the Rust engine. */
export function reportOf(thrown: unknown): DatabaseReport {
  const error = unwrapped(thrown)
  if (!error) return { code: '', message: '' }
  const { originalCode, originalMessage } = causeOf(error)
  const [, code = '', message = ''] = PRINTED.exec(error.message) ?? []
  return { code: originalCode ?? error.meta?.code ?? code, message: originalMessage ?? error.meta?.message ?? message }
}

/** Whether `update` or `delete` found no row. */
export function isRowMissing(thrown: unknown): boolean {
  return unwrapped(thrown)?.code === 'P2025'
}

/** Errors of the user's own, such as an extension's, pass as they are. */
export function concealed(error: unknown): unknown {
  if (!isPrismaError(error)) return error
  if (error.code === 'P2029' || reportOf(error).code === '1116') {
    return new UserInputError('The filter has more values or relations than the database takes.')
  }
  return new DatabaseError(`Prisma failed with ${error.code ?? error.name}.`, { cause: error })
}

function uniqueColumns(error: PrismaError, model: PrismaModel): PrismaColumn[] {
  const { fields, index } = causeOf(error).constraint ?? {}
  const target = fields ?? index ?? error.meta?.target ?? []
  const called = (names: readonly string[]): PrismaColumn[] =>
    model.columns.filter((column) => names.includes(column.path) || names.includes(column.databaseName))
  if (typeof target !== 'string') return called(target.map((name) => name.replaceAll('"', '')))
  if (target === 'PRIMARY' || target === `${model.table.at(-1)}_pkey`) return [...model.key]
  const stored = (name: string): string => model.block.fields[name]?.dbName ?? name
  const unique = model.block.uniques.find((key) =>
    target.endsWith(`${model.table.at(-1)}_${key.fields.map(stored).join('_')}_key`),
  )
  return called(unique?.fields ?? [])
}

export function failureOf(thrown: unknown, model?: PrismaModel): Failure<PrismaModel> | undefined {
  const error = unwrapped(thrown)
  if (!error) return undefined
  const text = `${error.code} ${error.message}`
  const kind = failureKind(reportOf(error)) ?? KINDS.find(([, pattern]) => pattern.test(text))?.[0]
  return kind && { kind, columns: kind === 'unique' && model ? uniqueColumns(error, model) : undefined }
}
