// Prisma can test some things that SQL cannot, and the other way round. Each gets the filter without those.
import { ALWAYS, type Filter, NEVER } from '@nexuskit/crud'
import type { PrismaModel, Provider } from '../model/model.js'
import { isBeyondPrisma, type Leaf, type Where, whereOf } from './where.js'

export type Condition = Filter<PrismaModel>

export const isNative = (leaf: Leaf): boolean => leaf.op === 'native' && typeof leaf.condition !== 'function'

export function hasLeaf(filter: Condition, test: (leaf: Leaf) => boolean): boolean {
  if (filter.op === 'and' || filter.op === 'or') return filter.parts.some((part) => hasLeaf(part, test))
  if (filter.op === 'not' || filter.op === 'exists')
    return hasLeaf(filter.op === 'not' ? filter.part : filter.where, test)
  return 'column' in filter && test(filter)
}

/** The filter with some leaves replaced. `model` is that of a leaf's column. Below a `not`, `isWanted` is false. */
export function replaced(
  filter: Condition,
  model: PrismaModel,
  replace: (leaf: Leaf, model: PrismaModel, isWanted: boolean) => Condition,
  isWanted = true,
): Condition {
  switch (filter.op) {
    case 'and':
    case 'or':
      return { op: filter.op, parts: filter.parts.map((part) => replaced(part, model, replace, isWanted)) }
    case 'not':
      return { op: 'not', part: replaced(filter.part, model, replace, !isWanted) }
    case 'exists':
      return { ...filter, where: replaced(filter.where, filter.relation.target, replace, isWanted) }
    case 'variant':
    case 'keys':
      return filter
    default:
      return replace(filter, model, isWanted)
  }
}

/** A filter that matches these rows and maybe more, and has no leaf that passes `test`. */
export function widened(filter: Condition, model: PrismaModel, test: (leaf: Leaf) => boolean): Condition {
  if (!hasLeaf(filter, test)) return filter
  return replaced(filter, model, (leaf, _model, isWanted) => (test(leaf) ? (isWanted ? ALWAYS : NEVER) : leaf))
}

/** As much of a filter as Prisma can test. */
export function clientWhere(provider: Provider, model: PrismaModel, filter: Condition): Where {
  return whereOf(provider, widened(filter, model, isBeyondPrisma))
}
