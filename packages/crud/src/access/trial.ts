// Middleware has no way to be asked whom it admits. So we run a field's resolver as the server would, with all that
// other tools have wrapped around it, on a stand-in for the row, and see whether the value gets through.
import { type Args, andThen, type Context, isPromiseLike, type MaybePromise } from '@nexuskit/core'
import { defaultFieldResolver, type GraphQLResolveInfo, getNullableType, isListType } from 'graphql'
import { type Column, type Member, propertyOf } from '../model/model.js'
import { asTrial, infoFor, type ServedField, samplesOf, standIn, stillShows } from './stand-in.js'

export interface Outcome {
  /** The error that the caller would get, or whether the value got through. */
  readonly answer: Error | boolean
  /** What the middleware read of the row, of the related rows, or of a mutation's args. */
  readonly reads: readonly string[]
}

export interface Trial extends ServedField {
  readonly ctx: Context
  readonly info: GraphQLResolveInfo
}

const PASSED: Outcome = { answer: true, reads: [] }

function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String((thrown as Error | undefined)?.message ?? thrown))
}

/** What `work` gives, or the error that it throws. */
export function caught<T>(work: () => MaybePromise<T>): MaybePromise<T | Error> {
  try {
    const result = work()
    return isPromiseLike(result) ? Promise.resolve(result).catch(asError) : result
  } catch (thrown) {
    return asError(thrown)
  }
}

export function defaultArgs({ definition }: ServedField): Args {
  const defaults = definition.args.filter(({ defaultValue }) => defaultValue !== undefined)
  return Object.fromEntries(defaults.map(({ name, defaultValue }) => [name, defaultValue]))
}

function run(trial: Trial, root: unknown, args: Args, end: () => unknown): MaybePromise<unknown> {
  const { resolve = defaultFieldResolver } = trial.definition
  return caught(() => resolve(root, args, trial.ctx, asTrial(infoFor(trial, trial.info), end)))
}

/** A generated resolver ends the trial itself. Any other gets the value by reading its property, once. */
function tryValue(
  trial: Trial,
  member: Member,
  row: unknown,
  make: (reads: string[]) => unknown,
  shows: (result: unknown, value: unknown) => boolean,
): MaybePromise<Outcome> {
  const reads: string[] = []
  const value = make(reads)
  const property = member.path.slice(member.path.lastIndexOf('.') + 1)
  let isReached = row !== undefined && member.is === 'column'
  const reach = (): unknown => {
    isReached = true
    return value
  }
  function give(name: string): unknown {
    if (name !== property || member.is === 'relation') return undefined
    if (!isReached) reads.pop()
    return reach()
  }
  function end(): unknown {
    if (isReached && row === undefined) reads.push(property)
    return reach()
  }
  return andThen(run(trial, row ?? standIn(reads, give), defaultArgs(trial), end), (result) => ({
    answer: result instanceof Error ? result : isReached && shows(result, value),
    reads,
  }))
}

const isSomething = (result: unknown): boolean => result != null && !(Array.isArray(result) && result.length === 0)

/**
 * Tries a field that shows a member: on a real `row`, or else on stand-ins. With `isEncoded`, its resolver gives
 * another form of the value, as that of a global id does.
 */
export function tryMember(trial: Trial, member: Member, isEncoded: boolean, row?: unknown): MaybePromise<Outcome> {
  const { resolve = defaultFieldResolver, type } = trial.definition
  if (resolve === defaultFieldResolver) return PASSED
  if (member.is !== 'column') {
    const make = (reads: string[]): unknown => (isListType(getNullableType(type)) ? [standIn(reads)] : standIn(reads))
    return tryValue(trial, member, row, make, isSomething)
  }
  const shows = (result: unknown, value: unknown): boolean =>
    stillShows(result, value) || (isSomething(result) && (isEncoded || stillShows(result, shownAs(member, value))))
  const values = row === undefined ? samplesOf(member) : [propertyOf(row as object, member)]
  const tryNext = (soFar: MaybePromise<Outcome>, value: unknown): MaybePromise<Outcome> =>
    andThen(soFar, (before) =>
      before.answer === true
        ? andThen(
            tryValue(trial, member, row, () => value, shows),
            ({ answer, reads }) => ({ answer, reads: reads.length > before.reads.length ? reads : before.reads }),
          )
        : before,
    )
  return values.reduce(tryNext, PASSED)
}

function shownAs({ codec }: Column, value: unknown): unknown {
  const shown = caught(() => codec.show?.(value))
  return shown == null || shown instanceof Error ? value : shown
}

/**
 * Tries a generated root field. The trial ends in an error, so that no middleware stores or announces a result.
 * `watched` is what gets a stand-in.
 */
export function tryRoot(trial: Trial, watched: 'root' | 'args'): MaybePromise<Outcome> {
  const reads: string[] = []
  let isReached = false
  function end(): never {
    isReached = true
    throw new Error(`${trial.definition.name} was called only to ask its middleware about the caller, and did nothing.`)
  }
  const [root, args] = watched === 'root' ? [standIn(reads), {}] : [trial.info.rootValue, standIn(reads)]
  return andThen(run(trial, root, args, end), (result) => ({
    answer: isReached || (result instanceof Error && result),
    reads,
  }))
}
