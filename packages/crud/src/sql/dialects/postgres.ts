import type { Search } from '../../model/model.js'
import { casesOf, type Dialect, like, standard } from '../dialect.js'
import { join, param, raw, type Sql, sql } from '../fragment.js'
import type { SqlColumn } from '../model.js'

const INTEGER_BITS: Readonly<Record<string, number>> = { smallint: 16, integer: 32 }

/** In the C locale, ILIKE knows the case of ASCII letters alone. */
const isOtherLetter = (character: string): boolean => character > '\x7f' && casesOf(character).length > 1

function regularExpression(text: string, { at }: Search): string {
  const parts = [...text].map((character) =>
    isOtherLetter(character) ? `(?:${casesOf(character).join('|')})` : character.replace(/[$(-+.?[-^{-}]/, '\\$&'),
  )
  return `${at === 'start' || at === 'whole' ? '^' : ''}${parts.join('')}${at === 'end' || at === 'whole' ? '$' : ''}`
}

/** `money` has no mean, and its text has the signs of a locale. */
function asNumber({ kind, databaseType }: SqlColumn, ref: Sql): Sql {
  return kind === 'decimal' && databaseType === 'money' ? sql`CAST(${ref} AS numeric)` : ref
}

export const postgres: Dialect = {
  ...standard,
  family: 'postgres',
  nullIsLargest: true,
  abortsOnError: true,
  pagesBy: 'lateral',
  // An index without the soft-deleted rows serves us too.
  listIndexes: `SELECT CAST(indexrelid AS text) AS name, attname AS part, place - 1 AS place
    FROM pg_index, unnest(indkey) WITH ORDINALITY k (number, place), pg_attribute
    WHERE indrelid = to_regclass(concat_ws('.', quote_ident($1), quote_ident($2))) AND attrelid = indrelid
    AND attnum = number AND indisvalid AND COALESCE(pg_get_expr(indpred, indrelid) ~ '^\\(\\S+ IS NULL\\)$', true)`,
  placeholder: (position) => `$${position}`,
  mostKeys: () => 100_000,
  // It gives a parameter its column's type, and fails on a number that is too large for that.
  value(column, value) {
    return column.kind === 'int' ? sql`CAST(${this.param(column, value)} AS bigint)` : this.param(column, value)
  },
  bytes: (ref) => sql`CAST(${ref} AS text)`,
  oneOf(column, ref, values) {
    // An index gives its rows in order for `=`, and not for ANY.
    if (values.length === 1) return sql`${ref} = ${this.value(column, values[0])}`
    const bits = INTEGER_BITS[column.databaseType]
    const limit = bits && 2 ** (bits - 1)
    const possible = limit ? values.filter((value) => Number(value) >= -limit && Number(value) < limit) : values
    return sql`${ref} = ANY(${this.array(column, possible)})`
  },
  keyTable({ columns, keys, alias, names, typed }) {
    const arrays = columns.map((column, index) => {
      const list = this.array(
        column,
        keys.map((key) => key[index]),
      )
      return column.kind === 'int'
        ? sql`CAST(${list} AS bigint[])`
        : sql`COALESCE(${list}, ARRAY(SELECT ${typed.refs[index] as Sql} ${typed.from}))`
    })
    return {
      table: sql`unnest(${join(arrays)}) WITH ORDINALITY ${alias} (${join(names)})`,
      place: sql`CAST(${alias}.${names.at(-1) as Sql} - 1 AS integer)`,
    }
  },
  search(ref, text, search) {
    if (!search.ignoresCase || ![...text].some(isOtherLetter)) return like(ref, text, search, 'ILIKE')
    return sql`${ref} ~* ${param(regularExpression(text, search))}`
  },
  jsonAt(ref, keys) {
    const value = keys.reduce(
      (holder, key) => sql`(${holder} -> CAST(${param(key)} AS text))`,
      sql`CAST(${ref} AS jsonb)`,
    )
    const [type, text] = [sql`jsonb_typeof(${value})`, sql`(${value} #>> '{}')`]
    return {
      isPresent: sql`${type} <> 'null'`,
      number: sql`CASE WHEN ${type} = 'number' THEN ${this.double(text)} END`,
      is: (truth) => sql`${value} = '${raw(String(truth))}'`,
      search: (searched, search) => sql`${type} = 'string' AND ${like(text, searched, search, 'ILIKE')}`,
    }
  },
  double: (value) => sql`CAST(${value} AS double precision)`,
  doubleText: (value) => sql`CAST(${value} AS text)`,
  timeNumber: (value) => sql`EXTRACT(EPOCH FROM ${value})`,
  position: (column, sortKey) => (column.kind === 'bytes' ? sortKey : sql`CAST(${asNumber(column, sortKey)} AS text)`),
  fromPosition(column, value) {
    return this.param(column, value)
  },
  clock: (_column, ref) => sql`floor(EXTRACT(EPOCH FROM ${ref}))`,
  firstDay: (period, clock) =>
    sql`to_char(date_trunc('${raw(period)}', to_timestamp(${clock}) AT TIME ZONE 'UTC'), 'YYYY-MM-DD')`,
  total(of, column, ref) {
    // A sum of reals would be a real, and lose digits with each row.
    const isReal = column.databaseType === 'real'
    return sql`${raw(of)}(${isReal ? sql`CAST(CAST(${ref} AS text) AS double precision)` : asNumber(column, ref)})`
  },
  // The stronger lock would also hold up each row that comes to refer to this one.
  lock: (lock, alias) => raw(` FOR ${lock === 'delete' ? 'UPDATE' : 'NO KEY UPDATE'} OF ${alias}`),
}
