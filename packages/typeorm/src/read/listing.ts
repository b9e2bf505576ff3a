import { andThen, type MaybePromise } from '@nexuskit/core'
import { ALWAYS, parseFilter } from '../filter.js'
import type { Model, Relation, Row } from '../model/model.js'
import type { Key } from '../model/values.js'
import { type Order, orderText, parseOrder } from '../order.js'
import type { Kit } from '../schema/kit.js'
import { type Extend, extensionOf } from '../sql/extension.js'
import type { Sql } from '../sql/fragment.js'
import type { Choice, Query, Range } from '../sql/select.js'
import type { Call } from './reader.js'

/** What a field reads: all rows of an entity, or a relation of its parent. */
export interface Listed {
  readonly model: Model
  readonly relation?: Relation | undefined
}

/** The rows that one call of a field chose with `where`, `orderBy` and `query`. A relation's are read in batches. */
export class Listing {
  readonly order: Order
  readonly #extension: Sql | undefined

  constructor(
    readonly kit: Kit,
    readonly listed: Listed,
    readonly call: Call,
    query: Extend | undefined,
  ) {
    const { model } = listed
    this.order = parseOrder(call.args.orderBy, kit.words.sort(model), model)
    this.#extension = query && extensionOf(kit.catalog.dataSource, model, query)
  }

  /** `paths` lead from the field to its rows. With no `range`, it reads all. */
  rows(range: Omit<Range, 'order'> | undefined, paths: readonly string[][] = [[]]): MaybePromise<Row[]> {
    const { kit, listed, call, order } = this
    const query = (): Query => ({
      ...this.#choice(),
      joins: kit.reader.joins(listed.model, call.info, paths),
      range: range && { ...range, order },
    })
    if (!listed.relation) return kit.reader.session(call).rows(query())
    return this.#batch(listed.relation, [range, orderText(order)], [], (by) => {
      const shared = query()
      return (keys) => kit.reader.session(call).groups(shared, { by, keys })
    })
  }

  count(): MaybePromise<number> {
    const { kit, listed, call } = this
    if (!listed.relation) return andThen(kit.reader.session(call).counts(this.#choice()), ([count = 0]) => count)
    return this.#batch(listed.relation, 'count', 0, (by) => {
      const choice = this.#choice()
      return (keys) => kit.reader.session(call).counts(choice, { by, keys })
    })
  }

  #choice(): Choice {
    const { model } = this.listed
    const { where } = this.call.args
    const filter = where == null ? ALWAYS : parseFilter(where, this.kit.words.filter(model), 'where')
    return { model, filter, extension: this.#extension }
  }

  #batch<Result>(
    relation: Relation,
    what: unknown,
    none: Result,
    prepare: (relation: Relation) => (keys: Key[]) => Promise<Result[]>,
  ): MaybePromise<Result> {
    const { reader } = this.kit
    const { info, args } = this.call
    return andThen(reader.relationKey(this.call, relation), (key): MaybePromise<Result> => {
      if (!key) return none
      // Each parent's `resolve` has its own function, but they share a statement if they wrote the same SQL.
      const group = [reader.placeOf(info), what, args.where, this.#extension?.render(() => '?')]
      return reader.batch(info, { group, columns: relation.near, prepare: () => prepare(relation) }, key)
    })
  }
}
