// From what the user wrote in `validate` to a check.
import { andThen, isPlainObject } from '@nexuskit/core'
import { type Check, eachMember, pass, withFailures, withinLimit } from './checks.js'
import { isStandardSchema, standardCheck, standardKeys } from './standard.js'
import { type Members, membersOf } from './unmentioned.js'
import type { Values } from './values.js'
import { isYupRef, isYupSchema } from './yup/internals.js'
import { type YupRule, yupMembersCheck } from './yup/members.js'
import { keepOtherArgs, yupCheck, yupKeys } from './yup/schema.js'

/** Is told what is wrong with an option, and how to fix it. */
export type Report = (problemAndFix: string) => void

/** The object that an option is about: a field's args, or an input object. */
export interface Subject {
  readonly members: Members
  readonly isArgs: boolean
  readonly maxIssues: number
}

/** The schema of one member. */
export interface Rule {
  readonly name: string
  readonly schema: unknown
  /** Written on the arg or the input field, and not in a shape. */
  readonly isOwn: boolean
}

export const A_SCHEMA = 'a schema of yup, zod, valibot or another Standard Schema library'

export function isSchema(value: unknown): boolean {
  return isYupSchema(value) || isStandardSchema(value)
}

/** Schemas by name. */
export function isShape(option: unknown): option is Values {
  return isPlainObject(option) && !isSchema(option)
}

/** The check of a value by one schema. yup is asked for first: as a Standard Schema it is async, and knows no context. */
export function schemaCheck(schema: unknown, maxIssues: number, members?: Members): Check | undefined {
  if (isYupSchema(schema)) return withinLimit(yupCheck(schema, maxIssues))
  return isStandardSchema(schema) ? withinLimit(standardCheck(schema, maxIssues, members)) : undefined
}

/** The check of a whole object: by one schema, or by a shape of them. */
export function objectCheck(option: unknown, subject: Subject, report: Report): Check {
  const check = schemaCheck(option, subject.maxIssues, subject.members)
  if (check) return subject.isArgs && isYupSchema(option) ? keepOtherArgs(check, option) : check
  if (isShape(option)) return rulesCheck(rulesIn(option, report), subject)
  report(`\`validate\` must give ${A_SCHEMA}, or an object of them by name.`)
  return pass
}

export function rulesIn(shape: Values, report: Report): Rule[] {
  const rules: Rule[] = []
  for (const [name, schema] of Object.entries(shape)) {
    if (isSchema(schema) || isYupRef(schema)) rules.push({ name, schema, isOwn: false })
    else report(`\`${name}\` in \`validate\` must be ${A_SCHEMA}.`)
  }
  return rules
}

/** The names of the members that an option is about, as far as it shows them. */
export function namesIn(option: unknown): string[] {
  if (isYupSchema(option)) return yupKeys(option)
  if (isStandardSchema(option)) return standardKeys(option)
  return isPlainObject(option) ? Object.keys(option) : []
}

const isYupRule = (rule: Rule): rule is YupRule => isYupSchema(rule.schema) || isYupRef(rule.schema)

/** Checks members that have one rule each. */
export function rulesCheck(rules: readonly Rule[], { members, maxIssues }: Subject): Check {
  const standard = rules
    .filter((rule) => !isYupRule(rule))
    .map(({ name, schema }) => [name, schemaCheck(schema, maxIssues, membersOf(members[name]?.type)) ?? pass] as const)
  const ofYup = rules.filter(isYupRule)
  const only: Check['only'] = (isWanted) =>
    bothLibraries(
      standard.filter(([name]) => isWanted(name)),
      ofYup.filter(({ name }) => isWanted(name)),
      maxIssues,
    )
  return Object.assign(bothLibraries(standard, ofYup, maxIssues), { only })
}

/** yup's schemas run last, so that `ref` and `when` see the others' transformed values. */
function bothLibraries(standard: readonly (readonly [string, Check])[], ofYup: YupRule[], maxIssues: number): Check {
  const first = eachMember(standard)
  if (ofYup.length === 0) return first
  const second = withinLimit(yupMembersCheck(ofYup, maxIssues))
  if (standard.length === 0) return second
  return (value, path, call) =>
    andThen(first(value, path, call), (earlier) =>
      andThen(second(earlier.value, path, call), (later) => withFailures(earlier, later)),
    )
}
