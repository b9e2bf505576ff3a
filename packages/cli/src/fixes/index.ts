import { type GraphQLNamedType, type GraphQLType, getNamedType, isInputObjectType, isNonNullType } from 'graphql'
import { memberAt, type Schemas } from '../coordinates.js'
import { generatedOf } from '../crud-facts.js'
import { missingMemberFix } from './members.js'
import { typeNameFix } from './types.js'

/** What to do about the type, field, arg or enum value at a coordinate, where one of our options is the cause. */
export type FixFor = (coordinate: string) => string | undefined

/** The fields of a type and their args, each with the name of its own type. */
function referencesOf(type: GraphQLNamedType | null | undefined): [coordinate: string, typeName: string][] {
  if (!type || !('getFields' in type)) return []
  return Object.values(type.getFields()).flatMap((field) =>
    [
      [field.name, field],
      ...('args' in field ? field.args : []).map((arg: { name: string }) => [`${field.name}.${arg.name}`, arg]),
    ].map(([path, member]): [string, string] => [
      `${type.name}.${path}`,
      getNamedType(member.type as GraphQLType).name,
    ]),
  )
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
  if (oldName !== name) return typeNameFix(schema, oldName, name)

  const generated = generatedOf(schema, memberAt(schema, coordinate))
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
      fixes.set(target, typeNameFix(schema, target, successor.name) ?? `Use ${successor.name} in place of ${target}.`)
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
