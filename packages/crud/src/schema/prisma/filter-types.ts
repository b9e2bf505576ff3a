// The types of `where`.

import { nonNull, nullable } from 'nexus'
import { marked, RELATION_WEIGHT } from '../../access/guard.js'
import type { FilterConfig, ModelType } from '../../access/model-type.js'
import { didYouMean } from '../../access/suggestions.js'
import type { Column } from '../../model/model.js'
import { capitalize } from '../../model/names.js'
import type { Filter } from '../../query/filter.js'
import { listOf, namedTypeOf, type TypeRef } from '../column-types.js'
import { reportTaken } from '../custom/config.js'
import { addCustomFilter } from '../custom/filters.js'
import { hasPathFilter } from '../json-paths.js'
import { conditionType } from './condition-types.js'
import { pathFilterType } from './custom.js'
import type { PrismaEngine } from './engine.js'
import { type Searchable, searchablesOf } from './exposed.js'
import { type Block, type InputType, stemOf, useInput } from './input-types.js'
import { withoutIdleNulls } from './nulls.js'
import { tenantKeysOf } from './tenant-keys.js'
import { LOGIC, QUANTIFIERS } from './where.js'

/** The members that a field's `filtering` or `ordering` names, and the type that has just those. */
export interface Selection {
  readonly name: string
  readonly where: string
  readonly option: string
  readonly names: readonly string[]
}

/** Reports each name that is not among those that could be chosen. */
export function selected<T>(
  engine: PrismaEngine,
  type: ModelType,
  all: Map<string, T>,
  selection?: Selection,
): Map<string, T> {
  if (!selection) return all
  const { names, where, option } = selection
  for (const name of names.filter((each) => !all.has(each))) {
    const fix = type.model.members.has(name)
      ? `Remove it, or expose it on ${type.name}, with \`searchable: true\` if it has a \`resolve\`.`
      : didYouMean(name, all.keys())
    engine.builder.report(where, `\`${option}\` names ${name}, which clients cannot use there. ${fix}`)
  }
  return new Map([...all].filter(([name]) => names.includes(name)))
}

/** The names of a type's own filters or sorts. Each that means something else in such an input is reported. */
export function freeNames(engine: PrismaEngine, type: ModelType, option: 'filters' | 'sorts'): string[] {
  const words = [...LOGIC, 'is', 'isNot', '_', '_count']
  return Object.keys(type[option] ?? {}).filter((name) => {
    const isTaken = type.model.members.has(name) || words.includes(name)
    if (isTaken) reportTaken(engine, type, option, name)
    return !isTaken
  })
}

function listFilterType(engine: PrismaEngine, type: ModelType): TypeRef {
  function definition(t: Block): void {
    const extensions = marked({ weight: RELATION_WEIGHT })
    for (const name of QUANTIFIERS)
      t.field(name, { type: nullable(useInput(engine, whereInput(engine, type))), extensions })
  }
  return useInput(engine, { name: `${stemOf(type)}ListRelationFilter`, subject: type, where: type.name, definition })
}

function addSearchable(t: Block, engine: PrismaEngine, type: ModelType, searchable: Searchable): void {
  const { member, exposure, guardedBy, target } = searchable
  let fieldType: TypeRef
  if (hasPathFilter(type, member)) fieldType = pathFilterType(engine, type, member as Column)
  else if (member.is === 'column') fieldType = conditionType(engine, type, member, exposure.idOf)
  else if (member.isMany) fieldType = listFilterType(engine, target as ModelType)
  else fieldType = useInput(engine, whereInput(engine, target as ModelType))
  const weight = member.is === 'relation' && !member.isMany ? RELATION_WEIGHT : 1
  const { model } = type
  const parse = (value: unknown): Filter =>
    engine.spelling.parseFilter(withoutIdleNulls(model, { where: { [member.path]: value } }).where, model, 'where')
  const crossing = target && { model, parse }
  t.field(member.path, { type: nullable(fieldType), extensions: marked({ guardedBy, weight, crossing }) })
}

function filterInput(
  engine: PrismaEngine,
  type: ModelType,
  name: string,
  keeps: (each: Searchable) => boolean,
  selection?: Selection,
): InputType {
  function definition(t: Block): void {
    const searchables = [...searchablesOf(engine, type)].filter(([, each]) => keeps(each))
    const all = new Map<string, Searchable | undefined>([
      ...LOGIC.map((key) => [key, undefined] as const),
      ...searchables,
      ...freeNames(engine, type, 'filters').map((key) => [key, undefined] as const),
    ])
    for (const [key, searchable] of selected(engine, type, all, selection)) {
      if (searchable) addSearchable(t, engine, type, searchable)
      else if (!LOGIC.includes(key)) addCustomFilter(t, key, type.filters?.[key] as FilterConfig)
      else t.field(key, { type: listOf(name), extensions: marked({ weight: 1 }) })
    }
  }
  const facts = { type: type.name, role: 'where', ...(selection && { narrowedBy: selection.where }) } as const
  return { name, subject: selection?.where ?? type, where: selection?.where ?? type.name, facts, definition }
}

const canFilter = ({ member }: Searchable): boolean => member.is === 'relation' || member.kind !== 'opaque'

export function whereInput(engine: PrismaEngine, type: ModelType, selection?: Selection): InputType {
  return filterInput(engine, type, selection?.name ?? `${stemOf(type)}WhereInput`, canFilter, selection)
}

export function scalarWhereInput(engine: PrismaEngine, type: ModelType): InputType {
  return filterInput(engine, type, `${stemOf(type)}ScalarWhereInput`, (each) => canFilter(each) && !each.target)
}

/** The unique keys whose columns are all exposed, but for those of the tenant. */
export function exposedKeys(engine: PrismaEngine, type: ModelType): [string, Searchable[]][] {
  const searchables = searchablesOf(engine, type)
  const keys = [...engine.spelling.facts.uniqueKeys(type.model), ...tenantKeysOf(engine, type.model)]
  return keys.flatMap(({ name, columns }): [string, Searchable[]][] => {
    const parts = columns.flatMap((column) => (column.isComparable && searchables.get(column.path)) || [])
    return parts.length === columns.length ? [[name, parts]] : []
  })
}

export function uniqueInput(engine: PrismaEngine, type: ModelType): InputType {
  const facts = { type: type.name, role: 'unique' } as const
  function addColumn(
    t: Block,
    { member, exposure: { idOf }, guardedBy }: Searchable,
    wrap: (named: TypeRef) => TypeRef,
  ): void {
    const named = idOf ? 'ID' : namedTypeOf(engine, type, member as Column)
    t.field(member.path, { type: wrap(named), extensions: marked({ guardedBy, idOf }) })
  }
  function compoundType(key: string, parts: readonly Searchable[]): TypeRef {
    const isDefault = key === parts.map(({ member }) => member.path).join('_')
    const word = (isDefault ? parts.map(({ member }) => member.path) : [key]).map(capitalize).join('')
    const definition = (t: Block): void => {
      for (const part of parts) addColumn(t, part, nonNull)
    }
    return useInput(engine, {
      name: `${stemOf(type)}${word}CompoundUniqueInput`,
      subject: type,
      where: type.name,
      facts,
      definition,
    })
  }
  function definition(t: Block): void {
    const keys = exposedKeys(engine, type)
    for (const [key, parts] of keys) {
      if (parts.length === 1) addColumn(t, parts[0] as Searchable, nullable)
      else t.field(key, { type: nullable(compoundType(key, parts)) })
    }
    if (keys.length > 0) return
    // An input type cannot be empty, and a list's cursor args are made before the type's fields are known.
    t.nullable.boolean('_', { description: `${type.name} shows no unique field, so no row can be named.` })
    for (const where of engine.spelling.uniqueUses.get(type.name) ?? []) {
      engine.builder.report(
        where,
        `it names a ${type.name} by a unique field, but that type exposes no unique field. Expose its id: ${type.model.key.map(({ path }) => path).join(' and ')}.`,
      )
    }
  }
  return { name: `${stemOf(type)}WhereUniqueInput`, subject: type, where: type.name, facts, definition }
}

/** The type of the `where` of a field that reads or writes one row. */
export function requiredUniqueType(engine: PrismaEngine, type: ModelType, where: string): TypeRef {
  const { uniqueUses } = engine.spelling
  uniqueUses.set(type.name, new Set([...(uniqueUses.get(type.name) ?? []), where]))
  return nonNull(useInput(engine, uniqueInput(engine, type)))
}
