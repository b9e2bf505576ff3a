// One instance of an app with live reads, as a process of its own. It serves SSE and graphql-ws, and reports their URLs.
import { contextPlugin } from '@nexuskit/core'
import { serve } from '@nexuskit/test-kit/servers'
import { entityType, inherit, postgresBroker, redisBroker, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, mutationType, queryType, subscriptionType } from 'nexus'
import { DataSource } from 'typeorm'
import { liveEntities } from './_live-entities.js'

const { databaseUrl, brokerUrl, client, channel } = JSON.parse(process.argv[2])
const ignore = () => {}

const BROKERS = {
  async ioredis() {
    const { Redis } = await import('ioredis')
    return redisBroker(new Redis(brokerUrl).on('error', ignore), { channel })
  },
  async 'node-redis'() {
    const { createClient } = await import('@redis/client')
    const redis = createClient({ url: brokerUrl, disableOfflineQueue: true }).on('error', ignore)
    return redisBroker(await redis.connect(), { channel })
  },
  async pg() {
    const { default: pg } = await import('pg')
    return postgresBroker(new pg.Pool({ connectionString: brokerUrl }).on('error', ignore), { channel })
  },
}

const entities = liveEntities()
const { Org, Member, Team, Task, Note } = entities
const dataSource = new DataSource({ type: 'postgres', url: databaseUrl, entities: Object.values(entities) })

function reads(t) {
  for (const name of ['teams', 'tasksConnection', 'notes', 'notesAggregate']) t.crud[name]()
}
function writes(t) {
  for (const model of ['Member', 'Team', 'Task', 'Note']) {
    for (const verb of ['create', 'delete', ...(model === 'Member' ? [] : ['update'])]) t.crud[`${verb}One${model}`]()
  }
}

const schema = makeSchema({
  types: [
    entityType(Org, { scope: ({ me }) => me === 'root' || { members_some: { who: me } } }),
    entityType(Member, { writable: ['orgId', 'who'] }),
    entityType(Team, { scope: inherit('org'), writable: ['id', 'orgId', 'name'] }),
    entityType(Task, { scope: inherit('team'), writable: ['id', 'teamId', 'title'] }),
    entityType(Note, { scope: ({ me }) => me === 'root' || { org: me }, writable: ['id', 'org', 'text', 'pinned'] }),
    queryType({ definition: reads }),
    subscriptionType({ definition: reads }),
    mutationType({ definition: writes }),
  ],
  plugins: [
    contextPlugin((_ctx, request) => ({ me: request.headers.get('x-me') })),
    typeormPlugin({ dataSource, live: { broker: await BROKERS[client]() } }),
  ],
})

await dataSource.initialize()
process.on('disconnect', () => process.exit())
process.send({ sse: (await serve('yoga', schema)).url, ws: (await serve('graphql-ws', schema)).url })
