// The dialects, with what TypeORM's drivers need selected so that they lose nothing.
import { type Dialect, mysql, postgres, type SqlColumn, sql, sqlite } from '@nexuskit/crud/internal'
import type { DataSource } from 'typeorm'
import type { Column } from '../model/types.js'

export function isSpatial(column: SqlColumn): boolean {
  const { driver, typed } = column as Column
  return driver.spatialTypes.includes(typed.type)
}

const onPostgres: Dialect = {
  ...postgres,
  select(column, ref) {
    const { kind, typed } = column as Column
    // The driver reads a decimal as text, but those in an array as doubles.
    if (kind === 'decimal' && typed.isArray && !typed.transformer) return sql`CAST(${ref} AS text[])`
    return isSpatial(column) ? sql`CAST(ST_AsGeoJSON(${ref}) AS json)` : ref
  },
}

const onMysql: Dialect = {
  ...mysql,
  select(column, ref) {
    // The driver would make a Date of a day in its own time zone, which TypeORM reads in the local one.
    if (column.kind === 'date') return sql`CAST(${ref} AS CHAR)`
    return isSpatial(column) ? sql`ST_AsText(${ref})` : ref
  },
}

const onSqlite: Dialect = {
  ...sqlite,
  select: (column, ref) => ((column as Column).typed.type === 'jsonb' ? sql`json(${ref})` : sqlite.select(column, ref)),
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgres: onPostgres,
  mysql: onMysql,
  mariadb: onMysql,
  sqljs: onSqlite,
  sqlite: onSqlite,
  'better-sqlite3': onSqlite,
}

export const DRIVERS = Object.keys(DIALECTS)

export function dialectOf(dataSource: DataSource): Dialect | undefined {
  return DIALECTS[dataSource.options.type]
}
