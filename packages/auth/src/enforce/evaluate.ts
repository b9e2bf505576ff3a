import { andThen, isPromiseLike, type MaybePromise } from '@nexuskit/core'
import type { AuthPluginOptions } from '../options.js'
import type { Identity } from '../policy/identity.js'
import {
  type Condition,
  type Denied,
  Doubt,
  NEEDS_ROW,
  type RuleCall,
  UNCLEAR,
  type Verdict,
} from '../rules/condition.js'

/** Runs conditions. Each answer is sync unless a function of the user's returned a promise. */
export interface Evaluator {
  evaluate(condition: Condition, call: RuleCall): MaybePromise<Verdict>
}

type Of<Kind> = Extract<Condition, { kind: Kind }>
type Denial = Denied | Doubt

export function createEvaluator(identity: Identity, options: AuthPluginOptions): Evaluator {
  // Under shield's own options, a shield rule that throws denies, as it does there.
  const crashDenies = (options.fallbackRule !== undefined || options.fallbackError !== undefined) && !options.debug

  function evaluate(condition: Condition, call: RuleCall): MaybePromise<Verdict> {
    switch (condition.kind) {
      case 'row':
      case 'viewer':
      case 'contextual':
        if (condition.kind === 'row' && !call.hasRow) return NEEDS_ROW
        return crashDenies && condition.isShield ? orUnclear(() => condition.test(call)) : condition.test(call)
      case 'authenticated':
        return identity.isAuthenticated(call)
      case 'roles':
        return identity.hasRole(condition.roles, call)
      case 'constant':
        return condition.value
      case 'and':
        return all(condition, call, 0, true)
      case 'or':
        return any(condition, call, 0, false)
      case 'not':
        return andThen(evaluate(condition.operands[0], call), (inner) => reverse(inner, condition.denial))
    }
  }

  function all(group: Of<'and'>, call: RuleCall, index: number, soFar: Verdict): MaybePromise<Verdict> {
    const operand = group.operands[index]
    if (!operand) return soFar
    return andThen(evaluate(operand, call), (result) => {
      if (result === true || result === NEEDS_ROW) return all(group, call, index + 1, result === true ? soFar : result)
      return group.thorough ? findMessage(group, call, index + 1, result) : result
    })
  }

  /**
   * Shield's `and` denies with the message of any of its rules. The later ones often count on the first, as
   * `ctx.user.role` does on `isAuthenticated`, so their crash does not take the place of the denial.
   */
  function findMessage(group: Of<'and'>, call: RuleCall, index: number, soFar: Denial): MaybePromise<Verdict> {
    const operand = group.operands[index]
    if (!operand || deniedIn(soFar) !== false) return soFar
    return andThen(
      orUnclear(() => evaluate(operand, call)),
      (result) =>
        findMessage(group, call, index + 1, result === true || result === NEEDS_ROW ? soFar : merge(soFar, result)),
    )
  }

  function any(group: Of<'or'>, call: RuleCall, index: number, soFar: Exclude<Verdict, true>): MaybePromise<Verdict> {
    const operand = group.operands[index]
    if (!operand) return soFar
    return andThen(evaluate(operand, call), (result) => {
      if (result === true) return true
      if (result === NEEDS_ROW || soFar === NEEDS_ROW) return any(group, call, index + 1, NEEDS_ROW)
      return any(group, call, index + 1, group.lastMessage ? merge(result, soFar) : merge(soFar, result))
    })
  }

  return { evaluate }
}

function orUnclear(run: () => MaybePromise<Verdict>): MaybePromise<Verdict> {
  try {
    const verdict = run()
    return isPromiseLike(verdict) ? Promise.resolve(verdict).catch(() => UNCLEAR) : verdict
  } catch {
    return UNCLEAR
  }
}

function reverse(verdict: Verdict, denial: Error | undefined): Verdict {
  if (verdict === true) return denial ?? false
  if (verdict === NEEDS_ROW) return verdict
  return verdict instanceof Doubt ? UNCLEAR : true
}

export function deniedIn(denial: Denial): Denied {
  return denial instanceof Doubt ? denial.denied : denial
}

/** Two denials as one: the first that has a message gives it, and a doubt stays, so that `not` sees it. */
function merge(first: Denial, second: Denial): Denial {
  const denied = deniedIn(first) === false ? deniedIn(second) : deniedIn(first)
  return first instanceof Doubt || second instanceof Doubt ? new Doubt(denied) : denied
}
