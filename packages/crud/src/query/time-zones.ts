// The offsets of time zones, from Node's own data. SQLite has none, and MySQL only once its zone tables are loaded.
// All times here are in seconds. An `instant` counts from 1970 in UTC, and a `clock` is a local time counted the same way.

const DAY = 86_400
const FIXED = /^([+-])(0\d|1[0-4]):([0-5]\d)$/
const PRINTED = /GMT(?:([+−-])(\d\d):(\d\d)(?::(\d\d))?)?$/

/** No zone has changed its offset and changed it back within this time. */
const STEP = 3 * DAY

/** A client chooses the zones, so each cache starts again when it has this many entries. */
const MOST_CACHED = 2000

interface Zone {
  offsetAt(instant: number): number
  /** The instants in a year at which a new offset starts. Undefined for a zone that has only one. */
  readonly changesIn?: (year: number) => readonly number[]
}

function cached<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>()
  return (key) => {
    if (values.size >= MOST_CACHED) values.clear()
    if (!values.has(key)) values.set(key, create(key))
    return values.get(key) as Value
  }
}

function secondsOf([, sign, hours = '0', minutes = '0', seconds = '0']: readonly (string | undefined)[]): number {
  return (sign && sign !== '+' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))
}

const startOf = (year: number): number => new Date(0).setUTCFullYear(year) / 1000

function changesBetween(offsetAt: Zone['offsetAt'], start: number, end: number): number[] {
  const changes: number[] = []
  for (let low = start, offset = offsetAt(low); low < end; ) {
    let high = Math.min(low + STEP, end)
    if (offsetAt(high) !== offset) {
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2)
        if (offsetAt(middle) === offset) low = middle
        else high = middle
      }
      changes.push(high)
      offset = offsetAt(high)
    }
    low = high
  }
  return changes
}

/** It throws a `RangeError` for a name that is unknown. */
const zoneNamed = cached((name: string): Zone => {
  const fixed = FIXED.exec(name)
  if (fixed) return { offsetAt: () => secondsOf(fixed) }
  // Only later versions of Node take other offsets.
  if (!/^[a-z]/i.test(name)) throw new RangeError(`Invalid time zone specified: ${name}`)
  const format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset', hour: 'numeric' })
  if (format.resolvedOptions().timeZone === 'UTC') return { offsetAt: () => 0 }
  const offsetAt = (instant: number): number => secondsOf(PRINTED.exec(format.format(instant * 1000)) as string[])
  // A few days on each side cover the clocks of every zone.
  const changesIn = cached((year: number) => changesBetween(offsetAt, startOf(year) - STEP, startOf(year + 1) + STEP))
  return { offsetAt, changesIn }
})

/** Whether it is a name such as `Europe/Berlin`, or an offset such as `+05:30`. */
export function isTimeZone(name: string): boolean {
  try {
    zoneNamed(name)
    return true
  } catch (error) {
    if (error instanceof RangeError) return false
    throw error
  }
}

/** Whether the difference between the clocks of two zones depends on the date. */
export function shiftVaries(from: string, to: string): boolean {
  return from !== to && [from, to].some((name) => zoneNamed(name).changesIn)
}

/** From the clock `start` until the next shift's, this many seconds turn a clock of one zone into that of another. */
export interface Shift {
  readonly start: number
  readonly seconds: number
}

/** As in a Date, a clock that is skipped or repeated has the offset from before the change. */
function instantOf({ offsetAt }: Zone, clock: number): number {
  const [before, after] = [offsetAt(clock - DAY), offsetAt(clock + DAY)]
  return clock - (offsetAt(clock - before) !== before && offsetAt(clock - after) === after ? after : before)
}

/** The shifts from one zone to another, in order. They are right for the clocks in these years. */
export function shiftsBetween(fromName: string, toName: string, years: readonly number[]): Shift[] {
  if (fromName === toName) return [{ start: 0, seconds: 0 }]
  const [from, to] = [zoneNamed(fromName), zoneNamed(toName)]
  const starts = years.flatMap((year) => [
    startOf(year),
    ...[from, to]
      .flatMap((zone) => zone.changesIn?.(year) ?? [])
      .flatMap((instant) => [-DAY, 0].map((back) => instant + from.offsetAt(instant + back))),
  ])
  const shifts = [...new Set(starts)]
    .sort((a, b) => a - b)
    .map((start) => {
      const instant = instantOf(from, start)
      return { start, seconds: instant + to.offsetAt(instant) - start }
    })
  return shifts.filter(({ seconds }, index) => seconds !== shifts[index - 1]?.seconds)
}
