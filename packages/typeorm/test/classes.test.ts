import 'reflect-metadata'
import { interfaceType, list, unionType } from 'nexus'
import * as orm from 'typeorm'
import { beforeAll, expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { eachDatabase } from './_database.js'

const log = []

@orm.Entity()
class Owner {
  @orm.PrimaryGeneratedColumn() id
  @orm.Column('varchar') name
  @orm.Column('varchar') slug
  @orm.Column('varchar', { select: false }) pin = 'initial'
  @orm.UpdateDateColumn() updatedAt
  @orm.OneToMany(
    () => Pet,
    (pet) => pet.owner,
    { cascade: true },
  )
  pets
  @orm.VirtualColumn('int', { query: (alias) => `SELECT COUNT(*) FROM pet WHERE pet.owner_id = ${alias}.id` }) petCount

  greet() {
    return `Hello, ${this.loadedName}`
  }
  @orm.AfterLoad() loaded() {
    this.loadedName = this.name
  }
  @orm.BeforeInsert() @orm.BeforeUpdate() makeSlug() {
    this.slug = this.name.toLowerCase()
  }
  @orm.AfterInsert() inserted() {
    log.push(`insert ${this.slug}`)
    if (this.name === 'Bad') throw new Error('Refused by a listener')
  }
  @orm.BeforeRemove() removing() {
    log.push(`remove ${this.slug}`)
  }
}

@orm.Entity()
@orm.TableInheritance({ column: { type: 'varchar', name: 'kind' } })
class Pet {
  @orm.PrimaryGeneratedColumn() id
  @orm.Column('varchar') name
  @orm.DeleteDateColumn() goneAt
  @orm.ManyToOne(
    () => Owner,
    (owner) => owner.pets,
    { lazy: true },
  )
  @orm.JoinColumn({ name: 'owner_id' })
  owner

  @orm.AfterSoftRemove() removed() {
    log.push(`soft ${this.name}`)
  }
}

@orm.ChildEntity()
class Cat extends Pet {
  @orm.Column('int', { nullable: true }) lives
}

@orm.ChildEntity()
class Dog extends Pet {
  @orm.Column('boolean', { nullable: true }) isSecret
}

@orm.Entity()
@orm.Tree('materialized-path')
class Folder {
  @orm.PrimaryColumn('varchar') name
  @orm.TreeParent() parent
  @orm.TreeChildren() children

  @orm.BeforeInsert() inserting() {
    log.push(`folder ${this.name}`)
  }
}

eachDatabase(
  () => ({ Owner, Pet, Cat, Dog, Folder }),
  (db) => {
    const { dataSource } = db
    const named = (t) => {
      t.implements('Named')
      t.entityFields()
    }
    const types = [
      interfaceType({ name: 'Named', definition: (t) => t.nonNull.string('name') }),
      unionType({ name: 'Anything', definition: (t) => t.members('Person', 'Cat', 'Dog') }),
      entityType(Owner, {
        name: 'Person',
        writable: ['name', 'pets'],
        definition(t) {
          named(t)
          t.string('greeting', { resolve: (owner) => owner.greet() })
        },
      }),
      entityType(Pet),
      entityType(Cat, { writable: 'all', definition: named }),
      entityType(Dog, { writable: 'all', definition: named, scope: () => ({ isSecret_not: true }) }),
      entityType(Folder, { writable: 'all' }),
    ]
    const api = db.api(types, {
      query(t) {
        for (const name of ['people', 'pets', 'cats', 'folders']) t.crud[name]()
        t.field('named', { type: list('Named'), resolve: (_root, _args, ctx) => ctx.entities.find(Pet) })
        t.field('anything', { type: list('Anything'), resolve: () => [new Dog(), new Owner(), { __typename: 'Cat' }] })
        t.field('plain', { type: 'Cat', resolve: () => ({ name: 'made up' }) })
      },
      mutation(t) {
        for (const name of ['createOnePerson', 'updateManyPeople', 'deleteOnePerson', 'createOneCat', 'deleteManyPets'])
          t.crud[name]()
        t.crud.createOneFolder()
      },
    })

    beforeAll(async () => {
      const owner = await dataSource.manager.save(Object.assign(new Owner(), { name: 'Ann', pin: '1234' }))
      const pets = [
        [Cat, { name: 'Tom', lives: 9 }],
        [Dog, { name: 'Rex' }],
        [Dog, { name: 'Spy', isSecret: true }],
      ]
      for (const [Kind, values] of pets) {
        const pet = Object.assign(new Kind(), values)
        await dataSource.manager.save(pet)
        await dataSource.createQueryBuilder().relation(Pet, 'owner').of(pet.id).set(owner.id)
      }
    })

    test('a row is an instance of its class, with its listeners run', async () => {
      expect(await api.one('{ people(where: { petCount_gt: 2 }) { greeting petCount } }')).toEqual([
        { greeting: 'Hello, Ann', petCount: 3 },
      ])
    })

    test("a subclass has its own rows, and its scope holds in its base's lists", async () => {
      expect(await api.data('{ cats { name lives owner { pets { name } } } }')).toEqual({
        cats: [{ name: 'Tom', lives: 9, owner: { pets: [{ name: 'Tom' }, { name: 'Rex' }] } }],
      })
    })

    test('unions and interfaces resolve by class', async () => {
      expect(await api.data('{ named { __typename name } anything { __typename } plain { name } }')).toEqual({
        named: [
          { __typename: 'Cat', name: 'Tom' },
          { __typename: 'Dog', name: 'Rex' },
        ],
        anything: [{ __typename: 'Dog' }, { __typename: 'Person' }, { __typename: 'Cat' }],
        plain: { name: 'made up' },
      })
    })

    test('an update runs listeners, and saves no initial value over what it did not read', async () => {
      await api.data('mutation { updateManyPeople(where: { name: "Ann" }, data: { name: "Anna" }) { affectedRows } }')
      expect(await api.one('{ people { slug petCount } }')).toEqual([{ slug: 'anna', petCount: 3 }])
      expect(await dataSource.manager.countBy(Owner, { pin: '1234' })).toBe(1)
    })

    test('creates and deletes run listeners, and one that throws undoes the write', async () => {
      log.length = 0
      const data = await api.data(`mutation {
        createOneCat(data: { name: "Kit", owner: { create: { name: "Bob" } } }) { owner { slug } }
        createOnePerson(data: { name: "Cy" }) { slug }
        deleteManyPets(where: { name_in: ["Kit", "Spy"] }) { affectedRows }
        deleteOnePerson(where: { slug: "cy" }) { slug }
      }`)
      expect(Object.values(data)).toEqual([
        { owner: { slug: 'bob' } },
        { slug: 'cy' },
        { affectedRows: 1 },
        { slug: 'cy' },
      ])
      expect(log).toEqual(['insert bob', 'insert cy', 'soft Kit', 'remove cy'])
      expect((await api.error('mutation { createOnePerson(data: { name: "Bad" }) { id } }')).message).toBe(
        'Refused by a listener',
      )
      expect(await dataSource.manager.countBy(Owner, { name: 'Bad' })).toBe(0)
    })

    test('a tree is kept up, and a taken key overwrites nothing', async () => {
      await api.data(
        'mutation { createOneFolder(data: { name: "root", children: { create: { name: "leaf" } } }) { name } }',
      )
      const below = await dataSource
        .getTreeRepository(Folder)
        .findDescendants(Object.assign(new Folder(), { name: 'root' }))
      expect(below.map(({ name }) => name).sort()).toEqual(['leaf', 'root'])
      expect(
        await api.code(
          'mutation { createOneFolder(data: { name: "root", parent: { connect: { name: "leaf" } } }) { name } }',
        ),
      ).toBe('BAD_USER_INPUT')
    })
  },
)
