// Asks the rules whether a caller may read a field whatever the row.
import {
  type Access,
  type AccessTarget,
  andThen,
  type Context,
  ForbiddenError,
  type MaybePromise,
  type Runtime,
} from '@nexuskit/core'
import { type GraphQLResolveInfo, type GraphQLSchema, isObjectType } from 'graphql'
import { asTrial, infoFor, type ServedField, standIn } from './stand-in.js'
import { caught, defaultArgs } from './trial.js'

export function fieldIn(schema: GraphQLSchema, { type, field = '' }: AccessTarget): ServedField | undefined {
  const parentType = schema.getType(type)
  const definition = isObjectType(parentType) ? parentType.getFields()[field] : undefined
  return definition && { parentType: parentType as ServedField['parentType'], definition }
}

/**
 * A rule that takes the row may never look at it. So it is run on a stand-in, and its answer counts if it read nothing
 * of that. With `watchesArgs`, the same goes for the args.
 */
export function askAccess(
  runtime: Runtime,
  target: AccessTarget,
  ctx: Context,
  info: GraphQLResolveInfo,
  watchesArgs = false,
): MaybePromise<Access> {
  return andThen(runtime.canAccess(target, ctx, info), (access) => {
    if (access !== 'depends-on-row') return access
    const reads: string[] = []
    const field = fieldIn(info.schema, target)
    const args = watchesArgs ? standIn(reads) : field ? defaultArgs(field) : {}
    const call = { root: standIn(reads), args, info: asTrial(field ? infoFor(field, info) : info, () => undefined) }
    const asked = caught(() => andThen(runtime.canAccess({ ...target, call }, ctx, info), (answer) => ({ answer })))
    return andThen(asked, (outcome) => {
      if (reads.length > 0) return access
      if (outcome instanceof Error) throw outcome
      // Clients get one code from such a rule, whether it denies them or needs the row.
      return outcome.answer instanceof Error ? new ForbiddenError(outcome.answer.message) : outcome.answer
    })
  })
}

export function subjectOf({ type, field }: AccessTarget): string {
  return field ? `${type}.${field}` : type
}

/** Throws unless `access` is true. `use` names what would give the target away. */
export function demand(access: Access, target: AccessTarget, use: string): void {
  if (access === true) return
  if (access !== 'depends-on-row') throw access
  throw new ForbiddenError(`${use} cannot be used, since the rule of ${subjectOf(target)} depends on the row.`)
}

/** Asks in turn, until an answer is not `true`. */
export function allAllow<T>(items: readonly T[], ask: (item: T) => MaybePromise<Access>): MaybePromise<Access> {
  const askNext = (soFar: MaybePromise<Access>, item: T): MaybePromise<Access> =>
    andThen(soFar, (access) => (access === true ? ask(item) : access))
  return items.reduce(askNext, true)
}

/** Asks in turn, until an answer is `true`. Where none is, the first stands. */
export function anyAllows<T>(items: readonly T[], ask: (item: T) => MaybePromise<Access>): MaybePromise<Access> {
  const [first, ...others] = items
  if (first === undefined) return true
  return andThen(ask(first), (access) =>
    access === true || others.length === 0
      ? access
      : andThen(anyAllows(others, ask), (other) => (other === true ? other : access)),
  )
}
