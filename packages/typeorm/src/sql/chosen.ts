// Which rows a statement reads, and whose each is.
import type { Key } from '@nexuskit/crud'
import type { Choice, Column, Model, Owners, Relation } from '../model/types.js'
import type { Extension } from './extension.js'
import { allOf, join, param, raw, type Sql, sql, TRUE } from './fragment.js'
import type { Placed, Statement } from './statement.js'

export interface Chosen {
  readonly model: Model
  readonly alias: string
  readonly from: Sql
  readonly where: Sql
  /** The columns that equal an owner's key. */
  readonly owned: Placed
  /** What to sort by in place of a column. */
  readonly twins: ReadonlyMap<Column, Sql> | undefined
}

export interface Source {
  readonly from: Sql
  readonly where: Sql
  /** With several owners: the value of the key that a row matched, or that key's place in the list. */
  readonly owner?: Sql | undefined
}

/** MySQL does not see that a junction's index is in the order of the key that it refers to. */
function junctionTwins(statement: Statement, { junction, far }: Relation, link: string): Chosen['twins'] {
  // Other text may have another collation there.
  const sortAlike = far.every(({ kind }) => kind === 'int' || kind === 'bigint' || kind === 'uuid')
  if (!junction || !sortAlike || statement.dialect.family !== 'mysql') return undefined
  return new Map(far.map((column, index) => [column, statement.ref(junction.far[index] as Column, link)]))
}

export function chosenRows(statement: Statement, choice: Choice, by: Owners['by'] | undefined, alias: string): Chosen {
  const { model, filter, narrowing } = choice
  const { tablePath } = model.meta
  const { from, owner } =
    by && 'near' in by
      ? statement.related(by, alias)
      : { from: statement.table(tablePath, alias), owner: { tablePath, columns: by ?? [], alias } }
  const kept = (narrowing as Extension | undefined)?.keys
  const narrowed = kept ? sql`(${join(statement.refs(model.key, alias))}) IN (${kept})` : TRUE
  const twins = by && 'near' in by ? junctionTwins(statement, by, owner.alias) : undefined
  return { model, alias, from, where: allOf([statement.matches(filter, alias), narrowed]), owned: owner, twins }
}

/** A table of keys. Each has its `place` in the list, and its `values` compare with the columns as parameters would. */
export interface KeyTable {
  readonly table: Sql
  readonly place: Sql
  readonly values: readonly Sql[]
}

export function keyTable(statement: Statement, { tablePath, columns }: Placed, keys: readonly Key[]): KeyTable {
  const { family } = statement.dialect
  const [alias, own] = [statement.alias(), statement.alias()]
  // SQLite gives these names to the columns of VALUES.
  const names = columns.map((_, index) => raw(`column${index + 1}`))
  const placeName = raw(`column${columns.length + 1}`)
  const values = names.map((name) => sql`${raw(alias)}.${name}`)
  const place = sql`${raw(alias)}.${placeName}`
  // A legacy column's type and collation may not be what the entity says, so they are taken from the table itself.
  const none = sql`FROM ${statement.table(tablePath, own)} WHERE 1 = 0`
  const refs = statement.refs(columns, own)

  if (family === 'postgres') {
    const arrays = columns.map(({ kind }, index) => {
      const list = param(keys.map((key) => key[index]))
      return kind === 'int'
        ? sql`CAST(${list} AS bigint[])`
        : sql`COALESCE(${list}, ARRAY(SELECT ${refs[index] as Sql} ${none}))`
    })
    const table = sql`unnest(${join(arrays)}) WITH ORDINALITY ${raw(alias)} (${join([...names, placeName])})`
    return { table, place: sql`CAST(${place} - 1 AS integer)`, values }
  }
  const rows = keys.map((key, index) => join([...statement.values(columns, key), raw(String(index))]))
  if (family === 'sqlite') return { table: sql`(VALUES (${join(rows, '), (')})) ${raw(alias)}`, place, values }
  const typed = sql`${join(refs.map((ref, index) => sql`${ref} AS ${names[index] as Sql}`))}, 0 AS ${placeName} ${none}`
  return { table: sql`(SELECT ${join([typed, ...rows], ' UNION ALL SELECT ')}) ${raw(alias)}`, place, values }
}

/** The chosen rows of these keys. With `byValue`, the keys are whole numbers, and a row tells its owner by its own. */
export function ofOwners(
  statement: Statement,
  { from, where, owned }: Chosen,
  keys: readonly Key[] | undefined,
  plan: { readonly byValue: boolean } | undefined,
): Source {
  if (!keys) return { from, where }
  const { columns, alias } = owned
  const hasKey = (): Sql => allOf([statement.hasKey(columns, alias, keys), where])
  if (keys.length === 1) return { from, where: hasKey() }
  const [column] = columns
  if (plan?.byValue && column) {
    return { from, where: hasKey(), owner: statement.dialect.select(column, statement.ref(column, alias)) }
  }
  const { table, place, values } = keyTable(statement, owned, keys)
  return {
    from: sql`${from} JOIN ${table} ON ${statement.equal(columns, alias, values)}`,
    // In a union, MySQL may put `?` for a character that the column cannot hold. In a comparison it refuses it.
    where: statement.dialect.family === 'mysql' ? hasKey() : where,
    owner: place,
  }
}
