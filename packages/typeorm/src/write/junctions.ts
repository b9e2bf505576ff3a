// The rows of many-to-many relations.
import { ALWAYS, type Key, keyText, type Reading, type Row } from '@nexuskit/crud'
import { chunksOf, type Junction, join, type SqlNarrowing, sql } from '@nexuskit/crud/internal'
import type { EntityManager } from 'typeorm'
import { Refusal } from '../database-errors.js'
import type { Model, Relation } from '../model/types.js'
import type { Reads } from '../read/reads.js'
import { keyOf } from '../read/rows.js'
import { referredValue } from './entities.js'

/** How many links one statement of TypeORM's names. It writes a chain of ORs, and SQLite allows one of 1,000. */
const MOST_LINKS = 500

export class Junctions {
  constructor(
    readonly reads: Reads,
    readonly manager: EntityManager,
    readonly reading: Reading,
  ) {}

  async link(relation: Relation, row: Row, others: readonly Row[]): Promise<void> {
    const { table, near } = relation.junction as Junction
    // A legacy junction may have no unique key, so the links that are there are left out first.
    const missing = await this.#notLinked(relation, row, others)
    for (const links of chunksOf(this.#links(relation, row, missing), MOST_LINKS)) {
      const insert = this.manager
        .createQueryBuilder()
        .insert()
        .into(table.join('.'))
        .values([...links])
        .updateEntity(false)
      // MySQL's INSERT IGNORE would pass over a broken foreign key too.
      const names = near.map(({ databaseName }) => databaseName)
      await (this.reads.dialect.family === 'mysql' ? insert.orUpdate(names) : insert.orIgnore()).execute()
    }
  }

  async unlink(relation: Relation, row: Row, others: readonly Row[]): Promise<void> {
    const { table } = relation.junction as Junction
    for (const links of chunksOf(this.#links(relation, row, others), MOST_LINKS)) {
      await this.manager
        .createQueryBuilder()
        .delete()
        .from(table.join('.'))
        .where([...links])
        .execute()
    }
  }

  /**
   * Deletes the rows' links if there are more than `most`, and says whether they had any. `remove` deletes links by naming
   * each, in one statement that many would overflow. A few are left to it, so that a listener still finds them.
   */
  async drop(model: Model, rows: readonly Row[], most = MOST_LINKS): Promise<boolean> {
    const { reads, reading } = this
    let hasDropped = false
    for (const { junction, near, meta } of model.relations) {
      if (!junction || !meta.persistenceEnabled) continue
      const statement = reads.statement()
      const keys = rows.map((row) => keyOf(row, near) as Key)
      const links = sql`FROM ${statement.table(junction.table, '')}WHERE ${statement.hasKey({ table: junction.table, columns: junction.near, alias: '' }, keys)}`
      const [result] = await reads.driver.run(sql`SELECT COUNT(*) AS nk_count ${links}`, reading)
      hasDropped ||= Number(result?.nk_count) > 0
      if (Number(result?.nk_count) > most) await reads.driver.run(sql`DELETE ${links}`, reading)
    }
    return hasDropped
  }

  async #notLinked(relation: Relation, row: Row, others: readonly Row[]): Promise<Row[]> {
    const { target: model, near } = relation
    const statement = this.reads.statement()
    const { from, owner } = statement.related(relation, 'linked')
    const isOwn = statement.hasKey(owner, [keyOf(row, near) as Key])
    const linked = sql`SELECT ${join(statement.refs(model.key, 'linked'))} FROM ${from} WHERE ${isOwn}`
    const narrowing: SqlNarrowing = { keys: linked, identity: undefined }
    const keys = others.map((other) => keyOf(other, model.key) as Key)
    const counts = await this.reads.counts({ model, filter: ALWAYS, narrowing }, { by: model.key, keys }, this.reading)
    return others.filter((_, index) => !counts[index])
  }

  /** TypeORM's own `relation().add()` loses the values where a naming strategy renames the junction's columns. */
  #links({ junction, near, far, source, target }: Relation, row: Row, others: readonly Row[]): Row[] {
    const paths = [...(junction as Junction).near, ...(junction as Junction).far].map(({ path }) => path)
    const own = near.map((column) => referredValue(row, source, column))
    return others.map((other) => {
      const values = [...own, ...far.map((column) => referredValue(other, target, column))]
      const link = Object.fromEntries(paths.map((path, index) => [path, values[index]]))
      // A column that both sides share, such as the tenant's, cannot link rows that differ in it.
      const agrees = paths.every((path, index) => keyText([link[path]]) === keyText([values[index]]))
      if (!agrees) throw new Refusal({ kind: 'foreignKey' })
      return link
    })
  }
}
