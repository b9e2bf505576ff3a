// The single steps of a mutation: finding rows, writing them, and checking that they stay in scope.
import { ForbiddenError } from '@nexuskit/core'
import type { Column, Model, Relation, Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS, and, dependsOn, type Filter, live, modelsIn } from '../query/filter.js'
import { badInput } from '../query/input-errors.js'
import { totalOrder } from '../query/order.js'
import type { Choice, Lock, Owners } from '../query/read.js'
import type { Assignment, Data, Wanted } from '../query/write.js'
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
  readonly linkPaths = new Map<Relation, string>()

  set(column: Column, assignment: Assignment): this {
    this.values.set(column, assignment)
    this.sent.set(column, assignment.path)
    return this
  }

  /** Points a relation whose key the row holds at another row, or at none. */
  link(relation: Relation, other: Row | null, path: string): this {
    this.links.set(relation, other)
    this.linkPaths.set(relation, path)
    for (const column of relation.near) this.sent.set(column, path)
    return this
  }
}

export function hasTimeKey({ key }: Model): boolean {
  return key.some(({ kind }) => kind === 'datetime')
}

/** The relations that an update points elsewhere, before their rows are known. */
function linksIn({ links }: Data): Map<Relation, null> {
  return new Map([...links.keys()].map((relation) => [relation, null]))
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
  readonly source: Source
  readonly #missed: LookUp[] = []
  /** The rows that must be found in each scope in the end. */
  readonly #unchecked: Record<ScopeName, Map<Model, Set<Row>>> = { scope: new Map(), writeScope: new Map() }

  constructor(
    readonly session: Session,
    readonly transaction: Transaction,
  ) {
    this.source = session.source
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
    const needed = this.transaction.columnsToRead?.(model, data && { values: data.values, links: linksIn(data) })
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
    const { session } = this
    this.#missed.push(async () => {
      const filter = and([choice.filter, lock ? await session.scopeOf(choice.model, 'writeScope') : ALWAYS])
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
    await this.#touch(model, [])
    const rows = await this.#write(model, 'insert', drafts, () =>
      skipsDuplicates ? this.#insertNew(model, drafts) : this.transaction.insert(model, drafts),
    )
    await this.#touch(model, rows)
    return rows
  }

  /** Gives the number of rows that were changed. Only an `updateMany` may change fewer than it was given. */
  async update(model: Model, rows: readonly Row[], draft: Draft, isMany = false): Promise<number> {
    await this.#touch(model, rows)
    if (rows.length === 0 || draft.values.size + draft.links.size === 0) return rows.length
    const count = await this.#write(model, 'update', [draft], () => this.transaction.update(model, rows, draft, isMany))
    return this.#counted(model, rows, typeof count === 'number' ? count : rows.length, isMany)
  }

  /** Gives the number of rows that were deleted. Only a `deleteMany` may delete fewer than it was given. */
  async remove(model: Model, rows: readonly Row[], isMany = false): Promise<number> {
    if (rows.length === 0) return 0
    const known = await this.#write(model, 'remove', [], () => this.transaction.remove(model, rows, isMany))
    const count = typeof known === 'number' ? known : rows.length
    let keys = rows.map((row) => this.keyOf(row, model.key))
    if (count < rows.length) {
      // The others were kept by a policy, or else a cascade took them first.
      const left = await this.source.counts({ model, filter: live(model) }, { by: model.key, keys }, this.session)
      keys = keys.filter((_, index) => !left[index])
    }
    const gone = new Set(keys.map(keyText))
    for (const name of SCOPES) {
      const unchecked = this.#unchecked[name].get(model)
      for (const row of unchecked ?? []) if (gone.has(this.#textOf(model, row))) unchecked?.delete(row)
    }
    return this.#counted(model, rows, Math.max(count, keys.length), isMany)
  }

  /** Updates or deletes the chosen rows without reading them. Undefined if that cannot be done, and nothing was written. */
  async writeChosen(choice: Choice, draft: Draft | undefined): Promise<number | undefined> {
    const { model } = choice
    // Only by their keys can updated rows be found again, to check that they stayed in scope.
    for (const name of draft ? SCOPES : []) {
      // A column with a default may be one that the database or the ORM sets on each update.
      const mayChange = (column: Column): boolean =>
        draft?.values.has(column) || (column.hasDefault && !column.isKey && model.columns.includes(column))
      if (dependsOn(await this.session.scopeOf(model, name), mayChange)) return undefined
    }
    const writable = await this.session.writable(choice)
    return this.#write(model, draft ? 'update' : 'remove', draft ? [draft] : [], async () =>
      this.transaction.writeChosen?.(writable, draft),
    )
  }

  async junction(action: 'link' | 'unlink', relation: Relation, row: Row, others: readonly Row[]): Promise<void> {
    if (others.length === 0) return
    const { target } = relation
    // A link can take a row out of a scope only if that crosses a relation.
    if (modelsIn(await this.session.scopeOf(target)).length > 0) await this.#touch(target, others, ['scope'])
    await this.#write(target, 'link', [], () => this.transaction[action](relation, row, others))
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
        const countIn = (filter: Filter): Promise<number[]> =>
          source.counts({ model, filter }, { by: model.key, keys }, session)
        // A key with a time may stand for several rows within one millisecond.
        const all = hasTimeKey(model) ? await countIn(ALWAYS) : []
        if ((await countIn(filter)).every((count, index) => count >= (all[index] || 1))) continue
        const allowed = name === 'scope' ? 'reach' : 'write'
        throw new ForbiddenError(
          `The change would put a ${session.policy.nameOf(model)} outside those that you may ${allowed}.`,
        )
      }
    }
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

  #counted(model: Model, rows: readonly Row[], count: number, isMany: boolean): number {
    if (isMany || count >= rows.length) return count
    throw new ForbiddenError(`The database did not let a ${this.session.policy.nameOf(model)} be changed.`)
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

  async #write<T>(model: Model, hook: Hook, drafts: readonly Draft[], write: () => Promise<T>): Promise<T> {
    this.hasRunUserCode ||= this.source.hasHooks(model, hook)
    try {
      return await write()
    } catch (error) {
      if (this.source.failureOf(error, model)?.kind === 'unique') {
        this.collision = { error, model, drafts, missed: this.#missed }
      }
      throw writeError(this.source, error, model, drafts.length === 1 ? drafts[0]?.sent : undefined)
    }
  }
}
