import { ALWAYS, type Key, keyText, type Lock, originOf, type Reading, type Row } from '@nexuskit/crud'
import type { DataSource, QueryRunner } from 'typeorm'
import { currentTurn, readMode, sharing, withRunner } from '../connections.js'
import { failureOf } from '../database-errors.js'
import type { Aggregate, Choice, Column, Filter, Model, Owners, Query } from '../model/types.js'
import { hydrated } from '../model/values.js'
import { chosenRows } from '../sql/chosen.js'
import type { Dialect } from '../sql/dialect.js'
import { selectCounts, selectFigures } from '../sql/figures.js'
import type { Sql } from '../sql/fragment.js'
import { positionValue } from '../sql/keyset.js'
import type { Plan } from '../sql/ranges.js'
import { type Select, selectMatches, selectRows } from '../sql/select.js'
import { Statement } from '../sql/statement.js'
import { chunksOf, mostKeys } from './batches.js'
import { Inspector } from './inspector.js'
import { hydrator, type Origin, type Result } from './rows.js'

/** Runs a statement for some of the keys, and gives each result with what was made of it. */
type ReadFor<Item> = (owners: Owners, plan: Plan) => Promise<{ results: readonly Result[]; items: readonly Item[] }>

const WHOLE_NUMBER = /^(0|-?[1-9]\d*)$/
const FILTERS_AT_ONCE = 200

/** A whole number has one spelling, so we can tell which key it is. */
function areWholeNumbers({ by, keys }: Owners): boolean {
  const [column, another] = 'near' in by ? by.near : by
  if (another || (column?.kind !== 'int' && column?.kind !== 'bigint')) return false
  return keys.every(([value]) => Number.isSafeInteger(value) || WHOLE_NUMBER.test(String(value)))
}

function figureValue({ of, column }: Aggregate, selected: unknown): unknown {
  if (selected === null) return null
  if (of === 'min' || of === 'max') return hydrated(column, selected)
  if (of === 'count' || column.kind === 'int' || column.kind === 'float') return Number(selected)
  return of === 'avg' ? String(selected).replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') : String(selected)
}

/** The reads of one data source. */
export class Reads {
  readonly #inspector: Inspector

  constructor(
    readonly dataSource: DataSource,
    readonly dialect: Dialect,
  ) {
    this.#inspector = new Inspector(dataSource, dialect.family)
  }

  statement(mixedTimes?: ReadonlySet<Column>): Statement {
    return new Statement(this.dataSource, this.dialect, mixedTimes)
  }

  async rows(query: Query, reading: Reading): Promise<Row[]> {
    const select = selectRows(this.statement(await this.#mixedTimes(query)), query)
    return (await this.#load(select, query, reading)).items
  }

  async groups(query: Query, owners: Owners, reading: Reading): Promise<Row[][]> {
    const mixedTimes = await this.#mixedTimes(query)
    const isRanged = query.range !== undefined && owners.keys.length > 1
    const chosen = isRanged ? chosenRows(this.statement(), query, owners.by, 't') : undefined
    const mode = readMode(this.dataSource, reading.mayUseReplica)
    const seeks = chosen && (await this.#inspector.hasIndex(chosen.owned.tablePath, chosen.owned.columns, mode))
    let { most } = query
    return this.#byOwner(query.model, owners, reading, seeks ? chosen.where : undefined, async (some, plan) => {
      if (most !== undefined && most < 0) return { results: [], items: [] }
      const select = selectRows(this.statement(mixedTimes), { ...query, most }, some, plan)
      const loaded = await this.#load(select, query, reading)
      if (most !== undefined && !plan.byValue) most -= loaded.items.length
      return loaded
    })
  }

  async counts(choice: Choice, owners: Owners | undefined, reading: Reading): Promise<number[]> {
    const read = async (some?: Owners, plan?: Plan): Promise<{ results: Result[]; items: number[] }> => {
      const results = await this.run(selectCounts(this.statement(), choice, some, plan), reading)
      return { results, items: results.map(({ nk_count }) => Number(nk_count)) }
    }
    if (!owners) return (await read()).items
    return (await this.#byOwner(choice.model, owners, reading, undefined, read)).map(([count = 0]) => count)
  }

  async aggregate(choice: Choice, figures: readonly Aggregate[], reading: Reading): Promise<unknown[]> {
    const [result] = await this.run(selectFigures(this.statement(), choice, figures), reading)
    return figures.map((figure, index) => figureValue(figure, result?.[`nk_${index}`]))
  }

  async match(choice: Choice, filters: readonly Filter[], lock: Lock | undefined, reading: Reading): Promise<Row[][]> {
    const query = { ...choice, joins: [], lock }
    const found: Row[][] = []
    for (const some of chunksOf(filters, FILTERS_AT_ONCE)) {
      const select = selectMatches(this.statement(), query, some)
      const { results, items } = await this.#load(select, query, reading)
      found.push(...select.extras.map((name) => items.filter((_, index) => Number(results[index]?.[name]) === 1)))
    }
    return found
  }

  /** `then` runs while the connection is still held. */
  run(sql: Sql, reading: Reading, then?: (results: Result[], runner: QueryRunner) => unknown): Promise<Result[]> {
    const { dataSource, dialect } = this
    const { text, values } = sql.render(dialect.placeholder)
    return withRunner(dataSource, readMode(dataSource, reading.mayUseReplica), async (runner) => {
      const results: Result[] = await runner.query(text, values.map(dialect.bind))
      await then?.(results, runner)
      return results
    })
  }

  async #mixedTimes({ range }: Query): Promise<Set<Column>> {
    const mixed = new Set<Column>()
    for (const { column } of this.dialect.family === 'sqlite' ? (range?.order ?? []) : []) {
      if (column?.kind === 'datetime' && (await this.#inspector.mayMixTimes(column))) mixed.add(column)
    }
    return mixed
  }

  async #load(select: Select, { range }: Query, reading: Reading): Promise<{ results: Result[]; items: Row[] }> {
    const { dataSource } = this
    const hasSubscriber = dataSource.subscribers.some((subscriber) => subscriber.afterLoad)
    const loaded = new Map<Model, Row[]>()
    const hydrate = hydrator(select.layout, reading, (model) => {
      if (!hasSubscriber && model.meta.afterLoadListeners.length === 0) return undefined
      return loaded.set(model, loaded.get(model) ?? []).get(model)
    })

    let items: Row[] = []
    const results = await this.run(select.sql, reading, async (found, runner) => {
      items = found.map(hydrate) as Row[]
      for (const [{ meta }, list] of loaded) {
        await sharing(dataSource, runner, () =>
          runner.broadcaster.broadcast('Load', dataSource.getMetadata(meta.target), list),
        )
      }
    })
    for (const row of range?.withPositions ? items : []) {
      const origin = originOf(row) as Origin
      origin.position = range?.order.map((sort, at) => positionValue(sort, origin.result[select.extras[at] as string]))
    }
    return { results, items }
  }

  /** `repeated` is the condition that a statement which seeks may have to repeat for each key. */
  async #byOwner<Item>(
    model: Model,
    { by, keys }: Owners,
    reading: Reading,
    repeated: Sql | undefined,
    read: ReadFor<Item>,
  ): Promise<Item[][]> {
    const texts = keys.map(keyText)
    const groups = new Map(texts.map((text): [string, Item[]] => [text, []]))
    const distinct =
      groups.size === keys.length ? keys : [...new Map(texts.map((text, at) => [text, keys[at] as Key])).values()]
    const seeks = repeated !== undefined

    const fill = async (some: readonly Key[], byValue: boolean): Promise<void> => {
      const { results, items } = await read({ by, keys: some }, { byValue, seeks })
      const places = byValue || some.length === 1 ? [] : some.map((key) => groups.get(keyText(key)))
      const only = some.length === 1 ? groups.get(keyText(some[0] as Key)) : undefined
      const targets = results.map(
        ({ nk_owner }) => only ?? (byValue ? groups.get(String(nk_owner)) : places[Number(nk_owner)]),
      )
      // The column is not of the type that its entity says, so the database must tell which key matched.
      if (targets.includes(undefined)) return fill(some, false)
      for (const [index, group] of targets.entries()) group?.push(items[index] as Item)
    }

    const byValue = !seeks && areWholeNumbers({ by, keys: distinct })
    for (const some of chunksOf(distinct, mostKeys(this.dialect, distinct[0]?.length ?? 1, byValue, repeated))) {
      await fill(some, byValue).catch(async (error: unknown) => {
        const possible = this.#mayBeKey(error) ? await this.#possible(model, { by, keys: some }, reading) : some
        if (possible.length === some.length) throw error
        if (possible.length > 0) await fill(possible, byValue)
      })
    }
    return texts.map((text) => groups.get(text) as Item[])
  }

  /** Whether a key may have caused this error, and we can go on. PostgreSQL ends a transaction at its first. */
  #mayBeKey(error: unknown): boolean {
    const hasEnded = this.dialect.family === 'postgres' && currentTurn(this.dataSource)?.transaction !== undefined
    return !hasEnded && failureOf(error)?.kind === 'value'
  }

  /** Without the keys that the columns cannot hold, such as an emoji in latin1. No row has one of those. */
  async #possible(model: Model, { by, keys }: Owners, reading: Reading): Promise<readonly Key[]> {
    try {
      await this.run(selectCounts(this.statement(), { model, filter: ALWAYS }, { by, keys }), reading)
      return keys
    } catch (error) {
      if (!this.#mayBeKey(error)) throw error
      const possible: Key[] = []
      for (const half of keys.length > 1 ? chunksOf(keys, Math.ceil(keys.length / 2)) : []) {
        possible.push(...(await this.#possible(model, { by, keys: half }, reading)))
      }
      return possible
    }
  }
}
