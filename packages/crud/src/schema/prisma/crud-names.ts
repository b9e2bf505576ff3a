import pluralize from 'pluralize'
import type { Model } from '../../model/model.js'
import { capitalize } from '../../model/names.js'
import type { WriteMethod } from './mutation-fields.js'
import type { ReadMethod } from './read-fields.js'

export interface CrudMember {
  readonly model: Model
  readonly method: ReadMethod | 'findDeleted' | WriteMethod
}

const WRITES = ['createOne', 'createMany', 'updateOne', 'updateMany', 'upsertOne', 'deleteOne', 'deleteMany'] as const

/** `APIKey` as `apiKey`, and `order_item` as `orderItem`. */
function camelCased(name: string): string {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1_$2').replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
  const words = spaced.toLowerCase().split('_').filter(Boolean)
  return words.map((word, index) => (index > 0 ? capitalize(word) : word)).join('')
}

function namesOf({ name, deletedAt }: Model): [string, CrudMember['method']][] {
  const [camel, plural] = [camelCased(name), camelCased(pluralize(name))]
  // A model that is named in the plural, such as `users`, has its list under that name.
  const isPlural = camel === plural && pluralize.singular(name) !== name
  const list = camel === plural && !isPlural ? `${plural}List` : plural
  const forDeleted: [string, CrudMember['method']][] = [
    [`deleted${capitalize(list)}`, 'findDeleted'],
    [`restoreOne${name}`, 'restoreOne'],
  ]
  return [
    [isPlural ? camelCased(pluralize.singular(name)) : camel, 'findUnique'],
    [list, 'findMany'],
    [`${plural}Connection`, 'connection'],
    [`${plural}Page`, 'page'],
    [`${plural}Aggregate`, 'aggregate'],
    [`${plural}GroupBy`, 'groupBy'],
    ...WRITES.map((method): [string, WriteMethod] => [method + name, method]),
    ...(deletedAt ? forDeleted : []),
  ]
}

/** Of the models that would have one name: the one that it is the own name of, that has a type, or that is singular. */
function winnerOf(claims: readonly CrudMember[], hasType: (model: Model) => boolean): CrudMember | undefined {
  const tests: ((claim: CrudMember) => boolean)[] = [
    () => true,
    ({ method }) => method === 'findUnique',
    ({ method }) => method !== 'findDeleted',
    ({ model }) => hasType(model),
    ({ model }) => pluralize.singular(model.name) === model.name,
  ]
  return tests.map((test) => claims.filter(test)).find(({ length }) => length === 1)?.[0]
}

/** What each member of `t.crud` stands for. A name that several models would have is also there as `findManySetting`. */
export function crudMembers(models: readonly Model[], hasType: (model: Model) => boolean): Map<string, CrudMember> {
  const claims = new Map<string, CrudMember[]>()
  for (const model of models) {
    for (const [name, method] of namesOf(model)) claims.set(name, [...(claims.get(name) ?? []), { model, method }])
  }
  const members = new Map<string, CrudMember>()
  for (const [name, rivals] of claims) {
    const winner = winnerOf(rivals, hasType)
    if (winner) members.set(name, winner)
    for (const rival of rivals.length > 1 ? rivals : []) {
      if (!claims.has(rival.method + rival.model.name)) members.set(rival.method + rival.model.name, rival)
    }
  }
  return members
}

/** The names that stand in for one that several models would have. */
export function longNames(name: string, models: readonly Model[]): string[] {
  return models.flatMap((model) => namesOf(model).flatMap(([own, method]) => (own === name ? method + model.name : [])))
}
