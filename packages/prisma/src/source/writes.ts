// Every write. One row is written by `create`, `update` or `delete`, so that extensions on those see it.
import type { Assignment, Change, Choice, Key, Row, Transaction } from '@nexuskit/crud'
import { chunksOf, leavesFirst, modelsIn } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel, PrismaRelation } from '../model/model.js'
import { checkArithmetic } from './arithmetic.js'
import { type ClientArgs, DB_NULL, isExtended, jsonArg } from './client.js'
import type { Database } from './database.js'
import { clientWhere, hasLeaf } from './filters.js'
import { insertRows } from './inserts.js'
import { keyOf, keysPerStatement, MOST_BRANCHES } from './keys.js'
import { databaseTextOf, isExactTime } from './times.js'
import { isBeyondPrisma, keysWhere, uniqueWhere, whereArg } from './where.js'

type Writes = Omit<Transaction<PrismaModel>, 'handles' | 'onCommit'>
type Verb = 'update' | 'delete'

function valueArg(column: PrismaColumn, { op, value }: Assignment): unknown {
  if (op !== 'set') return { [op]: value }
  if (column.kind !== 'json' || column.isList) return value
  // Prisma would store JSON's own null.
  return value === null ? DB_NULL : jsonArg(value)
}

/** Links are written as their foreign keys, since `updateMany` takes nothing else. */
function assignmentsOf({ values, links }: Change<PrismaModel>, isNew = false): Map<PrismaColumn, Assignment> {
  const all = new Map(values)
  for (const [{ near, far, path, target }, other] of links) {
    checkNameable(target, [other], far)
    for (const [at, column] of near.entries()) {
      if (isNew || column.canUpdate)
        all.set(column, { op: 'set', value: other?.[far[at]?.path as string] ?? null, path })
    }
  }
  return all
}

function dataOf(change: Change<PrismaModel>, isNew = false): ClientArgs {
  const assignments = [...assignmentsOf(change, isNew)]
  return Object.fromEntries(assignments.map(([column, given]) => [column.path, valueArg(column, given)]))
}

const timeIn = (columns: readonly PrismaColumn[]): PrismaColumn | undefined =>
  columns.find(({ isFineTime }) => isFineTime)

function unnameable({ name }: PrismaModel, columns: readonly PrismaColumn[]): TypeError {
  return new TypeError(
    `${name}.${timeIn(columns)?.path} is part of a key, and holds a time that a Date does not match. Give it a precision of 3, and set it through Prisma.`,
  )
}

/** Whether a Date is just the time that is stored. On SQLite, only a time in another form has its text kept. */
function fitsDate({ isFineTime, provider, databaseType }: PrismaColumn, part: unknown): boolean {
  if (!isFineTime || !isExactTime(part)) return true
  return provider !== 'sqlite' && databaseType !== 'timetz' && !/\.\d{3}0*[1-9]/.test(databaseTextOf(part))
}

const isNameable = (row: Row, columns: readonly PrismaColumn[]): boolean =>
  !timeIn(columns) || columns.every((column) => fitsDate(column, keyOf(row, [column])?.[0]))

function checkNameable(model: PrismaModel, rows: readonly (Row | null)[], columns = model.key): void {
  if (rows.some((row) => row && !isNameable(row, columns))) throw unnameable(model, columns)
}

const isRestricted = ({ field }: PrismaRelation): boolean => field.relation?.onDelete === 'Restrict'

/** An extension may answer with anything. */
function countIn(result: unknown, otherwise: number): number {
  const { count } = Object(result) as { count?: unknown }
  return typeof count === 'number' ? count : otherwise
}

export function writesOn(db: Database): Writes {
  const { client, provider } = db

  /** What SQLite's sums start from. */
  const amountsIn = (change: Change<PrismaModel> | undefined): PrismaColumn[] =>
    [...(change?.values ?? [])].flatMap(([column, { op }]) => (op !== 'set' && provider === 'sqlite' ? column : []))

  /** A key with a time chooses a span of time, in which there must be no other row. */
  async function writeByKeys(verb: Verb, model: PrismaModel, rows: readonly Row[], args: ClientArgs): Promise<number> {
    const keys = rows.map((row) => keyOf(row, model.key) as Key)
    const isWide = timeIn(model.key) !== undefined
    const select = Object.fromEntries(model.key.map(({ path }) => [path, true]))
    let total = 0
    for (const some of chunksOf(keys, keysPerStatement(db, model.key, args))) {
      const where = whereArg(keysWhere(model.key, some) as ClientArgs)
      const named = isWide ? await db.call(model, 'findMany', { where, select }) : some
      if (named.length !== some.length) throw unnameable(model, model.key)
      const count = countIn(await db.call(model, `${verb}Many`, { where, ...args }), some.length)
      if (isWide && count > some.length) throw unnameable(model, model.key)
      total += count
    }
    return total
  }

  /** Whether a write of one row goes through `update` or `delete`. */
  function isSingle(verb: Verb, model: PrismaModel, isMany: boolean | undefined): boolean {
    return !isMany || (isExtended(client, model, verb) && !isExtended(client, model, `${verb}Many`))
  }

  async function writeOne(verb: Verb, model: PrismaModel, row: Row, args: ClientArgs): Promise<number> {
    if (isNameable(row, model.key)) {
      return (await db.call(model, verb, { where: uniqueWhere(model, row), ...args })) === null ? 0 : 1
    }
    if (isSingle(verb, model, true)) throw unnameable(model, model.key)
    return writeByKeys(verb, model, [row], args)
  }

  async function writeChosen(
    { model, filter }: Choice<PrismaModel>,
    change: Change<PrismaModel> | undefined,
  ): Promise<number> {
    const where = clientWhere(provider, model, filter)
    if (where === false) return 0
    const args = { where: whereArg(where), ...(change && { data: dataOf(change) }) }
    return countIn(await db.call(model, change ? 'updateMany' : 'deleteMany', args), 0)
  }

  async function relink(action: string, relation: PrismaRelation, row: Row, others: readonly Row[]): Promise<void> {
    const { source, target, path } = relation
    checkNameable(source, [row])
    checkNameable(target, others)
    for (const some of chunksOf(others, MOST_BRANCHES)) {
      const data = { [path]: { [action]: some.map((other) => uniqueWhere(target, other)) } }
      await db.call(source, 'update', { where: uniqueWhere(source, row), data })
    }
  }

  return {
    async insert(model, changes) {
      return insertRows(
        db,
        model,
        changes.map((change) => dataOf(change, true)),
      )
    },
    async update(model, rows, change, isMany) {
      const data = dataOf(change)
      const [row, another] = rows
      if (!row || Object.keys(data).length === 0) return undefined
      if (provider === 'sqlite') checkArithmetic(rows, change)
      const count = await (!another && isSingle('update', model, isMany)
        ? writeOne('update', model, row, { data })
        : writeByKeys('update', model, rows, { data }))
      for (const [{ path }, { op, value }] of assignmentsOf(change)) {
        if (op === 'set') for (const each of rows) each[path] = value
      }
      // MySQL cannot pass over a row, but a connection may be set to count only the rows whose values differ.
      return provider === 'mysql' && !isExtended(client, model, 'update', 'updateMany') ? undefined : count
    },
    async remove(model, rows, isMany) {
      const levels = leavesFirst(model, rows, keyOf)
      let count = 0
      if (rows.length === 1 ? isSingle('delete', model, isMany) : !isMany && isExtended(client, model, 'delete')) {
        for (const row of levels.flat()) count += await writeOne('delete', model, row, {})
        return count
      }
      // These check a foreign key as each row goes, and not at the end of the statement.
      const isStrict = provider === 'mysql' || (provider === 'sqlite' && model.relations.some(isRestricted))
      for (const level of isStrict ? levels : [levels.flat()]) count += await writeByKeys('delete', model, level, {})
      return count
    },
    columnsToRead: (_, change) => amountsIn(change),
    writeChosen(choice, change) {
      const { model, filter } = choice
      // MySQL deletes a tree only by levels, and a write's subquery cannot read the table that is being written.
      const isTree = !change && model.relations.some(({ target }) => target === model)
      if (provider === 'mysql' && (isTree || modelsIn(filter).includes(model))) return undefined
      // A row that the client's `findMany` hides is not the caller's to write.
      if (db.mayHide(model) || hasLeaf(filter, isBeyondPrisma) || amountsIn(change).length > 0) return undefined
      return writeChosen(choice, change)
    },
    link: (relation, row, others) => relink('connect', relation, row, others),
    unlink: (relation, row, others) => relink('disconnect', relation, row, others),
  }
}
