// If a field throws midway through a list, Yoga's executor drops the promises of the earlier items.
import { EventEmitter, once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { createYoga } from 'graphql-yoga'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'
import { TARGETS } from './_database.js'

const models = () => `
model Org {
  id    Int    @id
  users User[]
}
model User {
  id    Int @id
  orgId Int
  org   Org @relation(fields: [orgId], references: [id])
}`

eachDatabase(
  (db) => {
    beforeAll(async () => {
      await db.prisma.org.createMany({ data: times(10, (id) => ({ id })) })
      await db.prisma.user.createMany({ data: times(20, (id) => ({ id, orgId: (id % 10) + 1 })) })
    })

    async function expectRefusal({ schema }, query) {
      const unhandled = []
      const note = (error) => unhandled.push(error)
      process.on('unhandledRejection', note)
      onTestFinished(() => process.off('unhandledRejection', note))
      const response = await createYoga({ schema, logging: false }).fetch('http://127.0.0.1/graphql', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query }),
      })
      expect((await response.json()).errors[0].extensions).toMatchObject({ limit: 'maxRows' })
      await setTimeout(50)
      expect(unhandled).toEqual([])
    }

    test('a joined row that goes over `maxRows` leaves no rejection unhandled', async () => {
      const api = db.api([modelType('Org'), modelType('User')], { query: (t) => t.crud.users(), maxRows: 30 })
      await expectRefusal(api, '{ users(first: 20) { org { users(first: 100) { id } } } }')
    })

    test('nor does a list that was read ahead while another field gave its rows', async () => {
      const events = new EventEmitter()
      async function scope() {
        events.emit('reading ahead')
        await once(events, 'given')
        return true
      }
      async function resolve(root, args, _ctx, _info, original) {
        await once(events, 'reading ahead')
        const rows = await original(root, args)
        events.emit('given')
        return rows
      }
      const query = (t) => t.crud.orgs().orgs({ alias: 'late', resolve })
      const api = db.api([modelType('Org'), modelType('User', { scope })], { query, maxRows: 52 })
      await expectRefusal(
        api,
        '{ orgs(first: 10) { users(first: 2) { org { users(first: 100) { id } } } } late { id } }',
      )
    })
  },
  { models, targets: TARGETS.slice(0, 1) },
)
