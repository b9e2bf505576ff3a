import { isAbsolute } from 'node:path'
import type { OptionCheck, Plugin } from '@nexuskit/core'
import { checkCrudOptions, flatPlugin } from '@nexuskit/crud'
import { transactionSqlOf } from '@nexuskit/crud/internal'
import { findOperators } from './find-operators.js'
import { entityName } from './model/metadata.js'
import type { Entities, TypeormPluginOptions } from './options.js'
import { surviveLostConnections } from './pools.js'
import { DRIVERS, dialectOf } from './read/dialects.js'
import { typeormSource } from './source.js'
import type { EntityDefinition } from './types/entity.js'
import { typingOf } from './typing.js'

const CHECKS: Record<string, OptionCheck> = {
  dataSource: {
    expected: 'a TypeORM DataSource',
    test: (value) => 'createQueryRunner' in Object(value) && 'driver' in Object(value),
  },
  prepareTransaction: 'function',
  entitiesModule: { expected: 'an absolute path', test: (value) => typeof value === 'string' && isAbsolute(value) },
}

/** Adds `t.entity`, `t.crud` and `ctx.entities`, and serves the types of `entityType`. */
export function typeormPlugin(options: TypeormPluginOptions): Plugin<{ entities: Entities }> {
  checkCrudOptions('typeormPlugin', options, CHECKS, ['dataSource'])
  const { dataSource, entitiesModule } = options
  const dialect = dialectOf(dataSource)
  if (!dialect) throw new TypeError(`typeormPlugin: the data source's type must be one of ${DRIVERS.join(', ')}.`)
  transactionSqlOf(dialect.family, 'typeormPlugin', options)
  surviveLostConnections(dataSource)

  return flatPlugin({
    name: 'typeorm',
    options,
    source: (builder) => typeormSource(builder, options, dialect),
    entityName: (entity) => entityName(entity as EntityDefinition),
    operators: findOperators,
    typing: typingOf(entitiesModule),
  })
}
