import type { Builder, Context } from '@nexuskit/core'
import type { Reading } from '@nexuskit/crud'
import { type Dialect, type SandboxSource, slowReadError } from '@nexuskit/crud/internal'
import type { DataSource, EntityManager } from 'typeorm'
import { currentTurn, type OpenTransaction, readMode } from './connections.js'
import { failureOf } from './database-errors.js'
import { type Metadata, readMetadata, targetOf } from './model/metadata.js'
import { Models } from './model/models.js'
import type { Model } from './model/types.js'
import type { TypeormPluginOptions } from './options.js'
import { type Extend, extensionOf } from './read/extension.js'
import { ownWhere } from './read/own-where.js'
import { Reads } from './read/reads.js'
import { exactKeyOf } from './read/rows.js'
import { joiningAll } from './sandbox.js'
import { transact } from './transaction.js'
import type { EntityDefinition } from './types/entity.js'
import { hasHooks } from './write/hooks.js'
import { Store } from './write/store.js'

function metadataOf(builder: Builder, dataSource: DataSource, used: readonly EntityDefinition[]): Metadata {
  try {
    return readMetadata(dataSource, used)
  } catch (error) {
    const relation = /^Entity metadata for (\S+) was not found/.exec((error as Error).message)?.[1]
    if (!relation) throw error
    const fix = "Add it to the data source's `entities` as a class or an EntitySchema, and not by a file pattern."
    return builder.fail(relation.replace('#', '.'), `the entity that it leads to is unknown. ${fix}`)
  }
}

/** A data source, as the engine needs it for one schema. */
export function typeormSource(builder: Builder, options: TypeormPluginOptions, dialect: Dialect): SandboxSource<Model> {
  const { dataSource, prepareTransaction, statementTimeout } = options
  const reads = new Reads(dataSource, dialect)
  const byTarget = new Map<unknown, Model>()

  function prepared<T>(
    { context, mayUseReplica }: Reading,
    purpose: 'read' | 'mutation',
    work: (manager: EntityManager, open: OpenTransaction) => Promise<T>,
  ): Promise<T> {
    return transact(dataSource, readMode(dataSource, mayUseReplica), purpose, (manager, open) => {
      const prepare = prepareTransaction && (() => prepareTransaction(manager, context))
      return open.prepared({ context, prepare, statementTimeout }, () => work(manager, open))
    })
  }

  function read<T>(reading: Reading, work: () => Promise<T>): Promise<T> {
    const isReady =
      !(prepareTransaction || statementTimeout) || currentTurn(dataSource)?.transaction?.isPreparedFor(reading.context)
    return (isReady ? work() : prepared(reading, 'read', work)).catch((error: unknown) => {
      throw slowReadError(error, failureOf(error))
    })
  }

  return {
    models(declared) {
      const metadata = metadataOf(builder, dataSource, declared as EntityDefinition[])
      const { all } = new Models(dataSource, dialect.family, metadata)
      for (const model of all) if (!byTarget.has(model.meta.target)) byTarget.set(model.meta.target, model)
      return all
    },
    modelOf: (entity) => byTarget.get(targetOf(entity as EntityDefinition)),
    modelsOfRow(row) {
      const models: Model[] = []
      for (let prototype = Object.getPrototypeOf(row); prototype; prototype = Object.getPrototypeOf(prototype)) {
        const model = byTarget.get(prototype.constructor)
        if (model) models.push(model)
      }
      return models
    },
    keyOf: exactKeyOf,
    ownWhere: (choice) => ownWhere(reads, choice),
    narrow: (model, query) => extensionOf(dataSource, model, query as Extend),
    rows: (...args) => read(args[1], () => reads.rows(...args)),
    groups: (...args) => read(args[2], () => reads.groups(...args)),
    counts: (...args) => read(args[2], () => reads.counts(...args)),
    aggregate: (...args) => read(args[2], () => reads.aggregate(...args)),
    aggregates: (...args) => read(args[3], () => reads.aggregates(...args)),
    groupBy: (...args) => read(args[2], () => reads.groupBy(...args)),
    match: (...args) => read(args[3], () => reads.match(...args)),
    transaction(context: Context, work) {
      const reading = { context, mayUseReplica: false }
      return prepared(reading, 'mutation', (manager, open) => work(new Store(reads, manager, reading, open)))
    },
    sandbox: (context, work) =>
      prepared({ context, mayUseReplica: false }, 'mutation', () => joiningAll(dataSource, () => work(reads))),
    tables: dataSource,
    current: () => currentTurn(dataSource),
    onCommit: (_context, hook) => currentTurn(dataSource)?.transaction?.current.afterCommit.push(hook) !== undefined,
    // What `prepareTransaction` sets for a caller is known only to the database.
    readerOf: () => (prepareTransaction ? undefined : dataSource),
    mayHide: () => prepareTransaction !== undefined,
    blankOf: (_row, { meta }) => meta.create(undefined, { fromDeserializer: true }),
    hasHooks: (model, hook) => hasHooks(dataSource, model, hook),
    failureOf,
  }
}
