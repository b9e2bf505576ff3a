// The types of `where` and `orderBy`.
import { type core, enumType, inputObjectType, list, nonNull, nullable } from 'nexus'
import type { EntityType, Exposure } from '../catalog.js'
import { LOGIC, type Term, vocabularyOf } from '../filter.js'
import { type Mark, marked, RELATION_WEIGHT } from '../guard.js'
import type { Embedded } from '../model/model.js'
import { NO_SORT } from '../order.js'
import { nameBelow, namedTypeOf, type TypeRef } from './column-types.js'
import type { Kit } from './kit.js'
import type { LazyType } from './lazy-types.js'
import { searchableFields } from './words.js'

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  AND: 'All of these match.',
  OR: 'At least one of these matches.',
  NOT: 'None of these matches.',
}

function whereType(kit: Kit, type: EntityType, embedded?: Embedded): [string, LazyType] {
  const holder = embedded ?? type.model
  const objectName = embedded ? nameBelow(type.name, embedded) : type.name
  const name = `${objectName}WhereInput`

  function definition(t: core.InputDefinitionBlock<string>): void {
    const fields = new Map(searchableFields(kit.catalog, holder))
    for (const [key, term] of vocabularyOf([...fields].map((field) => kit.words.subjectOf(...field)))) {
      const field = fields.get(term.name) as Exposure
      const mark: Mark = {
        guardedBy: [{ type: objectName, field: term.name }],
        weight: term.member.is === 'relation' ? RELATION_WEIGHT : 1,
        idOf: field.idOf,
      }
      t.field(key, { type: nullable(termType(kit, type, term, field)), extensions: marked(mark) })
    }
    for (const key of LOGIC) {
      t.field(key, { type: listOf(name), description: DESCRIPTIONS[key], extensions: marked({ weight: 1 }) })
    }
  }
  return [name, { subject: holder, where: objectName, create: () => inputObjectType({ name, definition }) }]
}

function termType(kit: Kit, type: EntityType, { member, operator }: Term, field: Exposure): TypeRef {
  if (member.is === 'embedded') return kit.types.use(...whereType(kit, type, member))
  if (member.is === 'relation') return whereTypeOf(kit, kit.catalog.typeOf(member.target) as EntityType)
  if (operator === 'contains' || operator === 'startsWith') return 'String'
  const named = field.type ?? namedTypeOf(kit, type, member)
  return operator === 'in' || operator === 'notIn' ? list(nonNull(named as TypeRef)) : named
}

function orderType({ words }: Kit, type: EntityType): [string, LazyType] {
  const name = `${type.name}OrderByInput`
  function create(): core.NexusEnumTypeDef<string> {
    const sorts = words.exposedSorts(type.model)
    return enumType({ name, members: sorts.size > 0 ? [...sorts.keys()] : [NO_SORT], extensions: marked({ sorts }) })
  }
  return [name, { subject: type, where: type.name, create }]
}

export function listOf(type: string): TypeRef {
  return nullable(list(nonNull(type as TypeRef)))
}

export function whereTypeOf(kit: Kit, type: EntityType): TypeRef {
  return kit.types.use(...whereType(kit, type))
}

export function filterArgs(kit: Kit, type: EntityType): core.ArgsRecord {
  return { where: nullable(whereTypeOf(kit, type)), orderBy: listOf(kit.types.use(...orderType(kit, type))) }
}

/** Lets the user's own fields take a type's `where` and `orderBy`. */
export function offerFilterTypes(kit: Kit, type: EntityType): void {
  kit.types.offer(...whereType(kit, type))
  kit.types.offer(...orderType(kit, type))
}
