import { fromGlobalId } from '@nexuskit/connection'
import type { Catalog } from '../access/catalog.js'
import { shownIn } from '../access/groups.js'
import type { Exposure } from '../access/model-type.js'
import { type Holder, isSelectable } from '../model/model.js'

/** The row's own id in a global one. Anything else is taken to be that already, since the server may have written it. */
export function localId(sent: unknown, typeName: string): unknown {
  try {
    return typeof sent === 'string' ? fromGlobalId(sent, typeName).id : sent
  } catch {
    return sent
  }
}

/** The fields that clients may filter and sort by. An embedded group has one for each selectable column that its class, if any, allows. */
export function searchableFields(catalog: Catalog, holder: Holder): [string, Exposure][] {
  if (holder.is === 'model') {
    return [...(catalog.typeOf(holder)?.fields ?? [])].filter(([, field]) => field.isSearchable)
  }
  const shown = shownIn(catalog, holder)
  const isAllowed = (name: string): boolean =>
    !shown || (Object.hasOwn(shown, name) && shown[name]?.searchable !== false)
  return [...holder.members]
    .filter(([name, member]) => isSelectable(member) && isAllowed(name))
    .map(([name, member]) => [name, { member, isSearchable: true, isDirect: true }])
}
