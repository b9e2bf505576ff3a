import { type Named, type PrismaColumn, type Provider, storedName } from '../model/model.js'
import { raw, type Sql, sql } from './fragment.js'

/** The database that a statement is written for. */
export interface Target {
  readonly provider: Provider
  /** That of tables that name none. */
  readonly schema: string | undefined
}

export function quoted({ provider }: Target, name: string): Sql {
  const mark = provider === 'mysql' ? '`' : '"'
  return raw(mark + name.replaceAll(mark, mark + mark) + mark)
}

export function qualified(target: Target, { name, schema = target.schema }: Named): Sql {
  return schema === undefined ? quoted(target, name) : sql`${quoted(target, schema)}.${quoted(target, name)}`
}

export function columnRef(target: Target, alias: string, column: PrismaColumn): Sql {
  return sql`${raw(alias)}.${quoted(target, storedName(column))}`
}
