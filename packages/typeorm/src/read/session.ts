import type { Context } from '@nexuskit/core'
import type { DataSource, QueryRunner, ReplicationMode } from 'typeorm'
import { translateReadError } from '../database-errors.js'
import { ALWAYS, type Filter, modelsIn } from '../filter.js'
import type { Column, Model, Row } from '../model/model.js'
import { type Key, keyText, storedResult } from '../model/values.js'
import type { Dialect } from '../sql/dialect.js'
import type { Sql } from '../sql/fragment.js'
import { type Position, positionValue } from '../sql/keyset.js'
import {
  type Choice,
  countInScope,
  type Joins,
  type Owners,
  type Query,
  selectCounts,
  selectRows,
} from '../sql/select.js'
import { Statement } from '../sql/statement.js'
import { withRunner } from '../transaction.js'
import { hydrator, type Origin, originOf, type Result } from './rows.js'

/** What sessions need of a schema. */
export interface Database {
  readonly dataSource: DataSource
  readonly dialect: Dialect
  scopeOf(model: Model, ctx: Context): Promise<Filter>
}

/** Runs statements for one caller, inside their scopes. It asks for each scope once. */
export class Session {
  readonly #scopes = new Map<Model, Promise<Filter>>()

  constructor(
    readonly database: Database,
    readonly ctx: Context,
    readonly mode: ReplicationMode,
  ) {}

  async rows(query: Query): Promise<Row[]> {
    return (await this.#select(query)).rows
  }

  /** The rows of each of the owners' keys, in their order. */
  async groups(query: Query, owners: Owners): Promise<Row[][]> {
    const { rows, results, owner } = await this.#select({ ...query, owners })
    const groups = owners.keys.map((): Row[] => [])
    const indexOf = ownerFinder(owners, owner)
    for (const [index, result] of results.entries()) groups[indexOf(result)]?.push(rows[index] as Row)
    return groups
  }

  /** One count, or one for each of the owners' keys. */
  async counts(choice: Choice, owners?: Owners): Promise<number[]> {
    const { sql, owner, count } = selectCounts(await this.#statement(choice), choice, owners)
    const results = await this.#run(sql, choice.filter !== ALWAYS)
    if (!owners) return [Number(results[0]?.[count])]
    const counts = owners.keys.map(() => 0)
    const indexOf = ownerFinder(owners, owner)
    for (const result of results) counts[indexOf(result)] = Number(result[count])
    return counts
  }

  /** A key that finds no row counts as outside, since its row may be stored under another. */
  async areInScope(model: Model, keys: readonly Key[]): Promise<boolean> {
    if ((await this.scopeOf(model)) === ALWAYS) return true
    const statement = await this.#statement({ model, filter: ALWAYS })
    const [result] = await this.#run(countInScope(statement, model, keys), false)
    return Number(result?.nk_count) === new Set(keys.map(keyText)).size
  }

  scopeOf(model: Model): Promise<Filter> {
    let scope = this.#scopes.get(model)
    if (!scope) {
      scope = this.database.scopeOf(model, this.ctx)
      this.#scopes.set(model, scope)
    }
    return scope
  }

  async #statement({ model, filter, isInternal }: Choice, scopes = new Map<Model, Filter>()): Promise<Statement> {
    for (const each of isInternal ? [] : [model, ...modelsIn(filter)]) scopes.set(each, await this.scopeOf(each))
    return new Statement(this.database.dataSource, this.database.dialect, scopes)
  }

  /** A relation whose scope throws is not joined, so that its own field fails and not the whole list. */
  async #joinable(joins: Joins, scopes: Map<Model, Filter>): Promise<Joins> {
    const kept = new Map<Parameters<Joins['get']>[0], Joins>()
    for (const [relation, nested] of joins) {
      const scope = await this.scopeOf(relation.target).catch(() => undefined)
      if (!scope) continue
      scopes.set(relation.target, scope)
      kept.set(relation, await this.#joinable(nested, scopes))
    }
    return kept
  }

  async #select(query: Query): Promise<{ rows: Row[]; results: Result[]; owner: readonly string[] }> {
    const { range, filter } = query
    const scopes = new Map<Model, Filter>()
    const statement = await this.#statement(query, scopes)
    const joins = await this.#joinable(query.joins, scopes)
    const { sql, layout, owner, position } = selectRows(statement, { ...query, joins })
    const { dataSource } = this.database
    const hasSubscriber = dataSource.subscribers.some((subscriber) => subscriber.afterLoad)
    const loaded = new Map<Model, Row[]>()
    const hydrate = hydrator(layout, this, (model) => {
      if (!hasSubscriber && model.meta.afterLoadListeners.length === 0) return undefined
      return loaded.set(model, loaded.get(model) ?? []).get(model)
    })

    let rows: Row[] = []
    const hasInput = filter !== ALWAYS || range?.after !== undefined || range?.before !== undefined
    const results = await this.#run(sql, hasInput, async (found, runner) => {
      rows = found.map(hydrate) as Row[]
      for (const [model, list] of loaded) {
        await runner.broadcaster.broadcast('Load', dataSource.getMetadata(model.meta.target), list)
      }
    })
    for (const row of range?.withPositions ? rows : []) {
      const origin = originOf(row) as Origin
      origin.position = range?.order.map(({ column }, at) =>
        positionValue(column, origin.result[position[at] as string]),
      ) as Position
    }
    return { rows, results, owner }
  }

  #run(
    sql: Sql,
    hasInput: boolean,
    then?: (results: Result[], runner: QueryRunner) => Promise<void>,
  ): Promise<Result[]> {
    const { dataSource, dialect } = this.database
    const { text, values } = sql.render(dialect.placeholder)
    return withRunner(dataSource, this.mode, async (runner) => {
      const results: Result[] = await runner.query(text, values.map(dialect.bind)).catch((error: unknown) => {
        throw hasInput ? translateReadError(error) : error
      })
      await then?.(results, runner)
      return results
    })
  }
}

const LOOSE = new Intl.Collator('en', { sensitivity: 'base' })

/** Gives the index of the key that a result belongs to. */
function ownerFinder({ by, keys }: Owners, names: readonly string[]): (result: Result) => number {
  if (keys.length === 1) return () => 0
  const columns = 'near' in by ? by.near : by
  const indexes = new Map(keys.map((key, index) => [keyText(key), index]))
  return (result) => {
    const key = columns.map((column, at) => storedResult(column, result[names[at] as string]))
    const text = keyText(key)
    let index = indexes.get(text)
    if (index === undefined) {
      // The database found it equal to one of the keys, by a collation or as a number, though it is spelt otherwise.
      index = keys.findIndex((other) => columns.every((column, at) => isAlike(column, key[at], other[at])))
      indexes.set(text, index)
    }
    return index
  }
}

function isAlike({ kind }: Column, a: unknown, b: unknown): boolean {
  if (kind === 'decimal') return Number(a) === Number(b)
  return LOOSE.compare(keyText([a]).trimEnd(), keyText([b]).trimEnd()) === 0
}
