import { type Builder, definePlugin, type Hooks, type Plugin, printSdl, type Resolver } from '@nexuskit/core'
import type { GraphQLObjectType } from 'graphql'
import type { core } from 'nexus'
import { readAnnotations } from './annotations.js'
import { applyDirectives } from './directives.js'
import { type Entity, findEntities, isResolvable, loaderOf } from './entities.js'
import { type Requirements, readFieldLinks } from './field-links.js'
import { checkPluginOptions, type FederationPluginOptions } from './options.js'
import { createRequiredValues } from './required.js'
import { type EntitySource, entitiesResolver } from './resolve-entities.js'
import { addEntitiesField, addEntityUnion, addServiceField } from './root-fields.js'
import { checkPrintable, markMadeUpQuery, printSubgraphSdl } from './sdl.js'
import { adoptUses } from './written.js'
import { checkWrittenKeys } from './written-keys.js'

const anywhere = (type: string): object => ({
  field: type,
  arg: type,
  inputField: type,
  objectType: type,
  inputType: type,
})

const OPTIONS = {
  shareable: { description: 'Other subgraphs may resolve it too.', field: 'boolean', objectType: 'boolean' },
  external: { description: 'Another subgraph resolves it.', field: 'boolean', objectType: 'boolean' },
  requires: {
    description: "The `external` fields that the resolver needs on its root, as 'size weight'.",
    field: 'string',
  },
  provides: { description: "The result's `external` fields that this field resolves itself.", field: 'string' },
  override: {
    description: 'The subgraph that it is taken over from.',
    field: "import('@nexuskit/federation').Override",
  },
  inaccessible: {
    description: "Left out of the gateway's schema. The subgraph still serves it.",
    ...anywhere('boolean'),
  },
  tag: { description: 'Labels for the tools that read the supergraph.', ...anywhere('string | readonly string[]') },
}

type TypeName = core.GetGen<'objectNames', string> | core.GetGen<'interfaceNames', string>

/** Makes the schema an Apollo Federation 2 subgraph. */
export function federationPlugin<const Keys extends { readonly [Type in TypeName]?: string | readonly string[] }>(
  options?: FederationPluginOptions<Keys>,
): Plugin
export function federationPlugin(options: FederationPluginOptions = {}): Plugin {
  checkPluginOptions(options)
  return definePlugin({
    name: 'federation',
    // So that `_Entity` is there before rules are read, and the unions of errors before the directives are written.
    phase: 'limit',
    options: OPTIONS,
    setup: (builder) => createHooks(builder, options),
  })
}

function createHooks(builder: Builder, options: FederationPluginOptions): Hooks {
  const { entities: configs = {}, annotate = {}, composeDirectives = [], maxRepresentations = 1000 } = options
  const requiredValues = createRequiredValues()
  const keyOptions = new Map<string, unknown>()
  let isQueryMissing = false
  let entities: Map<string, Entity>
  let requires: Map<GraphQLObjectType, Requirements>
  let resolve: Resolver

  if (Object.values(configs).some(({ resolvable }) => resolvable !== false)) {
    addEntitiesField(builder, options.entitiesField, (...given) => resolve(...given))
  }
  if (options.serviceField !== false) addServiceField(builder, options.serviceField)
  if ((builder.getConfigOption('customPrintSchemaFn') ?? printSdl) === printSdl) {
    builder.setConfigOption('customPrintSchemaFn', printSubgraphSdl)
  }

  function sourceOf(entity: Entity): [string, EntitySource] {
    const required = entity.members.flatMap((member) => [...(requires.get(member)?.byField.values() ?? [])].flat())
    return [entity.type.name, { entity, load: loaderOf(entity, builder), required }]
  }

  return {
    onObjectDefinition(_block, config) {
      if ('key' in config) keyOptions.set(config.name, config.key)
    },
    onMissingType(name) {
      isQueryMissing ||= name === 'Query'
    },
    onSchema(schema) {
      if (isQueryMissing) markMadeUpQuery(schema)
      entities = findEntities(configs, schema, builder)
      addEntityUnion(
        schema,
        [...entities.values()].filter(isResolvable).flatMap(({ members }) => members),
        builder,
      )
      const annotated = readAnnotations(schema, annotate, builder)
      for (const { element } of annotated.values()) adoptUses(element)
      checkWrittenKeys(schema, keyOptions, entities, builder)
      requires = readFieldLinks(schema, annotated, entities, builder)
      for (const [type, requirements] of requires) requiredValues.supply(type, requirements)
    },
    afterWrap(schema) {
      const sources = new Map([...entities.values()].filter(isResolvable).map(sourceOf))
      resolve = entitiesResolver({ schema, runtime: builder.runtime, sources, requiredValues, maxRepresentations })
      const annotated = readAnnotations(schema, annotate, builder)
      for (const coordinate of Object.keys(annotate).filter((each) => !annotated.has(each))) {
        builder.report(
          `federationPlugin \`annotate\` "${coordinate}"`,
          'the schema has no such thing. Correct it or remove it.',
        )
      }
      applyDirectives(schema, annotated, entities, composeDirectives, builder)
      checkPrintable(schema, annotated, builder)
    },
  }
}
