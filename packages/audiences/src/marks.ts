// Reads and writes the options `audiences` and `fieldAudiences`.
import { optionsOf } from '@nexuskit/core'
import {
  type GraphQLArgument,
  type GraphQLEnumValue,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
} from 'graphql'
import { type Audiences, isAudiences } from './options.js'

export type Field = GraphQLField<unknown, unknown>
export type Member = Field | GraphQLInputField | GraphQLEnumValue
export type Report = (where: string, problemAndFix: string) => void

type Element = GraphQLNamedType | Member | GraphQLArgument

export function typesOf(schema: GraphQLSchema): GraphQLNamedType[] {
  return Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type))
}

export function membersOf(type: GraphQLNamedType): readonly Member[] {
  if (isEnumType(type)) return type.getValues()
  return isObjectType(type) || isInterfaceType(type) || isInputObjectType(type) ? Object.values(type.getFields()) : []
}

export const argsOf = (member: Member): readonly GraphQLArgument[] => ('args' in member ? member.args : [])

/** A value that is no list of names is reported by `audiencesIn`, and shows nothing. */
export function ownMark(element: Element | undefined, option = 'audiences'): Audiences | undefined {
  const value = element && optionsOf(element)[option]
  if (value === undefined || value === null) return undefined
  return isAudiences(value) ? value : []
}

/** The field, and then its like in each interface, those that extend others first. */
function declarationsOf(type: GraphQLNamedType, member: Member): Member[] {
  const interfaces = isObjectType(type) || isInterfaceType(type) ? type.getInterfaces() : []
  const nearestFirst = interfaces.toSorted((a, b) => b.getInterfaces().length - a.getInterfaces().length)
  return [member, ...nearestFirst.flatMap((each) => each.getFields()[member.name] ?? [])]
}

export function memberMark(type: GraphQLNamedType, member: Member): Audiences | undefined {
  const marks = declarationsOf(type, member).map((each) => ownMark(each))
  return marks.find(Boolean) ?? ownMark(type, 'fieldAudiences')
}

export function argMark(type: GraphQLNamedType, field: Field, arg: string): Audiences | undefined {
  const marks = declarationsOf(type, field).map((each) => ownMark(argsOf(each).find(({ name }) => name === arg)))
  return marks.find(Boolean)
}

function* elementsOf(schema: GraphQLSchema): Generator<[coordinate: string, element: Element]> {
  for (const type of typesOf(schema)) {
    yield [type.name, type]
    for (const member of membersOf(type)) {
      yield [`${type.name}.${member.name}`, member]
      for (const arg of argsOf(member)) yield [`${type.name}.${member.name}(${arg.name}:)`, arg]
    }
  }
}

/** Every audience that a mark names, with the first place that does. */
export function audiencesIn(schema: GraphQLSchema, report: Report): Map<string, string> {
  const found = new Map<string, string>()
  for (const [coordinate, element] of elementsOf(schema)) {
    for (const option of ['audiences', 'fieldAudiences']) {
      const value = optionsOf(element)[option] ?? []
      if (!isAudiences(value)) report(coordinate, `\`${option}\` must be a list of names, such as ['partner'].`)
      else for (const name of value) if (!found.has(name)) found.set(name, coordinate)
    }
  }
  return found
}

function elementsAt(schema: GraphQLSchema, key: string): readonly Element[] {
  const [, typeName = '', field, arg] = /^(\w+)(?:\.(\w+|\*)(?:\((\w+:|\*)\))?)?$/.exec(key) ?? []
  const type = schema.getType(typeName)
  if (!type || isIntrospectionType(type) || isEnumType(type)) return []
  if (!field) return isObjectType(type) || isInputObjectType(type) ? [type] : []
  const members = membersOf(type).filter(({ name }) => field === '*' || name === field)
  return arg ? members.flatMap(argsOf).filter(({ name }) => arg === '*' || `${name}:` === arg) : members
}

/** Writes the plugin's `marks` where `schemaFor` reads them. One with `*` gives way to a mark that is already there. */
export function applyMarks(schema: GraphQLSchema, marks: Readonly<Record<string, Audiences>>, report: Report): void {
  for (const [key, audiences] of Object.entries(marks)) {
    const elements = elementsAt(schema, key)
    if (elements.length === 0) {
      const problem = 'the schema has no such object type, input type, field or arg. Correct it or remove it.'
      report(`audiencesPlugin \`marks\` "${key}"`, problem)
    }
    for (const element of elements.filter((each) => !key.includes('*') || !ownMark(each))) {
      const extensions = { ...element.extensions, nexuskit: { ...optionsOf(element), audiences } }
      Object.assign(element, { extensions })
    }
  }
}
