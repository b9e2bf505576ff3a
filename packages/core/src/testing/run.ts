import {
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  type GraphQLFormattedError,
  type GraphQLSchema,
  subscribe as openStream,
  parse,
  validate,
} from 'graphql'
import { type core, makeSchema } from 'nexus'

export interface RunOptions {
  readonly variables?: Readonly<Record<string, unknown>>
  readonly operationName?: string
  /** Used as it is, so you can read afterwards what plugins put on it. Default: a new object. */
  readonly context?: object
  /** Sent as those of a request. They go on a copy of `context`. */
  readonly headers?: Readonly<Record<string, string>>
}

/** A result as a client would get it: plain JSON. */
export interface RunResult<Data = Record<string, unknown>> {
  data?: Data | null
  errors?: GraphQLFormattedError[]
}

/** Builds a schema, and writes no files. */
export function testSchema(
  types: unknown,
  plugins: readonly core.NexusPlugin[],
  config: Omit<core.SchemaConfig, 'types' | 'plugins'> = {},
): GraphQLSchema {
  return makeSchema({ outputs: false, ...config, types, plugins: [...plugins] })
}

/** A test's own mistake, a document that does not fit the schema, throws instead of passing for a refusal. */
function prepare(schema: GraphQLSchema, source: string, options: RunOptions): ExecutionArgs {
  const document = parse(source)
  const [invalid] = validate(schema, document)
  if (invalid) throw invalid
  const { variables, operationName, context = {}, headers } = options
  const contextValue = headers ? { ...context, request: { method: 'POST', headers } } : context
  return { schema, document, contextValue, variableValues: variables, operationName }
}

function toJson<Data>(result: ExecutionResult): RunResult<Data> {
  return JSON.parse(JSON.stringify(result))
}

/** Runs a query or a mutation. */
export async function run<Data = Record<string, unknown>>(
  schema: GraphQLSchema,
  source: string,
  options: RunOptions = {},
): Promise<RunResult<Data>> {
  return toJson(await execute(prepare(schema, source, options)))
}

/** Runs a subscription to its end, or for `take` events. One that is refused gives the refusal as its only result. */
export async function subscribe<Data = Record<string, unknown>>(
  schema: GraphQLSchema,
  source: string,
  options: RunOptions & { readonly take?: number } = {},
): Promise<RunResult<Data>[]> {
  const stream = await openStream(prepare(schema, source, options))
  if (!(Symbol.asyncIterator in stream)) return [toJson(stream)]
  const results: RunResult<Data>[] = []
  for await (const result of stream) {
    if (results.push(toJson(result)) === options.take) break
  }
  return results
}
