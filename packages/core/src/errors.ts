import { GraphQLError } from 'graphql'

// A registered symbol, so that an error from another copy of this package is still recognised.
const KIND = Symbol.for('nexuskit.error')

/** Whatever else the client should find in `extensions`. */
interface Details {
  readonly [key: string]: unknown
}

// `name` stays 'GraphQLError': Envelop masks every error that has another.
class CodedError extends GraphQLError {
  protected static readonly code: string

  constructor(message: string, details: Details = {}) {
    super(message)
    const { code } = new.target
    Object.defineProperty(this, KIND, { value: code })
    this.extensions.code = code
    for (const [key, value] of Object.entries(details)) {
      if (value !== undefined) this.extensions[key] = value
    }
  }

  static override [Symbol.hasInstance](this: typeof CodedError, value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`
    const isUsersSubclass = Object.getPrototypeOf(this) !== CodedError
    if (isUsersSubclass) return Function.prototype[Symbol.hasInstance].call(this, value)
    return (value as { [KIND]?: string } | null | undefined)?.[KIND] === this.code
    // biome-ignore-end lint/complexity/noThisInStatic: end
  }
}

/** `BAD_USER_INPUT`: the client sent a value that we refuse. `invalidArgs` has the path of each. */
export class UserInputError extends CodedError {
  protected static override readonly code = 'BAD_USER_INPUT'

  constructor(message: string, details: Details & { readonly invalidArgs?: readonly string[] } = {}) {
    super(message, details)
  }
}

/** `UNAUTHENTICATED`: we do not know the caller. `reason` says why, such as `'expired'`. */
export class AuthenticationError extends CodedError {
  protected static override readonly code = 'UNAUTHENTICATED'

  constructor(message = 'Not authenticated', details: Details & { readonly reason?: string | undefined } = {}) {
    super(message, details)
  }
}

/** `FORBIDDEN`: the caller may not do this. */
export class ForbiddenError extends CodedError {
  protected static override readonly code = 'FORBIDDEN'

  constructor(message = 'Not authorized', details: Details = {}) {
    super(message, details)
  }
}

/** `QUERY_TOO_COMPLEX`: the operation measures `actual`, and the limit named `limit` allows `max`. */
export class QueryTooComplexError extends CodedError {
  protected static override readonly code = 'QUERY_TOO_COMPLEX'

  constructor(
    message: string,
    details: Details & { readonly limit?: string; readonly max?: number; readonly actual?: number } = {},
  ) {
    super(message, details)
  }
}

/** `RATE_LIMITED`: the caller has used up an allowance, and may try again in `retryAfter` seconds. */
export class RateLimitedError extends CodedError {
  protected static override readonly code = 'RATE_LIMITED'

  constructor(message = 'Too many requests', details: Details & { readonly retryAfter?: number } = {}) {
    super(message, details)
  }
}

/** `CONFLICT`: the write met another one, and nothing of it was kept. The client may send it again. */
export class ConflictError extends CodedError {
  protected static override readonly code = 'CONFLICT'

  constructor(message: string, details: Details = {}) {
    super(message, details)
  }
}

/** `OUTCOME_UNKNOWN`: the reply to a commit was lost, so the write may or may not have been stored. */
export class OutcomeUnknownError extends CodedError {
  protected static override readonly code = 'OUTCOME_UNKNOWN'

  constructor(message: string, details: Details = {}) {
    super(message, details)
  }
}
