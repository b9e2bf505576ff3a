// What a mutation asks for, read from its args before anything is written. A `path` is where a part was sent, such as
// `data.posts.create[0].title`.
import { type Column, canCalculate, type Model, type Relation } from '../model/model.js'
import { allSoftCascades } from '../model/soft-deletes.js'
import { ALWAYS, type Filter, modelsIn } from './filter.js'
import { badInput, converted } from './input-errors.js'
import type { Choice } from './read.js'

export type Operation = 'set' | 'increment' | 'decrement' | 'multiply' | 'divide' | 'push'

/** All but `set` work on the stored value, atomically, and arithmetic leaves NULL as it is. */
export interface Assignment {
  readonly op: Operation
  /** From the codec's `toRow`, or null. */
  readonly value: unknown
  readonly path: string
}

/** A filter that must match one row, and where it was sent. */
export interface Wanted {
  readonly filter: Filter
  readonly path: string
  readonly mayMiss?: boolean
}

/**
 * One step in a relation. The filter of a `connect`, `connectOrCreate`, `set` or `disconnect` chooses among all rows of
 * the target. Those of the others choose among the linked ones. A filter matches one row unless `isMany`, and
 * `undefined` is whatever a to-one has. With `mayMiss`, a `disconnect` or a row of a `set` may also match none.
 */
export type Link = { readonly path: string; readonly mayMiss?: boolean } & (
  | { readonly action: 'create'; readonly data: Data }
  | { readonly action: 'connect'; readonly filter: Filter }
  | { readonly action: 'connectOrCreate'; readonly filter: Filter; readonly data: Data }
  | { readonly action: 'disconnect'; readonly filter: Filter | undefined }
  /** Links these, and unlinks each other row that the caller can see. */
  | { readonly action: 'set'; readonly rows: readonly Wanted[] }
  | { readonly action: 'update'; readonly filter: Filter | undefined; readonly data: Data; readonly isMany?: boolean }
  | { readonly action: 'upsert'; readonly filter: Filter | undefined; readonly create: Data; readonly update: Data }
  | { readonly action: 'delete'; readonly filter: Filter | undefined; readonly isMany?: boolean }
)

export interface Data {
  readonly model: Model
  readonly path: string
  readonly values: Map<Column, Assignment>
  /** For a new row: whether to leave it out, with no error, if one of its unique keys is taken. */
  readonly skipsDuplicates?: boolean
  /** The steps of a relation run in their order. */
  readonly links: Map<Relation, Link[]>
}

interface Target {
  readonly choice: Choice
  /** For `updateOne` and `deleteOne`: the version that the row must still have. Default: any. */
  readonly version?: bigint
}

/** A generated mutation. One that ends in `One` gives a row or null, and one that ends in `Many` a count. */
export type Mutation =
  | { readonly method: 'createOne'; readonly data: Data }
  | { readonly method: 'createMany'; readonly model: Model; readonly list: readonly Data[] }
  | ({ readonly method: 'updateOne' | 'updateMany'; readonly data: Data } & Target)
  | { readonly method: 'upsertOne'; readonly choice: Choice; readonly create: Data; readonly update: Data }
  | ({ readonly method: 'deleteOne' | 'deleteMany' | 'restoreOne' } & Target)

/** Checks a value that was sent for a column, and adds it. */
export function assign(data: Data, column: Column, op: Operation, sent: unknown, path: string): void {
  const other = data.values.get(column)
  if (other) throw badInput(path, `cannot be used with ${other.path}. Give one of them.`)
  if (sent === null && (op !== 'set' || !column.isNullable)) throw badInput(path, 'cannot be null.')
  if (op !== 'set' && !(op === 'push' ? column.isList : canCalculate(data.model, column)))
    throw new TypeError(`${path}: its column takes no ${op}.`)
  const value = sent === null ? null : converted(path, () => column.codec.toRow(sent))
  if (op === 'divide' && Number(value) === 0) throw badInput(path, 'cannot be 0.')
  data.values.set(column, { op, value, path })
}

/** Refuses data that sets one link twice: by its relation, and by its join column. */
export function unambiguous(data: Data): Data {
  for (const [{ holder, near }, [link]] of data.links) {
    const twin = holder === 'source' && near.length === 1 && data.values.get(near[0] as Column)
    if (link && twin) throw badInput(link.path, `cannot be used with ${twin.path}. Give one of them.`)
  }
  return data
}

/** The models whose scopes a mutation needs. */
export function modelsOf(mutation: Mutation): Model[] {
  if (mutation.method === 'createMany') return [mutation.model, ...mutation.list.flatMap(modelsInData)]
  const chosen = 'choice' in mutation ? [mutation.choice.model, ...modelsIn(mutation.choice.filter)] : []
  const cascades = mutation.method.startsWith('delete') ? allSoftCascades(chosen[0] as Model) : []
  return [...chosen, ...cascades.map(({ target }) => target), ...dataIn(mutation).flatMap(modelsInData)]
}

function dataIn(step: Link | Mutation): Data[] {
  return 'data' in step ? [step.data] : 'create' in step ? [step.create, step.update] : []
}

function filtersIn(link: Link): Filter[] {
  if (link.action === 'set') return link.rows.map(({ filter }) => filter)
  return link.action === 'create' ? [] : [link.filter ?? ALWAYS]
}

function modelsInData({ model, values, links }: Data): Model[] {
  const referred = model.relations.filter(
    ({ holder, near }) => holder === 'source' && near.some((column) => values.has(column)),
  )
  const linked = [...links.values()]
    .flat()
    .flatMap((link) => [...filtersIn(link).flatMap(modelsIn), ...dataIn(link).flatMap(modelsInData)])
  return [model, ...[...referred, ...links.keys()].map(({ target }) => target), ...linked]
}
