import { AuthenticationError, andThen, ForbiddenError, isPromiseLike, type MaybePromise } from '@nexuskit/core'
import { type Call, type Condition, NEEDS_ROW, UNCLEAR, type Verdict } from './condition.js'
import type { Identity } from './identity.js'
import type { AuthPluginOptions } from './options.js'

/** Runs conditions. Each answer is sync unless a function of the user's returned a promise. */
export interface Judge {
  verdict(condition: Condition, call: Call): MaybePromise<Verdict>
  /** The error for the client. */
  refusal(verdict: Verdict, call: Call): MaybePromise<Error>
}

type Group = Extract<Condition, { kind: 'and' | 'or' }>

export function createJudge(identity: Identity, formatError: AuthPluginOptions['formatError']): Judge {
  function verdict(condition: Condition, call: Call): MaybePromise<Verdict> {
    switch (condition.kind) {
      case 'row':
        return call.hasRow ? condition.test(call) : NEEDS_ROW
      case 'viewer':
      case 'contextual':
        return condition.test(call)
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
        return andThen(verdict(condition.operands[0], call), (inner) => reverse(inner, condition.denial))
    }
  }

  function all(group: Group, call: Call, index: number, soFar: Verdict): MaybePromise<Verdict> {
    const operand = group.operands[index]
    if (!operand) return soFar
    return andThen(verdict(operand, call), (result) => {
      if (result === true || result === NEEDS_ROW) return all(group, call, index + 1, result === true ? soFar : result)
      return result === false && group.thorough ? findMessage(group, call, index + 1) : result
    })
  }

  /**
   * Shield's `and` denies with the message of any of its rules. The later ones often count on the first, as
   * `ctx.user.role` does on `isAuthenticated`, so their crash does not take the place of the denial.
   */
  function findMessage(group: Group, call: Call, from: number): MaybePromise<Verdict> {
    const keepDenied = (rest: Verdict): Verdict => (rest === true || rest === NEEDS_ROW ? false : rest)
    try {
      const rest = all(group, call, from, true)
      return isPromiseLike(rest) ? Promise.resolve(rest).then(keepDenied, (): Verdict => UNCLEAR) : keepDenied(rest)
    } catch {
      return UNCLEAR
    }
  }

  function any(group: Group, call: Call, index: number, soFar: Verdict): MaybePromise<Verdict> {
    const operand = group.operands[index]
    if (!operand) return soFar
    return andThen(verdict(operand, call), (result) =>
      result === true ? true : any(group, call, index + 1, weight(result) > weight(soFar) ? result : soFar),
    )
  }

  function denial(denied: Verdict, call: Call): MaybePromise<Error> {
    if (denied instanceof Error) return denied
    const message = (typeof denied === 'string' && denied) || undefined
    return andThen(identity.knowsAnonymous ? identity.isAuthenticated(call) : true, (authenticated) =>
      authenticated === true
        ? new ForbiddenError(message)
        : new AuthenticationError(message, { reason: identity.reason(call) }),
    )
  }

  return {
    verdict,
    refusal(denied, call) {
      if (!formatError) return denial(denied, call)
      const { root, args, ctx, info } = call
      return andThen(denial(denied, call), (error) =>
        andThen(formatError({ error, root, args, ctx, info }), (own) => (own instanceof Error ? own : error)),
      )
    },
  }
}

function reverse(verdict: Verdict, denial: Error | undefined): Verdict {
  if (verdict === true) return denial ?? false
  return verdict === UNCLEAR || verdict === NEEDS_ROW ? verdict : true
}

/** Which of an `or`'s denials stands for all: a doubt, so that `not` sees it, or else the first with a message. */
function weight(verdict: Verdict): number {
  if (verdict === NEEDS_ROW) return 3
  if (verdict === UNCLEAR) return 2
  return verdict === false ? 0 : 1
}
