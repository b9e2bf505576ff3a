// Chooses between statements that give the same rows, by the indexes that the tables have.
import type { Reading } from '../source.js'
import { chosenRows } from './chosen.js'
import type { Driver } from './driver.js'
import type { SqlColumn, SqlJoin, SqlOwners, SqlQuery, SqlRelation, SqlSort } from './model.js'
import type { Plan } from './ranges.js'
import { Statement, type Survey } from './statement.js'

/** The indexes that find the rows of an owner, with their names in lower case. */
async function indexesFor(
  driver: Driver,
  model: SqlQuery['model'],
  by: SqlOwners['by'],
  reading: Reading,
): Promise<string[][]> {
  const junction = 'near' in by ? by.junction : undefined
  const names = (junction?.near ?? ('near' in by ? by.far : by)).map(({ databaseName }) => databaseName.toLowerCase())
  const indexes = await driver.indexesOf(junction?.table ?? model.table, reading)
  return indexes
    .map((index) => index.map((name) => name.toLowerCase()))
    .filter(([first]) => names.includes(first ?? ''))
}

export async function surveyOf(driver: Driver, { range }: SqlQuery, reading: Reading): Promise<Survey> {
  const [mixedTimes, unindexed] = [new Set<SqlColumn>(), new Set<SqlRelation>()]
  for (const { column, computed, via } of range?.order ?? []) {
    const counted = column || computed ? undefined : via.at(-1)?.relation
    if (counted && (await indexesFor(driver, counted.target, counted, reading)).length === 0) unindexed.add(counted)
    if (column?.kind === 'datetime' && driver.dialect.hasLooseTimes && (await driver.mayMixTimes?.(column))) {
      mixedTimes.add(column)
    }
  }
  return { mixedTimes, unindexed }
}

/** A union repeats a filter of up to this many characters for any number of owners, and a longer one for a few. */
const SHORT_FILTER = 400
const MOST_REPEATED = 100_000
/** MySQL's packets may be as small as 4 MB. */
export const MOST_BRANCHES = 2000

function isTooLongToRepeat(statement: Statement, query: SqlQuery, { by, keys }: SqlOwners): boolean {
  const { text, values } = chosenRows(statement, query, by, 't').where.render(() => '?')
  const { after = [], before = [] } = query.range ?? {}
  const size = text.length + String([values, after, before]).length
  return size > SHORT_FILTER && size * keys.length > MOST_REPEATED
}

async function areIndexed(driver: Driver, joins: readonly SqlJoin[], reading: Reading): Promise<boolean> {
  for (const { relation, joins: nested } of joins) {
    const indexes = await indexesFor(driver, relation.target, relation, reading)
    if (indexes.length === 0 || !(await areIndexed(driver, nested, reading))) return false
  }
  return true
}

/** How to read the page of each owner. It has no index where one pass over the rows of all costs less. */
export async function planOfPages(
  driver: Driver,
  query: SqlQuery,
  owners: SqlOwners,
  survey: Survey,
  reading: Reading,
): Promise<Omit<Plan, 'byValue'>> {
  const { by, keys } = owners
  if (!query.range || keys.length < 2 || survey.unindexed.size > 0) return {}
  const indexes = await indexesFor(driver, query.model, by, reading)
  const isRepeated = driver.dialect.pagesBy === 'union'
  if (indexes.length === 0 || (isRepeated && isTooLongToRepeat(new Statement(driver.dialect), query, owners))) {
    return {}
  }
  const { column, via, shown } = query.range.order[0] as SqlSort
  const indexed = 'near' in by && by.junction ? by.junction.far[by.far.indexOf(column as SqlColumn)] : column
  const name = via.length === 0 && !shown ? indexed?.databaseName.toLowerCase() : undefined
  return {
    index: name !== undefined && indexes.some((index) => index.includes(name)) ? 'sorted' : 'unsorted',
    hasIndexedJoins: driver.dialect.pagesBy === 'lateral' && (await areIndexed(driver, query.joins, reading)),
  }
}
