import {
  type Args,
  andThen,
  IssueLimit,
  isPromiseLike,
  type Resolver,
  type SchemaField,
  UserInputError,
} from '@nexuskit/core'
import { ValidationError } from 'yup'
import { type Check, inMemberOrder, type Outcome } from './checks.js'
import { combine, defaultFormatError, failuresIn, issuesOf, isValidationError } from './errors.js'
import type { ValidatePluginConfig } from './options.js'
import { copy, MAX_DEPTH, TooDeep } from './values.js'

type Settings = ValidatePluginConfig & { readonly maxIssues: number }

function tooDeep({ name }: TooDeep): ValidationError {
  return new ValidationError(`${name} is nested more than ${MAX_DEPTH} levels deep`, undefined, name, 'depth')
}

/** Calls `next` with the args as `check` gives them, or refuses the call. */
export function validateArgs(field: SchemaField, check: Check, settings: Settings, next: Resolver): Resolver {
  const { formatError = defaultFormatError, issues = false, maxIssues } = settings

  function toError(failures: readonly ValidationError[], args: Args): ValidationError {
    const names = field.definition.args.map(({ name }) => name)
    return combine(inMemberOrder(failures, names, '').slice(0, maxIssues), args)
  }

  function refuse(error: Error, args: Args, ctx: unknown): unknown {
    return andThen<unknown, never>(formatError({ error, args, ctx }), (returned) => {
      // A formatter that forgets to return still refuses.
      const formatted = returned ?? defaultFormatError({ error, args, ctx })
      if (!isValidationError(error) || !(formatted instanceof UserInputError)) throw formatted
      if (issues) formatted.extensions.issues ??= issuesOf(error)
      throw formatted
    })
  }

  function refuseThrown(thrown: unknown, args: Args, ctx: unknown): unknown {
    const error = thrown instanceof TooDeep ? tooDeep(thrown) : (thrown as Error)
    return refuse(isValidationError(error) ? toError(failuresIn(error), args) : error, args, ctx)
  }

  return (root, args, ctx, info) => {
    const proceed = ({ value, failures }: Outcome): unknown => {
      if (failures) return refuse(toError(failures, args), args, ctx)
      if (typeof value === 'object' && value !== null) return next(root, value as Args, ctx, info)
      throw new TypeError(`${field.coordinate}: a schema for all args must give an object.`)
    }
    let outcome: ReturnType<Check>
    try {
      // Variables and default values are shared with other calls, and a user's transform may work in place.
      outcome = check(copy(args), '', { ctx, limit: new IssueLimit(maxIssues) })
    } catch (error) {
      return refuseThrown(error, args, ctx)
    }
    return isPromiseLike(outcome) ? outcome.then(proceed, (error) => refuseThrown(error, args, ctx)) : proceed(outcome)
  }
}
