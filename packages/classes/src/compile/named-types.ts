// The Nexus definition of each type that was reached.
import { type core, enumType, inputObjectType, interfaceType, objectType, unionType } from 'nexus'
import { mistake } from '../errors.js'
import { type ClassRecord, chainOf, findRecord, type Options, store, type TypeKind } from '../metadata/store.js'
import { mergeExtensions, recordsOf } from '../model/field.js'
import { fieldsOf, inheritedOption, interfacesOf, isInterface, originsOf } from '../model/inheritance.js'
import { typeResolverOf } from '../run/resolve-type.js'
import type { AnyClass, Untyped } from '../types/public.js'
import { type Compilation, need, type Reached } from './compilation.js'
import { configOf, type Element } from './config.js'
import { entityGroups, entityInputs } from './entity-inputs.js'
import { inputFields, refuseLostSchema } from './inputs.js'
import { outputField } from './output-fields.js'
import type { AddField } from './plugin-fields.js'
import { definitionOf } from './plugins.js'
import { nameOfType } from './type-refs.js'

function elementOf(target: AnyClass, kind: TypeKind): Element {
  const { types, directives } = findRecord(target) as ClassRecord
  const extensions = mergeExtensions(recordsOf(chainOf(target)))
  return { where: target.name, options: types[kind]?.options ?? {}, extensions, directives }
}

function interfaceName(compilation: Compilation, target: AnyClass, value: unknown): string {
  const name = isInterface(value)
    ? findRecord(value)?.types.interface?.name
    : typeof value !== 'function' && nameOfType(compilation, value, 'output')
  if (isInterface(value)) nameOfType(compilation, value, 'output')
  if (name) return name
  throw new Error(
    `Cannot find interface type metadata for class '${(value as AnyClass | undefined)?.name}' provided in 'implements' ` +
      `option for '${target.name}' object type class. Please make sure that class is annotated with an ` +
      "'@InterfaceType()' decorator.",
  )
}

function outputDefinition(compilation: Compilation, target: AnyClass, hasRule: boolean): AddField {
  const { resolvers, reached } = compilation
  const declared = interfacesOf(target, () => false)
  for (const value of declared) interfaceName(compilation, target, value)
  const inherited = declared.filter(isInterface).map((each) => fieldsOf(each, 'output', resolvers))
  const fields = [...fieldsOf(target, 'output', resolvers).values()].map((field) => {
    const onInterfaces = inherited.flatMap((each) => each.get(field.name) ?? [])
    return outputField(compilation, field, { target, onInterfaces, hasRule })
  })
  const isInSchema = (each: AnyClass): boolean =>
    reached.get(findRecord(each)?.types.interface?.name ?? '')?.value === each
  const addInterfaces: AddField = (t) =>
    t.implements(...interfacesOf(target, isInSchema).map((value) => interfaceName(compilation, target, value)))
  return definitionOf(compilation, [addInterfaces, ...fields])
}

function objectOf(compilation: Compilation, name: string, target: AnyClass): unknown {
  const auth = inheritedOption(originsOf(target), 'object', 'auth')
  const hasRule = auth !== undefined && auth !== 'public'
  if (auth !== undefined) need(compilation, 'auth', name, 'its `auth` rule')
  compilation.typeNames.set(target.prototype, name)
  const element = { ...elementOf(target, 'object'), auth, notes: { prototype: target.prototype } }
  const config = { ...configOf(compilation, element), name, definition: outputDefinition(compilation, target, hasRule) }
  const entity = findRecord(target)?.entity
  if (!entity) return objectType(config)
  for (const scope of ['scope', 'writeScope', 'onChange', 'softDelete', 'version'] as const) {
    const isOnBase = recordsOf(chainOf(target)).some((record) => record.entity?.options[scope] !== undefined)
    if (entity.options[scope] !== undefined || !isOnBase) continue
    throw mistake(name, `it extends an entity that has a \`${scope}\`. Give its @FromEntity a \`${scope}\` of its own.`)
  }
  return entity.define(target, {
    ...entity.options,
    ...config,
    extensions: { ...(config as Options).extensions, nexuskitGroups: entityGroups(compilation, target) },
    inputs: entityInputs(compilation, target, entity.options),
  })
}

function interfaceOf(compilation: Compilation, name: string, target: AnyClass): unknown {
  const element = elementOf(target, 'interface')
  if (element.options.auth != null) throw mistake(name, '`auth` has no effect on an interface. Put it on its fields.')
  return interfaceType({
    ...configOf(compilation, element),
    name,
    definition: outputDefinition(compilation, target, false),
    resolveType: typeResolverOf(compilation.typeNames, element.options.resolveType),
  } as Untyped)
}

function inputOf(compilation: Compilation, name: string, target: AnyClass): unknown {
  const element = elementOf(target, 'input')
  if (element.options.auth != null) throw mistake(name, '`auth` has no effect on an input type. Put it on its fields.')
  if (element.options.validate === undefined) refuseLostSchema(target, 'Give it a `validate` of its own.')
  const fields = inputFields(compilation, target, 'input')
  return inputObjectType({
    ...configOf(compilation, element),
    name,
    definition(t) {
      for (const [fieldName, config] of fields) t.field(fieldName, config as Untyped)
    },
  })
}

function unionOf(compilation: Compilation, name: string, union: object): unknown {
  const { types, description, resolveType } = store.unions.get(union) as Options
  const members = types().map((member: unknown, index: number) => {
    const memberName = nameOfType(compilation, member, 'output')
    if (memberName) return memberName
    throw mistake(name, `its member #${index} is no object type. Give that class @ObjectType().`)
  })
  return unionType({
    name,
    description,
    definition: (t: core.UnionDefinitionBlock) => t.members(...members),
    resolveType: typeResolverOf(compilation.typeNames, resolveType),
  } as Untyped)
}

function enumOf(name: string, values: object): unknown {
  const { description, valuesConfig } = store.enums.get(values) as Options
  // A numeric enum also maps each number back to its name.
  const entries = Object.entries(values).filter(([key]) => Number.isNaN(Number(key)))
  const members = entries.map(([key, value]) => {
    const config = valuesConfig?.[key]
    return { name: key, value, description: config?.description, deprecation: config?.deprecationReason }
  })
  return enumType({ name, description, members })
}

export function definitionFor(compilation: Compilation, { name, kind, value }: Reached): unknown {
  switch (kind) {
    case 'object':
      return objectOf(compilation, name, value as AnyClass)
    case 'interface':
      return interfaceOf(compilation, name, value as AnyClass)
    case 'input':
      return inputOf(compilation, name, value as AnyClass)
    case 'union':
      return unionOf(compilation, name, value)
    case 'enum':
      return enumOf(name, value)
    case 'foreign':
      return value
  }
}
