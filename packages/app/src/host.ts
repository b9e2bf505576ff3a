import { runtimeOf } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import type { Lifecycle } from './lifecycle.js'
import type { Operations } from './operations.js'

/** The app, as the services plugin and the adapters see it. It is kept on the schema, so any copy of them finds it. */
export interface Host {
  readonly lifecycle: Lifecycle
  readonly operations: Operations
}

// Some tools drop a schema's `extensions`, and core still finds its runtime.
const HOST = Symbol.for('nexuskit.app.host')

export function hostOf(schema: GraphQLSchema): Host | undefined {
  const attached = schema.extensions.nexuskitApp as Host | undefined
  return attached ?? (runtimeOf(schema) as { [HOST]?: Host } | undefined)?.[HOST]
}

export function attachHost(schema: GraphQLSchema, host: Host): void {
  Object.assign(schema.extensions, { nexuskitApp: host })
  Object.assign(runtimeOf(schema) ?? {}, { [HOST]: host })
}

export function requireHost(adapter: string, app: { readonly schema: GraphQLSchema } | undefined): Host {
  const host = app?.schema?.extensions && hostOf(app.schema)
  if (!host) throw new TypeError(`${adapter} takes the app that createApp returned.`)
  return host
}

/** Runs the work as an operation of the app: once it has started, and with the context's scope open. */
export async function hosted<T>({ lifecycle, operations }: Host, ctx: object, work: () => T): Promise<Awaited<T>> {
  // A stop can begin between any two awaits, so the hold follows on a check with none in between.
  for (let wait = lifecycle.ready(); wait; wait = lifecycle.ready()) await wait
  const release = operations.hold(ctx)
  try {
    return await work()
  } finally {
    const disposed = release()
    if (disposed) await disposed
  }
}

export function isStream<T>(result: object | AsyncIterable<T>): result is AsyncIterable<T> {
  return Symbol.asyncIterator in result
}
