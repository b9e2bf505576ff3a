// Sorts as `{ name: 'asc' }`, `{ shop: { name: 'desc' } }` and `{ items: { _count: 'desc' } }`.

import { isPlainObject } from '@nexuskit/core'
import type { Leaf, Model } from '../../model/model.js'
import { ALWAYS } from '../../query/filter.js'
import { badInput } from '../../query/input-errors.js'
import { type Hop, type Order, type Sort, totalOrder } from '../../query/order.js'
import type { FindSorts } from '../custom/sorts.js'
import { itemsOf } from './sent.js'

/** Each is a subquery for every row. */
const MOST_RELATIONS = 8

function directionOf(sent: unknown, path: string): Pick<Sort, 'descending' | 'nulls'> {
  const { sort, nulls } = (isPlainObject(sent) ? sent : { sort: sent }) as { sort?: unknown; nulls?: unknown }
  if (sort !== 'asc' && sort !== 'desc') throw new TypeError(`${path} must be 'asc' or 'desc'.`)
  if (nulls != null && nulls !== 'first' && nulls !== 'last')
    throw new TypeError(`${path}.nulls must be 'first' or 'last'.`)
  return { descending: sort === 'desc', nulls: nulls ?? undefined }
}

function parseSort(model: Model, sent: unknown, via: readonly Hop[], path: string, findSorts?: FindSorts): Sort[] {
  if (!isPlainObject(sent)) throw new TypeError(`${path} must be an object.`)
  const [entry, another] = Object.entries(sent).filter(([name, value]) => value != null && name !== '_')
  // GraphQL does not keep the order of an object's keys.
  if (another) throw badInput(path, 'has several fields. Give each an object of its own, in a list.')
  if (!entry) return []
  const [name, value] = entry
  const at = `${path}.${name}`
  const member = model.members.get(name) as Leaf | undefined
  if (member?.is === 'column' && member.isComparable) return [{ via, column: member, ...directionOf(value, at) }]
  const own =
    !member &&
    (value === 'asc' || value === 'desc') &&
    findSorts?.({ model, name, via, descending: value === 'desc', path: at })
  if (own) return own
  if (member?.is !== 'relation') throw new TypeError(`${at} names nothing that ${model.name} can be sorted by.`)
  const further = [...via, { relation: member, where: ALWAYS }]
  if (!member.isMany) return parseSort(member.target, value, further, at, findSorts)
  const { _count } = value as { _count?: unknown }
  return _count == null ? [] : [{ via: further, column: undefined, ...directionOf(_count, `${at}._count`) }]
}

export function parseSorts(orderBy: unknown, model: Model, findSorts?: FindSorts): Sort[] {
  return orderBy == null
    ? []
    : itemsOf(orderBy, 'orderBy').flatMap(([item, at]) => parseSort(model, item, [], at, findSorts))
}

export function parseOrder(orderBy: unknown, model: Model, findSorts?: FindSorts): Order {
  const order = totalOrder(model, parseSorts(orderBy, model, findSorts))
  if (order.flatMap(({ via }) => via).length > MOST_RELATIONS) {
    throw badInput('orderBy', `crosses more than ${MOST_RELATIONS} relations.`)
  }
  return order
}
