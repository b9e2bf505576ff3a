import { federationPlugin } from '@nexuskit/federation'
import { objectType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { fieldScopesSuite } from '../../crud/test/conformance/field-scopes.js'
import { inherit, modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const models = (provider) => `
model Team {
  id       Int       @id
  name     String
  members  Member[]
  projects Project[]
}
model Member {
  teamId Int
  who    String
  role   String
  team   Team   @relation(fields: [teamId], references: [id])
  @@id([teamId, who])
}
model Person {
  id      String    @id
  name    String
  owned   Project[] @relation("owner")
  watched Project[] @relation("watchers")
}
model Project {
  id       Int       @id
  teamId   Int
  name     String
  budget   Int       @map("budget_cents")
  cost     Int?
  code     String?   @unique
  memo     String?   ${provider === 'mysql' ? '@db.VarChar(400)' : ''}
  dueAt    DateTime?
  ownerId  String?
  team     Team      @relation(fields: [teamId], references: [id])
  owner    Person?   @relation("owner", fields: [ownerId], references: [id])
  tasks    Task[]
  watchers Person[]  @relation("watchers")
}
model Task {
  id        Int      @id
  projectId Int?
  minutes   Int      @default(1)
  project   Project? @relation(fields: [projectId], references: [id])
}
model Deal {
  id    Int  @id
  price Int
  terms Json
}`

const MODELS = ['Team', 'Member', 'Person', 'Project', 'Task']

eachDatabase(
  (db) => {
    const table = (model) => db.prisma[model.toLowerCase()]
    const typesOf = (configs) => MODELS.map((model) => modelType(model, configs[model]))
    const fill = (rows) =>
      db.prisma.$transaction([
        ...MODELS.toReversed().map((model) => table(model).deleteMany()),
        ...MODELS.map((model) => table(model).createMany({ data: rows[model].map(({ watchers, ...row }) => row) })),
        ...rows.Project.filter(({ watchers }) => watchers.length > 0).map(({ id, watchers }) =>
          db.prisma.project.update({ where: { id }, data: { watchers: { connect: watchers.map((id) => ({ id })) } } }),
        ),
      ])

    describe('as on any source', () => {
      fieldScopesSuite({
        isFlat: false,
        inherit,
        testsInRead: db.provider === 'postgresql',
        nameOf: (model) => model,
        api: (configs, options) => db.api(typesOf(configs), options),
        fill,
        stored: (model) =>
          table(model).findMany({
            orderBy: model === 'Member' ? [{ teamId: 'asc' }, { who: 'asc' }] : { id: 'asc' },
            ...(model === 'Project' && { include: { watchers: { orderBy: { id: 'asc' } } } }),
          }),
        statements: (work) => db.statements(work),
      })
    })

    describe('on Prisma', () => {
      const project = (id, ownerId) => ({ id, teamId: 1, name: `p${id}`, budget: 40 - id, code: `c${id}`, ownerId })
      const seed = () =>
        fill({
          Team: [{ id: 1, name: 't' }],
          Member: [],
          Person: ['ann', 'bob'].map((id) => ({ id, name: id })),
          Project: ['ann', 'bob', 'bob'].map((ownerId, at) => ({
            ...project(at + 1, ownerId),
            watchers: [],
          })),
          Task: [{ id: 1, projectId: 1, minutes: 1 }],
        })
      const owned = ({ me }) => ({ ownerId: me })
      function asBob(scope, options, more = []) {
        function definition(t) {
          t.modelFields()
          for (const name of ['budget', 'code', 'tasks']) t.model[name]({ scope })
        }
        function query(t) {
          t.crud.projects({ filtering: true, ordering: true })
          t.crud.projectsAggregate()
          t.crud.teams()
        }
        return db.api([typesOf({ Project: { definition } }), more], { query, ...options }).as({ me: 'bob' })
      }
      async function expectBobs(client) {
        expect(
          await client.data(`{
            projects { budget } teams { projects { budget } } projectsAggregate { max { budget } }
            dear: projects(where: { budget: { gt: 37 } }) { id }
            sorted: projects(where: { id: { in: [2, 3] } }, orderBy: { budget: asc }) { id }
          }`),
        ).toEqual({
          projects: [null, 38, 37].map((budget) => ({ budget })),
          teams: [{ projects: [null, 38, 37].map((budget) => ({ budget })) }],
          projectsAggregate: { max: { budget: 38 } },
          dear: [{ id: 2 }],
          sorted: [{ id: 3 }, { id: 2 }],
        })
      }

      test('it holds under an extension of findMany', async () => {
        await seed()
        const client = db.prisma.$extends({ query: { project: { findMany: ({ args, query }) => query(args) } } })
        await expectBobs(asBob(owned, { client }))
      })

      test('it may be a filter that only Prisma can test, and may hide JSON', async () => {
        const data = ['ann', 'bob', 'bob'].map((who, at) => ({ id: at + 1, price: 9 - at, terms: { for: who } }))
        await db.prisma.deal.createMany({ data })
        const scope = ({ me }) => ({ terms: { equals: { for: me } } })
        const Deal = modelType('Deal', { definition: (t) => t.model.id().price({ scope }).terms({ scope }) })
        const query = (t) => t.crud.deals({ filtering: true, ordering: true }).dealsAggregate().dealsGroupBy()
        const client = db.api([Deal], { query }).as({ me: 'bob' })
        const statements = await db.statements(async () => {
          expect(pluck(await client.one('{ deals { price terms } }'), 'price')).toEqual([null, 8, 7])
        })
        expect(statements.length).toBeLessThanOrEqual(2)
        expect(pluck(await client.one('{ deals(orderBy: { price: asc }) { price } }'), 'price')).toEqual(
          db.provider === 'postgresql' ? [7, 8, null] : [null, 7, 8],
        )
        expect(await client.one('{ dealsAggregate { max { price } } }')).toEqual({ max: { price: 8 } })
        const groups = await client.one('{ dealsGroupBy(by: [price]) { key { price } } }')
        expect(groups.map(({ key }) => key.price)).toEqual([7, 8, null])
        const source = 'query ($terms: Json) { deals(where: { terms: { equals: $terms } }) { id } }'
        expect(await client.one(source, { terms: { for: 'ann' } })).toEqual([])
        expect(pluck(await client.one(source, { terms: { for: 'bob' } }))).toEqual([2, 3])
      })

      test('`nulls` places the hidden rows of a required column', async () => {
        await seed()
        const client = asBob(owned, { inputStyle: 'prisma7' })
        const ids = async (nulls) =>
          pluck(await client.one(`{ projects(orderBy: { budget: { sort: asc, nulls: ${nulls} } }) { id } }`))
        expect([await ids('first'), await ids('last')]).toEqual([
          [1, 3, 2],
          [3, 2, 1],
        ])
      })

      test('`_entities` obeys it, and finds no row by a hidden key', async () => {
        await seed()
        const client = asBob(owned, { plugins: [federationPlugin({ entities: { Project: { key: ['id', 'code'] } } })] })
        const sent = [{ id: 1 }, { id: 2 }, { code: 'c1' }, { code: 'c2' }].map((key) => ({
          __typename: 'Project',
          ...key,
        }))
        const source = 'query ($sent: [_Any!]!) { _entities(representations: $sent) { ... on Project { budget } } }'
        expect(await client.one(source, { sent })).toEqual([{ budget: null }, { budget: 38 }, null, { budget: 38 }])
      })

      test("it holds on the model's other types, and for the fields of a generated shape", async () => {
        await seed()
        const Brief = objectType({
          name: 'Brief',
          definition(t) {
            t.model('Project').budget()
            t.field({ ...db.shapes.Project.tasks, type: db.shapes.Project.tasks.type.ofNexusType })
          },
        })
        const client = asBob(owned, { query: (t) => t.crud.projects({ type: 'Brief' }) }, Brief)
        expect(await client.one('{ projects(first: 2) { budget tasks { id } } }')).toEqual([
          { budget: null, tasks: null },
          { budget: 38, tasks: [] },
        ])
      })
    })
  },
  { models },
)
