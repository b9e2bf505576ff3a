// The answer to other plugins that ask, with no row in hand, what the caller may see.
import { type Access, type AccessTarget, andThen, type MaybePromise } from '@nexuskit/core'
import { type GraphQLObjectType, type GraphQLSchema, isAbstractType, isObjectType } from 'graphql'
import { OPEN, type Policy } from '../policy/policy.js'
import type { TypeRules } from '../policy/type-rules.js'
import type { WrittenRule, WrittenRules } from '../policy/written-rules.js'
import { allOf, type Condition, NEEDS_ROW, type RuleCall } from '../rules/condition.js'
import type { Evaluator } from './evaluate.js'
import type { Refusals } from './refusals.js'

interface Sources {
  readonly schema: GraphQLSchema
  readonly writtenRules: WrittenRules
  readonly typeRules: TypeRules
  readonly policies: WeakMap<object, Policy>
  readonly evaluator: Evaluator
  readonly refusals: Refusals
}

export type AnswerAccess = (target: AccessTarget, call: RuleCall) => MaybePromise<Access>

export function createAnswerAccess({
  schema,
  writtenRules,
  typeRules,
  policies,
  evaluator,
  refusals,
}: Sources): AnswerAccess {
  const conditions = new Map<string, Condition | undefined>()

  /** A union or an interface stands for all of its members. */
  function objectsOf(typeName: string): readonly GraphQLObjectType[] {
    const type = schema.getType(typeName)
    if (isObjectType(type)) return [type]
    if (isAbstractType(type)) return schema.getPossibleTypes(type)
    throw new TypeError(`canAccess was asked about ${typeName}, which is no object, interface or union of the schema.`)
  }

  function rulesOf(type: GraphQLObjectType, { field, own }: AccessTarget): readonly WrittenRule[] {
    if (field === undefined) return [...typeRules.of(type), ...writtenRules.ofType(type)]
    const definition = type.getFields()[field]
    if (!definition) throw new TypeError(`canAccess was asked about ${type.name}.${field}, which is not in the schema.`)
    const policy = policies.get(definition) ?? OPEN
    return own ? policy.ownRules : policy.rules
  }

  function conditionOf(target: AccessTarget): Condition | undefined {
    const { type, field, own } = target
    const key = field === undefined ? type : `${type}.${field}${own ? ' own' : ''}`
    if (!conditions.has(key)) {
      const rules = objectsOf(type).flatMap((object) => rulesOf(object, target))
      conditions.set(key, allOf(rules.map((rule) => rule.condition)))
    }
    return conditions.get(key)
  }

  return (target, call) => {
    const condition = conditionOf(target)
    if (!condition) return true
    return andThen(evaluator.evaluate(condition, call), (verdict): MaybePromise<Access> => {
      if (verdict === NEEDS_ROW) return 'depends-on-row'
      return verdict === true || refusals.errorFor(verdict, call)
    })
  }
}
