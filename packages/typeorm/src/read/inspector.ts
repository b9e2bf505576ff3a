// What the entities do not tell: which indexes the database has, and in which form SQLite holds a time. The answers
// choose between statements. The questions go straight to the driver, so they are in no log and reach no subscriber.
import type { DataSource, ReplicationMode } from 'typeorm'
import { withRunner } from '../connections.js'
import type { Column, Family } from '../model/types.js'

type Rows = readonly Readonly<Record<string, unknown>>[]
type Callback = (error: unknown, rows: Rows) => void

/** What we use of the connections of pg, mysql2, sqlite3, better-sqlite3 and sql.js. */
interface Connection {
  query(text: string, values: unknown[], callback: (error: unknown, result: Rows | { rows: Rows }) => void): void
  all(text: string, values: unknown[], callback: Callback): void
  prepare(text: string): { all(values: unknown[]): Rows }
  exec(text: string, values: unknown[]): { columns: string[]; values: unknown[][] }[]
}

function ask(type: string, connection: Connection, text: string, values: unknown[]): Rows | Promise<Rows> {
  if (type === 'better-sqlite3') return connection.prepare(text).all(values)
  if (type === 'sqljs') {
    const [{ columns, values: rows } = { columns: [], values: [] }] = connection.exec(text, values)
    return rows.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])))
  }
  return new Promise((resolve, reject) => {
    connection[type === 'sqlite' ? 'all' : 'query'](text, values, (error, result) =>
      error ? reject(error) : resolve('rows' in result ? result.rows : result),
    )
  })
}

/** Each gives the `name` of each indexed column of a table, and its `place` in its index, from 0. */
const INDEXED: Record<Family, string> = {
  // An index without the soft-deleted rows serves us too.
  postgres: `SELECT attname AS name, place - 1 AS place
    FROM pg_index, unnest(indkey) WITH ORDINALITY k (number, place), pg_attribute
    WHERE indrelid = to_regclass(concat_ws('.', quote_ident($1), quote_ident($2))) AND attrelid = indrelid
    AND attnum = number AND indisvalid AND COALESCE(pg_get_expr(indpred, indrelid) ~ '^\\(\\S+ IS NULL\\)$', true)`,
  mysql: `SELECT column_name AS name, seq_in_index - 1 AS place FROM information_schema.statistics
    WHERE table_schema = COALESCE(?, DATABASE()) AND table_name = ?`,
  sqlite: `SELECT c.name AS name, c.seqno AS place FROM (SELECT ? AS base, ? AS name) t,
    pragma_index_list(t.name, t.base) i, pragma_index_info(i.name, t.base) c WHERE NOT i.partial`,
}

/** How long an answer is used, in milliseconds. */
const LIFETIME = 60_000

export class Inspector {
  readonly #answers = new Map<string, { readonly rows: Rows; readonly at: number }>()

  constructor(
    readonly dataSource: DataSource,
    readonly family: Family,
  ) {}

  /** Whether an index finds the rows that have a value of these columns. */
  async hasIndex(tablePath: string, columns: readonly Column[], mode: ReplicationMode): Promise<boolean> {
    const names = columns.map(({ meta }) => meta.databaseName.toLowerCase())
    const indexed = await this.#indexed(tablePath, mode)
    return indexed.some(({ name, place }) => Number(place) === 0 && names.includes(String(name).toLowerCase()))
  }

  /**
   * Whether SQLite must bring a column's times into one form to sort them. That costs little unless it keeps an index
   * from serving the sort, so only an indexed column is looked at.
   */
  async mayMixTimes({ meta, driver, isKey }: Column): Promise<boolean> {
    // A key must tell apart two rows of one millisecond.
    if (isKey) return false
    const { tablePath } = meta.entityMetadata
    if (!(await this.#indexed(tablePath)).some(({ name }) => name === meta.databaseName)) return true
    const table = tablePath.split('.').map((part) => driver.escape(part))
    const isOdd = `substr(${driver.escape(meta.databaseName)}, 11) GLOB '*[TZ+-]*'`
    return (await this.#answer(`SELECT 1 AS odd FROM ${table.join('.')} WHERE ${isOdd} LIMIT 1`, [])).length > 0
  }

  #indexed(tablePath: string, mode?: ReplicationMode): Promise<Rows> {
    const [table, schema = this.family === 'sqlite' ? 'main' : null] = tablePath.split('.').filter(Boolean).reverse()
    return this.#answer(INDEXED[this.family], [schema, table], mode)
  }

  /** Only a finished answer is shared: a transaction must not wait for a question that waits for its connection. */
  async #answer(text: string, values: unknown[], mode: ReplicationMode = 'master'): Promise<Rows> {
    const { dataSource } = this
    // Only a question about indexes has values, and its text is long.
    const key = values.length > 0 ? values.join('.') : text
    const known = (): Rows | undefined => {
      const answer = this.#answers.get(key)
      return answer && Math.abs(Date.now() - answer.at) < LIFETIME ? answer.rows : undefined
    }
    return (
      known() ??
      withRunner(dataSource, mode, async (runner) => {
        const rows = known() ?? (await ask(dataSource.options.type, await runner.connect(), text, values))
        this.#answers.set(key, { rows, at: Date.now() })
        return rows
      })
    )
  }
}
