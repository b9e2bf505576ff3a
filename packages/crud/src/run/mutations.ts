// The transaction around a generated mutation, and its retries.

import { ConflictError, type Context } from '@nexuskit/core'
import type { Caller } from '../query/custom.js'
import { type Filter, NEVER } from '../query/filter.js'
import { type Mutation, modelsOf } from '../query/write.js'
import type { Transaction } from '../source.js'
import { Attempt, type Outcome } from './attempt.js'
import type { Watcher } from './changes.js'
import { ExpiredError, StaleError, writeError } from './failures.js'
import { WRITE_ACTIONS } from './policy.js'
import type { Reader } from './reader.js'
import type { Session } from './session.js'

export type { Outcome }

const TRIES = 8
/** No try starts later than this, in milliseconds. A wait for a lock that timed out is a conflict too. */
const PATIENCE = 20_000

/** Runs mutations in their transactions. */
export class Mutator {
  /** Add one while the schema is built. A mutation logs the changes of only the models that are watched. */
  readonly watchers: Watcher[] = []

  constructor(readonly reader: Reader) {}

  /**
   * Runs a mutation in a transaction of its own, or in a savepoint of the one that it is inside. On its own it is tried
   * again after a conflict, unless code of the user's has run. `then` runs last in the transaction, and `before`
   * just before it starts.
   */
  async run(
    { context, operation }: Caller,
    mutation: Mutation,
    then?: (outcome: Outcome, transaction: Transaction) => void,
    before?: () => void,
  ): Promise<Outcome> {
    const { source } = this.reader
    const session = this.reader.newSession(context, operation, false)
    const isOutermost = source.current(context) === undefined
    // Inside the transaction, a scope that runs a query would wait for a second connection while it holds the first.
    const scopes = await scopesOf(session, mutation)

    before?.()
    let attempt: Attempt
    return retrying(
      () => {
        attempt = new Attempt(session, mutation, scopes, this.watchers)
        return source.transaction(context, async (transaction) => {
          const outcome = await attempt.run(transaction)
          then?.(outcome, transaction)
          return outcome
        })
      },
      (thrown) => attempt.explain(thrown),
      () => isOutermost && !attempt.hasRunUserCode,
    )
  }

  /** Runs a user's `resolve` in a transaction. It is tried again only if that could not start, as when the pool is busy. */
  around(context: Context, work: (transaction: Transaction) => Promise<unknown>): Promise<unknown> {
    const { source } = this.reader
    let mayRetry = source.current(context) === undefined
    return retrying(
      () =>
        source.transaction(context, (transaction) => {
          mayRetry = false
          return work(transaction)
        }),
      (thrown) => writeError(source, thrown),
      () => mayRetry,
    )
  }
}

/** Asks for each scope that a mutation may need, and gives those that it must remember the earlier answers of. */
async function scopesOf(session: Session, mutation: Mutation): Promise<Filter[]> {
  const scopes: Filter[] = []
  const isDelete = mutation.method.startsWith('delete')
  const isRestore = mutation.method === 'restoreOne'
  const actions = WRITE_ACTIONS.filter((action) =>
    isDelete ? action === 'delete' : isRestore === (action === 'restore'),
  )
  for (const model of new Set(modelsOf(mutation))) {
    scopes.push(await session.scopeOf(model))
    for (const scope of session.policy.fields.scopesOf(model)) {
      // Its error is kept for a use of that field.
      scopes.push(await session.scopes.ofField(scope).catch(() => NEVER))
    }
    for (const action of actions) {
      // Its error is kept for a write of that model. Some are only read.
      scopes.push(await session.scopeOf(model, action).catch(() => NEVER))
    }
  }
  // Nothing is checked after a delete or a restore.
  return isDelete || isRestore ? [] : scopes
}

async function retrying<T>(
  run: () => Promise<T>,
  explain: (thrown: unknown) => unknown,
  mayRetry: () => boolean,
): Promise<T> {
  const deadline = performance.now() + PATIENCE
  for (let tries = 1; ; tries++) {
    try {
      return await run()
    } catch (thrown) {
      const error = await explain(thrown)
      const mayPass = error instanceof ConflictError && !(error instanceof ExpiredError || error instanceof StaleError)
      if (!(mayPass && mayRetry() && tries < TRIES && performance.now() < deadline)) throw error
    }
  }
}
