// The fields of `t.model`.

import type { Resolver } from '@nexuskit/core'
import { core } from 'nexus'
import type { ModelType } from '../../access/model-type.js'
import { trialOf } from '../../access/stand-in.js'
import { didYouMean } from '../../access/suggestions.js'
import type { Leaf, Model, Relation } from '../../model/model.js'
import { ALL } from '../../run/steps.js'
import { noteGenerated } from '../check-facts.js'
import type { FieldConfig } from '../field.js'
import type { ListMethod } from '../list-fields.js'
import { listingOf } from '../listing-of.js'
import { figuresField, memberField, relatedField, valueField } from '../member-fields.js'
import { whereShown } from '../scoped-fields.js'
import { rowTypeOf } from './declarations.js'
import type { PrismaEngine } from './engine.js'
import { chosenTypeName, finished, type PrismaField, type PrismaSite, prismaSite } from './field.js'
import { readField } from './read-fields.js'

type Method = ListMethod | 'aggregate'

/** Every name that `t.model` has: `name`, `posts`, `postsConnection`, `postsPage` and `postsAggregate`. */
function memberNames({ members, relations }: Model): Map<string, [Leaf, Method]> {
  const paged = relations
    .filter(({ isMany }) => isMany)
    .flatMap((relation): [string, [Leaf, Method]][] => [
      [`${relation.path}Connection`, [relation, 'connection']],
      [`${relation.path}Page`, [relation, 'page']],
      [`${relation.path}Aggregate`, [relation, 'aggregate']],
    ])
  return new Map([
    ...paged,
    ...[...members].map(([name, member]): (typeof paged)[0] => [name, [member as Leaf, 'findMany']]),
  ])
}

export function isSkipped(leaf: Leaf): boolean {
  return leaf.isSelectable === false
}

function relationField(engine: PrismaEngine, site: PrismaSite, relation: Relation, method: Method): PrismaField {
  const main = method === 'aggregate' ? engine.catalog.typeOf(relation.target) : undefined
  const target = main ?? rowTypeOf(engine, site, relation.target)
  if (chosenTypeName(site)) engine.spelling.chosenTypes.set(site.where, target.name)
  noteGenerated(engine, site, target, relation.isMany ? method : 'relation')
  return relation.isMany ? readField(engine, site, target, method, relation) : relatedField(engine, target, relation)
}

export function modelField(
  engine: PrismaEngine,
  type: ModelType,
  name: string,
  config?: unknown,
  wrapping?: readonly string[],
): FieldConfig {
  const { builder, spelling } = engine
  const names = memberNames(type.model)
  const given = prismaSite(type.name, name, config, wrapping)
  const unknown = (): string => `the model ${type.model.name} has no field ${name}. ${didYouMean(name, names.keys())}`
  const [member, method] = names.get(name) ?? builder.fail(given.where, unknown())
  if (isSkipped(member))
    builder.fail(given.where, 'it is marked `@skip` in the Prisma schema. Remove the field, or the marker.')

  const field: PrismaField =
    member.is === 'column' ? valueField(engine, given, type, member) : relationField(engine, given, member, method)
  const generated = { ...field, isNullable: field.isNullable || spelling.facts.isMarkedNullable(member) }
  // On a connection or a page, `type` is that of the rows.
  const { type: _, ...untyped } = given.config
  const site = method === 'findMany' ? given : { ...given, config: untyped }
  const made =
    method === 'aggregate' ? figuresField(engine, site, generated) : memberField(engine, site, member, generated)
  return finished(engine, site, generated, made)
}

/** These, or else each that is not skipped, less the relations to models that have no type. */
export function modelFields(
  engine: PrismaEngine,
  type: ModelType,
  which: unknown,
  wrapping?: readonly string[],
): FieldConfig[] {
  const { builder, catalog } = engine
  const { members } = type.model
  const isNames = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((name) => typeof name === 'string')
  const { allBut = which === undefined ? [] : undefined } = (which ?? {}) as { allBut?: unknown }
  if (isNames(which)) return which.map((name) => modelField(engine, type, name, undefined, wrapping))
  if (!isNames(allBut))
    return builder.fail(type.name, 't.modelFields takes a list of names, { allBut: names }, or nothing.')

  for (const name of allBut.filter((each) => !members.has(each))) {
    builder.report(
      `${type.name}.${name}`,
      `\`allBut\` names it, but the model has no such field. ${didYouMean(name, members.keys())}`,
    )
  }
  return ([...members.values()] as Leaf[])
    .filter(
      (leaf) =>
        !allBut.includes(leaf.path) && !isSkipped(leaf) && (leaf.is === 'column' || catalog.typeOf(leaf.target)),
    )
    .map(({ path }) => modelField(engine, type, path, undefined, wrapping))
}

/** A field with no resolver shows the column of its name, and a generated shape its relation, as `t.model` would. */
export function noteWrittenField({ catalog, spelling }: PrismaEngine, field: core.NexusOutputFieldDef): void {
  const type = catalog.named(field.parentType)
  if (!type || type.fields.has(field.name)) return
  const shape = spelling.facts.relationOf(field.resolve)
  const member = type.model.members.get(shape?.model === type.model.name ? shape.path : field.name) as Leaf | undefined
  if (!member || isSkipped(member) || (member.is === 'column' ? field.resolve : !shape)) return
  const named = core.unwrapNexusDef(field.type).namedType
  const shown = typeof named === 'string' ? named : (named as core.AllNexusNamedTypeDefs).name
  if (member.is === 'relation') spelling.chosenTypes.set(`${type.name}.${field.name}`, shown)
  // Any other type may show less than the column holds.
  else if (![member.scalar, member.enumeration?.name, 'ID'].includes(shown)) return
  type.fields.set(field.name, { member, isSearchable: true, isDirect: true })
}

/** Reads a relation whole, for the field of a generated shape, which has no args. */
export function shapeResolver(engine: PrismaEngine, relation: Relation): Resolver {
  const { target: model } = relation
  const target = engine.catalog.typeOf(model) ?? {
    entity: model.name,
    entityName: model.name,
    name: model.name,
    model,
    fields: new Map(),
  }
  const { run } = relatedField(engine, target, relation)
  const resolve: Resolver = (source, _args, context, info) => {
    const endTrial = trialOf(info)
    if (endTrial) return endTrial()
    const call = { source, args: {}, context, info }
    return relation.isMany ? listingOf(engine, target, relation, call).rows({ limit: ALL }) : run?.(call)
  }
  // A shape's field may be on a type that is not known to show the model.
  return relation.isScoped ? whereShown(engine, relation.source, relation, resolve) : resolve
}
