// From what the user wrote in `validate` to a check.
import { andThen } from '@nexuskit/core'
import type { GraphQLInputType } from 'graphql'
import { type Check, eachMember, withFailures } from './checks.js'
import { isStandardSchema, type Members, membersOf, standardCheck, standardKeys } from './standard.js'
import { isPlain, type Values } from './values.js'
import { isYupRef, isYupSchema, keepOtherArgs, yupCheck, yupKeys, yupShapeCheck } from './yup.js'

/** Is told what is wrong with an option, and how to fix it. */
export type Report = (problemAndFix: string) => void

export const A_SCHEMA = 'a schema of yup, zod, valibot or another Standard Schema library'

export const pass: Check = (value) => ({ value })

// yup is asked for first: as a Standard Schema it is always async, and knows no context.
function schemaCheck(schema: unknown, members: Members | undefined): Check | undefined {
  if (isYupSchema(schema)) return yupCheck(schema)
  return isStandardSchema(schema) ? standardCheck(schema, members) : undefined
}

export function isSchema(value: unknown): boolean {
  return isYupSchema(value) || isStandardSchema(value)
}

/** The check of one arg or input field. */
export function valueCheck(option: unknown, type: GraphQLInputType, report: Report): Check {
  const check = schemaCheck(option, membersOf(type))
  if (!check) report(`\`validate\` must be ${A_SCHEMA}.`)
  return check ?? pass
}

/** The check of an input object: by one schema, or by a shape of them. */
export function objectCheck(option: unknown, members: Members, report: Report): Check {
  const check = schemaCheck(option, members)
  if (check) return check
  if (isPlain(option)) return shapeCheck(Object.entries(option), members, report)
  report(`\`validate\` must give ${A_SCHEMA}, or an object of them by name.`)
  return pass
}

/** Like `objectCheck`, for the args of a field. */
export function argsCheck(option: unknown, args: Members, report: Report): Check {
  const check = objectCheck(option, args, report)
  return isYupSchema(option) ? keepOtherArgs(check, option) : check
}

/** The names of the members that an option is about, as far as it shows them. */
export function namesIn(option: unknown): string[] {
  if (isYupSchema(option)) return yupKeys(option)
  if (isStandardSchema(option)) return standardKeys(option)
  return isPlain(option) ? Object.keys(option) : []
}

function shapeCheck(entries: [string, unknown][], members: Members, report: Report): Check {
  const ofYup: Values = {}
  const standard: [string, Check][] = []
  for (const [name, schema] of entries) {
    if (isYupSchema(schema) || isYupRef(schema)) ofYup[name] = schema
    else if (isStandardSchema(schema)) standard.push([name, standardCheck(schema, membersOf(members[name]?.type))])
    else report(`\`${name}\` in \`validate\` must be ${A_SCHEMA}.`)
  }
  const only: Check['only'] = (isWanted) =>
    shapeCheck(
      entries.filter(([name]) => isWanted(name)),
      members,
      report,
    )
  return Object.assign(bothLibraries(standard, ofYup), { only })
}

/** yup's schemas run as one object, and last, so that `ref` and `when` see the others' transformed values. */
function bothLibraries(standard: [string, Check][], ofYup: Values): Check {
  const first = eachMember(standard)
  if (Object.keys(ofYup).length === 0) return first
  const second = yupShapeCheck(ofYup)
  if (standard.length === 0) return second
  return (value, path, ctx) =>
    andThen(first(value, path, ctx), (earlier) =>
      andThen(second(earlier.value, path, ctx), (later) => withFailures(earlier, later)),
    )
}
