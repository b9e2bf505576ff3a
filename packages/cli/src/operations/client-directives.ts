// Apollo Client, Relay and urql read some directives themselves, and remove them before they send an operation.
import { type DocumentNode, type GraphQLSchema, Kind, type SelectionNode, visit } from 'graphql'

const CLIENT_DIRECTIVES = new Set(
  `client connection export nonreactive unmask rest type
  arguments argumentDefinitions relay refetchable inline required catch throwOnFieldError alias module match preloadable
  raw_response_type no_inline updatable assignable stream_connection appendEdge prependEdge appendNode prependNode
  deleteEdge deleteRecord populate _optional _required _unmask`.split(/\s+/),
)

const TYPENAME: SelectionNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } }

/** The document as the server gets it, and the variables that are only the client's business. */
export function asSent(
  schema: GraphQLSchema,
  document: DocumentNode,
): { document: DocumentNode; ownVariables: Set<string> } {
  const ownVariables = new Set<string>()
  const isClients = (name: string): boolean => CLIENT_DIRECTIVES.has(name) && !schema.getDirective(name)
  const sent = visit(document, {
    enter(node) {
      const isLocal =
        node.kind === Kind.DIRECTIVE
          ? isClients(node.name.value)
          : 'directives' in node &&
            node.directives?.some(({ name }) => /^(client|rest)$/.test(name.value) && isClients(name.value))
      if (!isLocal) return undefined
      visit(node, {
        Variable: ({ name }) => void ownVariables.add(name.value),
        Directive(directive) {
          if (directive.name.value !== 'argumentDefinitions') return
          for (const { name } of directive.arguments ?? []) ownVariables.add(name.value)
        },
      })
      return node.kind === Kind.DIRECTIVE ||
        node.kind === Kind.OPERATION_DEFINITION ||
        node.kind === Kind.FRAGMENT_DEFINITION
        ? null
        : TYPENAME
    },
  })
  return { document: sent, ownVariables }
}
