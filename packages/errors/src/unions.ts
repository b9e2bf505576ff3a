// Puts the unions in the built schema. Every plugin has by then wrapped each field as the plain field that it was, so
// no guard depends on knowing of them.
import { withFacts, withTypeFacts } from '@nexuskit/core'
import {
  assertObjectType,
  defaultFieldResolver,
  defaultTypeResolver,
  GraphQLNonNull,
  GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLTypeResolver,
  GraphQLUnionType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isNonNullType,
} from 'graphql'
import { Failure } from './failure.js'
import { createPlainInfo } from './plain-info.js'
import type { PlannedField, ResultUnion } from './plan.js'

interface Results {
  readonly types: readonly GraphQLObjectType[]
  readonly resolveType: GraphQLTypeResolver<unknown, unknown>
}

function addWrapper(schema: GraphQLSchema, name: string, { plainType }: ResultUnion): GraphQLObjectType {
  const type = new GraphQLNonNull(getNullableType(plainType))
  const data = { type, resolve: defaultFieldResolver, extensions: withFacts({ resultData: true }) }
  const wrapper = new GraphQLObjectType({ name, fields: { data }, extensions: withTypeFacts({ belongs: () => true }) })
  schema.getTypeMap()[name] = wrapper
  return wrapper
}

/** The members that are no errors. A union cannot hold an interface or a union, so it takes their objects. */
function resultsOf(schema: GraphQLSchema, union: ResultUnion): Results {
  const type = union.wrapper ? addWrapper(schema, union.wrapper, union) : getNamedType(union.plainType)
  if (!isAbstractType(type)) return { types: [assertObjectType(type)], resolveType: () => type.name }
  const plainInfo = createPlainInfo(union.plainType, union)
  return {
    types: schema.getPossibleTypes(type),
    resolveType(value, ctx, info) {
      const current = info.schema.getType(type.name)
      const abstract = isAbstractType(current) ? current : type
      return (abstract.resolveType ?? defaultTypeResolver)(value, ctx, plainInfo(info), abstract)
    },
  }
}

function addUnion(schema: GraphQLSchema, union: ResultUnion): GraphQLUnionType {
  const results = resultsOf(schema, union)
  const errors = union.errors.map(({ typeName }) => assertObjectType(schema.getType(typeName)))
  const type = new GraphQLUnionType({
    name: union.name,
    types: [...new Set([...results.types, ...errors])],
    resolveType: (value, ...rest) => (value instanceof Failure ? value.typeName : results.resolveType(value, ...rest)),
  })
  schema.getTypeMap()[union.name] = type
  return type
}

/** Gives each field its union, as nullable as the field was, and returns the unions. */
export function installUnions(schema: GraphQLSchema, fields: Iterable<PlannedField>): GraphQLUnionType[] {
  const types = new Map<ResultUnion, GraphQLUnionType>()
  for (const { field, union } of fields) {
    const type = types.get(union) ?? addUnion(schema, union)
    types.set(union, type)
    field.type = isNonNullType(field.type) ? new GraphQLNonNull(type) : type
  }
  return [...types.values()]
}
