import { UserInputError } from '@nexuskit/core'
import { UnfitValue } from '../model/values.js'

/** `path` is where it was sent, such as `where.AND[0].name`. */
export function badInput(path: string, problem: string): UserInputError {
  return new UserInputError(`${path} ${problem}`, { invalidArgs: [path] })
}

/** Runs a conversion, and blames the input at `path` for a value that does not fit. */
export function converted<T>(path: string, convert: () => T): T {
  try {
    return convert()
  } catch (error) {
    throw error instanceof UnfitValue ? badInput(path, `must be ${error.message}.`) : error
  }
}

export function present<T>(path: string, value: T | null): T {
  if (value === null) throw badInput(path, 'cannot be null. Give it a value, or leave it out.')
  return value
}

export function wholeNumber(name: string, value: unknown, max = Number.MAX_SAFE_INTEGER): number | undefined {
  if (value == null) return undefined
  if (!Number.isInteger(value) || (value as number) < 0) throw badInput(name, `must be 0 or more, but is ${value}.`)
  if ((value as number) > max) throw badInput(name, `may be at most ${max}, but is ${value}.`)
  return value as number
}
