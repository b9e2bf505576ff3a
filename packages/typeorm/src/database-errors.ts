// The databases' own messages name tables and constraints, and may quote other rows, so none is passed on.
import { UserInputError } from '@nexuskit/core'
import type { Column, Model } from './model/model.js'

interface DriverError {
  readonly code?: unknown
  readonly errno?: unknown
  readonly message?: string
  readonly detail?: string
}

type Violation = 'unique' | 'foreignKey' | 'check' | 'value'

const MYSQL: Readonly<Record<number, Violation>> = {
  1062: 'unique',
  1586: 'unique',
  1216: 'foreignKey',
  1217: 'foreignKey',
  1451: 'foreignKey',
  1452: 'foreignKey',
  3819: 'check',
  4025: 'check',
  1264: 'value',
  1265: 'value',
  1292: 'value',
  1366: 'value',
  1406: 'value',
  1525: 'value',
}

const POSTGRES: Readonly<Record<string, Violation>> = {
  '23505': 'unique',
  '23P01': 'unique',
  '23001': 'foreignKey',
  '23503': 'foreignKey',
  '23514': 'check',
  '22001': 'value',
  '22003': 'value',
  '22007': 'value',
  '22008': 'value',
  '22009': 'value',
  '22021': 'value',
  '22P02': 'value',
  '22P05': 'value',
}

const SQLITE: Readonly<Record<string, Violation>> = { UNIQUE: 'unique', 'FOREIGN KEY': 'foreignKey', CHECK: 'check' }

const MESSAGES: Record<Violation, string> = {
  unique: 'Another row already has a value that must be unique.',
  foreignKey: 'The change would leave a row referring to one that does not exist.',
  check: 'A value is not allowed.',
  value: 'A value is too long, out of range or malformed.',
}

function driverErrorOf(error: unknown): DriverError | undefined {
  return (error as { driverError?: DriverError } | null | undefined)?.driverError
}

function violationOf(error: unknown): Violation | undefined {
  const { code, errno, message = '' } = driverErrorOf(error) ?? {}
  const sqlite = /^(?:SQLITE_\w+: )?(UNIQUE|FOREIGN KEY|CHECK) constraint failed/.exec(message)?.[1]
  return POSTGRES[String(code)] ?? MYSQL[Number(errno)] ?? SQLITE[sqlite ?? '']
}

/** For a statement with a client's filter or cursor, whose values the database may fail to read. */
export function translateReadError(error: unknown): unknown {
  if (violationOf(error) !== 'value') return error
  return new UserInputError('A value in the filter or the cursor is out of range or malformed.')
}

/** The row that was being written, and the path of the input that set each of its columns. */
export interface Culprit {
  readonly model: Model
  readonly sent: ReadonlyMap<Column, string>
}

export function translateWriteError(error: unknown, culprit?: Culprit): unknown {
  const violation = violationOf(error)
  if (!violation) return error
  if (violation !== 'unique' || !culprit) return new UserInputError(MESSAGES[violation])
  const names = uniqueColumns(driverErrorOf(error) ?? {}, culprit.model)
  const paths = [...culprit.sent].filter(([{ meta }]) => names.includes(meta.databaseName)).map(([, path]) => path)
  return duplicate([...new Set(paths)])
}

export function duplicate(paths: readonly string[]): UserInputError {
  if (paths.length === 0) return new UserInputError(MESSAGES.unique)
  return new UserInputError(`Another row already has this ${paths.join(' and ')}.`, { invalidArgs: paths })
}

function uniqueColumns({ message = '', detail = '' }: DriverError, { meta }: Model): string[] {
  const listed = /^Key \((.*?)\)=/.exec(detail)?.[1] ?? /UNIQUE constraint failed: (.*)/.exec(message)?.[1]
  if (listed) return listed.split(', ').map((name) => name.replace(/^.*\.|"/g, ''))
  const index = /for key '(?:.*\.)?(.*)'$/.exec(message)?.[1]
  const columns = index === 'PRIMARY' ? meta.primaryColumns : meta.indices.find(({ name }) => name === index)?.columns
  return columns?.map(({ databaseName }) => databaseName) ?? []
}
