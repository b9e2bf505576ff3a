// The wrappers that run on each call.
import { type Args, andThen, type Context, isPromiseLike, type MaybePromise, type Resolver } from '@nexuskit/core'
import { defaultTypeResolver, type GraphQLAbstractType, type GraphQLResolveInfo } from 'graphql'
import { allOf, type Call, type Condition, needsRow, stepsOf, toVerdict, type Verdict } from './condition.js'
import type { Judge } from './judge.js'
import type { MemoryOf } from './memory.js'
import type { Policy } from './policy.js'

export interface Guards {
  /** Each returns `next` itself where there is nothing to check. */
  field(policy: Policy, next: Resolver): Resolver
  changedArgs(policy: Policy, next: Resolver): Resolver
  /** Refuses a row of a union or an interface whose type is closed to the caller, so that not even `__typename` shows. */
  members(type: GraphQLAbstractType, gates: Policy['members']): void
}

type Select = (args: Args, info: GraphQLResolveInfo) => Condition | undefined

export function rowlessCall(ctx: Context, info: GraphQLResolveInfo, memoryOf: MemoryOf): Call {
  return { root: undefined, args: {}, ctx, info, memory: memoryOf(info), hasRow: false }
}

function raise(error: Error): never {
  throw error
}

export function createGuards(judge: Judge, memoryOf: MemoryOf): Guards {
  // The input rules that applied to a call. Validation may fill in inputs, but the caller did not send those.
  const sentWith = new WeakMap<GraphQLResolveInfo, Condition[]>()

  function proceed(verdict: Verdict, call: Call, next: Resolver): unknown {
    return verdict === true ? next(call.root, call.args, call.ctx, call.info) : refuse(verdict, call)
  }

  function refuse(verdict: Verdict, call: Call): MaybePromise<never> {
    return andThen(judge.refusal(verdict, call), raise)
  }

  /** Goes on when the verdict is in. Calls that wait under one `key` go on together. */
  function settle(verdict: MaybePromise<Verdict>, call: Call, key: object, next: Resolver): unknown {
    if (!isPromiseLike(verdict)) return proceed(verdict, call, next)
    return call.memory.together(key, verdict).then((settled) => proceed(settled, call, next))
  }

  /** Judges each call anew. */
  function guardCalls(select: Select, next: Resolver): Resolver {
    return (root, args, ctx, info) => {
      const condition = select(args, info)
      if (!condition) return next(root, args, ctx, info)
      const call: Call = { root, args, ctx, info, memory: memoryOf(info), hasRow: true }
      return settle(judge.verdict(condition, call), call, select, next)
    }
  }

  /** Like `guardCalls`, for the commonest rule of a row. Where it allows at once, nothing is allocated. */
  function guardFunction(rule: Resolver, next: Resolver): Resolver {
    const guard: Resolver = (root, args, ctx, info) => {
      const result = rule(root, args, ctx, info)
      if (result === true) return next(root, args, ctx, info)
      const call: Call = { root, args, ctx, info, memory: memoryOf(info), hasRow: true }
      return settle(andThen(result, toVerdict), call, guard, next)
    }
    return guard
  }

  /** For a condition with one verdict for the whole operation: after a list's first row, it costs one comparison. */
  function guardCaller(condition: Condition, next: Resolver): Resolver {
    let allowedIn = 0
    const judged: Resolver = (root, args, ctx, info) => {
      const call: Call = { root, args, ctx, info, memory: memoryOf(info), hasRow: true }
      return andThen(judge.verdict(condition, call), (verdict) => {
        if (verdict === true) allowedIn = call.memory.id
        return proceed(verdict, call, next)
      })
    }
    return (root, args, ctx, info) =>
      memoryOf(info).id === allowedIn ? next(root, args, ctx, info) : judged(root, args, ctx, info)
  }

  function guardStep(next: Resolver, condition: Condition): Resolver {
    if (!needsRow(condition)) return guardCaller(condition, next)
    if (condition.kind === 'row' && condition.plain) return guardFunction(condition.plain, next)
    return guardCalls(() => condition, next)
  }

  /** graphql-jit cannot wait in `resolveType`, so the members' gates are settled before the field resolves. */
  function prepareMembers(gates: Policy['members'], next: Resolver): Resolver {
    const conditions = [...new Set(gates.values())]
    return (root, args, ctx, info) => {
      const ready = memoryOf(info).once(gates, () => {
        const call = rowlessCall(ctx, info, memoryOf)
        const pending = conditions.flatMap((condition) => judge.prepare(condition, call) ?? [])
        return pending.length > 0 ? Promise.all(pending) : undefined
      })
      return andThen(ready, () => next(root, args, ctx, info))
    }
  }

  function guardInputs(findSent: NonNullable<Policy['findSent']>, next: Resolver): Resolver {
    return guardCalls((args, info) => {
      const sent = findSent(args)
      sentWith.set(info, sent)
      return allOf(sent)
    }, next)
  }

  return {
    field({ rules, findSent, members }, next) {
      let resolver = members.size > 0 ? prepareMembers(members, next) : next
      if (findSent) resolver = guardInputs(findSent, resolver)
      const steps = new Set(rules.flatMap((rule) => stepsOf(rule.condition)))
      return [...steps].reduceRight(guardStep, resolver)
    },

    changedArgs({ rules, inputs, findSent }, next) {
      const functionsOf = (written: Policy['rules']): Condition[] =>
        written.flatMap(({ condition }) => (condition && needsRow(condition) ? [condition] : []))
      const ofField = functionsOf(rules)
      const ofInputs = new Set(functionsOf(inputs))
      if (ofField.length + ofInputs.size === 0) return next
      return guardCalls((args, info) => {
        const sent = sentWith.get(info) ?? findSent?.(args) ?? []
        return allOf([...ofField, ...sent.filter((condition) => ofInputs.has(condition))])
      }, next)
    },

    members(type, gates) {
      const resolveType = type.resolveType ?? defaultTypeResolver
      const admit = (name: string | undefined, ctx: Context, info: GraphQLResolveInfo): MaybePromise<typeof name> => {
        const gate = name === undefined ? undefined : gates.get(name)
        if (!gate) return name
        const call = rowlessCall(ctx, info, memoryOf)
        return andThen(judge.verdict(gate, call), (verdict) => (verdict === true ? name : refuse(verdict, call)))
      }
      type.resolveType = (value, ctx, info, abstractType) =>
        andThen(resolveType(value, ctx, info, abstractType), (name) => admit(name, ctx, info)) as ReturnType<
          typeof resolveType
        >
    },
  }
}
