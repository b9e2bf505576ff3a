// What measuring needs to know of a schema, worked out once for each type that an operation reaches.
import { factsOf } from '@nexuskit/core'
import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isIntrospectionType,
  isListType,
  isObjectType,
  isScalarType,
  isUnionType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql'

type Field = GraphQLField<unknown, unknown>

export interface TypeModel {
  readonly type: GraphQLObjectType
  readonly fields: ReadonlyMap<string, FieldModel>
  /** The names of the types whose fragments apply to this one. */
  readonly conditions: ReadonlySet<string>
  /** Whether it has a list of rows, which the field that leads here gives a size. */
  readonly isPage: boolean
  /** Whether it has several such lists, and no name tells which of them the size is meant for. */
  readonly isAmbiguous: boolean
}

export interface FieldModel {
  readonly definition: Field
  readonly parentType: GraphQLObjectType
  readonly namedType: GraphQLNamedType
  /** How many lists its type is wrapped in. */
  readonly dimensions: number
  readonly ownCost: number | undefined
  readonly totalCost: ((field: object) => unknown) | undefined
  readonly pageSize: ((args: Readonly<Record<string, unknown>>) => number) | undefined
  readonly sizeArgs: readonly GraphQLArgument[]
  /** Whether it is a page's list of rows or edges. */
  readonly isRows: boolean
  /** Whether it only holds the result of the field above, which is a union with errors. */
  readonly isResult: boolean
  /** The members of its union that are errors. */
  readonly errorTypes: readonly string[]
  /** Set on `__schema`, `__type` and all fields below them: how many times the selection counts. */
  readonly introspectionWeight: number | undefined
  /** The object types that it can return. Filled on first use, since types refer to each other. */
  branches: readonly TypeModel[] | undefined
}

const SIZE_ARGS = ['first', 'last', 'limit', 'take']
const ROW_FIELDS = ['edges', 'nodes', 'results']

// Every cycle among the introspection types passes through one of these lists, so they alone can make an answer huge.
const LISTS_OF_TYPES = ['types', 'fields', 'inputFields', 'interfaces', 'possibleTypes']
const LIST_OF_TYPES_WEIGHT = 100

const models = new WeakMap<GraphQLSchema, Map<GraphQLObjectType, TypeModel>>()

export function modelOf(schema: GraphQLSchema, type: GraphQLObjectType): TypeModel {
  const known = models.get(schema) ?? new Map<GraphQLObjectType, TypeModel>()
  let model = known.get(type)
  if (!model) {
    model = describeType(schema, type)
    models.set(schema, known.set(type, model))
  }
  return model
}

export function branchesOf(schema: GraphQLSchema, field: FieldModel): readonly TypeModel[] {
  field.branches ??= objectTypes(schema, field.namedType).map((type) => modelOf(schema, type))
  return field.branches
}

/** Whether the field gives a list, which a union with errors has put in a wrapper. */
export function wrapsList(schema: GraphQLSchema, field: FieldModel): boolean {
  const isWrapper = ({ fields }: TypeModel): boolean => [...fields.values()].some((it) => it.isResult && it.isRows)
  return field.errorTypes.length > 0 && branchesOf(schema, field).some(isWrapper)
}

function objectTypes(schema: GraphQLSchema, type: GraphQLNamedType): readonly GraphQLObjectType[] {
  if (isAbstractType(type)) return schema.getPossibleTypes(type)
  return isObjectType(type) ? [type] : []
}

function describeType(schema: GraphQLSchema, type: GraphQLObjectType): TypeModel {
  const entrances = type === schema.getQueryType() ? [SchemaMetaFieldDef, TypeMetaFieldDef] : []
  const described = [...Object.values(type.getFields()), TypeNameMetaFieldDef, ...entrances].map((field) =>
    describeField(type, field, isIntrospectionType(type) || entrances.includes(field)),
  )
  // A page that was written by hand calls its list what it likes.
  const unnamedRows = described.some((field) => field.isRows) ? [] : described.filter(isUnsizedList)
  const fields = described.map((field) => (unnamedRows.includes(field) ? { ...field, isRows: true } : field))
  const unions = Object.values(schema.getTypeMap()).filter(
    (other) => isUnionType(other) && schema.isSubType(other, type),
  )
  return {
    type,
    fields: new Map(fields.map((field) => [field.definition.name, field])),
    conditions: new Set([type, ...type.getInterfaces(), ...unions].map(({ name }) => name)),
    isPage: fields.some((field) => field.isRows || field.isResult),
    isAmbiguous: unnamedRows.length > 1,
  }
}

function isUnsizedList({ dimensions, namedType, pageSize, sizeArgs }: FieldModel): boolean {
  return dimensions > 0 && isCompositeType(namedType) && !pageSize && sizeArgs.length === 0
}

function describeField(parentType: GraphQLObjectType, definition: Field, isIntrospection: boolean): FieldModel {
  const { pageSize, pagePart, resultData = false, errorTypes = [] } = factsOf(definition)
  const cost: unknown = definition.extensions.complexity
  const dimensions = dimensionsOf(definition.type)
  const weight = LISTS_OF_TYPES.includes(definition.name) ? LIST_OF_TYPES_WEIGHT : 1
  return {
    definition,
    parentType,
    namedType: getNamedType(definition.type),
    dimensions,
    ownCost: typeof cost === 'number' ? cost : undefined,
    totalCost: typeof cost === 'function' ? (cost as FieldModel['totalCost']) : undefined,
    pageSize,
    sizeArgs: definition.args.filter(isSizeArg),
    isRows: dimensions > 0 && (resultData || (pagePart ? pagePart === 'items' : ROW_FIELDS.includes(definition.name))),
    isResult: resultData,
    errorTypes,
    introspectionWeight: isIntrospection ? weight : undefined,
    branches: undefined,
  }
}

function dimensionsOf(type: GraphQLType): number {
  const nullable = getNullableType(type)
  return isListType(nullable) ? 1 + dimensionsOf(nullable.ofType) : 0
}

/** `last: String` is a surname. A custom scalar may well be a number, such as a `PositiveInt`. */
function isSizeArg({ name, type }: GraphQLArgument): boolean {
  const nullable = getNullableType(type)
  return SIZE_ARGS.includes(name) && isScalarType(nullable) && !['String', 'ID', 'Boolean'].includes(nullable.name)
}
