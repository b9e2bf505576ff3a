import { type Builder, checkOptions, definePlugin, type OptionCheck, type Plugin, withTypeFacts } from '@nexuskit/core'
import { defaultTypeResolver, type GraphQLInterfaceType, type GraphQLTypeResolver } from 'graphql'
import { type core, dynamicOutputMethod, extendType, interfaceType } from 'nexus'
import { type NodeFetcher, nodeFetcher } from './fetch.js'
import { idFieldConfig, settleIdFields } from './id-field.js'
import { findNodeTypes, nodeLoaderOn } from './loaders.js'
import type { NodeLoader, NodePluginOptions } from './options.js'
import { rootFields } from './root-fields.js'

const FIELD: OptionCheck = ['object', { expected: 'false', test: (value) => value === false }]

/** Adds the `Node` interface, `Query.node`, `Query.nodes` and `t.globalId`. */
export function nodePlugin(options: NodePluginOptions = {}): Plugin {
  checkOptions('nodePlugin', options, {
    loaders: 'object',
    maxIds: 'positiveInteger',
    nodeField: FIELD,
    nodesField: FIELD,
    resolveType: 'function',
  })
  const loaders = new Map(Object.entries(options.loaders ?? {}) as [string, NodeLoader<unknown>][])
  const names = [...loaders.keys()]
  checkOptions(
    'nodePlugin loaders',
    options.loaders,
    Object.fromEntries(names.map((name) => [name, 'function'])),
    names,
  )
  const { maxIds = 100 } = options
  const resolveOther = (options.resolveType ?? defaultTypeResolver) as GraphQLTypeResolver<object, unknown>

  return definePlugin({
    name: 'node',
    phase: 'middleware',
    setup(builder) {
      let fetcher: NodeFetcher
      const query = queryTypeName(builder)
      const fields = rootFields(options, maxIds, () => fetcher)
      const ourField = (typeName: string, name: string): (typeof fields)[number] | undefined =>
        typeName === query ? fields.find((field) => field.name === name) : undefined
      const typesWithId = new Set<string>()

      addNodeInterface(builder, (row, ctx, info) => {
        // graphql-jit passes no abstract type, and has the type's name in `info.fieldName`.
        const fieldName = info.fieldNodes[0]?.name.value ?? info.fieldName
        const fetched = ourField(info.parentType.name, fieldName) && fetcher.typeOf(row, info)
        return fetched ?? resolveOther(row, ctx, info, info.schema.getType('Node') as GraphQLInterfaceType)
      })
      builder.addType(globalIdMethod(typesWithId))
      const definition = (t: core.ObjectDefinitionBlock<string>): void => {
        for (const field of fields) t.field(field as core.FieldOutConfigWithName<string, string>)
      }
      if (fields.length > 0) builder.addType(extendType({ type: query, definition }))

      return {
        onObjectDefinition(t, type) {
          if (loaders.has(type.name) || (nodeLoaderOn(type) && typesWithId.has(type.name))) t.implements('Node')
        },
        onAddOutputField({ parentType, name, resolve }) {
          const ours = ourField(parentType, name)
          if (!ours || ours.resolve === resolve) return
          builder.report(
            `${query}.${name}`,
            `nodePlugin adds this field too. Remove yours, or set \`${name}Field: false\`.`,
          )
        },
        onSchema(schema) {
          settleIdFields(schema, builder)
          fetcher = nodeFetcher(findNodeTypes(schema, loaders, builder), maxIds, builder.runtime)
        },
      }
    },
  })
}

function queryTypeName(builder: Builder): string {
  const { query = 'Query' } = (builder.getConfigOption('schemaRoots' as never) ?? {}) as {
    query?: string | { name: string }
  }
  return typeof query === 'string' ? query : query.name
}

function addNodeInterface(builder: Builder, resolveType: GraphQLTypeResolver<object, unknown>): void {
  const type = { name: 'Node', shape: 'Node', where: 'nodePlugin', fix: 'Remove your own Node type, or rename it.' }
  const definition = (t: core.InterfaceDefinitionBlock<string>): void =>
    t.nonNull.field('id', { description: 'An id that is unique across all types.', ...idFieldConfig('Node', 'id') })
  const extensions = withTypeFacts({ belongs: (name) => name === 'id' })
  builder.generateType(type, () =>
    interfaceType({
      name: 'Node',
      description: 'An object with a global id.',
      definition,
      extensions,
      ...{ resolveType },
    }),
  )
}

function globalIdMethod(typesWithId: Set<string>): core.NexusAcceptedTypeDef {
  return dynamicOutputMethod({
    name: 'globalId',
    typeDescription: "Adds an `ID!` field that joins the type's name with the row's property of this name.",
    typeDefinition: `<FieldName extends string>(
      fieldName: FieldName,
      config?: import('@nexuskit/connection').GlobalIdConfig<TypeName, FieldName>
    ): void`,
    factory({ typeDef, typeName, args: [name, config], wrapping }) {
      if (wrapping?.includes('List')) throw new TypeError(`${typeName}.${name}: a global id is no list. Remove .list.`)
      if (name === 'id') typesWithId.add(typeName)
      const t = wrapping ? typeDef : typeDef.nonNull
      t.field(name, idFieldConfig(typeName, name, config))
    },
  })
}
