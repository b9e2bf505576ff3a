// The types of `orderBy`.

import { nonNull, nullable } from 'nexus'
import { marked, RELATION_WEIGHT } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import type { TypeRef } from '../column-types.js'
import { fieldOptions } from '../custom/config.js'
import type { PrismaEngine } from './engine.js'
import { type Searchable, searchablesOf } from './exposed.js'
import { freeNames, type Selection, selected } from './filter-types.js'
import { type Block, type InputType, stemOf, useEnum, useInput } from './input-types.js'

function isOwnSort({ member }: Searchable): boolean {
  return member.is === 'column' ? member.isComparable : member.isMany
}

function sortType(engine: PrismaEngine, { member, target }: Searchable, where: string): TypeRef {
  const direction = useEnum(engine, 'SortOrder', ['asc', 'desc'], where)
  if (member.is === 'column') {
    if (!(member.isNullable || member.isScoped) || engine.spelling.options.inputStyle !== 'prisma7') return direction
    const definition = (t: Block): void => {
      t.field('sort', { type: nonNull(direction) })
      t.field('nulls', { type: nullable(useEnum(engine, 'NullsOrder', ['first', 'last'], where)) })
    }
    return useInput(engine, { name: 'SortOrderInput', where, definition })
  }
  const { name } = target as ModelType
  if (!member.isMany) return useInput(engine, orderInput(engine, target as ModelType))
  const extensions = marked({ guardedBy: [{ type: name }] })
  const definition = (t: Block): void => void t.field('_count', { type: nullable(direction), extensions })
  return useInput(engine, {
    name: `${stemOf(target as ModelType)}OrderByRelationAggregateInput`,
    subject: target,
    where,
    definition,
  })
}

function addCustomSort(t: Block, engine: PrismaEngine, type: ModelType, name: string): void {
  const { extensions, ...options } = fieldOptions(type.sorts?.[name] as object)
  const direction = useEnum(engine, 'SortOrder', ['asc', 'desc'], type.name)
  t.field(name, {
    ...options,
    type: nullable(direction),
    extensions: marked({ weight: RELATION_WEIGHT }, extensions as object | undefined),
  })
}

export function orderInput(engine: PrismaEngine, type: ModelType, selection?: Selection): InputType {
  const suffix = engine.spelling.options.inputStyle === 'prisma7' ? 'WithRelationInput' : 'Input'
  const name = selection?.name ?? `${stemOf(type)}OrderBy${suffix}`
  const where = selection?.where ?? type.name
  const canSort = (each: Searchable): boolean =>
    isOwnSort(each) || (each.target !== undefined && [...searchablesOf(engine, each.target).values()].some(isOwnSort))

  function definition(t: Block): void {
    const all = new Map<string, Searchable | undefined>([
      ...[...searchablesOf(engine, type)].filter(([, each]) => canSort(each)),
      ...freeNames(engine, type, 'sorts').map((key) => [key, undefined] as const),
    ])
    if (all.size === 0) t.nullable.boolean('_', { description: `${type.name} shows nothing to sort by.` })
    for (const [key, searchable] of selected(engine, type, all, selection)) {
      if (searchable) {
        const extensions = marked({ guardedBy: searchable.guardedBy, weight: searchable.target ? RELATION_WEIGHT : 1 })
        t.field(key, { type: nullable(sortType(engine, searchable, where)), extensions })
      } else addCustomSort(t, engine, type, key)
    }
  }
  const facts = { type: type.name, role: 'orderBy', ...(selection && { narrowedBy: selection.where }) } as const
  return { name, subject: selection?.where ?? type, where, facts, definition }
}
