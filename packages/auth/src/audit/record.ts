// What the build leaves on each field for the audit. It is in `extensions`, so copies of a schema keep it.
import { type FieldFacts, withFacts } from '@nexuskit/core'
import type { GraphQLField } from 'graphql'
import type { Identity } from '../policy/identity.js'
import { type Policy, readsArgs } from '../policy/policy.js'
import type { WrittenRule } from '../policy/written-rules.js'
import { allOf, type Condition, describe, leavesOf, selectOf } from '../rules/condition.js'
import type { FieldAudit } from './field-audit.js'

export type Reach = FieldAudit['anonymous']

export interface AuditRecord extends Pick<FieldAudit, 'rule' | 'sources' | 'inputs'> {
  /** By this field's rules alone, whether or not its object can be reached. */
  readonly anonymous: Reach
  /** The same for the rules of the members of the union or interface that it returns. */
  readonly members: Readonly<Record<string, Reach>>
}

type Field = GraphQLField<unknown, unknown>

export function recordOf(field: Field): AuditRecord | undefined {
  const kept = field.extensions.nexuskitAuth as AuditRecord | (() => AuditRecord) | undefined
  // Version 0.1 keeps the record itself.
  return typeof kept === 'function' ? kept() : kept
}

/** What a policy tells the audit and the other plugins. Few processes ever ask, so each answer is made on demand. */
export interface PolicyNotes {
  readonly record: () => AuditRecord
  readonly facts: FieldFacts
  /** The properties of the row that the rules read. Undefined if they may read any. */
  readonly select: () => string[] | undefined
  /** Whether no rule gets the row or the args. */
  readonly isOfCaller: boolean
}

const notes = new WeakMap<Policy, PolicyNotes>()

/** The fields that share a policy share its notes. */
export function notesOf(policy: Policy, identity: Identity): PolicyNotes {
  const known = notes.get(policy)
  if (known) return known
  const made: PolicyNotes = {
    record: toRecord.bind(undefined, policy, identity),
    facts: Object.freeze({ rules: factsOfRules.bind(undefined, policy) }),
    select: selectOfRules.bind(undefined, policy),
    isOfCaller: !policy.rules.some(readsArgs) && !policy.inputs.some(readsArgs),
  }
  notes.set(policy, made)
  return made
}

export function keepRecord(field: Field, { record, facts }: PolicyNotes): void {
  const extensions = withFacts(facts, field.extensions)
  extensions.nexuskitAuth = record
  // Another plugin may have made them read-only.
  field.extensions = Object.isFrozen(field.extensions) ? Object.freeze(extensions) : extensions
}

function selectOfRules({ rules, inputs, members }: Policy): string[] | undefined {
  return members.size > 0 ? undefined : selectOf([...rules, ...inputs].flatMap(({ condition }) => condition ?? []))
}

function factsOfRules({ rules, ownRules }: Policy): ReturnType<NonNullable<FieldFacts['rules']>> {
  const leaves = rules.flatMap(({ condition }) => (condition ? leavesOf(condition) : []))
  return {
    hasOwn: ownRules.some(({ condition }) => condition),
    isOpened: ownRules.some(({ opens, coordinate }) => opens && /\.\w+$/.test(coordinate)),
    ofRow: leaves.flatMap((leaf) => (leaf.kind === 'row' ? [leaf.plain ?? leaf.func] : [])),
  }
}

function toRecord({ rules, inputs, members }: Policy, identity: Identity): AuditRecord {
  const condition = allOf(rules.map((rule) => rule.condition))
  return {
    rule: condition ? describe(condition) : 'public',
    sources: rules.map((rule) => ({ rule: describeRule(rule), origin: rule.origin, coordinate: rule.coordinate })),
    inputs: inputs
      .map((rule) => ({ coordinate: rule.coordinate, rule: describeRule(rule) }))
      .sort((a, b) => (a.coordinate < b.coordinate ? -1 : 1)),
    anonymous: condition ? forAnonymous(condition, identity) : 'yes',
    members: Object.fromEntries([...members].map(([name, gate]) => [name, forAnonymous(gate, identity)])),
  }
}

function describeRule({ condition, opens }: WrittenRule): string {
  if (!condition) return 'public'
  return opens ? `publicIf(${describe(condition)})` : describe(condition)
}

export function weakest(reaches: readonly Reach[]): Reach {
  if (reaches.includes('no')) return 'no'
  return reaches.includes('maybe') ? 'maybe' : 'yes'
}

const OPPOSITE = { yes: 'no', maybe: 'maybe', no: 'yes' } as const

function forAnonymous(condition: Condition, identity: Identity): Reach {
  const operands = 'operands' in condition ? condition.operands.map((each) => forAnonymous(each, identity)) : []
  switch (condition.kind) {
    case 'and':
      return weakest(operands)
    case 'or':
      return OPPOSITE[weakest(operands.map((reach) => OPPOSITE[reach]))]
    case 'not':
      return OPPOSITE[weakest(operands)]
    case 'constant':
      return condition.value ? 'yes' : 'no'
    case 'authenticated':
    case 'roles':
      return identity.knowsAnonymous ? 'no' : 'maybe'
    default:
      return 'maybe'
  }
}
