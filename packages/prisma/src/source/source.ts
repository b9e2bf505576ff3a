import type { Reading, Source } from '@nexuskit/crud'
import type { Datamodel } from '../datamodel.js'
import type { PrismaModel } from '../model/model.js'
import { readModels } from '../model/read-models.js'
import { type Client, isExtended } from './client.js'
import { Database } from './database.js'
import { failureOf } from './errors.js'
import { keyOf } from './keys.js'
import { readsWith } from './reads.js'
import type { Transactions } from './transactions.js'

/** Prisma Client as a source of the engine. */
export function prismaSource(datamodel: Datamodel, transactions: Transactions): Source<PrismaModel> {
  const models = readModels(datamodel)
  // The `client` function may make a new client on each call.
  const databases = new WeakMap<Reading, Database>()
  const hooked = new Set<PrismaModel>()

  function databaseOf(reading: Reading): Database {
    const { context } = reading
    const known = transactions.current(context)?.db ?? databases.get(reading)
    if (known) return known
    const db = new Database(transactions.clientOf(context), transactions.provider)
    databases.set(reading, db)
    return db
  }

  function noteHooks(client: Client): void {
    for (const model of models.values()) {
      if (isExtended(client, model, 'create', 'update', 'updateMany', 'delete', 'deleteMany')) hooked.add(model)
    }
  }

  return {
    models: () => [...models.values()],
    modelOf: (name) => models.get(name as string),
    keyOf: (row, columns) => keyOf(row, columns),
    ...readsWith((reading, read) => read(databaseOf(reading))),
    transaction: (context, work) =>
      transactions.run(context, (transaction) => {
        noteHooks(transaction.handles.prisma as Client)
        return work(transaction)
      }),
    current: (context) => transactions.current(context),
    hasHooks: (model, hook) => hook !== 'read' && hooked.has(model),
    failureOf,
  }
}
