// The fields that show a model's columns and to-one relations.
import { globalIdOf } from '@nexuskit/connection/builder'
import { andThen } from '@nexuskit/core'
import { core, nullable } from 'nexus'
import type { Exposure, ModelType, NamedType } from '../access/model-type.js'
import { type Column, type Embedded, isSelectable, type Member, propertyOf, type Relation } from '../model/model.js'
import { Level } from '../run/read-ahead.js'
import { embeddedTypeOf, namedTypeOf, valueTypeOf } from './column-types.js'
import type { Engine } from './engine.js'
import { type FieldConfig, fieldConfig, type Generated, type Site } from './field.js'
import { listingOf } from './listing-of.js'
import { declareFieldScope } from './scoped-fields.js'
import { showOf } from './shown-values.js'

export function canExpose({ catalog }: Engine, member: Member): boolean {
  if (member.is !== 'relation') return isSelectable(member)
  return member.isSelectable !== false && catalog.typeOf(member.target) !== undefined
}

export function valueField(engine: Engine, site: Site, type: ModelType, member: Column | Embedded): Generated {
  const { name, config } = site
  const run: Generated['run'] = name === member.path ? undefined : ({ source }) => propertyOf(source as object, member)
  if (member.is === 'embedded') {
    return { type: embeddedTypeOf(engine, type, member), isNullable: false, isLocal: true, run }
  }
  const show = config.type || config.resolve ? undefined : showOf(engine, member)
  return {
    // A generated enum would be of no use beside the user's own, and might have its name.
    type: valueTypeOf(member, config.type ? 'String' : namedTypeOf(engine, type, member)),
    isNullable: member.isNullable,
    isLocal: true,
    description: member.description,
    run: show ? ({ source }) => show(propertyOf(source as object, member)) : run,
  }
}

export function relatedField(engine: Engine, target: ModelType, relation: Relation): Generated {
  const { catalog, reader } = engine
  const { holder, near, description } = relation
  return {
    type: target.name,
    isNullable: catalog.mayHide(target.model) || holder !== 'source' || near.some((column) => column.isNullable),
    description,
    run(call, query) {
      if (call.source instanceof Level) return call.args.where == null && call.source.follow(relation)
      const joined = query || call.args.where != null ? undefined : reader.joined(call, relation)
      if (joined !== undefined) return joined
      return andThen(listingOf(engine, target, relation, call, query).rows(undefined), ([row]) => row ?? null)
    },
  }
}

/** The config of a field that shows a member, with what `noteField` will read from it. */
export function memberField(engine: Engine, site: Site, member: Member, generated: Generated): FieldConfig {
  const { builder, catalog } = engine
  const { model } = catalog.named(site.typeName) as ModelType
  declareFieldScope(engine, site, model, member)
  // A `resolve` may hide what the column holds, and a filter would give it away.
  const { resolve, searchable = !resolve, type: written } = site.config
  const exposure: Exposure = {
    member,
    isSearchable: searchable,
    isDirect: !resolve,
    isVouched: site.config.searchable === true,
    type: written ? (core.unwrapNexusDef(written).namedType as NamedType) : undefined,
  }
  const extensions = { ...generated.extensions, nexuskitEntityField: exposure }
  const takes = [...(generated.takes ?? []), 'alias', 'searchable', 'scope'] as const
  const field = fieldConfig(site, { ...generated, extensions, takes }, builder.report)
  // A field that asks to be non-null is reported once the schema is built.
  if (!catalog.fields.mayHide(model, member) || site.config.nullable === false || site.wrapping?.length) return field
  const { namedType, wrapping } = core.unwrapNexusDef(field.type)
  const inner = wrapping.slice(0, wrapping.lastIndexOf('List') + 1)
  return { ...field, type: nullable(core.applyNexusWrapping(namedType, inner)) }
}

/** The config of a field that has figures of a relation's rows. It makes the relation neither searchable nor writable. */
export function figuresField({ builder }: Engine, site: Site, generated: Generated): FieldConfig {
  return fieldConfig(site, { ...generated, takes: ['alias'] }, builder.report)
}

/** Notes what a field of a model's type exposes. One that is declared again loses what it had. */
export function noteField({ catalog }: Engine, field: core.NexusOutputFieldDef): void {
  if (typeof field.resolve === 'function') catalog.writtenResolvers.add(field.resolve)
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
