// The part of a type's rules that needs only the caller, and so can be asked before any row of it is fetched.
import { factsOf } from '@nexuskit/core'
import {
  type GraphQLAbstractType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isObjectType,
} from 'graphql'
import { allOf, type Condition, leavesOf } from '../rules/condition.js'
import { hasRule, type WrittenRule, type WrittenRules } from './written-rules.js'

export interface TypeRules {
  /** What guards a field that returns this type, before it resolves. */
  of(type: GraphQLNamedType): WrittenRule[]
  /** For a union or an interface: what guards a row of each member that has such a rule, by the member's name. */
  ofMembers(type: GraphQLNamedType): ReadonlyMap<string, Condition>
}

const NO_RULES: WrittenRule[] = []
const NO_MEMBERS: ReadonlyMap<string, Condition> = new Map()

// Shield's rules are left out: under shield a type's rule guards its fields alone, and a map must keep its meaning.
function needsOnlyCaller({ condition }: WrittenRule): boolean {
  const leaves = condition ? leavesOf(condition) : []
  return leaves.length > 0 && leaves.every(({ kind }) => ['authenticated', 'roles', 'viewer'].includes(kind))
}

function holdsRows(field: Parameters<typeof factsOf>[0]): boolean {
  const { pagePart } = factsOf(field)
  return pagePart === 'items' || pagePart === 'item'
}

export function createTypeRules(schema: GraphQLSchema, writtenRules: WrittenRules): TypeRules {
  const byType = new Map<GraphQLNamedType, WrittenRule[]>()
  const members = new Map<GraphQLNamedType, Map<string, Condition>>()
  let mayHaveRules: boolean | undefined

  function of(type: GraphQLNamedType): WrittenRule[] {
    mayHaveRules ??= writtenRules.hasOutsideRules || Object.values(schema.getTypeMap()).some(hasRule)
    // Looking in vain takes 3% of a large build. But a type that a tool added later may bring the first such rule.
    if (!mayHaveRules && schema.getType(type.name) === type) return NO_RULES
    const known = byType.get(type)
    if (known) return known
    // Entered while it is still empty, since a union may hold a page of itself.
    byType.set(type, NO_RULES)
    const rules = isObjectType(type)
      ? ofOwnRules(type).concat(ofRows(type))
      : isAbstractType(type)
        ? ofAllMembers(type)
        : []
    if (rules.length > 0) byType.set(type, [...new Set(rules)])
    return of(type)
  }

  function ofOwnRules(type: GraphQLObjectType): WrittenRule[] {
    return writtenRules
      .ofType(type)
      .filter(needsOnlyCaller)
      .map(({ condition }) => returned(type, condition))
  }

  /** A page, or an edge, is guarded like the rows that it holds. */
  function ofRows(type: GraphQLObjectType): WrittenRule[] {
    return Object.values(type.getFields())
      .filter(holdsRows)
      .flatMap((field) => of(getNamedType(field.type)))
  }

  /** If the caller may see no member at all, there is no reason to run the resolver. */
  function ofAllMembers(type: GraphQLAbstractType): WrittenRule[] {
    const conditions = ofMembers(type)
    if (conditions.size === 0 || conditions.size < schema.getPossibleTypes(type).length) return []
    const operands = [...new Set(conditions.values())]
    return [returned(type, operands.length === 1 ? operands[0] : { kind: 'or', operands })]
  }

  function ofMembers(type: GraphQLNamedType): ReadonlyMap<string, Condition> {
    if (!isAbstractType(type)) return NO_MEMBERS
    const known = members.get(type)
    if (known) return known
    const conditions = new Map<string, Condition>()
    // Sorted, so that neither the audit nor the error depends on the order in which types were defined.
    for (const member of schema.getPossibleTypes(type).toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const rules = hasOpenField(member) ? ofRows(member) : of(member)
      const condition = allOf(rules.map((rule) => rule.condition))
      if (condition) conditions.set(member.name, condition)
    }
    members.set(type, conditions)
    return conditions
  }

  /** A field that lifts its type's rule is there to be read, so the row must get through. */
  function hasOpenField(type: GraphQLObjectType): boolean {
    return Object.keys(type.getFields()).some((name) => writtenRules.ofField(type, name).some(({ opens }) => opens))
  }

  return { of, ofMembers }
}

function returned(type: GraphQLNamedType, condition: Condition | undefined): WrittenRule {
  return { condition, opens: false, origin: 'returned-type', coordinate: type.name }
}
