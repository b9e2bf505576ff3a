// Every write. One row is written by `create`, `update` or `delete`, so that extensions on those see it.
import type { Assignment, Change, Key, Row, Transaction } from '@nexuskit/crud'
import type { PrismaColumn, PrismaModel, PrismaRelation } from '../model/model.js'
import { checkArithmetic } from './arithmetic.js'
import { type ClientArgs, DB_NULL, isExtended, jsonArg } from './client.js'
import type { Database } from './database.js'
import { chunks, keyOf, keysPerStatement, MOST_BRANCHES } from './keys.js'
import { keysWhere, uniqueWhere, whereArg } from './where.js'

type Writes = Omit<Transaction<PrismaModel>, 'handles' | 'onCommit'>

function valueArg(column: PrismaColumn, { op, value }: Assignment): unknown {
  if (op !== 'set') return { [op]: value }
  if (column.kind !== 'json' || column.isList) return value
  // Prisma would store JSON's own null.
  return value === null ? DB_NULL : jsonArg(value)
}

/** Links are written as their foreign keys, since `updateMany` takes nothing else. */
function assignmentsOf({ values, links }: Change<PrismaModel>): Map<PrismaColumn, Assignment> {
  const all = new Map(values)
  for (const [{ near, far, path }, other] of links) {
    // A column of the key that may not be null is shared with another relation, or with the row's own key.
    for (const [at, column] of near.entries()) {
      if (other || column.isNullable)
        all.set(column, { op: 'set', value: other?.[far[at]?.path as string] ?? null, path })
    }
  }
  return all
}

function dataOf(change: Change<PrismaModel>): ClientArgs {
  return Object.fromEntries([...assignmentsOf(change)].map(([column, given]) => [column.path, valueArg(column, given)]))
}

export function writesOn(db: Database): Writes {
  async function inChunks(
    model: PrismaModel,
    rows: readonly Row[],
    write: (where: ClientArgs) => Promise<unknown>,
    data = {},
  ): Promise<void> {
    const keys = rows.map((row) => keyOf(row, model.key) as Key)
    for (const some of chunks(keys, keysPerStatement(db, model.key, data))) {
      await write(whereArg(keysWhere(model.key, some) as ClientArgs))
    }
  }

  async function relink(action: string, relation: PrismaRelation, row: Row, others: readonly Row[]): Promise<void> {
    const { source, target, path } = relation
    for (const some of chunks(others, MOST_BRANCHES)) {
      const data = { [path]: { [action]: some.map((other) => uniqueWhere(target, other)) } }
      await db.call(source, 'update', { where: uniqueWhere(source, row), data })
    }
  }

  /** Prisma would write rows that set different columns in several statements, and return them in another order. */
  function canInsertAtOnce(model: PrismaModel, list: readonly ClientArgs[]): boolean {
    const isAlike = new Set(list.map((data) => Object.keys(data).sort().join())).size === 1
    return list.length > 1 && isAlike && db.provider !== 'mysql' && !isExtended(db.client, model, 'create')
  }

  return {
    async insert(model, changes) {
      const list = changes.map(dataOf)
      if (canInsertAtOnce(model, list))
        return db.call(model, 'createManyAndReturn', { data: list, ...db.keeping(model) })
      const rows: Row[] = []
      for (const data of list) rows.push(await db.call(model, 'create', { data, ...db.keeping(model) }))
      return rows
    },
    async update(model, rows, change) {
      const data = dataOf(change)
      const [row, another] = rows
      if (!row || Object.keys(data).length === 0) return
      if (db.provider === 'sqlite') checkArithmetic(rows, change)
      if (another) await inChunks(model, rows, (where) => db.call(model, 'updateMany', { where, data }), data)
      else await db.call(model, 'update', { where: uniqueWhere(model, row), data })
      for (const [{ path }, { op, value }] of assignmentsOf(change)) {
        if (op === 'set') for (const each of rows) each[path] = value
      }
    },
    async remove(model, rows) {
      const [row, another] = rows
      if (another) await inChunks(model, rows, (where) => db.call(model, 'deleteMany', { where }))
      else if (row) await db.call(model, 'delete', { where: uniqueWhere(model, row) })
    },
    link: (relation, row, others) => relink('connect', relation, row, others),
    unlink: (relation, row, others) => relink('disconnect', relation, row, others),
  }
}
