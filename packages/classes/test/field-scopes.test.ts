import 'reflect-metadata'
import { buildSchemaSync, Connection, Crud, Field, FromEntity, Int, ObjectType, Query } from '@nexuskit/classes'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { graphql } from 'graphql'
import { Column, DataSource, Entity, ManyToOne, OneToMany, PrimaryColumn } from 'typeorm'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'

const owned = ({ me }) => ({ owner: me })

@FromEntity(entityType, { writable: ['budget'] })
@ObjectType()
@Entity()
class Project {
  @Field(() => Int) @PrimaryColumn() id: number
  @Column() owner: string
  @Field(() => Int, { name: 'cents', nullable: true, scope: owned }) @Column() budget: number
  @Field({ entity: { scope: owned } }) @Column() code: string
  @Connection()
  @Field(() => [Project], { scope: owned })
  @OneToMany(
    () => Project,
    (project) => project.parent,
  )
  parts: Project[]
  @ManyToOne(
    () => Project,
    (project) => project.parts,
  )
  parent: Project
}

const dataSource = new DataSource({ type: 'sqljs', entities: [Project], synchronize: true })

class Projects {
  @Crud(() => Project, 'findMany') projects: unknown
  @Crud(() => Project, 'updateOne') updateProject: unknown
  @Query(() => [Project]) own() {
    return dataSource.manager.find(Project)
  }
}

const build = (...resolvers) => buildSchemaSync({ resolvers, plugins: [typeormPlugin({ dataSource })] })
let asBob

beforeAll(async () => {
  await dataSource.initialize()
  await dataSource.manager.insert(Project, [
    { id: 1, owner: 'ann', budget: 10, code: 'a' },
    { id: 2, owner: 'bob', budget: 20, code: 'b' },
  ])
  const schema = build(Projects)
  asBob = (source) => graphql({ schema, source, contextValue: { me: 'bob' } })
})
afterAll(() => dataSource.destroy())

test.each(['projects', 'own'])("a property's `scope` hides it on the other rows of %s", async (field) => {
  expect(await asBob(`{ rows: ${field} { cents code parts { totalCount } } }`)).toEqual({
    data: {
      rows: [
        { cents: null, code: null, parts: null },
        { cents: 20, code: 'b', parts: { totalCount: 0 } },
      ],
    },
  })
})

test('filters and writes obey it', async () => {
  expect(await asBob('{ projects(where: { cents_gt: 0 }) { id } }')).toEqual({ data: { projects: [{ id: 2 }] } })
  const { errors } = await asBob('mutation { updateProject(where: { id: 1 }, data: { budget: 0 }) { id } }')
  expect(errors).toMatchObject([{ message: expect.stringContaining('hidden'), extensions: { code: 'FORBIDDEN' } }])
})

test('rows are grouped by a relation that is a field of the class', async () => {
  @FromEntity(entityType, {})
  @ObjectType()
  @Entity()
  class Folder {
    @Field(() => Int) @PrimaryColumn() id: number
    @Field(() => Folder, { nullable: true }) @ManyToOne(() => Folder) parent: Folder
  }
  class Folders {
    @Crud(() => Folder, 'groupBy') groups: unknown
  }
  const folders = await new DataSource({ type: 'sqljs', entities: [Folder], synchronize: true }).initialize()
  onTestFinished(() => folders.destroy())
  await folders.manager.insert(Folder, [{ id: 1 }, { id: 2, parent: { id: 1 } }, { id: 3, parent: { id: 1 } }])
  const schema = buildSchemaSync({ resolvers: [Folders], plugins: [typeormPlugin({ dataSource: folders })] })
  const source = '{ groups(by: [parent]) { key { parent { id } } count } }'
  const groups = [
    { key: { parent: { id: 1 } }, count: 2 },
    { key: { parent: null }, count: 1 },
  ]
  expect(await graphql({ schema, source, contextValue: {} })).toEqual({ data: { groups } })
})

test('on a member that is no column or relation, it fails the build', () => {
  @ObjectType()
  class Report {
    @Field(() => Int, { scope: owned }) total: number
  }
  class Reports {
    @Query(() => Report) report() {}
  }
  expect(() => build(Projects, Reports)).toThrow(/Report\.total: `scope` has no effect/)
})
