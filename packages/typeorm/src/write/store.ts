// The writes of one transaction, made through TypeORM so that its listeners, subscribers and managed columns work.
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
import { chunksOf } from '@nexuskit/crud/internal'
import type { EntityManager } from 'typeorm'
import type { OpenTransaction } from '../connections.js'
import { Refusal } from '../database-errors.js'
import type { Change, Column, Model, Relation } from '../model/types.js'
import type { Reads } from '../read/reads.js'
import { keyOf, type Origin } from '../read/rows.js'
import { fitsOneStatement, rowsToChange, updateRows } from './bulk-update.js'
import { applyChange, clearUnread, groupByModel, makeResavable } from './entities.js'
import { hasHooks, softCascades } from './hooks.js'
import { applyIncrements, hasIncrements } from './increments.js'
import { Junctions } from './junctions.js'

/** How many rows one call of TypeORM's gets. */
const CHUNK = 200

const keysOf = ({ key }: Model, rows: readonly Row[]): Key[] => rows.map((row) => keyOf(row, key) as Key)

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
    const rows = changes.map((change) => applyChange(model, meta.create(), change))
    const hasId = (row: Row): boolean => meta.getEntityIdMap(row) !== undefined
    const size =
      meta.treeType || new Set(rows.map(hasId)).size > 1 ? 1 : Math.min(CHUNK, Math.floor(30_000 / columns.length))
    for (const some of chunksOf(rows, size)) await this.#insert(model, [...some])
    await this.#checkKeys(model, rows)
    return rows
  }

  async update(declared: Model, rows: readonly Row[], change: Change): Promise<void> {
    const other = [...change.values.values()].find(({ op }) => op !== 'set' && op !== 'increment')
    if (other) throw new TypeError(`${other.path}: TypeORM's columns take no ${other.op}.`)
    await this.#checkKeys(declared, rows)
    if (rows.length > 1 && !hasHooks(this.reads.dataSource, declared, 'update') && fitsOneStatement(declared, change)) {
      return this.#updateAtOnce(declared, rows, change)
    }
    for (const [model, group] of groupByModel(declared, rows)) {
      for (const some of chunksOf(group, CHUNK)) await this.#save(model, some, change)
    }
  }

  async remove(declared: Model, rows: readonly Row[]): Promise<void> {
    const removed = new Set<string>()
    const pending: [Model, readonly Row[]][] = [[declared, rows]]
    for (const [base, found] of pending) {
      const fresh = found.filter((row) => {
        const name = `${base.meta.tablePath} ${keyText(keyOf(row, base.key) as Key)}`
        return !removed.has(name) && removed.add(name)
      })
      await this.#checkKeys(base, fresh)
      for (const [model, group] of groupByModel(base, fresh)) {
        for (const relation of softCascades(model))
          pending.push([relation.target, await this.#related(relation, group)])
        for (const some of chunksOf(group, CHUNK)) await this.#remove(model, [...some])
      }
    }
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
  }

  async #updateAtOnce(model: Model, rows: readonly Row[], change: Change): Promise<void> {
    const { reads, reading } = this
    for (const some of chunksOf(rowsToChange(rows, change), reads.dialect.mostKeys(model.key.length, true))) {
      await reads.driver.run(updateRows(reads.statement(), model, keysOf(model, some), change), reading)
    }
    for (const row of rows) applyChange(model, row, change)
  }

  async #remove(model: Model, rows: Row[]): Promise<void> {
    const { meta, key, deletedAt } = model
    const values = rows.map((row) => key.map((column) => propertyOf(row, column)))
    await this.#checkSnapshot(model, rows)
    if (!deletedAt) await this.#junctions.dropIfMany(model, rows)
    for (const row of rows) clearUnread(model, row)
    await (deletedAt ? this.manager.softRemove(meta.target, rows) : this.manager.remove(meta.target, rows))
    // TypeORM takes the key off a removed entity, and the mutation returns it.
    for (const [index, row] of rows.entries()) {
      for (const [at, column] of key.entries()) column.meta.setEntityValue(row, values[index]?.[at])
    }
  }

  /** The related rows that are not soft-deleted yet. Like a foreign key's, this cascade is not the caller's to confine. */
  async #related(relation: Relation, rows: readonly Row[]): Promise<Row[]> {
    const { target: model, near } = relation
    const keys = rows.map((row) => keyOf(row, near) as Key).filter((key) => !key.includes(null))
    const filter = { op: 'null', column: model.deletedAt as Column } as const
    return (await this.reads.groups({ model, filter, joins: [] }, { by: relation, keys }, this.reading)).flat()
  }

  /** TypeORM names a row by the key on its entity. Where a Date has rounded that, it would write another row, or none. */
  async #checkKeys(model: Model, rows: readonly Row[]): Promise<void> {
    const { name, key } = model
    const time = key.find(({ kind }) => kind === 'datetime')
    if (!time) return
    const query = { model, filter: ALWAYS, joins: [] }
    const groups = await this.reads.groups(query, { by: key, keys: keysOf(model, rows) }, this.reading)
    if (rows.every((row, index) => groups[index]?.length === 1 && isSameRead(row, groups[index]?.[0] as Row))) return
    throw new TypeError(
      `${name}.${time.path} is a primary column, and holds a time that a Date does not match. Give it \`precision: 3\`, and set it from JavaScript.`,
    )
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
