import { ForbiddenError } from '@nexuskit/core'
import type { Catalog } from '../catalog.js'
import { ALWAYS, badInput, type Filter } from '../filter.js'
import { type Column, inverseOf, type Model, memberAt, propertyOf, type Relation, type Row } from '../model/model.js'
import { type Key, keyText, storedProperty } from '../model/values.js'
import { parseOrder } from '../order.js'
import { keyOf } from '../read/rows.js'
import type { Session } from '../read/session.js'
import { type Choice, NO_JOINS } from '../sql/select.js'
import type { Data, Link } from './data.js'
import { Draft, type Store } from './store.js'
import { canSet, writableOf } from './writable.js'

/** How many rows one statement names. */
const CHUNK = 200

/** The row that a nested create belongs to, by the relation from the new row. */
interface Parent {
  readonly back: Relation
  readonly row: Row
  readonly path: string
}

/** Makes the changes of one mutation, as one caller, inside its transaction. */
export class Writer {
  readonly #touched = new Map<Model, Row[]>()

  constructor(
    readonly catalog: Catalog,
    readonly session: Session,
    readonly store: Store,
  ) {}

  /** Up to `limit` of the chosen rows, in the order of their keys. */
  async find(choice: Choice, limit: number, lock: boolean): Promise<Row[]> {
    const range = { order: parseOrder(undefined, new Map(), choice.model), limit }
    const rows = await this.session.rows({ ...choice, joins: NO_JOINS, range, lock })
    await this.#checkKeys(choice, rows)
    return rows
  }

  /** A row as it is stored now. */
  async reload(model: Model, row: Row): Promise<Row | null> {
    const query = { model, filter: ALWAYS, joins: NO_JOINS }
    const [rows] = await this.session.groups(query, { by: model.key, keys: [keyOf(row, model.key) as Key] })
    return rows?.[0] ?? null
  }

  async create(data: Data, parent?: Parent): Promise<Row> {
    const { model } = data
    const draft = this.store.blank(model)
    await this.#touch(model, [draft.row])
    await this.#fill([draft], data)
    if (parent) draft.link(parent.back, parent.row, parent.path)
    await this.#setOnCreate(draft)
    await this.#checkReferences(draft, data, true)
    await this.store.insert(draft)
    await this.#checkKeys({ model, filter: ALWAYS, isInternal: true }, [draft.row])
    await this.#linkOthers(draft, data)
    return draft.row
  }

  async update(rows: readonly Row[], data: Data): Promise<void> {
    const fixed = [...data.values.keys(), ...data.links.keys()].find((leaf) => !canSet(leaf, 'Update'))
    if (fixed)
      throw new TypeError(`${data.model.name}.${fixed.path} is a key, generated or read-only, and cannot be updated.`)
    if (rows.length === 0) return
    const drafts = rows.map((row) => Draft.ofLoaded(data.model, row))
    await this.#touch(data.model, rows)
    await this.#fill(drafts, data)
    await this.#checkReferences(drafts[0] as Draft, data, false)
    for (let start = 0; start < drafts.length; start += CHUNK)
      await this.store.update(drafts.slice(start, start + CHUNK))
    for (const draft of drafts) await this.#linkOthers(draft, data)
  }

  async remove(model: Model, rows: readonly Row[]): Promise<void> {
    const drafts = rows.map((row) => Draft.ofLoaded(model, row))
    for (let start = 0; start < drafts.length; start += CHUNK)
      await this.store.remove(drafts.slice(start, start + CHUNK))
  }

  /** Runs last, since a scope may depend on a relation that was set after the row. */
  async checkScopes(): Promise<void> {
    for (const [model, rows] of this.#touched) {
      for (let start = 0; start < rows.length; start += CHUNK) {
        const keys = rows.slice(start, start + CHUNK).map((row) => keyOf(row, model.key))
        if (!keys.includes(undefined) && (await this.session.areInScope(model, keys as Key[]))) continue
        const name = this.catalog.typeOf(model)?.name ?? model.name
        throw new ForbiddenError(`The change would put a ${name} outside those that you may reach.`)
      }
    }
  }

  /** TypeORM names a row by the key on its entity. Where a Date has rounded that, it would write another row, or none. */
  async #checkKeys(choice: Choice, rows: readonly Row[]): Promise<void> {
    const { name, key } = choice.model
    const time = key.find(({ kind }) => kind === 'datetime')
    for (let start = 0; time && start < rows.length; start += CHUNK) {
      const keys = rows.slice(start, start + CHUNK).map((row) => keyOf(row, key) as Key)
      if ((await this.session.counts(choice, { by: key, keys })).every((count) => count === 1)) continue
      throw new TypeError(
        `${name}.${time.path} is a primary column, and holds a time that a Date does not match. Give it \`precision: 3\`, and set it from JavaScript.`,
      )
    }
  }

  /** The scope is asked for before the write, so that the write cannot widen it. */
  async #touch(model: Model, rows: readonly Row[]): Promise<void> {
    await this.session.scopeOf(model)
    const touched = this.#touched.get(model) ?? []
    for (const row of rows) touched.push(row)
    this.#touched.set(model, touched)
  }

  async #one(model: Model, filter: Filter, path: string, lock: boolean): Promise<Row> {
    const [row, another] = await this.find({ model, filter }, 2, lock)
    if (!row) throw badInput(path, 'matches no row.')
    if (another) throw badInput(path, 'matches more than one row.')
    return row
  }

  /** Sets the columns, and the relations whose keys are among them. */
  async #fill(drafts: readonly Draft[], { values, links }: Data): Promise<void> {
    for (const draft of drafts) for (const [column, { value, path }] of values) draft.set(column, value, path)
    for (const [relation, list] of links) {
      const link = list.at(-1)
      if (relation.holder !== 'source' || !link) continue
      let other: Row | null = null
      if (link.action === 'create') other = await this.create(link.data)
      if (link.action === 'connect') other = await this.#one(relation.target, link.filter, link.path, false)
      for (const draft of drafts) draft.link(relation, other, link.path)
    }
  }

  async #setOnCreate(draft: Draft): Promise<void> {
    const { model, row, sent } = draft
    for (const [path, provide] of Object.entries(this.catalog.typeOf(model)?.setOnCreate ?? {})) {
      const column = memberAt(model, path) as Column
      const value = await provide(this.session.ctx)
      if (value === undefined) throw new TypeError(`${model.name}: \`setOnCreate.${path}\` gave undefined.`)
      const textOf = (each: unknown): string => keyText([storedProperty(column, each)])
      // Only a nested create, or `resolve`, can have set it too.
      if (sent.has(column) && textOf(propertyOf(row, column)) !== textOf(value)) {
        throw new ForbiddenError(`${sent.get(column)} would set a ${model.name}'s ${path}, which the server decides.`)
      }
      draft.set(column, value)
    }
  }

  /** Writing a join column is connecting by another name, so it must find a row that `connect` would. */
  async #checkReferences({ model, row }: Draft, { values, path }: Data, isNew: boolean): Promise<void> {
    for (const [name, relation] of model.members) {
      if (relation.is !== 'relation' || relation.holder !== 'source') continue
      const { near, far, target } = relation
      const sent = near.map((column) => values.get(column)).find(Boolean)
      const key = keyOf(row, near)
      if (sent && key && !key.includes(null)) {
        const [found] = await this.session.counts({ model: target, filter: ALWAYS }, { by: far, keys: [key] })
        if (!found) throw badInput(sent.path, 'matches no row.')
      }
      const isNeeded = near.every(({ meta }) => !meta.isNullable && meta.default === undefined)
      const isMissing = isNew && isNeeded && !key && this.#isClients(model, relation)
      if (isMissing) throw badInput(`${path}.${name}`, 'is required.')
    }
  }

  #isClients(model: Model, relation: Relation): boolean {
    const type = this.catalog.typeOf(model)
    return type !== undefined && writableOf(type, 'Create').has(relation)
  }

  /** Sets the relations whose keys are in other rows. */
  async #linkOthers({ row }: Draft, { links }: Data): Promise<void> {
    for (const [relation, list] of links) {
      for (const link of relation.holder === 'source' ? [] : list) {
        await (relation.junction
          ? this.#linkThroughJunction(relation, row, link)
          : this.#linkChild(relation, row, link))
      }
    }
  }

  async #linked(relation: Relation, row: Row, filter: Filter): Promise<Row | undefined> {
    const owners = { by: relation, keys: [keyOf(row, relation.near) as Key] }
    const [rows] = await this.session.groups({ model: relation.target, filter, joins: NO_JOINS }, owners)
    return rows?.[0]
  }

  async #linkChild(relation: Relation, row: Row, link: Link): Promise<void> {
    const { target } = relation
    const back = inverseOf(relation) as Relation
    if (link.action === 'create') {
      await this.create(link.data, { back, row, path: link.path })
      return
    }
    if (!canSet(back, 'Update')) throw badInput(link.path, 'cannot move a row, since its link is fixed.')
    const chosen = link.filter && (await this.#one(target, link.filter, link.path, true))
    const child = link.action === 'connect' ? chosen : await this.#linked(relation, row, link.filter ?? ALWAYS)
    if (!child) return
    await this.#touch(target, [child])
    const draft = Draft.ofLoaded(target, child)
    draft.link(back, link.action === 'connect' ? row : null, link.path)
    await this.store.update([draft])
  }

  async #linkThroughJunction(relation: Relation, row: Row, link: Link): Promise<void> {
    const { target } = relation
    if (link.action === 'create') return this.store.junction('add', relation, row, await this.create(link.data))
    const filter = link.filter as Filter
    const other = await this.#one(target, filter, link.path, false)
    const isLinked = (await this.#linked(relation, row, filter)) !== undefined
    if (isLinked === (link.action === 'connect')) return
    await this.#touch(target, [other])
    await this.store.junction(isLinked ? 'remove' : 'add', relation, row, other)
  }
}
