import { isPlainObject, type MaybePromise } from '@nexuskit/core'
import { isNonNullType } from 'graphql'
import type { ModelType } from '../access/model-type.js'
import type { Purpose } from '../access/writable.js'
import type { Mutation } from '../query/write.js'
import type { Outcome } from '../run/mutations.js'
import type { Call } from '../run/reader.js'
import type { Transaction } from '../source.js'
import type { Engine } from './engine.js'
import type { Generated, Site } from './field.js'
import { atVersion } from './version-arg.js'

/** The args that hold data, and what each is for. */
export const DATA_ARGS: Record<Mutation['method'], Readonly<Record<string, Purpose>>> = {
  createOne: { data: 'Create' },
  createMany: { data: 'Create' },
  updateOne: { data: 'Update' },
  updateMany: { data: 'UpdateMany' },
  upsertOne: { create: 'Create', update: 'Update' },
  deleteOne: {},
  deleteMany: {},
  restoreOne: {},
}

/** How a spelling reads a mutation's args, and what it answers. */
export interface MutationSpelling {
  parse(call: Call, query?: unknown): MaybePromise<Mutation>
  /** What the field gives for a number of rows. */
  count(rows: number): unknown
}

function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
}

/** The call with the args that `beforeTransaction` gave, if any. */
function withArgs(call: Call, given: unknown, where: string): Call {
  if (given == null) return call
  if (isError(given)) throw given
  const { args, ...others } = given as { args?: unknown }
  if (!isPlainObject(args) || Object.keys(others).length > 0) {
    throw new TypeError(`${where}: \`beforeTransaction\` must return { args } or nothing.`)
  }
  // The version that the client saw still holds.
  return { ...call, args: { ...('version' in call.args && { version: call.args.version }), ...args } }
}

/** The part of a generated mutation that runs it, with the user's `beforeTransaction`, `resolve` and `afterCommit`. */
export function mutationField(
  { builder, mutator }: Engine,
  { config, where }: Site,
  type: ModelType,
  { parse, count }: MutationSpelling,
): Pick<Generated, 'run' | 'around' | 'takes'> {
  const resultOf = (outcome: Outcome): unknown => (typeof outcome === 'number' ? count(outcome) : outcome)

  /** The runs of this field whose `resolve` has failed, by their `info`. */
  const failed = new WeakSet<object>()

  /** The version that the client sent, by the run's `info`. It holds though a `resolve` passes on other args. */
  const versions = new WeakMap<object, unknown>()

  async function mutationOf(call: Call, query?: unknown): Promise<Mutation> {
    return atVersion(await parse(call, query), 'version' in call.args ? call.args.version : versions.get(call.info))
  }

  function planAfterCommit(call: Call, result: unknown, transaction: Transaction): void {
    if (!config.afterCommit || result == null) return
    transaction.onCommit(async () => {
      try {
        await config.afterCommit?.({ ...call, result })
      } catch (error) {
        // The change stands, and an error would tell the client that it does not.
        console.error(`${where}: afterCommit failed.`, error)
      }
    })
  }

  return {
    takes: ['beforeTransaction', 'afterCommit'],
    // It is a savepoint, so that a `resolve` which catches the error keeps nothing of a refused write.
    async run(call, query) {
      const mutation = await mutationOf(call, query)
      // Work that `resolve` left running would get a transaction of its own, and store a part of a failed mutation.
      const check = (): void => {
        if (failed.has(call.info)) throw new Error(`${where}: the mutation has already failed.`)
      }
      return resultOf(await mutator.run({ context: call.context, operation: call.info }, mutation, check))
    },
    async around(sent, work) {
      // A count is not of the model's type, so no rule of that type has been asked yet.
      const access = await builder.runtime.canAccess({ type: type.name }, sent.context, sent.info)
      if (isError(access)) throw access
      const call = config.beforeTransaction ? withArgs(sent, await config.beforeTransaction({ ...sent }), where) : sent
      if (!config.resolve) {
        const then = (outcome: Outcome, transaction: Transaction): void =>
          planAfterCommit(call, resultOf(outcome), transaction)
        return resultOf(
          await mutator.run({ context: call.context, operation: call.info }, await mutationOf(call), then),
        )
      }
      versions.set(call.info, call.args.version)
      return mutator.around(call.context, async (transaction) => {
        try {
          const result = await work(transaction.handles, call)
          // GraphQL takes a returned error for a thrown one, so it must undo the write too.
          if (isError(result)) throw result
          if (result == null && isNonNullType(call.info.returnType)) {
            throw new TypeError(`${where} cannot be null, but its \`resolve\` returned nothing. Return the result.`)
          }
          planAfterCommit(call, result, transaction)
          return result
        } catch (error) {
          failed.add(call.info)
          throw error
        }
      })
    },
  }
}
