// An input type that holds changes to a stored row. A rule must neither require nor fill in what was left out.
import { andThen, isPlainObject, typeFactsOf } from '@nexuskit/core'
import { type GraphQLInputObjectType, getNullableType, isInputObjectType } from 'graphql'
import type { Check } from './checks.js'
import { ownValue, type Values } from './values.js'

/** Takes out the defaults that the rule of a whole object gave to the members of a partial one. */
function withoutDefaults(checked: Values, sent: Values, type: GraphQLInputObjectType): Values {
  const entries = Object.entries(checked).filter(([name]) => ownValue(sent, name) !== undefined)
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const [inner, given] = [getNullableType(type.getFields()[name]?.type), sent[name]]
      const isPartial = isInputObjectType(inner) && typeFactsOf(inner).isPartial
      return [
        name,
        isPartial && isPlainObject(value) && isPlainObject(given) ? withoutDefaults(value, given, inner) : value,
      ]
    }),
  )
}

/** Makes a check of an object's members skip those that were left out. */
export function onlySent(check: Check, type: GraphQLInputObjectType): Check {
  const only =
    (isWanted: (name: string) => boolean): Check =>
    (value, path, call) => {
      const sent = value as Values
      const ofSent = check.only?.((name) => ownValue(sent, name) !== undefined && isWanted(name)) ?? check
      return andThen(ofSent(value, path, call), (outcome) => ({
        ...outcome,
        value: withoutDefaults(outcome.value as Values, sent, type),
      }))
    }
  return Object.assign(
    only(() => true),
    { only },
  )
}
