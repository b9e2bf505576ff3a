// What each database's errors mean. A source only takes the code and the message out of its ORM's error.
import type { Failure } from '../source.js'

/** An error as the database gave it. */
export interface DatabaseReport {
  /** PostgreSQL's SQLSTATE, or MySQL's error number. SQLite's drivers do not agree on a code, so its message decides. */
  readonly code: string
  readonly message: string
}

const sqlite = (messages: string): RegExp => new RegExp(`^\\S* (SQLITE_\\w+: )*(${messages})`)

/** Each is matched against `code message`. PostgreSQL's codes have five characters, and MySQL's four digits. */
const KINDS: readonly (readonly [Failure['kind'], RegExp])[] = [
  ['unique', /^(23505|23P01|1062|1586|1761|1762|1859) /],
  ['foreignKey', /^(23001|23503|1216|1217|1451|1452) /],
  ['check', /^(23502|23514|44000|1048|1369|1526|3819|4025) /],
  // 54000 is a value that is too large for its index.
  ['value', /^(22\w{3}|54000|1118|1264|1265|1292|1365|1366|1367|1406|1411|1416|1441|1525|1690|3037|3140|3141|3157) /],
  ['value', /^(42601 .*(in ts(vector|query)|(ltree|lquery) syntax|in hstore)|0A000 .*nondeterministic coll)/],
  // A text that the column's character set cannot hold. Two columns whose collations clash are no fault of the client's.
  ['value', /^((1300|3854|3988) |(1267|1270|1271) .*(COERCIBLE|operation '\s*(in|UNION)))/i],
  // Deadlocks, snapshots that are out of date, and lock waits that ran out.
  ['conflict', /^(40001|40P01|55P03|1020|1205|1213|3572) /],
  ['timeout', /^(57014 (?!.*user request)|(1969|3024) )/],
  // A missing GRANT has this code too, and is a mistake of the server's.
  ['forbidden', /^42501 .*row-level security/],
  ['unique', sqlite('UNIQUE constraint failed')],
  ['foreignKey', sqlite('FOREIGN KEY constraint failed')],
  ['check', sqlite('(CHECK|NOT NULL) constraint failed')],
  ['value', sqlite('LIKE or GLOB|integer overflow|datatype mismatch|cannot store|string or blob|malformed JSON')],
  ['conflict', sqlite('database (table )?is locked')],
]

/** Undefined for an error that is not the fault of the input or of another transaction. */
export function failureKind({ code, message }: DatabaseReport): Failure['kind'] | undefined {
  const text = `${code} ${message}`
  return KINDS.find(([, pattern]) => pattern.test(text))?.[0]
}

/** Whether a commit that failed with this error is known to be undone. The database must have said so itself. */
export function refusesCommit(report: DatabaseReport): boolean {
  const kind = failureKind(report)
  // These classes of PostgreSQL's are errors in the data, or are raised by a deferred trigger.
  return kind ? kind !== 'timeout' : /^(2\w|42|P0)\w{3}$/.test(report.code)
}
