// Nexus runs middleware in the order of `plugins`, and our rules run before all of it. An app whose own middleware
// finds the caller, and is listed first, would have its rules asked with no caller.
import { type Builder, type Hooks, nexusConfigOf } from '@nexuskit/core'
import { parseRule } from '../rules/parse.js'
import type { Guards } from './guards.js'

/** Asks each `authorize` rule again where Nexus would have, and warns if any rule could read what it missed. */
export function afterEarlierMiddleware(builder: Builder, guards: Guards, readsContext: () => boolean): Hooks {
  const names = builder.middlewareBefore
  if (names.length === 0) return {}
  return {
    onCreateFieldResolver({ fieldConfig }) {
      const { authorize } = nexusConfigOf(fieldConfig)
      const condition = typeof authorize === 'function' ? parseRule(authorize).condition : undefined
      return condition && guards.middleware(condition)
    },
    afterWrap() {
      if (!readsContext()) return
      builder.warn(
        'NEXUSKIT_PHASE',
        `The middleware of ${names.map((name) => `"${name}"`).join(' and ')} is listed before authPlugin, but runs ` +
          "after its rules. If it finds the caller, list it as inPhase('identity', plugin), from @nexuskit/core. If " +
          'no rule needs it, list it after authPlugin. Until then, each `authorize` rule must pass both before and after it.',
      )
    },
  }
}
