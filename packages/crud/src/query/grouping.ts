// What a read of groups asks for, and what it gives.
import type { ColumnOf, Model } from '../model/model.js'
import type { Filter } from './filter.js'
import type { Aggregate } from './read.js'

export const PERIODS = ['day', 'week', 'month'] as const

/** A week starts on Monday. */
export type Period = (typeof PERIODS)[number]

/** One of the values that the rows of a group share. */
export interface GroupKey<M extends Model = Model> {
  readonly column: ColumnOf<M>
  /** For a time or a date. The value is then the first day of its period, as `2020-01-31`. */
  readonly period?: Period | undefined
  /** The value counts as NULL in each row that does not match this. Default: all rows match. */
  readonly where?: Filter<M> | undefined
}

/** A sort by one of the keys, which is given by its index, or by a figure. NULL comes last in either direction. */
export interface GroupSort<M extends Model = Model> {
  readonly by: number | Aggregate<M>
  readonly descending: boolean
}

export interface Grouping<M extends Model = Model> {
  /** There is at least one. */
  readonly keys: readonly GroupKey<M>[]
  readonly figures: readonly Aggregate<M>[]
  /** Groups that tie in it are in the order of their keys. */
  readonly order: readonly GroupSort<M>[]
  /** Where the days of periods start and end. */
  readonly timeZone: string
  readonly limit: number
  readonly offset: number
}

export interface Group {
  /** A value for each of the keys, as a row holds it. */
  readonly key: readonly unknown[]
  /** A value for each of the figures. */
  readonly figures: readonly unknown[]
}

/** The figures that a grouping selects, and then those that it sorts by. */
export function figuresIn<M extends Model>({ figures, order }: Grouping<M>): Aggregate<M>[] {
  return [...figures, ...order.flatMap(({ by }) => (typeof by === 'number' ? [] : by))]
}

/** The same grouping, in which each key and each figure is replaced by what `change` gives for it. */
export async function withEachPart<M extends Model>(
  grouping: Grouping<M>,
  change: <Part extends GroupKey<M> | Aggregate<M>>(part: Part) => Promise<Part>,
): Promise<Grouping<M>> {
  const [keys, figures, order]: [GroupKey<M>[], Aggregate<M>[], GroupSort<M>[]] = [[], [], []]
  for (const key of grouping.keys) keys.push(await change(key))
  for (const figure of grouping.figures) figures.push(await change(figure))
  for (const { by, descending } of grouping.order) {
    order.push({ by: typeof by === 'number' ? by : await change(by), descending })
  }
  return { ...grouping, keys, figures, order }
}
