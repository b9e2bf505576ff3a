import type { Kind } from '@nexuskit/crud'
import type { ColumnMetadata } from './metadata.js'
import type { Family } from './types.js'

const PATTERNS: readonly [Kind, RegExp][] = [
  ['boolean', /^bool(ean)?$/],
  ['bigint', /^(bigint|int8|unsigned big int)$/],
  ['int', /^((tiny|small|medium)?int|integer|int[24]|year)$/],
  ['float', /^(float[48]?|real|double( precision)?)$/],
  ['decimal', /^(decimal|dec|numeric|fixed)$/],
  ['datetime', /^(datetime|timestamp.*)$/],
  ['date', /^date$/],
  ['uuid', /^uuid$/],
  ['json', /^(jsonb?|simple-json)$/],
  ['bytes', /^(bytea|.*blob|(var)?binary)$/],
  ['text', /char|text$|^clob$|^set$|^simple-array$/],
  ['token', /^(time.*|inet[46]?|cidr|macaddr8?|money|ltree|bit|varbit|bit varying)$/],
]

/** What the PostgreSQL driver, or TypeORM after it, turns into objects and lists. */
const STRUCTURED = /^(interval|point|circle|cube|geometry|geography|vector|halfvec)$/

/** The column's type as it was declared, or the database's own name for it where a JavaScript class stood. */
function declaredType(column: ColumnMetadata, databaseType: string): string {
  if (column.type === Boolean) return 'boolean'
  return typeof column.type === 'string' ? column.type : databaseType
}

export function kindOf(column: ColumnMetadata, databaseType: string, family: Family): Kind {
  const type = declaredType(column, databaseType)
  if (column.enum) return 'enum'
  if (column.generationStrategy === 'uuid') return 'uuid'
  if (family === 'mysql' && type === 'bit') return 'bytes'
  if (family === 'postgres' && (STRUCTURED.test(type) || column.hstoreType === 'object')) return 'json'
  return PATTERNS.find(([, pattern]) => pattern.test(type))?.[0] ?? 'opaque'
}

export function holdsList(column: ColumnMetadata): boolean {
  return column.isArray || column.type === 'simple-array' || column.type === 'set'
}
