import type { Search } from '@nexuskit/crud'
import { casesOf, type Dialect, isSpatial, likePattern } from '../dialect.js'
import { join, param, raw, sql } from '../fragment.js'

const INTEGER_BITS: Readonly<Record<string, number>> = { smallint: 16, integer: 32 }

/** In the C locale, ILIKE knows the case of ASCII letters alone. */
const isOtherLetter = (character: string): boolean => character > '\x7f' && casesOf(character).length > 1

function regularExpression(text: string, { at }: Search): string {
  const parts = [...text].map((character) =>
    isOtherLetter(character) ? `(?:${casesOf(character).join('|')})` : character.replace(/[$(-+.?[-^{-}]/, '\\$&'),
  )
  return `${at === 'start' || at === 'whole' ? '^' : ''}${parts.join('')}${at === 'end' || at === 'whole' ? '$' : ''}`
}

// PostgreSQL gives a parameter its column's type, and fails on a number that is too large for that.
export const postgres: Dialect = {
  family: 'postgres',
  nullIsLargest: true,
  placeholder: (position) => `$${position}`,
  bind: (value) => value,
  select(column, ref) {
    // The driver reads a decimal as text, but those in an array as doubles.
    if (column.kind === 'decimal' && column.typed.isArray && !column.typed.transformer)
      return sql`CAST(${ref} AS text[])`
    return isSpatial(column) ? sql`CAST(ST_AsGeoJSON(${ref}) AS json)` : ref
  },
  value: ({ kind }, value) => (kind === 'int' ? sql`CAST(${param(value)} AS bigint)` : param(value)),
  moment: (ref, sign, date) => sql`${ref} ${raw(sign)} ${param(date)}`,
  oneOf(column, ref, values) {
    // An index gives its rows in order for `=`, and not for ANY.
    if (values.length === 1) return sql`${ref} = ${postgres.value(column, values[0])}`
    const bits = INTEGER_BITS[column.databaseType]
    const limit = bits && 2 ** (bits - 1)
    const possible = limit ? values.filter((value) => Number(value) >= -limit && Number(value) < limit) : values
    return sql`${ref} = ANY(${param(possible)})`
  },
  tuples: (rows) => sql`(${join(rows)})`,
  search(ref, text, search) {
    if (search.ignoresCase && [...text].some(isOtherLetter))
      return sql`${ref} ~* ${param(regularExpression(text, search))}`
    return sql`${ref} ${raw(search.ignoresCase ? 'ILIKE' : 'LIKE')} ${likePattern(text, search)} ESCAPE '!'`
  },
  sortKey: (_column, ref) => ref,
  position: ({ kind }, sortKey) => (kind === 'bytes' ? sortKey : sql`CAST(${sortKey} AS text)`),
  fromPosition: (_column, value) => param(value),
  // A sum of reals would be a real, and lose digits with each row.
  total: (of, { databaseType }, ref) =>
    sql`${raw(of)}(${databaseType === 'real' ? sql`CAST(CAST(${ref} AS text) AS double precision)` : ref})`,
  plus: (column, ref, amount) => sql`${ref} + ${postgres.value(column, amount)}`,
  // The stronger lock would also hold up each row that comes to refer to this one.
  lock: (lock, alias) => raw(` FOR ${lock === 'delete' ? 'UPDATE' : 'NO KEY UPDATE'} OF ${alias}`),
  opening: () => raw('SELECT'),
}
