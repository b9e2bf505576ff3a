// How the rules around a field add up to its effective rule.
import { type Args, type Builder, factsOf, inputFinder, type SchemaField } from '@nexuskit/core'
import { type GraphQLInputType, type GraphQLNamedType, getNamedType, isCompositeType, isInputObjectType } from 'graphql'
import type { Condition } from './condition.js'
import type { Gates } from './gates.js'
import type { Rulebook, WrittenRule } from './rulebook.js'

export interface Policy {
  /** All must allow. They run in this order. */
  readonly rules: readonly WrittenRule[]
  /** The rules on its args, and on the input fields below them. */
  readonly inputs: readonly WrittenRule[]
  /** The conditions of the inputs that the caller sent, each once. Undefined if no input has any. */
  readonly findSent: ((args: Args) => Condition[]) | undefined
  /** If it returns a union or an interface, the gates of the members. */
  readonly members: ReadonlyMap<string, Condition>
}

/** Whether the default guards a field. */
function isStep({ root, definition }: SchemaField): boolean {
  return root !== undefined || (isCompositeType(getNamedType(definition.type)) && !factsOf(definition).pagePart)
}

const opens = (rule: WrittenRule): boolean => rule.opens

const conditionsOf = (rules: readonly WrittenRule[]): Condition[] => rules.flatMap(({ condition }) => condition ?? [])

const unlessEmpty = (conditions: Condition[]): Condition[] | undefined =>
  conditions.length > 0 ? conditions : undefined

export function createPolicyMaker(builder: Builder, rulebook: Rulebook, gates: Gates): (field: SchemaField) => Policy {
  const finderFor = inputFinder((input, type) => unlessEmpty(conditionsOf(rulebook.ofInputField(type.name, input))))

  function rulesOf(field: SchemaField): WrittenRule[] {
    const { parentType, definition } = field
    const own = rulebook.ofField(parentType, definition.name)
    const ofType = own.some(opens) ? [] : rulebook.ofType(parentType)
    const ofField = [...rulebook.aroundField(field), ...own]
    const written = [...ofType, ...ofField]
    const { fallback } = rulebook
    if (isStep(field) && !fallback && written.length === 0) {
      builder.report(field.coordinate, "it has no rule, and `default` is 'explicit'. Give it `auth`, such as 'public'.")
    }
    const byDefault = isStep(field) && fallback && !written.some(opens) ? [fallback] : []
    return [...byDefault, ...ofType, ...gates.of(getNamedType(definition.type)), ...ofField]
  }

  function inputRulesBelow(wrapped: GraphQLInputType, seen: Set<GraphQLNamedType>): WrittenRule[] {
    const type = getNamedType(wrapped)
    if (!isInputObjectType(type) || seen.has(type)) return []
    seen.add(type)
    return Object.values(type.getFields()).flatMap((input) => [
      ...rulebook.ofInputField(type.name, input),
      ...inputRulesBelow(input.type, seen),
    ])
  }

  function inputRulesOf(field: SchemaField): WrittenRule[] {
    const seen = new Set<GraphQLNamedType>()
    return field.definition.args
      .flatMap((arg) => [...rulebook.ofArg(field, arg.name), ...inputRulesBelow(arg.type, seen)])
      .filter(({ condition }) => condition)
  }

  return (field) => {
    const { args, type } = field.definition
    const find = finderFor(args, (arg) => unlessEmpty(conditionsOf(rulebook.ofArg(field, arg.name))))
    return {
      rules: rulesOf(field),
      inputs: find ? inputRulesOf(field) : [],
      findSent: find && ((values) => [...new Set(find(values).flatMap(({ match }) => match))]),
      members: gates.ofMembers(getNamedType(type)),
    }
  }
}
