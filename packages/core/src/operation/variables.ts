import { type GraphQLResolveInfo, versionInfo } from 'graphql'
import { isObject } from '../util/values.js'

type Variables = Readonly<Record<string, unknown>>

/** The operation's coerced variables, by name. graphql 17 keeps them one level down in `info.variableValues`. */
export function variablesOf({ variableValues }: Pick<GraphQLResolveInfo, 'variableValues'>): Variables {
  const values = variableValues as Variables
  // An executor of another make may keep the flat shape on 17 too.
  return versionInfo.major >= 17 && isObject(values.sources) && isObject(values.coerced) ? values.coerced : values
}
