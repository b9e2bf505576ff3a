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
import type { Declaration } from './contract.js'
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

function pick(config: object, names: readonly string[]): Options {
  return Object.fromEntries(Object.entries(config).filter(([name, value]) => names.includes(name) && value != null))
}

/** A config with these of its options copied into `extensions`, where Nexus carries them to the built schema. */
export function keepOptions<T extends Element>(config: T, names: readonly string[]): T {
  const options = pick(config, names)
  if (Object.keys(options).length === 0) return config
  return { ...config, extensions: { ...config.extensions, nexuskit: { ...optionsOf(config), ...options } } }
}

type Parent = GraphQLObjectType | GraphQLInterfaceType

/** A field's interfaces that have it too, those that extend others before the ones that they extend. */
function interfacesWith(parent: Parent, fieldName: string): GraphQLInterfaceType[] {
  return parent
    .getInterfaces()
    .filter((type) => type.getFields()[fieldName])
    .sort((a, b) => b.getInterfaces().length - a.getInterfaces().length)
}

/**
 * Leaves each element's own options, and no others, in its `extensions.nexuskit`, and lists them.
 * Args and input fields have had theirs copied by `keepOptions`.
 */
export function settleOptions(schema: GraphQLSchema, names: readonly string[]): WrittenOption[] {
  const settled: { element: Element; place: WrittenOption['place']; coordinate: string; options: Options }[] = []
  const settle = (
    element: Element,
    place: WrittenOption['place'],
    coordinate: string,
    configs: object[] = [],
    sources: (Element | undefined)[] = [],
  ): void => {
    // Nexus hands an inherited field its interface's extensions, so the very same object is not the field's own.
    const stored = optionsOf(element)
    const own = sources.some((source) => source && optionsOf(source) === stored) ? NONE : stored
    const defined = configs.map((config) => pick(config, names)).reverse()
    settled.push({ element, place, coordinate, options: Object.assign({}, own, ...defined) })
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith('__')) continue
    if (isInputObjectType(type)) {
      settle(type, 'inputType', type.name, definedConfigs(type))
      for (const field of Object.values(type.getFields())) settle(field, 'inputField', `${type.name}.${field.name}`)
    } else if (isObjectType(type) || isInterfaceType(type)) {
      settle(type, isObjectType(type) ? 'objectType' : undefined, type.name, definedConfigs(type))
      for (const field of Object.values(type.getFields())) {
        const coordinate = `${type.name}.${field.name}`
        const sources = interfacesWith(type, field.name).map((source) => source.getFields()[field.name])
        const configs = definedConfigs(field).filter((config) => config.parentType === type.name)
        settle(field, 'field', coordinate, configs, sources)
        for (const arg of field.args) {
          const sourceArgs = sources.map((source) => argOf(source, arg.name))
          settle(arg, 'arg', `${coordinate}(${arg.name}:)`, [], sourceArgs)
        }
      }
    } else {
      settle(type, undefined, type.name)
    }
  }

  // Written only now, because the comparisons above need every element as Nexus left it.
  for (const { element, options } of settled) {
    if (optionsOf(element) === NONE && Object.keys(options).length === 0) continue
    Object.assign(element, { extensions: { ...element.extensions, nexuskit: Object.freeze(options) } })
  }
  const unkept = unkeptConfigs(schema).map(({ name, config }) => ({
    place: undefined,
    coordinate: name,
    options: config,
  }))
  return [...settled, ...unkept].flatMap(({ place, coordinate, options }) =>
    Object.keys(pick(options, names)).map((name) => ({ name, place, coordinate })),
  )
}

function argOf(field: GraphQLField<unknown, unknown> | undefined, name: string): GraphQLArgument | undefined {
  return field?.args.find((arg) => arg.name === name)
}

export function declarationsOf(parent: Parent, fieldName: string, option: string, argName?: string): Declaration[] {
  return [parent, ...interfacesWith(parent, fieldName)].flatMap((type) => {
    const field = type.getFields()[fieldName]
    const element = argName === undefined ? field : argOf(field, argName)
    const value = element && optionsOf(element)[option]
    const coordinate = `${type.name}.${fieldName}${argName === undefined ? '' : `(${argName}:)`}`
    return value == null ? [] : [{ value, coordinate, inherited: type !== parent }]
  })
}
