// Set-ups that run, but leave a door open or a caller unknown. Only a running operation shows them.
import type { GraphQLSchema } from 'graphql'
import { missingRequestHint } from '../operation/hosts.js'
import type { StartListener } from '../operation/start.js'
import { warn } from '../util/warn.js'
import type { Installed } from './build.js'
import type { Operation } from './contract.js'
import { rootTypes, runtimeOf } from './runtime.js'

export interface SetUpWatch {
  readonly onStart: StartListener
  /** Tells it of a schema in which every root field starts the operation before anything else. */
  trust(schema: GraphQLSchema): void
}

export function watchSetUp(original: GraphQLSchema, plugins: readonly Installed[]): SetUpWatch {
  const identity = plugins.find(({ definition }) => definition.provides?.includes('caller'))?.definition.name
  // Schemas, and their root fields' functions: a server may wrap those in place, or copy the schema around them.
  const trusted = new WeakSet<object>()
  const shown = new Set<string>()

  function warnFirstTime(code: string, message: string): void {
    if (!shown.has(code)) warn(code, message)
    shown.add(code)
  }

  function checkSeal({ info, kind }: Operation, wasPrepared: boolean): void {
    const other = runtimeOf(info.schema)
    if (other && other !== runtimeOf(original)) return
    const resolver = info.parentType.getFields()[info.fieldName]?.[kind === 'subscribe' ? 'subscribe' : 'resolve']
    const isRoot = info.path.prev === undefined
    if (isRoot && (wasPrepared || (resolver && trusted.has(resolver)))) return
    const cause = isRoot
      ? `Another tool wraps ${info.parentType.name}.${info.fieldName}, and so runs before the token is read and the limits are checked.`
      : 'An operation entered by a root field that was added after makeSchema, which no plugin guards.'
    warnFirstTime('NEXUSKIT_UNSEALED', `${cause} Serve sealSchema(schema), from @nexuskit/core.`)
  }

  return {
    onStart(operation, wasPrepared) {
      if (!trusted.has(operation.info.schema) && !shown.has('NEXUSKIT_UNSEALED')) checkSeal(operation, wasPrepared)
      if (identity === undefined || operation.request || shown.has('NEXUSKIT_NO_REQUEST')) return
      const hint = missingRequestHint(operation.context, operation.info)
      if (hint) warnFirstTime('NEXUSKIT_NO_REQUEST', `Plugin "${identity}" found no request in the context. ${hint}`)
    },
    trust(schema) {
      trusted.add(schema)
      for (const type of rootTypes(schema)) {
        for (const { resolve, subscribe } of Object.values(type?.getFields() ?? {})) {
          for (const resolver of [resolve, subscribe]) if (resolver) trusted.add(resolver)
        }
      }
    },
  }
}
