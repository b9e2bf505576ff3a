// Which rows a statement reads, and whose each is.
import type { Key } from '../model/values.js'
import type { Narrowing } from '../query/read.js'
import { allOf, join, type Sql, sql, TRUE } from './fragment.js'
import type { SqlChoice, SqlColumn, SqlModel, SqlOwners, SqlRelation } from './model.js'
import type { Placed, Statement } from './statement.js'

export interface SqlNarrowing extends Narrowing {
  /** A statement that selects the primary keys to keep. */
  readonly keys: Sql
}

export interface Chosen {
  readonly model: SqlModel
  readonly alias: string
  readonly from: Sql
  readonly where: Sql
  /** The columns that equal an owner's key. */
  readonly owned: Placed
  /** What to sort by in place of a column. */
  readonly twins: ReadonlyMap<SqlColumn, Sql> | undefined
}

/** The FROM and the WHERE of a statement. */
export interface Clauses {
  readonly from: Sql
  readonly where: Sql
  /** With several owners: the value of the key that a row matched, or that key's place in the list. */
  readonly owner?: Sql | undefined
}

/** A junction's own columns for the key that it refers to, so that its index can serve a sort by that key. */
function junctionTwins(statement: Statement, { junction, far }: SqlRelation, link: string): Chosen['twins'] {
  // Other text may have another collation there.
  const sortAlike = far.every(({ kind }) => kind === 'int' || kind === 'bigint' || kind === 'uuid')
  if (!junction || !sortAlike || statement.dialect.sortsThroughJoins) return undefined
  return new Map(far.map((column, index) => [column, statement.ref(junction.far[index] as SqlColumn, link)]))
}

export function chosenRows(
  statement: Statement,
  choice: SqlChoice,
  by: SqlOwners['by'] | undefined,
  alias: string,
): Chosen {
  const { model, filter, narrowing } = choice
  const { table } = model
  const { from, owner } =
    by && 'near' in by
      ? statement.related(by, alias)
      : { from: statement.table(table, alias), owner: { table, columns: by ?? [], alias } }
  const kept = (narrowing as SqlNarrowing | undefined)?.keys
  const narrowed = kept ? sql`(${join(statement.refs(model.key, alias))}) IN (${kept})` : TRUE
  const twins = by && 'near' in by ? junctionTwins(statement, by, owner.alias) : undefined
  return { model, alias, from, where: allOf([statement.matches(filter, alias), narrowed]), owned: owner, twins }
}

/** The chosen rows of these keys. With `byValue`, the keys are whole numbers, and a row tells its owner by its own. */
export function ofOwners(
  statement: Statement,
  { from, where, owned }: Chosen,
  keys: readonly Key[] | undefined,
  plan: { readonly byValue: boolean } | undefined,
): Clauses {
  if (!keys) return { from, where }
  const { columns, alias } = owned
  const hasKey = (): Sql => allOf([statement.hasKey(owned, keys), where])
  if (keys.length === 1) return { from, where: hasKey() }
  const [column] = columns
  if (plan?.byValue && column) {
    return { from, where: hasKey(), owner: statement.dialect.select(column, statement.ref(column, alias)) }
  }
  const { table, place, values } = statement.keyTable(owned, keys)
  return {
    from: sql`${from} JOIN ${table} ON ${statement.equal(columns, alias, values)}`,
    where: statement.dialect.altersListedKeys ? hasKey() : where,
    owner: place,
  }
}
