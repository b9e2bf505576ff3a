import type { Builder } from '@nexuskit/core'
import { assertInterfaceType, type GraphQLSchema } from 'graphql'
import { idFieldOf } from './id-field.js'
import type { NodeLoader } from './options.js'

/** How to fetch the rows of one type that implements `Node`. */
export interface NodeType {
  readonly name: string
  readonly load: NodeLoader<unknown>
  localId(row: unknown): unknown
}

/**
 * An object type's `extensions`, with a loader added. nodePlugin uses it if the type has `t.globalId('id')` or
 * implements `Node`, and `loaders` has none for it.
 */
export function withNodeLoader(load: NodeLoader, extensions?: object | null): Record<string, unknown> {
  return { ...extensions, nexuskitNodeLoader: load }
}

export function nodeLoaderOn(type: { readonly extensions?: object | null | undefined }): NodeLoader | undefined {
  return (type.extensions as { nexuskitNodeLoader?: NodeLoader } | null | undefined)?.nexuskitNodeLoader
}

/** Pairs each implementation of `Node` with its loader, and reports whatever is left over on either side. */
export function findNodeTypes(
  schema: GraphQLSchema,
  loaders: ReadonlyMap<string, NodeLoader<unknown>>,
  builder: Builder,
): NodeType[] {
  const types = schema.getPossibleTypes(assertInterfaceType(schema.getType('Node')))
  for (const name of loaders.keys()) {
    if (types.some((type) => type.name === name)) continue
    builder.report(`nodePlugin \`loaders.${name}\``, `the schema has no object type ${name}. Correct it or remove it.`)
  }

  return types.flatMap((type) => {
    const { name } = type
    const load = loaders.get(name) ?? nodeLoaderOn(type)
    const idField = idFieldOf(type.getFields().id)
    if (!load) builder.report(name, `it implements Node, but cannot be fetched. Add \`loaders.${name}\` to nodePlugin.`)
    if (!idField || (idField.of ?? name) !== name) {
      builder.report(`${name}.id`, "a Node's id must be its own global id. Declare it with t.globalId('id').")
    }
    return load && idField ? { name, load, localId: idField.localId } : []
  })
}
