// Inserts many rows in few statements, and learns their keys.
import { randomInt, randomUUID } from 'node:crypto'
import type { Row } from '@nexuskit/crud'
import { chunksOf, insertedKeys, raw } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel } from '../model/model.js'
import { type ClientArgs, isExtended } from './client.js'
import type { Database } from './database.js'

const BASE_36 = '0123456789abcdefghijklmnopqrstuvwxyz'
const BASE_32 = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'

const random = (letters: string, length: number): string =>
  Array.from({ length }, () => letters[randomInt(letters.length)]).join('')

const digits = (value: number, base: number, length: number): string => value.toString(base).padStart(length, '0')

/** The defaults that Prisma makes itself, in the same formats. Its `createMany` does not say which it made. */
const MAKERS: Readonly<Record<string, (arg: unknown, time: number, counter: number) => string>> = {
  uuid(version, time, counter) {
    if (version !== 7) return randomUUID()
    return `${digits(time, 16, 12).replace(/.{8}/, '$&-')}-7${digits(counter, 16, 3)}${randomUUID().slice(18)}`
  },
  cuid(version, time, counter) {
    if (version === 2) return random(BASE_36.slice(10), 1) + random(BASE_36, 23)
    return `c${digits(time, 36, 8)}${digits(counter, 36, 4)}${random(BASE_36, 12)}`
  },
  ulid(_, time, counter) {
    const start = digits(time, 32, 10) + digits(counter, 32, 3)
    return start.replace(/./g, (digit) => BASE_32[Number.parseInt(digit, 32)] as string) + random(BASE_32, 13)
  },
  nanoid: (length) => random(`${BASE_36}${BASE_36.slice(10).toUpperCase()}_-`, Number(length ?? 21)),
}

const defaultOf = ({ field }: PrismaColumn): { name?: string; args?: unknown[] } => Object(field.default)

function withKey({ key }: PrismaModel, data: ClientArgs, start: number, index: number): ClientArgs {
  // Keys that start with the time then sort as the list does.
  const [time, counter] = [start + Math.floor(index / 4096), index % 4096]
  const made = key.map((column) => {
    const { name = '', args = [] } = defaultOf(column)
    const constant = typeof column.field.default === 'object' ? undefined : column.field.default
    return [
      column.path,
      data[column.path] ??
        MAKERS[name]?.(args[0], time, counter) ??
        (constant === undefined ? undefined : column.codec.toRow(constant)),
    ]
  })
  return { ...data, ...Object.fromEntries(made) }
}

/** MySQL has no RETURNING. Undefined if only the database knows the keys. */
async function insertOnMysql(
  db: Database,
  model: PrismaModel,
  list: readonly ClientArgs[],
): Promise<Row[] | undefined> {
  const now = Date.now()
  const rows = list.map((data, index) => withKey(model, data, now, index))
  const [counter, another] = model.key.filter(({ path }) => rows.some((row) => row[path] === undefined))
  const isCounted = counter && defaultOf(counter).name === 'autoincrement'
  if (another || (counter && (!isCounted || rows.some((row) => row[counter.path] !== undefined)))) return undefined
  for (const data of chunksOf(rows, db.mostValues / model.columns.length)) {
    await db.call(model, 'createMany', { data })
    if (!counter) continue
    const keys = await insertedKeys('mysql', data.length, (text) => db.raw(raw(text)))
    for (const [index, row] of data.entries()) row[counter.path] = counter.codec.toRow(keys[index])
  }
  return rows
}

/** Each row goes through `create` if an extension watches that, or might write other rows than it was given. */
export async function insertRows(db: Database, model: PrismaModel, list: readonly ClientArgs[]): Promise<Row[]> {
  if (list.length > 1 && !isExtended(db.client, model, 'create')) {
    const select = Object.fromEntries(model.key.map(({ path }) => [path, true]))
    if (db.provider !== 'mysql') return db.call(model, 'createManyAndReturn', { data: list, select })
    const rows = !isExtended(db.client, model, 'createMany') && (await insertOnMysql(db, model, list))
    if (rows) return rows
  }
  const rows: Row[] = []
  for (const data of list) rows.push(await db.call(model, 'create', { data, ...db.keeping(model) }))
  return rows
}
