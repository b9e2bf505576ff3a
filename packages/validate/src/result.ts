import {
  andThen,
  type Builder,
  isPromiseLike,
  type MaybePromise,
  type Resolver,
  type SchemaField,
} from '@nexuskit/core'
import type { Check, Outcome } from './checks.js'
import { combine } from './errors.js'
import { declared } from './plan.js'
import { A_SCHEMA } from './schemas.js'
import { isStandardSchema, standardCheck } from './standard.js'
import { isYupSchema, yupCheck } from './yup.js'

/** Wraps `next` in the field's `validateResult` schemas, if it has any. */
export function validateResult(field: SchemaField, builder: Builder, next: Resolver): Resolver {
  if (field.stage === 'subscribe') return next
  return declared(field, 'validateResult').reduce((inner, { value: schema, coordinate }) => {
    // The result is served as it is, so yup must not pass it for what it could be cast to.
    if (isYupSchema(schema)) return checkResult(field.coordinate, yupCheck(schema, true), inner)
    if (isStandardSchema(schema)) return checkResult(field.coordinate, standardCheck(schema), inner)
    builder.report(coordinate, `\`validateResult\` must be ${A_SCHEMA}.`)
    return inner
  }, next)
}

function checkResult(coordinate: string, check: Check, next: Resolver): Resolver {
  // Messages and paths may quote the data, so they go in `cause`, which servers log and do not send.
  const fail = (cause: unknown): never => {
    throw new Error(`${coordinate} returned data that does not match its \`validateResult\` schema.`, { cause })
  }

  function verify(result: unknown, ctx: unknown): unknown {
    // To graphql, a returned error is a thrown one.
    if (result instanceof Error) return result
    const judge = ({ failures }: Outcome): unknown => (failures ? fail(combine(failures, undefined)) : result)
    let outcome: MaybePromise<Outcome>
    try {
      outcome = check(result, '', ctx)
    } catch (error) {
      return fail(error)
    }
    return isPromiseLike(outcome) ? outcome.then(judge, fail) : judge(outcome)
  }

  return (root, args, ctx, info) => andThen(settle(next(root, args, ctx, info)), (result) => verify(result, ctx))
}

/** A resolver may return a list of promises. */
function settle(result: unknown): MaybePromise<unknown> {
  return andThen(result, (value) => {
    if (!Array.isArray(value)) return value
    const items = value.map(settle)
    return items.some(isPromiseLike) ? Promise.all(items) : value
  })
}
