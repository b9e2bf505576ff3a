import { isObject } from '../util/values.js'
import { didYouMean } from './nexus-internals.js'

interface Check {
  /** Ends the sentence "It must be …". */
  readonly expected: string
  test(value: unknown): boolean
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''

const CHECKS = {
  boolean: { expected: 'true or false', test: (value) => typeof value === 'boolean' },
  function: { expected: 'a function', test: (value) => typeof value === 'function' },
  object: { expected: 'an object', test: (value) => isObject(value) && !Array.isArray(value) },
  string: { expected: 'a string that is not empty', test: isText },
  strings: { expected: 'a list of strings', test: (value) => Array.isArray(value) && value.every(isText) },
  positiveInteger: { expected: 'a whole number from 1', test: (n) => Number.isSafeInteger(n) && (n as number) > 0 },
  nonNegativeNumber: { expected: 'a number from 0', test: (n) => Number.isFinite(n) && (n as number) >= 0 },
} satisfies Record<string, Check>

/** What an option must be. Of a list of checks, any one will do. */
export type OptionCheck =
  | 'boolean'
  | 'function'
  | 'object'
  | 'string'
  | 'strings'
  | 'positiveInteger'
  | 'nonNegativeNumber'
  | Check
  | readonly OptionCheck[]

function alternatives(check: OptionCheck): Check[] {
  if (typeof check === 'string') return [CHECKS[check]]
  return 'test' in check ? [check] : check.flatMap(alternatives)
}

function describe(name: string, value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (isObject(value)) return Array.isArray(value) ? 'a list' : 'an object'
  // Start-up errors end in logs.
  if (value && /secret|key/i.test(name)) return `a ${typeof value}`
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

/**
 * Throws a TypeError for an option that is unknown, of the wrong kind, or `required` and absent. An undefined option
 * is absent. `owner` is where the user wrote them, such as `authPlugin` or `Query.users`.
 */
export function checkOptions(
  owner: string,
  options: unknown = {},
  checks: Readonly<Record<string, OptionCheck>>,
  required: readonly string[] = [],
): void {
  if (!isObject(options) || Array.isArray(options)) {
    throw new TypeError(`${owner}: expected an object, but got ${describe('secret', options)}.`)
  }
  const known = Object.keys(checks)
  for (const name of new Set([...Object.keys(options), ...required])) {
    if (!known.includes(name)) throw new TypeError(`${owner}: \`${name}\` is unknown. ${didYouMean(name, known)}`)
    const value = options[name]
    const accepted = alternatives(checks[name] ?? [])
    if (value === undefined ? required.includes(name) : !accepted.some((check) => check.test(value))) {
      const expected = accepted.map((check) => check.expected).join(', or ')
      throw new TypeError(`${owner}: \`${name}\` is ${describe(name, value)}. It must be ${expected}.`)
    }
  }
}
