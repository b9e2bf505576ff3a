// Executes a subscription's selection for one caller, to see whether its result has changed. A server sends whatever it
// executes, and a resolver cannot call an event off, so this is the only way to know beforehand.
import { createHash } from 'node:crypto'
import { type Context, variablesOf } from '@nexuskit/core'
import {
  type DocumentNode,
  type ExecutionResult,
  execute,
  type GraphQLResolveInfo,
  GraphQLScalarType,
  type GraphQLSchema,
  Kind,
  type VariableDefinitionNode,
} from 'graphql'

export interface Outcome {
  /** It is equal for equal results. */
  readonly digest: string
  /** Whether it has an error with no code, such as that of a database which is down. */
  readonly hasFailed: boolean
}

/** The variables have been coerced once, and a scalar need not accept its own output. So each is given this type. */
const COERCED = new GraphQLScalarType({ name: 'NexuskitCoerced' })
const schemas = new WeakMap<GraphQLSchema, GraphQLSchema>()

function withCoercedType(schema: GraphQLSchema): GraphQLSchema {
  if (!schemas.has(schema)) {
    const getType = (name: string): unknown => (name === COERCED.name ? COERCED : schema.getType(name))
    schemas.set(schema, Object.create(schema, { getType: { value: getType } }))
  }
  return schemas.get(schema) as GraphQLSchema
}

function documentOf({ operation, fragments }: GraphQLResolveInfo): DocumentNode {
  const variableDefinitions = (operation.variableDefinitions ?? []).map(
    ({ kind, variable }): VariableDefinitionNode => ({
      kind,
      variable,
      type: { kind: Kind.NAMED_TYPE, name: { kind: Kind.NAME, value: COERCED.name } },
    }),
  )
  return { kind: Kind.DOCUMENT, definitions: [{ ...operation, variableDefinitions }, ...Object.values(fragments)] }
}

function outcomeOf({ data, errors = [] }: ExecutionResult): Outcome {
  const problems = errors.map(({ path, message, extensions }) => `${path} ${extensions.code} ${message}`).sort()
  const text = JSON.stringify([data, problems], (_, value) => (typeof value === 'bigint' ? `${value}n` : value))
  return {
    digest: createHash('sha256').update(text).digest('base64'),
    hasFailed: errors.some(({ extensions }) => extensions.code === undefined),
  }
}

/** Undefined if graphql-js cannot execute the schema, as version 17 cannot with `@defer`. */
export async function trial(info: GraphQLResolveInfo, context: Context, root: object): Promise<Outcome | undefined> {
  try {
    const result = await execute({
      schema: info.operation.variableDefinitions?.length ? withCoercedType(info.schema) : info.schema,
      document: documentOf(info),
      variableValues: variablesOf(info),
      contextValue: context,
      rootValue: root,
    })
    return 'data' in result ? outcomeOf(result) : undefined
  } catch {
    return undefined
  }
}
