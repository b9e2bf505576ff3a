import {
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredInputField,
} from 'graphql'
import { memberAt, type Schemas } from '../coordinates.js'
import { type Field, generatedOf, modelOf } from '../crud-facts.js'
import { CLASSES_COMPAT, dateChange } from '../dates.js'
import { missingMemberFix } from './members.js'
import { typeNameFix } from './types.js'

/** What to do about the type, field, arg or enum value at a coordinate, where one of our options is the cause. */
export type FixFor = (coordinate: string) => string | undefined

/** The fields of a type and their args, each with the name of its own type. */
function referencesOf(type: GraphQLNamedType | null | undefined): [coordinate: string, typeName: string][] {
  if (!type || !('getFields' in type)) return []
  const fields: (Field | GraphQLInputField)[] = Object.values(type.getFields())
  return fields.flatMap((field): [string, string][] => {
    const coordinate = `${type.name}.${field.name}`
    const args = 'args' in field ? field.args : []
    return [
      [coordinate, getNamedType(field.type).name],
      ...args.map((arg): [string, string] => [`${coordinate}.${arg.name}`, getNamedType(arg.type).name]),
    ]
  })
}

function typeAt(schema: Schemas['old'], coordinate: string): GraphQLType | undefined {
  const member = memberAt(schema, coordinate)
  return member && 'type' in member ? member.type : undefined
}

function memberFix({ schema, old }: Schemas, coordinate: string): string | undefined {
  if (!memberAt(schema, coordinate)) return missingMemberFix(schema, coordinate)
  const [was, is] = [typeAt(old, coordinate), typeAt(schema, coordinate)]
  if (!was || !is) return undefined
  const [oldName, name] = [getNamedType(was).name, getNamedType(is).name]
  const [owner = '', field] = coordinate.split('.')
  if (oldName !== name && isEnumType(getNamedType(was)) && modelOf(schema.getType(owner))) {
    return `To keep the name and the values of ${oldName}, define it with \`enumType\`, and give it as the field's \`type\`.`
  }
  if (oldName !== name) return typeNameFix(schema, oldName, name)

  const member = memberAt(schema, coordinate) as Field | GraphQLInputField
  if (!('args' in member)) {
    if (isNonNullType(is) && !isNonNullType(was) && !isRequiredInputField(member))
      return `If you come from TypeGraphQL 1.x, set ${CLASSES_COMPAT} in buildSchema. It keeps what has a default nullable.`
    if (name === 'DateTime') return dateChange({ schema, old })?.fix
  }

  const generated = generatedOf(schema, member)
  if (generated && isListType(getNullableType(was)) && !isListType(getNullableType(is))) {
    return `A model whose name is the same in the plural has its list under another name. Write \`t.crud.${field}List\`, and name that field ${field}.`
  }
  if (!generated || !isNonNullType(was) || isNonNullType(is)) return undefined
  const cause =
    generated.method === 'relation' && generated.model?.scope
      ? `the \`scope\` of ${generated.type} hides the row`
      : 'there is no row'
  return `It is null when ${cause}. Give the field \`nullable: false\` to make that an error.`
}

/** A type that is gone has a new name, or went with the field that led to it, and then it has that field's fix. */
function fixesOfRemovedTypes(schemas: Schemas): Map<string, string> {
  const { schema, old } = schemas
  const fixes = new Map<string, string>()
  // Each old type with the name that it now has. Both lists grow as they are read.
  const kept = Object.keys(old?.getTypeMap() ?? {}).filter((name) => schema.getType(name))
  const pairs = new Map(kept.map((name) => [name, name]))
  const dropped = new Map<string, string>()

  for (const [oldName, name] of pairs) {
    for (const [oldCoordinate, target] of referencesOf(old?.getType(oldName))) {
      if (pairs.has(target)) continue
      const coordinate = name + oldCoordinate.slice(oldName.length)
      const successor = getNamedType(typeAt(schema, coordinate))
      if (!successor) {
        const fix = missingMemberFix(schema, coordinate)
        if (fix && !dropped.has(target)) dropped.set(target, fix)
        continue
      }
      const isRenamed = successor.constructor === old?.getType(target)?.constructor
      const fix =
        typeNameFix(schema, target, successor.name) ?? (isRenamed && `Use ${successor.name} in place of ${target}.`)
      if (fix) fixes.set(target, fix)
      if (isInputObjectType(successor)) pairs.set(target, successor.name)
    }
  }
  for (const [name, fix] of dropped) {
    if (fixes.has(name)) continue
    fixes.set(name, fix)
    for (const [, target] of referencesOf(old?.getType(name)))
      if (!pairs.has(target) && !dropped.has(target)) dropped.set(target, fix)
  }
  return fixes
}

export function createFixes(schemas: Schemas): FixFor {
  const removed = fixesOfRemovedTypes(schemas)
  return (coordinate) => {
    if (coordinate.includes('.')) return memberFix(schemas, coordinate)
    if (schemas.schema.getType(coordinate)) return undefined
    return removed.get(coordinate) ?? typeNameFix(schemas.schema, coordinate)
  }
}
