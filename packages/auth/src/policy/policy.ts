// How the rules around a field add up to its effective rule.
import { type Args, type Builder, factsOf, inputFinder, type SchemaField } from '@nexuskit/core'
import {
  type GraphQLInputType,
  type GraphQLNamedType,
  getNamedType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isLeafType,
} from 'graphql'
import { type Condition, needsRow } from '../rules/condition.js'
import type { TypeRules } from './type-rules.js'
import { hasRule, type WrittenRule, type WrittenRules } from './written-rules.js'

export interface Policy {
  /** All must allow. They run in this order. */
  readonly rules: readonly WrittenRule[]
  /** Those of them that were written for this field, and not for its type or as a default. */
  readonly ownRules: readonly WrittenRule[]
  /** The rules on its args, and on the input fields below them. */
  readonly inputs: readonly WrittenRule[]
  /** The conditions of the inputs that the caller sent, each once. Undefined if no input has any. */
  readonly findSent: ((args: Args) => Condition[]) | undefined
  /** If it returns a union or an interface, what guards a row of each member. */
  readonly members: ReadonlyMap<string, Condition>
}

/** That of every field with no rule. Sharing it, and the default's, keeps a large schema's build small. */
export const OPEN: Policy = { rules: [], ownRules: [], inputs: [], findSent: undefined, members: new Map() }

/** Whether the default guards a field. */
function isStep({ root, definition }: SchemaField): boolean {
  return root !== undefined || (isCompositeType(getNamedType(definition.type)) && !factsOf(definition).pagePart)
}

/** Whether a rule gets the row and the args. */
export const readsArgs = ({ condition }: WrittenRule): boolean => condition !== undefined && needsRow(condition)

const opens = (rule: WrittenRule): boolean => rule.opens

const conditionsOf = (rules: readonly WrittenRule[]): Condition[] => rules.flatMap(({ condition }) => condition ?? [])

/** The conditions for what was sent in an arg or an input field. */
type Guard = (sent: unknown) => Condition[]

export function createPolicyMaker(
  builder: Builder,
  writtenRules: WrittenRules,
  typeRules: TypeRules,
): (field: SchemaField) => Policy {
  const finderFor = inputFinder((input, type) => guardOf(writtenRules.ofInputField(type.name, input), input.type))
  const ruledValues = new WeakMap<GraphQLNamedType, { value: unknown; rules: WrittenRule[] }[]>()

  /** The values of an enum that have a rule, as those of a generated sort may. */
  function ruledValuesOf(wrapped: GraphQLInputType): readonly { value: unknown; rules: WrittenRule[] }[] {
    const type = getNamedType(wrapped)
    if (!isEnumType(type)) return []
    const known =
      ruledValues.get(type) ??
      type
        .getValues()
        .filter(hasRule)
        .map((each) => ({ value: each.value, rules: writtenRules.ofInputField(type.name, each) }))
    ruledValues.set(type, known)
    return known
  }

  function guardOf(rules: readonly WrittenRule[], type: GraphQLInputType): Guard | undefined {
    const [own, values] = [conditionsOf(rules), ruledValuesOf(type)]
    if (values.length === 0) return own.length > 0 ? () => own : undefined
    return (sent) => {
      const items: unknown[] = [sent].flat(Infinity as 1)
      return [...own, ...values.flatMap((each) => (items.includes(each.value) ? conditionsOf(each.rules) : []))]
    }
  }

  function rulesOf(field: SchemaField): Pick<Policy, 'rules' | 'ownRules'> {
    const { parentType, definition } = field
    const own = writtenRules.ofField(parentType, definition.name)
    const ofType = own.some(opens) ? [] : writtenRules.ofType(parentType)
    const ofField = writtenRules.aroundField(field).concat(own)
    const unmapped = writtenRules.ofUnmapped(field)
    const written = ofType.concat(ofField, unmapped)
    const { defaultRule } = writtenRules
    if (isStep(field) && !defaultRule && written.length === 0) {
      builder.report(field.coordinate, "it has no rule, and `default` is 'explicit'. Give it `auth`, such as 'public'.")
    }
    const byDefault = isStep(field) && defaultRule && !written.some(opens) ? [defaultRule] : []
    const returned = typeRules.of(getNamedType(definition.type))
    return { rules: byDefault.concat(unmapped, ofType, returned, ofField), ownRules: ofField }
  }

  function inputRulesBelow(wrapped: GraphQLInputType, seen: Set<GraphQLNamedType>): WrittenRule[] {
    const type = getNamedType(wrapped)
    if (seen.has(type)) return []
    seen.add(type)
    if (!isInputObjectType(type)) return ruledValuesOf(wrapped).flatMap(({ rules }) => rules)
    return Object.values(type.getFields()).flatMap((input) => [
      ...writtenRules.ofInputField(type.name, input),
      ...inputRulesBelow(input.type, seen),
    ])
  }

  function inputRulesOf(field: SchemaField): WrittenRule[] {
    const seen = new Set<GraphQLNamedType>()
    return field.definition.args
      .flatMap((arg) => [...writtenRules.ofArg(field, arg.name), ...inputRulesBelow(arg.type, seen)])
      .filter(({ condition }) => condition)
  }

  function finderOf(field: SchemaField): ReturnType<typeof finderFor> {
    const { args } = field.definition
    const inherits = field.parentType.getInterfaces().length > 0
    const mayHoldRules = (type: GraphQLInputType): boolean =>
      isInputObjectType(getNamedType(type)) || ruledValuesOf(type).length > 0
    if (!args.some((arg) => inherits || hasRule(arg) || mayHoldRules(arg.type))) return undefined
    return finderFor(args, (arg) => guardOf(writtenRules.ofArg(field, arg.name), arg.type))
  }

  const { defaultRule } = writtenRules
  const defaulted: Policy | undefined = defaultRule && { ...OPEN, rules: [defaultRule] }

  return (field) => {
    const { type, args } = field.definition
    const returned = getNamedType(type)
    const mayBeCovered = writtenRules.mayCover(field)
    if (!mayBeCovered && args.length === 0 && field.root === undefined && isLeafType(returned)) return OPEN
    const members = typeRules.ofMembers(returned)
    const find = args.length > 0 ? finderOf(field) : undefined
    if (!find && members.size === 0 && !mayBeCovered && typeRules.of(returned).length === 0) {
      const shared = isStep(field) ? defaulted : OPEN
      if (shared) return shared
    }
    const { rules, ownRules } = rulesOf(field)
    if (!find) return { rules, ownRules, inputs: OPEN.inputs, findSent: undefined, members }
    const findSent: Policy['findSent'] = (values) => [
      ...new Set(find(values).flatMap(({ match, value }) => match(value))),
    ]
    return { rules, ownRules, inputs: inputRulesOf(field), findSent, members }
  }
}
