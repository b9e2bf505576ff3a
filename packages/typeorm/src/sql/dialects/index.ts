import type { DataSource } from 'typeorm'
import type { Dialect } from '../dialect.js'
import { mysql } from './mysql.js'
import { postgres } from './postgres.js'
import { sqlite } from './sqlite.js'

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgres,
  mysql,
  mariadb: mysql,
  sqljs: sqlite,
  sqlite,
  'better-sqlite3': sqlite,
}

export const DRIVERS = Object.keys(DIALECTS)

export function dialectOf(dataSource: DataSource): Dialect | undefined {
  return DIALECTS[dataSource.options.type]
}
