// The wrappers that run on each call.
import {
  type Args,
  andThen,
  type Context,
  isPromiseLike,
  type MaybePromise,
  oncePerArgs,
  type Resolver,
  type SchemaField,
} from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import { type Policy, readsArgs } from '../policy/policy.js'
import { allOf, type Condition, needsRow, type RuleCall, stepsOf, toVerdict, type Verdict } from '../rules/condition.js'
import type { Evaluator } from './evaluate.js'
import { guardMembers } from './members.js'
import type { MemoryOf } from './memory.js'
import { type Refusals, raise } from './refusals.js'
import { together } from './wait-together.js'

export interface Guards {
  /** Each returns `next` itself where there is nothing to check. */
  field(policy: Policy, stage: SchemaField['stage'], next: Resolver): Resolver
  changedArgs(policy: Policy, next: Resolver): Resolver
  /** One condition, as Nexus middleware. */
  middleware(condition: Condition): core.MiddlewareFn
}

type Select = (args: Args, ctx: Context, info: GraphQLResolveInfo) => Condition | undefined

export function createGuards(evaluator: Evaluator, refusals: Refusals, memoryOf: MemoryOf): Guards {
  // The input rules that applied to a call. Validation may fill in inputs, but the caller did not send those.
  const sentWith = new WeakMap<GraphQLResolveInfo, Condition[]>()

  function proceed(verdict: Verdict, call: RuleCall, next: Resolver): unknown {
    return verdict === true
      ? next(call.root, call.args, call.ctx, call.info)
      : andThen(refusals.errorFor(verdict, call), raise)
  }

  /** Goes on when the verdict is in. Calls that wait under one `key` go on together. */
  function settle(verdict: MaybePromise<Verdict>, call: RuleCall, key: object, next: Resolver): unknown {
    if (!isPromiseLike(verdict)) return proceed(verdict, call, next)
    return together(call, key, verdict).then((settled) => proceed(settled, call, next))
  }

  /** Judges each call anew. */
  function guardCalls(select: Select, next: Resolver): Resolver {
    return (root, args, ctx, info) => {
      const condition = select(args, ctx, info)
      if (!condition) return next(root, args, ctx, info)
      const call: RuleCall = { root, args, ctx, info, memory: memoryOf(info), hasRow: true }
      return settle(evaluator.evaluate(condition, call), call, select, next)
    }
  }

  /** Like `guardCalls`, for the commonest rule of a row. Where it allows at once, nothing is allocated. */
  function guardFunction(rule: Resolver, next: Resolver): Resolver {
    const guard: Resolver = (root, args, ctx, info) => {
      const result = rule(root, args, ctx, info)
      if (result === true) return next(root, args, ctx, info)
      const call: RuleCall = { root, args, ctx, info, memory: memoryOf(info), hasRow: true }
      return settle(andThen(result, toVerdict), call, guard, next)
    }
    return guard
  }

  function judge(condition: Condition, call: RuleCall, next: Resolver, onAllowed: (memoryId: number) => void): unknown {
    return andThen(evaluator.evaluate(condition, call), (verdict) => {
      if (verdict === true) onAllowed(call.memory.id)
      return proceed(verdict, call, next)
    })
  }

  /** For a condition with one verdict for the whole operation: after a list's first row, it costs one comparison. */
  function guardCaller(condition: Condition, next: Resolver): Resolver {
    let allowedIn = 0
    return (root, args, ctx, info) => {
      const memory = memoryOf(info)
      if (memory.id === allowedIn) return next(root, args, ctx, info)
      // A callback that used this call's variables would make every row allocate them, so it is given the id.
      return judge(condition, { root, args, ctx, info, memory, hasRow: true }, next, (id) => {
        allowedIn = id
      })
    }
  }

  function guardStep(next: Resolver, condition: Condition): Resolver {
    if (!needsRow(condition)) return guardCaller(condition, next)
    if (condition.kind === 'row' && condition.plain) return guardFunction(condition.plain, next)
    return guardCalls(() => condition, next)
  }

  function guardInputs(findSent: NonNullable<Policy['findSent']>, next: Resolver): Resolver {
    const sentOf = oncePerArgs(findSent)
    return guardCalls((args, ctx, info) => {
      const sent = sentOf(args, ctx, info)
      sentWith.set(info, sent)
      return allOf(sent)
    }, next)
  }

  return {
    field({ rules, findSent, members }, stage, next) {
      // What `subscribe` returns is a stream of events, and no rows yet.
      const hasMembers = members.size > 0 && stage === 'resolve'
      let resolver = refusals.masking(next)
      if (hasMembers) resolver = guardMembers(members, evaluator, refusals, memoryOf, resolver)
      if (findSent) resolver = guardInputs(findSent, resolver)
      if (rules.length === 0) return resolver
      const steps = rules.length === 1 ? stepsOf(rules[0]?.condition) : rules.flatMap((rule) => stepsOf(rule.condition))
      return steps.filter((step, index) => steps.indexOf(step) === index).reduceRight(guardStep, resolver)
    },

    middleware: (condition) => (root, args, ctx, info, next) => {
      const call: RuleCall = { root, args, ctx, info, memory: memoryOf(info), hasRow: true }
      return settle(evaluator.evaluate(condition, call), call, condition, next as Resolver)
    },

    changedArgs({ rules, inputs, findSent }, next) {
      if (!rules.some(readsArgs) && !inputs.some(readsArgs)) return next
      const functionsOf = (written: Policy['rules']): Condition[] =>
        written.filter(readsArgs).flatMap(({ condition }) => condition ?? [])
      const ofField = functionsOf(rules)
      const ofInputs = new Set(functionsOf(inputs))
      return guardCalls((args, _ctx, info) => {
        const sent = sentWith.get(info) ?? findSent?.(args) ?? []
        return allOf([...ofField, ...sent.filter((condition) => ofInputs.has(condition))])
      }, next)
    },
  }
}
