import { type Context, checkOptions, type OptionCheck } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { ALWAYS, parseFilter } from '../filter.js'
import { type Model, propertyOf, type Row } from '../model/model.js'
import { type Key, operand, stored, UnfitValue } from '../model/values.js'
import type { Entities, EntityDefinition, FindOptions } from '../options.js'
import { parseOrder } from '../order.js'
import type { Kit } from '../schema/kit.js'
import { extensionOf } from '../sql/extension.js'
import { type Choice, NO_JOINS } from '../sql/select.js'
import { wholeNumber } from './sizes.js'

const ANY: OptionCheck = { expected: 'anything', test: () => true }
const COUNT_OPTIONS = { where: ANY, query: 'function' } as const
const FIND_OPTIONS = { ...COUNT_OPTIONS, orderBy: ANY, first: ANY, skip: ANY }

/** Undefined for an id that no row can have. */
function toKey({ key, name }: Model, id: unknown): Key | undefined {
  const isObject = typeof id === 'object' && !(id instanceof Date || id instanceof Uint8Array)
  const values = key.map((column) => (isObject ? propertyOf(id as object, column) : key.length === 1 ? id : undefined))
  if (values.includes(undefined)) {
    throw new TypeError(`The id of a ${name} must be an object with ${key.map(({ path }) => path).join(' and ')}.`)
  }
  try {
    return key.map((column, index) => stored(column, operand(column, values[index])))
  } catch (error) {
    if (error instanceof UnfitValue) return undefined
    throw error
  }
}

/** `ctx.entities`. `operation` is unknown on a context that a host made before any. */
export function createEntities(
  { catalog, words, reader }: Kit,
  context: Context,
  operation: () => GraphQLResolveInfo | undefined,
): Entities {
  function choose(entity: EntityDefinition, { where, query }: FindOptions<Row>): Choice {
    const model = catalog.modelOf(entity)
    return {
      model,
      filter: where == null ? ALWAYS : parseFilter(where, words.filter(model), 'where'),
      extension: query && extensionOf(catalog.dataSource, model, query),
    }
  }

  async function load(entity: EntityDefinition, id: unknown): Promise<Row | null> {
    const model = catalog.modelOf(entity)
    const key = id == null ? undefined : toKey(model, id)
    return key ? reader.byKey(model, key, context, operation()) : null
  }

  const entities = {
    load,
    loadMany: (entity: EntityDefinition, ids: readonly unknown[]) => Promise.all(ids.map((id) => load(entity, id))),
    async find(entity: EntityDefinition, options: FindOptions<Row> = {}): Promise<Row[]> {
      checkOptions('entities.find', options, FIND_OPTIONS)
      const choice = choose(entity, options)
      const range = {
        order: parseOrder(options.orderBy, words.sort(choice.model), choice.model),
        limit: wholeNumber('first', options.first) ?? 2 ** 31 - 1,
        offset: wholeNumber('skip', options.skip) ?? 0,
      }
      return reader.newSession(context, operation()).rows({ ...choice, joins: NO_JOINS, range })
    },
    async count(entity: EntityDefinition, options: FindOptions<Row> = {}): Promise<number> {
      checkOptions('entities.count', options, COUNT_OPTIONS)
      const [count = 0] = await reader.newSession(context, operation()).counts(choose(entity, options))
      return count
    },
  }
  return entities as Entities
}
