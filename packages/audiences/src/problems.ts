// The marks that contradict each other.
import { factsOf, typeFactsOf } from '@nexuskit/core'
import {
  astFromValue,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isRequiredArgument,
  isRequiredInputField,
  isUnionType,
} from 'graphql'
import { defaultOf } from './defaults.js'
import { argsOf, type Field, type Member, membersOf, ownMark, type Report, typesOf } from './marks.js'
import type { Part } from './part.js'

const mark = ({ audience }: Part, option = 'audiences'): string => `\`${option}: ['${audience}']\``

function howToShow(part: Part, type: GraphQLNamedType): string {
  const lacking = part.lacking(type)
  if (lacking) return `It requires ${lacking}, so mark that or the field that it stands for`
  if (isUnionType(type)) return 'Mark one of its members'
  if (isInterfaceType(type)) return 'Mark one of its fields'
  if (typeFactsOf(type).belongs && !ownMark(type)) return 'Mark the type and the fields that it is generated from'
  return `Give it ${mark(part)}`
}

function checkType(part: Part, where: string, type: GraphQLNamedType, report: Report): void {
  if (part.has(type)) return
  const fix = `${howToShow(part, type)}, or leave this out too.`
  report(where, `it is shown to "${part.audience}", but its type ${type.name} is left out. ${fix}`)
}

function checkRequired(part: Part, where: string, report: Report): void {
  const fix = `Give it ${mark(part)}, or make it optional. If it is generated, mark the field that it stands for.`
  report(where, `it is required, but left out for "${part.audience}", who could then not send it. ${fix}`)
}

/** Without its result the field would have only errors, and without an error it would fail in silence. */
function checkResult(part: Part, where: string, field: Field, report: Report): void {
  const { errorTypes } = factsOf(field)
  const union = getNamedType(field.type)
  if (!errorTypes || !isUnionType(union)) return
  const results = union.getTypes().filter(({ name }) => !errorTypes.includes(name))
  const needed = union.getTypes().filter(({ name }) => errorTypes.includes(name))
  if (!results.some((result) => part.has(result))) needed.push(...results.slice(0, 1))
  for (const type of needed) checkType(part, where, type, report)
}

function checkMember(part: Part, type: GraphQLNamedType, member: Member, report: Report): void {
  if (!('type' in member)) return
  const where = `${type.name}.${member.name}`
  checkType(part, where, getNamedType(member.type), report)
  if (!('args' in member)) return
  checkResult(part, where, member, report)
  for (const arg of member.args) {
    const at = `${where}(${arg.name}:)`
    if (part.hasArg(type, member, arg)) checkType(part, at, getNamedType(arg.type), report)
    else if (isRequiredArgument(arg)) checkRequired(part, at, report)
  }
}

function checkShown(part: Part, type: GraphQLNamedType, report: Report): void {
  const members = part.members(type)
  for (const member of members) checkMember(part, type, member, report)
  if (members.length === 0 && part.isMarked(type)) {
    const fix = `Mark some, or give it ${mark(part, 'fieldAudiences')}.`
    report(type.name, `it is shown to "${part.audience}", but none of its fields is. ${fix}`)
  } else if (isInputObjectType(type)) {
    const needed = Object.values(type.getFields()).filter(isRequiredInputField)
    for (const field of needed) if (!members.includes(field)) checkRequired(part, `${type.name}.${field.name}`, report)
  } else if (isObjectType(type)) {
    for (const abstract of type.getInterfaces().filter((each) => part.implements(type, each))) {
      for (const { name } of part
        .members(abstract)
        .filter((each) => !part.shows({ type: type.name, field: each.name }))) {
        const problem = `it is left out for "${part.audience}", but ${abstract.name}.${name} is shown.`
        report(
          `${type.name}.${name}`,
          `${problem} Mark the field on each type that shows it, and not on the interface.`,
        )
      }
    }
  }
}

/** A type that is not marked at all, but has a field that is, was most likely forgotten. */
function checkUnmarked(part: Part, type: GraphQLNamedType, report: Report): void {
  if ((!isObjectType(type) && !isInputObjectType(type)) || ownMark(type) || typeFactsOf(type).belongs) return
  const marks = [ownMark(type, 'fieldAudiences'), ...membersOf(type).map((member) => ownMark(member))]
  if (part.roots.includes(type) || !marks.some((each) => each?.includes(part.audience))) return
  report(type.name, `it has fields for "${part.audience}", but is left out itself. Give it ${mark(part)}.`)
}

/** `firstUse` is a place that names the audience, which is where to look if its name is misspelt. */
export function checkPart(part: Part, firstUse: string, report: Report): void {
  const query = part.whole.getQueryType()
  if (!query || !part.has(query)) {
    const fix = `Correct the name, or give a field of ${query?.name ?? 'Query'} ${mark(part)}.`
    report(firstUse, `it names the audience "${part.audience}", which has no query. ${fix}`)
    return
  }
  for (const type of typesOf(part.whole)) (part.has(type) ? checkShown : checkUnmarked)(part, type, report)
}

/** Introspection prints each default, and fails on a value of an enum that the part lacks. */
export function checkDefaults(built: GraphQLSchema, { audience }: Part, report: Report): void {
  function check(where: string, input: GraphQLArgument | GraphQLInputField): void {
    try {
      astFromValue(defaultOf(input), input.type)
    } catch (error) {
      if (!(error instanceof Error) || !error.message.startsWith('Enum ')) return
      report(where, `its default names something that is left out for "${audience}". Choose another default.`)
    }
  }
  for (const type of typesOf(built)) {
    for (const member of membersOf(type)) {
      if (isInputObjectType(type)) check(`${type.name}.${member.name}`, member as GraphQLInputField)
      for (const arg of argsOf(member)) check(`${type.name}.${member.name}(${arg.name}:)`, arg)
    }
  }
}
