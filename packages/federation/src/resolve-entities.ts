import { isPlainObject, operationState, overlay, type Resolver, type Runtime } from '@nexuskit/core'
import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { loadBatch, type Outcome, toError } from './batch.js'
import type { Entity, KeyValues, Loader } from './entities.js'
import type { FieldSet } from './field-set.js'
import { own, readFields, readKeyValues, refuse } from './representation.js'
import type { RequiredValues } from './required.js'

/** An entity that `_entities` can fetch. */
export interface Source {
  readonly entity: Entity
  readonly load: Loader
  /** All that the fields of its types require. */
  readonly required: FieldSet
}

export interface Subgraph {
  readonly schema: GraphQLSchema
  readonly runtime: Runtime
  readonly sources: ReadonlyMap<string, Source>
  readonly requiredValues: RequiredValues
  readonly maxRepresentations: number
}

interface Request extends KeyValues {
  readonly source: Source
  readonly required: object | undefined
}

// For the whole operation, since aliases can send one variable any number of times.
const tallyOf = operationState(() => ({ count: 0 }))

const rowTypesOf = operationState(() => new WeakMap<object, string>())

/** The type of a row that `_entities` gave in this operation. */
export function resolveEntityType(row: object, _ctx: unknown, info: GraphQLResolveInfo): string | undefined {
  return rowTypesOf(info).get(row)
}

function readRequest(sent: unknown, path: string, { sources, schema }: Subgraph): Request | Error | null {
  try {
    if (!isPlainObject(sent)) refuse(path, 'must be an object')
    const name = own(sent, '__typename')
    const source = typeof name === 'string' ? sources.get(name) : undefined
    if (!source) refuse(`${path}.__typename`, 'must name an entity of this subgraph')
    const key = readKeyValues(sent, source.entity, path, schema)
    const required = source.required.length > 0 ? readFields(sent, source.required, path, schema) : undefined
    return key && { ...key, source, required }
  } catch (error) {
    return toError(error)
  }
}

const isRequest = (request: Request | Error | null): request is Request =>
  request !== null && !(request instanceof Error)

function toResult(outcome: Outcome, rowTypes: WeakMap<object, string>): unknown {
  if (outcome === null || outcome instanceof Error) return outcome
  const { row, type } = outcome
  // One object can be the row of two types, and then the second needs an identity of its own.
  const result = (rowTypes.get(row) ?? type.name) === type.name ? row : overlay(row, {})
  rowTypes.set(result, type.name)
  return result
}

/** What goes wrong with one representation, or with one type's batch, stays in its place as an Error. */
export function entitiesResolver(subgraph: Subgraph): Resolver {
  const { runtime, maxRepresentations: max } = subgraph
  return async (_root, args, ctx, info) => {
    const sent = args.representations as unknown[]
    const tally = tallyOf(info)
    const total = tally.count + sent.length
    if (total > max) refuse('representations', `may have at most ${max} items in one operation, and has ${total}`)
    tally.count = total
    const requests = sent.map((each, index) => readRequest(each, `representations.${index}`, subgraph))
    subgraph.requiredValues.keep(
      info,
      requests.map((request) => (isRequest(request) ? request.required : undefined)),
    )

    const valid = requests.filter(isRequest)
    const outcomes = new Map<Request, Outcome>()
    const loads = [...new Set(valid.map(({ source }) => source))].map(async (source) => {
      const wanted = valid.filter((request) => request.source === source)
      const loaded = await loadBatch(wanted, { ...source, runtime, ctx, info }).catch(toError)
      for (const [at, request] of wanted.entries()) {
        outcomes.set(request, loaded instanceof Error ? loaded : (loaded[at] ?? null))
      }
    })
    await Promise.all(loads)
    const rowTypes = rowTypesOf(info)
    return requests.map((request) => toResult(isRequest(request) ? (outcomes.get(request) ?? null) : request, rowTypes))
  }
}
