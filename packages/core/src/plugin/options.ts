import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLSchema,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
} from 'graphql'
import { valuesIn } from '../util/values.js'
import type { Declaration } from './contract.js'
import { addExtension } from './extensions.js'
import { definedConfigs, unkeptConfigs } from './nexus-internals.js'

type Options = Readonly<Record<string, unknown>>

interface Element {
  readonly extensions?: object | null | undefined
}

export const PLACES = ['field', 'arg', 'inputField', 'objectType', 'inputType'] as const

/** One option that a user wrote. `place` is undefined where no option can go, as on an interface or a union. */
export interface WrittenOption {
  readonly name: string
  readonly place: (typeof PLACES)[number] | undefined
  readonly coordinate: string
}

const NONE: Options = Object.freeze({})

/** The plugin options written on a type, a field, an arg or an input field itself, without those that it inherits. */
export function optionsOf(element: Element): Options {
  return (element.extensions as { nexuskit?: Options } | null | undefined)?.nexuskit ?? NONE
}

/** Undefined if it has none of them, as nearly every config does. */
function pick(config: object, names: ReadonlySet<string>): Options | undefined {
  let picked: Record<string, unknown> | undefined
  for (const name in config) {
    const value = names.has(name) ? (config as Options)[name] : undefined
    if (value === undefined || value === null) continue
    picked ??= {}
    picked[name] = value
  }
  return picked
}

/** A config with these of its options copied into `extensions`, where Nexus carries them to the built schema. */
export function keepOptions<T extends Element>(config: T, names: ReadonlySet<string>): T {
  const options = pick(config, names)
  if (!options) return config
  return { ...config, extensions: { ...config.extensions, nexuskit: { ...optionsOf(config), ...options } } }
}

type Parent = GraphQLObjectType | GraphQLInterfaceType
type Field = GraphQLField<unknown, unknown>

/** A field's interfaces that have it too, those that extend others before the ones that they extend. */
function interfacesWith(parent: Parent, fieldName: string): readonly GraphQLInterfaceType[] {
  return parent
    .getInterfaces()
    .filter((type) => type.getFields()[fieldName])
    .sort((a, b) => b.getInterfaces().length - a.getInterfaces().length)
}

/** An element whose `extensions.nexuskit` is to be set. */
interface Settled extends Omit<WrittenOption, 'name'> {
  readonly element: Element
  readonly options: Options
}

/**
 * What was written on an element itself, or undefined if there is nothing to set or to take away. `configs` are those
 * that it was defined with, outermost first, and `sources` its like in each interface.
 */
function ownOptions(
  element: Element,
  names: ReadonlySet<string>,
  configs: readonly object[],
  sources: readonly (Element | undefined)[] = [],
): Options | undefined {
  const stored = optionsOf(element)
  let defined: Options | undefined
  for (const config of configs) {
    const picked = pick(config, names)
    if (picked) defined = defined ? { ...picked, ...defined } : picked
  }
  if (stored === NONE) return defined
  // Nexus hands an inherited field its interface's extensions, so the very same object is not the field's own.
  const isInherited = sources.some((source) => source && optionsOf(source) === stored)
  return { ...(isInherited ? NONE : stored), ...defined }
}

function settleField(type: Parent, field: Field, names: ReadonlySet<string>, settled: Settled[]): void {
  const sources = interfacesWith(type, field.name).map((source) => source.getFields()[field.name])
  const configs = definedConfigs(field).filter((config) => config.parentType === type.name)
  const options = ownOptions(field, names, configs, sources)
  const coordinate = `${type.name}.${field.name}`
  if (options) settled.push({ element: field, place: 'field', coordinate, options })
  for (const arg of field.args.filter(hasStored)) {
    const inherited = sources.map((source) => argOf(source, arg.name))
    const options = ownOptions(arg, names, [], inherited) ?? NONE
    settled.push({ element: arg, place: 'arg', coordinate: `${coordinate}(${arg.name}:)`, options })
  }
}

const hasStored = (element: Element): boolean => optionsOf(element) !== NONE

function settleFields(type: Parent, names: ReadonlySet<string>, settled: Settled[]): void {
  const hasOptions = (config: object): boolean => pick(config, names) !== undefined
  valuesIn(type.getFields()).forEach((field) => {
    // Most fields have none.
    if (hasStored(field) || definedConfigs(field).some(hasOptions) || field.args.some(hasStored)) {
      settleField(type, field, names, settled)
    }
  })
}

/**
 * Leaves each element's own options, and no others, in its `extensions.nexuskit`, and lists them.
 * Args and input fields have had theirs copied by `keepOptions`.
 */
export function settleOptions(
  schema: GraphQLSchema,
  given: readonly unknown[],
  names: ReadonlySet<string>,
): WrittenOption[] {
  const settled: Settled[] = []
  const settle = (element: Element, place: Settled['place'], coordinate: string, configs: object[] = []): void => {
    const options = ownOptions(element, names, configs)
    if (options) settled.push({ element, place, coordinate, options })
  }

  for (const type of valuesIn(schema.getTypeMap())) {
    if (type.name.startsWith('__')) continue
    if (isObjectType(type) || isInterfaceType(type)) {
      settle(type, isObjectType(type) ? 'objectType' : undefined, type.name, definedConfigs(type))
      settleFields(type, names, settled)
    } else if (isInputObjectType(type)) {
      settle(type, 'inputType', type.name, definedConfigs(type))
      for (const field of Object.values(type.getFields())) settle(field, 'inputField', `${type.name}.${field.name}`)
    } else {
      settle(type, undefined, type.name)
    }
  }

  // Written only now, because the comparisons above need every element as Nexus left it.
  for (const { element, options } of settled) addExtension(element, 'nexuskit', Object.freeze(options))
  const written: WrittenOption[] = []
  const list = ({ place, coordinate, options }: Omit<Settled, 'element'>): void => {
    for (const name in pick(options, names)) written.push({ name, place, coordinate })
  }
  settled.forEach(list)
  for (const { name, config } of unkeptConfigs(given))
    list({ place: undefined, coordinate: name, options: config as Options })
  return written
}

function argOf(field: Field | undefined, name: string): GraphQLArgument | undefined {
  return field?.args.find((arg) => arg.name === name)
}

function declarationIn(type: Parent, fieldName: string, option: string, argName?: string): Declaration[] {
  const field = type.getFields()[fieldName]
  const element = argName === undefined ? field : argOf(field, argName)
  const value = element && optionsOf(element)[option]
  if (value === undefined || value === null) return []
  return [
    { value, coordinate: `${type.name}.${fieldName}${argName === undefined ? '' : `(${argName}:)`}`, inherited: false },
  ]
}

export function declarationsOf(parent: Parent, fieldName: string, option: string, argName?: string): Declaration[] {
  const declarations = declarationIn(parent, fieldName, option, argName)
  if (parent.getInterfaces().length === 0) return declarations
  for (const type of interfacesWith(parent, fieldName)) {
    for (const found of declarationIn(type, fieldName, option, argName))
      declarations.push({ ...found, inherited: true })
  }
  return declarations
}

/** The value of the nearest declaration. Plugins ask this of every field. */
export function nearestOption(parent: Parent, field: Field, option: string): unknown {
  if (parent.getInterfaces().length === 0) return optionsOf(field)[option] ?? undefined
  return declarationsOf(parent, field.name, option)[0]?.value
}
