// Changes what a caller must not learn. It is done in SQL, so that no listener, extension or soft delete comes between.
import { type Column, inverseOf, type Model } from '../model/model.js'
import { keyFrom } from '../schema/lookups.js'
import type { Dialect } from '../sql/dialect.js'
import { join, param, raw, type Sql, sql } from '../sql/fragment.js'
import type { Junction, SqlColumn, SqlModel, SqlRelation } from '../sql/model.js'
import { chunksOf } from '../sql/reads.js'
import { type Entry, valueText } from './census.js'
import { beyond, compare } from './other-values.js'
import { rootOf, withVariants } from './subject.js'
import { isJoinColumn, type Trial } from './trial.js'
import type { Visit } from './visit.js'

const KEYS_AT_ONCE = 100

/** Runs a statement in a savepoint, and says whether the database took it. */
function attempt(visit: Visit, statement: Sql): Promise<boolean> {
  const run = async (): Promise<void> => void (await visit.reads.driver.run(statement, visit))
  return visit.subject.source.sandbox(visit.context, run).then(
    () => true,
    () => false,
  )
}

/** No filter compares JSON as a whole, so a dialect's `param` need not give it its type. */
function valueSql(dialect: Dialect, column: SqlColumn, value: unknown): Sql {
  if (value === null) return raw('NULL')
  const needsCast =
    dialect.family === 'postgres' && column.kind === 'json' && !column.isList && column.databaseType !== 'text'
  return needsCast ? sql`CAST(CAST(${param(value)} AS text) AS jsonb)` : dialect.param(column, value)
}

function set(visit: Visit, { model, key }: Entry, values: readonly (readonly [Column, unknown])[]): Promise<boolean> {
  const statement = visit.reads.statement()
  const assignments = values.map(([column, value]) => {
    const given = valueSql(statement.dialect, column as SqlColumn, value)
    return sql`${statement.ref(column as SqlColumn, '')} = ${given}`
  })
  const where = statement.hasId(model, '', [key])
  return attempt(visit, sql`UPDATE ${statement.table(model.table, '')}SET ${join(assignments)} WHERE ${where}`)
}

const allRelations = ({ subject }: Trial): SqlRelation[] =>
  [...new Set(subject.models.flatMap(withVariants).flatMap(({ relations }) => relations))] as SqlRelation[]

/** The hidden rows that must stay, since a row that stays refers to them. */
export function pinnedRows({ census, hidden }: Trial): Set<Entry> {
  const staying = new Set([...census.entries.values()].filter((entry) => !hidden.has(entry)))
  for (const { parents } of staying) for (const parent of parents.values()) staying.add(parent)
  return new Set([...staying].filter((entry) => hidden.has(entry)))
}

async function unlink(trial: Trial, visit: Visit): Promise<void> {
  const { census, hidden } = trial
  const pinned = pinnedRows(trial)
  for (const { relation, ends } of census.links.values()) {
    if (!ends.some((end) => hidden.has(end) && !pinned.has(end))) continue
    const statement = visit.reads.statement()
    const { table, near, far } = relation.junction as Junction
    const key = [...census.keyOf(ends[0].row, relation.near), ...census.keyOf(ends[1].row, relation.far)]
    const where = statement.hasKey({ table, columns: [...near, ...far], alias: '' }, [key])
    await visit.reads.driver.run(sql`DELETE FROM ${statement.table(table, '')}WHERE ${where}`, visit)
  }
}

/** Deletes the hidden rows, children first. Those that must stay get other values. */
export async function removeHidden(trial: Trial, visit: Visit): Promise<void> {
  const { subject, hidden, findings, other } = trial
  const pinned = pinnedRows(trial)
  const left = new Map(
    [...hidden].filter((entry) => !pinned.has(entry)).map((entry) => [entry, new Map(entry.parents)]),
  )
  const fail = (model: Model): void =>
    findings.untried(
      subject.nameOf(model),
      `The database refused to delete the rows of ${other.name}, so no read of them was tried.`,
    )

  await unlink(trial, visit)
  for (let hasCut = false; left.size > 0; ) {
    // MySQL does not delete a row even if only that row refers to it.
    const referred = new Set(
      [...left].flatMap(([entry, parents]) => [...parents.values()].filter((each) => each !== entry || !hasCut)),
    )
    const leaves = [...left.keys()].filter((entry) => !referred.has(entry))
    if (leaves.length === 0 && hasCut) break
    if (leaves.length === 0) {
      hasCut = true
      await cutCircles(visit, left)
    }
    for (const model of new Set(leaves.map((entry) => rootOf(entry.model) as SqlModel))) {
      const keys = leaves.filter((entry) => rootOf(entry.model) === model).map(({ key }) => key)
      for (const some of chunksOf(keys, KEYS_AT_ONCE)) {
        const statement = visit.reads.statement()
        const where = statement.hasId(model, '', some)
        if (!(await attempt(visit, sql`DELETE FROM ${statement.table(model.table, '')}WHERE ${where}`))) fail(model)
      }
    }
    for (const entry of leaves) left.delete(entry)
  }
  for (const { model } of left.keys()) fail(model)

  for (const column of new Set([...pinned].flatMap(({ model }) => model.columns))) {
    const entries = [...pinned].filter(({ model }) => model.columns.includes(column))
    if (
      !column.isKey &&
      !whyFixed(trial, entries[0] as Entry, column) &&
      !isJoinColumn((entries[0] as Entry).model, column)
    )
      await change(trial, visit, column, entries)
  }
}

async function cutCircles(visit: Visit, left: ReadonlyMap<Entry, Entry['parents']>): Promise<void> {
  for (const [entry, parents] of left) {
    for (const relation of parents.keys()) {
      const nulls = relation.near.filter(({ isNullable }) => isNullable).map((column) => [column, null] as const)
      if (nulls.length > 0 && (await set(visit, entry, nulls))) parents.delete(relation)
    }
  }
}

/** Why a change of this column would also change what the caller may rightly learn. */
export function whyFixed(trial: Trial, { model }: Entry, column: Column): string | undefined {
  if (trial.readTerms.has(column) || column === model.deletedAt) return 'it decides which rows are in scope'
  if ((column as SqlColumn).expression || column === model.discriminator?.column) return 'it cannot be written'
  if (
    allRelations(trial).some(({ holder, near, far }) =>
      (holder === 'source' ? far : near).includes(column as SqlColumn),
    )
  )
    return 'other rows refer to it'
  if (column.isKey && (column.kind !== 'text' || isJoinColumn(model, column))) return 'it decides the order of the rows'
  const isOpen = (relation: unknown): boolean =>
    trial.subject.types.some(({ fields }) => [...fields.values()].some(({ member }) => member === relation)) &&
    ![...trial.denied].some(([{ leaf }, entries]) => leaf === relation && entries.size > 0)
  const links = model.relations.filter(({ holder, near }) => holder === 'source' && near.includes(column as SqlColumn))
  return links.some((link) => isOpen(link) || isOpen(inverseOf(link))) ? 'a relation shows the same' : undefined
}

/** Gives the rows other values in the opposite order, at the other end of the column's. False if it cannot. */
export async function change(
  { census }: Trial,
  visit: Visit,
  column: Column,
  entries: readonly Entry[],
): Promise<boolean> {
  const { model } = entries[0] as Entry
  const heldBy = (entry: Entry): unknown => census.value(entry, column)
  const held = census.of(rootOf(model)).map(heldBy)
  const sorted = entries.toSorted((a, b) => compare(column, heldBy(a), heldBy(b)))
  const top = heldBy(sorted.at(-1) as Entry)
  const isLast = top != null && held.every((value) => value == null || compare(column, value, top) <= 0)
  let isDone = true
  for (const [index, entry] of sorted.entries()) {
    const old = heldBy(entry)
    const [down, up] = [-1 - index, sorted.length - index].map((steps) => beyond(column, held, old, steps))
    const moved = isJoinColumn(model, column) ? [] : isLast ? [down, up] : [up, down]
    // A longer key keeps its place in the order.
    const candidates = column.isKey ? [`${old} x`] : [...moved, ...new Set(held), ...(column.isNullable ? [null] : [])]
    let isSet = false
    for (const value of candidates) {
      if (isSet || value === undefined || valueText(value) === valueText(old)) continue
      const stored = value === null ? [null] : storedForm(column, value)
      isSet = stored !== undefined && (await set(visit, entry, [[column, stored[0]]]))
    }
    isDone &&= isSet
  }
  return isDone
}

function storedForm(column: Column, value: unknown): readonly unknown[] | undefined {
  return column.kind === 'json' && !column.isList ? [JSON.stringify(value)] : keyFrom([column], [value])
}
