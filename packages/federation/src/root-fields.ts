// `_entities` and `_service` are ordinary Nexus fields, so every other plugin guards and counts them like any.
import { type Args, type Builder, type Resolver, withFacts, withTypeFacts } from '@nexuskit/core'
import {
  GraphQLList,
  GraphQLNonNull,
  type GraphQLObjectType,
  type GraphQLSchema,
  GraphQLUnionType,
  isAbstractType,
} from 'graphql'
import { type core, extendType, list, nonNull, nullable, objectType, scalarType } from 'nexus'
import type { FederationPluginOptions } from './options.js'
import { resolveEntityType } from './resolve-entities.js'
import { printSubgraphSdl } from './sdl.js'

const WHERE = 'federationPlugin'
const FIX = 'Remove your own: the plugin makes all that a subgraph needs.'

const printed = new WeakMap<GraphQLSchema, string>()

/** That of the schema which is served, so that what a transform took out stays out. */
const service: Resolver = (_root, _args, _ctx, { schema }) => {
  if (!printed.has(schema)) printed.set(schema, printSubgraphSdl(schema))
  return { sdl: printed.get(schema) }
}

const pageSize = ({ representations }: Readonly<Args>): number =>
  Array.isArray(representations) ? representations.length : 1

function queryName(builder: Builder): string {
  const roots = builder.getConfigOption('schemaRoots' as never) as { query?: string | { name: string } } | undefined
  const query = roots?.query ?? 'Query'
  return typeof query === 'string' ? query : query.name
}

function addField(builder: Builder, name: string, config: object): void {
  const definition = (t: core.ObjectDefinitionBlock<string>): void =>
    t.field(name, config as core.FieldOutConfig<string, string>)
  builder.addType(extendType({ type: queryName(builder), definition }))
}

export function addServiceField(builder: Builder, options: FederationPluginOptions['serviceField']): void {
  builder.generateType({ name: '_Service', shape: '', where: WHERE, fix: FIX }, () =>
    objectType({
      name: '_Service',
      definition: (t) => t.nonNull.string('sdl'),
      extensions: withTypeFacts({ belongs: () => true }),
    }),
  )
  addField(builder, '_service', { ...options, type: nonNull('_Service'), resolve: service })
}

/** Which names are objects is known only once Nexus has built them, so `addEntityUnion` gives the field its type. */
export function addEntitiesField(
  builder: Builder,
  options: FederationPluginOptions['entitiesField'],
  resolve: Resolver,
): void {
  if (builder.hasType('_Entity')) builder.fail(WHERE, `it generates the type _Entity, but that name is taken. ${FIX}`)
  builder.generateType({ name: '_Any', shape: '', where: WHERE, fix: FIX }, () =>
    scalarType({ name: '_Any', sourceType: 'Record<string, unknown>' }),
  )
  hideMembersFromTypegen(builder)
  addField(builder, '_entities', {
    ...options,
    type: nonNull(list(nullable('_Any'))),
    args: { representations: nonNull(list(nonNull('_Any'))) },
    extensions: withFacts({ pageSize }, (options as { extensions?: object } | undefined)?.extensions),
    resolve,
  })
}

export function addEntityUnion(schema: GraphQLSchema, members: readonly GraphQLObjectType[], builder: Builder): void {
  const field = schema.getQueryType()?.getFields()._entities
  if (!field) return
  const union = new GraphQLUnionType({ name: '_Entity', types: [...new Set(members)], resolveType: resolveEntityType })
  schema.getTypeMap()._Entity = union
  field.type = new GraphQLNonNull(new GraphQLList(union))

  // With the `isTypeOf` strategy, Nexus wants one of every member of a union. Ours never asks.
  const { abstractTypeStrategies, abstractTypeRuntimeChecks } = builder.getConfigOption('features') ?? {}
  if (!abstractTypeStrategies?.isTypeOf || !abstractTypeRuntimeChecks) return
  // A type that another union or interface would ask gets none, since it would claim every row there.
  const asked = Object.values(schema.getTypeMap()).flatMap((type) =>
    isAbstractType(type) && !type.resolveType ? schema.getPossibleTypes(type) : [],
  )
  for (const member of members) if (!asked.includes(member)) member.isTypeOf ??= () => true
}

/** Likewise, typegen would ask `isTypeOf` of each entity. */
function hideMembersFromTypegen(builder: Builder): void {
  const format = builder.getConfigOption('formatTypegen') ?? ((content: string): string => content)
  builder.setConfigOption('formatTypegen', (content, kind) => format(content.replace(/^ {2}_Entity: ".*\n/m, ''), kind))
}
