import { isPromiseLike } from '@nexuskit/core'
import { uncapitalize } from '@nexuskit/crud'
import { join, param, raw, type Sql, type SqlNarrowing } from '@nexuskit/crud/internal'
import type { DataSource, ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import type { Model } from '../model/types.js'

export type Extend = (builder: SelectQueryBuilder<ObjectLiteral>) => unknown

/**
 * A user's joins and conditions, as a statement that selects primary keys. Kept apart like this, an `orWhere` cannot
 * get around the scope, and a join to many rows cannot repeat one.
 */
export function extensionOf(dataSource: DataSource, model: Model, extend: Extend): SqlNarrowing {
  const builder = dataSource.createQueryBuilder<ObjectLiteral>(model.meta.target, uncapitalize(model.name))
  const returned = extend(builder)
  if (isPromiseLike(returned)) throw new TypeError('`query` must not be async. Await what it needs before it.')
  const { limit, offset, take, skip, orderBys } = builder.expressionMap
  if ([limit, offset, take, skip].some((value) => value !== undefined) || Object.keys(orderBys).length > 0) {
    throw new TypeError('`query` takes joins and conditions. Set the order and the size through the args.')
  }

  builder.select([]).orderBy()
  for (const { meta } of model.key)
    builder.addSelect(`${builder.escape(builder.alias)}.${builder.escape(meta.databaseName)}`)
  // The entity's own default order would be of no use here.
  builder.setOption('disable-global-order')
  const keys = withParameters(builder.getQuery(), builder.getParameters())
  return { keys, identity: keys.render(() => '?') }
}

/** Reads TypeORM's `:name` and `:...names` as its drivers do. */
export function withParameters(text: string, parameters: ObjectLiteral): Sql {
  const pieces = text.split(/(?<!:)(:(?:\.\.\.)?[\w.]+)/).map((piece, index) => {
    const name = piece.replace(/^:(\.\.\.)?/, '')
    if (index % 2 === 0 || !Object.hasOwn(parameters, name)) return raw(piece)
    if (parameters[name] === undefined) throw new TypeError(`\`query\`: the parameter ${name} is undefined.`)
    return piece.startsWith(':...') ? join((parameters[name] as unknown[]).map(param)) : param(parameters[name])
  })
  return join(pieces, '')
}
