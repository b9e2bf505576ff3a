// Runs the engine's SQL on a data source, and makes entities of the results.
import { isDate, type Reading, type Row } from '@nexuskit/crud'
import {
  type Dialect,
  type Driver,
  type Result,
  type Sql,
  type SqlColumn,
  SqlReads,
  sqliteTime,
} from '@nexuskit/crud/internal'
import type { DataSource, QueryRunner } from 'typeorm'
import { currentTurn, isWatched, readMode, sharing, withRunner } from '../connections.js'
import { failureOf } from '../database-errors.js'
import type { Column, Model } from '../model/types.js'
import { hydrated } from '../model/values.js'
import { columnsToSelect } from './columns.js'
import { Inspector } from './inspector.js'
import { hydrator } from './rows.js'

/** SQLite's drivers take no Date and no boolean, which a user's query builder may have. */
export function forSqlite(value: unknown): unknown {
  if (isDate(value)) return sqliteTime(value)
  return typeof value === 'boolean' ? Number(value) : value
}

/** pg reads a `timestamp` in the zone of this process. So does mysql2 with every time, unless it is given a `timezone`. */
function storedZone({ options }: DataSource, { family }: Dialect, { databaseType }: SqlColumn): string {
  if (family === 'sqlite' || /timestamptz|with time zone/.test(databaseType)) return 'UTC'
  const { timezone, extra } = options as { timezone?: string; extra?: { timezone?: string } }
  const zone = (family === 'mysql' && (extra?.timezone ?? timezone)) || 'local'
  if (zone === 'local') return new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC'
  return zone === 'Z' ? 'UTC' : zone
}

function driverOf(dataSource: DataSource, dialect: Dialect): Driver {
  const inspector = new Inspector(dataSource, dialect)

  /** `then` runs while the connection is still held. */
  function run(
    sql: Sql,
    reading: Reading,
    then?: (results: Result[], runner: QueryRunner) => unknown,
  ): Promise<Result[]> {
    const { text, values } = sql.render(dialect.placeholder)
    return withRunner(dataSource, readMode(dataSource, reading.mayUseReplica), async (runner) => {
      const given: Result[] = await runner.query(
        text,
        dialect.family === 'sqlite' ? values.map(forSqlite) : [...values],
      )
      // pg keeps its list of results until a full garbage collection. Emptying it saves about a tenth of a nested read.
      const results = dialect.family === 'postgres' && !isWatched(dataSource) ? given.splice(0) : given
      await then?.(results, runner)
      return results
    })
  }

  return {
    dialect,
    columnsOf: (model, needed) => columnsToSelect(dataSource, dialect, model, needed),
    run,
    async load({ sql, layout }, reading) {
      const hasSubscriber = dataSource.subscribers.some((subscriber) => subscriber.afterLoad)
      const loaded = new Map<Model, Row[]>()
      const hydrate = hydrator(layout, reading, (model) => {
        if (!hasSubscriber && model.meta.afterLoadListeners.length === 0) return undefined
        return loaded.set(model, loaded.get(model) ?? []).get(model)
      })
      let items: Row[] = []
      const results = await run(sql, reading, async (found, runner) => {
        items = found.map(hydrate) as Row[]
        for (const [{ meta }, list] of loaded) {
          await sharing(dataSource, runner, () =>
            runner.broadcaster.broadcast('Load', dataSource.getMetadata(meta.target), list),
          )
        }
      })
      return { results, items }
    },
    held: (column, selected) => hydrated(column as Column, selected),
    indexesOf: (table, reading) => inspector.indexesOf(table, readMode(dataSource, reading.mayUseReplica)),
    mayMixTimes: (column) => inspector.mayMixTimes(column as Column),
    zoneOf: (column) => storedZone(dataSource, dialect, column),
    isRefusedValue(error) {
      const hasEnded = dialect.abortsOnError && currentTurn(dataSource)?.transaction !== undefined
      return !hasEnded && failureOf(error)?.kind === 'value'
    },
  }
}

/** The reads of one data source. */
export class Reads extends SqlReads {
  constructor(
    readonly dataSource: DataSource,
    dialect: Dialect,
  ) {
    super(driverOf(dataSource, dialect))
  }
}
