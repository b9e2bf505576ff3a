import { checkOptions, type OptionCheck } from '@nexuskit/core'
import type { Model } from '../../model/model.js'
import { wholeNumber } from '../../query/input-errors.js'
import type { Lookups } from '../lookups.js'
import { addWrites } from '../own-writes.js'
import { reportChanged } from '../subscriptions/live-fields.js'
import type { Parser } from './data.js'
import { parseMutation } from './mutation-fields.js'

const ANY: OptionCheck = { expected: 'anything', test: () => true }
const FIND_OPTIONS = { where: ANY, orderBy: ANY, take: ANY, skip: ANY }

type Options = Readonly<Partial<Record<keyof typeof FIND_OPTIONS, unknown>>>

/** Makes `ctx.models` of an object that has the source's own members. */
export function createModels(own: object, lookups: Lookups, parser: Parser): object {
  function modelOf(name: unknown): Model {
    const model = lookups.engine.catalog.modelOf(name)
    if (model?.key.length) return model
    throw new TypeError(`${String(name)} is no model of the Prisma schema that has a key.`)
  }
  const load = async (name: unknown, id: unknown): Promise<unknown> => lookups.load(modelOf(name), id)
  const reads = Object.assign(own, {
    load,
    changed: (...names: unknown[]) => reportChanged(lookups.engine, lookups.context, names.map(modelOf)),
    loadMany: (name: unknown, ids: readonly unknown[]) => Promise.all(ids.map((id) => load(name, id))),
    where: async (name: unknown, where: unknown) => lookups.where(modelOf(name), where),
    async find(name: unknown, options: Options = {}): Promise<unknown> {
      checkOptions('models.find', options, FIND_OPTIONS)
      return lookups.find(modelOf(name), { ...options, first: wholeNumber('take', options.take) })
    },
    async count(name: unknown, options: Options = {}): Promise<number> {
      checkOptions('models.count', options, { where: ANY })
      return lookups.count(modelOf(name), options)
    },
  })
  return addWrites(reads, lookups, {
    owner: 'models',
    createManyOptions: { skipDuplicates: 'boolean' },
    modelOf,
    parse: (model, method, args) => parseMutation(parser, model, method, args),
    count: (count) => ({ count }),
  })
}
