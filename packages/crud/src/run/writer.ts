// Writes rows with all that their data holds for their relations.
import { canUnlink, canUpdate, inverseOf, type Model, type Relation, type Row } from '../model/model.js'
import { keyText } from '../model/values.js'
import { ALWAYS, type Filter, or } from '../query/filter.js'
import { badInput } from '../query/input-errors.js'
import type { Lock } from '../query/read.js'
import type { Data, Link } from '../query/write.js'
import { addServerValues, checkReferences, type Pending } from './row-checks.js'
import { Draft, type Steps, type Wanted } from './steps.js'

/** The row that a nested create belongs to, by the relation from the new row. */
interface Parent {
  readonly back: Relation
  readonly row: Row
  readonly path: string
}

/** A step that chooses among the linked rows. */
interface Choosing {
  readonly filter: Filter | undefined
  readonly path: string
  readonly isMany?: boolean
}

type LinkOf<Action> = Extract<Link, { action: Action }>

/** Whether a new row may refer to the one before it, which must then be there first. */
function standsAlone({ model, values, links }: Data): boolean {
  const refersToOwn = ({ holder, target, near }: Relation): boolean =>
    holder === 'source' && [target, ...target.variants].includes(model) && near.some((column) => values.has(column))
  return links.size > 0 || model.relations.some(refersToOwn)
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
    const [row] = await this.#createTogether(data.model, [data], parent)
    return row as Row
  }

  async createMany(model: Model, list: readonly Data[]): Promise<void> {
    for (const run of runsOf(list, (data, previous) => !standsAlone(data) && !standsAlone(previous))) {
      await this.#createTogether(model, run)
    }
  }

  async update(rows: readonly Row[], data: Data): Promise<void> {
    const { model, values, links } = data
    const moved = [...links].filter(([, list]) => list.some(({ action }) => action !== 'update'))
    const fixed = [...values.keys(), ...moved.map(([relation]) => relation)].find((leaf) => !canUpdate(leaf))
    if (fixed)
      throw new TypeError(`${model.name}.${fixed.path} is a key, generated or read-only, and cannot be updated.`)
    if (rows.length === 0) return
    const orphans: [Model, Row[]][] = []
    const draft = await this.#draft(data, rows, orphans)
    await checkReferences(
      this.steps,
      model,
      rows.map((row) => ({ data, draft, row })),
    )
    await this.steps.update(model, rows, draft)
    for (const [target, gone] of orphans) await this.steps.remove(target, gone)
    for (const row of links.size > 0 ? rows : []) await this.#linkOthers(row, data)
  }

  async #createTogether(model: Model, list: readonly Data[], parent?: Parent): Promise<Row[]> {
    const { steps } = this
    await steps.session.scopeOf(model)
    const writes: Pending[] = []
    for (const data of list) {
      const draft = await this.#draft(data, [], [])
      if (parent) draft.link(parent.back, parent.row, parent.path)
      await addServerValues(steps, model, draft)
      writes.push({ data, draft })
    }
    await checkReferences(steps, model, writes)
    const rows = await steps.insert(
      model,
      writes.map(({ draft }) => draft),
    )
    for (const [index, data] of list.entries()) await this.#linkOthers(rows[index] as Row, data)
    return rows
  }

  /** The columns, and the relations whose keys are among them. `orphans` gets the rows to delete once they are let go. */
  async #draft({ values, links }: Data, rows: readonly Row[], orphans: [Model, Row[]][]): Promise<Draft> {
    const draft = new Draft()
    for (const [column, assignment] of values) draft.set(column, assignment)
    for (const [relation, list] of links) {
      for (const link of relation.holder === 'source' ? list : []) {
        const other = await this.#referred(relation, link, rows, orphans)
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
      return (await steps.only({ model: target, filter: link.filter }, link.path, undefined)) ?? this.create(link.data)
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

  /** Sets the relations whose keys are in other rows. Connects that follow each other share their statements. */
  async #linkOthers(row: Row, { links }: Data): Promise<void> {
    const isAlike = (link: Link, previous: Link): boolean =>
      link.action === previous.action && (link.action === 'connect' || link.action === 'disconnect')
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
        return this.#createLinked(relation, row, link.data, link.path)
      case 'connect':
        return this.#attach(
          relation,
          row,
          await steps.each(relation.target, links as LinkOf<'connect'>[], lock),
          link.path,
        )
      case 'connectOrCreate': {
        const found = await steps.only({ model: relation.target, filter: link.filter }, link.path, lock)
        if (found) return this.#attach(relation, row, [found], link.path)
        return this.#createLinked(relation, row, link.data, link.path)
      }
      case 'disconnect':
        return this.#disconnect(relation, row, links as LinkOf<'disconnect'>[], lock)
      case 'set':
        return this.#set(relation, row, link, lock)
      case 'delete':
        return steps.remove(relation.target, await this.#required(relation, row, link, 'delete'))
      default:
        if (await this.#updateLinked(relation, row, link)) return
        return this.#createLinked(relation, row, (link as LinkOf<'upsert'>).create, link.path)
    }
  }

  async #createLinked(relation: Relation, row: Row, data: Data, path: string): Promise<void> {
    if (relation.holder === 'junction') await this.steps.junction('link', relation, row, [await this.create(data)])
    else await this.create(data, { back: inverseOf(relation) as Relation, row, path })
  }

  async #attach(relation: Relation, row: Row, others: readonly Row[], path: string): Promise<void> {
    const distinct = [...this.#byKey(relation.target, others).values()]
    if (relation.holder === 'junction') await this.steps.junction('link', relation, row, distinct)
    else await this.steps.move(inverseOf(relation) as Relation, distinct, row, path)
  }

  async #detach(relation: Relation, row: Row, others: readonly Row[], path: string): Promise<void> {
    if (others.length === 0) return
    if (!canUnlink(relation)) throw badInput(path, 'would leave a row without a link that it must have.')
    if (relation.holder === 'junction') await this.steps.junction('unlink', relation, row, others)
    else await this.steps.move(inverseOf(relation) as Relation, others, null, path)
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
    const filter = wanted.length < links.length ? ALWAYS : or(wanted.map((each) => each.filter))
    await this.#detach(relation, row, await steps.linked(relation, row, filter, lock), path)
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
    const rows = await (isUpsert
      ? this.#chosen(relation, row, link, 'update')
      : this.#required(relation, row, link, 'update'))
    if (isUpsert && rows.length === 0) return false
    await this.update(rows, isUpsert ? link.update : link.data)
    return true
  }

  async #chosen(relation: Relation, row: Row, link: Choosing, lock: Lock | undefined): Promise<Row[]> {
    const rows = await this.steps.linked(relation, row, link.filter ?? ALWAYS, lock)
    if (rows.length > 1 && !link.isMany) throw badInput(link.path, 'matches more than one row.')
    return rows
  }

  async #required(relation: Relation, row: Row, link: Choosing, lock: Lock): Promise<Row[]> {
    const rows = await this.#chosen(relation, row, link, lock)
    if (rows.length === 0 && !link.isMany) throw badInput(link.path, 'matches no row.')
    return rows
  }

  #byKey({ key }: Model, rows: readonly Row[]): Map<string, Row> {
    return new Map(rows.map((row) => [keyText(this.steps.keyOf(row, key)), row]))
  }
}
