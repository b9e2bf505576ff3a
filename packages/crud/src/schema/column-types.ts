// The GraphQL types of columns and embedded entities.
import { type GraphQLSchema, isEnumType } from 'graphql'
import { type core, enumType, list, nonNull, nullable, objectType } from 'nexus'
import type { ModelType, NamedType } from '../access/model-type.js'
import { type Column, type Embedded, isSelectable, type Kind, type Row } from '../model/model.js'
import { nameBelow } from '../model/names.js'
import type { Engine } from './engine.js'
import { showOf } from './shown-values.js'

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

/** The type of a column's value, or of one item if it holds a list. */
export function namedTypeOf(engine: Engine, type: ModelType, column: Column): string {
  const { kind, scalar, problem } = column
  if (problem) engine.builder.report(`${type.name}.${column.path}`, problem)
  return kind === 'enum' ? enumOf(engine, type, column) : (scalar ?? SCALARS[kind])
}

/** A column's type, without its outermost `!`. */
export function valueTypeOf(column: Column, named: NamedType): TypeRef {
  if (!column.isList) return named
  return list(column.hasNullItems ? nullable(named as TypeRef) : nonNull(named as TypeRef))
}

export function orNull(type: TypeRef, mayBeNull: boolean): TypeRef {
  return mayBeNull ? nullable(type) : nonNull(type)
}

export function listOf(type: string): TypeRef {
  return nullable(list(nonNull(type as TypeRef)))
}

export function embeddedTypeOf(engine: Engine, type: ModelType, embedded: Embedded): string {
  const name = nameBelow(type.name, embedded)
  const { fields } = engine.catalog
  const definition = (t: core.ObjectDefinitionBlock<string>): void => {
    for (const [field, member] of embedded.members) {
      if (!isSelectable(member)) continue
      const hasOwnScope = fields.conditionsOf(type.model, member) !== fields.conditionsOf(type.model, embedded)
      if (member.is === 'embedded') {
        t.field(field, { type: orNull(embeddedTypeOf(engine, type, member), hasOwnScope) })
        continue
      }
      const display = showOf(engine, member)
      t.field(field, {
        type: orNull(valueTypeOf(member, namedTypeOf(engine, type, member)), member.isNullable || hasOwnScope),
        ...(display && { resolve: (holder: Row) => display(holder[field]) }),
      })
    }
  }
  const where = `${type.name}.${embedded.path}`
  return engine.types.use(name, { subject: embedded, where, create: () => objectType({ name, definition }) })
}

function enumOf({ types, builder }: Engine, type: ModelType, column: Column): string {
  const { name: shared, members: values = [] } = column.enumeration ?? {}
  const name = shared ?? nameBelow(type.name, column)
  const where = `${type.name}.${column.path}`

  function create(): core.NexusEnumTypeDef<string> {
    const members = values.map(({ key, value }) => ({ name: memberName(key), value: value as string }))
    if (new Set(members.map((member) => member.name)).size < members.length) {
      builder.report(where, 'two values of its enum have one GraphQL name. Give the field an enum of yours as `type`.')
    }
    return enumType({ name, members })
  }

  function fix(schema: GraphQLSchema): string | undefined {
    const own = schema.getType(name)
    const lacking = isEnumType(own) && values.find(({ value }) => own.getValues().every((each) => each.value !== value))
    return lacking ? `Your enum lacks ${lacking.key}, which the column can hold. Add it.` : undefined
  }
  const accepts = (schema: GraphQLSchema): boolean => isEnumType(schema.getType(name)) && !fix(schema)
  return types.use(name, { subject: shared ?? column, where, create, accepts, fix })
}

/** A GraphQL name for a value of an enum. */
export function memberName(text: string): string {
  const name = text.replace(/\W/g, '_').replace(/^_+/, '_')
  return /^(\d.*|true|false|null|)$/.test(name) ? `_${name}` : name
}
