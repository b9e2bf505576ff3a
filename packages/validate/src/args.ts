import {
  type Args,
  andThen,
  blind,
  IssueLimit,
  isPlainObject,
  isPromiseLike,
  oncePerArgs,
  operationState,
  type Resolver,
  type SchemaField,
  UserInputError,
} from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { ValidationError } from 'yup'
import { type Check, inMemberOrder, type Outcome } from './checks.js'
import { combine, defaultFormatError, failuresIn, issuesOf, isValidationError } from './errors.js'
import type { ValidatePluginConfig } from './options.js'
import { copy, MAX_DEPTH, TooDeep } from './values.js'

type Settings = ValidatePluginConfig & { readonly maxIssues: number }

/** The same bad args fail for each row of a list. Past this many failures in an operation, a call reports one. */
const MAX_REPEATED_ISSUES = 1000

const reportedOf = operationState(() => ({ issues: 0 }))

function tooDeep({ name }: TooDeep): ValidationError {
  return new ValidationError(`${name} is nested more than ${MAX_DEPTH} levels deep`, undefined, name, 'depth')
}

/** Calls `next` with the args as `check` gives them, or refuses the call. */
export function validateArgs(field: SchemaField, check: Check, settings: Settings, next: Resolver): Resolver {
  const { formatError = defaultFormatError, issues = false, maxIssues } = settings

  // Variables and default values are shared with other calls, and a user's transform may work in place.
  const checkArgs = oncePerArgs((args, ctx) => check(copy(args), '', { ctx, limit: new IssueLimit(maxIssues) }))

  function toError(failures: readonly ValidationError[], args: Args, info: GraphQLResolveInfo): ValidationError {
    const names = field.definition.args.map(({ name }) => name)
    const reported = info?.path?.prev && info.operation ? reportedOf(info) : { issues: 0 }
    const shown = inMemberOrder(failures, names, '').slice(0, reported.issues < MAX_REPEATED_ISSUES ? maxIssues : 1)
    reported.issues += shown.length
    return combine(shown, args)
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

  function refuseThrown(thrown: unknown, args: Args, ctx: unknown, info: GraphQLResolveInfo): unknown {
    const error = thrown instanceof TooDeep ? tooDeep(thrown) : (thrown as Error)
    return refuse(isValidationError(error) ? toError(failuresIn(error), args, info) : error, args, ctx)
  }

  return blind((root, args, ctx, info) => {
    const proceed = ({ value, failures }: Outcome): unknown => {
      if (failures) return refuse(toError(failures, args, info), args, ctx)
      // The rows of a list may share one outcome, and a resolver may set or delete an arg.
      if (info?.path?.prev && isPlainObject(value)) return next(root, { ...value }, ctx, info)
      if (typeof value === 'object' && value !== null) return next(root, value as Args, ctx, info)
      throw new TypeError(`${field.coordinate}: a schema for all args must give an object.`)
    }
    let outcome: ReturnType<Check>
    try {
      outcome = checkArgs(args, ctx, info)
    } catch (error) {
      return refuseThrown(error, args, ctx, info)
    }
    return isPromiseLike(outcome)
      ? outcome.then(proceed, (error) => refuseThrown(error, args, ctx, info))
      : proceed(outcome)
  }, next)
}
