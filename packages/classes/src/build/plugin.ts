// Does for classes what a Nexus definition cannot say.
import { type Builder, definePlugin, isPromiseLike, type Plugin, type Resolver } from '@nexuskit/core'
import { type GraphQLSchema, isAbstractType, Kind, parseType, print } from 'graphql'
import type { core } from 'nexus'
import { isSilent } from '../compile/access.js'
import { type Notes, notesOf } from '../compile/config.js'
import { resolveByClass } from '../run/resolve-type.js'
import { elementsOf, type SchemaElement } from './elements.js'

function nodeOf({ kind, element }: SchemaElement, directives: Notes['directives'] = []): object {
  const { name, type, args = [] } = element
  const base = { kind, name: { kind: Kind.NAME, value: name }, directives }
  if (!type) return base
  const typed = { ...base, type: parseType(String(type), { noLocation: true }) }
  if (kind !== Kind.FIELD_DEFINITION) return typed
  return { ...typed, arguments: args.map((arg) => nodeOf({ kind: Kind.INPUT_VALUE_DEFINITION, element: arg })) }
}

/** `extensionsPlugin` checks and runs the directives in `extensions`, and would pass over those on an `astNode`. */
function applyNotes(schema: GraphQLSchema, hasExtensionsPlugin: boolean): void {
  for (const each of elementsOf(schema)) {
    const { element } = each
    const { directives = [], deprecationReason } = notesOf(element)
    const handed = directives.filter(({ name }) => hasExtensionsPlugin && !schema.getDirective(name.value))
    const kept = directives.filter((node) => !handed.includes(node))
    if (handed.length > 0) {
      const uses = [Reflect.get(element.extensions, 'directives') ?? [], handed.map((node) => print(node))].flat()
      Object.assign(element, { extensions: { ...element.extensions, directives: uses } })
    }
    if (kept.length > 0) Object.assign(element, { astNode: nodeOf(each, kept) })
    if (deprecationReason) Object.assign(element, { deprecationReason })
  }
}

/** Of two fields with one name Nexus keeps the last, and the rule of the first would be lost with it. */
function clashWatcher(builder: Builder): (field: core.NexusOutputFieldDef) => void {
  const seen = new Map<string, boolean>()
  return (field) => {
    const coordinate = `${field.parentType}.${field.name}`
    const isOurs = notesOf(field).isExtension === true
    if (seen.has(coordinate) && (isOurs || seen.get(coordinate))) {
      builder.report(coordinate, 'both a resolver class and another definition declare it. Keep one.')
    }
    seen.set(coordinate, isOurs)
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
    setup: (builder) => ({
      onAddOutputField: clashWatcher(builder),
      onSchema(schema) {
        applyNotes(schema, builder.has('extensions'))
        resolveAbstractTypes(schema)
        const print = builder.has('federation') && builder.getConfigOption('customPrintSchemaFn')
        if (print) Object.assign(schema, { extensions: { ...schema.extensions, nexuskitClasses: { print } } })
      },
      wrapField: ({ definition, stage }, next) =>
        stage === 'resolve' && notesOf(definition).isSilent ? silenced(next) : undefined,
    }),
  })
}
