import type { Reading, Source } from '@nexuskit/crud'
import type { Datamodel } from '../datamodel.js'
import type { PrismaModel } from '../model/model.js'
import { readModels } from '../model/read-models.js'
import { type Client, isExtended } from './client.js'
import { aggregate, count } from './counts.js'
import { Database } from './database.js'
import { failureOf } from './errors.js'
import { keyOf, parentsOf } from './keys.js'
import { locked } from './locks.js'
import { match } from './match.js'
import { type Reader, readGroups } from './rows.js'
import type { Transactions } from './transactions.js'

/** Prisma Client as a source of the engine. */
export function prismaSource(datamodel: Datamodel, transactions: Transactions): Source<PrismaModel> {
  const models = readModels(datamodel)
  // The `client` function may make a new client on each call.
  const databases = new WeakMap<Reading, Database>()
  const hooked = new Set<PrismaModel>()

  function readerOf(reading: Reading): Reader {
    const { context } = reading
    const known = transactions.current(context)?.db ?? databases.get(reading)
    if (known) return { db: known, reading }
    const db = new Database(transactions.clientOf(context), transactions.provider)
    databases.set(reading, db)
    return { db, reading }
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
    async rows(query, reading) {
      const reader = readerOf(reading)
      const [rows = []] = await locked(reader.db, query.model, query.lock, () => readGroups(reader, query, undefined))
      return rows
    },
    async groups(query, owners, reading) {
      const reader = readerOf(reading)
      return locked(reader.db, query.model, query.lock, () => readGroups(reader, query, parentsOf(owners)))
    },
    async match(choice, filters, lock, reading) {
      const reader = readerOf(reading)
      return locked(reader.db, choice.model, lock, () => match(reader, choice, filters))
    },
    counts: async (choice, owners, reading) => count(readerOf(reading).db, choice, owners && parentsOf(owners)),
    aggregate: async (choice, figures, reading) => aggregate(readerOf(reading).db, choice, figures),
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
