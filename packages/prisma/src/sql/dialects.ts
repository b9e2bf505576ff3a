// The dialects, with the values and searches of a raw query written as Prisma Client writes its own.
import { UserInputError } from '@nexuskit/core'
import { fit, isBytes, isDate, UnfitValue } from '@nexuskit/crud'
import {
  type Dialect,
  isTimeOfDay,
  like,
  mysql,
  param,
  postgres,
  raw,
  type Sql,
  type SqlColumn,
  sql,
  sqlite,
} from '@nexuskit/crud/internal'
import type { PrismaColumn, Provider } from '../model/model.js'
import { databaseTextOf, isExactTime } from '../source/times.js'

export const DIALECTS: Readonly<Record<Provider, Dialect>> = { postgresql: postgres, mysql, sqlite }

/** The type of a parameter on PostgreSQL, by the native type of its column, or else by the type of its field. */
const POSTGRES_TYPES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ['real', 'money', 'citext', 'uuid', 'inet', 'timestamptz', 'date', 'time', 'timetz', 'oid'].map((name) => [
      name,
      name,
    ]),
  ),
  char: 'bpchar',
  bit: 'varbit',
  varbit: 'varbit',
  Int: 'bigint',
  BigInt: 'bigint',
  Float: 'float8',
  Decimal: 'numeric',
  Boolean: 'boolean',
  DateTime: 'timestamp',
  Bytes: 'bytea',
}

/** A time in full, as a cursor of version 1 has it for a fine column. Its zone is truly UTC. */
const MICROSECONDS = /^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{6}Z$/

/** A part of a cursor as a part of a key. A client can write any cursor. */
export function operandAt(column: PrismaColumn, part: unknown): unknown {
  try {
    if (column.kind === 'datetime' && isExactTime(part)) return part
    if (column.kind === 'datetime' && MICROSECONDS.test(String(part))) return `=${part}`
    if (column.kind === 'float' && /^(NaN|-?Infinity)$/.test(String(part))) {
      return fit(Number(part), column.provider === 'postgresql', 'a number')
    }
    return column.codec.toOperand(part, 'order')
  } catch (error) {
    throw error instanceof UnfitValue ? new UserInputError('The cursor is not one of this field and order.') : error
  }
}

/** A value as text. An adapter sends a Date with no zone, so the server takes it in its own. */
function textOf(column: PrismaColumn, value: unknown, hasAdapter: boolean): string {
  if (isBytes(value)) return `\\x${Buffer.from(value).toString('hex')}`
  if (column.kind !== 'datetime') return column.storedEnum?.members.get(value as string) ?? String(value)
  const isMysql = column.provider === 'mysql'
  if (isExactTime(value))
    return isMysql ? databaseTextOf(value).replace('T', ' ').replace('Z', '') : databaseTextOf(value)
  const [day, time] = (value as Date).toISOString().slice(0, -1).split('T') as [string, string]
  const zone = isMysql || hasAdapter ? '' : 'Z'
  return isTimeOfDay(column) ? time + zone : column.databaseType === 'date' ? day : `${day} ${time}${zone}`
}

/** A value goes as text, since the native engine gives a parameter the type of its value, and an adapter gives it none. */
function onPostgres(table: Dialect['table'], hasAdapter: boolean): Partial<Dialect> {
  function cast({ storedEnum, databaseType, field }: PrismaColumn, text: string, suffix: string): Sql {
    // With an adapter, citext may be in a schema that is not on the search path. The column then tells the type.
    if (databaseType === 'citext' && hasAdapter) return param(text)
    const type = storedEnum
      ? table(storedEnum.type)
      : (POSTGRES_TYPES[databaseType] ?? POSTGRES_TYPES[field.type] ?? 'text')
    return sql`${param(text)}::text::${raw(type + suffix)}`
  }
  const text = (column: SqlColumn, value: unknown): string => textOf(column as PrismaColumn, value, hasAdapter)
  return {
    param: (column, value) => cast(column as PrismaColumn, text(column, value), ''),
    array(column, values) {
      const items =
        column.kind === 'int' && values.every(Number.isInteger)
          ? values
          : values.map((value) => `"${text(column, value).replace(/["\\]/g, '\\$&')}"`)
      return cast(column as PrismaColumn, `{${items.join()}}`, '[]')
    },
    // An adapter shows a time as the server's zone has it, and calls that UTC.
    clock: (column, ref) => postgres.clock(column, hasAdapter ? sql`CAST(${ref} AS timestamp)` : ref),
    search: (ref, searched, search) =>
      search.at === 'whole' && !search.ignoresCase
        ? sql`${ref} = ${param(searched)}`
        : like(sql`${ref}::text`, searched, search, 'ILIKE'),
  }
}

const elsewhere: Partial<Dialect> = {
  param(given, value) {
    const column = given as PrismaColumn
    const { kind, provider } = column
    // Not each driver binds a whole number as one.
    if (kind === 'int' || kind === 'bigint' || kind === 'boolean') return raw(String(BigInt(value as number)))
    if (kind === 'datetime' && provider === 'sqlite' && isDate(value)) return param(value)
    return param(kind === 'datetime' || kind === 'enum' ? textOf(column, value, true) : value)
  },
  search: (ref, text, search) =>
    search.at === 'whole' && !search.ignoresCase ? sql`${ref} = ${param(text)}` : like(ref, text, search, 'LOWER'),
}

/** On MySQL, floats go to and from an engine that would round them as text. */
function withFloatsAsText(dialect: Dialect): Dialect {
  return {
    ...dialect,
    param: (column, value) =>
      column.kind === 'float' ? sql`(${param(String(value))} + 0e0)` : dialect.param(column, value),
    position(column, key) {
      const position = dialect.position(column, key)
      return column.kind === 'float' ? sql`CAST(${position} AS CHAR)` : position
    },
  }
}

/** An adapter takes the type of a computed value from the first row. A whole number there would cut all later ones. */
function asReal({ kind, isKey }: SqlColumn, value: Sql): Sql {
  return kind === 'decimal' && !isKey ? sql`CAST(${value} AS REAL)` : value
}

/** `schema` is that of the tables that name none. */
export function dialectOf(
  provider: Provider,
  schema: string | undefined,
  hasAdapter: boolean,
  roundsFloats: boolean,
): Dialect {
  const base = DIALECTS[provider]
  const table: Dialect['table'] = (path) =>
    base.table(path.length > 1 || schema === undefined ? path : [schema, ...path])
  // SQLite's adapters would make a Date of it.
  const position: Dialect['position'] = (column, key) =>
    column.kind === 'datetime' && base.hasLooseTimes ? sql`CAST(${key} AS TEXT)` : base.position(column, key)
  const dialect: Dialect = {
    ...base,
    ...(provider === 'postgresql' ? onPostgres(table, hasAdapter) : elsewhere),
    table,
    position,
    select(column, ref) {
      const { isFineKey, storedEnum, databaseType, isList } = column as PrismaColumn
      if (isFineKey || databaseType === 'money' || databaseType === 'float') return position(column, ref)
      if (provider === 'sqlite') return asReal(column, base.select(column, ref))
      return storedEnum && provider === 'postgresql' && !isList ? sql`${ref}::text` : base.select(column, ref)
    },
    total: (of, column, ref) => base.total(of, column, provider === 'sqlite' ? asReal(column, ref) : ref),
    fromPosition(column, part) {
      const isNumbered = provider === 'mysql' && column.kind === 'enum'
      return base.fromPosition.call(this, column, isNumbered ? part : operandAt(column as PrismaColumn, part))
    },
  }
  return provider === 'mysql' && roundsFloats ? withFloatsAsText(dialect) : dialect
}
