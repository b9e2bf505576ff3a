// Times that a Date cannot hold. A key or a cursor has such a time as `<the Date's ISO text>=<the database's text>`.
import { isDate, type Row } from '@nexuskit/crud'
import { isTimeOfDay } from '@nexuskit/crud/internal'
import type { PrismaColumn } from '../model/model.js'

export function isExactTime(value: unknown): value is string {
  return typeof value === 'string' && value.includes('=')
}

/** The time as Prisma Client shows it. */
export function dateOf(time: unknown): Date {
  return isExactTime(time) ? new Date(time.slice(0, time.indexOf('='))) : (time as Date)
}

export function databaseTextOf(time: string): string {
  return time.slice(time.indexOf('=') + 1)
}

/** `dropsZone` is for the driver adapters, which take a time in the server's zone for one in UTC. */
export function exactTime(column: PrismaColumn, text: string, dropsZone: boolean): string {
  const [, local = '', zone = ''] = /^(.*?)((?<=:\d\d(?:\.\d+)?) ?(?:Z|[+-]\d\d(?::?\d\d){0,2}))?$/s.exec(text) ?? []
  const isZoned = zone !== '' && !isTimeOfDay(column) && !(dropsZone && column.provider === 'postgresql')
  const iso = `${isTimeOfDay(column) ? '1970-01-01T' : ''}${local.replace(' ', 'T')}${local.includes(':') ? '' : 'T00:00'}`
  const date = new Date(
    /^-?\d+$/.test(text) ? Number(text) : iso + (isZoned ? zone.trim().replace(/^...$/, '$&:00') : 'Z'),
  )
  return `${date.toJSON() ?? ''}=${text}`
}

const exactTimes = new WeakMap<object, Map<PrismaColumn, string>>()

/** Prisma can name a time on SQLite that is in one of the two forms that it writes. */
export function setExactTime(row: Row, column: PrismaColumn, time: string): void {
  if (column.provider === 'sqlite' && /=(-?\d+|.{10}T.{8}\.\d{3}\+00:00)$/.test(time)) return
  exactTimes.set(row, (exactTimes.get(row) ?? new Map()).set(column, time))
}

/** The exact value of a row's column, unless that is unknown, or the row has been given another time since. */
export function exactTimeOf(row: object, column: PrismaColumn): string | undefined {
  const [time, held] = [exactTimes.get(row)?.get(column), (row as Row)[column.path]]
  return time !== undefined && isDate(held) && held.getTime() === dateOf(time).getTime() ? time : undefined
}

/** An empty row that has the exact times of this one, once it is given the same values. */
export function blankOf(row: Row): Row {
  return withTimesOf(row, {})
}

/** Gives a copy of a row that row's exact times. */
export function withTimesOf(row: Row, copy: Row): Row {
  const times = exactTimes.get(row)
  if (times) exactTimes.set(copy, new Map(times))
  return copy
}
