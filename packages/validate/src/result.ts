import {
  andThen,
  type Builder,
  IssueLimit,
  isPromiseLike,
  type MaybePromise,
  type Resolver,
  type SchemaField,
} from '@nexuskit/core'
import { type GraphQLOutputType, getNullableType, isListType } from 'graphql'
import type { ValidationError } from 'yup'
import type { Check, Outcome } from './checks.js'
import { combine } from './errors.js'
import { isWithin, pathTo } from './paths.js'
import { declared } from './plan.js'
import { A_SCHEMA } from './schemas.js'
import { isStandardSchema, standardCheck } from './standard.js'
import { isYupSchema } from './yup/internals.js'
import { strictYupCheck } from './yup/schema.js'

/** Checking stops here. It is not `maxIssues`, which may be too few to see past the failures that gaps cause. */
const MAX_FAILURES = 1000

/** Wraps `next` in the field's `validateResult` schemas, if it has any. */
export function validateResult(field: SchemaField, builder: Builder, maxIssues: number, next: Resolver): Resolver {
  if (field.stage === 'subscribe') return next
  let resolver = next
  for (const { value: schema, coordinate } of declared(field, 'validateResult')) {
    // The result is served as it is, so yup must not pass it for what it could be cast to.
    if (isYupSchema(schema)) resolver = checkResult(field, strictYupCheck(schema, MAX_FAILURES), maxIssues, resolver)
    else if (isStandardSchema(schema))
      resolver = checkResult(field, standardCheck(schema, MAX_FAILURES), maxIssues, resolver)
    else builder.report(coordinate, `\`validateResult\` must be ${A_SCHEMA}.`)
  }
  return resolver
}

function listDepthOf(type: GraphQLOutputType): number {
  const nullable = getNullableType(type)
  return isListType(nullable) ? 1 + listDepthOf(nullable.ofType) : 0
}

function checkResult(
  { coordinate, definition }: SchemaField,
  check: Check,
  maxIssues: number,
  next: Resolver,
): Resolver {
  const depth = listDepthOf(definition.type)

  // Messages and paths may quote the data, so they go in `cause`, which servers log and do not send.
  const fail = (cause: unknown): never => {
    throw new Error(`${coordinate} returned data that does not match its \`validateResult\` schema.`, { cause })
  }

  function verify(result: unknown, ctx: unknown): unknown {
    // To graphql, a returned error is a thrown one.
    if (result instanceof Error) return result
    const gaps: Gap[] = []
    const judge = ({ failures = [] }: Outcome): unknown => {
      const isWhole = failures.length < MAX_FAILURES
      const real = isWhole ? failures.filter((failure) => !gaps.some((gap) => comesFrom(failure, gap))) : failures
      if (real.length > 0) return fail(combine(real.slice(0, maxIssues), undefined))
      return gaps.length > 0 ? withRejections(result, depth) : result
    }
    let outcome: MaybePromise<Outcome>
    try {
      outcome = check(withoutFailedItems(result, depth, '', gaps), '', { ctx, limit: new IssueLimit(maxIssues) })
    } catch (error) {
      return fail(error)
    }
    return isPromiseLike(outcome) ? outcome.then(judge, fail) : judge(outcome)
  }

  return (root, args, ctx, info) => andThen(settle(next(root, args, ctx, info), depth), (result) => verify(result, ctx))
}

/** Stands for an item whose promise was rejected. */
class Rejected {
  constructor(readonly reason: unknown) {}
}

const toRejected = (reason: unknown): Rejected => new Rejected(reason)
const isFailed = (item: unknown): boolean => item instanceof Error || item instanceof Rejected

/** A resolver may return a list of promises. In the `depth` levels that are lists to GraphQL, each fails alone. */
function settle(result: unknown, depth: number): MaybePromise<unknown> {
  return andThen(result, (value) => {
    if (!Array.isArray(value)) return value
    const items = value.map((item) => {
      const settled = settle(item, depth - 1)
      return depth > 0 && isPromiseLike(settled) ? settled.then(undefined, toRejected) : settled
    })
    return items.some(isPromiseLike) ? Promise.all(items) : value
  })
}

/** A list that its schema sees without its failed items. */
interface Gap {
  readonly path: string
  readonly length: number
  readonly fullLength: number
}

function withoutFailedItems(value: unknown, depth: number, path: string, gaps: Gap[]): unknown {
  if (depth === 0 || !Array.isArray(value)) return value
  const items = value.some(isFailed) ? value.filter((item) => !isFailed(item)) : value
  if (items !== value) gaps.push({ path, length: items.length, fullLength: value.length })
  if (depth === 1) return items
  return items.map((item, index) => withoutFailedItems(item, depth - 1, pathTo(path, index), gaps))
}

const TOO_SHORT = ['min', 'length', 'too_small', 'min_length', 'non_empty']

/** Whether a failure says no more than that items are missing. */
function comesFrom({ path = '', type = '', params }: ValidationError, gap: Gap): boolean {
  if (path === gap.path) {
    const needed = Number(params?.min ?? params?.length ?? gap.fullLength)
    return TOO_SHORT.includes(type) && needed > gap.length && needed <= gap.fullLength
  }
  const index = Number.parseInt(path.slice(gap.path.length + 1), 10)
  return index >= gap.length && index < gap.fullLength && isWithin(path, pathTo(gap.path, index))
}

/** Gives the executor each rejection as an error in its item's place, which needs no one to await it. */
function withRejections(value: unknown, depth: number): unknown {
  if (value instanceof Rejected) {
    const { reason } = value
    return reason instanceof Error ? reason : new Error('An item of the list was rejected.', { cause: reason })
  }
  return depth > 0 && Array.isArray(value) ? value.map((item) => withRejections(item, depth - 1)) : value
}
