import { isPromiseLike } from '@nexuskit/core'
import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql'
import type { CompiledQuery } from 'graphql-jit'
import { jitCanRead } from './variables.js'

export type Execute = (
  args: ExecutionArgs,
  operation: OperationDefinitionNode,
) => ExecutionResult | Promise<ExecutionResult>

/** The most selections to compile, with fragments spread and abstract types branched. */
const MAX_COMPILED = 5000

/** An executor that compiles each operation on first use. What it cannot compile runs on graphql-js. */
export async function loadJit(): Promise<Execute> {
  const { compileQuery, isCompiledQuery } = await importJit()
  // The code goes when its document leaves the cache. Two documents may share an operation, and differ in fragments.
  const ofDocuments = new WeakMap<DocumentNode, Map<OperationDefinitionNode, CompiledQuery | null>>()

  function compile({ schema, document }: ExecutionArgs, operation: OperationDefinitionNode): CompiledQuery | null {
    if (!jitCanRead(schema, operation) || !isCompilable(schema, document, operation)) return null
    const query = compileQuery(schema, document, operation.name?.value)
    return isCompiledQuery(query) ? query : null
  }

  return (args, operation) => {
    const compiled = ofDocuments.get(args.document)
    let query = compiled?.get(operation)
    if (query === undefined) {
      query = compile(args, operation)
      ofDocuments.set(args.document, (compiled ?? new Map()).set(operation, query))
    }
    if (!query) return execute(args)
    const result = query.query(undefined, args.contextValue, args.variableValues)
    // With no data, it refused the variables and ran nothing. It does so wrongly where a non-null has a default.
    return isPromiseLike(result) || 'data' in result ? result : execute(args)
  }
}

async function importJit(): Promise<typeof import('graphql-jit')> {
  try {
    return await import('graphql-jit')
  } catch (cause) {
    throw new Error('createApp: `jit` needs graphql-jit, which could not be loaded. Install it.', { cause })
  }
}

/**
 * graphql-jit writes code for every path through an operation, before any plugin can refuse it. A short document can
 * have billions of those.
 */
function isCompilable(schema: GraphQLSchema, document: DocumentNode, operation: OperationDefinitionNode): boolean {
  const fragments = new Map(
    document.definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  )
  let left = MAX_COMPILED

  const branches = (type: GraphQLNamedType | null | undefined): readonly GraphQLObjectType[] =>
    isAbstractType(type) ? schema.getPossibleTypes(type) : isObjectType(type) ? [type] : []

  const fits = (set: SelectionSetNode, type: GraphQLObjectType): boolean =>
    set.selections.every((node) => {
      if (--left < 0) return false
      if (node.kind === Kind.FIELD) {
        const { selectionSet } = node
        if (!selectionSet) return true
        // Introspection has no field here, and gains nothing from being compiled.
        const field = type.getFields()[node.name.value]
        return field !== undefined && branches(getNamedType(field.type)).every((each) => fits(selectionSet, each))
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)
      const condition = fragment?.typeCondition && schema.getType(fragment.typeCondition.name.value)
      return !fragment || (condition && !branches(condition).includes(type)) || fits(fragment.selectionSet, type)
    })

  const root = schema.getRootType(operation.operation)
  return root != null && fits(operation.selectionSet, root)
}
