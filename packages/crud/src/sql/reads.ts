import type { Row } from '../model/model.js'
import { distinctKeys, type Key, keyText } from '../model/values.js'
import { ALWAYS } from '../query/filter.js'
import type { Group, Grouping } from '../query/grouping.js'
import { type Origin, originOf } from '../query/origin.js'
import type { Lock } from '../query/read.js'
import type { Reading, Reads } from '../source.js'
import { computedCursor } from './computed.js'
import type { Dialect } from './dialect.js'
import type { Driver, Result } from './driver.js'
import { selectCounts, selectFigures } from './figures.js'
import { selectGroups } from './group-by.js'
import { selectKept } from './kept.js'
import type { SqlAggregate, SqlChoice, SqlFilter, SqlModel, SqlOwners, SqlQuery } from './model.js'
import { shiftsOf, textOf } from './periods.js'
import { MOST_BRANCHES, planOfPages, surveyOf } from './planning.js'
import { positionValue } from './positions.js'
import type { Plan } from './ranges.js'
import { type Select, selectMatches } from './select.js'
import { Statement } from './statement.js'
import { noteVerdicts } from './verdicts.js'

/** Each result of a statement, and what was made of it. */
interface Found<Item> {
  readonly results: readonly Result[]
  readonly items: Item[]
}

const WHOLE_NUMBER = /^(0|-?[1-9]\d*)$/
const FILTERS_AT_ONCE = 200

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  const whole = Math.max(1, Math.floor(Math.min(size, items.length)))
  return Array.from({ length: Math.ceil(items.length / whole) }, (_, at) => items.slice(at * whole, (at + 1) * whole))
}

/** A whole number has one spelling, so we can tell which key it is. */
function areWholeNumbers({ by, keys }: SqlOwners): boolean {
  const [column, another] = 'near' in by ? by.near : by
  if (another || (column?.kind !== 'int' && column?.kind !== 'bigint')) return false
  return keys.every(([value]) => Number.isSafeInteger(value) || WHOLE_NUMBER.test(String(value)))
}

/** The reads of a source, each as one statement or a few. */
export class SqlReads implements Reads<SqlModel> {
  readonly dialect: Dialect

  constructor(readonly driver: Driver) {
    this.dialect = driver.dialect
  }

  statement(): Statement {
    return new Statement(this.dialect)
  }

  async rows(query: SqlQuery, reading: Reading): Promise<Row[]> {
    const { driver, dialect } = this
    const statement = new Statement(dialect, await surveyOf(driver, query, reading))
    return (await this.#load(selectKept(statement, driver.columnsOf, query), query, reading)).items
  }

  async groups(query: SqlQuery, owners: SqlOwners, reading: Reading): Promise<Row[][]> {
    const { driver, dialect } = this
    const survey = await surveyOf(driver, query, reading)
    const pages = await planOfPages(driver, query, owners, survey, reading)
    let { most } = query
    return this.#byOwner(query.model, owners, reading, pages, async (some, plan) => {
      if (most !== undefined && most < 0) return { results: [], items: [] }
      const select = selectKept(new Statement(dialect, survey), driver.columnsOf, { ...query, most }, some, plan)
      const loaded = await this.#load(select, query, reading)
      if (most !== undefined && !plan.byValue) most -= loaded.items.length
      return loaded
    })
  }

  async counts(choice: SqlChoice, owners: SqlOwners | undefined, reading: Reading): Promise<number[]> {
    const read = async (some?: SqlOwners, plan?: Plan): Promise<Found<number>> => {
      const results = await this.driver.run(selectCounts(this.statement(), choice, some, plan), reading)
      return { results, items: results.map(({ nk_count }) => Number(nk_count)) }
    }
    if (!owners) return (await read()).items
    return (await this.#byOwner(choice.model, owners, reading, {}, read)).map(([count = 0]) => count)
  }

  async aggregate(choice: SqlChoice, figures: readonly SqlAggregate[], reading: Reading): Promise<unknown[]> {
    const [result] = await this.driver.run(selectFigures(this.statement(), choice, figures), reading)
    return this.#figuresIn(result, figures)
  }

  async aggregates(
    choice: SqlChoice,
    figures: readonly SqlAggregate[],
    owners: SqlOwners,
    reading: Reading,
  ): Promise<unknown[][]> {
    const found = await this.#byOwner(choice.model, owners, reading, {}, async (some, plan) => {
      const results = await this.driver.run(selectFigures(this.statement(), choice, figures, some, plan), reading)
      return { results, items: results.map((result) => this.#figuresIn(result, figures)) }
    })
    return found.map(([values]) => values ?? figures.map(({ column }) => (column ? null : 0)))
  }

  async groupBy(choice: SqlChoice, grouping: Grouping<SqlModel>, reading: Reading): Promise<Group[]> {
    const { driver } = this
    const shifts = await shiftsOf(driver, choice, grouping, reading)
    const results = await driver.run(selectGroups(this.statement(), choice, grouping, shifts), reading)
    return results.map((result) => ({
      key: grouping.keys.map(({ column, period }, index) => {
        const selected = result[`nk_key_${index}`]
        return selected === null ? null : period ? textOf(selected) : driver.held(column, selected)
      }),
      figures: this.#figuresIn(result, grouping.figures),
    }))
  }

  async match(
    choice: SqlChoice,
    filters: readonly SqlFilter[],
    lock: Lock | undefined,
    reading: Reading,
  ): Promise<Row[][]> {
    const query = { ...choice, joins: [], lock }
    const found: Row[][] = []
    for (const some of chunksOf(filters, FILTERS_AT_ONCE)) {
      const select = selectMatches(this.statement(), this.driver.columnsOf, query, some)
      const { results, items } = await this.#load(select, query, reading)
      found.push(...select.extras.map((name) => items.filter((_, index) => Number(results[index]?.[name]) === 1)))
    }
    return found
  }

  #figuresIn(result: Result | undefined, figures: readonly SqlAggregate[]): unknown[] {
    return figures.map(({ of, column }, index) => {
      const selected = result?.[`nk_${index}`]
      if (selected === null) return null
      if (of === 'min' || of === 'max') return this.driver.held(column, selected)
      if (of === 'count' || column.kind === 'int' || column.kind === 'float') return Number(selected)
      return of === 'avg' ? String(selected).replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') : String(selected)
    })
  }

  async #load(select: Select, { range }: SqlQuery, reading: Reading): Promise<Found<Row>> {
    const { toCursor } = this.driver
    const found = await this.driver.load(select, reading)
    noteVerdicts(select.layout, found.items, found.results)
    for (const [index, result] of range?.withPositions ? found.results.entries() : []) {
      const origin = originOf(found.items[index] as Row) as Origin
      origin.position = range?.order.map((sort, at) => {
        const selected = result[select.extras[at] as string]
        if (sort.computed) return computedCursor(selected)
        return positionValue(sort, toCursor && selected !== null ? toCursor(sort.column, selected) : selected)
      })
    }
    return found
  }

  /** Runs a statement for as many of the keys at a time as it takes, and gives each key the items of its results. */
  async #byOwner<Item>(
    model: SqlModel,
    { by, keys }: SqlOwners,
    reading: Reading,
    { index, hasIndexedJoins }: Omit<Plan, 'byValue'>,
    read: (owners: SqlOwners, plan: Plan) => Promise<Found<Item>>,
  ): Promise<Item[][]> {
    const { dialect, driver } = this
    const { keys: distinct, places } = distinctKeys(keys)
    // No literal, for the reason that `RowOrigin` gives.
    const groups = distinct.map(() => Array.of<Item>())
    const groupOf = new Map(distinct.map((key, at) => [key, groups[at]]))

    const fill = async (some: readonly Key[], byValue: boolean): Promise<void> => {
      const { results, items } = await read({ by, keys: some }, { byValue, index, hasIndexedJoins })
      const byPlace = some.map((key) => groupOf.get(key))
      const byText = byValue ? new Map(some.map((key, at) => [keyText(key), byPlace[at]])) : undefined
      const targets = results.map(({ nk_owner }) =>
        some.length === 1 ? byPlace[0] : byText ? byText.get(String(nk_owner)) : byPlace[Number(nk_owner)],
      )
      // The column is not of the type that its model says, so the database must tell which key matched.
      if (targets.includes(undefined)) return fill(some, false)
      targets.forEach((group, at) => void group?.push(items[at] as Item))
    }

    const byValue = !index && areWholeNumbers({ by, keys: distinct })
    const size =
      index && dialect.pagesBy === 'union' ? MOST_BRANCHES : dialect.mostKeys(distinct[0]?.length ?? 1, byValue)
    for (const some of chunksOf(distinct, size)) {
      await fill(some, byValue).catch(async (error: unknown) => {
        const possible = driver.isRefusedValue(error) ? await this.#possible(model, { by, keys: some }, reading) : some
        if (possible.length === some.length) throw error
        if (possible.length > 0) await fill(possible, byValue)
      })
    }
    return places.map((place) => groups[place] as Item[])
  }

  /** Without the keys that the columns cannot hold, such as an emoji in latin1. No row has one of those. */
  async #possible(model: SqlModel, { by, keys }: SqlOwners, reading: Reading): Promise<readonly Key[]> {
    try {
      await this.driver.run(selectCounts(this.statement(), { model, filter: ALWAYS }, { by, keys }), reading)
      return keys
    } catch (error) {
      if (!this.driver.isRefusedValue(error)) throw error
      const possible: Key[] = []
      for (const half of keys.length > 1 ? chunksOf(keys, Math.ceil(keys.length / 2)) : []) {
        possible.push(...(await this.#possible(model, { by, keys: half }, reading)))
      }
      return possible
    }
  }
}
