// The forms in which a user writes a scope, and which of them holds for each action.
import type { Context, OptionCheck } from '@nexuskit/core'
import { type ScopeName, WRITE_ACTIONS } from '../run/policy.js'
import { type Inherited, isInherited } from './inherit.js'

export type ScopeFunction = (context: Context) => unknown
export type Scope = boolean | ScopeFunction | Inherited

/** A scope for each way to write a row. An action that is left out is refused. */
export interface ScopesByAction<Rows = Scope> {
  /** The new rows that the caller may create, judged by the rights that they had before. */
  readonly create?: Rows
  /** The rows that the caller may update, as they are before the change. */
  readonly update?: Rows
  /** What an updated row may become, judged by the rights that the caller had before. Default: as `update`. */
  readonly afterUpdate?: Rows
  /** The rows that the caller may delete. */
  readonly delete?: Rows
  /** The rows that the caller may add to a many-to-many, or take from it, from its other side. Default: as `update`. */
  readonly link?: Rows
  /** The soft-deleted rows that the caller may list and restore. */
  readonly restore?: Rows
}

export interface Scoped {
  readonly scope?: Scope | undefined
  readonly writeScope?: Scope | ScopesByAction | undefined
}

const ACTIONS: readonly string[] = WRITE_ACTIONS

export function isScope(value: unknown): value is Scope {
  return typeof value === 'boolean' || typeof value === 'function' || isInherited(value)
}

export function isByAction(value: unknown): value is ScopesByAction {
  if (isScope(value) || Object.prototype.toString.call(value) !== '[object Object]') return false
  return Object.entries(value as object).every(([action, scope]) => ACTIONS.includes(action) && isScope(scope))
}

export const SCOPE: OptionCheck = { expected: 'a function of the context, a boolean or inherit(…)', test: isScope }

export const WRITE_SCOPE: OptionCheck = {
  expected: `${SCOPE.expected}, or an object that has one of those for any of ${ACTIONS.join(', ')}`,
  test: (value) => isScope(value) || isByAction(value),
}

/** Undefined if the type says nothing of it. */
export function scopeNamed({ scope, writeScope }: Scoped, name: ScopeName): Scope | undefined {
  if (name === 'scope') return scope
  if (writeScope === undefined) return isInherited(scope) ? scope : undefined
  if (isScope(writeScope)) return writeScope
  return writeScope[name] ?? (name === 'afterUpdate' || name === 'link' ? writeScope.update : undefined) ?? false
}

/** The same scope, with each of the user's functions replaced. */
export function mapScope(scope: Scope, wrap: (given: ScopeFunction) => ScopeFunction): Scope {
  if (typeof scope === 'boolean') return scope
  // The audit shows a function by its name.
  const named = (given: ScopeFunction): ScopeFunction =>
    Object.defineProperty(wrap(given), 'name', { value: given.name })
  return isInherited(scope) ? { ...scope, $narrow: scope.$narrow && named(scope.$narrow) } : named(scope)
}

/** A function that stands in several places is still one, so that it is asked once. */
export function mapScopes({ scope, writeScope }: Scoped, wrap: (given: ScopeFunction) => ScopeFunction): Scoped {
  const done = new Map<Scope, Scope>()
  const map = (each: Scope): Scope => done.get(each) ?? (done.set(each, mapScope(each, wrap)).get(each) as Scope)
  const byAction = (scopes: ScopesByAction): ScopesByAction =>
    Object.fromEntries(Object.entries(scopes).map(([action, each]) => [action, map(each)]))
  return {
    scope: scope && map(scope),
    writeScope: writeScope && (isScope(writeScope) ? map(writeScope) : byAction(writeScope)),
  }
}
