// The GraphQL types of columns and embedded entities.
import { type GraphQLSchema, isEnumType } from 'graphql'
import { type core, enumType, list, nonNull, nullable, objectType } from 'nexus'
import type { EntityType, NamedType } from '../catalog.js'
import type { Kind } from '../model/kinds.js'
import { type Column, camelCase, capitalize, columnsIn, type Embedded, type Row } from '../model/model.js'
import { shownDay } from '../model/values.js'
import type { Kit } from './kit.js'

/** Nexus types `list` and `nonNull` by the names that typegen found. */
// biome-ignore lint/suspicious/noExplicitAny: a type that is generated has no name that the compiler knows
export type TypeRef = any

const SCALARS: Record<Exclude<Kind, 'enum'>, string> = {
  int: 'Int',
  bigint: 'BigInt',
  float: 'Float',
  decimal: 'Decimal',
  boolean: 'Boolean',
  text: 'String',
  token: 'String',
  opaque: 'String',
  uuid: 'UUID',
  datetime: 'DateTime',
  date: 'Date',
  bytes: 'Bytes',
  json: 'JSON',
}

const ID_KINDS: readonly Kind[] = ['int', 'bigint', 'text', 'uuid']

export function isSelectable(member: Column | Embedded): boolean {
  return columnsIn(member).some(({ meta }) => meta.isSelect)
}

/** `UserAddress` for the member `address` of `User`. */
export function nameBelow(typeName: string, { path }: Column | Embedded): string {
  return typeName + capitalize(camelCase(path))
}

/** The type of a column's value, or of one item if it holds a list. */
export function namedTypeOf(kit: Kit, type: EntityType, column: Column): string {
  const { kind, meta, typed, databaseType } = column
  if (kind === 'enum') return enumOf(kit, type, column)
  if (typed.type === undefined) {
    kit.builder.report(`${type.name}.${column.path}`, "its column has no type. Declare one, as in @Column('int').")
  }
  if (meta.isPrimary && ID_KINDS.includes(kind)) return 'ID'
  return typed.unsigned && /^int(eger)?$/.test(databaseType) ? 'BigInt' : SCALARS[kind]
}

/** A column's type, without its outermost `!`. An array of the database's own may hold NULL. */
export function valueTypeOf(column: Column, named: NamedType): TypeRef {
  if (!column.isList) return named
  return list(column.typed.isArray ? nullable(named as TypeRef) : nonNull(named as TypeRef))
}

export function isNullable({ meta }: Column): boolean {
  return meta.isNullable || meta.isVirtualProperty
}

export function orNull(type: TypeRef, mayBeNull: boolean): TypeRef {
  return mayBeNull ? nullable(type) : nonNull(type)
}

/** What a column's field shows of its property. Undefined where that is the property itself. */
export function displayOf(column: Column): ((value: unknown) => unknown) | undefined {
  return column.kind === 'date' && column.typed.transformer ? (value) => shownDay(column, value) : undefined
}

export function embeddedTypeOf(kit: Kit, type: EntityType, embedded: Embedded): string {
  const name = nameBelow(type.name, embedded)
  const definition = (t: core.ObjectDefinitionBlock<string>): void => {
    for (const [field, member] of embedded.members) {
      if (!isSelectable(member)) continue
      if (member.is === 'embedded') {
        t.field(field, { type: nonNull(embeddedTypeOf(kit, type, member) as TypeRef) })
        continue
      }
      const display = displayOf(member)
      t.field(field, {
        type: orNull(valueTypeOf(member, namedTypeOf(kit, type, member)), isNullable(member)),
        ...(display && { resolve: (holder: Row) => display(holder[field]) }),
      })
    }
  }
  const where = `${type.name}.${embedded.path}`
  return kit.types.use(name, { subject: embedded, where, create: () => objectType({ name, definition }) })
}

function enumOf({ types, catalog, builder }: Kit, type: EntityType, column: Column): string {
  const name = nameBelow(type.name, column)
  const where = `${type.name}.${column.path}`
  const values = column.typed.enum ?? []

  function create(): core.NexusEnumTypeDef<string> {
    const written = catalog.models.metadata.writtenEnum(column.typed) ?? []
    const keys = Array.isArray(written) ? [] : Object.entries(written).filter(([key]) => Number.isNaN(Number(key)))
    const members = values.map((value) => ({
      name: memberName(keys.find(([, each]) => each === value)?.[0] ?? String(value)),
      value,
    }))
    if (new Set(members.map((member) => member.name)).size < members.length) {
      builder.report(where, 'two values of its enum have one GraphQL name. Give the field an enum of yours as `type`.')
    }
    return enumType({ name, members })
  }

  function accepts(schema: GraphQLSchema): boolean {
    const own = schema.getType(name)
    return isEnumType(own) && values.every((value) => own.getValues().some((member) => member.value === value))
  }
  return types.use(name, { subject: column, where, create, accepts })
}

function memberName(text: string): string {
  const name = text.replace(/\W/g, '_').replace(/^_+/, '_')
  return /^(\d.*|true|false|null|)$/.test(name) ? `_${name}` : name
}
