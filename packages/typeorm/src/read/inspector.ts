// What the entities do not tell: which indexes the database has, and in which form SQLite holds a time. The answers
// choose between statements. The questions go straight to the driver, so they are in no log and reach no subscriber.

import type { Dialect, Table } from '@nexuskit/crud/internal'
import type { DataSource, ReplicationMode } from 'typeorm'
import { withRunner } from '../connections.js'
import { tableOf } from '../model/metadata.js'
import type { Column } from '../model/types.js'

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

/** How long an answer is used, in milliseconds. */
const LIFETIME = 60_000

export class Inspector {
  readonly #answers = new Map<string, { readonly rows: Rows; readonly at: number }>()

  constructor(
    readonly dataSource: DataSource,
    readonly dialect: Dialect,
  ) {}

  async indexesOf(table: Table, mode?: ReplicationMode): Promise<string[][]> {
    const indexes = new Map<unknown, string[]>()
    const rows = await this.#answer(this.dialect.listIndexes, [table.at(-2) ?? null, table.at(-1)], mode)
    for (const { name, part, place } of rows) {
      const index = indexes.get(name) ?? []
      // A part that is an expression has no name.
      while (index.length < Number(place)) index.push('')
      index[Number(place)] = String(part)
      indexes.set(name, index)
    }
    return [...indexes.values()]
  }

  /**
   * Whether SQLite must bring a column's times into one form to sort them. That costs little unless it keeps an index
   * from serving the sort, so only an indexed column is looked at.
   */
  async mayMixTimes({ meta, databaseName, isKey }: Column): Promise<boolean> {
    // A key must tell apart two rows of one millisecond.
    if (isKey) return false
    const { dialect } = this
    const table = tableOf(meta.entityMetadata)
    if (!(await this.indexesOf(table)).flat().includes(databaseName)) return true
    const isOdd = `substr(${dialect.quote(databaseName)}, 11) GLOB '*[TZ+-]*'`
    return (await this.#answer(`SELECT 1 AS odd FROM ${dialect.table(table)} WHERE ${isOdd} LIMIT 1`, [])).length > 0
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
