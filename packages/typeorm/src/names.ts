import { core } from 'nexus'
import pluralize from 'pluralize'
import { uncapitalize } from './model/model.js'
import type { Method } from './types/fields.js'

/** The members of `t.crud` for a type, with the method of each. */
export function crudNames(typeName: string): [string, Method][] {
  const words = pluralize(typeName)
  // The list needs a name of its own, though the plural of Sheep or News is the same word.
  const plural = words === typeName ? `${typeName}List` : words
  return [
    [uncapitalize(typeName), 'findOne'],
    [uncapitalize(plural), 'findMany'],
    [`${uncapitalize(words)}Connection`, 'connection'],
    [`${uncapitalize(words)}Page`, 'page'],
    [`createOne${typeName}`, 'createOne'],
    [`updateOne${typeName}`, 'updateOne'],
    [`updateMany${words}`, 'updateMany'],
    [`deleteOne${typeName}`, 'deleteOne'],
    [`deleteMany${words}`, 'deleteMany'],
  ]
}

export function didYouMean(name: string, known: Iterable<string>, otherwise = 'Correct it or remove it.'): string {
  const [nearest] = core.suggestionList(name, [...known])
  return nearest ? `Did you mean ${nearest}?` : otherwise
}
