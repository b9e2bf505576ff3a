import type { Datamodel, DatamodelEnum, DatamodelField, DatamodelModel } from '../../datamodel.js'
import type { Options } from '../options.js'

/** What the generator would write for a model or an enum, if no one had edited its file. */
export interface TypeSpec {
  kind: 'model' | 'enum'
  style: Options['style']
  name: string
  exportName: string
  description?: string
  members: Map<string, MemberSpec>
}

/** A field or an enum value. Only a class spells out a field's type. */
export interface MemberSpec {
  description?: string
  kind?: DatamodelField['kind']
  type?: string
  /** Its GraphQL type is `ID`. */
  id?: true
  list?: true
  nullable?: true
}

/** A model's name in GraphQL. Under the name of a root type, its fields would be operations. */
export function typeNameOf({ name }: TypeSpec): string {
  return ['Query', 'Mutation', 'Subscription'].includes(name) ? `${name}Model` : name
}

export function specsOf(datamodel: Datamodel, options: Options): TypeSpec[] {
  const { style, exportedNamePrefix, exportedNameSuffix } = options
  const head = ({ name, documentation }: DatamodelModel | DatamodelEnum) => ({
    style,
    name,
    exportName: `${exportedNamePrefix}${name}${exportedNameSuffix}`,
    description: documentation,
  })
  // The plugin serves no view that has no key. A class needs no plugin.
  const served = Object.values(datamodel.models).filter((model) => style === 'classes' || hasKey(model))
  const models = served.map((model): TypeSpec => {
    const fields = Object.values(model.fields).filter((field) => isExposable(field, datamodel))
    return {
      kind: 'model',
      ...head(model),
      members: new Map(fields.map((field) => [field.name, memberOf(field, options)])),
    }
  })
  const enums = Object.values(datamodel.enums).map((each): TypeSpec => {
    const members = new Map(each.values.map((value) => [value.name, { description: value.documentation }]))
    return { kind: 'enum', ...head(each), members }
  })
  // GraphQL has no type without fields.
  return [...models, ...enums].filter((spec) => spec.members.size)
}

function isExposable(field: DatamodelField, datamodel: Datamodel): boolean {
  if (field.skip || field.kind === 'composite') return false
  const target = field.kind === 'object' ? datamodel.models[field.type] : undefined
  return !target || (hasKey(target) && Object.values(target.fields).some((each) => !each.skip))
}

function hasKey({ primaryKey, uniques, fields }: DatamodelModel): boolean {
  return primaryKey !== undefined || uniques.some((key) => key.fields.every((name) => fields[name]?.isRequired))
}

function memberOf(field: DatamodelField, { style, projectIdIntToGraphQL }: Options): MemberSpec {
  if (style === 'nexus') return { description: field.documentation }
  const idTypes = projectIdIntToGraphQL === 'ID' ? ['String', 'Int'] : ['String']
  return {
    kind: field.kind,
    type: field.type,
    id: (field.isId && idTypes.includes(field.type)) || undefined,
    list: field.isList || undefined,
    nullable: field.nullable || !field.isRequired || undefined,
    description: field.documentation,
  }
}
