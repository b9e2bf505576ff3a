import type { Failure } from '@nexuskit/crud'
import type { Model } from './model/types.js'

/** A failure that we found before the database would have. */
export class Refusal extends Error {
  constructor(readonly failure: Failure<Model>) {
    super(`The write was refused: ${failure.kind}.`)
  }
}

interface DriverError {
  readonly code?: unknown
  readonly errno?: unknown
  readonly message?: string
  readonly detail?: string
}

type Violation = Failure['kind']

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
  1690: 'value',
  // A text that the column's character set cannot hold.
  1267: 'value',
  1270: 'value',
  1271: 'value',
  1300: 'value',
  3854: 'value',
  3988: 'value',
  1020: 'conflict',
  1205: 'conflict',
  1213: 'conflict',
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
  '2201B': 'value',
  '22021': 'value',
  '22P02': 'value',
  '22P05': 'value',
  '40001': 'conflict',
  '40P01': 'conflict',
  '55P03': 'conflict',
}

/** The failures that have no code of their own. */
const MESSAGES: readonly [RegExp, Violation][] = [
  [/^(SQLITE_\w+: )?UNIQUE constraint failed/, 'unique'],
  [/^(SQLITE_\w+: )?FOREIGN KEY constraint failed/, 'foreignKey'],
  [/^(SQLITE_\w+: )?CHECK constraint failed/, 'check'],
  [/^(SQLITE_\w+: )?(LIKE or GLOB pattern too complex|integer overflow)/, 'value'],
  [/^(SQLITE_\w+: )?database is locked/, 'conflict'],
  [/^nondeterministic collations are not supported/, 'value'],
]

export function failureOf(error: unknown, model?: Model): Failure<Model> | undefined {
  if (error instanceof Refusal) return error.failure
  const driverError = (error as { driverError?: DriverError } | null | undefined)?.driverError
  if (!driverError) return undefined
  const { code, errno, message = '' } = driverError
  const kind =
    POSTGRES[String(code)] ?? MYSQL[Number(errno)] ?? MESSAGES.find(([pattern]) => pattern.test(message))?.[1]
  // Two columns whose collations clash are a mistake in the tables, and none of the client's.
  if (
    !kind ||
    (message.startsWith('Illegal mix of collations') && !/COERCIBLE|operation '\s*(in|UNION)/i.test(message))
  )
    return undefined
  if (kind !== 'unique' || !model) return { kind }
  const names = uniqueColumns(driverError, model)
  const columns = [model, ...model.variants].flatMap((each) => each.columns)
  return { kind, columns: columns.filter(({ meta }) => names.includes(meta.databaseName)) }
}

function uniqueColumns({ message = '', detail = '' }: DriverError, { meta }: Model): string[] {
  const listed = /^Key \((.*?)\)=/.exec(detail)?.[1] ?? /UNIQUE constraint failed: (.*)/.exec(message)?.[1]
  if (listed) return listed.split(', ').map((name) => name.replace(/^.*\.|"/g, ''))
  const index = /for key '(?:.*\.)?(.*)'$/.exec(message)?.[1]
  const columns = index === 'PRIMARY' ? meta.primaryColumns : meta.indices.find(({ name }) => name === index)?.columns
  return columns?.map(({ databaseName }) => databaseName) ?? []
}
