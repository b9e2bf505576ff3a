// What TypeORM does for a program that calls it, a generated field does too.
import * as orm from 'typeorm'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { entityType, runRead, runTransaction } from '../src/index.js'
import { api as apiOf, eachDatabase, numbers, pluck } from './_database.js'

const id = { type: Number, primary: true }
const gone = { type: Date, deleteDate: true, nullable: true }

function tree(name, kind) {
  const Tree = { [name]: class {} }[name]
  orm.PrimaryGeneratedColumn()(Tree.prototype, 'id')
  orm.Column('varchar')(Tree.prototype, 'name')
  orm.Column('int', { nullable: true })(Tree.prototype, 'parentId')
  orm.TreeParent()(Tree.prototype, 'parent')
  orm.TreeChildren()(Tree.prototype, 'children')
  orm.Tree(kind)(Tree)
  orm.Entity()(Tree)
  return Tree
}

function entities() {
  const many = (target, inverseSide, options) => ({ type: 'one-to-many', target, inverseSide, ...options })
  const one = (target, inverseSide) => ({ type: 'many-to-one', target, inverseSide })
  const entity = (name, columns, relations) => new orm.EntitySchema({ name, columns, relations })
  const follows = { cascade: true, eager: true }
  const joinTable = { name: 'link', joinColumn: { name: 'p' }, inverseJoinColumn: { name: 't' } }
  return {
    Folder: tree('Folder', 'closure-table'),
    Topic: tree('Topic', 'materialized-path'),
    Shop: entity('Shop', { id, gone }, { items: many('Item', 'shop', follows), ads: many('Ad', 'shop') }),
    Item: entity('Item', { id, gone }, { shop: one('Shop', 'items'), parts: many('Part', 'item', follows) }),
    Part: entity('Part', { id, gone }, { item: one('Item', 'parts') }),
    Ad: entity('Ad', { id, gone }, { shop: one('Shop', 'ads') }),
    Track: entity('Track', { id }),
    Playlist: entity(
      'Playlist',
      { id, name: { type: String } },
      { tracks: { type: 'many-to-many', target: 'Track', joinTable } },
    ),
  }
}

eachDatabase(entities, (db) => {
  const { Folder, Topic, Shop, Item, Part, Ad, Track, Playlist, dataSource } = db
  const { manager } = dataSource
  const types = [
    [Folder, Topic, Playlist].map((entity) => entityType(entity, { writable: 'all' })),
    [Shop, Item, Part, Ad, Track].map((entity) => entityType(entity)),
  ]
  const api = db.api(types, {
    query: (t) => t.crud.shops(),
    mutation(t) {
      for (const name of ['Folder', 'Topic', 'Playlist']) {
        for (const method of ['createOne', 'updateOne', 'deleteOne']) t.crud[method + name]()
        for (const method of ['createMany', 'updateMany']) t.crud[`${method}${name}s`]()
      }
      t.crud.deleteOneShop()
      t.crud.deleteManyShops()
      t.crud.deleteOneShop('close', { resolve: ({ next }) => next() })
    },
  })

  test.each([Folder, Topic])('a tree of $name follows its parent, however that is written', async (Tree) => {
    const repository = dataSource.getTreeRepository(Tree)
    const write = (method, args) => api.data(`mutation { ${method.replace('_', Tree.name)}(${args}) { __typename } }`)
    const below = async (id) => {
      const rows = await repository.findDescendants(await repository.findOneBy({ id }))
      return pluck(rows).sort().join('')
    }
    const both = async () => `${await below(1)} ${await below(2)}`
    await write('createMany_s', 'data: [{ name: "a" }, { name: "b" }, { name: "c", parentId: 1 }]')
    await write('createOne_', 'data: { name: "d", parentId: 3, children: { create: { name: "e" } } }')
    expect(await both()).toBe('acde b')
    await write('updateOne_', 'where: { name: "d" }, data: { parentId: 2 }')
    expect(await both()).toBe('ac bde')
    await write('updateMany_s', 'where: { name_in: ["c", "e"] }, data: { parentId: 2 }')
    expect(await both()).toBe('a bcde')
    await write('updateOne_', 'where: { name: "a" }, data: { children: { connect: [{ name: "c" }, { name: "d" }] } }')
    expect(await both()).toBe('acd be')
    await write('updateOne_', 'where: { name: "c" }, data: { name: "x" }')
    expect(await both()).toBe('adx be')
    await write('updateOne_', 'where: { name: "e" }, data: { parentId: null }')
    expect(await both()).toBe('adx b')
  })

  test('a row with 40,000 links is updated, unlinked and deleted', async () => {
    const links = async () => Number((await dataSource.query('SELECT COUNT(*) AS n FROM link'))[0].n)
    await db.sql(
      `INSERT INTO track SELECT n FROM ${numbers(40_000)}`,
      "INSERT INTO playlist (id, name) VALUES (1, 'long'), (2, 'short')",
      'INSERT INTO link (p, t) SELECT 1, id FROM track',
      'INSERT INTO link (p, t) SELECT 2, id FROM track WHERE id <= 1500',
    )
    await api.data(`mutation {
      a: updateOnePlaylist(where: { id: 1 }, data: { name: "x", tracks: { disconnect: { id: 1 }, connect: { id: 2 } } }) { id }
      b: updateOnePlaylist(where: { id: 2 }, data: { tracks: { set: { id: 7 } } }) { id }
    }`)
    expect(await links()).toBe(40_000)
    await api.data('mutation { deleteOnePlaylist(where: { id: 1 }) { id } }')
    expect(await links()).toBe(1)
  })

  describe('with shops', () => {
    const live = (entity) => manager.find(entity, { order: { id: 'ASC' } }).then((rows) => pluck(rows, 'id').join())
    const everything = () => Promise.all([Shop, Item, Part, Ad].map(live))

    beforeEach(async () => {
      await db.clear(Part, Item, Ad, Shop)
      const shops = [1, 2, 3].map((id) => ({ id, items: [{ id, parts: [{ id }] }] }))
      await manager.save(Shop, shops)
      await manager.insert(Ad, { id: 1, shop: { id: 1 } })
    })
    afterEach(() => dataSource.subscribers.splice(0))

    test('a soft delete cascades as `findOne` and `softRemove` do', async () => {
      await manager.softRemove(Shop, await manager.findOneBy(Shop, { id: 3 }))
      expect(await everything()).toEqual(['1,2', '1,2', '1,2', '1'])
      await api.data('mutation { deleteOneShop(where: { id: 2 }) { id } }')
      expect(await everything()).toEqual(['1', '1', '1', '1'])
      expect(await api.one('mutation { deleteManyShops(where: { id: 1 }) { affectedRows } }')).toEqual({
        affectedRows: 1,
      })
      expect(await everything()).toEqual(['', '', '', '1'])
    })

    test.each([
      ['afterLoad', '{ shops { items { id } } }'],
      ['beforeQuery', '{ shops { items { id } } }'],
      ['afterQuery', 'mutation { deleteOneShop(where: { id: 1 }) { id } }'],
      ['afterLoad', 'mutation { deleteOneShop(where: { id: 1 }) { id } }'],
      ['afterSoftRemove', 'mutation { close(where: { id: 1 }) { id } }'],
      ['afterTransactionStart', 'mutation { close(where: { id: 1 }) { id } }'],
      ['beforeTransactionCommit', 'mutation { close(where: { id: 1 }) { id } }'],
      ['afterTransactionCommit', 'mutation { close(where: { id: 1 }) { id } }'],
    ])('`runRead` in %s answers during %s', async (event, source) => {
      const own = 'SELECT 1 AS own'
      const answers = []
      dataSource.subscribers.push({
        async [event](data) {
          if (data?.query !== own) answers.push(await runRead(dataSource, (inner) => inner.query(own)))
        },
      })
      await api.data(source)
      expect(answers.length).toBeGreaterThan(0)
    })

    test('`runTransaction` after a commit is a transaction of its own', async () => {
      let isDone = false
      dataSource.subscribers.push({
        async afterTransactionCommit() {
          if (isDone) return
          isDone = true
          await runTransaction(dataSource, (inner) => inner.insert(Ad, { id: 2 }))
        },
      })
      await api.data('mutation { deleteOneShop(where: { id: 1 }) { id } }')
      expect(await live(Ad)).toBe('1,2')
    })
  })
})

const Book = new orm.EntitySchema({ name: 'Book', columns: { id, title: { type: String } } })

eachDatabase(
  () => ({ Book }),
  ({ dataSource, type, sql }) => {
    test.each([
      [undefined, 'replica'],
      ['slave', 'replica'],
      ['master', 'master'],
    ])('with `defaultMode: %s` a query reads the %s, and a mutation the master', async (defaultMode, title) => {
      const { url } = dataSource.options
      const copy = `${url}_copy`
      const name = new URL(copy).pathname.slice(1)
      await sql('DELETE FROM book', "INSERT INTO book VALUES (1, 'master')", `CREATE DATABASE ${name}`)
      const replication = { defaultMode, master: { url }, slaves: [{ url: copy }] }
      const replicated = await new orm.DataSource({ type, replication, entities: [Book] }).initialize()
      try {
        const replica = replicated.createQueryRunner('slave')
        await replica.query("CREATE TABLE book AS SELECT 1 AS id, 'replica' AS title")
        await replica.release()
        const api = apiOf(replicated, [entityType(Book, { writable: ['title'] })], {
          query: (t) => t.crud.books(),
          mutation: (t) => t.crud.updateOneBook(),
        })
        expect(await api.one('{ books { title } }')).toEqual([{ title }])
        const update = 'mutation { updateOneBook(where: { title: "master" }, data: { title: "new" }) { title } }'
        expect(await api.one(update)).toEqual({ title: 'new' })
      } finally {
        await replicated.destroy()
        await sql(`DROP DATABASE ${name}`)
      }
    })
  },
  { only: ['postgres', 'mariadb'] },
)
