// A mutation's log of changes. Rows are read before their first write and again after the mutation's last, so a row
// has one entry however often it was written, with the values that the database stored.
import { isDeepStrictEqual } from 'node:util'
import type { Context } from '@nexuskit/core'
import { type Column, type Model, propertyOf, type Relation, type Row } from '../model/model.js'
import { familyOf, referencesTo, rowName } from '../model/references.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS, hasKey } from '../query/filter.js'
import { originOf } from '../query/origin.js'
import type { Lock, Owners } from '../query/read.js'
import type { Transaction } from '../source.js'
import type { NewValue } from './prior-rights.js'
import type { Session } from './session.js'

/**
 * What became of one row. Both rows are whole, and no scope applies to them. A soft delete is a `delete` that has an
 * `after`. `model` is the row's own subclass.
 */
export type RowChange = { readonly model: Model } & (
  | { readonly action: 'create'; readonly before: null; readonly after: Row }
  | { readonly action: 'update' | 'restore'; readonly before: Row; readonly after: Row }
  | { readonly action: 'delete'; readonly before: Row; readonly after: Row | null }
)

/** A link that was added to a junction, or taken from it. A row's delete has no entries for the links that go with it. */
export interface LinkChange {
  readonly action: 'connect' | 'disconnect'
  readonly relation: Relation
  /** The row of the relation's source, as the mutation left it. */
  readonly row: Row
  /** The row of its target. */
  readonly other: Row
}

export type LoggedChange = RowChange | LinkChange

/** Hears of mutations. It gets their whole log, which may also have changes of models that only others watch. */
export interface Watcher {
  /** Whether to log the changes of this model. A link is logged if either of its models is watched. */
  watches(model: Model): boolean
  /**
   * Runs last in the transaction, once the scopes have let the mutation pass. What it throws undoes the mutation. It calls
   * `noRetry` before it runs code of the user's.
   */
  beforeCommit?(changes: readonly LoggedChange[], context: Context, noRetry: () => void): Promise<void>
  /** Runs once the outermost transaction has committed, and never for a try or a savepoint that was undone. */
  afterCommit?(changes: readonly LoggedChange[], context: Context): unknown
}

/** A row that may have changed. */
interface Entry {
  readonly model: Model
  /** It changes where a part of it is a foreign key that follows an update. */
  key: Key
  readonly before: Row | null
  /** Undefined until it has been read. */
  after?: Row | null
  /** The row as the write left it. It stands in if a policy of the database hides the stored one. */
  written?: Row | undefined
  /** Whether a column was set that rows are read without, such as a password. */
  hasUnreadChange?: boolean
  /** What was done to its `deletedAt`, which rows may be read without. */
  marked?: 'delete' | 'restore'
}

interface LinkEntry extends Pick<LinkChange, 'action' | 'relation'> {
  readonly ends: readonly [Entry, Entry]
}

/** Up to this many links are looked up by their keys. For more, all of the row's links are read. */
const MOST_NAMED = 400

/** The log of one try of one mutation. `Steps` tells it of each write. It reads nothing for models that no one watches. */
export class ChangeLog {
  /** Whether it has run a hook of the user's, or a listener through its reads. */
  hasRunUserCode = false
  /** In the order of each one's first write. */
  readonly #entries = new Set<Entry | LinkEntry>()
  readonly #byName = new Map<string, Entry>()
  readonly #links = new Map<string, LinkEntry>()
  readonly #cascades = new Map<Model, boolean>()

  constructor(
    readonly session: Session,
    readonly watchers: readonly Watcher[],
  ) {}

  /** Whether an update of these columns, or else a delete, must tell the log which rows it writes. */
  needsRows(model: Model, columns: readonly Column[] | undefined): boolean {
    return this.#isWatched(model) || (columns ? this.#followers(model, columns).length > 0 : this.#mayCascade(model))
  }

  inserted(model: Model, rows: readonly Row[]): void {
    for (const row of this.#isWatched(model) ? rows : []) {
      const key = this.#keyOf(row, model.key)
      // The mutation has deleted a row with this key.
      const earlier = this.#byName.get(rowName(model, key))
      if (earlier) earlier.after = null
      this.#add({ model, key, before: null, written: row })
    }
  }

  /** Call it before an update of these columns. */
  async updating(model: Model, rows: readonly Row[], columns: readonly Column[], newValue: NewValue): Promise<void> {
    if (!this.needsRows(model, columns)) return
    const entries = this.#isWatched(model) ? await this.#entriesOf(model, rows) : []
    for (const [index, entry] of entries.entries()) {
      const { before } = entry
      entry.written = rows[index]
      entry.hasUnreadChange ||= columns.some((column) => before && this.#valueOf(model, before, column) === undefined)
    }
    await this.#follow(model, rows, columns, newValue, [])
  }

  /** Call it before rows are soft-deleted or restored. */
  async marking(action: 'delete' | 'restore', model: Model, rows: readonly Row[]): Promise<void> {
    for (const [index, entry] of (this.#isWatched(model) ? await this.#entriesOf(model, rows) : []).entries()) {
      entry.written = rows[index]
      entry.marked = action
    }
  }

  /** Call it before rows are deleted for good. It also logs the rows that foreign keys will delete or unlink. */
  async removing(model: Model, rows: readonly Row[]): Promise<void> {
    if (!this.needsRows(model, undefined)) return
    for (const entry of this.#isWatched(model) ? await this.#entriesOf(model, rows) : []) entry.written = undefined
    const seen = new Set<string>()
    const levels: [Model, readonly Row[]][] = [[model, rows]]
    for (const [parent, all] of levels) {
      const fresh = all.filter((row) => {
        const name = rowName(parent, this.#keyOf(row, parent.key))
        return !seen.has(name) && seen.add(name)
      })
      for (const relation of fresh.length > 0 ? referencesTo(this.session.policy.models, parent) : []) {
        const { source, onDelete } = relation
        const goesOn = onDelete === 'cascade' && this.#mayCascade(source)
        if (!onDelete || !(goesOn || this.#isWatched(source))) continue
        const children = await this.#referring(relation, parent, fresh, onDelete === 'cascade' ? 'delete' : 'update')
        if (goesOn) levels.push([source, children])
      }
    }
  }

  /** Call it before links are added or taken away. It passes over a link that is as the write would leave it. */
  async linking(action: LinkChange['action'], relation: Relation, row: Row, given: readonly Row[]): Promise<void> {
    if (!this.#isWatched(relation.source) && !this.#isWatched(relation.target)) return
    const others = await linksToChange(this.session, relation, row, given, action === 'connect')
    if (others.length === 0) return
    const [near] = (await this.#entriesOf(relation.source, [row])) as [Entry]
    for (const far of await this.#entriesOf(relation.target, others)) {
      const name = JSON.stringify([relation.path, ...[near, far].map(({ model, key }) => rowName(model, key))])
      const opposite = this.#links.get(name)
      if (opposite) {
        this.#links.delete(name)
        this.#entries.delete(opposite)
      } else {
        const link = { action, relation, ends: [near, far] } as const
        this.#links.set(name, link)
        this.#entries.add(link)
      }
    }
  }

  /** Tells the watchers what the mutation has changed. Call it once, after the last write and the last check. */
  async publish(transaction: Transaction): Promise<void> {
    const changes = this.#entries.size > 0 ? await this.#changes() : []
    if (changes.length === 0) return
    const { context } = this.session
    // These come first, so that a watcher hears of this mutation before those that a hook makes.
    for (const watcher of this.watchers.filter(({ afterCommit }) => afterCommit)) {
      transaction.onCommit(async () => {
        try {
          await watcher.afterCommit?.(changes, context)
        } catch (error) {
          // The change stands, and an error would tell the client that it does not.
          console.error('A mutation was committed, and then a listener for its changes failed.', error)
        }
      })
    }
    for (const watcher of this.watchers) {
      await watcher.beforeCommit?.(changes, context, () => {
        this.hasRunUserCode = true
      })
    }
  }

  async #changes(): Promise<LoggedChange[]> {
    const unread = new Map<Model, Entry[]>()
    for (const entry of this.#byName.values()) {
      if (!unread.has(entry.model)) unread.set(entry.model, [])
      unread.get(entry.model)?.push(entry)
    }
    for (const [model, entries] of unread) {
      const groups = await this.#read(model, { by: model.key, keys: entries.map(({ key }) => key) })
      for (const [index, entry] of entries.entries()) entry.after = groups[index]?.[0] ?? entry.written ?? null
    }
    return [...this.#entries].flatMap((entry) => ('ends' in entry ? linkChangeOf(entry) : this.#changeOf(entry)) ?? [])
  }

  #changeOf({ model: declared, before, after = null, hasUnreadChange, marked }: Entry): LoggedChange | undefined {
    // It is only the other end of a link, so the log has not followed its writes.
    if (!this.#isWatched(declared)) return undefined
    const model = originOf((after ?? before) as Row)?.model ?? declared
    if (!before) return after ? { action: 'create', model, before, after } : undefined
    if (!after) return { action: 'delete', model, before, after }
    const isSame = (column: Column): boolean =>
      isDeepStrictEqual(this.#valueOf(model, before, column), this.#valueOf(model, after, column))
    const { deletedAt } = model
    // The database may have passed over a row that was to be marked.
    if (marked && deletedAt && !(this.#valueOf(model, before, deletedAt) !== undefined && isSame(deletedAt))) {
      return { action: marked, model, before, after }
    }
    return hasUnreadChange || !model.columns.every(isSame) ? { action: 'update', model, before, after } : undefined
  }

  /** Undefined for a column that was not read. A join column may have no property. */
  #valueOf({ relations }: Model, row: Row, column: Column): unknown {
    if (relations.some(({ near }) => near.includes(column))) return this.session.source.keyOf(row, [column])?.[0]
    return column.isSelectable ? propertyOf(row, column) : undefined
  }

  #isWatched(model: Model): boolean {
    return this.watchers.some((watcher) => familyOf(model).some((each) => watcher.watches(each)))
  }

  /** Whether the foreign keys that refer to a model's row can carry its delete to a watched row. */
  #mayCascade(model: Model): boolean {
    let may = this.#cascades.get(model)
    if (may !== undefined) return may
    may = false
    const deleted = new Set([model])
    for (const each of deleted) {
      for (const { source, onDelete } of referencesTo(this.session.policy.models, each)) {
        if (onDelete === 'cascade') deleted.add(source)
        may ||= onDelete !== undefined && this.#isWatched(source)
      }
    }
    this.#cascades.set(model, may)
    return may
  }

  /** The foreign keys that refer to one of these columns, and so may carry its update to a watched row. */
  #followers(model: Model, columns: readonly Column[], path: readonly Relation[] = []): Relation[] {
    return referencesTo(this.session.policy.models, model).filter((relation) => {
      const { source } = relation
      const moved = path.includes(relation) ? [] : movedBy(relation, columns)
      if (moved.length === 0) return false
      return this.#isWatched(source) || this.#followers(source, moved, [...path, relation]).length > 0
    })
  }

  /** Logs the rows whose foreign keys will follow an update of these columns. */
  async #follow(
    model: Model,
    rows: readonly Row[],
    columns: readonly Column[],
    newValue: NewValue,
    path: readonly Relation[],
  ): Promise<void> {
    for (const relation of this.#followers(model, columns, path)) {
      const { source, near, far } = relation
      const moved = movedBy(relation, columns)
      const movedTo: NewValue = (column) =>
        moved.includes(column) ? newValue(far[near.indexOf(column)] as Column) : undefined
      const children = await this.#referring(relation, model, rows, 'update')
      await this.#follow(source, children, moved, movedTo, [...path, relation])
      for (const child of source.key.some((column) => moved.includes(column)) ? children : []) {
        const name = rowName(source, this.#keyOf(child, source.key))
        const entry = this.#byName.get(name)
        if (!entry) continue
        entry.key = source.key.map((column, at) => movedTo(column) ?? entry.key[at])
        this.#byName.delete(name)
        this.#add(entry)
      }
    }
  }

  /** Reads the rows that refer to these, and logs them if they are watched. */
  async #referring(relation: Relation, parent: Model, rows: readonly Row[], lock: Lock): Promise<Row[]> {
    const { source: model, near, far } = relation
    const referred = (row: Row): Key | undefined => this.session.source.keyOf(row, far)
    // A bulk write may have read too few columns.
    const whole = rows.every(referred)
      ? rows
      : (await this.#read(parent, { by: parent.key, keys: rows.map((row) => this.#keyOf(row, parent.key)) })).flat()
    const found = (await this.#read(model, { by: near, keys: whole.map(referred).filter(isWhole) }, lock)).flat()
    for (const before of this.#isWatched(model) ? found : []) {
      const key = this.#keyOf(before, model.key)
      const entry = this.#byName.get(rowName(model, key)) ?? this.#add({ model, key, before })
      if (lock === 'delete') entry.written = undefined
    }
    return found
  }

  /** The entry of each row. It reads the rows again, since a write changes those that it is given, which may be partial. */
  async #entriesOf(model: Model, rows: readonly Row[]): Promise<Entry[]> {
    const keys = rows.map((row) => this.#keyOf(row, model.key))
    const unknown = keys.filter((key) => !this.#byName.has(rowName(model, key)))
    const groups = await this.#read(model, { by: model.key, keys: unknown })
    for (const [index, key] of unknown.entries()) {
      if (!this.#byName.has(rowName(model, key))) this.#add({ model, key, before: groups[index]?.[0] ?? null })
    }
    return keys.map((key) => this.#byName.get(rowName(model, key)) as Entry)
  }

  #add(entry: Entry): Entry {
    this.#byName.set(rowName(entry.model, entry.key), entry)
    this.#entries.add(entry)
    return entry
  }

  async #read(model: Model, owners: Owners, lock?: Lock): Promise<Row[][]> {
    if (owners.keys.length === 0) return []
    const { session } = this
    this.hasRunUserCode ||= session.source.hasHooks(model, 'read')
    return session.source.groups({ model, filter: ALWAYS, joins: [], lock }, owners, session)
  }

  #keyOf(row: Row, columns: readonly Column[]): Key {
    return this.session.source.keyOf(row, columns) as Key
  }
}

/** The columns of a foreign key that refer to any of these. */
function movedBy({ near, far }: Relation, columns: readonly Column[]): Column[] {
  return near.filter((_, at) => columns.includes(far[at] as Column))
}

function isWhole(key: Key | undefined): key is Key {
  return key !== undefined && !key.includes(null)
}

function linkChangeOf({ action, relation, ends }: LinkEntry): LoggedChange | undefined {
  const [row, other] = ends.map(({ before, after }) => after ?? before)
  return row && other ? { action, relation, row, other } : undefined
}

/** Those of the `others` whose link with the row is not yet as `isLinked` says. */
export async function linksToChange(
  session: Session,
  relation: Relation,
  row: Row,
  others: readonly Row[],
  isLinked: boolean,
): Promise<Row[]> {
  const { source } = session
  const { target: model, near } = relation
  const keyOf = (each: Row): Key => source.keyOf(each, model.key) as Key
  const filter = others.length > MOST_NAMED ? ALWAYS : hasKey(model, model.key, others.map(keyOf))
  const owners = { by: relation, keys: [source.keyOf(row, near) as Key] }
  const [rows = []] = await source.groups({ model, filter, joins: [], onlyColumns: [] }, owners, session)
  const linked = new Set(rows.map((each) => keyText(keyOf(each))))
  return others.filter((other) => linked.has(keyText(keyOf(other))) !== isLinked)
}
