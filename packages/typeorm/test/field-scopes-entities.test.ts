// Field scopes on what only TypeORM has: embedded entities, subclasses, relation ids, and join columns with no property.
import 'reflect-metadata'
import * as orm from 'typeorm'
import { beforeAll, expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { eachDatabase, pluck } from './_database.js'

class Address {
  @orm.Column('varchar') city
  @orm.Column('varchar') street
}

@orm.Entity()
class Vet {
  @orm.PrimaryColumn('int') id
  @orm.Column('varchar') name
}

@orm.Entity()
@orm.TableInheritance({ column: { type: 'varchar', name: 'kind' } })
class Pet {
  @orm.PrimaryColumn('int') id
  @orm.Column('varchar') keeper
  @orm.Column('int') price
  @orm.Column(() => Address) home
  @orm.Column(() => Address) shelter
  @orm.ManyToOne(() => Vet) @orm.JoinColumn({ name: 'vet_id' }) vet
  @orm.RelationId((pet) => pet.vet) vetKey
  @orm.VirtualColumn('int', { query: (alias) => `SELECT ${alias}.price * 2` }) insured
}

@orm.ChildEntity()
class Cat extends Pet {
  @orm.Column('int', { nullable: true }) lives
}

eachDatabase(
  () => ({ Vet, Pet, Cat }),
  (db) => {
    const scope = ({ me }) => ({ keeper: me })
    function petFields(t) {
      t.entityFields()
      t.int('vetKey')
      t.entityField('home.street', { scope })
      for (const name of ['price', 'shelter', 'vet', 'insured']) t.entity[name]({ scope })
    }
    function catFields(t) {
      t.entity.id()
      t.entity.price()
      t.entity.lives({ scope })
    }
    const bob = db
      .api(
        [
          entityType(Vet),
          entityType(Pet, { definition: petFields, writable: ['home'] }),
          entityType(Cat, { definition: catFields }),
        ],
        {
          query: (t) => ['pets', 'cats', 'catsConnection'].map((name) => t.crud[name]()),
          mutation: (t) => t.crud.updateOnePet(),
        },
      )
      .as({ me: 'bob' })
    const ids = async (field, args) => pluck(await bob.one(`{ ${field}(${args}) { id } }`), 'id').map(Number)

    beforeAll(async () => {
      const { manager } = db.dataSource
      await manager.insert(Vet, { id: 1, name: 'Val' })
      const address = { city: 'Oslo', street: 'Elm' }
      for (const [at, keeper] of ['ann', 'bob', 'ann', 'bob'].entries()) {
        const pet = { id: at + 1, keeper, price: 9 - at, home: address, shelter: address, vet: { id: 1 } }
        await manager.insert(at < 2 ? Pet : Cat, at < 2 ? pet : { ...pet, lives: at })
      }
    })

    test('it hides an embedded entity, or one of its columns', async () => {
      expect(await bob.one('{ pets(first: 2) { homeStreet home { city street } shelter { city } } }')).toEqual([
        { homeStreet: null, home: { city: 'Oslo', street: null }, shelter: null },
        { homeStreet: 'Elm', home: { city: 'Oslo', street: 'Elm' }, shelter: { city: 'Oslo' } },
      ])
      expect(await ids('pets', 'where: { home: { street: "Elm" } }')).toEqual([2, 4])
      expect(await ids('pets', 'where: { shelter: { city: "Oslo" } }')).toEqual([2, 4])
      expect(await ids('pets', 'where: { home: { city: "Oslo" } }')).toEqual([1, 2, 3, 4])
      const move = 'mutation { updateOnePet(where: { id: 1 }, data: { home: { street: "Oak" } }) { id } }'
      expect(await bob.code(move)).toBe('FORBIDDEN')
    })

    test("it hides a relation's id, and a computed column", async () => {
      expect(await bob.one('{ pets(first: 2) { vetKey vet { name } insured } }')).toEqual([
        { vetKey: null, vet: null, insured: null },
        { vetKey: 1, vet: { name: 'Val' }, insured: 16 },
      ])
      expect(await ids('pets', 'where: { vet: null }')).toEqual([1, 3])
      expect(await ids('pets', 'where: { insured_gt: 0 }, orderBy: insured_ASC')).toEqual([4, 2])
    })

    test("a subclass has its base's scopes, and its own", async () => {
      expect(await bob.one('{ cats { price lives } }')).toEqual([
        { price: null, lives: null },
        { price: 6, lives: 3 },
      ])
      expect(await ids('cats', 'where: { OR: [{ price: 7 }, { lives: 2 }] }')).toEqual([])
      const page = (after) => `{ catsConnection(first: 1, orderBy: price_ASC, after: ${JSON.stringify(after)}) {
        nodes { price } pageInfo { endCursor } } }`
      const first = await bob.one(page(null))
      const second = await bob.one(page(first.pageInfo.endCursor))
      expect(pluck([...first.nodes, ...second.nodes], 'price').sort()).toEqual([6, null])
    })
  },
)
