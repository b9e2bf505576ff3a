// Which names a filter or a sort may use.
import { fromGlobalId } from '@nexuskit/connection'
import type { AccessTarget } from '@nexuskit/core'
import type { Catalog, Exposure } from '../catalog.js'
import { propertySubjects, type Subject, type Vocabulary, vocabularyOf } from '../filter.js'
import type { Column, Holder, Model } from '../model/model.js'
import { propertySorts, type SortWords, sortWordsOf } from '../order.js'
import { isSelectable, nameBelow } from './column-types.js'

/** The row's own id in a global one. Anything else is taken to be that already, since the server may have written it. */
export function localId(sent: unknown, typeName: string): unknown {
  try {
    return typeof sent === 'string' ? fromGlobalId(sent, typeName).id : sent
  } catch {
    return sent
  }
}

/** The fields that clients may filter and sort by. An embedded entity has one for each selectable column. */
export function searchableFields(catalog: Catalog, holder: Holder): [string, Exposure][] {
  if ('meta' in holder) return [...(catalog.typeOf(holder)?.fields ?? [])].filter(([, field]) => field.isSearchable)
  return [...holder.members]
    .filter(([, member]) => isSelectable(member))
    .map(([name, member]) => [name, { member, isSearchable: true, isDirect: true }])
}

/**
 * The words of every filter and sort but a scope: the fields' names, and the entity's properties besides. The input
 * types keep clients to the first, and a resolver can add the second to what a client sent.
 */
export class Words {
  readonly #filters = new Map<Holder, Vocabulary>()
  readonly #sorts = new Map<Model, SortWords>()

  constructor(readonly catalog: Catalog) {}

  subjectOf(name: string, { member, idOf, type }: Exposure): Subject {
    if (member.is !== 'column') {
      return { name, member, inner: () => this.filter(member.is === 'embedded' ? member : member.target) }
    }
    const decode = idOf === undefined ? undefined : (sent: unknown): unknown => localId(sent, idOf)
    return { name, member, decode, isText: type === undefined || type === 'String' || type === 'ID' }
  }

  filter(holder: Holder): Vocabulary {
    let words = this.#filters.get(holder)
    if (!words) {
      const own = vocabularyOf(propertySubjects(holder, (inner) => this.filter(inner)))
      const exposed = searchableFields(this.catalog, holder).map(([name, field]) => this.subjectOf(name, field))
      words = new Map([...own, ...vocabularyOf(exposed)])
      this.#filters.set(holder, words)
    }
    return words
  }

  sort(model: Model): SortWords {
    let words = this.#sorts.get(model)
    if (!words) {
      words = new Map([...propertySorts(model.members), ...this.exposedSorts(model)])
      this.#sorts.set(model, words)
    }
    return words
  }

  /** The values of a type's `orderBy`. */
  exposedSorts(model: Model): SortWords {
    const typeName = this.catalog.typeOf(model)?.name ?? ''
    const below = (
      holder: Holder,
      type: string,
      prefix: string,
      guards: AccessTarget[],
    ): [string, Column, AccessTarget[]][] =>
      searchableFields(this.catalog, holder).flatMap(([field, { member }]) => {
        const guardedBy = [...guards, { type, field }]
        if (member.is === 'embedded') return below(member, nameBelow(typeName, member), `${prefix}${field}_`, guardedBy)
        return member.is === 'column' ? [[prefix + field, member, guardedBy]] : []
      })
    return new Map(below(model, typeName, '', []).flatMap((sort) => sortWordsOf(...sort)))
  }
}
