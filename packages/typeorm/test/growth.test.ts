// The work of an operation follows what it returns or changes, and not the size of the tables.
import { EntitySchema } from 'typeorm'
import { beforeAll, expect, test } from 'vitest'
import { entityType, runTransaction } from '../src/index.js'
import { times } from './_blog.js'
import { eachDatabase, numbers, pluck } from './_database.js'

const id = { type: Number, primary: true }
const TRACKS = 20_000

function entities() {
  const Album = new EntitySchema({
    name: 'Album',
    columns: { id },
    relations: {
      tracks: { type: 'one-to-many', target: 'Track', inverseSide: 'album' },
      hits: {
        type: 'many-to-many',
        target: 'Track',
        joinTable: { name: 'hit', joinColumn: { name: 'album' }, inverseJoinColumn: { name: 'track' } },
      },
    },
  })
  const Track = new EntitySchema({
    name: 'Track',
    columns: {
      id,
      name: { type: String, length: 320 },
      plays: { type: Number, default: 0 },
      albumId: { name: 'album_id', type: Number },
      lyrics: { type: 'text', select: false, nullable: true },
    },
    relations: {
      album: { type: 'many-to-one', target: 'Album', inverseSide: 'tracks', joinColumn: { name: 'album_id' } },
    },
    indices: [{ columns: ['albumId', 'id'] }, { columns: ['name', 'id'] }],
  })
  return { Album, Track }
}

eachDatabase(entities, (db) => {
  const { Album, Track, dataSource } = db
  const api = db.api(
    [
      entityType(Album, {
        writable: 'all',
        definition: (t) => t.entityFields(['id', 'tracks', 'hits', 'hitsConnection']),
      }),
      entityType(Track, { writable: 'all' }),
    ],
    {
      query(t) {
        t.crud.albums()
        t.crud.tracksConnection()
      },
      mutation(t) {
        t.crud.createOneAlbum()
        t.crud.updateOneAlbum()
        t.crud.updateManyTracks()
        t.crud.createManyTracks()
      },
    },
  )

  beforeAll(() =>
    db.sql(
      `INSERT INTO album SELECT n FROM ${numbers(25)}`,
      `INSERT INTO track (id, name, album_id) SELECT n, n * 7919 % 20011, n % 25 + 1 FROM ${numbers(TRACKS)}`,
      'INSERT INTO hit (album, track) SELECT album_id, id FROM track WHERE id > 100',
      db.type === 'mariadb' ? 'ANALYZE TABLE track, hit' : 'ANALYZE',
    ),
  )

  /** By the database's own count. Inside a transaction, the query uses that one connection. */
  function rowsRead(source) {
    const counters = {
      postgres:
        'SELECT seq_tup_read + idx_tup_fetch AS "Value" FROM pg_stat_xact_user_tables WHERE relname = \'track\'',
      mariadb: "SHOW SESSION STATUS LIKE 'Handler_read%'",
    }[db.type]
    return runTransaction(dataSource, async (manager) => {
      const count = async () => (await manager.query(counters)).reduce((sum, { Value }) => sum + Number(Value), 0)
      const before = await count()
      await api.data(source)
      return (await count()) - before
    })
  }

  test
    .skipIf(db.type === 'sqljs')
    .each([
      '{ albums { tracks(first: 3) { id } } }',
      '{ albums { tracks(last: 3) { name album { id } } } }',
      '{ albums { hits(first: 3) { id } } }',
      '{ albums(first: 1) { tracks(first: 3) { id } } }',
      '{ tracksConnection(first: 20, orderBy: name_DESC) { nodes { id } } }',
    ])('%s reads few rows', async (source) => {
    await api.data(source)
    expect(await rowsRead(source)).toBeLessThan(700)
  })

  test('a many-to-many is paged in the order of its key', async () => {
    const page = (args) =>
      api.one(`{ albums(first: 2) { hitsConnection(${args}) { nodes { id } pageInfo { endCursor } } } }`)
    const ids = (albums) => albums.map(({ hitsConnection }) => pluck(hitsConnection.nodes, 'id').join())
    const start = await page('first: 2')
    expect(ids(start)).toEqual(['125,150', '101,126'])
    expect(ids(await page(`first: 2, after: "${start[1].hitsConnection.pageInfo.endCursor}"`))).toEqual([
      '150,175',
      '151,176',
    ])
    expect(ids(await page('last: 1'))).toEqual(['20000', '19976'])
  })

  test('a nested list names its columns, and ranks no rows where an index can find them', async () => {
    const statements = await db.statements(() => api.data('{ albums { tracks(first: 3) { id } } }'))
    expect(statements).toHaveLength(2)
    expect(statements[1]).not.toMatch(/lyrics|\*|ROW_NUMBER/)
  })

  const fifty = (from) => `{ connect: [${times(50, (n) => `{ id: ${from + n} }`)}] }`
  test.each([
    ['a connect of 50 children', `updateOneAlbum(where: { id: 1 }, data: { tracks: ${fifty(0)} })`, 8],
    ['a connect of 50 links', `updateOneAlbum(where: { id: 1 }, data: { hits: ${fifty(0)} })`, 8],
    ['a create with 50 children', `createOneAlbum(data: { id: 26, tracks: ${fifty(50)} })`, 8],
    ['a create with 50 links', `createOneAlbum(data: { id: 27, hits: ${fifty(50)} })`, 8],
    ['an update of 1,000 rows', 'updateManyTracks(where: { id_lte: 1000 }, data: { plays: 1 })', 5],
    ['an increment of 1,000 rows', 'updateManyTracks(where: { id_lte: 1000 }, data: { plays_increment: 1 })', 5],
    [
      'a create of 100 rows',
      `createManyTracks(data: [${times(100, (n) => `{ id: ${TRACKS + n}, name: "new", albumId: 2 }`)}])`,
      6,
    ],
  ])('%s takes few statements', async (_, field, most) => {
    const statements = await db.statements(() => api.data(`mutation { ${field} { __typename } }`))
    expect(statements.length, statements.map((text) => text.slice(0, 60)).join('\n')).toBeLessThanOrEqual(most)
  })
})

function withTeams() {
  const one = (target) => ({ type: 'many-to-one', target })
  const many = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide })
  const entity = (name, relations, more) => new EntitySchema({ name, columns: { id }, relations, ...more })
  return {
    Team: entity('Team', { seats: many('Seat', 'team') }),
    Seat: entity('Seat', { team: one('Team') }),
    Board: entity('Board', { cards: many('Card', 'board') }),
    Card: entity('Card', { board: one('Board'), topic: one('Topic') }, { indices: [{ columns: ['board', 'id'] }] }),
    Topic: entity('Topic', { team: one('Team') }),
  }
}

eachDatabase(
  withTeams,
  (db) => {
    test("a joined row's scope is tested on the rows that are joined, and the pages keep their order", async () => {
      await db.sql(
        `INSERT INTO team SELECT n FROM ${numbers(5)}`,
        `INSERT INTO seat (id, "teamId") SELECT n, n % 4 + 1 FROM ${numbers(40)}`,
        `INSERT INTO topic (id, "teamId") SELECT n, n % 5 + 1 FROM ${numbers(20_000)}`,
        `INSERT INTO board SELECT n FROM ${numbers(100)}`,
        `INSERT INTO card (id, "boardId", "topicId") SELECT n, n % 100 + 1, n * 7919 % 19997 + 1 FROM ${numbers(5000)}`,
        'ANALYZE',
      )
      const scope = () => ({ team: { seats: { id_lte: 20 } } })
      const api = db.api([entityType(db.Board), entityType(db.Card), entityType(db.Topic, { scope })], {
        query: (t) => t.crud.boards(),
      })
      const counter = "SELECT seq_tup_read + idx_tup_fetch AS n FROM pg_stat_xact_user_tables WHERE relname = 'topic'"
      const [boards, read] = await runTransaction(db.dataSource, async (manager) => {
        const count = async () => Number((await manager.query(counter))[0].n)
        const before = await count()
        const found = await api.one('{ boards(first: 100) { cards(last: 10) { id topic { id } } } }')
        return [found, (await count()) - before]
      })
      expect(read).toBeLessThan(1100)

      const cardOf = (n, topic = ((n * 7919) % 19_997) + 1) => ({
        id: String(n),
        topic: topic % 5 === 4 ? null : { id: String(topic) },
      })
      const lastTen = (board) => Array.from({ length: 10 }, (_, at) => cardOf(4000 + 100 * at + (board || 100)))
      expect(boards).toEqual(Array.from({ length: 100 }, (_, board) => ({ cards: lastTen(board) })))
    })
  },
  { only: ['postgres'] },
)

function withVersions() {
  const version = { type: String, virtualProperty: true, query: (alias) => `SELECT CAST(${alias}.xmin AS text)` }
  const { Board, Card } = withTeams()
  return { Board, Card, Topic: new EntitySchema({ name: 'Topic', columns: { id, version } }) }
}

eachDatabase(
  withVersions,
  (db) => {
    test("a joined row's computed column can read any column of its table", async () => {
      await db.sql(
        'INSERT INTO topic VALUES (1)',
        'INSERT INTO board VALUES (1), (2)',
        'INSERT INTO card (id, "boardId", "topicId") VALUES (1, 1, 1), (2, 2, NULL)',
      )
      const api = db.api([entityType(db.Board), entityType(db.Card), entityType(db.Topic)], {
        query: (t) => t.crud.boards(),
      })
      expect(await api.one('{ boards { cards { topic { version } } } }')).toEqual([
        { cards: [{ topic: { version: expect.stringMatching(/^\d+$/) } }] },
        { cards: [{ topic: null }] },
      ])
    })
  },
  { only: ['postgres'] },
)
