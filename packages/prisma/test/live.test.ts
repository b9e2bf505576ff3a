import { AsyncLocalStorage } from 'node:async_hooks'
import { authPlugin } from '@nexuskit/auth'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { subscriptionType } from 'nexus'
import { expect, onTestFinished, test, vi } from 'vitest'
import { liveSuite } from '../../crud/test/conformance/live.js'
import { listen, shown } from '../../crud/test/conformance/streams.js'
import { inherit, modelsFor, modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'
import { TARGETS } from './_database.js'

const models = () => `
model Org {
  id      Int      @id
  name    String
  members Member[]
  teams   Team[]
}
model Member {
  orgId Int
  who   String
  org   Org    @relation(fields: [orgId], references: [id])
  @@id([orgId, who])
}
model Person {
  id    String @id
  teams Team[]
}
model Team {
  id     Int      @id
  orgId  Int
  name   String
  org    Org      @relation(fields: [orgId], references: [id])
  tasks  Task[]
  owners Person[]
}
model Task {
  id     Int    @id
  teamId Int
  title  String
  team   Team   @relation(fields: [teamId], references: [id], onDelete: Cascade)
}
model Note {
  id     Int     @id
  org    String
  text   String
  secret String?
  pinned Boolean
  goneAt DateTime?
}
model Pulse {
  id Int @id
}`

eachDatabase(
  (db) => {
    const table = (model) => db.prisma[model.toLowerCase()]
    liveSuite({
      inherit,
      key: 'models',
      isFirst: db.title === TARGETS[0].title,
      type: modelType,
      named: (model) => model,
      expose: (t, name, config) => t.model[name](config),
      api: db.api,
      statements: (work) => db.statements(work),
      fill: (rows) =>
        db.prisma.$transaction([
          ...Object.keys(rows)
            .toReversed()
            .map((model) => table(model).deleteMany()),
          ...Object.entries(rows).map(([model, data]) => table(model).createMany({ data })),
        ]),
      raw: {
        update: (model, id, data) => table(model).update({ where: { id }, data }),
        find: (model, where) => table(model).findMany({ where }),
        load: (model, id) => table(model).findUnique({ where: { id } }),
      },
      list: { filtering: true },
      around: (hook) => (root, args, ctx, _info, original) => hook(ctx, () => original(root, args)),
      some: (relation, where) => ({ [relation]: { some: where } }),
      among: (column, values) => ({ [column]: { in: values } }),
      set: (value) => `{ set: ${value} }`,
      is: (column, value) => `{ ${column}: { equals: ${value} } }`,
      unique: ({ orgId, who }) => `{ orgId_who: { orgId: ${orgId}, who: "${who}" } }`,
    })

    test('`changed` of `modelsFor` waits for the commit of the transaction that it has joined', async () => {
      const broker = { publish: vi.fn(), listen: () => () => {} }
      const types = [modelType('Note'), subscriptionType({ definition: (t) => t.crud.notes() })]
      const { schema } = db.api(types, { client: db.prisma, live: { broker } })
      await modelsFor(schema, {}).transaction(async (models) => {
        modelsFor(schema, {}).changed('Note')
        await models.count('Note')
        expect(broker.publish).not.toHaveBeenCalled()
      })
      expect(broker.publish).toHaveBeenCalledOnce()
    })

    test('callers with different clients share no rows', async () => {
      const clientOf = (org) =>
        db.prisma.$extends({
          query: {
            note: { findMany: ({ args, query }) => query({ ...args, where: { AND: [args.where ?? {}, { org }] } }) },
          },
        })
      const types = [modelType('Note'), subscriptionType({ definition: (t) => t.crud.notes() })]
      const { schema } = db.api(types, { client: (ctx) => ctx.prisma })
      const listeners = await Promise.all(
        ['A', 'B'].map((org) => listen(schema, { prisma: clientOf(org) }, 'notes { org }')),
      )
      expect(await Promise.all(listeners.map(({ next }) => next()))).toEqual([[{ org: 'A' }], [{ org: 'B' }]])
    })

    test('callers whom one extension tells apart share no rows', async () => {
      const tenant = new AsyncLocalStorage()
      const findMany = ({ args, query }) =>
        query({ ...args, where: { AND: [args.where ?? {}, { org: tenant.getStore() }] } })
      const types = [modelType('Note'), subscriptionType({ definition: (t) => t.crud.notes() })]
      const { schema } = db.api(types, { client: db.prisma.$extends({ query: { note: { findMany } } }) })
      const first = (org) => tenant.run(org, async () => (await listen(schema, {}, 'notes { org }')).next())
      expect(await Promise.all(['A', 'B'].map(first))).toEqual([[{ org: 'A' }], [{ org: 'B' }]])
    })

    test.each(STREAMING_SERVERS)('on %s, each event passes the rules and the token’s expiry', async (name) => {
      const appSecret = 'a secret for the tests, of 32 bytes or more'
      let isOpen = true
      const auth = () => isOpen
      const types = [
        modelType('Note', { scope: ({ token }) => ({ org: token?.sub ?? '' }), writable: ['text'] }),
        subscriptionType({ definition: (t) => t.crud.notes({ auth, filtering: true }) }),
      ]
      const { schema } = db.api(types, { plugins: [jwtAuthPlugin({ appSecret }), authPlugin({ default: 'public' })] })
      const server = await serve(name, schema)
      onTestFinished(() => {
        vi.useRealTimers()
        return server.close()
      })
      const token = createSigner({ appSecret, expiresIn: 3600 })({ sub: 'A' })
      const events = server.subscribe('subscription ($id: Int) { notes(where: { id: { equals: $id } }) { text } }', {
        variables: { id: 1 },
        headers: { authorization: `Bearer ${token}` },
      })
      const next = async () => shown((await events.next()).value)
      const write = (text) =>
        modelsFor(schema, { token: { sub: 'A' } }).update('Note', { where: { id: 1 }, data: { text } })

      expect(await next()).toEqual([{ text: 'of A' }])
      isOpen = false
      await write('new')
      expect(await next()).toEqual({ error: 'FORBIDDEN' })
      isOpen = true
      modelsFor(schema, {}).changed('Note')
      expect(await next()).toEqual([{ text: 'new' }])
      vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 7_200_000 })
      await write('too late')
      expect(await next()).toEqual({ error: 'UNAUTHENTICATED' })
      await events.return()
    })
  },
  { models },
)
