// Searches that Prisma cannot write: `%` or `_` on SQLite, where it has no escape, and any letter case but on PostgreSQL.
import type { Filter } from '@nexuskit/crud'
import type { PrismaModel } from '../model/model.js'
import { param, type Sql, sql } from '../sql/fragment.js'
import { selectRuns } from '../sql/select.js'
import { fromResult } from '../sql/values.js'
import type { Database } from './database.js'
import { type Where, whereOf } from './where.js'

type Condition = Filter<PrismaModel>
type SearchFilter = Extract<Condition, { op: 'search' }>

/** SQLite's LIKE ignores the case of the letters that its LOWER knows. */
function isBeyondPrisma({ provider }: Database, { text, at, ignoresCase }: SearchFilter): boolean {
  if (provider === 'sqlite') return at === 'whole' ? ignoresCase : /[%_]/.test(text)
  return provider === 'mysql' && ignoresCase
}

function needsHelp(db: Database, filter: Condition): boolean {
  if (filter.op === 'and' || filter.op === 'or') return filter.parts.some((part) => needsHelp(db, part))
  if (filter.op === 'not' || filter.op === 'exists')
    return needsHelp(db, filter.op === 'not' ? filter.part : filter.where)
  return filter.op === 'search' && isBeyondPrisma(db, filter)
}

/** A wider search that Prisma can write, within the ranges of values that the database says truly match. */
async function asRanges(db: Database, model: PrismaModel, search: SearchFilter): Promise<Condition> {
  const { column, text } = search
  const wider: SearchFilter = {
    op: 'search',
    column,
    text: db.provider === 'sqlite' ? text : '',
    at: 'anywhere',
    ignoresCase: false,
  }
  const loose = (ref: Sql): Sql => sql`${ref} LIKE ${param(`%${wider.text}%`)}`
  const runs = (await db.raw(selectRuns(db, model, search, loose))).map(({ low, high }) => ({
    low: fromResult(db, column, low),
    high: fromResult(db, column, high),
  }))
  const single: Condition = {
    op: 'in',
    column,
    values: runs.filter(({ low, high }) => low === high).map(({ low }) => low),
  }
  const ranges = runs
    .filter(({ low, high }) => low !== high)
    .map(
      ({ low, high }): Condition => ({
        op: 'and',
        parts: [
          { op: 'gte', column, value: low },
          { op: 'lte', column, value: high },
        ],
      }),
    )
  return { op: 'and', parts: [wider, { op: 'or', parts: [single, ...ranges] }] }
}

async function withoutWildcards(db: Database, model: PrismaModel, filter: Condition): Promise<Condition> {
  switch (filter.op) {
    case 'and':
    case 'or':
      return { ...filter, parts: await Promise.all(filter.parts.map((part) => withoutWildcards(db, model, part))) }
    case 'not':
      return { ...filter, part: await withoutWildcards(db, model, filter.part) }
    case 'exists':
      return { ...filter, where: await withoutWildcards(db, filter.relation.target, filter.where) }
    default:
      return filter.op === 'search' && isBeyondPrisma(db, filter) ? asRanges(db, model, filter) : filter
  }
}

/** The `where` that matches just what a filter does. */
export async function exactWhere(db: Database, model: PrismaModel, filter: Condition): Promise<Where> {
  return whereOf(db.provider, needsHelp(db, filter) ? await withoutWildcards(db, model, filter) : filter)
}
