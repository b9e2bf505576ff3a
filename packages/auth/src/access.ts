// The answer to other plugins that ask, with no row in hand, what the caller may see.
import { type Access, type AccessTarget, andThen, type MaybePromise } from '@nexuskit/core'
import { type GraphQLObjectType, type GraphQLSchema, isAbstractType, isObjectType } from 'graphql'
import { allOf, type Call, type Condition, NEEDS_ROW } from './condition.js'
import type { Gates } from './gates.js'
import type { Judge } from './judge.js'
import type { Policy } from './policy.js'
import type { Rulebook, WrittenRule } from './rulebook.js'

interface Sources {
  readonly schema: GraphQLSchema
  readonly rulebook: Rulebook
  readonly gates: Gates
  readonly policies: ReadonlyMap<string, Policy>
  readonly judge: Judge
}

export type AnswerAccess = (target: AccessTarget, call: Call) => MaybePromise<Access>

export function createAnswerAccess({ schema, rulebook, gates, policies, judge }: Sources): AnswerAccess {
  const conditions = new Map<string, Condition | undefined>()

  /** A union or an interface stands for all of its members. */
  function objectsOf(typeName: string): readonly GraphQLObjectType[] {
    const type = schema.getType(typeName)
    if (isObjectType(type)) return [type]
    if (isAbstractType(type)) return schema.getPossibleTypes(type)
    throw new TypeError(`canAccess was asked about ${typeName}, which is no object, interface or union of the schema.`)
  }

  function rulesOf(type: GraphQLObjectType, field: string | undefined): readonly WrittenRule[] {
    if (field === undefined) return [...gates.of(type), ...rulebook.ofType(type)]
    const policy = policies.get(`${type.name}.${field}`)
    if (!policy) throw new TypeError(`canAccess was asked about ${type.name}.${field}, which is not in the schema.`)
    return policy.rules
  }

  function conditionOf({ type, field }: AccessTarget): Condition | undefined {
    const key = field === undefined ? type : `${type}.${field}`
    if (!conditions.has(key)) {
      const rules = objectsOf(type).flatMap((object) => rulesOf(object, field))
      conditions.set(key, allOf(rules.map((rule) => rule.condition)))
    }
    return conditions.get(key)
  }

  return (target, call) => {
    const condition = conditionOf(target)
    if (!condition) return true
    return andThen(judge.verdict(condition, call), (verdict): MaybePromise<Access> => {
      if (verdict === NEEDS_ROW) return 'depends-on-row'
      return verdict === true || judge.refusal(verdict, call)
    })
  }
}
