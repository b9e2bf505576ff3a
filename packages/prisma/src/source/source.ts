import type { Reading } from '@nexuskit/crud'
import { type SandboxSource, slowReadError } from '@nexuskit/crud/internal'
import type { Datamodel } from '../datamodel.js'
import type { PrismaModel } from '../model/model.js'
import { readModels } from '../model/read-models.js'
import { type Client, isExtended } from './client.js'
import { Database } from './database.js'
import { failureOf, isRowMissing } from './errors.js'
import { joiningAll } from './interception.js'
import { keyOf } from './keys.js'
import { ownWhere } from './own-where.js'
import { readsWith, type WithDatabase } from './reads.js'
import { blankOf } from './times.js'
import type { Transactions } from './transactions.js'
import { writesOn } from './writes.js'

/** Prisma Client as a source of the engine. */
export function prismaSource(datamodel: Datamodel, transactions: Transactions): SandboxSource<PrismaModel> {
  const models = readModels(datamodel)
  // The `client` function may make a new client on each call.
  const databases = new WeakMap<Reading, Database>()
  const hooked = new Set<PrismaModel>()
  const { prepareTransaction, statementTimeout } = transactions.options

  const withDatabase: WithDatabase = (reading, read) => {
    const { context } = reading
    let db = transactions.ready(context)?.db ?? databases.get(reading)
    if (!db && !prepareTransaction && !statementTimeout) {
      db = new Database(transactions.clientOf(context), transactions.provider)
      databases.set(reading, db)
    }
    return (db ? read(db) : transactions.run(context, 'read', (turn) => read(turn.db))).catch((error: unknown) => {
      throw slowReadError(error, failureOf(error))
    })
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
    ...readsWith(withDatabase),
    ownWhere: (choice, reading, most) => withDatabase(reading, (db) => ownWhere({ db, reading }, choice, most)),
    transaction: (context, work) =>
      transactions.run(context, 'mutation', ({ client, db, open }) => {
        noteHooks(db.client)
        return work({
          ...writesOn(db),
          handles: { prisma: client },
          onCommit: (hook) => void open.afterCommit.push(hook),
        })
      }),
    sandbox: (context, work) =>
      transactions.sandbox(context, ({ client, db }) => joiningAll(client, async () => work(await db.sql()))),
    tables: datamodel,
    current: (context) => transactions.around(context),
    onCommit: (context, hook) => transactions.around(context)?.open.current.afterCommit.push(hook) !== undefined,
    // We cannot know what `prepareTransaction` sets for a caller, or whom an extension takes the caller to be.
    readerOf(context) {
      const client = transactions.clientOf(context)
      const isOpaque = prepareTransaction || [...models.values()].some((model) => isExtended(client, model, 'findMany'))
      return isOpaque ? undefined : client
    },
    mayHide: (model, context) =>
      Boolean(prepareTransaction) || isExtended(transactions.clientOf(context), model, 'findMany'),
    blankOf,
    hasHooks: (model, hook) => hook !== 'read' && hooked.has(model),
    // We have just read the row that we write, so it is a policy or an extension that keeps the write from it.
    failureOf: (error, model) => (model && isRowMissing(error) ? { kind: 'forbidden' } : failureOf(error, model)),
  }
}
