import { checkOptions, type OptionCheck, runtimeOf, variablesTooDeep } from '@nexuskit/core'
import {
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  getOperationAST,
  type OperationDefinitionNode,
  subscribe,
} from 'graphql'
import { isRequest, newContext } from './context.js'
import type { Prepared } from './documents.js'
import { type Host, hosted, isStream } from './host.js'
import type { Execute } from './jit/index.js'
import { dataAsJson, toJson } from './json.js'
import type { ExecOptions } from './options.js'
import type { App, Result } from './types.js'
import { withoutUndefined } from './variables.js'

interface Parts {
  readonly schema: GraphQLSchema
  readonly host: Host
  readonly prepare: (document: unknown) => Prepared
  readonly maxNesting: number
  readonly execute: Execute
  readonly formatError: (error: GraphQLError) => GraphQLFormattedError
}

type Variables = ExecutionArgs['variableValues']
type Run = (args: ExecutionArgs, operation: OperationDefinitionNode) => ReturnType<typeof subscribe | Execute>

const OPTIONS: Record<keyof ExecOptions, OptionCheck> = {
  request: { expected: 'a Fetch or a Node request', test: isRequest },
  context: 'object',
  operationName: { expected: 'a string', test: (name) => name === null || typeof name === 'string' },
}

/** The part of the app that runs operations in process. */
export function inProcess(parts: Parts): Pick<App, 'exec' | 'subscribe' | 'makeContext' | 'disposeContext'> {
  const { schema, host, prepare, formatError } = parts

  function toResult({ data, errors }: ExecutionResult): Result {
    const result: Result = {}
    if (errors?.length) result.errors = toJson(errors.map((error) => formatError(error))) as Result['errors']
    if (data !== undefined) result.data = dataAsJson(data) as Result['data']
    return result
  }

  function dispatch(
    source: unknown,
    variables: Variables,
    contextValue: object,
    options: ExecOptions | undefined,
    run: Run,
  ): ReturnType<Run> {
    const prepared = prepare(source)
    if ('errors' in prepared) return prepared
    const tooDeep = variablesTooDeep(variables, parts.maxNesting)
    if (tooDeep) return { errors: [tooDeep] }
    const args = {
      schema,
      document: prepared.document,
      contextValue,
      variableValues: withoutUndefined(variables),
      operationName: options?.operationName,
    }
    const operation = getOperationAST(args.document, args.operationName)
    // With no operation to run, graphql-js says why.
    return operation ? run(args, operation) : execute(args)
  }

  const once: Run = (args, operation) =>
    operation.operation === 'subscription'
      ? { errors: [new GraphQLError('app.exec cannot run a subscription. Use app.subscribe.', { nodes: operation })] }
      : parts.execute(args, operation)
  const streaming: Run = (args, operation) =>
    operation.operation === 'subscription' ? subscribe(args) : parts.execute(args, operation)

  async function exec(source: unknown, variables?: Variables, options?: ExecOptions): Promise<Result> {
    const ctx = contextFor('app.exec', options, variables)
    // The copy is made inside, while whatever a scalar's value refers to is not yet disposed.
    return hosted(host, ctx, async () =>
      toResult((await dispatch(source, variables, ctx, options, once)) as ExecutionResult),
    )
  }

  async function open(
    source: unknown,
    variables?: Variables,
    options?: ExecOptions,
  ): Promise<AsyncIterableIterator<Result>> {
    const ctx = contextFor('app.subscribe', options, variables)
    return hosted(host, ctx, async () => {
      const result = await dispatch(source, variables, ctx, options, streaming)
      return isStream(result) ? host.operations.stream(ctx, result, toResult) : only(toResult(result))
    })
  }

  return {
    exec: exec as App['exec'],
    subscribe: open as App['subscribe'],
    async makeContext(request, context) {
      const ctx = contextFor('app.makeContext', { request, context })
      await hosted(host, ctx, async () => {
        await runtimeOf(schema)?.extendContext(ctx)
        host.operations.lend(ctx)
      })
      return ctx
    },
    async disposeContext(ctx) {
      await host.operations.takeBack(ctx)
    },
  }
}

function contextFor(method: string, options: ExecOptions | undefined, variables?: unknown): object {
  if (variables != null && (typeof variables !== 'object' || Array.isArray(variables))) {
    throw new TypeError(`${method}: the variables must be an object, such as { id: 1 }.`)
  }
  if (options !== undefined) checkOptions(method, options, OPTIONS)
  return newContext(options?.request, options?.context)
}

async function* only(result: Result): AsyncGenerator<Result> {
  yield result
}
