// From resolver classes to the Nexus definitions of all that they lead to.
import { checkOptions, type OptionCheck } from '@nexuskit/core'
import { extendType } from 'nexus'
import { mistake } from '../errors.js'
import { chainOf, findRecord, store } from '../metadata/store.js'
import { placeOf, recordsOf } from '../model/field.js'
import { fieldsOf, interfacesOf } from '../model/inheritance.js'
import { resolverFields } from '../model/resolvers.js'
import { instanceGetter, isContainer } from '../run/container.js'
import { pubSubOf } from '../run/pub-sub.js'
import type { ClassTypesOptions } from '../types/options.js'
import type { AnyClass, Untyped } from '../types/public.js'
import { withCompatDefaults } from './compat.js'
import { type Compilation, need } from './compilation.js'
import { refuseLeftovers } from './leftovers.js'
import { definitionFor } from './named-types.js'
import { outputField } from './output-fields.js'
import { definitionOf, PLUGIN_NAMES } from './plugins.js'
import { nameOfType, reach } from './type-refs.js'
import { refuseUnlistedGuards } from './unlisted-resolvers.js'

const oneOf = (...values: string[]): OptionCheck => ({
  expected: values.map((value) => `'${value}'`).join(' or '),
  test: (value) => values.includes(value as string),
})

export const listOf = (items: string, test: (item: Untyped) => unknown): OptionCheck => ({
  expected: `a list of ${items}`,
  test: (value) => Array.isArray(value) && value.every(test),
})

export const OPTION_CHECKS: Record<keyof ClassTypesOptions, OptionCheck> = {
  compat: oneOf('type-graphql-1'),
  orphanedTypes: listOf('classes', Boolean),
  scalarsMap: listOf('{ type, scalar }', (item) => item?.type && item.scalar),
  dateScalarMode: oneOf('isoDate', 'timestamp'),
  validate: ['boolean', 'object', 'function'],
  validateFn: 'function',
  authChecker: 'function',
  authMode: oneOf('error', 'null'),
  pubSub: 'object',
  globalMiddlewares: listOf('functions or classes', (item) => typeof item === 'function'),
  container: ['function', { expected: 'an object with `get`', test: isContainer }],
  nullableByDefault: 'boolean',
  disableInferringDefaultValues: 'boolean',
}

function checkResolvers(owner: string, resolvers: readonly AnyClass[]): void {
  if (!Array.isArray(resolvers) || resolvers.length === 0) {
    throw mistake(owner, 'Empty `resolvers`. Give it a list of at least one class.')
  }
  const index = resolvers.findIndex((each) => typeof each !== 'function' || recordsOf(chainOf(each)).length === 0)
  if (index < 0) return
  if (typeof resolvers[index] === 'string') {
    throw mistake(
      `${owner}: resolvers[${index}]`,
      'it is no class with decorators, but a file path or pattern, and those are not read. Import each resolver ' +
        'class and list it, as in `resolvers: [UserResolver, PostResolver]`.',
    )
  }
  throw mistake(
    `${owner}: resolvers[${index}]`,
    'it is no class with decorators of @nexuskit/classes. Import the class itself, and check where its decorators come from.',
  )
}

/** Adds a class under each kind of type that it is. */
function addOrphan(compilation: Compilation, value: object): boolean {
  const [output, input] = (['output', 'input'] as const).map((side) => nameOfType(compilation, value, side))
  return Boolean(output ?? input)
}

/** The fields that resolver classes add to root types and to Nexus types. */
function extensionsOf(compilation: Compilation): unknown[] {
  return [...compilation.resolvers].flatMap(([parent, byName]) => {
    const fields = [...byName.values()]
    const { object, interface: abstract } = findRecord(parent)?.types ?? {}
    if (object || abstract) {
      // A field with no type is a mistake even where its class stays out of the schema.
      for (const { declaration } of fieldsOf(parent as AnyClass, 'output', compilation.resolvers).values())
        declaration.type()
      return []
    }
    const type = typeof parent === 'function' ? undefined : nameOfType(compilation, parent, 'output')
    if (!type) {
      throw mistake(fields.map(placeOf).join(', '), '@Resolver names no object type. Give that class @ObjectType().')
    }
    // A Nexus type may have a rule of its own, which is not known yet.
    const hasRule = fields.some(({ declaration }) => declaration.on === 'resolver')
    if (hasRule)
      need(compilation, 'classes', fields.map(placeOf).join(', '), `the check that ${type} has no such field`)
    const parts = fields.map((field) => outputField(compilation, field, { hasRule }))
    return extendType({ type, definition: definitionOf(compilation, parts) })
  })
}

/** Adds the implementations of the interfaces that fields return. A class that was reached keeps its name. */
function addImplementations(compilation: Compilation): void {
  const wanted = [...compilation.returned].filter(
    (each) => findRecord(each)?.types.interface?.options.autoRegisterImplementations !== false,
  )
  if (wanted.length === 0) return
  const taken = new Set(compilation.reached.keys())
  for (const target of store.objectClasses) {
    const type = findRecord(target)?.types.object
    if (!type || type.options.isAbstract || taken.has(type.name)) continue
    const interfaces = interfacesOf(target, (each) => compilation.returned.has(each))
    if (wanted.some((each) => interfaces.includes(each))) reach(compilation, type.name, 'object', target)
  }
}

/** A resolver that names a class's type would add fields past that class's guards. */
function refuseClassNames({ resolvers, reached }: Compilation): void {
  for (const [parent, fields] of resolvers) {
    const named = typeof parent === 'string' ? reached.get(parent)?.value : undefined
    const added = [...fields.values()].filter(({ declaration }) => declaration.on === 'resolver')
    if (typeof named !== 'function' || added.length === 0) continue
    throw mistake(added.map(placeOf).join(', '), `${parent} is a class. Write @Resolver(() => ${named.name}).`)
  }
}

export interface Compiled extends Pick<Compilation, 'needs' | 'getInstance'> {
  readonly types: unknown[]
}

export function compile(owner: string, given: readonly AnyClass[], settings: ClassTypesOptions): Compiled {
  checkResolvers(owner, given)
  const options = withCompatDefaults(settings)
  const classes = given.filter((target) => !findRecord(target)?.isAbstractResolver)
  if (options.authMode === 'null' && !options.authChecker) {
    throw mistake(owner, "`authMode: 'null'` applies to what `authChecker` denies. Add one, or remove `authMode`.")
  }
  const compilation: Compilation = {
    options,
    resolvers: resolverFields(classes),
    pubSub: options.pubSub && pubSubOf(options.pubSub),
    getInstance: instanceGetter(options.container),
    reached: new Map(),
    returned: new Set(),
    typeNames: new Map(),
    converters: new Map(),
    needs: new Map(),
  }
  for (const [index, value] of (options.orphanedTypes ?? []).entries()) {
    if (addOrphan(compilation, value) || findRecord(value)?.types.args) continue
    throw mistake(`${owner}: orphanedTypes[${index}]`, 'it is no type. Give its class @ObjectType() or the like.')
  }
  for (const target of classes) addOrphan(compilation, target)
  const extensions = extensionsOf(compilation)

  const definitions = new Map<string, unknown>()
  while (definitions.size < compilation.reached.size) {
    for (const type of compilation.reached.values()) {
      if (!definitions.has(type.name)) definitions.set(type.name, definitionFor(compilation, type))
    }
    addImplementations(compilation)
  }
  const reached = [...compilation.reached.values()]
  refuseClassNames(compilation)
  refuseUnlistedGuards(compilation, classes)
  refuseLeftovers([...classes, ...reached.map(({ value }) => value).filter((value) => typeof value === 'function')])
  const objectsFirst = reached.toSorted((a, b) => Number(b.kind === 'object') - Number(a.kind === 'object'))
  // The plugins are checked in the definitions of output types, so there must be one.
  const hasOutput = extensions.length > 0 || reached.some(({ kind }) => kind === 'object' || kind === 'interface')
  const checker = hasOutput ? [] : [extendType({ type: 'Query', definition: definitionOf(compilation, []) })]
  const types = [PLUGIN_NAMES, ...objectsFirst.map(({ name }) => definitions.get(name)), ...extensions, ...checker]
  return { types, needs: compilation.needs, getInstance: compilation.getInstance }
}

/**
 * The Nexus definitions of these classes and of all that they lead to, for `makeSchema`'s `types`. Call it once for a
 * schema. Besides resolvers, the list may have the classes that only Nexus types refer to.
 */
export function classTypes(resolvers: readonly AnyClass[], options: ClassTypesOptions = {}): unknown[] {
  checkOptions('classTypes', options, OPTION_CHECKS)
  return compile('classTypes', resolvers, options).types
}
