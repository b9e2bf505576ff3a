import pluralize from 'pluralize'
import type { Model } from '../../model/model.js'
import { capitalize } from '../../model/names.js'
import type { WriteMethod } from './mutation-fields.js'
import type { ReadMethod } from './read-fields.js'

export interface CrudMember {
  readonly model: Model
  readonly method: ReadMethod | WriteMethod
}

const WRITES = ['createOne', 'createMany', 'updateOne', 'updateMany', 'upsertOne', 'deleteOne', 'deleteMany'] as const

/** `APIKey` as `apiKey`, and `order_item` as `orderItem`. */
function camelCased(name: string): string {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1_$2').replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
  const words = spaced.toLowerCase().split('_').filter(Boolean)
  return words.map((word, index) => (index > 0 ? capitalize(word) : word)).join('')
}

function namesOf({ name }: Model): [string, CrudMember['method']][] {
  const [camel, plural] = [camelCased(name), camelCased(pluralize(name))]
  // A model that is named in the plural, such as `users`, has its list under that name.
  const isPlural = camel === plural && pluralize.singular(name) !== name
  return [
    [isPlural ? camelCased(pluralize.singular(name)) : camel, 'findUnique'],
    [camel === plural && !isPlural ? `${plural}List` : plural, 'findMany'],
    [`${plural}Connection`, 'connection'],
    [`${plural}Page`, 'page'],
    [`${plural}Aggregate`, 'aggregate'],
    ...WRITES.map((method): [string, WriteMethod] => [method + name, method]),
  ]
}

/** What each member of `t.crud` stands for. A name that two models would have is left out, but for a model's own. */
export function crudMembers(models: readonly Model[]): Map<string, CrudMember> {
  const all = models.flatMap((model) => namesOf(model).map(([name, method]) => ({ name, model, method })))
  const claims = new Map<string, CrudMember[]>()
  for (const { name, ...member } of all) claims.set(name, [...(claims.get(name) ?? []), member])
  return new Map(
    [...claims].flatMap(([name, members]) => {
      const [member, another] = members.length > 1 ? members.filter(({ method }) => method === 'findUnique') : members
      return member && !another ? [[name, member] as const] : []
    }),
  )
}
