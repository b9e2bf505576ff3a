// Writes rows with all that their data holds for their relations.
import { canUnlink, canUpdate } from '../model/links.js'
import { type Column, inverseOf, type Model, type Relation, type Row } from '../model/model.js'
import { keyText } from '../model/values.js'
import { ALWAYS, type Filter, or } from '../query/filter.js'
import { badInput } from '../query/input-errors.js'
import type { Choice, Lock } from '../query/read.js'
import type { Data, Link, Wanted } from '../query/write.js'
import { Draft } from './draft.js'
import { checkMove, checkOtherSide, checkShown, checkTargets, keepHidden, mayChangeHidden } from './hidden-writes.js'
import { misfitError } from './misfits.js'
import { addServerValues, checkReferences, duplicatesIn, keepSharedColumns, type Pending } from './row-checks.js'
import { hasTimeKey } from './scope-checks.js'
import { ALL, type Steps } from './steps.js'

/** The row that nested creates belong to, by the relation from the new rows. */
interface Parent {
  readonly back: Relation
  readonly row: Row
}

/** A step that chooses among the linked rows. */
interface Choosing {
  readonly filter: Filter | undefined
  readonly path: string
  readonly isMany?: boolean
}

type LinkOf<Action> = Extract<Link, { action: Action }>

/** A write of fewer rows than this locks them all in the order of their keys, so that two cannot deadlock. */
const MOST_LOCKED = 300

/** How many comparisons one statement takes in an OR. SQLite has room for 999. */
const MOST_COMPARISONS = 400

/** Whether a new row can be inserted along with others: its links, if any, only connect it to rows of other models. */
function isPlain({ model, links }: Data): boolean {
  return [...links].every(
    ([{ holder, target }, list]) =>
      list.length === 0 ||
      (holder === 'source' && ![target, ...target.variants].includes(model) && list.every(isConnect)),
  )
}

function isConnect(link: Link): link is LinkOf<'connect'> {
  return link.action === 'connect'
}

/** Whether a step shares its statements with the one before it. */
function isAlike(link: Link, previous: Link): boolean {
  if (link.action !== previous.action) return false
  if (link.action === 'delete') return [link, previous as Choosing].every(({ filter, isMany }) => filter && !isMany)
  return link.action === 'connect' || link.action === 'disconnect' || link.action === 'create'
}

function checkUpdatable({ model, values, links }: Data): void {
  const moved = [...links].filter(([, list]) => list.some(({ action }) => action !== 'update'))
  const fixed = [...values.keys(), ...moved.map(([relation]) => relation)].find((leaf) => !canUpdate(leaf))
  if (fixed) throw new TypeError(`${model.name}.${fixed.path} is a key, generated or read-only, and cannot be updated.`)
}

/** A create of one row answers with that row or links to it, and no read finds a soft-deleted one. */
function checkLive({ model: { name, deletedAt }, values }: Data): void {
  if (!deletedAt || values.get(deletedAt)?.value == null) return
  throw new TypeError(`${name}.${deletedAt.path} cannot be set in a create. Create the row, and then delete it.`)
}

/** Whether an update sets columns, and none of them refers to a row. */
function setsOnlyValues({ model, values, links }: Data): boolean {
  const setsLink = model.relations.some(
    ({ holder, near }) => holder === 'source' && near.some((part) => values.has(part)),
  )
  return values.size > 0 && links.size === 0 && !setsLink
}

/** Splits a list into runs, in each of which an item `follows` the one before. */
function runsOf<T>(items: readonly T[], follows: (item: T, previous: T) => boolean): T[][] {
  const runs: T[][] = []
  for (const item of items) {
    const run = runs.at(-1)
    if (run && follows(item, run.at(-1) as T)) run.push(item)
    else runs.push([item])
  }
  return runs
}

export class Writer {
  constructor(readonly steps: Steps) {}

  async create(data: Data, parent?: Parent): Promise<Row> {
    checkLive(data)
    const [row] = await this.#createTogether(data.model, [data], parent)
    return row as Row
  }

  async createMany(model: Model, list: readonly Data[], parent?: Parent): Promise<Row[]> {
    const created: Row[][] = []
    for (const run of runsOf(
      list,
      (data, previous) => isPlain(data) && isPlain(previous) && data.skipsDuplicates === previous.skipsDuplicates,
    )) {
      created.push(await this.#createTogether(model, run, parent))
    }
    return created.flat()
  }

  /** An `updateMany`, or without data a `deleteMany`. It gives the number of rows that the database changed. */
  async writeMany(choice: Choice, data: Data | undefined): Promise<number> {
    const { steps } = this
    const { model } = choice
    if (data) checkUpdatable(data)
    const find = (limit: number): Promise<Row[]> =>
      steps.find(choice, limit, data ? 'update' : 'delete', steps.columnsToRead(model, data))
    const needsNoRows = !data || (setsOnlyValues(data) && !(await mayChangeHidden(steps.session, data)))
    const limit = steps.transaction.writeChosen && needsNoRows ? MOST_LOCKED : ALL
    let rows = await find(limit)
    // Keys are of no use if there are very many, or if a Date cannot hold them.
    if (rows.length === limit || (limit < ALL && hasTimeKey(model))) {
      const count = await steps.writeChosen(choice, data && (await this.#draft(data, [], [])))
      if (count !== undefined) return count
      if (rows.length === limit) rows = await find(ALL)
    }
    return data ? this.update(rows, data, true) : steps.remove(model, rows, true)
  }

  /** Gives the number of rows that were changed. */
  async update(rows: readonly Row[], data: Data, isMany = false): Promise<number> {
    const { model, links } = data
    checkUpdatable(data)
    if (rows.length === 0) return 0
    await checkShown(this.steps, data, rows)
    const orphans: [Model, Row[]][] = []
    const draft = await this.#draft(data, rows, orphans)
    keepSharedColumns(this.steps, model, draft, rows)
    await checkReferences(
      this.steps,
      model,
      rows.map((row) => ({ data, draft, row })),
    )
    await checkTargets(this.steps, model, rows, draft)
    await keepHidden(this.steps, model, rows, draft)
    const count = await this.steps.update(model, rows, draft, isMany)
    for (const [target, gone] of orphans) await this.steps.remove(target, gone)
    for (const row of links.size > 0 ? rows : []) await this.#linkOthers(row, data)
    return count
  }

  /** Several rows must all be plain. */
  async #createTogether(model: Model, list: readonly Data[], parent?: Parent): Promise<Row[]> {
    const { steps } = this
    await steps.session.scopeOf(model)
    const connected = list.length > 1 ? await this.#connected(model, list) : undefined
    const writes: Pending[] = []
    for (const data of list) {
      const draft = await this.#draft(data, [], [], connected)
      if (parent) draft.link(parent.back, parent.row, data.path)
      await addServerValues(steps, model, draft)
      keepSharedColumns(steps, model, draft, [])
      writes.push({ data, draft })
    }
    let rows: Row[] = []
    while (writes.length > 0) {
      const drafts = writes.splice(0, await checkReferences(steps, model, writes)).map(({ draft }) => draft)
      const skips = list[0]?.skipsDuplicates
      const skipped = skips ? await duplicatesIn(steps, model, drafts, [model.key, ...model.uniques]) : undefined
      const misfit =
        skipped && !parent && (await misfitError(steps.session, { model, drafts: [...skipped], action: 'create' }))
      if (misfit) throw misfit
      const kept = drafts.filter((draft) => !skipped?.has(draft))
      if (kept.length > 0) rows = rows.concat(await steps.insert(model, kept, skips))
    }
    if (list.length === 1 && rows[0]) await this.#linkOthers(rows[0], list[0] as Data)
    return rows
  }

  /** The row of each `connect` in a list of plain rows. */
  async #connected({ relations }: Model, list: readonly Data[]): Promise<Map<Link, Row>> {
    const connected = new Map<Link, Row>()
    for (const relation of relations) {
      const links = list.flatMap((data) => data.links.get(relation) ?? []).filter(isConnect)
      const rows = await this.steps.each(relation.target, links, undefined)
      for (const [index, link] of links.entries()) connected.set(link, rows[index] as Row)
    }
    return connected
  }

  /** The columns, and the relations whose keys are among them. `orphans` gets the rows to delete once they are let go. */
  async #draft(
    { values, links }: Data,
    rows: readonly Row[],
    orphans: [Model, Row[]][],
    connected?: ReadonlyMap<Link, Row>,
  ): Promise<Draft> {
    const draft = new Draft()
    for (const [column, assignment] of values) draft.set(column, assignment)
    for (const [relation, list] of links) {
      for (const link of relation.holder === 'source' ? list : []) {
        const other = connected?.get(link) ?? (await this.#referred(relation, link, rows, orphans))
        if (other !== undefined) draft.link(relation, other, link.path)
      }
    }
    return draft
  }

  /** The row that a to-one is to point at, null for none, or undefined if it stays. */
  async #referred(
    relation: Relation,
    link: Link,
    [row, another]: readonly Row[],
    orphans: [Model, Row[]][],
  ): Promise<Row | null | undefined> {
    const { steps } = this
    const { target } = relation
    if (link.action === 'create') return this.create(link.data)
    if (link.action === 'connect') return (await steps.each(target, [link], undefined))[0]
    if (link.action === 'connectOrCreate') {
      const choice = { model: target, filter: link.filter }
      const found = await steps.only(choice, link.path, undefined)
      return found ?? steps.createMissing(choice, undefined, undefined, () => this.create(link.data))
    }
    if (link.action === 'disconnect' && !link.filter) return null
    if (!row || another || link.action === 'set') throw new TypeError(`${link.path} needs one stored row.`)
    if (link.action === 'disconnect') return (await this.#chosen(relation, row, link, undefined))[0] ? null : undefined
    if (link.action === 'delete') {
      if (!canUnlink(relation)) throw badInput(link.path, 'cannot delete a row that is required.')
      orphans.push([target, await this.#required(relation, row, link, 'delete')])
      return null
    }
    return (await this.#updateLinked(relation, row, link)) ? undefined : this.create((link as LinkOf<'upsert'>).create)
  }

  /** Sets the relations whose keys are in other rows. */
  async #linkOthers(row: Row, { links }: Data): Promise<void> {
    for (const [relation, list] of links) {
      for (const run of relation.holder === 'source' ? [] : runsOf(list, isAlike)) await this.#run(relation, row, run)
    }
  }

  async #run(relation: Relation, row: Row, links: readonly Link[]): Promise<void> {
    const { steps } = this
    const link = links[0] as Link
    const lock = relation.holder === 'target' ? 'update' : undefined
    switch (link.action) {
      case 'create':
        return this.#createLinked(
          relation,
          row,
          (links as LinkOf<'create'>[]).map(({ data }) => data),
        )
      case 'connect':
        return this.#attach(
          relation,
          row,
          await steps.each(relation.target, links as LinkOf<'connect'>[], lock),
          link.path,
        )
      case 'connectOrCreate': {
        const choice = { model: relation.target, filter: link.filter }
        const found = await steps.only(choice, link.path, lock)
        if (found) return this.#attach(relation, row, [found], link.path)
        return steps.createMissing(choice, undefined, lock, () => this.#createLinked(relation, row, [link.data]))
      }
      case 'disconnect':
        return this.#disconnect(relation, row, links as LinkOf<'disconnect'>[], lock)
      case 'set':
        return this.#set(relation, row, link, lock)
      case 'delete':
        return this.#delete(relation, row, links as LinkOf<'delete'>[])
      default: {
        if (await this.#updateLinked(relation, row, link)) return
        const choice = { model: relation.target, filter: link.filter ?? ALWAYS }
        const owners = { by: relation, keys: [steps.keyOf(row, relation.near)] }
        const { create } = link as LinkOf<'upsert'>
        return steps.createMissing(choice, owners, 'update', () => this.#createLinked(relation, row, [create]))
      }
    }
  }

  async #createLinked(relation: Relation, row: Row, list: readonly Data[]): Promise<void> {
    const { holder, target } = relation
    if (holder === 'junction') await this.steps.junction('link', relation, row, await this.createMany(target, list))
    else await this.createMany(target, list, { back: inverseOf(relation) as Relation, row })
  }

  /** Each of several deletes names one row by a unique key. */
  async #delete(relation: Relation, row: Row, links: readonly LinkOf<'delete'>[]): Promise<void> {
    const { steps } = this
    const { target } = relation
    const rows = links.length > 1 ? await this.#linkedAmong(relation, row, links as readonly Wanted[], 'delete') : []
    if (rows.length === links.length) return void (await steps.remove(target, rows))
    // Where one of several has no row, this finds out which.
    for (const link of links) {
      const columns = link.isMany ? steps.columnsToRead(target, undefined) : undefined
      await steps.remove(target, await this.#required(relation, row, link, 'delete', columns), link.isMany)
    }
  }

  async #attach(relation: Relation, row: Row, others: readonly Row[], path: string): Promise<void> {
    const distinct = [...this.#byKey(relation.target, others).values()]
    if (relation.holder !== 'junction') return this.#move(inverseOf(relation) as Relation, distinct, row, path)
    await checkOtherSide(this.steps, relation, row, distinct, path)
    await this.steps.junction('link', relation, row, distinct)
  }

  async #detach(relation: Relation, row: Row, others: readonly Row[], path: string): Promise<void> {
    if (others.length === 0) return
    if (!canUnlink(relation)) throw badInput(path, 'would leave a row without a link that it must have.')
    if (relation.holder !== 'junction') return this.#move(inverseOf(relation) as Relation, others, null, path)
    await checkOtherSide(this.steps, relation, row, others, path)
    await this.steps.junction('unlink', relation, row, others)
  }

  /** Points rows at another, or at none. */
  async #move(back: Relation, rows: readonly Row[], other: Row | null, path: string): Promise<void> {
    if (!canUpdate(back)) throw badInput(path, 'cannot move a row, since its link is fixed.')
    await checkMove(this.steps, back, rows, path)
    const draft = new Draft().link(back, other, path)
    keepSharedColumns(this.steps, back.source, draft, rows)
    await keepHidden(this.steps, back.source, rows, draft)
    await this.steps.update(back.source, rows, draft)
  }

  /** A filter must match one row. If that is not linked, it stays as it is. */
  async #disconnect(
    relation: Relation,
    row: Row,
    links: LinkOf<'disconnect'>[],
    lock: Lock | undefined,
  ): Promise<void> {
    const { steps } = this
    const { path } = links[0] as Link
    const wanted = links.filter((link): link is typeof link & Wanted => link.filter !== undefined)
    const chosen = await steps.each(relation.target, wanted, lock)
    if (relation.holder === 'junction') return this.#detach(relation, row, chosen, path)
    const among = wanted.length < links.length ? [{ filter: ALWAYS, path }] : wanted
    await this.#detach(relation, row, await this.#linkedAmong(relation, row, among, lock), path)
  }

  /** The linked rows that match any of the filters. */
  async #linkedAmong(relation: Relation, row: Row, wanted: readonly Wanted[], lock: Lock | undefined): Promise<Row[]> {
    const filters = wanted.map(({ filter }) => filter)
    const width = filters.reduce((most, filter) => Math.max(most, filter.op === 'and' ? filter.parts.length : 1), 1)
    const size = Math.ceil(MOST_COMPARISONS / width)
    const found: Row[][] = []
    for (let start = 0; start < filters.length; start += size) {
      found.push(await this.steps.linked(relation, row, or(filters.slice(start, start + size)), lock))
    }
    return [...this.#byKey(relation.target, found.flat()).values()]
  }

  async #set(relation: Relation, row: Row, link: LinkOf<'set'>, lock: Lock | undefined): Promise<void> {
    const { target } = relation
    const wanted = this.#byKey(target, await this.steps.each(target, link.rows, lock))
    const present = this.#byKey(target, await this.steps.linked(relation, row, ALWAYS, lock))
    const without = (rows: Map<string, Row>, others: Map<string, Row>): Row[] =>
      [...rows].filter(([key]) => !others.has(key)).map(([, each]) => each)
    await this.#detach(relation, row, without(present, wanted), link.path)
    await this.#attach(relation, row, without(wanted, present), link.path)
  }

  /** False if an upsert found no row. */
  async #updateLinked(relation: Relation, row: Row, link: LinkOf<'update' | 'upsert'>): Promise<boolean> {
    const isUpsert = link.action === 'upsert'
    const isMany = !isUpsert && link.isMany
    const columns = isMany ? this.steps.columnsToRead(relation.target, link.data) : undefined
    const rows = await (isUpsert
      ? this.#chosen(relation, row, link, 'update')
      : this.#required(relation, row, link, 'update', columns))
    if (isUpsert && rows.length === 0) return false
    await this.update(rows, isUpsert ? link.update : link.data, isMany)
    return true
  }

  async #chosen(
    relation: Relation,
    row: Row,
    link: Choosing,
    lock: Lock | undefined,
    columns?: Column[],
  ): Promise<Row[]> {
    const rows = await this.steps.linked(relation, row, link.filter ?? ALWAYS, lock, columns)
    if (rows.length > 1 && !link.isMany) throw badInput(link.path, 'matches more than one row.')
    return rows
  }

  async #required(relation: Relation, row: Row, link: Choosing, lock: Lock, columns?: Column[]): Promise<Row[]> {
    const rows = await this.#chosen(relation, row, link, lock, columns)
    if (rows.length === 0 && !link.isMany) throw badInput(link.path, 'matches no row.')
    return rows
  }

  #byKey({ key }: Model, rows: readonly Row[]): Map<string, Row> {
    return new Map(rows.map((row) => [keyText(this.steps.keyOf(row, key)), row]))
  }
}
