import {
  extendSchema,
  type GraphQLNamedType,
  GraphQLSchema,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  isSpecifiedScalarType,
  parse,
} from 'graphql'
import { addExtension, type Extensible } from './extensions.js'

const PLACEHOLDER = 'nexuskitCopy'

/** A schema with types and fields of its own, which can be changed with no effect on the one given. */
export function copySchema(schema: GraphQLSchema): GraphQLSchema {
  // `extendSchema` is graphql's only deep copy, and makes none unless there is something to add.
  const extended = extendSchema(schema, parse(`directive @${PLACEHOLDER} on FIELD`), { assumeValidSDL: true })
  return new GraphQLSchema({
    ...extended.toConfig(),
    directives: extended.getDirectives().filter(({ name }) => name !== PLACEHOLDER),
    extensions: { ...schema.extensions },
  })
}

interface Member extends Extensible {
  readonly name: string
  readonly args?: readonly Member[]
}

function membersOf(type: GraphQLNamedType): readonly Member[] {
  return isObjectType(type) || isInterfaceType(type) || isInputObjectType(type) ? Object.values(type.getFields()) : []
}

function restore(element: Extensible, original: Extensible): void {
  const kept = element.extensions ?? {}
  for (const [key, value] of Object.entries(original.extensions ?? {})) {
    if (key.startsWith('nexus') && !(key in kept)) addExtension(element, key, value)
  }
}

function restoreEach(members: readonly Member[], originals: readonly Member[]): void {
  const byName = new Map(originals.map((original) => [original.name, original]))
  for (const member of members) {
    const original = byName.get(member.name)
    if (!original) continue
    restore(member, original)
    if (member.args?.length) restoreEach(member.args, original.args ?? [])
  }
}

/** Puts back the options, facts and marks that a tool dropped, as one does that goes through the SDL. */
export function restoreExtensions(copy: GraphQLSchema, original: GraphQLSchema): void {
  for (const type of Object.values(copy.getTypeMap())) {
    const source = original.getType(type.name)
    if (!source || isIntrospectionType(type) || isSpecifiedScalarType(type)) continue
    restore(type, source)
    restoreEach(membersOf(type), membersOf(source))
  }
}
