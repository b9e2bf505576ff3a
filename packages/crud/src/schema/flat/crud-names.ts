import pluralize from 'pluralize'
import { capitalize, uncapitalize } from '../../model/names.js'
import type { Mutation } from '../../query/write.js'
import type { ListMethod } from '../list-fields.js'

export type Method = 'findOne' | ListMethod | 'findDeleted' | 'aggregate' | 'groupBy' | Mutation['method']

/** The members of `t.crud` for a type, with the method of each. */
export function crudNames(typeName: string, hasSoftDeletes = true): [string, Method][] {
  const words = pluralize(typeName)
  // The list needs a name of its own, though the plural of Sheep or News is the same word.
  const plural = words === typeName ? `${typeName}List` : words
  const forDeleted: [string, Method][] = [
    [`deleted${capitalize(plural)}`, 'findDeleted'],
    [`restoreOne${typeName}`, 'restoreOne'],
  ]
  return [
    [uncapitalize(typeName), 'findOne'],
    [uncapitalize(plural), 'findMany'],
    [`${uncapitalize(words)}Connection`, 'connection'],
    [`${uncapitalize(words)}Page`, 'page'],
    [`${uncapitalize(words)}Aggregate`, 'aggregate'],
    [`${uncapitalize(words)}GroupBy`, 'groupBy'],
    [`createOne${typeName}`, 'createOne'],
    [`createMany${words}`, 'createMany'],
    [`updateOne${typeName}`, 'updateOne'],
    [`updateMany${words}`, 'updateMany'],
    [`upsertOne${typeName}`, 'upsertOne'],
    [`deleteOne${typeName}`, 'deleteOne'],
    [`deleteMany${words}`, 'deleteMany'],
    ...(hasSoftDeletes ? forDeleted : []),
  ]
}
