import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  getVariableValues,
  Kind,
  type OperationDefinitionNode,
} from 'graphql'
import type { MeasureOptions } from './options.js'
import type { Subject } from './walk.js'

/** graphql 16 gives `coerced`, and 17 `variableValues`. Each is what its executor puts in `info`. */
interface Read {
  readonly coerced?: Subject['variableValues'] | undefined
  readonly variableValues?: Subject['variableValues'] | undefined
  readonly errors?: readonly GraphQLError[] | undefined
}

/** Picks the operation and coerces its variables as an executor does, or returns why it would not run. */
export function subjectOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  { operationName, variables }: MeasureOptions,
): Subject | GraphQLError {
  const fragments: Record<string, FragmentDefinitionNode> = Object.create(null)
  let operation: OperationDefinitionNode | undefined
  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments[definition.name.value] = definition
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue
    if (operationName == null && operation) {
      return new GraphQLError('The document has several operations. Choose one with `operationName`.')
    }
    if (operationName == null || definition.name?.value === operationName) operation = definition
  }
  if (!operation) {
    return new GraphQLError(`The document has no operation${operationName == null ? '' : ` "${operationName}"`}.`)
  }
  const read: Read = getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {}, { maxErrors: 1 })
  const variableValues = read.variableValues ?? read.coerced
  return variableValues ? { schema, operation, fragments, variableValues } : (read.errors?.[0] as GraphQLError)
}
