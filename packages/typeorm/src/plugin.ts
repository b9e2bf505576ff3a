import { isAbsolute } from 'node:path'
import { createConnections } from '@nexuskit/connection/builder'
import { type Builder, checkOptions, definePlugin, type Hooks, type OptionCheck, type Plugin } from '@nexuskit/core'
import { embedPager } from '@nexuskit/pagination/embed'
import { scalarFallback } from '@nexuskit/scalars'
import type { GraphQLResolveInfo } from 'graphql'
import { nonNull } from 'nexus'
import { Catalog } from './catalog.js'
import { createGuard } from './guard.js'
import type { Entities, TypeormPluginOptions } from './options.js'
import { createEntities } from './read/entities.js'
import { Reader } from './read/reader.js'
import { resolveByClass } from './schema/abstract-types.js'
import { noteField } from './schema/entity-fields.js'
import { offerFilterTypes } from './schema/filter-types.js'
import type { Kit } from './schema/kit.js'
import { LazyTypes } from './schema/lazy-types.js'
import { addMethods } from './schema/methods.js'
import { columnScalar } from './schema/scalars.js'
import { declareEntities } from './schema/typegen.js'
import { Words } from './schema/words.js'
import { type Dialect, DRIVERS, dialectOf } from './sql/dialect.js'
import { writeProblems } from './write/problems.js'

const CHECKS: Record<keyof TypeormPluginOptions, OptionCheck> = {
  dataSource: {
    expected: 'a TypeORM DataSource',
    test: (value) => 'createQueryRunner' in Object(value) && 'driver' in Object(value),
  },
  defaultPageSize: 'positiveInteger',
  maxPageSize: 'positiveInteger',
  maxFilterDepth: 'positiveInteger',
  maxFilterSize: 'positiveInteger',
  cursorSecret: ['string', 'strings'],
  connectionTypePrefix: 'string',
  entitiesModule: { expected: 'an absolute path', test: (value) => typeof value === 'string' && isAbsolute(value) },
}

/** Adds `t.entity`, `t.crud` and `ctx.entities`, and serves the types of `entityType`. */
export function typeormPlugin(options: TypeormPluginOptions): Plugin<{ entities: Entities }> {
  checkOptions(
    'typeormPlugin',
    options,
    CHECKS,
    'cursorSecret' in Object(options) ? ['dataSource', 'cursorSecret'] : ['dataSource'],
  )
  const { dataSource, defaultPageSize = 0, maxPageSize = Infinity } = options
  const dialect = dialectOf(dataSource)
  if (!dialect) throw new TypeError(`typeormPlugin: the data source's type must be one of ${DRIVERS.join(', ')}.`)
  if (defaultPageSize > maxPageSize) throw new TypeError('typeormPlugin: `defaultPageSize` is above `maxPageSize`.')

  return definePlugin({
    name: 'typeorm',
    // What a filter crosses is checked before any middleware can answer for the field.
    phase: 'authorize',
    contextKeys: ['entities'],
    setup: (builder) => createHooks(createKit(builder, options, dialect)),
  })
}

function createKit(builder: Builder, options: TypeormPluginOptions, dialect: Dialect): Kit {
  const { dataSource, cursorSecret, connectionTypePrefix } = options
  const catalog = new Catalog(builder, dataSource, dialect)
  const totalCount = { type: nonNull('Int'), description: 'The number of rows that the filter matches.' }
  return {
    options,
    builder,
    catalog,
    types: new LazyTypes(builder),
    words: new Words(catalog),
    reader: new Reader(catalog),
    pager: embedPager(builder),
    connections: createConnections(builder, {
      ...(cursorSecret && { cursorSecret }),
      typePrefix: connectionTypePrefix,
      includeNodesField: true,
      nonNullDefaults: { output: true },
      extendConnection: { totalCount },
    }),
  }
}

function createHooks(kit: Kit): Hooks<{ entities: Entities }> {
  const { builder, catalog, types, reader } = kit
  const findFieldTypes = addMethods(kit)
  const fallbackScalar = scalarFallback(builder)
  const guard = createGuard(builder, kit.options)
  const operations = new WeakMap<object, GraphQLResolveInfo>()

  return {
    onBeforeBuild() {
      for (const type of catalog.types) offerFilterTypes(kit, type)
      findFieldTypes()
    },
    onAddOutputField: (field) => noteField(kit, field),
    onObjectDefinition: kit.pager.onObjectDefinition,
    onMissingType: (name) => types.create(name) ?? columnScalar(name) ?? fallbackScalar(name),
    onSchema(schema) {
      types.check(schema)
      kit.connections.check(schema)
      for (const type of catalog.types) {
        for (const [path, problem] of writeProblems(catalog, type)) builder.report(`${type.name}.${path}`, problem)
      }
      resolveByClass(kit, schema)
      declareEntities(kit)
    },
    wrapField: (field, next) => reader.wrapField(field, guard(field, next) ?? next),
    wrapChangedArgs: guard,
    extendContext({ context }) {
      const entities = createEntities(kit, context, () => operations.get(entities))
      return { entities }
    },
    onOperation({ context, info }) {
      operations.set(context.entities as object, info)
    },
  }
}
