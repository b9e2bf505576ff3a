// Which fields and interfaces a class has, with those that it inherits.
import { mistake } from '../errors.js'
import { chainOf, findRecord, type Mapping, type Options, type TypeKind } from '../metadata/store.js'
import type { AnyClass } from '../types/public.js'
import { type FieldModel, nameOf, recordsOf } from './field.js'
import type { Fields, ResolverFields } from './resolvers.js'

/** Objects and interfaces inherit from each other. Any other kind inherits only from its own. */
export type Side = 'output' | 'input' | 'args'

const KINDS: Record<Side, readonly TypeKind[]> = { output: ['object', 'interface'], input: ['input'], args: ['args'] }

function isOn(side: Side, target: AnyClass): boolean {
  const record = findRecord(target)
  return record !== undefined && (record.mapping !== undefined || KINDS[side].some((kind) => record.types[kind]))
}

export const isInterface = (value: unknown): value is AnyClass => findRecord(value)?.types.interface !== undefined

/** The class that a class takes fields from. A base that is no type of this side shows nothing. */
function baseOf(target: AnyClass, side: Side): AnyClass | undefined {
  const ancestors = chainOf(target).slice(1)
  return (side === 'args' ? ancestors : ancestors.slice(0, 1)).find((ancestor) => isOn(side, ancestor))
}

function declaredInterfaces(target: AnyClass): unknown[] {
  const { object, interface: abstract } = findRecord(target)?.types ?? {}
  return [object, abstract].flatMap(
    (type) => (type && 'implements' in type.options ? type.options.implements : []) ?? [],
  )
}

/**
 * Every interface up a class's chain. One that it only extends counts if `isInSchema`: otherwise it is just a base
 * class, and the schema does not gain a type by it.
 */
export function interfacesOf(target: AnyClass, isInSchema: (candidate: AnyClass) => boolean): unknown[] {
  const base = baseOf(target, 'output')
  const above = (value: unknown): unknown[] => (isInterface(value) ? interfacesOf(value, isInSchema) : [])
  const declared = declaredInterfaces(target).flatMap((value) => [value, ...above(value)])
  const extended = isInterface(base) && isInSchema(base) ? [base] : []
  return [...new Set([...declared, ...extended, ...(base ? interfacesOf(base, isInSchema) : [])])]
}

/** A class, its ancestors, and the classes that any of them was mapped from. */
export function originsOf(target: AnyClass): AnyClass[] {
  return chainOf(target).flatMap((each) => {
    const source = findRecord(each)?.mapping?.source
    return source ? [each, ...originsOf(source)] : [each]
  })
}

/** The nearest value of a type's option. */
export function inheritedOption(classes: readonly AnyClass[], kind: TypeKind, option: string): Options[string] {
  return recordsOf(classes).find(({ types }) => types[kind]?.options[option] != null)?.types[kind]?.options[option]
}

function mappedFields(target: AnyClass, mapping: Mapping, side: Side, resolvers: ResolverFields): FieldModel[] {
  const { source, keys, keeps, isPartial } = mapping
  const sourceSide = [side, ...(['input', 'output', 'args'] as const)].find((each) => isOn(each, source)) ?? side
  const fields = [...fieldsOf(source, sourceSide, resolvers).values()].filter(
    ({ declaration }) => declaration.on === 'field',
  )
  const unknown = keys.find((key) => !fields.some(({ declaration }) => declaration.key === key))
  // To omit a property that is no field is harmless, unless the key is meant for a field that has it as its name.
  if (unknown !== undefined && (keeps(unknown) || fields.some(({ name }) => name === unknown))) {
    throw mistake(target.name, `${source.name} has no @Field on a member "${unknown}". Name a member that has one.`)
  }
  return fields
    .filter(({ declaration }) => keeps(declaration.key) && (side === 'output' || declaration.form === 'property'))
    .map((field) => (isPartial ? { ...field, isPartial } : field))
}

function inheritedFields(target: AnyClass, side: Side, resolvers: ResolverFields): FieldModel[] {
  const mapping = findRecord(target)?.mapping
  if (mapping) return mappedFields(target, mapping, side, resolvers)
  const bases = [baseOf(target, side) ?? [], side === 'output' ? declaredInterfaces(target).filter(isInterface) : []]
  return bases.flat().flatMap((base) => [...fieldsOf(base, side, resolvers).values()])
}

function addResolver(fields: Fields, target: AnyClass, resolver: FieldModel): void {
  const { key, options, isTypeGiven } = resolver.declaration
  const field =
    fields.get(resolver.name) ??
    (options.name ? undefined : [...fields.values()].find(({ declaration }) => declaration.key === key))
  const isInherited = field?.lineage.at(-1) !== target
  const earlier = field?.resolver ? [{ ...field.resolver, name: field.name }] : []
  const source = { ...resolver, overrides: [...(resolver.overrides ?? []), ...earlier] }
  if (!field || (isInherited && isTypeGiven)) {
    const served = field?.declaration.on === 'field' ? { ...field, resolver: undefined } : field?.served
    fields.set(resolver.name, { ...source, resolver: source, hosts: [target], served })
  } else {
    fields.set(field.name, { ...field, resolver: source })
  }
}

/** A class's fields by name, in the order of the schema. */
export function fieldsOf(target: AnyClass, side: Side, resolvers: ResolverFields): Fields {
  const fields: Fields = new Map()
  for (const field of inheritedFields(target, side, resolvers)) {
    // A resolver's lineage is of resolver classes, and says which to ask the container for.
    const path = field.hosts ? { hosts: [target, ...field.hosts] } : { lineage: [target, ...field.lineage] }
    if (!fields.has(field.name)) fields.set(field.name, { ...field, ...path })
  }
  for (const declaration of findRecord(target)?.declarations ?? []) {
    if (declaration.on !== 'field') continue
    const name = nameOf(declaration)
    const overrides = [...fields.values()].filter(
      (field) => field.name === name || field.declaration.key === declaration.key,
    )
    fields.set(name, { name, declaration, lineage: [target], overrides })
  }
  if (side === 'output')
    for (const resolver of resolvers.get(target)?.values() ?? []) addResolver(fields, target, resolver)
  return fields
}
