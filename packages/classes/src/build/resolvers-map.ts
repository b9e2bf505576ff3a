// A schema as SDL and a map of resolvers, for tools that take it in that form.
import {
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  isAbstractType,
  isEnumType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
  printSchema,
} from 'graphql'
import type { ResolversMap } from '../types/public.js'
import { type BuildSchemaOptions, buildSchema, buildSchemaSync } from './build-schema.js'

function fieldResolvers(type: GraphQLObjectType): object {
  const fields = Object.values(type.getFields()).flatMap(({ name, resolve, subscribe }) =>
    subscribe || resolve ? [[name, subscribe ? { subscribe, resolve } : resolve]] : [],
  )
  return { ...(type.isTypeOf && { __isTypeOf: type.isTypeOf }), ...Object.fromEntries(fields) }
}

function resolversOf(type: GraphQLNamedType): object | undefined {
  if (isObjectType(type)) return fieldResolvers(type)
  if (isAbstractType(type)) return type.resolveType ? { __resolveType: type.resolveType } : undefined
  if (isEnumType(type)) return Object.fromEntries(type.getValues().map(({ name, value }) => [name, value]))
  return isScalarType(type) && !isSpecifiedScalarType(type) ? type : undefined
}

/** The resolvers of a schema, with its guards and middleware in them. */
export function createResolversMap(schema: GraphQLSchema): ResolversMap {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'))
  return Object.fromEntries(types.map((type) => [type.name, resolversOf(type)]).filter(([, resolvers]) => resolvers))
}

export interface TypeDefsAndResolvers {
  typeDefs: string
  resolvers: ResolversMap
}

function split(schema: GraphQLSchema): TypeDefsAndResolvers {
  return { typeDefs: printSchema(schema), resolvers: createResolversMap(schema) }
}

export async function buildTypeDefsAndResolvers(options: BuildSchemaOptions): Promise<TypeDefsAndResolvers> {
  return split(await buildSchema(options))
}

export function buildTypeDefsAndResolversSync(options: BuildSchemaOptions): TypeDefsAndResolvers {
  return split(buildSchemaSync(options))
}
