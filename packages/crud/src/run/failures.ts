// The databases' own messages name tables and constraints, and may quote other rows, so none is passed on.
import {
  ConflictError,
  ForbiddenError,
  OutcomeUnknownError,
  QueryTooComplexError,
  UserInputError,
} from '@nexuskit/core'
import type { Column, Model } from '../model/model.js'
import type { Choice } from '../query/read.js'
import type { Failure, Source } from '../source.js'
import { type DatabaseReport, refusesCommit } from '../sql/failures.js'

const MESSAGES = {
  unique: 'Another row already has a value that must be unique.',
  foreignKey: 'The change would leave a row referring to one that does not exist.',
  check: 'A value is not allowed.',
  value: 'A value is too long, out of range or malformed.',
}

export function conflict(): ConflictError {
  return new ConflictError('The change met another that ran at the same time, and nothing was written. Try again.')
}

/** Most often it waited for a lock. It may also have had too much to do, so it is not tried again. */
export class ExpiredError extends ConflictError {}

/** The row has another version than the caller saw, so another try would fail too. */
export class StaleError extends ConflictError {}

/** The scope that a written row was outside of, by the error. It is kept apart, so that it is not logged with that. */
export const missedScopes = new WeakMap<object, Choice>()

export function outOfScope(name: string, verb: string, scope: Choice, why = ''): ForbiddenError {
  const error = new ForbiddenError(`The change would put a ${name} outside those that you may ${verb}.${why}`)
  missedScopes.set(error, scope)
  return error
}

function timedOut(): QueryTooComplexError {
  return new QueryTooComplexError('The database took too long over a statement.', { limit: 'statementTimeout' })
}

/** For any read, whoever wrote its filter. */
export function slowReadError(error: unknown, failure: Pick<Failure, 'kind'> | undefined): unknown {
  return failure?.kind === 'timeout' ? timedOut() : error
}

/** For an error that came once the commit had been sent. */
export function commitError(error: unknown, report: DatabaseReport): unknown {
  if (refusesCommit(report)) return error
  const message =
    'The database did not answer the commit, so the outcome is unknown. Check whether the change was stored.'
  return Object.assign(new OutcomeUnknownError(message), { cause: error })
}

/** For a read with a client's filter or cursor, whose values the database may fail to take. */
export function readError(source: Source, error: unknown): unknown {
  if (source.failureOf(error)?.kind !== 'value') return error
  return new UserInputError('A value in the filter or the cursor is out of range or malformed.')
}

/** `sent` has the path of the input that set each column of the row that was being written. */
export function writeError(source: Source, error: unknown, model?: Model, sent?: ReadonlyMap<Column, string>): unknown {
  const failure = source.failureOf(error, model)
  if (!failure) return error
  if (failure.kind === 'conflict') return conflict()
  if (failure.kind === 'expired') return new ExpiredError('The change ran out of time, and nothing was written.')
  if (failure.kind === 'timeout') return timedOut()
  if (failure.kind === 'forbidden') return new ForbiddenError()
  const paths = [
    ...new Set([...(sent ?? [])].filter(([column]) => failure.columns?.includes(column)).map(([, path]) => path)),
  ]
  if (failure.kind !== 'unique' || paths.length === 0) return new UserInputError(MESSAGES[failure.kind])
  const isLink = model?.relations.some(
    ({ holder, isExclusive, near }) =>
      holder === 'source' && isExclusive && near.every((column) => failure.columns?.includes(column)),
  )
  const message = isLink
    ? `${paths.join(' and ')} would link a second row, where there is room for one.`
    : `Another row already has this ${paths.join(' and ')}.`
  return new UserInputError(message, { invalidArgs: paths })
}
