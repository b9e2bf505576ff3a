// What nexus-prisma exported for each model and enum, as in `t.field(User.id)`. The generated index.ts calls these.
import { type core, list, nonNull, nullable } from 'nexus'
import type { Datamodel, DatamodelField, DatamodelModel } from '../datamodel.js'
import { relationResolver } from './relations.js'

export interface ShapeOptions {
  /** The type of an `Int @id`. Default: `'Int'`. */
  readonly projectIdIntToGraphQL?: 'Int' | 'ID'
}

type NamedType<Field extends DatamodelField, IntId> = Field extends { readonly isId: true; readonly type: 'String' }
  ? 'ID'
  : Field extends { readonly isId: true; readonly type: 'Int' }
    ? IntId
    : Field['type']

// biome-ignore lint/suspicious/noExplicitAny: before typegen has run, Nexus knows none of the names
type Wrappable<Name> = Name extends core.NexusNonNullableTypes ? Name : any

type FieldType<Field extends DatamodelField, IntId> = Field extends { readonly isList: true }
  ? core.NexusNonNullDef<core.NexusListDef<core.NexusNonNullDef<Wrappable<NamedType<Field, IntId>>>>>
  : Field extends { readonly isRequired: false } | { readonly nullable: true }
    ? core.NexusNullDef<Wrappable<NamedType<Field, IntId>>>
    : core.NexusNonNullDef<Wrappable<NamedType<Field, IntId>>>

/** The config of one field, for `t.field`. */
export interface FieldShape<Model extends string, Field extends DatamodelField, IntId = 'Int'> {
  readonly name: Field['name']
  readonly type: FieldType<Field, IntId>
  readonly description: string | undefined
  /** A relation's. It reads for all parents at once. */
  readonly resolve: Field['kind'] extends 'object' ? core.FieldResolver<Model, Field['name']> : undefined
}

type Hidden = { readonly skip: true } | { readonly kind: 'composite' }

export type ModelShape<Model extends DatamodelModel, IntId = 'Int'> = {
  readonly $name: Model['name']
  readonly $description: string | undefined
} & {
  readonly [Name in keyof Model['fields'] as Model['fields'][Name] extends Hidden ? never : Name]: FieldShape<
    Model['name'],
    Model['fields'][Name],
    IntId
  >
}

/** The config of one enum, for `enumType`. */
export interface EnumShape<Name extends string, Member extends string> {
  readonly name: Name
  readonly description: string | undefined
  readonly members: Member[]
}

function fieldType(field: DatamodelField, { projectIdIntToGraphQL = 'Int' }: ShapeOptions): unknown {
  const ids: Record<string, string> = { String: 'ID', Int: projectIdIntToGraphQL }
  const named = ((field.isId && ids[field.type]) || field.type) as 'String'
  const type = (field.isList ? list(nonNull(named)) : named) as 'String'
  return field.isRequired && !field.nullable ? nonNull(type) : nullable(type)
}

/** A model's name, description and fields, less those marked `@skip`. */
export function modelShape<
  D extends Datamodel,
  Name extends keyof D['models'] & string,
  IntId extends 'Int' | 'ID' = 'Int',
>(datamodel: D, name: Name, options?: { readonly projectIdIntToGraphQL?: IntId }): ModelShape<D['models'][Name], IntId>
export function modelShape(datamodel: Datamodel, name: string, options: ShapeOptions = {}): object {
  const model = datamodel.models[name]
  if (!model) throw new TypeError(`The datamodel has no model ${name}. Run \`prisma generate\`.`)
  const fields = Object.values(model.fields)
    .filter(({ skip, kind }) => !skip && kind !== 'composite')
    .map((field) => ({
      name: field.name,
      type: fieldType(field, options),
      description: field.documentation,
      resolve: field.kind === 'object' ? relationResolver(datamodel, name, field.name) : undefined,
    }))
  return {
    $name: name,
    $description: model.documentation,
    ...Object.fromEntries(fields.map((each) => [each.name, each])),
  }
}

/** An enum's name, description and members. */
export function enumShape<D extends Datamodel, Name extends keyof D['enums'] & string>(
  datamodel: D,
  name: Name,
): EnumShape<Name, D['enums'][Name]['values'][number]['name']> {
  const block = datamodel.enums[name]
  if (!block) throw new TypeError(`The datamodel has no enum ${name}. Run \`prisma generate\`.`)
  return { name, description: block.documentation, members: block.values.map((value) => value.name) }
}
