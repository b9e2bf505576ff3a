// What clients may name in a filter or a sort. Inputs use Prisma's names, whatever a field's alias.

import type { AccessTarget } from '@nexuskit/core'
import { type Exposure, type ModelType, perType } from '../../access/model-type.js'
import type { Column, Leaf, Model } from '../../model/model.js'
import { localId } from '../searchable.js'
import { type CustomKeys, customKeys } from './custom.js'
import type { PrismaEngine } from './engine.js'

export interface Searchable {
  readonly member: Leaf
  readonly exposure: Exposure
  /** The field whose rule a caller must pass. */
  readonly guardedBy: readonly AccessTarget[]
  /** The type that shows a relation's rows. */
  readonly target: ModelType | undefined
}

const searchables = perType<undefined, ReadonlyMap<string, Searchable>>()

/** By Prisma's name. Where several fields show one member, the one of that name guards it, or else the first. */
export function searchablesOf(engine: PrismaEngine, type: ModelType): ReadonlyMap<string, Searchable> {
  return searchables(type, undefined, () => findSearchables(engine, type))
}

function findSearchables({ catalog, spelling }: PrismaEngine, type: ModelType): Map<string, Searchable> {
  const found = new Map<string, Searchable>()
  const fields = [...type.fields].filter(([, { isSearchable }]) => isSearchable)
  for (const [name, member] of type.model.members) {
    const showing = fields.filter(([, exposure]) => exposure.member === member)
    const [field, exposure] = showing.find(([each]) => each === name) ?? showing[0] ?? []
    if (!field || !exposure || member.is === 'embedded') continue
    const chosen = spelling.chosenTypes.get(`${type.name}.${field}`)
    const target =
      member.is === 'relation' ? (chosen ? catalog.named(chosen) : catalog.typeOf(member.target)) : undefined
    if (member.is === 'column' || target)
      found.set(name, { member, exposure, guardedBy: [{ type: type.name, field }], target })
  }
  return found
}

export function typesOf({ catalog, spelling }: PrismaEngine, model: Model): ModelType[] {
  return [...spelling.typeNames].flatMap((name) => catalog.named(name) ?? []).filter((type) => type.model === model)
}

/** Takes a row's own id out of a global one, where a field shows the column as that. */
export interface Decode {
  (model: Model, column: Column, sent: unknown): unknown
  /** Reads what else a filter has only where a schema gives it meaning. A scope has none of it. */
  readonly custom?: CustomKeys
}

export function decoderOf(engine: PrismaEngine): Decode {
  const idTypes = new Map<Column, string[]>()
  const decode: Decode = (model, column, sent) => {
    if (!idTypes.has(column)) {
      const exposures = typesOf(engine, model).flatMap(({ fields }) => [...fields.values()])
      idTypes.set(
        column,
        exposures.flatMap(({ member, idOf }) => (member === column && idOf) || []),
      )
    }
    const decoded = idTypes.get(column)?.map((typeName) => localId(sent, typeName))
    return decoded?.find((id) => id !== sent) ?? sent
  }
  return Object.assign(decode, { custom: customKeys(engine) })
}
