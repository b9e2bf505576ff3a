import { DataSource, EntitySchema } from 'typeorm'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { transactionSuite, Wire } from '../../crud/test/conformance/transactions.js'
import { entityType } from '../src/index.js'
import { api, eachDatabase } from './_database.js'

const id = { type: Number, primary: true }
const entities = () => ({
  Account: new EntitySchema({
    name: 'Account',
    columns: { id, n: { type: Number }, owner: { type: String } },
    relations: { logs: { type: 'one-to-many', target: 'Log', inverseSide: 'account' } },
  }),
  Log: new EntitySchema({
    name: 'Log',
    columns: { id, accountId: { type: Number, nullable: true }, note: { type: String, nullable: true } },
    relations: { account: { type: 'many-to-one', target: 'Account', inverseSide: 'logs' } },
  }),
})

eachDatabase(entities, ({ Account, Log, dataSource, type }) => {
  const wire = new Wire()
  let spy
  beforeAll(() => {
    const prototype = Object.getPrototypeOf(dataSource.createQueryRunner())
    const { query } = prototype
    spy = vi.spyOn(prototype, 'query').mockImplementation(function (text, ...rest) {
      return wire.pass(
        text,
        () => query.call(this, text, ...rest),
        (other) => query.call(this, other),
      )
    })
  })
  afterAll(() => spy.mockRestore())

  const apiOn =
    (source) =>
    ({ work, afterCommit, onLog, ...options }) => {
      const resolve = ({ args, next, manager }) =>
        work({
          id: Number(args.where.id),
          manager,
          set: (id, n, more) => next({ args: { where: { id }, data: { n, ...more } } }),
          log: (id) => manager.insert(Log, { id }),
          nested: (id) => manager.transaction((inner) => inner.insert(Log, { id })),
          sql: (text) => manager.query(text),
        })
      const types = [
        entityType(Account, { writable: ['n', 'logs'], writeScope: () => ({ n_gte: 0 }) }),
        entityType(Log, { writable: ['id'], ...(onLog && { setOnCreate: { note: () => onLog().then(() => 'x') } }) }),
      ]
      const own = async (_root, _args, { entities }) => [
        await entities.count(Account),
        (await entities.find(Account)).length,
        (await entities.loadMany(Account, [1, 2])).filter(Boolean).length,
      ]
      return api(source, types, {
        query(t) {
          t.crud.accounts()
          t.crud.accountsAggregate()
          t.list.int('own', { resolve: own })
        },
        mutation(t) {
          t.crud.updateOneAccount({ ...(work && { resolve }), ...(afterCommit && { afterCommit }) })
          t.crud.deleteOneAccount()
        },
        ...options,
      })
    }

  transactionSuite({
    wire,
    family: { sqljs: 'sqlite', postgres: 'postgres', mariadb: 'mysql' }[type],
    api: apiOn(dataSource),
    sql: (text) => dataSource.query(text),
    update: (id, n, more = '') => `updateOneAccount(where: { id: ${id} }, data: { n: ${n}, ${more} })`,
    remove: (id) => `deleteOneAccount(where: { id: ${id} })`,
    setUser: (manager, user) => manager.query("SELECT set_config('app.user', $1, true)", [user]),
    async with({ isolation, pool, role }, work) {
      const extra = role && { options: `-c role=${role}` }
      const options = { ...dataSource.options, synchronize: false, isolationLevel: isolation, poolSize: pool, extra }
      const other = await new DataSource(options).initialize()
      await work(apiOn(other), (text) => other.query(text)).finally(() => other.destroy())
    },
  })

  test('a savepoint that `resolve` leaves open fails the mutation', async () => {
    const work = ({ set, manager }) => manager.queryRunner.startTransaction().then(() => set(1, 1))
    const update = 'mutation { updateOneAccount(where: { id: 1 }, data: { n: 1 }) { n } }'
    expect((await apiOn(dataSource)({ work }).error(update)).message).toContain('left open')
    expect(await dataSource.manager.findOneBy(Account, { id: 1 })).toMatchObject({ n: 100 })
  })

  test.each([
    ['beforeTransactionCommit', 'No', 100],
    ['afterTransactionCommit', undefined, 1],
  ])('the answer is what was stored when a subscriber throws in %s', async (event, message, n) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    dataSource.subscribers.push({ [event]: () => Promise.reject(new Error('No')) })
    const update = 'mutation { updateOneAccount(where: { id: 1 }, data: { n: 1 }) { n } }'
    const { errors } = await apiOn(dataSource)({}).run(update)
    dataSource.subscribers.pop()
    logged.mockRestore()
    expect([errors?.[0].message, (await dataSource.manager.findOneBy(Account, { id: 1 })).n]).toEqual([message, n])
  })
})
