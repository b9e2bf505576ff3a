// Values on their way into raw SQL and out of it, where Prisma converts little.
import { isBytes, isDate } from '@nexuskit/crud'
import { nativeTypeOf, type PrismaColumn } from '../model/model.js'
import { join, param, raw, type Sql, sql } from './fragment.js'
import { qualified, type Target } from './names.js'

const POSTGRES_TYPES: Readonly<Record<string, string>> = {
  Int: 'bigint',
  BigInt: 'bigint',
  Float: 'float8',
  Decimal: 'numeric',
  Boolean: 'boolean',
  String: 'text',
  DateTime: 'timestamp',
  Bytes: 'bytea',
}

/** The native types that do not compare rightly with the plain type of their field. */
const POSTGRES_NATIVE_TYPES: Readonly<Record<string, string>> = {
  Real: 'real',
  Money: 'money',
  Char: 'bpchar',
  Citext: 'citext',
  Uuid: 'uuid',
  Inet: 'inet',
  Bit: 'varbit',
  VarBit: 'varbit',
  Timestamptz: 'timestamptz',
  Date: 'date',
  Time: 'time',
  Timetz: 'timetz',
}

function postgresType(target: Target, column: PrismaColumn): Sql {
  if (column.storedEnum) return qualified(target, column.storedEnum)
  return raw(POSTGRES_NATIVE_TYPES[nativeTypeOf(column)] ?? POSTGRES_TYPES[column.field.type] ?? 'text')
}

/** A time is a Date, or ISO text where it is finer than that. */
function timeText(column: PrismaColumn, value: unknown): string {
  const text = isDate(value) ? value.toISOString() : String(value)
  if (/^Time(tz)?$/.test(nativeTypeOf(column))) return text.slice(11)
  return nativeTypeOf(column) === 'Date' ? text.slice(0, 10) : text
}

function stored(column: PrismaColumn, value: unknown): unknown {
  return column.storedEnum?.members.get(value as string) ?? value
}

function postgresText(column: PrismaColumn, value: unknown): string {
  if (isBytes(value)) return `\\x${Buffer.from(value).toString('hex')}`
  return column.kind === 'datetime' ? timeText(column, value) : String(stored(column, value))
}

/** It goes as text, since the native engine gives a parameter the type of its value, and an adapter gives it none. */
export function postgresArray(target: Target, column: PrismaColumn, values: readonly unknown[]): Sql {
  const items = values.map((value) => `"${postgresText(column, value).replace(/["\\]/g, '\\$&')}"`)
  return sql`${param(`{${items.join()}}`)}::text::${postgresType(target, column)}[]`
}

export function literal(target: Target, column: PrismaColumn, value: unknown): Sql {
  const { provider } = target
  if (provider === 'postgresql')
    return sql`${param(postgresText(column, value))}::text::${postgresType(target, column)}`
  if (column.kind === 'int' || column.kind === 'bigint') return raw(String(BigInt(value as number)))
  if (column.kind === 'boolean') return raw(value ? 1 : 0)
  if (column.kind === 'decimal')
    return sql`CAST(${param(value)} AS ${raw(provider === 'mysql' ? 'DECIMAL(65, 30)' : 'NUMERIC')})`
  if (column.kind !== 'datetime' || provider === 'sqlite') return param(stored(column, value))
  return param(timeText(column, value).replace('T', ' ').replace('Z', ''))
}

export function isAmong(target: Target, ref: Sql, column: PrismaColumn, values: readonly unknown[]): Sql {
  if (target.provider === 'postgresql') return sql`${ref} = ANY(${postgresArray(target, column, values)})`
  return sql`${ref} IN (${join(values.map((value) => literal(target, column, value)))})`
}

/** Whether the column can hold a time that a Date cannot. */
export function isFineTime({ provider }: Target, { field: { nativeType } }: PrismaColumn): boolean {
  if (!nativeType || !/^(Timestamp(tz)?|DateTime)$/.test(nativeType.name)) return false
  return Number(nativeType.args[0] ?? (provider === 'postgresql' ? 6 : 0)) > 3
}

/** What to select so that `fromResult` loses nothing of a value. */
export function exactly(target: Target, column: PrismaColumn, ref: Sql): Sql {
  const isPostgres = target.provider === 'postgresql'
  if (isFineTime(target, column)) {
    if (!isPostgres) return sql`DATE_FORMAT(${ref}, '%Y-%m-%dT%H:%i:%s.%fZ')`
    const utc = nativeTypeOf(column) === 'Timestamptz' ? sql`${ref} AT TIME ZONE 'UTC'` : ref
    return sql`to_char(${utc}, 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`
  }
  if (nativeTypeOf(column) === 'Money') return sql`${ref}::numeric`
  return target.provider === 'mysql' && column.kind === 'float' ? sql`${ref} + 0e0` : ref
}

/** A raw result as an operand of its column. */
export function fromResult(target: Target, column: PrismaColumn, result: unknown): unknown {
  if (result === null) return null
  // MySQL's drivers give a text that has a binary collation as bytes.
  const value = isBytes(result) && column.kind !== 'bytes' ? Buffer.from(result).toString() : result
  if (column.storedEnum) return [...column.storedEnum.members].find(([, name]) => name === value)?.[0]
  if (column.kind === 'boolean') return Boolean(Number(value))
  if (column.kind === 'int' || column.kind === 'float') return Number(value)
  if (column.kind !== 'datetime') return column.codec.toOperand(value, 'equality')
  if (isFineTime(target, column) || isDate(value)) return value
  // SQLite has a time as a number or as text, and in UTC where the text does not say.
  return new Date(typeof value === 'string' ? value.replace(/^(\S+) ([\d:.]+)$/, '$1T$2Z') : Number(value))
}
