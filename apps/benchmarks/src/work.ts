import assert from 'node:assert/strict'
import { type ExecutionResult, execute, type GraphQLSchema, parse, validate } from 'graphql'
import { type core, list, makeSchema, objectType, queryField } from 'nexus'
import type { Work } from './harness.js'

/** Executes a parsed query, with a new context each time. It is run once first, since a failing query is a fast one. */
export async function execution(
  schema: GraphQLSchema,
  source: string,
  options: { context?: () => object; variables?: Record<string, unknown> } = {},
): Promise<Work> {
  const document = parse(source)
  const { context = () => ({}), variables } = options
  const work = (): ExecutionResult | Promise<ExecutionResult> =>
    execute({ schema, document, contextValue: context(), variableValues: variables })
  assert.deepEqual(validate(schema, document), [])
  assert.deepEqual((await work()).errors, undefined)
  return work
}

// The large list that several suites measure: 1,000 rows of 10 string fields.
export const FIELDS = Array.from({ length: 10 }, (_, i) => `f${i}`)
export const ROWS = Array.from({ length: 1000 }, (_, i) => Object.fromEntries(FIELDS.map((f) => [f, `${f} ${i}`])))
export const LIST_QUERY = `{ rows { ${FIELDS.join(' ')} } }`

/** Plugin options for the root field `rows`, the type `Row`, and each of its fields. */
export interface ListOptions {
  root?: object
  type?: object
  field?: object
}

export function listTypes({ root, type, field }: ListOptions = {}): unknown[] {
  const Row = objectType({
    name: 'Row',
    ...type,
    definition(t) {
      for (const name of FIELDS) t.string(name, { ...field })
    },
  })
  return [Row, queryField('rows', { type: list(Row), resolve: () => ROWS, ...root })]
}

export function listSchema(plugins: core.NexusPlugin[] = [], options: ListOptions = {}): GraphQLSchema {
  return makeSchema({ types: listTypes(options), plugins, outputs: false })
}
