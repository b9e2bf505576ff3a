import type { Context } from '@nexuskit/core'
import type { Model, Row } from '../model/model.js'
import { ALWAYS, and, confined, type Filter, live, modelsIn } from '../query/filter.js'
import { type Group, type Grouping, withEachPart } from '../query/grouping.js'
import type { Order } from '../query/order.js'
import {
  type Aggregate,
  type Choice,
  type Join,
  type Lock,
  type Owners,
  type Query,
  wholeRange,
} from '../query/read.js'
import type { Reading, Source } from '../source.js'
import { readError } from './failures.js'
import type { Policy, ScopeName, Scopes } from './policy.js'

/**
 * Reads for one caller. It puts their scopes into every filter, and asks for each scope once. A read with a lock is
 * for a write, so it finds only rows in the write scope of that action.
 */
export class Session implements Reading {
  constructor(
    readonly source: Source,
    readonly policy: Policy,
    readonly context: Context,
    readonly mayUseReplica: boolean,
    readonly scopes: Scopes = policy.scopesOf(context),
  ) {}

  /** A session of the same caller, in which each scope is rewritten whenever it is used. */
  withScopes(rewrite: (scope: Filter) => Filter): Session {
    const of: Scopes['of'] = (model, name) => this.scopes.of(model, name).then(rewrite)
    return new Session(this.source, this.policy, this.context, this.mayUseReplica, { of })
  }

  async rows(query: Query): Promise<Row[]> {
    return this.#blaming(query, this.source.rows(await this.#query(query), this))
  }

  /** The rows of each of the owners' keys, in their order. */
  async groups(query: Query, owners: Owners): Promise<Row[][]> {
    return this.#blaming(query, this.source.groups(await this.#query(query), owners, this))
  }

  /** One count, or one for each of the owners' keys. */
  async counts(choice: Choice, owners?: Owners): Promise<number[]> {
    return this.#blaming(choice, this.source.counts(await this.#choice(choice), owners, this))
  }

  /** Whether any of the chosen rows is one that the caller may change. */
  async hasWritable(choice: Choice): Promise<boolean> {
    const [count] = await this.source.counts(await this.writable(choice), undefined, this)
    return Boolean(count)
  }

  /** Those of the chosen rows that the caller may change or delete, as a source takes them. */
  async writable(choice: Choice, lock: Lock = 'update'): Promise<Choice> {
    return { ...choice, filter: await this.#filter({ ...choice, lock }) }
  }

  async aggregate(choice: Choice, figures: readonly Aggregate[]): Promise<unknown[]> {
    return this.#blaming(choice, this.source.aggregate(await this.#choice(choice), figures, this))
  }

  /** The figures of the rows of each of the owners' keys. */
  async aggregates(choice: Choice, figures: readonly Aggregate[], owners: Owners): Promise<unknown[][]> {
    return this.#blaming(choice, this.source.aggregates(await this.#choice(choice), figures, owners, this))
  }

  async groupBy(choice: Choice, grouping: Grouping): Promise<Group[]> {
    const scoped = await withEachPart(grouping, async (part) =>
      'where' in part && part.where ? { ...part, where: await this.#confine(part.where) } : part,
    )
    return this.#blaming(choice, this.source.groupBy(await this.#choice(choice), scoped, this))
  }

  /** The rows of each filter. Once one has two, the others' lists may be short. */
  async match(model: Model, filters: readonly Filter[], lock?: Lock): Promise<Row[][]> {
    const choice = { model, filter: await this.#filter({ model, filter: ALWAYS, lock }) }
    const each: Filter[] = []
    for (const filter of filters) each.push(await this.#confine(filter))
    return this.source.match(choice, each, lock, this).catch((error: unknown) => {
      throw readError(this.source, error)
    })
  }

  scopeOf(model: Model, name: ScopeName = 'scope'): Promise<Filter> {
    return this.scopes.of(model, name)
  }

  async #visible(model: Model): Promise<Filter> {
    return and([live(model), await this.scopeOf(model)])
  }

  async #confine(filter: Filter): Promise<Filter> {
    const limits = new Map<Model, Filter>()
    for (const model of modelsIn(filter)) limits.set(model, await this.#visible(model))
    return limits.size === 0 ? filter : confined(filter, (model) => limits.get(model) as Filter)
  }

  async #filter({ model, filter, lock }: Choice & Pick<Query, 'lock'>): Promise<Filter> {
    let visible = await this.#visible(model)
    if (lock) visible = and([visible, await this.scopeOf(model, lock)])
    return filter === ALWAYS ? visible : and([visible, await this.#confine(filter)])
  }

  async #choice(choice: Choice): Promise<Choice> {
    return { ...choice, filter: await this.#filter(choice) }
  }

  async #query(query: Query): Promise<Query> {
    const { model, range, narrowing, lock, most, onlyColumns } = query
    const filter = await this.#filter(query)
    const joins = await this.#joinable(query.joins)
    const scoped = range && wholeRange(range, await this.#order(range.order), await this.scopeOf(model))
    return { model, filter, narrowing, joins, range: scoped, lock, most, onlyColumns }
  }

  async #order(order: Order): Promise<Order> {
    if (order.every(({ via }) => via.length === 0)) return order
    const sorts = []
    for (const sort of order) {
      const via = []
      for (const { relation, where } of sort.via) {
        via.push({ relation, where: and([await this.#visible(relation.target), await this.#confine(where)]) })
      }
      sorts.push({ ...sort, via })
    }
    return sorts
  }

  /** A relation whose scope throws is not joined, so that its own field fails and not the whole list. */
  async #joinable(joins: readonly Join[]): Promise<Join[]> {
    const kept: Join[] = []
    for (const { relation, joins: nested } of joins) {
      const where = await this.#visible(relation.target).catch(() => undefined)
      if (where) kept.push({ relation, where, joins: await this.#joinable(nested) })
    }
    return kept
  }

  /** A value that the database cannot take is the client's fault only if the client sent one. */
  #blaming<T>({ filter, range }: Choice & Partial<Query>, read: Promise<T>): Promise<T> {
    if (filter === ALWAYS && !range?.after && !range?.before) return read
    return read.catch((error: unknown) => {
      throw readError(this.source, error)
    })
  }
}
