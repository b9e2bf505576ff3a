import type { Context } from '@nexuskit/core'
import type { Model, Relation, Row } from '../model/model.js'
import type { Key } from '../model/values.js'
import { ALWAYS, and, confined, type Filter, hasKey, live, modelsIn, not, softDeleted } from '../query/filter.js'
import { type Group, type Grouping, type GroupKey, withEachPart } from '../query/grouping.js'
import type { Order, Sort, SortHop } from '../query/order.js'
import {
  type Aggregate,
  type Choice,
  hasTests,
  type Join,
  type Lock,
  type Owners,
  type Query,
  wholeRange,
} from '../query/read.js'
import type { Reading, Source } from '../source.js'
import { CustomFilters } from './custom-filters.js'
import { readError } from './failures.js'
import type { FieldScope, Policy, ScopeName, Scopes } from './policy.js'
import { testRest } from './verdicts.js'
import { Visibility } from './visibility.js'

/**
 * Reads for one caller. It puts their scopes into every filter, and asks for each scope once. A read with a lock is
 * for a write, so it finds only rows in the write scope of that action.
 */
export class Session implements Reading {
  /** The keys of rows that stay outside a field's scope for the rest of a mutation, whatever it writes to them. */
  readonly withheld = new Map<FieldScope, readonly Key[]>()
  /** Undefined where scopes are rewritten, and so cannot be kept. */
  #visibility: Visibility | undefined

  constructor(
    readonly source: Source,
    readonly policy: Policy,
    readonly context: Context,
    readonly mayUseReplica: boolean,
    readonly scopes: Scopes = policy.scopesOf(context),
    readonly custom = new CustomFilters({ context, operation: undefined }),
  ) {
    this.#visibility = new Visibility(policy.fields, scopes)
  }

  /** `visibility.of(model, member)` gives the rows on which a column or a relation shows. */
  get visibility(): Visibility {
    return this.#visibility ?? new Visibility(this.policy.fields, this.scopes)
  }

  /** A session of the same caller, in which each scope is rewritten whenever it is used. */
  withScopes(rewrite: (scope: Filter) => Filter): Session {
    const of: Scopes['of'] = (model, name) => this.scopes.of(model, name).then(rewrite)
    const ofField: Scopes['ofField'] = async (scope) => {
      const keys = session.withheld.get(scope)
      const others = keys ? not(hasKey(scope.model, scope.model.key, keys)) : ALWAYS
      return and([rewrite(await this.scopes.ofField(scope)), others])
    }
    const session = new Session(
      this.source,
      this.policy,
      this.context,
      this.mayUseReplica,
      { of, ofField },
      this.custom,
    )
    session.#visibility = undefined
    return session
  }

  async rows(query: Query): Promise<Row[]> {
    const read = await this.#query(query)
    const rows = await this.#blaming(query, this.source.rows(read, this))
    if (hasTests(read)) await testRest(this, read.model, read, rows)
    return rows
  }

  /** The rows of each of the owners' keys, in their order. */
  async groups(query: Query, owners: Owners): Promise<Row[][]> {
    const read = await this.#query(query, owners)
    const groups = await this.#blaming(query, this.source.groups(read, owners, this))
    if (hasTests(read)) await testRest(this, read.model, read, groups.flat())
    return groups
  }

  /** One count, or one for each of the owners' keys. */
  async counts(choice: Choice, owners?: Owners): Promise<number[]> {
    return this.#blaming(choice, this.source.counts(await this.#choice(choice, owners), owners, this))
  }

  /** The chosen rows that the caller may reach, as a `where` of the ORM's. */
  async ownWhere(choice: Choice, most?: number): Promise<unknown> {
    if (!this.source.ownWhere) throw new TypeError('This source has no `where` of its own.')
    return this.#blaming(choice, Promise.resolve(this.source.ownWhere(await this.#choice(choice), this, most)))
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

  /** A column's figure is of the rows on which it shows, so each set of those takes a statement. */
  async aggregate(choice: Choice, figures: readonly Aggregate[]): Promise<unknown[]> {
    const chosen = await this.#choice(choice)
    const { visibility } = this
    const shown: Filter[] = []
    for (const { column } of figures) shown.push(column ? await visibility.of(choice.model, column) : ALWAYS)
    const values = new Map<Aggregate, unknown>()
    for (const rows of new Set(shown)) {
      const some = figures.filter((_, at) => shown[at] === rows)
      const read = this.source.aggregate({ ...chosen, filter: and([chosen.filter, rows]) }, some, this)
      for (const [at, value] of (await this.#blaming(choice, read)).entries()) values.set(some[at] as Aggregate, value)
    }
    return figures.map((figure) => values.get(figure))
  }

  /** The figures of the rows of each of the owners' keys. */
  async aggregates(choice: Choice, figures: readonly Aggregate[], owners: Owners): Promise<unknown[][]> {
    const shown: Aggregate[] = []
    for (const figure of figures) shown.push(await this.#whereShown(choice.model, figure))
    return this.#blaming(choice, this.source.aggregates(await this.#choice(choice, owners), shown, owners, this))
  }

  async groupBy(choice: Choice, grouping: Grouping): Promise<Group[]> {
    const scoped = await withEachPart(grouping, (part) => this.#whereShown(choice.model, part))
    return this.#blaming(choice, this.source.groupBy(await this.#choice(choice), scoped, this))
  }

  /** The rows of each filter. Once one has two, the others' lists may be short. */
  async match(model: Model, filters: readonly Filter[], lock?: Lock): Promise<Row[][]> {
    const choice = { model, filter: await this.#filter({ model, filter: ALWAYS, lock }) }
    const each: Filter[] = []
    for (const filter of filters) each.push(await this.#confine(filter, model))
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

  async #restorable(model: Model): Promise<Filter> {
    return and([softDeleted(model), await this.scopeOf(model), await this.scopeOf(model, 'restore')])
  }

  async #confine(filter: Filter, own: Model): Promise<Filter> {
    return this.custom.expand(await this.#limit(filter, own, false), own, (...given) => this.#limit(...given))
  }

  async #limit(filter: Filter, own: Model, seesAllFields: boolean): Promise<Filter> {
    const limits = new Map<Model, Filter>()
    for (const model of modelsIn(filter)) limits.set(model, await this.#visible(model))
    const limited = limits.size === 0 ? filter : confined(filter, (model) => limits.get(model) as Filter)
    if (seesAllFields || this.policy.fields.isEmpty) return limited
    return this.visibility.mask(limited, own, new Set(limits.values()))
  }

  /** The same figure or key of a group, to which its column is NULL on the rows where it is hidden. */
  async #whereShown<Part extends Aggregate | GroupKey>(model: Model, part: Part): Promise<Part> {
    if (!part.column) return part
    const own = part.where ? await this.#confine(part.where, model) : ALWAYS
    const where = and([own, await this.visibility.of(model, part.column)])
    return where === ALWAYS ? part : { ...part, where }
  }

  async #filter({ model, filter, lock, isDeleted }: Choice & Pick<Query, 'lock'>, owners?: Owners): Promise<Filter> {
    let visible = await (isDeleted ? this.#restorable(model) : this.#visible(model))
    if (owners && !this.policy.fields.isEmpty) visible = and([visible, await this.visibility.foundBy(model, owners.by)])
    if (lock && !isDeleted) visible = and([visible, await this.scopeOf(model, lock)])
    return filter === ALWAYS ? visible : and([visible, await this.#confine(filter, model)])
  }

  async #choice(choice: Choice, owners?: Owners): Promise<Choice> {
    return { ...choice, filter: await this.#filter(choice, owners) }
  }

  async #query(query: Query, owners?: Owners): Promise<Query> {
    const { model, range, narrowing, lock, most, onlyColumns, needed, plan } = query
    const filter = await this.#filter(query, owners)
    const tests = query.scoped && (await this.visibility.testsOf(model, query.scoped))
    const joins = await this.#joinable(query.joins)
    const scoped = range && wholeRange(range, await this.#order(model, range.order), await this.scopeOf(model))
    return { model, filter, narrowing, joins, range: scoped, lock, most, onlyColumns, needed, tests, plan }
  }

  async #order(model: Model, order: Order): Promise<Order> {
    if (this.policy.fields.isEmpty && order.every(({ via, custom }) => via.length === 0 && !custom)) return order
    const sorts = []
    for (const sort of order) sorts.push(await this.#sort(model, sort))
    return sorts
  }

  async #sort(model: Model, sort: Sort): Promise<Sort> {
    await sort.custom?.check(this.custom.caller)
    const via: SortHop[] = []
    const shown: Filter[] = []
    let holder = model
    for (const { relation, where } of sort.via) {
      const from = await this.visibility.of(holder, relation)
      const reached = and([await this.#reached(relation), await this.#confine(where, relation.target)])
      via.push({ relation, where: reached, from: relation.isMany || from === ALWAYS ? undefined : from })
      if (relation.isMany) shown.push(from)
      holder = relation.target
    }
    const columns = sort.computed?.columns ?? (sort.column && !via.at(-1)?.relation.isMany ? [sort.column] : [])
    for (const column of sort.custom?.isTrusted ? [] : columns) shown.push(await this.visibility.of(holder, column))
    const rows = and(shown)
    return { ...sort, via, shown: rows === ALWAYS ? undefined : rows }
  }

  /** The rows that a relation may lead to. */
  async #reached(relation: Relation): Promise<Filter> {
    return and([await this.#visible(relation.target), await this.visibility.beyond(relation)])
  }

  /** A relation whose scope throws is not joined, so that its own field fails and not the whole list. */
  async #joinable(joins: readonly Join[]): Promise<Join[]> {
    const kept: Join[] = []
    for (const { relation, joins: nested, scoped, needed } of joins) {
      const where = await this.#reached(relation).catch(() => undefined)
      if (!where) continue
      const tests = scoped && (await this.visibility.testsOf(relation.target, scoped))
      kept.push({ relation, where, joins: await this.#joinable(nested), tests, needed })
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
