// What each generated mutation does.
import { ConflictError } from '@nexuskit/core'
import type { Row } from '../model/model.js'
import type { Mutation } from '../query/write.js'
import type { Transaction } from '../source.js'
import { conflict, writeError } from './failures.js'
import type { Session } from './session.js'
import { ALL, Steps } from './steps.js'
import { Writer } from './writer.js'

/** A row or null, or the number of rows. */
export type Outcome = Row | null | number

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
export class Attempt {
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
