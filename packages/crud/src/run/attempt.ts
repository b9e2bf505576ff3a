// What each generated mutation does.
import { ConflictError } from '@nexuskit/core'
import type { Row } from '../model/model.js'
import type { Filter } from '../query/filter.js'
import type { Mutation } from '../query/write.js'
import type { Transaction } from '../source.js'
import { ChangeLog, type Watcher } from './changes.js'
import { conflict, writeError } from './failures.js'
import { misfitError } from './misfits.js'
import { findDuplicate } from './row-checks.js'
import type { Session } from './session.js'
import { Steps } from './steps.js'
import { keepVerdicts } from './verdicts.js'
import { checkVersion } from './versions.js'
import { Writer } from './writer.js'

/** A row or null, or the number of rows. */
export type Outcome = Row | null | number

async function perform(steps: Steps, mutation: Mutation, onCreate: () => void): Promise<Outcome> {
  const writer = new Writer(steps)
  if (mutation.method === 'createOne') return steps.reload(mutation.data.model, await writer.create(mutation.data))
  if (mutation.method === 'createMany') return (await writer.createMany(mutation.model, mutation.list)).length
  const { choice, method } = mutation
  if (method.endsWith('Many')) return writer.writeMany(choice, 'data' in mutation ? mutation.data : undefined)
  const { model } = choice
  const isDeleted = method === 'restoreOne'
  const row = await steps.only({ ...choice, isDeleted }, 'where', method === 'deleteOne' ? 'delete' : 'update')
  const rows = row ? [row] : []

  if ('create' in mutation) {
    if (row) await writer.update(rows, mutation.update)
    else onCreate()
    return steps.reload(model, row ?? (await writer.create(mutation.create)))
  }
  if (!row) return null
  checkVersion(steps.session, model, row, mutation.version)
  if ('data' in mutation) {
    await writer.update(rows, mutation.data)
    return steps.reload(model, row)
  }
  if (isDeleted) {
    await steps.restore(model, row)
    return steps.reload(model, row)
  }
  await keepVerdicts(steps.session, model, row)
  await steps.remove(model, rows)
  // The answer has the time and the version that a soft delete gave the row.
  const isMarked = model.deletedAt && (model.version || !model.deletedAt.isKeptByOrm)
  return isMarked ? ((await steps.stored(model, rows))[0] as Row) : row
}

/** One try of a mutation. */
export class Attempt {
  #steps: Steps | undefined
  #foundNoRow = false

  constructor(
    readonly session: Session,
    readonly mutation: Mutation,
    readonly scopes: readonly Filter[],
    readonly watchers: readonly Watcher[],
  ) {}

  get hasRunUserCode(): boolean {
    return Boolean(this.#steps?.hasRunUserCode || this.#steps?.log.hasRunUserCode)
  }

  async run(transaction: Transaction): Promise<Outcome> {
    this.#steps = new Steps(this.session, transaction, this.scopes, new ChangeLog(this.session, this.watchers))
    const outcome = await perform(this.#steps, this.mutation, () => {
      this.#foundNoRow = true
    })
    await this.#steps.checks.check()
    await this.#steps.log.publish(transaction)
    return outcome
  }

  /** The error for the client, once the try is undone. A write that missed a row which is there by now has lost a race. */
  async explain(thrown: unknown): Promise<unknown> {
    const { session, mutation } = this
    const error = writeError(session.source, thrown)
    const steps = this.#steps
    if (!steps || error instanceof ConflictError) return error
    const { collision, refused } = steps
    const misfit = refused && (await misfitError(session, refused).catch(() => undefined))
    if (misfit) return misfit
    const lookUps = [...(collision?.missed ?? [])]
    if (this.#foundNoRow && 'choice' in mutation) lookUps.push(() => session.hasWritable(mutation.choice))
    for (const isThere of lookUps) if (await isThere().catch(() => false)) return conflict()

    const duplicate = collision && (await findDuplicate(steps, collision).catch(() => undefined))
    return duplicate ? writeError(session.source, collision.error, collision.model, duplicate.sent) : error
  }
}
