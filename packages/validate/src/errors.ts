import { UserInputError, withIssues } from '@nexuskit/core'
import { ValidationError } from 'yup'
import type { ValidatePluginErrorConfig } from './options.js'

/** True for that of any copy of yup, and false for other libraries' errors of the same name. */
export function isValidationError(error: unknown): error is ValidationError {
  const { name, inner, errors } = (error ?? {}) as Partial<ValidationError>
  return name === 'ValidationError' && Array.isArray(inner) && Array.isArray(errors)
}

export function failuresIn(error: ValidationError): ValidationError[] {
  return error.inner.length > 0 ? error.inner : [error]
}

const MAX_TEXT = 1000

/** A message may quote the value, and a path may hold a JSON key, and either is as long as the client likes. */
function clip(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text
}

/** yup lets a message be an object, for translation. */
function textOf({ message }: ValidationError): string {
  return typeof message === 'string' ? clip(message) : JSON.stringify(message)
}

function joinMessages(failures: readonly ValidationError[]): string {
  return failures.map(textOf).join('; ')
}

/** One error for all failures. It reads like the first of them, since formatters expect a `path`. */
export function combine(failures: readonly ValidationError[], value: unknown): ValidationError {
  const [first] = failures
  const error = new ValidationError([...failures] as never, value, first?.path, first?.type)
  error.params = first?.params
  if (failures.length > 1) error.message = joinMessages(failures)
  return error
}

export function issuesOf(error: ValidationError): { path: string; message: string }[] {
  return failuresIn(error).map((failure) => ({ path: clip(failure.path ?? ''), message: textOf(failure) }))
}

/** Turns a `ValidationError` into a `UserInputError` that names every path. Any other error is returned as it is. */
export function defaultFormatError({ error }: ValidatePluginErrorConfig): Error {
  if (!isValidationError(error)) return error
  const failures = failuresIn(error)
  const paths = failures.flatMap(({ path }) => (path ? clip(path) : []))
  return withIssues(new UserInputError(joinMessages(failures), { invalidArgs: [...new Set(paths)] }), issuesOf(error))
}
