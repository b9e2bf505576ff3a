// A foreign key, its relation and the relation's other side all show one link.
import type { AccessTarget } from '@nexuskit/core'
import { columnsSetBy } from '../model/links.js'
import { inverseOf, type Member, type Relation } from '../model/model.js'
import type { Catalog } from './catalog.js'
import type { ModelType } from './model-type.js'

/** The relations whose foreign key this member shows, each from the side that holds the key. */
function linksShownBy({ model }: ModelType, member: Member): Relation[] {
  if (member.is === 'column') return model.relations.filter((relation) => columnsSetBy(relation).includes(member))
  if (member.is === 'embedded' || member.holder === 'junction') return []
  return [member.holder === 'source' ? member : (inverseOf(member) ?? [])].flat()
}

export function isOtherSide(member: Member): boolean {
  return member.is === 'relation' && member.holder === 'target'
}

/**
 * The other fields whose guards hold for a field that shows this member: the foreign key and the relation of the row
 * that has the key. A guard on the other side, such as `User.posts`, does not hold for those two.
 */
export function linkedFields(catalog: Catalog, type: ModelType, member: Member): AccessTarget[] {
  return linksShownBy(type, member).flatMap((relation) => {
    const holder = isOtherSide(member) ? catalog.typeOf(relation.source) : type
    const members: Member[] = [relation, ...(member.is === 'column' ? [] : columnsSetBy(relation))]
    return [...(holder?.fields ?? [])]
      .filter(([, exposure]) => exposure.member !== member && members.includes(exposure.member))
      .map(([field]) => ({ type: holder?.name as string, field, own: true }))
  })
}

/** The fields that list a relation's rows. Their guards hold for its figures, as they do for a filter that crosses it. */
export function listFields({ name, fields }: ModelType, relation: Member): AccessTarget[] {
  return [...fields]
    .filter(([, { member }]) => member === relation)
    .map(([field]) => ({ type: name, field, own: true }))
}

/** The type's other fields that show the same relation as this one: its list, connection, page and aliases. */
export function siblingFields(type: ModelType, field: string): AccessTarget[] {
  const member = type.fields.get(field)?.member
  return member?.is === 'relation' ? listFields(type, member).filter((other) => other.field !== field) : []
}
