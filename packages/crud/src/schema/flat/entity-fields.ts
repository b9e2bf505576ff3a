// The fields of an entity's own type.

import type { ModelType } from '../../access/model-type.js'
import { didYouMean } from '../../access/suggestions.js'
import type { Column, Embedded, Member } from '../../model/model.js'
import { camelCase } from '../../model/names.js'
import { aggregateField } from '../aggregate-field.js'
import { noteGenerated } from '../check-facts.js'
import { type Config, type FieldConfig, type Generated, siteOf } from '../field.js'
import { LIST_FIELDS, type ListMethod } from '../list-fields.js'
import { canExpose, figuresField, memberField, relatedField, valueField } from '../member-fields.js'
import type { FlatEngine } from './engine.js'

/** What a name in `t.entity` stands for. */
export interface Named {
  readonly member: Member
  readonly method: 'value' | 'related' | ListMethod | 'aggregate'
}

/** Every name that `t.entityField` takes: `name`, `address.city`, `posts`, `postsConnection`, `postsPage` and `postsAggregate`. */
export function memberNames({ model }: ModelType): Map<string, Named> {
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
          [`${name}Aggregate`, { member, method: 'aggregate' }],
        ]
      : [],
  )
  return new Map([...own, ...paged.filter(([name]) => !model.members.has(name))])
}

function lookUp({ builder }: FlatEngine, type: ModelType, name: string): Named {
  const names = memberNames(type)
  const problem = (): string => `its entity has no such column or relation. ${didYouMean(name, names.keys())}`
  return names.get(name) ?? builder.fail(`${type.name}.${name}`, problem())
}

export function entityField(
  engine: FlatEngine,
  type: ModelType,
  name: string,
  config?: Config,
  wrapping?: readonly string[],
): FieldConfig {
  const { member, method } = lookUp(engine, type, name)
  const site = siteOf(type.name, config?.alias ?? camelCase(name), config, wrapping)
  if (!canExpose(engine, member)) {
    const problem =
      member.is === 'relation'
        ? `its entity ${member.target.name} has no type. Add entityType(${member.target.name}) to \`types\`.`
        : 'it is `select: false`, so it is never read. Remove the field.'
    engine.builder.fail(site.where, problem)
  }

  const target = (member.is === 'relation' && engine.catalog.typeOf(member.target)) as ModelType
  let generated: Generated
  if (member.is !== 'relation') generated = valueField(engine, site, type, member)
  else if (method === 'related') generated = relatedField(engine, target, member)
  else if (method === 'aggregate') generated = aggregateField(engine, target, member)
  else generated = LIST_FIELDS[method as ListMethod](engine, site, target, member)

  if (target) noteGenerated(engine, site, target, method.replace('related', 'relation'))
  return method === 'aggregate' ? figuresField(engine, site, generated) : memberField(engine, site, member, generated)
}

export function entityFields(
  engine: FlatEngine,
  type: ModelType,
  which: unknown,
  wrapping?: readonly string[],
): FieldConfig[] {
  const isNames = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((name) => typeof name === 'string')
  const { allBut = which === undefined ? [] : undefined } = (which ?? {}) as { allBut?: unknown }
  if (isNames(which)) return which.map((name) => entityField(engine, type, name, undefined, wrapping))
  if (!isNames(allBut))
    return engine.builder.fail(type.name, 't.entityFields takes a list of names, { allBut: names }, or nothing.')

  for (const name of allBut.filter((each) => !type.model.members.has(each))) {
    const fix = didYouMean(name, type.model.members.keys(), 'Name a whole column, embedded entity or relation.')
    engine.builder.report(`${type.name}.${name}`, `\`allBut\` names it, but it is no property of the entity. ${fix}`)
  }
  // A relation inside an embedded entity must be named, since what hides or guards the embedded one does not cover it.
  return [...type.model.members]
    .filter(([name, member]) => name === member.path && !allBut.includes(name) && canExpose(engine, member))
    .map(([name]) => entityField(engine, type, name, undefined, wrapping))
}
