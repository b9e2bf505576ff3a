// The SQL that a user writes in a filter or a sort. It is checked so that it stays one expression, with its values apart.
import { isBytes, isDate } from '../model/values.js'
import { join, param, raw, type Sql, sql } from './fragment.js'
import type { SqlColumn, SqlModel } from './model.js'
import type { Statement } from './statement.js'

/** A piece of SQL from the `sql` tag. It can stand wherever a filter's function may put a filter object. */
export interface SqlFragment {
  readonly isSql: true
  /** Having a key in common makes it fit the ORM's own type of a filter. */
  readonly AND?: never
}

type Value = string | number | bigint | boolean | Date | Uint8Array | null

export interface SqlTag {
  /**
   * SQL for one of a type's `filters` or `sorts`. Each value is sent as a parameter, and a list as several.
   * @example sql`length(${sql.column('title')}) > ${least}`
   */
  (texts: TemplateStringsArray, ...values: readonly (Value | readonly Value[] | SqlFragment)[]): SqlFragment
  /** A column of the row, by its property. One that the ORM does not know goes by its name in the database. */
  column(name: string): SqlFragment
}

/** SQL about the row of the table `alias`. */
export type SqlExpression = (statement: Statement, alias: string) => Sql

/** What the text of a template has. */
interface Scan {
  /** In lower case: all that could be the name of a column. */
  readonly names: readonly string[]
  readonly hasSubquery: boolean
  /** An operator of PostgreSQL's that is a parameter or a comment elsewhere. */
  readonly postgresSign: string | undefined
}

type Part = Sql | { readonly column: string }

export class UserSql implements SqlFragment {
  readonly isSql = true

  constructor(
    readonly parts: readonly Part[],
    readonly scans: readonly Scan[],
  ) {}

  get hasSubquery(): boolean {
    return this.scans.some((scan) => scan.hasSubquery)
  }

  /** The model's columns that it reads, by `sql.column` or by a bare name. */
  columnsOf(model: SqlModel): SqlColumn[] {
    const names = new Set(this.scans.flatMap((scan) => scan.names))
    const named = this.parts.flatMap((part) => ('column' in part && columnNamed(model, part.column)) || [])
    const bare = storedColumns(model).filter(({ databaseName }) => names.has(databaseName.toLowerCase()))
    return [...new Set([...named, ...bare])]
  }

  expressionOn(model: SqlModel): SqlExpression {
    return (statement, alias) => {
      const { family, quote } = statement.dialect
      const sign = family === 'postgres' ? undefined : this.scans.find((scan) => scan.postgresSign)?.postgresSign
      if (sign) throw new TypeError(`sql: \`${sign}\` cannot be in the text on this database. Pass it in a value.`)
      const parts = this.parts.map((part) => {
        if (!('column' in part)) return part
        const column = columnNamed(model, part.column)
        return column ? statement.ref(column, alias) : raw(`${alias}.${quote(part.column)}`)
      })
      // The spaces keep two parts from making one token, such as `--`.
      return sql`(${join(parts, ' ')})`
    }
  }
}

function storedColumns(model: SqlModel): SqlColumn[] {
  return [model, ...model.variants].flatMap(({ columns }) => columns)
}

function columnNamed(model: SqlModel, name: string): SqlColumn | undefined {
  const columns = storedColumns(model)
  const column =
    columns.find(({ path }) => path === name) ??
    columns.find(({ databaseName }) => databaseName.toLowerCase() === name.toLowerCase())
  if (column || (/^\w+$/.test(name) && !model.members.has(name))) return column
  throw new TypeError(`sql.column: ${name} is no column of ${model.name}.`)
}

const TOKEN = /'[^'\\]*'|"[^"\\]*"|`[^`\\]*`|[\p{L}_][\p{L}\d_]*|--|\/\*|::|\S/gu

function problemOf(token: string): string | undefined {
  if (/^['"`\\]$/.test(token)) {
    return 'a quote is not closed, or has a value or a backslash in it. Pass the whole text as one value, with no quotes.'
  }
  if (token === '--' || token === '/*') return 'it has a comment. Remove that.'
  return token === ';' || token === '$' ? `it has \`${token}\` outside quotes. Write one expression.` : undefined
}

function scan(texts: readonly (string | undefined)[]): Scan {
  // Each text is read on its own, so a value cannot be inside quotes. One with a bad escape is undefined.
  const tokens = texts.flatMap((text) => [...((text ?? '\\').match(TOKEN) ?? []), ' '])
  const words = tokens.map((token) => token.toLowerCase())
  let depth = 0
  for (const token of tokens) {
    const problem = problemOf(token)
    if (problem) throw new TypeError(`sql: ${problem}`)
    if (depth >= 0) depth += Number(token === '(') - Number(token === ')')
  }
  // `a) OR (b` would reach outside the caller's scope.
  if (depth !== 0) throw new TypeError('sql: its parentheses do not match.')
  const isTypeOrCall = (at: number): boolean =>
    words[at - 1] === '::' || words[at - 1] === 'as' || words[at + 1] === '('
  return {
    names: words.flatMap((word, at) => (isTypeOrCall(at) ? [] : word.replace(/^["`]|["`]$/g, ''))),
    hasSubquery: words.includes('select') || words.includes('table'),
    // MySQL's driver takes a question mark for a parameter even inside quotes.
    postgresSign: texts.some((text) => text?.includes('?')) ? '?' : tokens.find((token) => token === '#'),
  }
}

/** MySQL's driver would write an object into the statement, as names and values. */
function parameter(value: unknown): Sql {
  const isPlain = ['string', 'bigint', 'boolean'].includes(typeof value) || Number.isFinite(value)
  if (isPlain || value === null || isDate(value) || isBytes(value)) return param(value)
  throw new TypeError(
    'sql: a value must be a string, a finite number, a boolean, a Date, bytes, null or a list of those.',
  )
}

function partsOf(value: unknown): readonly Part[] {
  if (value instanceof UserSql) return value.parts
  if (!Array.isArray(value)) return [parameter(value)]
  return [value.length > 0 ? join(value.map(parameter)) : raw('NULL')]
}

const scans = new WeakMap<object, Scan>()

function tag(texts: TemplateStringsArray, ...values: readonly unknown[]): SqlFragment {
  if (!Array.isArray(texts) || !Object.isFrozen(texts) || !Array.isArray(texts.raw)) {
    throw new TypeError('sql is a tag for a template, and takes no string. Write sql`…`.')
  }
  if (!scans.has(texts)) scans.set(texts, scan(texts))
  return new UserSql(
    texts.flatMap((text, at) => [raw(text), ...(at < values.length ? partsOf(values[at]) : [])]),
    [scans.get(texts) as Scan, ...values.flatMap((value) => (value instanceof UserSql ? value.scans : []))],
  )
}

export const sqlTag: SqlTag = Object.assign(tag, {
  column(name: string): SqlFragment {
    if (typeof name !== 'string')
      throw new TypeError("sql.column takes the name of a column, as in sql.column('title').")
    return new UserSql([{ column: name }], [])
  },
})
