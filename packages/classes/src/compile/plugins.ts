// Checks that the schema has the plugins that its classes count on. `classTypes` runs before they are known.
import { amendFields } from '@nexuskit/core'
import { type core, dynamicOutputMethod } from 'nexus'
import { mistake } from '../errors.js'
import type { Options } from '../metadata/store.js'
import type { Compilation } from './compilation.js'
import type { AddField } from './plugin-fields.js'

/** Nexus shows a definition its builder only through a member of `t`. */
export const PLUGIN_NAMES: unknown = dynamicOutputMethod({
  name: 'nexuskitClasses',
  typeDefinition: ': unknown',
  typeDescription: 'For @nexuskit/classes alone.',
  factory: ({ builder }) =>
    (builder.getConfigOption('plugins') ?? []).map(({ config }: core.NexusPlugin) => config.name),
})

/** The `definition` of an output type. */
export function definitionOf({ needs }: Compilation, parts: readonly AddField[]): AddField {
  return (t) => {
    const installed: string[] = t.nexuskitClasses()
    for (const [plugin, { where, problem }] of needs) if (!installed.includes(plugin)) throw mistake(where, problem)
    // With no auth plugin all is open, and core would take `'public'` for a rule that nothing enforces.
    const hasAuth = installed.includes('auth')
    const amend = (field: Options): Options => {
      if (hasAuth || field.auth == null) return field
      if (field.auth === 'public') return { ...field, auth: undefined }
      throw mistake(
        `${t.typeName}.${field.name}`,
        'its `auth` rule would have no effect. Add authPlugin() to `plugins`.',
      )
    }
    for (const add of parts) amendFields(t, amend, add)
  }
}
