import { andThen, type MaybePromise } from '@nexuskit/core'
import type { Model, Relation, Row } from '../model/model.js'
import { distinctKeys, flattened, type Key } from '../model/values.js'
import type { Filter } from '../query/filter.js'
import { type Order, orderText } from '../query/order.js'
import { type Aggregate, type Choice, type Narrowing, type Query, type Range, wholeRange } from '../query/read.js'
import { type Plan, planFor } from './plan.js'
import { Level, ReadAhead } from './read-ahead.js'
import type { Call, Reader } from './reader.js'

/** What one call of a field chose: rows of a model, or of a relation of its parent. */
export interface Listed {
  readonly model: Model
  /** The object type that the rows have. */
  readonly typeName: string
  readonly relation?: Relation | undefined
  readonly order: Order
  /** It runs once for all parents that share a statement. */
  filter(): Filter
  /** What `filter` reads. Parents share a statement if this has equal content. */
  readonly where: unknown
  readonly narrowing?: Narrowing | undefined
}

/** How a field gives its rows to the client. */
export interface Delivery {
  /**
   * They lead from the field to its rows, such as `['edges', 'node']`. With none, the client gets no row. Plans are
   * kept by this very list, so it must be a constant.
   */
  readonly paths: readonly (readonly string[])[]
  /** Whether the limit has room for one more row, which only tells that there are more. */
  readonly hasSpare?: boolean
}

/** Rows that have figures: those that a field chose, or those of a group. */
export interface Figures {
  figure(figure: Aggregate): MaybePromise<unknown>
}

export type Page = Omit<Range, 'order'>

/** Runs the read of so many lists within the budget. */
type Read = (count: number, load: (most: number | undefined) => Promise<Row[][]>) => Promise<Row[][]>

const DIRECT: Delivery = { paths: [[]] }

/** Reads what a field chose, within the operation's budget. A relation's rows are read in batches. */
export class Listing implements Figures {
  constructor(
    readonly reader: Reader,
    readonly call: Call,
    readonly listed: Listed,
  ) {}

  /** With no `range`, it reads the row of a to-one. */
  rows(range: Page | undefined, { paths, hasSpare }: Delivery = DIRECT): MaybePromise<Row[]> {
    const { reader, call, listed } = this
    const { info } = call
    const budget = reader.budget(info)
    const limit = range?.limit ?? 1
    const delivered = paths.length === 0 ? 0 : limit - Number(hasSpare ?? false)
    const plan = this.#plan(paths)
    const read: Read = async (count, load) => {
      const groups = (await budget.read(
        { wanted: count * limit, spare: count * (limit - delivered) },
        info,
        load,
      )) as Row[][]
      if (plan.below.relations.length === 0 || info.operation.operation !== 'query') return groups
      const given = flattened(groups.map((rows) => rows.slice(0, delivered)))
      await new ReadAhead(reader.session(call), budget, call.context).start(given, plan, info)
      return groups
    }

    const rows = listed.relation
      ? this.#batch<Row[]>(listed.relation, [range, reader.idOf(plan), range && orderText(listed.order)], [], (by) => {
          const shared = this.#query(plan, range)
          return (keys) => read(keys.length, (most) => reader.session(call).groups({ ...shared, most }, { by, keys }))
        })
      : this.#rootRows(this.#query(plan, range), read)
    return andThen(rows, (found) => {
      budget.spend(Math.min(found.length, delivered), info)
      return found
    })
  }

  /** The rows of a plain list, in their order. For a `Level` it gives none, and leaves each parent's list ready. */
  list(range: Page): MaybePromise<Row[]> {
    const { reader, call, listed } = this
    const inOrder = (rows: Row[]): Row[] => (range.fromEnd ? [...rows].reverse() : rows)
    if (!(call.source instanceof Level)) return range.fromEnd ? andThen(this.rows(range), inOrder) : this.rows(range)
    const relation = listed.relation as Relation
    const query = this.#query(this.#plan(DIRECT.paths), range)
    const load = async (keys: Key[]): Promise<Row[][]> =>
      (await reader.session(call).groups(query, { by: relation, keys })).map(inOrder)
    return call.source.read({ relation, limit: range.limit, joins: query.joins, load }).then(() => [])
  }

  count(): MaybePromise<number> {
    const { reader, listed, call } = this
    if (!listed.relation) return andThen(reader.session(call).counts(this.#choice()), ([count = 0]) => count)
    return this.#batch(listed.relation, 'count', 0, (by) => {
      const choice = this.#choice()
      return (keys) => reader.session(call).counts(choice, { by, keys })
    })
  }

  /** The figures that are asked for together share a statement, for all parents. */
  figure({ of, column }: Aggregate): MaybePromise<unknown> {
    const { reader, call, listed } = this
    const { columns } = listed.model
    const name = [of, column ? columns.indexOf(column) : -1]
    const named = ([kind, index]: Key): Aggregate => ({ of: kind, column: columns[index as number] }) as Aggregate
    if (!listed.relation) {
      const prepare = () => (names: Key[]) => reader.session(call).aggregate(this.#choice(), names.map(named))
      return reader.batch(call.info, { group: ['figures', reader.idOf(this)], prepare }, name)
    }
    const prepare = (by: Relation) => async (asked: Key[]) => {
      const names = distinctKeys(asked.map((each) => each.slice(0, name.length)))
      const owners = distinctKeys(asked.map((each) => each.slice(name.length)))
      const found = await reader
        .session(call)
        .aggregates(this.#choice(), names.keys.map(named), { by, keys: owners.keys })
      return asked.map((_, at) => found[owners.places[at] as number]?.[names.places[at] as number])
    }
    return this.#batch<unknown>(listed.relation, 'figures', column ? null : 0, prepare, name)
  }

  #plan(paths: Delivery['paths']): Plan {
    const { reader, call, listed } = this
    // A live read compares its rows with earlier ones, and shares them between subscribers.
    const isWhole = call.info.operation.operation === 'subscription' || reader.session(call).source !== reader.source
    return planFor(reader.policy, call.info, { model: listed.model, typeName: listed.typeName, paths, isWhole })
  }

  #query(plan: Plan, range: Page | undefined): Query {
    const { joins, scoped, needed } = plan
    const { model, narrowing, order } = this.listed
    return {
      model,
      filter: this.listed.filter(),
      narrowing,
      isDeleted: this.call.isDeleted,
      joins,
      scoped,
      needed,
      range: range && wholeRange(range, order),
      most: undefined,
      plan,
    }
  }

  async #rootRows(query: Query, read: Read): Promise<Row[]> {
    const { range } = query
    const [rows = []] = await read(1, async (most) => [
      await this.reader
        .session(this.call)
        .rows(range && most !== undefined ? { ...query, range: { ...range, limit: most + 1 } } : query),
    ])
    return rows
  }

  #choice(): Choice {
    const { model, narrowing } = this.listed
    return { model, filter: this.listed.filter(), narrowing, isDeleted: this.call.isDeleted }
  }

  #batch<Result>(
    relation: Relation,
    what: unknown,
    none: Result,
    prepare: (relation: Relation) => (keys: Key[]) => Promise<Result[]>,
    prefix?: Key,
  ): MaybePromise<Result> {
    const { reader, call, listed } = this
    const { info } = call
    return andThen(reader.relationKey(call, relation), (key): MaybePromise<Result> => {
      if (!key) return none
      // Each parent's `resolve` has its own function, but they share a statement if they narrow it alike.
      const place = [info.parentType.name, reader.idOf(info.fieldNodes[0] as object), reader.idOf(reader.session(call))]
      const group = [place, what, listed.where, listed.narrowing?.identity]
      return reader.batch(info, { group, prepare: () => prepare(relation) }, prefix ? [...prefix, ...key] : key)
    })
  }
}
