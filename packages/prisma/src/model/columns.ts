import { type Codec, checkValue, fit, isBytes, type Kind } from '@nexuskit/crud'
import type { Datamodel, DatamodelField } from '../datamodel.js'
import { type PrismaColumn, type Provider, providerOf, storedPath } from './model.js'

const KINDS: Readonly<Record<string, Kind>> = {
  Int: 'int',
  BigInt: 'bigint',
  Float: 'float',
  Decimal: 'decimal',
  Boolean: 'boolean',
  String: 'text',
  DateTime: 'datetime',
  Bytes: 'bytes',
  Json: 'json',
}

/** The native types of a `String` that are no text to the database. */
const STRINGS: Readonly<Record<string, Kind>> = {
  Uuid: 'uuid',
  Inet: 'token',
  Bit: 'token',
  VarBit: 'token',
  Xml: 'opaque',
}

function kindOf({ kind, type, nativeType }: DatamodelField): Kind {
  if (kind === 'enum') return 'enum'
  return (type === 'String' ? STRINGS[nativeType?.name ?? ''] : undefined) ?? KINDS[type] ?? 'opaque'
}

/** The types that Prisma gives a field with no `@db`, where SQL needs to know them. */
const USUAL_TYPES: Readonly<Record<string, string>> = { Int: 'integer', DateTime: 'timestamp' }

function databaseTypeOf({ kind, type, nativeType }: DatamodelField): string {
  return kind === 'enum' ? 'enum' : (nativeType?.name.toLowerCase() ?? USUAL_TYPES[type] ?? '')
}

/** SQLite holds a time as it was written, and a `timetz` has a zone that Prisma drops. */
function isFineTime(provider: Provider, { type, isList, nativeType }: DatamodelField): boolean {
  if (type !== 'DateTime' || isList) return false
  if (provider === 'sqlite' || nativeType?.name === 'Timetz') return true
  if (!nativeType || nativeType.name === 'Date') return false
  return Number(nativeType.args[0] ?? (provider === 'postgresql' ? 6 : 0)) > 3
}

/** decimal.js, which Prisma's `Decimal` and nexus-prisma's scalar both are. */
export function isDecimalObject(value: unknown): value is { toFixed(): string } {
  return typeof value === 'object' && typeof (value as { toFixed?: unknown } | null)?.toFixed === 'function'
}

/** One spelling for each number, so that equal keys have equal texts. */
function shortest(digits: string): string {
  return /^-?\d+\.\d*$/.test(digits) ? digits.replace(/\.?0*$/, '') : digits
}

function codecOf(kind: Kind, field: DatamodelField, enumeration: PrismaColumn['enumeration']): Codec {
  const type = { kind, enumeration, isList: false, isUnsigned: field.nativeType?.name.startsWith('Unsigned') ?? false }
  function one(sent: unknown): unknown {
    const value = checkValue(type, kind === 'decimal' && isDecimalObject(sent) ? sent.toFixed() : sent)
    if (kind === 'bigint') return BigInt(value as string)
    if (kind === 'decimal') return shortest(value as string)
    if (kind === 'uuid') return (value as string).toLowerCase()
    if (kind === 'datetime') return fit(value, /^\d{4}-/.test((value as Date).toISOString()), 'in the years 0 to 9999')
    // A small Buffer is a view of a shared pool, all of which Prisma 6's edge runtime would store.
    return kind === 'bytes' ? new Uint8Array(fit(value as Uint8Array, isBytes(value), 'bytes')) : value
  }
  const all = (sent: unknown): unknown => fit(sent as unknown[], Array.isArray(sent), 'a list').map(one)
  // A filter compares a list with its items.
  return { toRow: field.isList ? all : one, toOperand: one, toKey: (operand) => operand }
}

export function columnOf(datamodel: Datamodel, field: DatamodelField, isKey: boolean, isView: boolean): PrismaColumn {
  const kind = kindOf(field)
  const provider = providerOf(datamodel)
  const databaseType = databaseTypeOf(field)
  const block = kind === 'enum' ? datamodel.enums[field.type] : undefined
  const enumeration = block && {
    name: block.name,
    members: block.values.map(({ name }) => ({ key: name, value: name })),
  }
  const isCounter = (field.default as { name?: string } | undefined)?.name === 'autoincrement'
  return {
    is: 'column',
    path: field.name,
    kind,
    codec: codecOf(kind, field, enumeration),
    enumeration,
    scalar: block ? undefined : field.type,
    description: field.documentation,
    isKey,
    isNullable: !field.isRequired,
    isList: field.isList,
    hasNullItems: false,
    isComparable: !field.isList && kind !== 'json' && kind !== 'opaque',
    isCalculable: !field.isList && ['int', 'bigint', 'float', 'decimal'].includes(kind) && databaseType !== 'oid',
    isSelectable: !field.skip,
    hasDefault: field.hasDefault || field.isUpdatedAt || field.isList,
    canCreate: !isView && !isCounter,
    canUpdate: !isView && !isCounter && !isKey,
    field,
    provider,
    databaseName: field.dbName ?? field.name,
    databaseType,
    length: Number(field.nativeType?.args[0]) || undefined,
    scale: kind === 'decimal' ? Number(field.nativeType?.args[1]) || undefined : undefined,
    isUnsigned: databaseType.startsWith('unsigned'),
    isFineTime: isFineTime(provider, field),
    isFineKey: false,
    storedEnum: block && {
      type: storedPath(block),
      members: new Map(block.values.map(({ name, dbName }) => [name, dbName ?? name])),
    },
  }
}
