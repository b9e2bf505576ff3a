import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { serviceUrl } from '@nexuskit/test-kit/services'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { pluck, times } from '../../crud/test/conformance/client.js'
import { transactionSuite, Wire } from '../../crud/test/conformance/transactions.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'

const models = () => `
model Account {
  id    Int    @id
  n     Int
  owner String
  logs  Log[]
  @@map("account")
}
model Log {
  id        Int      @id
  note      String?
  accountId Int?
  account   Account? @relation(fields: [accountId], references: [id])
  @@map("log")
}`

const statement = (sql) => ({ sql, args: [], argTypes: [] })

/** Puts a wire into each transaction of an adapter. */
function wired(factory, wire) {
  async function connect() {
    const adapter = await factory.connect()
    const start = adapter.startTransaction.bind(adapter)
    adapter.startTransaction = async (level) => {
      if (level) wire.pass(`SET TRANSACTION ISOLATION LEVEL ${level}`, () => {})
      const tx = await start(level)
      const [query, commit] = [tx.queryRaw.bind(tx), tx.commit.bind(tx)]
      const sendOther = (text) => query(statement(text))
      for (const name of ['queryRaw', 'executeRaw']) {
        const send = tx[name].bind(tx)
        tx[name] = (given) =>
          given.sql === 'COMMIT' ? send(given) : wire.pass(given.sql, () => send(given), sendOther)
      }
      // Prisma 6 would never give the connection back if the statement itself failed.
      tx.commit = () => wire.pass('COMMIT', commit)
      return tx
    }
    return adapter
  }
  return Object.create(factory, { connect: { value: connect } })
}

function suite(db) {
  const wire = new Wire()
  let prisma

  async function connect({ isolation, pool = 10, role, timeout = 60_000, maxWait } = {}) {
    const { PrismaClient } = await import(join(db.folder, 'client/client.ts'))
    let factory = db.adapter
    if (db.provider !== 'sqlite') {
      const isMysql = db.provider === 'mysql'
      const [{ name }] = await db.prisma.$queryRawUnsafe(
        `SELECT ${isMysql ? 'DATABASE()' : 'current_database()::text'} AS name`,
      )
      const { hostname: host, port, username: user, password } = new URL(serviceUrl(isMysql ? 'mysql' : 'postgres'))
      const own = isMysql ? { connectionLimit: pool } : { max: pool, options: role && `-c role=${role}` }
      factory = new factory.constructor({
        host,
        port: Number(port) || undefined,
        user,
        password,
        database: name,
        ...own,
      })
    }
    const transactionOptions = {
      timeout,
      maxWait,
      isolationLevel: { SERIALIZABLE: 'Serializable', 'REPEATABLE READ': 'RepeatableRead' }[isolation],
    }
    return new PrismaClient({ adapter: wired(factory, wire), transactionOptions })
  }
  beforeAll(async () => {
    prisma = await connect()
  })
  afterAll(() => prisma.$disconnect())

  const apiOn =
    (client) =>
    ({ work, afterCommit, onLog, ...options }) => {
      const resolve = (root, { where }, ctx, _info, original) =>
        work({
          id: where.id,
          context: { prisma: ctx.prisma },
          set: async (id, n, more) => original(root, { where: { id }, data: { n: { set: n }, ...more } }),
          log: (id) => ctx.prisma.log.createMany({ data: { id } }),
          nested: async (id) =>
            db.version === 6
              ? ctx.models.client.log.createMany({ data: { id } })
              : ctx.prisma.$transaction((inner) => inner.log.create({ data: { id } })),
          sql: (text) => ctx.prisma.$queryRawUnsafe(text),
        })
      const types = [
        modelType('Account', { writable: ['n', 'logs'], writeScope: () => ({ n: { gte: 0 } }) }),
        modelType('Log', { writable: ['id'], ...(onLog && { setOnCreate: { note: () => onLog().then(() => 'x') } }) }),
      ]
      const own = async (_root, _args, { models }) => [
        await models.count('Account'),
        (await models.find('Account')).length,
        (await models.loadMany('Account', [1, 2])).filter(Boolean).length,
        (await models.client.$queryRaw`SELECT id FROM account`).length,
        ...(await models.client.$transaction([models.client.account.count()])),
        await models.client.$transaction((tx) => tx.account.count()),
      ]
      const api = db.api(types, {
        client: (ctx) => ctx.prisma,
        query(t) {
          t.crud.accounts().accountsAggregate()
          t.list.int('own', { resolve: own })
        },
        mutation: (t) =>
          t.crud.updateOneAccount({ ...(work && { resolve }), ...(afterCommit && { afterCommit }) }).deleteOneAccount(),
        ...options,
      })
      return { ...api.as({ prisma: client }), as: (context) => api.as({ prisma: client, ...context }) }
    }
  const update = (id, n, more = '') => `updateOneAccount(where: { id: ${id} }, data: { n: { set: ${n} }, ${more} })`
  const remove = (id) => `deleteOneAccount(where: { id: ${id} })`

  async function withClient(settings, work) {
    const other = await connect(settings)
    await work(apiOn(other), (text) => other.$queryRawUnsafe(text), other).finally(() => other.$disconnect())
  }

  transactionSuite({
    wire,
    family: db.provider === 'postgresql' ? 'postgres' : db.provider,
    api: (options) => apiOn(prisma)(options),
    sql: (text) => db.prisma[text.startsWith('SELECT') ? '$queryRawUnsafe' : '$executeRawUnsafe'](text),
    update,
    remove,
    setUser: (tx, user) => tx.$executeRaw`SELECT set_config('app.user', ${user}, true)`,
    with: withClient,
    lacksSavepoints: db.lacksSavepoints,
  })

  const send = (client, field, options = {}) => apiOn(client)(options).run(`mutation { ${field} { n } }`)
  const stored = async () => [
    pluck(await prisma.account.findMany({ orderBy: { id: 'asc' } }), 'n'),
    await prisma.log.count(),
  ]

  describe('an extension', () => {
    let logs = 0
    const entry = () => ({ data: { id: ++logs } })
    const EXTENSIONS = {
      'that uses the outer client': async ({ args, query }) => {
        await prisma.log.create(entry())
        return query(args)
      },
      'that opens a batch': async ({ args, query }) =>
        (await prisma.$transaction([prisma.log.create(entry()), query(args)]))[1],
      'that opens an interactive transaction': ({ args, query }) =>
        prisma.$transaction(async (tx) => {
          await tx.log.create(entry())
          return query(args)
        }),
    }

    test.each(Object.keys(EXTENSIONS))('%s is undone with the mutation, and stored with it', async (name) => {
      const client = prisma.$extends({ query: { account: { update: EXTENSIONS[name] } } })
      expect((await send(client, update(1, -1))).errors[0].extensions.code).toBe('FORBIDDEN')
      expect(await stored()).toEqual([[100, 100], 0])
      expect(await send(client, update(1, 1))).toEqual({ data: { updateOneAccount: { n: 1 } } })
      expect(await stored()).toEqual([[1, 100], 1])
      // Outside a mutation, this one waits for SQLite's only connection, which it holds.
      if (db.provider === 'sqlite' && name.includes('interactive')) return
      await client.account.update({ where: { id: 2 }, data: { n: 2 } })
      expect(await stored()).toEqual([[1, 2], 2])
    })

    test('that turns a delete into an update does not wait for the lock of its own mutation', async () => {
      const soft = ({ args }) => prisma.account.update({ ...args, data: { n: 0 } })
      const client = prisma.$extends({ query: { account: { delete: soft } } })
      expect(await send(client, remove(1))).toEqual({ data: { deleteOneAccount: { n: 100 } } })
      expect(await stored()).toEqual([[0, 100], 0])
    })

    test('of a model, or a Proxy, hides its rows inside the transaction too', async () => {
      const findMany = (args) => prisma.account.findMany({ ...args, where: { AND: [args.where ?? {}, { id: 1 }] } })
      const replacing = (target, name, value) =>
        new Proxy(target, { get: (_, key) => (key === name ? value : target[key]) })
      const proxy = replacing(prisma, 'account', replacing(prisma.account, 'findMany', findMany))
      for (const [n, client] of [proxy, prisma.$extends({ model: { account: { findMany } } })].entries()) {
        expect(await send(client, update(2, 5))).toEqual({ data: { updateOneAccount: null } })
        expect(await send(client, update(1, n))).toEqual({ data: { updateOneAccount: { n } } })
        expect(await apiOn(client)({ prepareTransaction() {} }).one('{ accounts { id } }')).toEqual([{ id: 1 }])
      }
    })

    test("that uses another client's batch fails before any write, and names the fix", () =>
      withClient({}, async (_api, _sql, other) => {
        const batch = async ({ args, query }) => (await other.$transaction([query(args)]))[0]
        const { errors } = await send(prisma.$extends({ query: { account: { update: batch } } }), update(1, 1))
        expect([errors[0].message, await stored()]).toEqual([
          expect.stringContaining('prepareTransaction'),
          [[100, 100], 0],
        ])
      }))

    test.runIf(db.provider === 'postgresql')(
      'for row-level security sets its value for each query, on a small pool',
      () =>
        withClient({ pool: 2 }, async (_api, _sql, base) => {
          const set = (user) => base.$executeRaw`SELECT set_config('app.user', ${user}, TRUE)`
          const work = async ({ set, sql }) => ({
            ...(await set(1, 1)),
            ...(await sql("SELECT current_setting('app.user')::int AS n"))[0],
          })
          const as = (user) =>
            base.$extends({
              query: {
                $allOperations: async ({ args, query }) => (await base.$transaction([set(user), query(args)]))[1],
              },
            })
          const answers = await Promise.all(times(4, (n) => send(as(`${n}`), update(1, 1), { work })))
          expect(answers).toEqual(times(4, (n) => ({ data: { updateOneAccount: { n } } })))
        }),
    )
  })

  test.runIf(db.provider === 'mysql' && db.version === 6)(
    'with no savepoints, a refused write fails the mutation',
    async () => {
      // MySQL 8 gives this same error for a savepoint, which Prisma 6's native engine sends as a prepared statement.
      wire.fault = (text, _send, sendOther) =>
        text.startsWith('SAVEPOINT') ? sendOther("PREPARE a FROM 'DEALLOCATE PREPARE b'") : undefined
      const work = ({ id, set, log }) => log(id).then(() => set(id, id === 1 ? 1 : -1).catch(() => null))
      expect(await send(prisma, update(1, 0), { work })).toEqual({ data: { updateOneAccount: { n: 1 } } })
      expect((await send(prisma, update(2, 0), { work })).errors[0].extensions.code).toBe('FORBIDDEN')
      expect(await stored()).toEqual([[1, 100], 1])
    },
  )

  test.runIf(db.provider === 'postgresql' && !db.engine)(
    'a `resolve` whose transaction could not start in time still runs',
    () =>
      withClient({ pool: 1, maxWait: 500 }, async (_api, _sql, small) => {
        const { answer } = await small.$transaction(async () => {
          const answer = send(small, update(1, 1), { work: ({ set }) => set(1, 1) })
          await setTimeout(600)
          return { answer }
        })
        expect(await answer).toEqual({ data: { updateOneAccount: { n: 1 } } })
      }),
  )

  test('queries that `resolve` does not await go on after the commit', async () => {
    let late
    async function work({ set, context: { prisma: tx } }) {
      const account = await set(1, 1)
      late = (async () => {
        for (const id of [1, 2, 3, 4]) await tx.log.create({ data: { id } })
      })()
      return account
    }
    expect(await send(prisma, update(1, 1), { work })).toEqual({ data: { updateOneAccount: { n: 1 } } })
    await late
    expect(await stored()).toEqual([[1, 100], 4])
  })

  test("a mutation on the user's own transaction is a part of that", async () => {
    const undone = prisma.$transaction(async (tx) => {
      expect(await send(tx, update(1, 1))).toEqual({ data: { updateOneAccount: { n: 1 } } })
      throw new Error('Undo')
    })
    await expect(undone).rejects.toThrow('Undo')
    expect(await stored()).toEqual([[100, 100], 0])
  })

  test.runIf(db.provider !== 'sqlite')('a transaction that expires while it waits for a lock is a CONFLICT', () =>
    withClient({ timeout: 200 }, async (_api, _sql, hasty) => {
      const { answer } = await prisma.$transaction(async (other) => {
        await other.account.update({ where: { id: 1 }, data: { n: 5 } })
        const answer = send(hasty, update(1, 1))
        const locking = new Promise((resolve) => (wire.fault = (text) => void (/ FOR /.test(text) && resolve())))
        await Promise.race([answer, locking.then(() => setTimeout(400))])
        return { answer }
      })
      const code = (await answer).errors?.[0].extensions.code
      // The Rust engine may finish a transaction before it notices that the time is up.
      const expected = db.engine && !code ? [undefined, [[1, 100], 0]] : ['CONFLICT', [[5, 100], 0]]
      expect([code, await stored()]).toEqual(expected)
    }),
  )
}

eachDatabase(suite, { models, collation: 'utf8mb4_general_ci' })
