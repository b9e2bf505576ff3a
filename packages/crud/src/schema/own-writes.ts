// Writes for the server's own code. Each runs as a generated mutation does, and may name any column.
import { type Args, checkOptions, type MaybePromise, type OptionCheck } from '@nexuskit/core'
import type { Model } from '../model/model.js'
import type { Mutation } from '../query/write.js'
import type { Lookups } from './lookups.js'
import { withNestedCreateHint } from './nested-create-hint.js'
import { atVersion, takesVersion } from './version-arg.js'

/** How `ctx.models` or `ctx.entities` reads the options of a write, and what it answers. */
export interface WriteSpelling {
  /** `models` or `entities`. */
  readonly owner: string
  /** The options of `createMany` besides `data`. */
  readonly createManyOptions?: Readonly<Record<string, OptionCheck>>
  modelOf(entity: unknown): Model
  parse(model: Model, method: Mutation['method'], args: Args): MaybePromise<Mutation>
  count(rows: number): unknown
}

const WRITES = {
  create: ['createOne', 'data'],
  createMany: ['createMany', 'data'],
  update: ['updateOne', 'where', 'data'],
  upsert: ['upsertOne', 'where', 'create', 'update'],
  delete: ['deleteOne', 'where'],
  updateMany: ['updateMany', 'where', 'data'],
  deleteMany: ['deleteMany', 'where'],
} as const

type WriteName = keyof typeof WRITES

const NAMES = Object.keys(WRITES) as WriteName[]
const GIVEN: OptionCheck = { expected: 'an object', test: (value) => typeof value === 'object' && value !== null }
const VERSION: OptionCheck = {
  expected: 'a whole number',
  test: (value) => ['number', 'bigint', 'string'].includes(typeof value),
}

/** One call of `transaction`. */
interface Batch {
  isOver: boolean
  readonly outer: Batch | undefined
  /** The models of which it has created a row. */
  readonly created: Set<Model>
}

function hasEnded(batch: Batch | undefined): boolean {
  return batch !== undefined && (batch.isOver || hasEnded(batch.outer))
}

function endedError(): Error {
  return new Error('The transaction has ended. Await each write that you start inside it.')
}

/** What takes the place of the writes for code that has outlived its transaction. */
export const ENDED_WRITES: object = Object.fromEntries(
  [...NAMES, 'transaction'].map((name) => [name, () => Promise.reject(endedError())]),
)

/** Adds the writes and `transaction` to an object that has the reads. */
export function addWrites<Reads extends object>(reads: Reads, lookups: Lookups, spelling: WriteSpelling): Reads {
  const { context, engine } = lookups
  const { mutator, source } = engine

  /** Throws if the transaction that the caller is inside has ended, since a write would then be stored on its own. */
  function stillOpen(batch: Batch | undefined): () => void {
    const wasInside = source.current(context) !== undefined
    return () => {
      if (hasEnded(batch) || (wasInside && source.current(context) === undefined)) throw endedError()
    }
  }

  async function write(name: WriteName, entity: unknown, args: Args, batch: Batch | undefined): Promise<unknown> {
    const [method, ...required] = WRITES[name]
    const own = name === 'createMany' ? spelling.createManyOptions : undefined
    const model = spelling.modelOf(entity)
    const version = takesVersion(model, method) && { version: VERSION }
    const checks = { ...Object.fromEntries(required.map((option) => [option, GIVEN])), ...own, ...version }
    checkOptions(`${spelling.owner}.${name}`, args, checks, required)
    const check = stillOpen(batch)
    const mutation = atVersion(await spelling.parse(model, method, args), args.version)
    const outcome = await mutator.run(lookups, mutation, undefined, check).catch((error: unknown) => {
      throw withNestedCreateHint(error, mutation, batch?.created)
    })
    if (name === 'create') batch?.created.add(model)
    return typeof outcome === 'number' ? spelling.count(outcome) : outcome
  }

  async function transaction(work: unknown, outer: Batch | undefined): Promise<unknown> {
    if (typeof work !== 'function') {
      throw new TypeError(`${spelling.owner}.transaction takes a function, as in async (${spelling.owner}) => { … }.`)
    }
    stillOpen(outer)()
    const batch: Batch = { isOver: false, outer, created: outer?.created ?? new Set() }
    return mutator.around(context, async () => {
      try {
        // The copy is made in here, so that a getter of the reads gives the transaction's client for good.
        return await work({ ...reads, ...writesOf(batch) })
      } finally {
        batch.isOver = true
      }
    })
  }

  function writesOf(batch: Batch | undefined): object {
    const writes = NAMES.map((name) => [name, (entity: unknown, args: Args) => write(name, entity, args, batch)])
    return { ...Object.fromEntries(writes), transaction: (work: unknown) => transaction(work, batch) }
  }

  return Object.assign(reads, writesOf(undefined))
}
