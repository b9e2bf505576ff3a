import { checkOptions, type OptionCheck, runtimeOf } from '@nexuskit/core'
import { execute, type GraphQLSchema } from 'graphql'
import { buildSchema } from './artifacts.js'
import { documentCache } from './documents.js'
import { createEngine } from './engine.js'
import { inProcess } from './exec.js'
import { attachHost } from './host.js'
import { checkJitFits, type Execute, loadJit } from './jit/index.js'
import { type Hook, Lifecycle } from './lifecycle.js'
import { Operations } from './operations.js'
import type { AppOptions, OwnOptions } from './options.js'
import type { App } from './types.js'

const CHECKS: Record<keyof OwnOptions, OptionCheck> = {
  jit: 'boolean',
  cacheSize: 'positiveInteger',
  maxDocumentLength: 'positiveInteger',
  maxSelections: 'positiveInteger',
  maxNesting: 'positiveInteger',
  stopTimeout: {
    expected: 'a number of milliseconds, from 0 to 2147483647',
    test: (ms) => typeof ms === 'number' && ms >= 0 && ms < 2 ** 31,
  },
  formatError: 'function',
  onError: 'function',
}

/** Builds a schema, and gives it a lifecycle and a way to run operations without HTTP. It starts nothing yet. */
export function createApp(options: AppOptions): App {
  const { own, config } = splitOptions(options)
  const { cacheSize = 1000, maxDocumentLength = 100_000, maxSelections = 2000, maxNesting = 100 } = own
  const { stopTimeout = 10_000, formatError = (error) => error.toJSON() } = own
  if (own.jit) checkJitFits()
  const onError = neverThrowing(own.onError)
  const { schema, write } = buildSchema(config, onError)

  let executor: Execute = (args) => execute(args)
  const jit = {
    name: 'jit',
    async onStart(): Promise<void> {
      executor = await loadJit()
    },
  }
  const plugins = [...(own.jit ? [jit] : []), ...(runtimeOf(schema)?.lifecycle ?? [])]

  const hooks = {
    beforeStart: new Set<Hook>(),
    afterStart: new Set<Hook>(),
    beforeStop: new Set<Hook>(),
    afterStop: new Set<Hook>(),
  }
  const afterGenerate = new Set<(schema: GraphQLSchema) => unknown>()
  const operations = new Operations(onError)
  const lifecycle = new Lifecycle({ hooks, plugins, operations, stopTimeout, onError })
  const host = { lifecycle, operations }
  attachHost(schema, host)

  const onStart = (list: Set<Hook>, hook: Hook): (() => void) => {
    if (lifecycle.hasStarted) throw new Error('The app has started, so this hook would not run. Add it earlier.')
    return addHook(list, hook)
  }

  return {
    schema,
    ...inProcess({
      schema,
      host,
      prepare: documentCache(schema, { maxDocumentLength, maxSelections, maxNesting }, cacheSize),
      maxNesting,
      execute: (args, operation) => executor(args, operation),
      formatError,
    }),
    engine: createEngine(host),
    on: {
      before: { start: (hook) => onStart(hooks.beforeStart, hook), stop: (hook) => addHook(hooks.beforeStop, hook) },
      after: {
        start: (hook) => onStart(hooks.afterStart, hook),
        stop: (hook) => addHook(hooks.afterStop, hook),
        generate: (hook) => addHook(afterGenerate, hook),
      },
    },
    async generate() {
      if (!config.outputs && afterGenerate.size === 0) {
        throw new Error('app.generate has nothing to write. Give createApp `outputs: { schema, typegen }`.')
      }
      await write()
      for (const hook of afterGenerate) await hook(schema)
    },
    start: () => lifecycle.start(),
    stop: () => lifecycle.stop(),
  }
}

function splitOptions(options: AppOptions): { own: OwnOptions; config: AppOptions } {
  if (typeof options !== 'object' || options === null) throw new TypeError('createApp takes { types, plugins }.')
  const part = (isOwn: boolean): object =>
    Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(CHECKS, name) === isOwn))
  checkOptions('createApp', part(true), CHECKS)
  return { own: part(true), config: part(false) as AppOptions }
}

function addHook<Args extends unknown[]>(
  list: Set<(...args: Args) => unknown>,
  hook: (...args: Args) => unknown,
): () => void {
  if (typeof hook !== 'function') throw new TypeError(`A hook must be a function, but got ${typeof hook}.`)
  // Wrapped, so that a function which is added twice runs twice, and is removed one at a time.
  const entry = (...args: Args): unknown => hook(...args)
  list.add(entry)
  return () => void list.delete(entry)
}

/** It is called in the middle of cleaning up, which a logger that fails must not cut short. */
function neverThrowing(onError: OwnOptions['onError'] = (error) => console.error(error)): (error: unknown) => void {
  return (error) => {
    new Promise((resolve) => resolve(onError(error))).catch((failure: unknown) => console.error(error, failure))
  }
}
