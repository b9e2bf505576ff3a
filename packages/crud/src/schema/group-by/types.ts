// The types of `by`, of a group, and of its key.
import { toGlobalId } from '@nexuskit/connection'
import type { Context } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { type core, enumType, nonNull, nullable, objectType } from 'nexus'
import { marked } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import type { Column, Relation } from '../../model/model.js'
import type { GroupRow } from '../../run/groups.js'
import { addFigures, PART } from '../aggregate-field.js'
import { namedTypeOf, type TypeRef } from '../column-types.js'
import type { Engine } from '../engine.js'
import { showOf } from '../shown-values.js'
import { type Subject, subjectsOf } from './subjects.js'

type Block = core.ObjectDefinitionBlock<string>

export interface ShownGroup extends GroupRow {
  /** For each subject of `by`: where its values start in `key`. */
  readonly places: ReadonlyMap<Subject, number>
}

function use(engine: Engine, type: ModelType, name: string, create: () => core.AllNexusNamedTypeDefs): TypeRef {
  return engine.types.use(name, { subject: type, where: type.name, create })
}

export function byType(engine: Engine, type: ModelType, where: string): TypeRef {
  const name = `${type.name}GroupByField`
  return use(engine, type, name, () => {
    const sorts = subjectsOf(engine, type)
    if (sorts.size === 0)
      engine.builder.fail(where, `${type.name} shows nothing to group by. Expose one of its columns.`)
    const members = [...sorts.keys()]
    // Without it, typegen would look for the name among the user's source types.
    const sourceType = members.map((member) => JSON.stringify(member)).join(' | ')
    return enumType({ name, members, sourceType, extensions: marked({ sorts }) })
  })
}

function addColumn(t: Block, engine: Engine, type: ModelType, name: string, subject: Subject): void {
  const { idOf, type: chosen, member } = subject.exposure
  const isPeriod = subject.keys[0]?.period !== undefined
  const show = idOf
    ? (id: unknown) => toGlobalId(idOf, String(id))
    : !isPeriod && !chosen && showOf(engine, member as Column)
  t.field(name, {
    type: nullable(isPeriod ? 'Date' : ((chosen ?? namedTypeOf(engine, type, member as Column)) as TypeRef)),
    extensions: PART,
    resolve({ key, places }: ShownGroup) {
      const value = key[places.get(subject) ?? -1] ?? null
      return show && value !== null ? show(value) : value
    },
  })
}

function addRelation(t: Block, { catalog, reader }: Engine, name: string, subject: Subject): void {
  const { target: model, near, far } = subject.exposure.member as Relation
  async function resolve({ key, places }: ShownGroup, _args: unknown, context: Context, info: GraphQLResolveInfo) {
    const start = places.get(subject)
    const held = start === undefined ? [null] : key.slice(start, start + near.length)
    if (held.includes(null)) return null
    const id = near.map(({ codec }, at) => (codec.heldKey ?? codec.toKey)(held[at]))
    const row = await reader.byKey({ model, by: far }, id, context, info)
    if (row) reader.budget(info).spend(1, info)
    return row
  }
  t.field(name, { type: nullable(catalog.nameOf(model) as TypeRef), resolve })
}

function keyType(engine: Engine, type: ModelType): TypeRef {
  const name = `${type.name}GroupByKey`
  function definition(t: Block): void {
    for (const [field, subject] of subjectsOf(engine, type)) {
      if (subject.exposure.member.is === 'relation') addRelation(t, engine, field, subject)
      else addColumn(t, engine, type, field, subject)
    }
  }
  const description = 'What the rows of a group share. A field that `by` does not name is null.'
  return use(engine, type, name, () => objectType({ name, description, definition }))
}

export function groupType(engine: Engine, type: ModelType): TypeRef {
  const name = `${type.name}GroupBy`
  function definition(t: Block): void {
    t.field('key', { type: nonNull(keyType(engine, type)), extensions: PART, resolve: (group) => group })
    addFigures(t, engine, type, 'The number of rows in the group.')
  }
  return use(engine, type, name, () => objectType({ name, definition }))
}
