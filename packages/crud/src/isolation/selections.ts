// What an operation asks of its result.
import {
  type GraphQLNamedType,
  getNamedType,
  isAbstractType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from 'graphql'
import { selectionOf } from './direct-reads.js'
import type { Field } from './subject.js'
import type { Trial } from './trial.js'

/** Enough for `edges { node { … } }` in a union. */
const DEPTH = 4

export const needsArgs = ({ args }: Field): boolean => args.some(isRequiredArgument)

/**
 * With `isBrief`, a row shows only its key, so that a path is blamed for nothing but its own leak. A field that a guard
 * denies is left out, since its error might take the whole list with it.
 */
export function select(trial: Trial, type: GraphQLNamedType, isBrief: boolean, depth = DEPTH): string {
  const { subject, denied } = trial
  if (isLeafType(type)) return ''
  const parts = ['__typename']
  const shows = subject.typeNamed(type.name)
  if (shows) {
    const open = subject.shown.filter(
      (shown) =>
        shown.type === shows &&
        shown.leaf.is === 'column' &&
        isLeafType(getNamedType(shown.field.type)) &&
        !needsArgs(shown.field) &&
        !denied.get(shown)?.size,
    )
    const keys = open.filter(({ leaf }) => leaf.is === 'column' && leaf.isKey)
    parts.push(...(isBrief && keys.length > 0 ? keys : open).map(selectionOf))
  } else if (isAbstractType(type) && depth > 0) {
    for (const member of subject.schema.getPossibleTypes(type)) {
      parts.push(`... on ${member.name}${aliased(select(trial, member, isBrief, depth - 1), member.name)}`)
    }
  } else if (isObjectType(type) && depth > 0 && type !== subject.schema.getQueryType()) {
    for (const field of Object.values(type.getFields())) {
      if (!needsArgs(field)) parts.push(field.name + select(trial, getNamedType(field.type), isBrief, depth - 1))
    }
  }
  return ` { ${parts.length > 1 ? parts.slice(1).join(' ') : parts[0]} }`
}

/** Two types of a union may have fields of one name and different types, which GraphQL refuses to merge. */
function aliased(selection: string, prefix: string): string {
  let depth = 0
  return selection.replace(/\.\.\. on \w+|\w+: \w+|\w+|[{}]/g, (token) => {
    depth += Number(token === '{') - Number(token === '}')
    return depth === 1 && /^(?!__)\w+$/.test(token) ? `${prefix}_${token}: ${token}` : token
  })
}
