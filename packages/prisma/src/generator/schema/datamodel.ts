import type {
  Datamodel,
  DatamodelEnum,
  DatamodelField,
  DatamodelKey,
  DatamodelModel,
  DatamodelRelation,
} from '../../datamodel.js'
import type { DmmfEnum, DmmfField, DmmfIndex, DmmfKey, DmmfModel, GenerateRequest } from '../protocol.js'
import { descriptionOf, type Markers, readMarkers } from './markers.js'
import { blocksOf, type Line, settingOf } from './scan.js'

interface Schema {
  models: DmmfModel[]
  indexes: DmmfIndex[]
  lines: Line[]
  /** The text of each comment. */
  comments: Set<string>
  markers: Markers
  views: Set<string>
}

/** Joins Prisma's metadata with what only the schema's text has: markers, views, and an enum's `@@schema`. */
export function readDatamodel({ dmmf, datasources }: GenerateRequest, lines: Line[]): Datamodel {
  const provider = datasources[0]?.activeProvider
  if (!provider) throw new Error('The Prisma schema has no datasource block. Add one.')
  const { models, enums, indexes = [] } = dmmf.datamodel
  const views = new Set(blocksOf(lines).flatMap((block) => (block.keyword === 'view' ? block.name : [])))
  const comments = new Set(lines.flatMap((line) => line.comments))
  const schema: Schema = { models, indexes, lines, comments, markers: readMarkers(lines), views }
  return {
    provider,
    models: byName(models.map((model) => readModel(model, schema))),
    enums: byName(enums.map((each) => readEnum(each, schema))),
  }
}

function byName<T extends { name: string }>(items: T[]): Record<string, T> {
  return Object.fromEntries(items.map((item) => [item.name, item]))
}

function readModel(model: DmmfModel, schema: Schema): DatamodelModel {
  const fields = model.fields.filter((field) => field.kind !== 'unsupported')
  const single = (field: DmmfField): DmmfKey => ({ name: null, fields: [field.name] })
  const primaryKey = model.primaryKey ?? fields.filter((field) => field.isId).map(single)[0]
  const uniques = [...fields.filter((field) => field.isUnique).map(single), ...model.uniqueIndexes]
  return {
    name: model.name,
    dbName: model.dbName ?? undefined,
    schema: model.schema ?? undefined,
    view: schema.views.has(model.name) || undefined,
    documentation: descriptionOf(model.documentation, schema.comments),
    fields: byName(fields.map((field) => readField(field, model, schema))),
    primaryKey: primaryKey && readKey(primaryKey),
    uniques: Object.values(byName(uniques.map(readKey))),
    indexes: schema.indexes
      .filter((index) => index.model === model.name && index.type === 'normal')
      .map((index) => ({ fields: index.fields.map(({ name }) => name) })),
  }
}

function readKey({ name, fields }: DmmfKey): DatamodelKey {
  return { name: (fields.length > 1 && name) || fields.join('_'), fields }
}

function readField(field: DmmfField, model: DmmfModel, schema: Schema): DatamodelField {
  const markers = schema.markers.get(`${model.name}.${field.name}`)
  const relation = readRelation(field, model, schema)
  return {
    name: field.name,
    kind: field.kind === 'scalar' || field.kind === 'enum' ? field.kind : relation ? 'object' : 'composite',
    type: field.type,
    isList: field.isList,
    isRequired: field.isRequired,
    isId: field.isId,
    isUnique: field.isUnique,
    isUpdatedAt: field.isUpdatedAt ?? false,
    hasDefault: field.hasDefaultValue,
    default: field.default,
    dbName: field.dbName ?? undefined,
    nativeType: field.nativeType ? { name: field.nativeType[0], args: field.nativeType[1] } : undefined,
    documentation: descriptionOf(field.documentation, schema.comments),
    skip: markers?.has('skip') || undefined,
    nullable: markers?.has('nullable') || undefined,
    relation,
  }
}

function readRelation(field: DmmfField, owner: DmmfModel, { models }: Schema): DatamodelRelation | undefined {
  if (!field.relationName) return undefined
  const opposite = models
    .find((model) => model.name === field.type)
    ?.fields.find((other) => other !== field && other.relationName === field.relationName && other.type === owner.name)
  return {
    name: field.relationName,
    fields: field.relationFromFields ?? [],
    references: field.relationToFields ?? [],
    opposite: opposite?.name,
    onDelete: field.relationOnDelete,
  }
}

function readEnum({ name, dbName, documentation, values }: DmmfEnum, schema: Schema): DatamodelEnum {
  const { lines } = schema
  const block = lines.find((line) => line.block?.keyword === 'enum' && line.block.name === name)?.block
  return {
    name,
    dbName: dbName ?? undefined,
    schema: block && settingOf(lines, block, /^@@schema\s*\(/),
    documentation: descriptionOf(documentation, schema.comments),
    values: values.map((value) => ({
      name: value.name,
      dbName: value.dbName ?? undefined,
      documentation: descriptionOf(value.documentation, schema.comments),
    })),
  }
}
