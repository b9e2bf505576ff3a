import { type Builder, type Resolver, withFacts } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { type core, nonNull, nullable } from 'nexus'
import { argsOf, checkArgs, pageSizeOf } from './args.js'
import { checkPluginOptions, type Field, readField } from './config.js'
import type { ConnectionPluginOptions, UntypedConnectionConfig } from './options.js'
import { counter, type Paginator } from './page.js'
import { nodesSource } from './sources/nodes.js'
import { itemsSource, sliceSource } from './sources/position.js'
import { resolveSource } from './sources/resolve.js'
import { seekSource } from './sources/seek.js'
import { typeProblems } from './type-checks.js'
import { type TypeNames, typeNamesOf } from './type-names.js'
import { addTypes } from './types.js'

export interface Connections {
  /** Adds the types of a connection field to the schema, and returns the config to give to `t.field`. */
  field(typeName: string, fieldName: string, config: UntypedConnectionConfig): core.FieldOutConfig<string, string>
  /** The plugin's `onSchema` hook must call this. It reports types that clash. */
  check(schema: GraphQLSchema): void
}

const SOURCES: Record<Field['source'], (field: Field, countResolver: () => Resolver | undefined) => Paginator> = {
  items: itemsSource,
  slice: sliceSource,
  seek: seekSource,
  nodes: nodesSource,
  resolve: resolveSource,
}

const isPagingArg = (arg: string): true | undefined => ['first', 'after', 'last', 'before'].includes(arg) || undefined

function resolverOf(field: Field, countResolver: () => Resolver | undefined): Resolver {
  const source = SOURCES[field.source](field, countResolver)
  return (root, given, ctx, info) => {
    const args = checkArgs(field, root, given, ctx, info)
    return source({ field, root, args, ctx, info, count: counter(countResolver(), { root, args, ctx }) })
  }
}

/** Makes connection fields for one schema. ConnectionCall it once in a plugin's `setup`. */
export function createConnections(builder: Builder, options: ConnectionPluginOptions = {}): Connections {
  checkPluginOptions(options)
  const declared = new Map<string, { field: Field; names: TypeNames }>()
  const counts = new Map<string, Resolver>()

  return {
    field(typeName, fieldName, config) {
      const field = readField(builder, options, typeName, fieldName, config)
      const names = typeNamesOf(field)
      // Nexus runs a definition more than once, and the types come from the first run.
      if (!declared.has(field.coordinate)) declared.set(field.coordinate, { field, names })
      addTypes(builder, field, names, counts)

      const { connection } = names
      return {
        ...field.rest,
        type: config.nullable === undefined ? connection : config.nullable ? nullable(connection) : nonNull(connection),
        args: argsOf(field),
        resolve: resolverOf(field, () => config.totalCount ?? counts.get(connection)),
        extensions: withFacts({ pageSize: pageSizeOf(field), argBelongs: isPagingArg }, field.rest.extensions),
      }
    },
    check(schema) {
      for (const { field, names } of declared.values()) {
        for (const problem of typeProblems(schema, field, names)) builder.report(field.coordinate, problem)
      }
    },
  }
}
