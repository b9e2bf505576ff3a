import { type Args, andThen, isPromiseLike, type Resolver, type SchemaField, UserInputError } from '@nexuskit/core'
import type { ValidationError } from 'yup'
import type { Check, Outcome } from './checks.js'
import { combine, defaultFormatError, failuresIn, issuesOf, isValidationError } from './errors.js'
import type { ValidatePluginConfig } from './options.js'
import { isWithin } from './paths.js'
import { copy } from './values.js'

/** Calls `next` with the args as `check` gives them, or refuses the call. */
export function validateArgs(field: SchemaField, check: Check, config: ValidatePluginConfig, next: Resolver): Resolver {
  const { formatError = defaultFormatError, issues = false } = config

  function inArgOrder(failures: readonly ValidationError[]): ValidationError[] {
    const { args } = field.definition
    const rank = ({ path }: ValidationError): number => {
      const index = args.findIndex(({ name }) => isWithin(path, name))
      return index < 0 ? args.length : index
    }
    return failures.toSorted((a, b) => rank(a) - rank(b))
  }

  function refuse(thrown: unknown, args: Args, ctx: unknown): unknown {
    const error = isValidationError(thrown) ? combine(inArgOrder(failuresIn(thrown)), args) : (thrown as Error)
    return andThen<unknown, never>(formatError({ error, args, ctx }), (returned) => {
      // A formatter that forgets to return still refuses.
      const formatted = returned ?? defaultFormatError({ error, args, ctx })
      if (issues && isValidationError(error) && formatted instanceof UserInputError) {
        formatted.extensions.issues ??= issuesOf(error)
      }
      throw formatted
    })
  }

  return (root, args, ctx, info) => {
    const proceed = ({ value, failures }: Outcome): unknown => {
      if (failures) return refuse(combine(failures, args), args, ctx)
      if (typeof value === 'object' && value !== null) return next(root, value as Args, ctx, info)
      throw new TypeError(`${field.coordinate}: a schema for all args must give an object.`)
    }
    let outcome: ReturnType<Check>
    try {
      // Variables and default values are shared with other calls, and a user's transform may work in place.
      outcome = check(copy(args), '', ctx)
    } catch (error) {
      return refuse(error, args, ctx)
    }
    return isPromiseLike(outcome) ? outcome.then(proceed, (error) => refuse(error, args, ctx)) : proceed(outcome)
  }
}
