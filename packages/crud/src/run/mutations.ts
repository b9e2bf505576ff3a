// What each generated mutation does, and the transaction around it.
import { ConflictError, type Context } from '@nexuskit/core'
import type { Row } from '../model/model.js'
import { type Mutation, modelsOf } from '../query/write.js'
import type { Transaction } from '../source.js'
import { conflict, writeError } from './failures.js'
import type { Reader } from './reader.js'
import type { Session } from './session.js'
import { ALL, Steps } from './steps.js'
import { Writer } from './writer.js'

/** A row or null, or the number of rows. */
export type Outcome = Row | null | number

const TRIES = 8
/** No try starts later than this, in milliseconds. A wait for a lock that timed out is a conflict too. */
const PATIENCE = 20_000

async function perform(steps: Steps, mutation: Mutation, onCreate: () => void): Promise<Outcome> {
  const writer = new Writer(steps)
  if (mutation.method === 'createOne') return steps.reload(mutation.data.model, await writer.create(mutation.data))
  if (mutation.method === 'createMany') {
    await writer.createMany(mutation.model, mutation.list)
    return mutation.list.length
  }
  const { choice, method } = mutation
  const { model } = choice
  const lock = method.startsWith('delete') ? 'delete' : 'update'
  const isMany = method.endsWith('Many')
  const rows = isMany ? await steps.find(choice, ALL, lock) : [(await steps.only(choice, 'where', lock)) ?? []].flat()
  const [row = null] = rows

  if ('create' in mutation) {
    if (row) await writer.update(rows, mutation.update)
    else onCreate()
    return steps.reload(model, row ?? (await writer.create(mutation.create)))
  }
  if ('data' in mutation) {
    await writer.update(rows, mutation.data)
    return isMany ? rows.length : row && steps.reload(model, row)
  }
  await steps.remove(model, rows)
  return isMany ? rows.length : row
}

/** One try of a mutation. */
class Attempt {
  #steps: Steps | undefined
  #foundNoRow = false

  constructor(
    readonly session: Session,
    readonly mutation: Mutation,
  ) {}

  get hasRunUserCode(): boolean {
    return this.#steps?.hasRunUserCode ?? false
  }

  async run(transaction: Transaction): Promise<Outcome> {
    this.#steps = new Steps(this.session, transaction)
    const outcome = await perform(this.#steps, this.mutation, () => {
      this.#foundNoRow = true
    })
    await this.#steps.checkScopes()
    return outcome
  }

  /** The error for the client, once the try is undone. An upsert whose row is there by now has lost a race. */
  async explain(thrown: unknown): Promise<unknown> {
    const { session, mutation } = this
    const error = writeError(session.source, thrown)
    if (!this.#foundNoRow || !('choice' in mutation) || error instanceof ConflictError) return error
    return (await session.hasWritable(mutation.choice).catch(() => false)) ? conflict() : error
  }
}

/** Runs mutations in their transactions. */
export class Mutator {
  constructor(readonly reader: Reader) {}

  /**
   * Runs a mutation in a transaction of its own, or in a savepoint of the one that it is inside. On its own it is tried
   * again after a conflict, unless code of the user's has run. `then` runs last in the transaction.
   */
  async run(
    context: Context,
    mutation: Mutation,
    then?: (outcome: Outcome, transaction: Transaction) => void,
  ): Promise<Outcome> {
    const { source } = this.reader
    const session = this.reader.newSession(context, undefined)
    const isOutermost = source.current(context) === undefined
    // Inside the transaction, a scope that runs a query would wait for a second connection while it holds the first.
    for (const model of new Set(modelsOf(mutation))) {
      await session.scopeOf(model)
      // Its error is kept for a write of that model. Some are only read.
      await session.scopeOf(model, 'writeScope').catch(() => {})
    }

    const deadline = performance.now() + PATIENCE
    for (let tries = 1; ; tries++) {
      const attempt = new Attempt(session, mutation)
      try {
        return await source.transaction(context, async (transaction) => {
          const outcome = await attempt.run(transaction)
          then?.(outcome, transaction)
          return outcome
        })
      } catch (thrown) {
        const error = await attempt.explain(thrown)
        const mayRetry = isOutermost && !attempt.hasRunUserCode && tries < TRIES && performance.now() < deadline
        if (!(error instanceof ConflictError && mayRetry)) throw error
      }
    }
  }

  /** Runs a user's `resolve` in a transaction. */
  async around(context: Context, work: (transaction: Transaction) => Promise<unknown>): Promise<unknown> {
    const { source } = this.reader
    try {
      return await source.transaction(context, work)
    } catch (error) {
      throw writeError(source, error)
    }
  }
}
