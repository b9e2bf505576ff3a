// Does for classes what a Nexus definition cannot say.
import { definePlugin, isPromiseLike, type Plugin, type Resolver } from '@nexuskit/core'
import { type GraphQLSchema, isAbstractType, Kind, parseType } from 'graphql'
import { isSilent } from '../compile/access.js'
import type { Notes } from '../compile/config.js'
import { resolveByClass } from '../run/resolve-type.js'
import { elementsOf, type SchemaElement } from './elements.js'

const notesOf = ({ extensions }: { extensions?: object | null | undefined }): Notes =>
  (extensions as { nexuskitClasses?: Notes } | undefined)?.nexuskitClasses ?? {}

function nodeOf({ kind, element }: SchemaElement): object {
  const { name, type, args = [] } = element
  const base = { kind, name: { kind: Kind.NAME, value: name }, directives: notesOf(element).directives ?? [] }
  if (!type) return base
  const typed = { ...base, type: parseType(String(type), { noLocation: true }) }
  if (kind !== Kind.FIELD_DEFINITION) return typed
  return { ...typed, arguments: args.map((arg) => nodeOf({ kind: Kind.INPUT_VALUE_DEFINITION, element: arg })) }
}

function applyNotes(schema: GraphQLSchema): void {
  for (const each of elementsOf(schema)) {
    const { directives, deprecationReason } = notesOf(each.element)
    if (directives) Object.assign(each.element, { astNode: nodeOf(each) })
    if (deprecationReason) Object.assign(each.element, { deprecationReason })
  }
}

/** A Nexus union or interface with no `resolveType` tells its members by class too. */
function resolveAbstractTypes(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isAbstractType)) {
    const classes = schema.getPossibleTypes(type).filter((member) => notesOf(member).prototype)
    if (classes.length === 0) continue
    type.resolveType ??= resolveByClass(new Map(classes.map((member) => [notesOf(member).prototype, member.name])))
  }
}

function nullIfSilent(error: unknown): null {
  if (isSilent(error)) return null
  throw error
}

function silenced(next: Resolver): Resolver {
  return (root, args, ctx, info) => {
    try {
      const result = next(root, args, ctx, info)
      return isPromiseLike(result) ? Promise.resolve(result).catch(nullIfSilent) : result
    } catch (error) {
      return nullIfSilent(error)
    }
  }
}

/**
 * Beside `classTypes`, it serves `@Directive`, deprecated args and input fields, and `authMode`. It also has Nexus's
 * unions and interfaces resolve by class. `buildSchema` adds it by itself.
 */
export function classesPlugin(): Plugin {
  return definePlugin({
    name: 'classes',
    // First, so that it is outside the guards, and other plugins see the schema whole.
    phase: 'identity',
    setup: () => ({
      onSchema(schema) {
        applyNotes(schema)
        resolveAbstractTypes(schema)
      },
      wrapField: ({ definition, stage }, next) =>
        stage === 'resolve' && notesOf(definition).isSilent ? silenced(next) : undefined,
    }),
  })
}
