import { uncapitalize } from '@nexuskit/crud'
import type { Datamodel, DatamodelField, DatamodelKey, DatamodelModel } from '../datamodel.js'
import { columnOf } from './columns.js'
import { noteIndexes } from './indexes.js'
import { type PrismaColumn, type PrismaModel, type PrismaRelation, storedPath } from './model.js'

/** A model whose relations are still to be added, since they run in circles. */
interface Draft extends PrismaModel {
  readonly members: Map<string, PrismaColumn | PrismaRelation>
  readonly relations: PrismaRelation[]
}

/** A key with an `@ignore`d part is no key to the client, since rows may share all the rest. */
function wholeKeys({ fields }: DatamodelModel, keys: readonly DatamodelKey[]): DatamodelKey[] {
  return keys.filter((key) => key.fields.every((name) => Object.hasOwn(fields, name)))
}

function identifierOf(block: DatamodelModel): DatamodelKey | undefined {
  const keys = wholeKeys(block, [block.primaryKey ?? [], block.uniques].flat())
  return keys.find((key) => key === block.primaryKey || key.fields.every((name) => block.fields[name]?.isRequired))
}

function named(columns: readonly PrismaColumn[], names: readonly string[]): PrismaColumn[] {
  return names.flatMap((name) => columns.find(({ path }) => path === name) ?? [])
}

function draftOf(datamodel: Datamodel, block: DatamodelModel): Draft {
  const identifier = identifierOf(block)
  const keyNames = identifier?.fields ?? []
  const columns = Object.values(block.fields)
    .filter(({ kind }) => kind === 'scalar' || kind === 'enum')
    .map((field) => columnOf(datamodel, field, keyNames.includes(field.name), block.view === true))
  return {
    is: 'model',
    name: block.name,
    key: named(columns, keyNames),
    uniques: wholeKeys(block, block.uniques)
      .filter((unique) => unique !== identifier)
      .map(({ fields }) => named(columns, fields)),
    members: new Map(),
    columns,
    relations: [],
    variants: [],
    bases: [],
    block,
    identifier,
    delegate: uncapitalize(block.name),
    table: storedPath(block),
  }
}

/** Prisma gives column A to the model whose name sorts first, and within one model to the field whose name does. */
function junctionOf(source: PrismaModel, target: PrismaModel, field: DatamodelField): PrismaRelation['junction'] {
  const isFirst = source === target ? field.name < (field.relation?.opposite ?? '') : source.name < target.name
  const called = (databaseName: string, { key }: PrismaModel): PrismaColumn[] =>
    key.map((column) => ({ ...column, databaseName }))
  return {
    table: storedPath({ ...(isFirst ? source : target).block, dbName: `_${field.relation?.name}` }),
    near: called(isFirst ? 'A' : 'B', source),
    far: called(isFirst ? 'B' : 'A', target),
  }
}

const ON_DELETE: Readonly<Record<string, PrismaRelation['onDelete']>> = {
  Cascade: 'cascade',
  SetNull: 'unlink',
  SetDefault: 'unlink',
}

function relationOf(source: PrismaModel, target: PrismaModel, field: DatamodelField): PrismaRelation | undefined {
  const opposite = target.block.fields[field.relation?.opposite ?? '']
  const common = {
    is: 'relation',
    path: field.name,
    source,
    target,
    isMany: field.isList,
    isExclusive: opposite?.isList === false,
    inversePath: opposite?.name,
    description: field.documentation,
    isSelectable: !field.skip,
    field,
    junction: undefined,
  } as const

  if (field.relation?.fields.length) {
    const { fields, references, onDelete = field.isRequired ? 'Restrict' : 'SetNull' } = field.relation
    const [near, far] = [named(source.columns, fields), named(target.columns, references)]
    return { ...common, holder: 'source', near, far, onDelete: ON_DELETE[onDelete] }
  }
  // The side that has the key is `@ignore`, so the client does not know it.
  if (!opposite?.relation) return undefined
  const { fields, references } = opposite.relation
  if (fields.length > 0) {
    return { ...common, holder: 'target', near: named(source.columns, references), far: named(target.columns, fields) }
  }
  return {
    ...common,
    holder: 'junction',
    near: source.key,
    far: target.key,
    junction: junctionOf(source, target, field),
  }
}

function isWhole({ holder, field, target, near, far }: PrismaRelation): boolean {
  const held = (holder === 'target' ? target.block.fields[field.relation?.opposite ?? ''] : field)?.relation?.fields
  return holder === 'junction' || (near.length === held?.length && far.length === held.length)
}

/** By name. Each has its members in the order of the Prisma schema. */
export function readModels(datamodel: Datamodel): ReadonlyMap<string, PrismaModel> {
  const models = new Map(Object.values(datamodel.models).map((block) => [block.name, draftOf(datamodel, block)]))
  for (const model of models.values()) {
    for (const field of Object.values(model.block.fields)) {
      const target = field.kind === 'object' ? models.get(field.type) : undefined
      const member = target ? relationOf(model, target, field) : model.columns.find((each) => each.field === field)
      // A foreign key with an `@ignore`d part would lead to rows that are not related.
      if (member?.is === 'relation' && !isWhole(member)) continue
      if (member) model.members.set(field.name, member)
      if (member?.is === 'relation') model.relations.push(member)
    }
    noteIndexes(model)
    for (const column of [model.key, ...model.relations.map(({ near }) => near)].flat())
      column.isFineKey = column.isFineTime
  }
  return models
}
