// Where `onChange`, `softDelete` and `version` meet what only TypeORM has: cascades, listeners and subclasses.
import 'reflect-metadata'
import * as orm from 'typeorm'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { entityType, inherit } from '../src/index.js'
import { eachDatabase, pluck } from './_database.js'

const heard = []

@orm.Entity()
class Board {
  @orm.PrimaryColumn('int') id
  @orm.Column('int', { default: 1 }) revision
  @orm.DeleteDateColumn({ select: false }) goneAt
  @orm.OneToMany(
    () => Card,
    (card) => card.board,
    { eager: true, cascade: true },
  )
  cards

  @orm.AfterSoftRemove() removed() {
    heard.push(`removed ${this.id}`)
  }
  @orm.AfterRecover() recovered() {
    heard.push(`recovered ${this.id}`)
  }
}

@orm.Entity()
class Card {
  @orm.PrimaryColumn('int') id
  @orm.Column('varchar') owner
  @orm.VersionColumn() version
  @orm.DeleteDateColumn() goneAt
  @orm.ManyToOne(
    () => Board,
    (board) => board.cards,
  )
  board
}

@orm.Entity()
@orm.TableInheritance({ column: { type: 'varchar', name: 'kind' } })
class Asset {
  @orm.PrimaryColumn('int') id
  @orm.Column('bigint', { default: 1 }) version
  @orm.Column({ type: Date, nullable: true }) archivedAt
}

@orm.ChildEntity()
class Photo extends Asset {
  @orm.Column({ type: Date, nullable: true }) takenAt
}

eachDatabase(
  () => ({ Board, Card, Asset, Photo }),
  (db) => {
    const { manager } = db.dataSource
    const live = async (entity) => pluck(await manager.find(entity, { order: { id: 'ASC' } }), 'id')
    const calls = []
    const onChange = ({ action, model, before }) => void calls.push(`${action} ${model} ${before.id}`)

    beforeEach(async () => {
      await db.clear(Card, Board, Asset)
      await manager.insert(Board, { id: 1 })
      await manager.insert(
        Card,
        ['ann', 'bob'].map((owner, at) => ({ id: at + 1, owner, board: { id: 1 } })),
      )
      await manager.save([Object.assign(new Asset(), { id: 1 }), Object.assign(new Photo(), { id: 2 })])
      for (const list of [calls, heard]) list.length = 0
    })

    describe('a cascade', () => {
      const OPEN = { scope: true, writeScope: true }
      const own = ({ me }) => ({ owner: me })
      function mutation(t) {
        t.crud.deleteOneBoard()
        t.crud.deleteManyBoards()
        t.crud.restoreOneBoard()
      }
      const serve = (card, { board = OPEN, ...options } = {}) =>
        db.api([entityType(Board, board), entityType(Card, card)], { mutation, ...options }).as({ me: 'ann' })

      test.each([
        ['`strict` and a scope', { scope: own, writeScope: true }, { strict: true }],
        ['`strict` and a write scope', { scope: true, writeScope: own }, { strict: true }],
        ['a scope by action', { writeScope: { update: true, delete: own } }, {}],
        ['an inherited scope', { scope: inherit('board', own) }, {}],
        ['`softDelete`', { scope: own, softDelete: 'goneAt' }, {}],
      ])('leaves the rows that the caller may not delete, with %s', async (_, card, options) => {
        await serve(card, options).data('mutation { deleteManyBoards(where: { id: 1 }) { affectedRows } }')
        expect([await live(Board), await live(Card)]).toEqual([[], [2]])
      })

      test('otherwise takes them all, with a warning', async () => {
        const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
        onTestFinished(() => warn.mockRestore())
        const name = `Card_${db.type}`
        await serve({ name, scope: own }).data('mutation { deleteOneBoard(where: { id: 1 }) { id } }')
        expect(await live(Card)).toEqual([])
        expect(warn).toHaveBeenCalledWith(expect.stringContaining(`its \`cards\`, whatever the scopes of ${name}`), {
          code: 'NEXUSKIT_OPEN_CASCADE',
        })
      })

      test('needs a write scope under `strict`', () => {
        expect(() => serve({ scope: own }, { strict: true })).toThrow(/Card: `strict` is on and it has no `writeScope`/)
      })

      test("is logged and versioned, runs TypeORM's listeners, and is not undone by a restore", async () => {
        const client = serve({ onChange }, { board: { onChange, version: 'revision' } })
        const answers = await client.data(`mutation {
          deleteOneBoard(where: { id: 1 }, version: 1) { revision }
          restoreOneBoard(where: { id: 1 }) { revision cards { id } }
        }`)
        expect(Object.values(answers)).toEqual([{ revision: 2 }, { revision: 3, cards: [] }])
        expect(calls).toEqual(['delete Board 1', 'delete Card 1', 'delete Card 2', 'restore Board 1'])
        expect(heard).toEqual(['removed 1', 'recovered 1'])
        expect(pluck(await manager.find(Card, { withDeleted: true }), 'version')).toEqual([2, 2])
      })
    })

    test('a @VersionColumn adds no arg without the option', () => {
      const { schema } = db.api([entityType(Card)], { mutation: (t) => t.crud.deleteOneCard() })
      expect(pluck(schema.getMutationType().getFields().deleteOneCard.args)).toEqual(['where'])
    })

    describe('in a shared table', () => {
      const options = {
        query: (t) => ['assets', 'photos', 'deletedAssets', 'deletedPhotos'].map((list) => t.crud[list]()),
        mutation: (t) => ['deleteOneAsset', 'restoreOnePhoto'].map((name) => t.crud[name]()),
      }

      test("a subclass's options hold for its base, and each `onChange` hears of its own rows once", async () => {
        const photo = { softDelete: 'archivedAt', version: 'version', onChange }
        const client = db.api([entityType(Asset), entityType(Photo, photo)], options)
        const remove = (id, version) =>
          `mutation { deleteOneAsset(where: { id: ${id} }, version: "${version}") { id } }`
        expect(await client.code(remove(2, 2))).toBe('CONFLICT')
        for (const id of [1, 2]) await client.data(remove(id, 1))
        const lists = await client.data('{ assets { id } photos { id } deletedAssets { id } deletedPhotos { id } }')
        expect(Object.values(lists).map((rows) => pluck(rows, 'id').join())).toEqual(['', '', '1,2', '2'])

        const both = db.api([entityType(Asset, { onChange }), entityType(Photo, photo)], options)
        expect(await both.one('mutation { restoreOnePhoto(where: { id: 1 }) { id } }')).toBeNull()
        expect(await both.one('mutation { restoreOnePhoto(where: { id: 2 }) { version } }')).toEqual({ version: '3' })
        expect(calls).toEqual(['delete Photo 2', 'restore Photo 2'])
      })

      test('a column that the base lacks fails the build', () => {
        expect(() => db.api([entityType(Asset), entityType(Photo, { softDelete: 'takenAt' })], options)).toThrow(
          /takenAt, which Asset lacks/,
        )
      })
    })
  },
)
