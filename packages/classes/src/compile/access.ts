// Writes `@Authorized` and `@Public` as rules of @nexuskit/auth, which enforces and audits them.
import { and } from '@nexuskit/auth'
import { andThen, type Resolver } from '@nexuskit/core'
import { AuthenticationError, AuthorizationError, mistake } from '../errors.js'
import type { Guard } from '../metadata/store.js'
import type { Access } from '../model/access.js'
import { isClassWith } from '../run/container.js'
import type { AuthChecker, AuthCheckerFn, Untyped } from '../types/public.js'
import { type Compilation, need } from './compilation.js'

const SILENT = Symbol.for('nexuskit.classes.silent')

/** Clients match on it. */
const V1_MESSAGE = 'Access denied! You need to be authorized to perform this action!'

/** Whether an error is a denial that `authMode: 'null'` keeps from the client. */
export const isSilent = (error: unknown): boolean => typeof error === 'object' && error !== null && SILENT in error

function checkerRule({ options, getInstance }: Compilation, checker: AuthChecker, guard: Guard): Resolver {
  const roles = [...guard.roles] as string[]
  const check: (...call: Parameters<AuthCheckerFn>) => unknown = isClassWith(checker, 'check')
    ? (data) => andThen(getInstance(checker, data), (instance) => instance.check(data, roles))
    : (checker as AuthCheckerFn)

  function verdict(answer: unknown): true | Error {
    if (answer instanceof Error) return answer
    if (answer) return true
    const denial = roles.length > 0 ? new AuthorizationError() : new AuthenticationError(options.compat && V1_MESSAGE)
    return options.authMode === 'null' ? Object.defineProperty(denial, SILENT, { value: true }) : denial
  }
  const rule: Resolver = (root, args, context, info) => {
    const answer = check({ root, args, context, info }, roles)
    return answer === true || andThen(answer, verdict)
  }
  // The audit shows a function by its name.
  const shown = roles.map((role) => (typeof role === 'object' ? JSON.stringify(role) : String(role)))
  return Object.defineProperty(rule, 'name', { value: `Authorized(${shown.join(', ')})` })
}

function guardRule(compilation: Compilation, guard: Guard, where: string): unknown {
  const { authChecker } = compilation.options
  const otherFix = authChecker ? '' : ', or give the schema an `authChecker`'
  need(compilation, 'auth', where, 'its @Authorized', otherFix)
  if (authChecker) return checkerRule(compilation, authChecker, guard)
  if (guard.roles.some((role) => typeof role !== 'string')) {
    throw mistake(where, 'its @Authorized has a role that is no string. Give the schema an `authChecker`.')
  }
  return guard.roles.length > 0 ? { roles: guard.roles } : 'authenticated'
}

/** The value of the `auth` option. `'public'` needs no plugin, since without one all is open. */
export function ruleOf(compilation: Compilation, { guards, rules, opened }: Access, where: string): unknown {
  if (rules.length > 0) need(compilation, 'auth', where, 'its `auth` rule')
  const all: Untyped[] = [...guards.map((guard) => guardRule(compilation, guard, where)), ...rules]
  if (all.length === 0) return opened && 'public'
  return all.length === 1 ? all[0] : and(...all)
}
