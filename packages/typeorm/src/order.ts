import type { AccessTarget } from '@nexuskit/core'
import type { Column, Member, Model } from './model/model.js'

export interface Sort {
  readonly column: Column
  readonly descending: boolean
}

/** It ends in the primary key, so no two rows tie. */
export type Order = readonly Sort[]

/** One value of `orderBy`, such as `name_ASC`. */
export interface SortWord extends Sort {
  /** The fields whose rules guard it. */
  readonly guardedBy: readonly AccessTarget[]
}

export type SortWords = ReadonlyMap<string, SortWord>

/** The one value of `orderBy` for a type with nothing to sort by, since an enum cannot be empty. */
export const NO_SORT = 'DEFAULT'

export function sortWordsOf(name: string, column: Column, guardedBy: AccessTarget[] = []): [string, SortWord][] {
  if (!column.isComparable) return []
  return [
    [`${name}_ASC`, { column, descending: false, guardedBy }],
    [`${name}_DESC`, { column, descending: true, guardedBy }],
  ]
}

/** The words for all of these members, by their property names. It is for the server's own sorts. */
export function propertySorts(members: ReadonlyMap<string, Member>, prefix = ''): [string, SortWord][] {
  return [...members].flatMap(([name, member]) => {
    if (member.is === 'embedded') return propertySorts(member.members, `${prefix}${name}_`)
    return member.is === 'column' ? sortWordsOf(prefix + name, member) : []
  })
}

export function parseOrder(orderBy: unknown, words: SortWords, model: Model): Order {
  const sorts = new Map<Column, boolean>()
  const isTotal = (): boolean => model.key.every((column) => sorts.has(column))
  let descending = false
  for (const name of [orderBy ?? []].flat()) {
    if (name === NO_SORT) continue
    const word = words.get(name as string)
    if (!word) throw new TypeError(`orderBy: ${String(name)} names nothing that ${model.name} can be sorted by.`)
    if (sorts.has(word.column) || isTotal()) continue
    descending = word.descending
    sorts.set(word.column, descending)
  }
  // The key runs the way of the last column, so that one index on both serves either direction.
  for (const column of model.key) if (!sorts.has(column)) sorts.set(column, descending)
  return [...sorts].map(([column, descending]) => ({ column, descending }))
}

export function reversed(order: Order): Order {
  return order.map(({ column, descending }) => ({ column, descending: !descending }))
}

export function orderText(order: Order): string {
  return order.map(({ column, descending }) => `${descending ? '-' : '+'}${column.path}`).join()
}
