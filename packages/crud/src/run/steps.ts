// The single steps of a mutation: finding rows, writing them, and checking that they stay in scope.
import { ForbiddenError } from '@nexuskit/core'
import { type Column, canUpdate, type Model, type Relation, type Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS, type Filter, modelsIn } from '../query/filter.js'
import { badInput } from '../query/input-errors.js'
import { totalOrder } from '../query/order.js'
import type { Choice, Lock } from '../query/read.js'
import type { Assignment } from '../query/write.js'
import type { Hook, Source, Transaction } from '../source.js'
import { writeError } from './failures.js'
import type { ScopeName } from './policy.js'
import type { Session } from './session.js'

export const ALL = 2 ** 31 - 1

const SCOPES: readonly ScopeName[] = ['scope', 'writeScope']

/** A change that is being put together, and the path of the input that set each of its columns. */
export class Draft {
  readonly values = new Map<Column, Assignment>()
  readonly links = new Map<Relation, Row | null>()
  readonly sent = new Map<Column, string>()

  set(column: Column, assignment: Assignment): this {
    this.values.set(column, assignment)
    this.sent.set(column, assignment.path)
    return this
  }

  /** Points a relation whose key the row holds at another row, or at none. */
  link(relation: Relation, other: Row | null, path: string): this {
    this.links.set(relation, other)
    for (const column of relation.near) this.sent.set(column, path)
    return this
  }
}

/** A filter that must match one row, and where it was sent. */
export interface Wanted {
  readonly filter: Filter
  readonly path: string
}

/** The steps of one try of one mutation, as one caller, inside its transaction. */
export class Steps {
  /** Whether code of the user's has run, which another try would run again. */
  hasRunUserCode = false
  readonly source: Source
  /** The rows that must be found in each scope in the end. */
  readonly #unchecked: Record<ScopeName, Map<Model, Set<Row>>> = { scope: new Map(), writeScope: new Map() }

  constructor(
    readonly session: Session,
    readonly transaction: Transaction,
  ) {
    this.source = session.source
  }

  /** Up to `limit` of the chosen rows, in the order of their keys. */
  async find(choice: Choice, limit: number, lock: Lock | undefined): Promise<Row[]> {
    const range = { order: totalOrder(choice.model, []), limit }
    const rows = await this.session.rows({ ...choice, joins: [], range, lock })
    return this.#read(choice.model, rows)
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
    const missing = wanted.find((_, index) => !found[index]?.[0])
    if (missing) throw badInput(missing.path, 'matches no row.')
    return found.flat()
  }

  /** Those of a row's related rows that match, in the order of their keys. */
  async linked(relation: Relation, row: Row, filter: Filter, lock: Lock | undefined): Promise<Row[]> {
    const { target: model, near } = relation
    const key = this.keyOf(row, near)
    if (key.includes(null)) return []
    const query = { model, filter, joins: [], lock, range: { order: totalOrder(model, []), limit: ALL } }
    const [rows = []] = await this.session.groups(query, { by: relation, keys: [key] })
    return this.#read(model, rows)
  }

  keyOf(row: Row, columns: readonly Column[]): Key {
    const key = this.source.keyOf(row, columns)
    if (key) return key
    throw new TypeError(
      `A relation refers to ${columns.map(({ path }) => path).join(' and ')}, which must be selectable.`,
    )
  }

  async insert(model: Model, drafts: readonly Draft[]): Promise<Row[]> {
    const sent = drafts.length === 1 ? drafts[0]?.sent : undefined
    await this.#touch(model, [])
    const rows = await this.#write(model, 'insert', sent, () => this.transaction.insert(model, drafts))
    await this.#touch(model, rows)
    return rows
  }

  async update(model: Model, rows: readonly Row[], draft: Draft): Promise<void> {
    await this.#touch(model, rows)
    if (rows.length === 0 || draft.values.size + draft.links.size === 0) return
    await this.#write(model, 'update', draft.sent, () => this.transaction.update(model, rows, draft))
  }

  /** Points rows at another, or at none. */
  async move(back: Relation, rows: readonly Row[], other: Row | null, path: string): Promise<void> {
    if (!canUpdate(back)) throw badInput(path, 'cannot move a row, since its link is fixed.')
    await this.update(back.source, rows, new Draft().link(back, other, path))
  }

  async remove(model: Model, rows: readonly Row[]): Promise<void> {
    if (rows.length === 0) return
    await this.#write(model, 'remove', undefined, () => this.transaction.remove(model, rows))
    const gone = new Set(rows.map((row) => this.#textOf(model, row)))
    for (const name of SCOPES) {
      const unchecked = this.#unchecked[name].get(model)
      for (const row of unchecked ?? []) if (gone.has(this.#textOf(model, row))) unchecked?.delete(row)
    }
  }

  async junction(action: 'link' | 'unlink', relation: Relation, row: Row, others: readonly Row[]): Promise<void> {
    if (others.length === 0) return
    const { target } = relation
    // A link can take a row out of a scope only if that crosses a relation.
    if (modelsIn(await this.session.scopeOf(target)).length > 0) await this.#touch(target, others, ['scope'])
    await this.#write(target, 'link', undefined, () => this.transaction[action](relation, row, others))
  }

  /** A row as it is stored now. It runs after the last write, so a row that it finds is still in scope. */
  async reload(model: Model, row: Row): Promise<Row | null> {
    const keys = [this.keyOf(row, model.key)]
    const [rows = []] = await this.session.groups({ model, filter: ALWAYS, joins: [] }, { by: model.key, keys })
    if (rows.length > 0) this.#unchecked.scope.get(model)?.delete(row)
    return this.#read(model, rows)[0] ?? null
  }

  /** Runs last, since a scope may depend on a relation that was set after the row. */
  async checkScopes(): Promise<void> {
    const { source, session } = this
    for (const name of SCOPES) {
      for (const [model, rows] of this.#unchecked[name]) {
        const filter = await session.scopeOf(model, name)
        if (filter === ALWAYS || rows.size === 0) continue
        const keys = [...rows].map((row) => this.keyOf(row, model.key))
        // A key that finds no row counts as outside, since its row may be stored under another.
        if ((await source.counts({ model, filter }, { by: model.key, keys }, session)).every(Boolean)) continue
        const allowed = name === 'scope' ? 'reach' : 'write'
        throw new ForbiddenError(
          `The change would put a ${session.policy.nameOf(model)} outside those that you may ${allowed}.`,
        )
      }
    }
  }

  #textOf(model: Model, row: Row): string {
    return keyText(this.keyOf(row, model.key))
  }

  /** A scope is asked for before the write, so that the write cannot widen it. */
  async #touch(model: Model, rows: readonly Row[], names = SCOPES): Promise<void> {
    for (const name of names) {
      await this.session.scopeOf(model, name)
      const unchecked = this.#unchecked[name].get(model) ?? new Set()
      for (const row of rows) unchecked.add(row)
      this.#unchecked[name].set(model, unchecked)
    }
  }

  #read(model: Model, rows: Row[]): Row[] {
    this.hasRunUserCode ||= rows.length > 0 && this.source.hasHooks(model, 'read')
    return rows
  }

  async #write<T>(
    model: Model,
    hook: Hook,
    sent: ReadonlyMap<Column, string> | undefined,
    write: () => Promise<T>,
  ): Promise<T> {
    this.hasRunUserCode ||= this.source.hasHooks(model, hook)
    try {
      return await write()
    } catch (error) {
      throw writeError(this.source, error, model, sent)
    }
  }
}
