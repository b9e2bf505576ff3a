import { andThen, isPromiseLike, type MaybePromise } from '@nexuskit/core'
import type { DocumentNode, ExecutionResult, GraphQLSchema } from 'graphql'
import { type Admission, createAdapter } from './adapter.js'
import type { AdapterOptions } from './options.js'
import { guardParser, type OnParse, withStatus } from './yoga.js'

export type { RequestLimits } from './options.js'
export { withRequestLimits } from './request-limits.js'

// The parts of Envelop's types that we use, so that it need not be installed.
interface Start {
  readonly args: {
    readonly schema: GraphQLSchema
    readonly document: DocumentNode
    readonly contextValue: object
    readonly variableValues?: Readonly<Record<string, unknown>> | null | undefined
    readonly operationName?: string | null | undefined
  }
  setResultAndStopExecution(result: ExecutionResult): void
}

interface Done {
  readonly result: object
  setResult(result: object): void
}

interface ExecuteHooks {
  onExecuteDone(event: Done): void
}

interface EnvelopPlugin {
  onSchemaChange(event: { readonly schema: GraphQLSchema }): void
  readonly onParse: OnParse
  onExecute(event: Start): ExecuteHooks | Promise<ExecuteHooks>
  onSubscribe(event: Start): Promise<{ onSubscribeResult(): void }>
}

/** For Yoga and other Envelop servers: applies the schema's `complexityPlugin` before execution, and tells the cost. */
export function useComplexity(options: AdapterOptions = {}): EnvelopPlugin {
  const { report, checkSchema, admitEarly } = createAdapter('useComplexity', options)
  const admit = ({ args }: Start): MaybePromise<Admission> => {
    const { schema, document, variableValues: variables, operationName, contextValue: context } = args
    return admitEarly(schema, document, { variables, operationName, context })
  }
  // A spread that gains a key gets a new hidden class each time in Node 20, and takes four times as long.
  const withCost = (result: ExecutionResult, { cost }: Admission): ExecutionResult =>
    report && cost ? Object.assign({}, result, { extensions: { ...result.extensions, cost } }) : result

  return {
    onSchemaChange: ({ schema }) => checkSchema(schema),
    onParse: guardParser(),
    onExecute(event) {
      const hooks = andThen(admit(event), (admission): ExecuteHooks => {
        if (admission.refusal) event.setResultAndStopExecution({ errors: [withStatus(admission.refusal)] })
        return {
          onExecuteDone({ result, setResult }) {
            admission.end?.()
            if (!(Symbol.asyncIterator in result)) setResult(withCost(result, admission))
          },
        }
      })
      return isPromiseLike(hooks) ? Promise.resolve(hooks) : hooks
    },
    async onSubscribe(event) {
      const admission = await admit(event)
      // It has no status, since a client of server-sent events would take one for a broken connection, and retry.
      if (admission.refusal) event.setResultAndStopExecution(withCost({ errors: [admission.refusal] }, admission))
      return { onSubscribeResult: () => admission.end?.() }
    },
  }
}
