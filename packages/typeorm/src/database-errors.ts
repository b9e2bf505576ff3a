import type { Failure } from '@nexuskit/crud'
import { type DatabaseReport, failureKind } from '@nexuskit/crud/internal'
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

function driverErrorOf(error: unknown): DriverError {
  return (error as { driverError?: DriverError } | null | undefined)?.driverError ?? {}
}

export function reportOf(error: unknown): DatabaseReport {
  const { code, errno, message = '' } = driverErrorOf(error)
  return { code: String(errno ?? code), message }
}

export function failureOf(error: unknown, model?: Model): Failure<Model> | undefined {
  if (error instanceof Refusal) return error.failure
  const kind = failureKind(reportOf(error))
  if (kind !== 'unique' || !model) return kind && { kind }
  const names = uniqueColumns(driverErrorOf(error), model)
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
