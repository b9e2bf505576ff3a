// The fields of an entity's own type.
import { globalIdOf } from '@nexuskit/connection/builder'
import { andThen } from '@nexuskit/core'
import { core } from 'nexus'
import type { EntityType, Exposure, NamedType } from '../catalog.js'
import { type Column, camelCase, type Embedded, type Member, propertyOf, type Relation } from '../model/model.js'
import { didYouMean } from '../names.js'
import { Listing } from '../read/listing.js'
import { originOf } from '../read/rows.js'
import { basesOf } from '../scope.js'
import type { ListMethod } from '../types/fields.js'
import { displayOf, embeddedTypeOf, isNullable, isSelectable, namedTypeOf, valueTypeOf } from './column-types.js'
import { type Config, type FieldConfig, fieldConfig, type Generated, type Site, siteOf } from './field.js'
import type { Kit } from './kit.js'
import { LIST_FIELDS } from './list-fields.js'

/** What a name in `t.entity` stands for. */
export interface Named {
  readonly member: Member
  readonly method: 'value' | 'related' | ListMethod
}

/** Every name that `t.entityField` takes: `name`, `address.city`, `posts`, `postsConnection` and `postsPage`. */
export function memberNames({ model }: EntityType): Map<string, Named> {
  const values = (member: Column | Embedded): [string, Named][] => [
    [member.path, { member, method: 'value' }],
    ...(member.is === 'embedded' ? [...member.members.values()].flatMap(values) : []),
  ]
  const own = [...model.members].flatMap(([name, member]): [string, Named][] =>
    member.is === 'relation' ? [[name, { member, method: member.isMany ? 'findMany' : 'related' }]] : values(member),
  )
  const paged = own.flatMap(([name, { member, method }]): [string, Named][] =>
    method === 'findMany'
      ? [
          [`${name}Connection`, { member, method: 'connection' }],
          [`${name}Page`, { member, method: 'page' }],
        ]
      : [],
  )
  return new Map([...own, ...paged.filter(([name]) => !model.members.has(name))])
}

export function canExpose({ catalog }: Kit, member: Member): boolean {
  return member.is === 'relation' ? catalog.typeOf(member.target) !== undefined : isSelectable(member)
}

function valueField(kit: Kit, { name, config }: Site, type: EntityType, member: Column | Embedded): Generated {
  const run: Generated['run'] = name === member.path ? undefined : ({ source }) => propertyOf(source as object, member)
  if (member.is === 'embedded') return { type: embeddedTypeOf(kit, type, member), isNullable: false, run }
  const display = config.type || config.resolve ? undefined : displayOf(member)
  return {
    // A generated enum would be of no use beside the user's own, and might have its name.
    type: valueTypeOf(member, config.type ? 'String' : namedTypeOf(kit, type, member)),
    isNullable: isNullable(member),
    description: member.meta.comment,
    run: display ? ({ source }) => display(propertyOf(source as object, member)) : run,
  }
}

function relatedField(kit: Kit, target: EntityType, relation: Relation): Generated {
  const { model } = target
  const family = [model, ...model.variants, ...basesOf(model, kit.catalog.models.all)]
  const mayBeHidden =
    model.meta.deleteDateColumn !== undefined || family.some((each) => kit.catalog.typeOf(each)?.scope)
  return {
    type: target.name,
    isNullable: mayBeHidden || relation.holder !== 'source' || relation.near.some(({ meta }) => meta.isNullable),
    run(call, query) {
      const origin = originOf(call.source as object)
      const joined = origin?.joined[origin.joins.indexOf(relation)]
      const isCurrent = joined !== undefined && origin?.reader === kit.reader.session(call)
      if (isCurrent && !query && call.args.where == null) return joined
      return andThen(new Listing(kit, { model, relation }, call, query).rows(undefined), ([row]) => row ?? null)
    },
  }
}

function lookUp({ builder }: Kit, type: EntityType, name: string): Named {
  const names = memberNames(type)
  const problem = `its entity has no such column or relation. ${didYouMean(name, names.keys())}`
  return names.get(name) ?? builder.fail(`${type.name}.${name}`, problem)
}

export function entityField(
  kit: Kit,
  type: EntityType,
  name: string,
  config?: Config,
  wrapping?: readonly string[],
): FieldConfig {
  const { member, method } = lookUp(kit, type, name)
  const site = siteOf(type.name, config?.alias ?? camelCase(name), config, wrapping)
  if (!canExpose(kit, member)) {
    const problem =
      member.is === 'relation'
        ? `its entity ${member.target.name} has no type. Add entityType(${member.target.name}) to \`types\`.`
        : 'it is `select: false`, so it is never read. Remove the field.'
    kit.builder.fail(site.where, problem)
  }

  const target = (member.is === 'relation' && kit.catalog.typeOf(member.target)) as EntityType
  let generated: Generated
  if (member.is !== 'relation') generated = valueField(kit, site, type, member)
  else if (method === 'related') generated = relatedField(kit, target, member)
  else generated = LIST_FIELDS[method as ListMethod](kit, site, target, member)

  // A `resolve` may hide what the column holds, and a filter would give it away.
  const { resolve, searchable = !resolve, type: written } = site.config
  const exposure: Exposure = {
    member,
    isSearchable: searchable,
    isDirect: !resolve,
    type: written && member.is === 'column' ? (core.unwrapNexusDef(written).namedType as NamedType) : undefined,
  }
  const extensions = { ...generated.extensions, nexuskitEntityField: exposure }
  const takes = [...(generated.takes ?? []), 'alias', 'searchable'] as const
  return fieldConfig(site, { ...generated, extensions, takes }, kit.builder.report)
}

export function entityFields(kit: Kit, type: EntityType, which: unknown, wrapping?: readonly string[]): FieldConfig[] {
  const isNames = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((name) => typeof name === 'string')
  const { allBut = which === undefined ? [] : undefined } = (which ?? {}) as { allBut?: unknown }
  if (isNames(which)) return which.map((name) => entityField(kit, type, name, undefined, wrapping))
  if (!isNames(allBut))
    return kit.builder.fail(type.name, 't.entityFields takes a list of names, { allBut: names }, or nothing.')

  for (const name of allBut.filter((each) => !type.model.members.has(each))) {
    const fix = didYouMean(name, type.model.members.keys(), 'Name a whole column, embedded entity or relation.')
    kit.builder.report(`${type.name}.${name}`, `\`allBut\` names it, but it is no property of the entity. ${fix}`)
  }
  // A relation inside an embedded entity must be named, since what hides or guards the embedded one does not cover it.
  return [...type.model.members]
    .filter(([name, member]) => name === member.path && !allBut.includes(name) && canExpose(kit, member))
    .map(([name]) => entityField(kit, type, name, undefined, wrapping))
}

/** Notes what a field of an entity's type exposes. One that is declared again loses what it had. */
export function noteField({ catalog }: Kit, field: core.NexusOutputFieldDef): void {
  const type = catalog.named(field.parentType)
  if (!type) return
  const { property = '', of = type.name } = globalIdOf(field) ?? {}
  const column = type.model.members.get(property)
  const exposure: Exposure | undefined =
    column?.is === 'column'
      ? { member: column, isSearchable: true, isDirect: true, type: 'ID', idOf: of }
      : (field.extensions?.nexuskitEntityField as Exposure | undefined)
  if (exposure) type.fields.set(field.name, exposure)
  else type.fields.delete(field.name)
}
