// The types of `where` and `orderBy`.

import { type core, enumType, inputObjectType, list, nonNull, nullable } from 'nexus'
import { type Mark, marked, RELATION_WEIGHT } from '../../access/guard.js'
import type { Exposure, ModelType } from '../../access/model-type.js'
import type { Embedded } from '../../model/model.js'
import { nameBelow } from '../../model/names.js'
import { listOf, namedTypeOf, type TypeRef } from '../column-types.js'
import type { LazyType } from '../lazy-types.js'
import { searchableFields } from '../searchable.js'
import { addCustomKeys, customSortValues } from './custom.js'
import type { FlatEngine } from './engine.js'
import { filterKeysOf, isSearch, LOGIC, type Term } from './filter.js'
import { NO_SORT } from './order.js'

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  AND: 'All of these match.',
  OR: 'At least one of these matches.',
  NOT: 'None of these matches.',
}

function whereType(engine: FlatEngine, type: ModelType, embedded?: Embedded): [string, LazyType] {
  const { model } = type
  const holder = embedded ?? model
  const objectName = embedded ? nameBelow(type.name, embedded) : type.name
  const name = `${objectName}WhereInput`

  function definition(t: core.InputDefinitionBlock<string>): void {
    const fields = new Map(searchableFields(engine.catalog, holder))
    for (const [key, term] of filterKeysOf([...fields].map((field) => engine.spelling.names.subjectOf(...field)))) {
      const field = fields.get(term.name) as Exposure
      const mark: Mark = {
        guardedBy: [{ type: objectName, field: term.name }],
        weight: term.member.is === 'relation' ? RELATION_WEIGHT : 1,
        idOf: field.idOf,
        crossing:
          term.member.is === 'relation'
            ? { model, parse: (value) => engine.spelling.parseFilter({ [key]: value }, model, 'where') }
            : undefined,
      }
      t.field(key, { type: nullable(termType(engine, type, term, field)), extensions: marked(mark) })
    }
    if (!embedded) addCustomKeys(t, engine, type, engine.spelling.names.memberKeys(model))
    for (const key of LOGIC) {
      t.field(key, { type: listOf(name), description: DESCRIPTIONS[key], extensions: marked({ weight: 1 }) })
    }
  }
  return [
    name,
    {
      subject: holder,
      where: objectName,
      facts: { type: objectName, role: 'where' },
      create: () => inputObjectType({ name, definition }),
    },
  ]
}

function termType(engine: FlatEngine, type: ModelType, { member, operator }: Term, field: Exposure): TypeRef {
  if (member.is === 'embedded') return engine.types.use(...whereType(engine, type, member))
  if (member.is === 'relation') return whereTypeOf(engine, engine.catalog.typeOf(member.target) as ModelType)
  if (isSearch(operator)) return 'String'
  const named = field.type ?? namedTypeOf(engine, type, member)
  return operator === 'in' || operator === 'notIn' ? list(nonNull(named as TypeRef)) : named
}

function orderType(engine: FlatEngine, type: ModelType): [string, LazyType] {
  const { spelling } = engine
  const name = `${type.name}OrderByInput`
  function create(): core.NexusEnumTypeDef<string> {
    const sorts = spelling.names.exposedSorts(type.model)
    const own = type.sorts ? customSortValues(engine, type, spelling.names.sort(type.model)) : []
    const members = [...(sorts.size > 0 ? sorts.keys() : [NO_SORT]), ...own]
    return enumType({ name, members, extensions: marked({ sorts }) })
  }
  return [name, { subject: type, where: type.name, facts: { type: type.name, role: 'orderBy' }, create }]
}

export function whereTypeOf(engine: FlatEngine, type: ModelType): TypeRef {
  return engine.types.use(...whereType(engine, type))
}

export function filterArgs(engine: FlatEngine, type: ModelType): core.ArgsRecord {
  return { where: nullable(whereTypeOf(engine, type)), orderBy: listOf(engine.types.use(...orderType(engine, type))) }
}

/** Lets the user's own fields take a type's `where` and `orderBy`. */
export function offerFilterTypes(engine: FlatEngine, type: ModelType): void {
  engine.types.offer(...whereType(engine, type))
  engine.types.offer(...orderType(engine, type))
}
