// The statements that look after a transaction, on each database.

import type { Dialect } from './dialect.js'

type Family = Dialect['family']

export interface TransactionSql {
  /** Whether an error makes the database refuse every statement, until a rollback to a savepoint. */
  readonly abortsOnError: boolean
  /** Whether the database may undo the whole transaction over a value that it refuses. */
  readonly undoesOnBadValue: boolean
  /** Shows whether the transaction is still whole. It is if this succeeds or, given `refusal`, if it fails like that. */
  readonly probe: { readonly text: string; readonly refusal?: RegExp }
  /** Sets a limit on each statement. `unset` is for a setting that would outlive the transaction. */
  readonly timeout?: { set(milliseconds: number): string; readonly unset?: string }
}

/** Each server takes the other's part for a comment. */
const setOnMysql = (mariadb: string, mysql: string): string => `SET /*M! ${mariadb} */ /*!50708 ${mysql} */`

/** If the last transaction could not put the connection's own limit back, that is still saved. */
const limiting = (setting: string, value: number): string =>
  `@nexuskit_timeout = COALESCE(@nexuskit_timeout + 0, @@${setting}), SESSION ${setting} = ${value}`

const BY_FAMILY: Readonly<Record<Family, TransactionSql>> = {
  postgres: {
    abortsOnError: true,
    undoesOnBadValue: true,
    probe: { text: 'SELECT 1' },
    timeout: { set: (milliseconds) => `SET LOCAL statement_timeout = ${milliseconds}` },
  },
  mysql: {
    abortsOnError: false,
    undoesOnBadValue: false,
    probe: { text: 'SET TRANSACTION READ WRITE', refusal: /^1568 / },
    timeout: {
      set: (milliseconds) =>
        setOnMysql(limiting('max_statement_time', milliseconds / 1000), limiting('max_execution_time', milliseconds)),
      unset: `${setOnMysql(
        'SESSION max_statement_time = @nexuskit_timeout + 0',
        'SESSION max_execution_time = CAST(@nexuskit_timeout AS UNSIGNED)',
      )}, @nexuskit_timeout = NULL`,
    },
  },
  sqlite: {
    abortsOnError: false,
    // A constraint may be declared with ON CONFLICT ROLLBACK.
    undoesOnBadValue: true,
    probe: { text: 'BEGIN', refusal: /within a transaction/ },
  },
}

/** Throws if the options of the plugin named `owner` ask for what the database cannot do. */
export function transactionSqlOf(
  family: Family,
  owner = '',
  { statementTimeout }: { readonly statementTimeout?: number | undefined } = {},
): TransactionSql {
  const sql = BY_FAMILY[family]
  if (!statementTimeout || sql.timeout) return sql
  throw new TypeError(`${owner}: SQLite cannot stop a statement that is running. Remove \`statementTimeout\`.`)
}
