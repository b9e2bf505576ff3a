// Sorts as `name_ASC`, `shop_name_DESC` and `items_count_DESC`.
import type { AccessTarget } from '@nexuskit/core'
import type { Column, Holder, Member, Model, Relation } from '../../model/model.js'
import { ALWAYS } from '../../query/filter.js'
import type { Sort } from '../../query/order.js'
import type { FindSorts } from '../custom/sorts.js'

/** One value of `orderBy`, with the fields whose rules guard it. */
export type NamedSort = Sort & { readonly guardedBy: readonly AccessTarget[] }

export type SortNames = ReadonlyMap<string, NamedSort>

/** The one value of `orderBy` for a type with nothing to sort by, since an enum cannot be empty. */
export const NO_SORT = 'DEFAULT'

/** The members that may be sorted by, each under its name and with the field that guards it, if any. */
export type Sortable = (holder: Holder, model: Model) => [string, Member, AccessTarget[]][]

type Subject = [name: string, column: Column | undefined, guardedBy: AccessTarget[]]

function columnSubjects(holder: Holder, model: Model, sortable: Sortable): Subject[] {
  return sortable(holder, model).flatMap(([name, member, guards]): Subject[] => {
    if (member.is === 'embedded') return below(name, guards, columnSubjects(member, model, sortable))
    return member.is === 'column' && member.isComparable ? [[name, member, guards]] : []
  })
}

function below(name: string, guards: AccessTarget[], subjects: Subject[]): Subject[] {
  return subjects.map(([inner, column, more]) => [`${name}_${inner}`, column, [...guards, ...more]])
}

function named([name, column, guardedBy]: Subject, relation?: Relation): [string, NamedSort][] {
  const via = relation ? [{ relation, where: ALWAYS }] : []
  return [
    [`${name}_ASC`, { via, column, descending: false, guardedBy }],
    [`${name}_DESC`, { via, column, descending: true, guardedBy }],
  ]
}

/** A column named `shop_name` comes before the name of a `shop`. A relation that has several fields sorts by one. */
export function sortNamesOf(model: Model, sortable: Sortable): SortNames {
  const names = new Map(columnSubjects(model, model, sortable).flatMap((subject) => named(subject)))
  const members = sortable(model, model)
  for (const [name, relation, guards] of members) {
    if (relation.is !== 'relation') continue
    const fields = members.filter(([, member]) => member === relation).map(([field]) => field)
    if (name !== (fields.includes(relation.path) ? relation.path : fields[0])) continue
    const { target, isMany } = relation
    const subjects: Subject[] = isMany ? [['count', undefined, []]] : columnSubjects(target, target, sortable)
    for (const [key, sort] of below(name, guards, subjects).flatMap((subject) => named(subject, relation))) {
      if (!names.has(key)) names.set(key, sort)
    }
  }
  return names
}

export function parseSorts(orderBy: unknown, names: SortNames, model: Model, findSorts?: FindSorts): Sort[] {
  return [orderBy ?? []].flat().flatMap((sent, index) => {
    if (sent === NO_SORT) return []
    const own = names.get(sent as string)
    if (own) return own
    const [, name, way] = /^(\w+)_(ASC|DESC)$/.exec(String(sent)) ?? []
    const sorts = name && findSorts?.({ model, name, via: [], descending: way === 'DESC', path: `orderBy[${index}]` })
    if (!sorts) throw new TypeError(`orderBy: ${String(sent)} names nothing that ${model.name} can be sorted by.`)
    return sorts
  })
}
