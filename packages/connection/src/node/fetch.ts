import { setImmediate } from 'node:timers'
import { andThen, type Context, leavesOut, operationState, type Runtime, UserInputError } from '@nexuskit/core'
import DataLoader from 'dataloader'
import type { GraphQLResolveInfo } from 'graphql'
import { isolatedView } from '../values.js'
import { parseGlobalId } from './global-id.js'
import type { NodeType } from './loaders.js'

const MAX_ID_LENGTH = 4096

export interface NodeFetcher {
  /** The row, null or an Error, or a promise of one. `arg` is where the client sent the id. */
  fetch(globalId: string, arg: string, ctx: Context, info: GraphQLResolveInfo): unknown
  /** The type of a row that `fetch` gave in this operation. */
  typeOf(row: object, info: GraphQLResolveInfo): string | undefined
}

/** One result for each id. Rows are matched by their ids, never by position, so no id can get another's row. */
async function loadRows(
  type: NodeType,
  ids: readonly string[],
  ctx: Context,
  info: GraphQLResolveInfo,
): Promise<unknown[]> {
  const distinct = [...new Set(ids)]
  const results: unknown = await type.load([...distinct], ctx, info)
  if (!Array.isArray(results)) throw new TypeError(`The node loader of ${type.name} must return an array.`)

  const rows = new Map<string, unknown>()
  for (const row of results) {
    if (row == null || row instanceof Error) continue
    const id = type.localId(row)
    if (id == null) throw new TypeError(`The node loader of ${type.name} returned a row that has no id.`)
    rows.set(String(id), row)
  }
  // An Error has no id but its position. Where that tells nothing, it may be meant for any id without a row.
  const firstError = results.find((result) => result instanceof Error) ?? null
  const missing = (id: string): unknown => {
    if (!firstError || results.length !== distinct.length) return firstError
    const result: unknown = results[distinct.indexOf(id)]
    return result == null || result instanceof Error ? result : firstError
  }
  return ids.map((id) => rows.get(id) ?? missing(id) ?? null)
}

// Later than DataLoader's own schedule, so that fields which each waited for an async rule still share a batch.
// Jest's fake timers stop the global `setImmediate`, and not this one.
function batchScheduleFn(dispatch: () => void): void {
  setImmediate(dispatch)
}

export function nodeFetcher(nodeTypes: readonly NodeType[], maxBatchSize: number, runtime: Runtime): NodeFetcher {
  const types = new Map(nodeTypes.map((type) => [type.name, type]))
  const stateOf = operationState(() => ({
    loaders: new Map<NodeType, DataLoader<string, unknown>>(),
    rowTypes: new WeakMap<object, string>(),
  }))

  async function load(type: NodeType, id: string, ctx: Context, info: GraphQLResolveInfo): Promise<object | null> {
    const { loaders, rowTypes } = stateOf(info)
    // No cache, since a mutation's payload can lead back to Query after a row has changed.
    const loader =
      loaders.get(type) ??
      new DataLoader<string, unknown>((ids) => loadRows(type, ids, ctx, info), {
        cache: false,
        maxBatchSize,
        batchScheduleFn,
      })
    loaders.set(type, loader)

    const row = (await loader.load(id)) as object | null
    if (row === null) return null
    // One object can be the row of two types, and then the second needs an identity of its own.
    const node = (rowTypes.get(row) ?? type.name) === type.name ? row : isolatedView(row, {})
    rowTypes.set(node, type.name)
    return node
  }

  return {
    fetch(globalId, arg, ctx, info) {
      const parsed = globalId.length > MAX_ID_LENGTH ? undefined : parseGlobalId(globalId)
      const type = parsed && types.get(parsed.type)
      if (!parsed || !type || leavesOut(info.schema, { type: type.name, field: 'id' }))
        return new UserInputError(`"${arg}" is not the id of a Node`, { invalidArgs: [arg] })
      // Asked first, so that a caller who may not see the type does not learn which of its ids exist.
      return andThen<unknown, unknown>(runtime.canAccess({ type: type.name }, ctx, info), (access) =>
        access instanceof Error ? access : load(type, parsed.id, ctx, info),
      )
    },
    typeOf: (row, info) => stateOf(info).rowTypes.get(row),
  }
}
