import { isPlainObject, leavesOut, operationState, overlay, type Resolver, type Runtime } from '@nexuskit/core'
import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { loadBatch, type Outcome, toError } from './batch.js'
import type { Entity, KeyValues, Loader } from './entities.js'
import { type FieldSet, flatten } from './field-set.js'
import { own, readFields, readKeyValues, refuse } from './representation.js'
import type { RequiredValues } from './required.js'

/** An entity that `_entities` can fetch. */
export interface EntitySource {
  readonly entity: Entity
  readonly load: Loader
  /** All that the fields of its types require. */
  readonly required: FieldSet
}

export interface Subgraph {
  readonly schema: GraphQLSchema
  readonly runtime: Runtime
  readonly sources: ReadonlyMap<string, EntitySource>
  readonly requiredValues: RequiredValues
  readonly maxRepresentations: number
}

interface Request extends KeyValues {
  readonly source: EntitySource
  readonly required: object | undefined
}

/** Null for a key that identifies nothing. */
type Read = Request | Error | null

// For the whole operation, since aliases can send one variable any number of times.
const tallyOf = operationState(() => ({ distinct: 0, all: 0 }))

/** Apollo's gateway sends an entity once for each place where it occurs. With repeats, the limit is this many times higher. */
const REPEAT_FACTOR = 25

const rowTypesOf = operationState(() => new WeakMap<object, string>())

/** The type of a row that `_entities` gave in this operation. */
export function resolveEntityType(row: object, _ctx: unknown, info: GraphQLResolveInfo): string | undefined {
  return rowTypesOf(info).get(row)
}

/** The keys that the served schema has all fields of. To fetch by any other would tell what a hidden field holds. */
function keysIn(served: GraphQLSchema, { keys }: Entity): Entity['keys'] {
  return keys.filter(({ fields }) =>
    flatten(fields).every(({ parent, name }) => !leavesOut(served, { type: parent.name, field: name })),
  )
}

function readRequest(sent: unknown, path: string, { sources, schema }: Subgraph, served: GraphQLSchema): Read {
  try {
    if (!isPlainObject(sent)) refuse(path, 'must be an object')
    const name = own(sent, '__typename')
    const source = typeof name === 'string' ? sources.get(name) : undefined
    const keys = source ? keysIn(served, source.entity) : []
    if (!source || keys.length === 0) refuse(`${path}.__typename`, 'must name an entity of this subgraph')
    const key = readKeyValues(sent, { ...source.entity, keys }, path, schema)
    const required = source.required.length > 0 ? readFields(sent, source.required, path, schema) : undefined
    return key && { ...key, source, required }
  } catch (error) {
    return toError(error)
  }
}

const isRequest = (request: Read): request is Request => request !== null && !(request instanceof Error)

function textOf(sent: unknown): string | undefined {
  try {
    return JSON.stringify(sent)
  } catch {
    // Only a caller in this process can send what is not JSON. It is then read on its own.
    return undefined
  }
}

/** One request for each representation, which its repeats share. It throws if there are too many. */
function readRequests(sent: readonly unknown[], info: GraphQLResolveInfo, subgraph: Subgraph): Read[] {
  const { maxRepresentations: max } = subgraph
  const tally = tallyOf(info)
  function refuseOver(limit: number, total: number): void {
    if (total > limit) refuse('representations', `may have at most ${limit} items in one operation, and has ${total}`)
  }

  refuseOver(max * REPEAT_FACTOR, tally.all + sent.length)
  // A list that is refused below has been read all the same.
  tally.all += sent.length
  const texts = sent.map((each) => textOf(each) ?? Symbol())
  refuseOver(max, tally.distinct + new Set(texts).size)

  const known = new Map<unknown, Read>()
  let count = 0
  const requests = texts.map((text, index) => {
    if (known.has(text)) return known.get(text) as Read
    // No gateway sends a bad one, so each of those counts, and gets an error with its own path.
    if (tally.distinct + ++count > max) refuseOver(max, tally.distinct + sent.length)
    const request = readRequest(sent[index], `representations.${index}`, subgraph, info.schema)
    if (!(request instanceof Error)) known.set(text, request)
    return request
  })
  tally.distinct += count
  return requests
}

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
  const { runtime } = subgraph
  return async (_root, args, ctx, info) => {
    const requests = readRequests(args.representations as unknown[], info, subgraph)
    subgraph.requiredValues.keep(
      info,
      requests.map((request) => (isRequest(request) ? request.required : undefined)),
    )

    const valid = [...new Set(requests.filter(isRequest))]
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
