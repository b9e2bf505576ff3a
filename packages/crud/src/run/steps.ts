// The single steps of a mutation: finding rows, writing them, and checking that they stay in scope.
import { ForbiddenError } from '@nexuskit/core'
import type { Column, Model, Relation, Row } from '../model/model.js'
import { softCascades } from '../model/soft-deletes.js'
import type { Key } from '../model/values.js'
import { ALWAYS, and, dependsOn, type Filter, live } from '../query/filter.js'
import { badInput } from '../query/input-errors.js'
import { totalOrder } from '../query/order.js'
import type { Choice, Lock, Owners } from '../query/read.js'
import type { Data, Wanted } from '../query/write.js'
import type { Hook, Source, Transaction } from '../source.js'
import type { ChangeLog } from './changes.js'
import { Draft, drafted } from './draft.js'
import { writeError } from './failures.js'
import type { Unwritten } from './misfits.js'
import { PriorRights } from './prior-rights.js'
import { ScopeChecks } from './scope-checks.js'
import type { Session } from './session.js'
import { cascadeOf, markingDraft } from './soft-deletes.js'
import { raisingVersion } from './versions.js'

export const ALL = 2 ** 31 - 1

/** What an update will write, before the rows of its links are known. */
function outlineOf({ model, values, links }: Data): Draft {
  const draft = new Draft()
  for (const [column, assignment] of values) draft.set(column, assignment)
  for (const relation of links.keys()) draft.links.set(relation, null)
  return raisingVersion(model, draft)
}

/** Looks again for a row that was not found. It runs once the try is undone. */
export type LookUp = () => Promise<boolean>

/** A write that broke a unique constraint. */
export interface Collision {
  readonly error: unknown
  readonly model: Model
  readonly drafts: readonly Draft[]
  /** The rows that it was creating because they were not found. */
  readonly missed: readonly LookUp[]
}

/** The steps of one try of one mutation, as one caller, inside its transaction. */
export class Steps {
  /** Whether code of the user's has run, which another try would run again. */
  hasRunUserCode = false
  collision: Collision | undefined
  /** The write that broke a unique key or a foreign key. */
  refused: Unwritten | undefined
  readonly source: Source
  /** It finds rows by the rights that the caller had before the mutation. */
  readonly session: Session
  readonly checks: ScopeChecks
  readonly #rights: PriorRights
  readonly #missed: LookUp[] = []

  /** `scopes` are all that the mutation may come to use. */
  constructor(
    session: Session,
    readonly transaction: Transaction,
    scopes: readonly Filter[],
    readonly log: ChangeLog,
  ) {
    this.source = session.source
    this.#rights = new PriorRights(session.source, session, scopes)
    this.session = session.withScopes((scope) => this.#rights.asBefore(scope))
    this.checks = new ScopeChecks(session, this.#rights)
  }

  /** Up to `limit` of the chosen rows, in the order of their keys. */
  async find(choice: Choice, limit: number, lock: Lock | undefined, onlyColumns?: readonly Column[]): Promise<Row[]> {
    const query = { ...choice, joins: [], range: { order: totalOrder(choice.model, []), limit }, lock, onlyColumns }
    return this.#read(choice.model, await this.session.rows(query))
  }

  /** The only chosen row, if there is one. */
  async only(choice: Choice, path: string, lock: Lock | undefined): Promise<Row | undefined> {
    const [row, another] = await this.find(choice, 2, lock)
    if (another) throw badInput(path, 'matches more than one row.')
    return row
  }

  /** The row that each filter matches. */
  async each(model: Model, wanted: readonly Wanted[], lock: Lock | undefined): Promise<Row[]> {
    if (wanted.length === 0) return []
    const found = await this.session.match(
      model,
      wanted.map(({ filter }) => filter),
      lock,
    )
    this.#read(model, found.flat())
    const ambiguous = wanted.find((_, index) => found[index]?.[1])
    if (ambiguous) throw badInput(ambiguous.path, 'matches more than one row.')
    const missing = wanted.find(({ mayMiss }, index) => !mayMiss && !found[index]?.[0])
    if (missing) throw badInput(missing.path, 'matches no row.')
    return found.flat()
  }

  /** Those of a row's related rows that match, in the order of their keys. */
  async linked(
    relation: Relation,
    row: Row,
    filter: Filter,
    lock: Lock | undefined,
    onlyColumns?: readonly Column[],
  ): Promise<Row[]> {
    const { target: model, near } = relation
    const key = this.keyOf(row, near)
    if (key.includes(null)) return []
    const query = { model, filter, joins: [], lock, range: { order: totalOrder(model, []), limit: ALL }, onlyColumns }
    const [rows = []] = await this.session.groups(query, { by: relation, keys: [key] })
    return this.#read(model, rows)
  }

  /** What an `updateMany` of this data, or a `deleteMany`, reads of each row. Undefined is all of it. */
  columnsToRead(model: Model, data: Data | undefined): Column[] | undefined {
    const marking = !data && model.deletedAt ? markingDraft(model, 'delete') : undefined
    const change = data ? outlineOf(data) : marking?.values.size ? marking : undefined
    // Such a soft delete is an update of ours and then the ORM's own.
    if (change && marking && model.deletedAt?.isKeptByOrm) return undefined
    const needed = this.transaction.columnsToRead?.(model, change)
    return needed && [...new Set([...model.key, ...model.relations.flatMap(({ near }) => near), ...needed])]
  }

  /**
   * Creates a row that was not found. Another transaction may be creating it too, so if that breaks a unique constraint,
   * the same read is made again later: among the rows of `owners`, and in the write scope if it had a lock.
   */
  async createMissing<T>(
    choice: Choice,
    owners: Owners | undefined,
    lock: Lock | undefined,
    create: () => Promise<T>,
  ): Promise<T> {
    const { session } = this.checks
    this.#missed.push(async () => {
      const filter = and([choice.filter, lock ? await session.scopeOf(choice.model, lock) : ALWAYS])
      return (await session.counts({ ...choice, filter }, owners)).some(Boolean)
    })
    const created = await create()
    this.#missed.pop()
    return created
  }

  keyOf(row: Row, columns: readonly Column[]): Key {
    const key = this.source.keyOf(row, columns)
    if (key) return key
    throw new TypeError(
      `A relation refers to ${columns.map(({ path }) => path).join(' and ')}, which must be selectable.`,
    )
  }

  async insert(model: Model, drafts: readonly Draft[], skipsDuplicates = false): Promise<Row[]> {
    await this.checks.expect(model, [], 'create')
    const rows = await this.#write(model, 'insert', drafts, () =>
      skipsDuplicates ? this.#insertNew(model, drafts) : this.transaction.insert(model, drafts),
    )
    this.#rights.afterInsert(model, rows)
    this.log.inserted(model, rows)
    await this.checks.expect(model, rows, 'create')
    return rows
  }

  /** Gives the number of rows that were changed. Only an `updateMany` may change fewer than it was given. */
  async update(model: Model, rows: readonly Row[], draft: Draft, isMany = false): Promise<number> {
    await this.checks.expect(model, rows, 'afterUpdate')
    raisingVersion(model, draft)
    if (rows.length === 0 || draft.values.size + draft.links.size === 0) return rows.length
    const newValue = (column: Column): unknown => drafted(this, draft, column)
    await this.#rights.beforeChange(model, rows, newValue)
    await this.log.updating(model, rows, draft.columns, newValue)
    const count = await this.#write(model, 'update', [draft], () => this.transaction.update(model, rows, draft, isMany))
    return this.#counted(model, rows, typeof count === 'number' ? count : rows.length, isMany)
  }

  /** Gives the number of rows that were deleted. Only a `deleteMany` may delete fewer than it was given. */
  async remove(model: Model, rows: readonly Row[], isMany = false): Promise<number> {
    if (rows.length === 0) return 0
    const columnsOf = (each: Model): Column[] | undefined => (isMany ? this.columnsToRead(each, undefined) : undefined)
    const cascade = await cascadeOf(this.session, model, rows, columnsOf)
    const known = await this.#remove(model, rows, isMany)
    const count = typeof known === 'number' ? known : rows.length
    let keys = rows.map((row) => this.keyOf(row, model.key))
    if (count < rows.length) {
      // The others were kept by a policy, or else a cascade took them first.
      const left = await this.source.counts({ model, filter: live(model) }, { by: model.key, keys }, this.session)
      keys = keys.filter((_, index) => !left[index])
    }
    this.checks.deleted(model, keys)
    // A row that the database kept must not lose the rows that its delete cascades to.
    const mayBeShort = isMany && cascade.length === 0
    const gone = this.#counted(model, rows, Math.max(count, keys.length), mayBeShort, isMany ? 'deleted' : 'changed')
    for (const [target, related] of cascade) await this.#remove(target, related, isMany)
    return gone
  }

  /** Undoes the soft delete of a row, and of no other. */
  async restore(model: Model, row: Row): Promise<void> {
    const known = await this.#mark('restore', model, [row], false)
    this.#counted(model, [row], typeof known === 'number' ? known : 1, false)
  }

  /** The rows as they are stored now, whatever the scopes. One that the database hides stays as it was given. */
  async stored(model: Model, rows: readonly Row[]): Promise<Row[]> {
    const keys = rows.map((row) => this.keyOf(row, model.key))
    const groups = await this.source.groups({ model, filter: ALWAYS, joins: [] }, { by: model.key, keys }, this.session)
    return rows.map((row, at) => groups[at]?.[0] ?? row)
  }

  /** Updates or deletes the chosen rows without reading them. Undefined if that cannot be done, and nothing was written. */
  async writeChosen(choice: Choice, update: Draft | undefined): Promise<number | undefined> {
    const { model } = choice
    const { session } = this
    if (!update && (model.deletedAt?.isKeptByOrm || softCascades(model).length > 0)) return undefined
    const draft = update ? raisingVersion(model, update) : model.deletedAt && markingDraft(model, 'delete')
    if (this.log.needsRows(model, draft?.columns)) return undefined
    // Only by their keys can updated rows be found again, to check that they stayed in scope.
    if (update) {
      const afterUpdate = await session.scopeOf(model, 'afterUpdate')
      if (afterUpdate !== (await session.scopeOf(model, 'update'))) return undefined
      // A column with a default may be one that the database or the ORM sets on each update.
      const mayChange = (column: Column): boolean =>
        update.values.has(column) || (column.hasDefault && !column.isKey && model.columns.includes(column))
      if (dependsOn(and([await session.scopeOf(model), afterUpdate]), mayChange)) return undefined
    }
    const writable = await session.writable(choice, update ? 'update' : 'delete')
    return this.#write(model, draft ? 'update' : 'remove', draft ? [draft] : [], async () =>
      this.transaction.writeChosen?.(writable, draft),
    )
  }

  async junction(action: 'link' | 'unlink', relation: Relation, row: Row, others: readonly Row[]): Promise<void> {
    if (others.length === 0) return
    await this.checks.beforeLink(relation, others)
    await this.#rights.beforeLink(relation, row, others)
    await this.log.linking(action === 'link' ? 'connect' : 'disconnect', relation, row, others)
    await this.#write(relation.target, 'link', [], () => this.transaction[action](relation, row, others))
  }

  /** A row as it is stored now. It runs after the last write, so a row that it finds is still in scope. */
  async reload(model: Model, row: Row): Promise<Row | null> {
    const keys = [this.keyOf(row, model.key)]
    const [rows = []] = await this.checks.session.groups({ model, filter: ALWAYS, joins: [] }, { by: model.key, keys })
    if (rows.length > 0) this.checks.found(model, row)
    return this.#read(model, rows)[0] ?? null
  }

  /** Inserts the rows that break no unique constraint. Where the database refuses one, it tries each half in turn. */
  async #insertNew(model: Model, drafts: readonly Draft[]): Promise<Row[]> {
    try {
      return await this.source.transaction(this.session.context, (savepoint) => savepoint.insert(model, drafts))
    } catch (error) {
      if (this.source.failureOf(error, model)?.kind !== 'unique') throw error
      if (drafts.length === 1) return []
      const half = drafts.length >> 1
      return [
        ...(await this.#insertNew(model, drafts.slice(0, half))),
        ...(await this.#insertNew(model, drafts.slice(half))),
      ]
    }
  }

  /** Gives the number of rows that are known to be gone, or nothing if that is all of them. */
  async #remove(model: Model, rows: readonly Row[], isMany: boolean): Promise<unknown> {
    await this.#rights.beforeChange(model, rows)
    if (model.deletedAt) return this.#mark('delete', model, rows, isMany)
    await this.log.removing(model, rows)
    return this.#write(model, 'remove', [], () => this.transaction.remove(model, rows, isMany))
  }

  /** Sets or clears `deletedAt`: by the ORM where that keeps the column, so that its listeners run, and else by an update. */
  async #mark(action: 'delete' | 'restore', model: Model, rows: readonly Row[], isMany: boolean): Promise<unknown> {
    const { transaction } = this
    await this.log.marking(action, model, rows)
    const draft = markingDraft(model, action)
    const update = (): Promise<unknown> =>
      this.#write(model, 'update', [draft], () => transaction.update(model, rows, draft, isMany))
    if (!model.deletedAt?.isKeptByOrm) return update()
    const current = draft.values.size > 0 ? await update().then(() => this.stored(model, rows)) : rows
    if (action === 'delete') return this.#write(model, 'remove', [], () => transaction.remove(model, current, isMany))
    return this.#write(model, 'restore', [], async () => transaction.restore?.(model, current))
  }

  #counted(model: Model, rows: readonly Row[], count: number, mayBeShort: boolean, verb = 'changed'): number {
    if (mayBeShort || count >= rows.length) return count
    throw new ForbiddenError(`The database did not let a ${this.session.policy.nameOf(model)} be ${verb}.`)
  }

  #read(model: Model, rows: Row[]): Row[] {
    this.hasRunUserCode ||= rows.length > 0 && this.source.hasHooks(model, 'read')
    return rows
  }

  async #write<T>(model: Model, hook: Hook, drafts: readonly Draft[], write: () => Promise<T>): Promise<T> {
    this.hasRunUserCode ||= this.source.hasHooks(model, hook)
    try {
      return await write()
    } catch (error) {
      const kind = this.source.failureOf(error, model)?.kind
      if (kind === 'unique') this.collision = { error, model, drafts, missed: this.#missed }
      if ((kind === 'unique' || kind === 'foreignKey') && drafts.length > 0) {
        this.refused = { model, drafts, action: hook === 'insert' ? 'create' : 'afterUpdate' }
      }
      throw writeError(this.source, error, model, drafts.length === 1 ? drafts[0]?.sent : undefined)
    }
  }
}
