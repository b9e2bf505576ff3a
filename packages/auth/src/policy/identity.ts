import { andThen, type Builder, type Caller, type MaybePromise } from '@nexuskit/core'
import type { AuthPluginOptions } from '../options.js'
import { type Condition, leavesOf, type RuleCall, toVerdict, type Verdict } from '../rules/condition.js'
import { show } from '../rules/mistakes.js'

/** Who is calling, by the user's callbacks or else by the identity plugin. Nothing is guessed from the context. */
export interface Identity {
  /** Whether anything tells an anonymous caller from another. */
  readonly knowsAnonymous: boolean
  /** What the user must add before this condition can be judged, if anything. */
  missingFor(condition: Condition): string | undefined
  isAuthenticated(call: RuleCall): MaybePromise<Verdict>
  hasRole(wanted: readonly string[], call: RuleCall): MaybePromise<Verdict>
  /** Why the identity plugin did not accept the caller. */
  reason(call: RuleCall): string | undefined
}

export function createIdentity(builder: Builder, options: AuthPluginOptions): Identity {
  const { isAuthenticated: customAuthenticated, roles: customRoles } = options
  const hasCaller = builder.has('caller')
  const knowsAnonymous = hasCaller || customAuthenticated !== undefined
  const callerOf = ({ info }: RuleCall): Caller | undefined => (hasCaller ? builder.runtime.callerOf(info) : undefined)

  function isAuthenticated(call: RuleCall): MaybePromise<Verdict> {
    if (!customAuthenticated) return callerOf(call)?.authenticated === true
    return call.memory.once(customAuthenticated, () => andThen(customAuthenticated(call.ctx), toVerdict))
  }

  function rolesOf(call: RuleCall): MaybePromise<readonly unknown[]> {
    if (customRoles) return call.memory.once(rolesOf, () => andThen(customRoles(call.ctx), toRoles))
    const caller = callerOf(call)
    return caller?.authenticated ? caller.roles : []
  }

  return {
    knowsAnonymous,
    isAuthenticated,
    missingFor(condition) {
      const kinds = leavesOf(condition).map(({ kind }) => kind)
      if (kinds.includes('authenticated') && !knowsAnonymous) return 'isAuthenticated'
      return kinds.includes('roles') && !hasCaller && !customRoles ? 'roles' : undefined
    },
    hasRole(wanted, call) {
      // A caller whom `isAuthenticated` turns away, such as a suspended admin, has no roles whatever the token says.
      return andThen(knowsAnonymous ? isAuthenticated(call) : true, (verdict) =>
        verdict === true ? andThen(rolesOf(call), (held) => wanted.some((role) => held.includes(role))) : verdict,
      )
    },
    reason(call) {
      const caller = callerOf(call)
      return caller?.authenticated ? undefined : caller?.reason
    },
  }
}

function toRoles(roles: unknown): readonly unknown[] {
  if (roles === undefined || roles === null) return []
  if (Array.isArray(roles)) return roles
  const got = typeof roles === 'object' ? show(roles) : `a ${typeof roles}`
  throw new TypeError(`authPlugin: \`roles\` returned ${got}. It must return a list of strings.`)
}
