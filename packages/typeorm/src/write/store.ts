// The writes of one transaction, made through TypeORM so that its listeners, subscribers and managed columns work.
import { randomUUID } from 'node:crypto'
import { ForbiddenError } from '@nexuskit/core'
import {
  ALWAYS,
  type Key,
  keyText,
  originOf,
  propertyOf,
  type Reading,
  type Row,
  type Transaction,
} from '@nexuskit/crud'
import { chunksOf, insertedKeys, leavesFirst, raw, type Sql, sql } from '@nexuskit/crud/internal'
import type { EntityManager, QueryRunner } from 'typeorm'
import type { OpenTransaction } from '../connections.js'
import { Refusal } from '../database-errors.js'
import type { Change, Column, Model, Relation } from '../model/types.js'
import { hydrated } from '../model/values.js'
import type { Reads } from '../read/reads.js'
import { exactKeyOf, keyOf, type Origin } from '../read/rows.js'
import { columnsToCompare, fitsOneStatement, rowsToChange, updateRows } from './bulk-update.js'
import { applyChange, beyondEntities, clearUnread, groupByModel, makeResavable } from './entities.js'
import { hasHooks } from './hooks.js'
import { applyIncrements, hasIncrements } from './increments.js'
import { Junctions } from './junctions.js'

/** How many rows one call of TypeORM's gets. */
const CHUNK = 200

const keysOf = ({ key }: Model, rows: readonly Row[]): Key[] => rows.map((row) => exactKeyOf(row, key) as Key)

const distinct = ({ key }: Model, rows: readonly Row[]): Row[] => [
  ...new Map(rows.map((row) => [keyText(exactKeyOf(row, key) as Key), row])).values(),
]

const timeInKey = ({ key }: Model): Column | undefined => key.find(({ kind }) => kind === 'datetime')

export class Store implements Transaction<Model> {
  readonly handles: { readonly manager: EntityManager }
  readonly #junctions: Junctions

  constructor(
    readonly reads: Reads,
    readonly manager: EntityManager,
    readonly reading: Reading,
    readonly open: OpenTransaction,
  ) {
    this.handles = { manager }
    this.#junctions = new Junctions(reads, manager, reading)
  }

  async insert(model: Model, changes: readonly Change[]): Promise<Row[]> {
    const { meta, columns } = model
    await this.#checkLinks(changes)
    const rows = changes.map((change) => applyChange(model, meta.create(), change, true))
    const isBulk = rows.length > 1 && !meta.treeType && !hasHooks(this.reads.dataSource, model, 'insert')
    const hasId = (row: Row): boolean => meta.getEntityIdMap(row) !== undefined
    const size = Math.floor(30_000 / columns.length)
    if (isBulk && this.#makeKeys(model, rows)) {
      for (const some of chunksOf(rows, size)) await this.#insertAtOnce(model, [...some])
    } else {
      const isAlone = meta.treeType || new Set(rows.map(hasId)).size > 1
      for (const some of chunksOf(rows, isAlone ? 1 : isBulk ? size : Math.min(CHUNK, size)))
        await this.#insert(model, [...some])
    }
    await this.#checkKeys(model, rows)
    return rows
  }

  async update(declared: Model, rows: readonly Row[], change: Change, isMany = false): Promise<number> {
    const other = [...change.values.values()].find(({ op }) => op !== 'set' && op !== 'increment')
    if (other) throw new TypeError(`${other.path}: TypeORM's columns take no ${other.op}.`)
    if (!isMany || !this.#needsNoEntities(declared, change)) await this.#checkKeys(declared, rows)
    await this.#checkLinks([change])
    if (rows.length === 1 && !isMany) await this.#checkSnapshot(declared, rows)
    if (this.#needsNoEntities(declared, change)) return this.#updateAtOnce(declared, rows, change, isMany)
    for (const [model, group] of groupByModel(declared, rows)) {
      for (const some of chunksOf(group, CHUNK)) await this.#save(model, some, change)
    }
    return rows.length
  }

  async remove(declared: Model, rows: readonly Row[], isMany = false): Promise<number> {
    const isBulk = isMany && this.#needsNoEntities(declared, undefined)
    if (!isBulk || declared.relations.some(({ junction }) => junction)) await this.#checkKeys(declared, rows)
    let count = 0
    let hasLostLinks = false
    for (const level of this.#inDeletionOrder(declared, distinct(declared, rows))) {
      for (const [model, group] of groupByModel(declared, level)) {
        for (const some of chunksOf(group, isBulk ? this.reads.dialect.mostKeys(model.key.length, true) : CHUNK)) {
          if (!isBulk) await this.#checkSnapshot(model, some)
          if (!model.deletedAt && (await this.#junctions.drop(model, some, isBulk ? 0 : undefined))) hasLostLinks = true
          count += await (isBulk ? this.#removeAtOnce(model, some) : this.#remove(model, [...some]))
        }
      }
    }
    if (isMany && hasLostLinks && count < rows.length) await this.#checkGone(declared, rows)
    return count
  }

  async restore(declared: Model, rows: readonly Row[]): Promise<void> {
    await this.#checkKeys(declared, rows)
    for (const [model, group] of groupByModel(declared, rows)) {
      await this.#checkSnapshot(model, group)
      for (const row of group) clearUnread(model, row)
      await this.manager.recover(model.meta.target, group)
    }
  }

  columnsToRead(model: Model, change: Change | undefined): Column[] | undefined {
    // Only the rest of a row shows whether its key has been rounded.
    if (timeInKey(model) || !this.#needsNoEntities(model, change)) return undefined
    return change
      ? columnsToCompare(model, change)
      : model.variants.flatMap(({ relations }) => relations.flatMap(({ near }) => near))
  }

  link(relation: Relation, row: Row, others: readonly Row[]): Promise<void> {
    return this.#junctions.link(relation, row, others)
  }

  unlink(relation: Relation, row: Row, others: readonly Row[]): Promise<void> {
    return this.#junctions.unlink(relation, row, others)
  }

  onCommit(hook: () => Promise<void>): void {
    this.open.afterCommit.push(hook)
  }

  /** Whether plain SQL does all that TypeORM would with the entities: for this change, or else to remove them. */
  #needsNoEntities(model: Model, change: Change | undefined): boolean {
    if (model.meta.treeType || hasHooks(this.reads.dataSource, model, change ? 'update' : 'remove')) return false
    return !change || fitsOneStatement(model, change)
  }

  /**
   * Without RETURNING, `save` inserts rows one by one to learn their keys. This gives the rows their UUIDs, and says
   * whether one INSERT will leave each with a key that is known.
   */
  #makeKeys({ key }: Model, rows: readonly Row[]): boolean {
    if (this.reads.dialect.family === 'postgres') return false
    return key.every((column) => {
      const { meta } = column
      const lacking = rows.filter((row) => meta.getEntityValue(row) === undefined)
      if (lacking.length === 0 || !meta.isGenerated) return lacking.length === 0
      if (meta.generationStrategy !== 'uuid') return lacking.length === rows.length
      for (const row of lacking) meta.setEntityValue(row, randomUUID())
      return true
    })
  }

  async #insertAtOnce({ meta, key }: Model, rows: Row[]): Promise<void> {
    const { reads, reading } = this
    const counter = key.find((column) => column.meta.getEntityValue(rows[0] as Row) === undefined)
    await this.manager.createQueryBuilder().insert().into(meta.target).values(rows).updateEntity(false).execute()
    if (!counter) return
    const family = reads.dialect.family as 'mysql' | 'sqlite'
    const keys = await insertedKeys(family, rows.length, (text) => reads.driver.run(raw(text), reading))
    for (const [index, row] of rows.entries()) {
      counter.meta.setEntityValue(row, hydrated(counter, (counter.kind === 'int' ? Number : String)(keys[index])))
    }
  }

  /** Given the key of a row that exists, `save` would overwrite it. But `save` alone keeps a tree's tables. */
  async #insert({ meta, key }: Model, rows: Row[]): Promise<void> {
    const { manager } = this
    const { target, treeType } = meta
    const id = meta.getEntityIdMap(rows[0])
    if (id && treeType && (await manager.exists(target, { where: id, withDeleted: true }))) {
      throw new Refusal({ kind: 'unique', columns: key })
    }
    await (id && !treeType ? manager.insert(target, rows as never) : manager.save(target, rows))
  }

  async #save(model: Model, rows: readonly Row[], change: Change): Promise<void> {
    await this.#checkSnapshot(model, rows)
    for (const row of rows) clearUnread(model, row)
    if (hasIncrements(change)) await applyIncrements(this.reads, model, rows, change)
    for (const row of rows) makeResavable(model, applyChange(model, row, change))
    await this.manager.save(model.meta.target, [...rows])
    const rest = beyondEntities(change)
    if (rest) await this.#write(updateRows(this.reads.statement(), model, keysOf(model, rows), rest), rows)
  }

  /** A row that has the values already counts as changed. */
  async #updateAtOnce(model: Model, rows: readonly Row[], change: Change, isMany: boolean): Promise<number> {
    const { reads } = this
    const isRead = !isMany || columnsToCompare(model, change).length > 0
    let count = rows.length
    for (const some of chunksOf(
      isRead ? rowsToChange(rows, change) : rows,
      reads.dialect.mostKeys(model.key.length, true),
    )) {
      count -=
        some.length - (await this.#write(updateRows(reads.statement(), model, keysOf(model, some), change), some))
    }
    for (const row of rows) applyChange(model, row, change)
    return count
  }

  /** The number of these rows that a statement writes. A policy or a trigger may pass over some, except on MySQL. */
  async #write(statement: Sql, rows: readonly Row[]): Promise<number> {
    const { family, placeholder } = this.reads.dialect
    const { text, values } = statement.render(placeholder)
    const { affected = rows.length } = await (this.manager.queryRunner as QueryRunner).query(text, [...values], true)
    return family === 'mysql' ? rows.length : affected
  }

  /** MySQL, and SQLite with RESTRICT, check a foreign key as each row goes, and not at the end of the statement. */
  #inDeletionOrder(model: Model, rows: readonly Row[]): (readonly Row[])[] {
    if (model.deletedAt) return [rows]
    const { family } = this.reads.dialect
    const levels = leavesFirst(model, rows, keyOf)
    const isRestricted = model.relations.some(({ meta }) => meta.onDelete === 'RESTRICT')
    return family === 'mysql' || (family === 'sqlite' && isRestricted) ? levels : [levels.flat()]
  }

  #removeAtOnce(model: Model, rows: readonly Row[]): Promise<number> {
    const statement = this.reads.statement()
    const keys = keysOf(model, rows)
    if (model.deletedAt) return this.#write(updateRows(statement, model, keys), rows)
    return this.#write(
      sql`DELETE FROM ${statement.table(model.table, '')}WHERE ${statement.hasId(model, '', keys)}`,
      rows,
    )
  }

  /** A row that the database kept must not lose its links. */
  async #checkGone(model: Model, rows: readonly Row[]): Promise<void> {
    const left = await this.reads.counts(
      { model, filter: ALWAYS },
      { by: model.key, keys: keysOf(model, rows) },
      this.reading,
    )
    if (left.some(Boolean)) throw new ForbiddenError(`The database did not let a ${model.name} be deleted.`)
  }

  /** Gives the number of rows that are known to be gone. TypeORM does not say whether the database passed over any. */
  async #remove(model: Model, rows: Row[]): Promise<number> {
    const { meta, key, deletedAt } = model
    const values = rows.map((row) => key.map((column) => propertyOf(row, column)))
    for (const row of rows) clearUnread(model, row)
    await (deletedAt ? this.manager.softRemove(meta.target, rows) : this.manager.remove(meta.target, rows))
    // TypeORM takes the key off a removed entity, and the mutation returns it.
    for (const [index, row] of rows.entries()) {
      for (const [at, column] of key.entries()) column.meta.setEntityValue(row, values[index]?.[at])
    }
    return this.reads.dialect.family === 'mysql' ? rows.length : 0
  }

  /** TypeORM names a row by the key on its entity. Where a Date has rounded that, it would write another row, or none. */
  async #checkKeys(model: Model, rows: readonly Row[]): Promise<void> {
    const { name, key } = model
    const time = timeInKey(model)
    if (!time) return
    const query = { model, filter: ALWAYS, joins: [] }
    const keys = rows.map((row) => keyOf(row, key) as Key)
    const groups = await this.reads.groups(query, { by: key, keys }, this.reading)
    const isFound = (row: Row, index: number): boolean =>
      groups[index]?.length === 1 && isSameRead(row, groups[index]?.[0])
    if (rows.every(isFound) && new Set(keys.map(keyText)).size === rows.length) return
    throw new TypeError(
      `${name}.${time.path} is a primary column, and holds a time that a Date does not match. Give it \`precision: 3\`, and set it from JavaScript.`,
    )
  }

  /** A link by a rounded key would lead to another row. */
  async #checkLinks(changes: readonly Change[]): Promise<void> {
    for (const [{ target, far }, other] of changes.flatMap(({ links }) => [...links])) {
      if (other && far.some(({ kind }) => kind === 'datetime')) await this.#checkKeys(target, [other])
    }
  }

  /** In a user's own transaction on MySQL, TypeORM would work from an older copy of a row that has changed since. */
  async #checkSnapshot(model: Model, rows: readonly Row[]): Promise<void> {
    if (!this.open.whole.readsSnapshot) return
    const query = { model, filter: ALWAYS, joins: [] }
    const groups = await this.reads.groups(query, { by: model.key, keys: keysOf(model, rows) }, this.reading)
    if (rows.some((row, index) => !isSameRead(row, groups[index]?.[0]))) throw new Refusal({ kind: 'conflict' })
  }
}

/** Whether two reads found the same values. A row that was not read but made passes. */
function isSameRead(row: Row, other: Row | undefined): boolean {
  const [first, second] = [originOf(row), other && originOf(other)] as (Origin | undefined)[]
  if (!first || !second) return second !== undefined
  return [...second.names].every(([column, name]) => {
    const own = first.names.get(column)
    return own === undefined || keyText([first.result[own]]) === keyText([second.result[name]])
  })
}
