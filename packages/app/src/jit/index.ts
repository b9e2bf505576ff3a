// graphql-jit departs from graphql-js wherever users' code runs: in the args and the info that it passes, in methods
// and promises on rows, in type hooks, and in what goes on after an error. Much of that shows only at run time, when
// it is too late to start over. So resolvers are called from a plan, in graphql-js's own steps, and graphql-jit
// compiles the part that can be tried and dropped unseen: lists of rows that are only read.
import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  getVariableValues,
  type OperationDefinitionNode,
  version,
  versionInfo,
} from 'graphql'
import { misfits } from './misfits.js'
import { Plans } from './plan.js'
import { rowCompiler } from './rows.js'
import { Run, type Tools } from './run.js'

export type Execute = (
  args: ExecutionArgs,
  operation: OperationDefinitionNode,
) => ExecutionResult | Promise<ExecutionResult>

/** As many as graphql-js reports. */
const MAX_VARIABLE_ERRORS = 50

export function checkJitFits(): void {
  if (versionInfo.major === 16) return
  throw new Error(`createApp: \`jit\` gives the answers of graphql 16, and this is ${version}. Remove the option.`)
}

/** An executor of valid queries and mutations, which keeps what it works out about each for its next run. */
export async function loadJit(): Promise<Execute> {
  const { inspect } = await import('graphql/jsutils/inspect.js')
  const tools: Tools = { compileRows: rowCompiler(await importJit()), misfit: misfits(inspect) }
  // Plans go when their document leaves the cache. Two documents may share an operation, and differ in fragments.
  const ofDocuments = new WeakMap<DocumentNode, Map<OperationDefinitionNode, Plans>>()

  function plansFor({ schema, document }: ExecutionArgs, operation: OperationDefinitionNode): Plans {
    const known = ofDocuments.get(document)
    let plans = known?.get(operation)
    if (!plans) {
      plans = new Plans(schema, document, operation)
      ofDocuments.set(document, (known ?? new Map()).set(operation, plans))
    }
    return plans
  }

  return (args, operation) => {
    const { schema, contextValue, variableValues } = args
    const rootType = schema.getRootType(operation.operation)
    if (!rootType) return execute(args)
    const { coerced, errors } = getVariableValues(schema, operation.variableDefinitions ?? [], variableValues ?? {}, {
      maxErrors: MAX_VARIABLE_ERRORS,
    })
    if (errors) return { errors }
    return new Run(plansFor(args, operation).for(coerced), coerced, contextValue, tools).start(rootType)
  }
}

async function importJit(): Promise<typeof import('graphql-jit')> {
  try {
    return await import('graphql-jit')
  } catch (cause) {
    throw new Error('createApp: `jit` needs graphql-jit, which could not be loaded. Install it.', { cause })
  }
}
