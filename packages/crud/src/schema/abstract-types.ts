// Unions and interfaces whose members are entities.
import { blind } from '@nexuskit/core'
import {
  defaultTypeResolver,
  type GraphQLAbstractType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLTypeResolver,
  isAbstractType,
} from 'graphql'
import type { ModelType } from '../access/model-type.js'
import { originOf } from '../query/origin.js'
import type { Source } from '../source.js'
import type { Engine } from './engine.js'

/** The nearest of these types to a row's model: its own, or else a base class's. */
function typeOfRow(source: Source, row: unknown, types: readonly ModelType[]): string | undefined {
  if (typeof row !== 'object' || row === null) return undefined
  const models = [originOf(row)?.model, ...(source.modelsOfRow?.(row) ?? [])]
  return models.flatMap((model) => types.find((type) => type.model === model) ?? [])[0]?.name
}

/** Has each union and interface tell an entity's type by its class, where a `resolveType` of its own names none. */
export function resolveByClass({ catalog, builder, source }: Engine, schema: GraphQLSchema): void {
  const hasTypenames = builder.getConfigOption('features')?.abstractTypeStrategies?.__typename
  // Nexus's types demand a `resolveType` unless every member has an `isTypeOf`. But graphql also asks that of each row
  // that a field returns, and a plain object must pass there. So it says yes, except while a type is being chosen.
  let isChoosing = false
  const isTypeOf = (): boolean => !isChoosing
  blind(isTypeOf)

  function resolverOf(
    abstract: GraphQLAbstractType,
    types: readonly ModelType[],
  ): GraphQLTypeResolver<unknown, unknown> {
    const given = abstract.resolveType
    return (row, ctx, info) => {
      const known = given ? undefined : typeOfRow(source, row, types)
      if (known) return known
      isChoosing = true
      try {
        return (
          (given ?? defaultTypeResolver)(row, ctx, info, info.schema.getType(abstract.name) as GraphQLAbstractType) ??
          typeOfRow(source, row, types)
        )
      } finally {
        isChoosing = false
      }
    }
  }

  for (const abstract of Object.values(schema.getTypeMap()).filter(isAbstractType)) {
    const members = schema.getPossibleTypes(abstract)
    const types = members.flatMap(({ name }) => catalog.named(name) ?? [])
    if (types.length === 0) continue
    if (!abstract.resolveType) {
      const unknown = members.find((member) => !catalog.named(member.name) && !member.isTypeOf)
      if (unknown && !hasTypenames) {
        builder.report(
          abstract.name,
          `${unknown.name} is no entity, so its rows cannot be told by class. Add a \`resolveType\`.`,
        )
      }
      for (const { name } of types) (schema.getType(name) as GraphQLObjectType).isTypeOf ??= isTypeOf
    }
    abstract.resolveType = resolverOf(abstract, types)
  }
}
