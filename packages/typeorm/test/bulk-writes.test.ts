// Writes of many rows, and their counts.
import { EntitySchema } from 'typeorm'
import { beforeEach, describe, expect, test } from 'vitest'
import { entityType, runTransaction } from '../src/index.js'
import { times } from './_blog.js'
import { eachDatabase, numbers, pluck } from './_database.js'

function entities(type) {
  const n = { type: Number, default: 1 }
  return {
    Node: new EntitySchema({
      name: 'Node',
      columns: {
        id: { type: Number, primary: true },
        n,
        parentId: { name: 'parent_id', type: Number, nullable: true },
      },
      relations: { parent: { type: 'many-to-one', target: 'Node', joinColumn: { name: 'parent_id' } } },
      indices: [{ columns: ['parentId'] }],
    }),
    Reading: new EntitySchema({
      name: 'Reading',
      columns: {
        sensor: { type: Number, primary: true },
        at: {
          type: type === 'postgres' ? 'timestamptz' : 'datetime',
          primary: true,
          ...(type !== 'sqljs' && { precision: 6 }),
        },
        n,
      },
    }),
    Token: new EntitySchema({ name: 'Token', columns: { id: { type: 'uuid', primary: true, generated: 'uuid' }, n } }),
    Count: new EntitySchema({ name: 'Count', columns: { id: { type: Number, primary: true, generated: true }, n } }),
  }
}

eachDatabase(entities, (db) => {
  const { Node, Token, Count, Reading, dataSource, type } = db
  const scope = () => ({ n_gt: 0 })
  const api = db.api(
    [Node, Token, Count, Reading].map((entity) => entityType(entity, { scope, writable: 'all' })),
    {
      query: (t) => t.crud.nodes(),
      mutation(t) {
        for (const name of ['updateManyReadings', 'deleteManyReadings', 'updateOneReading', 'deleteOneReading'])
          t.crud[name]()
        for (const name of ['Nodes', 'Tokens', 'Counts']) t.crud[`createMany${name}`]()
        for (const name of ['updateOneNode', 'updateManyNodes', 'deleteOneNode', 'deleteManyNodes']) t.crud[name]()
      },
    },
  )
  const count = async (field) => (await api.one(`mutation { ${field} { affectedRows } }`)).affectedRows
  const listOf = (from) => `(data: [${times(30, (n) => `{ n: ${from + n} }`)}])`

  beforeEach(async () => {
    dataSource.subscribers.length = 0
    await db.sql('UPDATE node SET parent_id = NULL')
    await db.clear('Node', 'Token', 'Count')
  })

  test('rows with a UUID are created at once, and checked', async () => {
    expect(await api.code(`mutation { createManyTokens${listOf(-1)} { affectedRows } }`)).toBe('FORBIDDEN')
    expect((await db.statements(() => count(`createManyTokens${listOf(0)}`))).length).toBeLessThan(7)
    expect(await dataSource.manager.count(Token)).toBe(30)
  })

  test.runIf(type === 'mariadb')('new rows are found again where keys go up in steps', () =>
    runTransaction(dataSource, async (manager) => {
      await manager.query('SET auto_increment_increment = 3')
      expect(await count(`createManyCounts${listOf(0)}`)).toBe(30)
      await manager.query('SET auto_increment_increment = DEFAULT')
    }),
  )

  test('a new row may refer to one before it', async () => {
    const chain = `createManyNodes(data: [{ id: 1 }, ${times(50, (n) => `{ id: ${n + 1}, parentId: ${n} }`)}])`
    expect((await db.statements(() => count(chain))).length).toBeLessThan(7)
    expect(await dataSource.manager.count(Node)).toBe(51)
  })

  test.each([[[]], [[{ afterLoad() {} }]]])(
    'with subscribers %j, a write by a key that a Date cannot hold changes the chosen rows, or none',
    async (subscribers) => {
      dataSource.subscribers.push(...subscribers)
      const [keep, fine] = type === 'sqljs' ? ['00.000', '00'] : ['00.123', '00.123456']
      for (const sensor of [1, 2]) {
        for (const [field, after] of [
          ['updateManyReadings(where: { n: 2 }, data: { n: 3 })', [1, 3]],
          ['updateOneReading(where: { n: 2 }, data: { n: 3 })', [1, 3]],
          ['deleteManyReadings(where: { n: 2 })', [1]],
          ['deleteOneReading(where: { n: 2 })', [1]],
        ]) {
          await db.sql(
            'DELETE FROM reading',
            `INSERT INTO reading (sensor, at, n) VALUES (1, '2024-01-01 10:00:${keep}', 1), (${sensor}, '2024-01-01 10:00:${fine}', 2)`,
          )
          const { errors } = await api.run(`mutation { ${field} { __typename } }`)
          expect(pluck(await dataSource.query('SELECT n FROM reading ORDER BY n'), 'n'), field).toEqual(
            errors ? [1, 2] : after,
          )
          if (errors) expect(errors[0].message).toContain('Reading.at is a primary column')
          if (field.includes('Many') && subscribers.length === 0) expect(errors, field).toBeUndefined()
        }
      }
    },
  )

  describe.each([[[]], [[{ beforeRemove() {} }]]])('with subscribers %j', (subscribers) => {
    beforeEach(() => void dataSource.subscribers.push(...subscribers))

    test('`deleteMany` removes a tree that is larger than one statement', async () => {
      await db.sql(
        `INSERT INTO node (id) SELECT n FROM ${numbers(500)}`,
        'UPDATE node SET parent_id = (id - id % 2) / 2 WHERE id > 1',
      )
      expect(await count('deleteManyNodes(where: { id_gt: 0 })')).toBe(500)
      expect(await dataSource.manager.count(Node)).toBe(0)
    })

    test.skipIf(type === 'mariadb')('rows that a trigger passes over are not counted, or reported', async () => {
      const isPostgres = type === 'postgres'
      const triggers = ['UPDATE', 'DELETE'].map((event) =>
        isPostgres
          ? `CREATE OR REPLACE TRIGGER on_${event} BEFORE ${event} ON node FOR EACH ROW WHEN (OLD.id < 3) EXECUTE FUNCTION skip()`
          : `CREATE TRIGGER on_${event} BEFORE ${event} ON node WHEN OLD.id < 3 BEGIN SELECT RAISE(IGNORE); END`,
      )
      if (isPostgres)
        await db.sql("CREATE OR REPLACE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'")
      await db.sql(`INSERT INTO node (id) SELECT n FROM ${numbers(5)}`, ...triggers)
      try {
        for (const field of ['updateOneNode(where: { id: 1 }, data: { n: 2 })', 'deleteOneNode(where: { id: 1 })']) {
          expect(await api.code(`mutation { ${field} { id } }`)).toBe('FORBIDDEN')
        }
        expect(await count('updateManyNodes(where: { id_gt: 0 }, data: { n: 2 })')).toBe(3)
        expect(await count('deleteManyNodes(where: { id_gt: 0 })')).toBe(3)
        expect(pluck(await api.one('{ nodes { n } }'), 'n')).toEqual([1, 1])
      } finally {
        await db.sql(...['UPDATE', 'DELETE'].map((event) => `DROP TRIGGER on_${event}${isPostgres ? ' ON node' : ''}`))
      }
    })
  })
})
