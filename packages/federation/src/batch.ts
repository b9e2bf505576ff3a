// Loads the rows of one entity, and finds each key's own among them.
import type { Access, Context, Runtime } from '@nexuskit/core'
import {
  defaultTypeResolver,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  isInterfaceType,
  locatedError,
} from 'graphql'
import type { Entity, Key, KeyValues, Loader } from './entities.js'
import { flatten } from './field-set.js'
import { identifyKey, rowIdentifier } from './identify.js'

export interface Found {
  readonly row: object
  readonly type: GraphQLObjectType
}

export type Outcome = Found | Error | null

export interface Batch {
  readonly entity: Entity
  readonly load: Loader
  readonly runtime: Runtime
  readonly ctx: Context
  readonly info: GraphQLResolveInfo
}

/** For one key: what the caller may see of each of the entity's object types. */
type Accesses = ReadonlyMap<GraphQLObjectType, Access>

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : (locatedError(thrown, undefined).originalError as Error)
}

const isError = (value: unknown): value is Error => value instanceof Error

/** The key's fields count too: to look a row up by a field is to read that field. */
async function askAccess({ entity, runtime, ctx, info }: Batch, key: Key): Promise<Accesses> {
  const accesses = new Map<GraphQLObjectType, Access>()
  for (const member of entity.members) {
    const fields = flatten(key.fields).map(({ parent, name }) => ({
      type: parent === entity.type ? member.name : parent.name,
      field: name,
    }))
    let access: Access = true
    for (const target of [{ type: member.name }, ...fields]) {
      const answer: Access = isError(access) ? access : await runtime.canAccess(target, ctx, info)
      if (answer !== true) access = answer
    }
    accesses.set(member, access)
  }
  return accesses
}

function refusalIn(accesses: Accesses | undefined): Error | undefined {
  const answers = [...(accesses?.values() ?? [])]
  return answers.every(isError) ? answers[0] : undefined
}

async function typeOf(row: object, { entity, ctx, info }: Batch): Promise<GraphQLObjectType | undefined> {
  const abstract = entity.via ?? entity.type
  if (!isInterfaceType(abstract)) return abstract
  const name = await (abstract.resolveType ?? defaultTypeResolver)(row, ctx, info, abstract)
  if (typeof name !== 'string') throw new TypeError(`The type of a row that was loaded as ${abstract} is not known.`)
  return entity.members.find((member) => member.name === name)
}

/** The rows by what identifies them, and whatever went wrong that no one key can be blamed for. */
async function indexRows(
  rows: readonly unknown[],
  accesses: ReadonlyMap<Key, Accesses>,
  batch: Batch,
): Promise<{ index: Map<string, Found>; failure: Error | undefined }> {
  const identify = rowIdentifier(batch.ctx, batch.info)
  const index = new Map<string, Found>()
  let failure: Error | undefined

  async function add(row: unknown): Promise<void> {
    if (row === null || row === undefined) return
    if (isError(row)) throw row
    if (typeof row !== 'object') throw new TypeError(`The \`load\` of ${batch.entity.type} must return objects.`)
    const type = await typeOf(row, batch)
    for (const [key, ofKey] of accesses) {
      const access = type && ofKey.get(type)
      if (!type || isError(access)) continue
      try {
        index.set(await identify(row, type, key), { row, type })
      } catch (error) {
        // A rule may refuse with any error. A row that it hides must look like one that does not exist.
        if (access !== 'depends-on-row') throw error
      }
    }
  }

  const noteFailure = (error: unknown): void => {
    failure ??= toError(error)
  }
  await Promise.all(rows.map((row) => Promise.resolve(row).then(add).catch(noteFailure)))
  return { index, failure }
}

/** One outcome for each key. Rows are matched by their keys, never by position, so no key can get another's row. */
export async function loadBatch(wanted: readonly KeyValues[], batch: Batch): Promise<Outcome[]> {
  const { entity, ctx, info } = batch
  const [sample] = entity.members
  if (!sample) return wanted.map(() => null)

  const accesses = new Map<Key, Accesses>()
  for (const key of new Set(wanted.map(({ key }) => key))) accesses.set(key, await askAccess(batch, key))
  const ids = await Promise.all(wanted.map((each) => refusalIn(accesses.get(each.key)) ?? identifyKey(each, sample)))
  const distinct = new Map(ids.flatMap((id, at) => (isError(id) ? [] : [[id, wanted[at] as KeyValues] as const])))
  if (distinct.size === 0) return ids as Error[]

  const rows = await batch.load([...distinct.values()], ctx, info)
  if (!Array.isArray(rows)) throw new TypeError(`The \`load\` of ${entity.type} must return an array.`)
  const { index, failure } = await indexRows(rows, accesses, batch)
  // An Error has no key but its position. Where that tells nothing, it may be meant for any key without a row.
  const positions = new Map(rows.length === distinct.size ? [...distinct.keys()].map((id, at) => [id, at]) : [])
  const missing = (id: string): Error | null => {
    const inPlace: unknown = positions.has(id) ? rows[positions.get(id) as number] : true
    return isError(inPlace) ? inPlace : inPlace == null ? null : (failure ?? null)
  }
  return ids.map((id) => (isError(id) ? id : (index.get(id) ?? missing(id))))
}
