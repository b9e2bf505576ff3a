import {
  buildASTSchema,
  buildClientSchema,
  type DefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  parse,
} from 'graphql'
import { messageOf, UsageError } from './finding.js'
import { displayPath, readText } from './text-file.js'

/** A subgraph's SDL may extend a type that it never defines, and graphql would leave that type out. */
function withDefinitions(definitions: readonly DefinitionNode[]): DefinitionNode[] {
  const defined = new Set(definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value))
  return definitions.map((node) => {
    if (!isTypeExtensionNode(node) || defined.has(node.name.value)) return node
    defined.add(node.name.value)
    return { ...node, kind: node.kind.replace('Extension', 'Definition') } as DefinitionNode
  })
}

function build(text: string): GraphQLSchema {
  if (text.trim() === '') throw new Error('It is empty.')
  if (!/^\s*\{/.test(text)) {
    const document = parse(text)
    return buildASTSchema({ ...document, definitions: withDefinitions(document.definitions) }, { assumeValid: true })
  }
  const json = JSON.parse(text)
  const result = json.data ?? json
  if (!result.__schema) throw new Error('It is JSON, but has no `__schema`, as the result of introspection has.')
  return buildClientSchema(result, { assumeValid: true })
}

/** Reads SDL or introspection JSON, whatever the file is called. */
export function readOldSchema(file: string): GraphQLSchema {
  try {
    const text = readText(file)
    const schema = build(text)
    if (schema.getQueryType() ?? schema.getMutationType()) return schema
    // A subgraph may only add fields to the entities of others.
    if (/@(federation__)?key\b|specs\.apollo\.dev\/federation/.test(text)) return schema
    throw new Error('It has no Query type.')
  } catch (error) {
    const line = error instanceof GraphQLError && error.locations?.[0] ? `:${error.locations[0].line}` : ''
    throw new UsageError(`${displayPath(file)}${line}, given to --against, is not a schema. ${messageOf(error)}`)
  }
}
