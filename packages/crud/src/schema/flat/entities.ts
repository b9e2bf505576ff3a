import { checkOptions, type OptionCheck } from '@nexuskit/core'
import type { Model } from '../../model/model.js'
import type { Find, Lookups } from '../lookups.js'
import { addWrites } from '../own-writes.js'
import { reportChanged } from '../subscriptions/live-fields.js'
import type { FlatEngine } from './engine.js'
import { parseMutation } from './mutation-fields.js'

const ANY: OptionCheck = { expected: 'anything', test: () => true }
const COUNT_OPTIONS = { where: ANY, query: 'function' } as const
const FIND_OPTIONS = { ...COUNT_OPTIONS, orderBy: ANY, first: ANY, skip: ANY }

/** `ctx.entities`. */
export function createEntities(lookups: Lookups, nameOf: (entity: unknown) => string): object {
  function modelOf(entity: unknown): Model {
    const model = entity ? lookups.engine.catalog.modelOf(entity) : undefined
    if (model) return model
    throw new TypeError(
      `${entity && typeof entity !== 'string' ? nameOf(entity) : entity} is not an entity of the data source.`,
    )
  }
  const load = async (entity: unknown, id: unknown): Promise<unknown> => lookups.load(modelOf(entity), id)
  const reads = {
    load,
    changed: (...entities: unknown[]) => reportChanged(lookups.engine, lookups.context, entities.map(modelOf)),
    loadMany: (entity: unknown, ids: readonly unknown[]) => Promise.all(ids.map((id) => load(entity, id))),
    where: async (entity: unknown, where: unknown) => lookups.where(modelOf(entity), where),
    async find(entity: unknown, options: Find = {}): Promise<unknown> {
      checkOptions('entities.find', options, FIND_OPTIONS)
      return lookups.find(modelOf(entity), options)
    },
    async count(entity: unknown, options: Find = {}): Promise<number> {
      checkOptions('entities.count', options, COUNT_OPTIONS)
      return lookups.count(modelOf(entity), options)
    },
  }
  return addWrites(reads, lookups, {
    owner: 'entities',
    modelOf,
    parse: (model, method, args) => parseMutation(lookups.engine as FlatEngine, model, method, args),
    count: (affectedRows) => ({ affectedRows }),
  })
}
