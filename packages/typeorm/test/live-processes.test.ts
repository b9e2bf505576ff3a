// Two processes share a database and a broker. Each reaches the broker through a proxy of its own, which the test cuts.
import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { runOverHttp, subscribeOverSse, subscribeOverWs } from '@nexuskit/test-kit/servers'
import { serviceUrl } from '@nexuskit/test-kit/services'
import { expect, onTestFinished, test, vi } from 'vitest'
import { pluck, times } from '../../crud/test/conformance/client.js'
import { seeded, shown } from '../../crud/test/conformance/streams.js'
import { postgresBroker, redisBroker } from '../src/index.js'
import { eachDatabase } from './_database.js'
import { liveEntities } from './_live-entities.js'

const REDIS = serviceUrl('redis')
const PATIENTLY = { timeout: 60_000, interval: 20 }
const CALLERS = ['ann', 'eve']
const SELECTIONS = [
  'teams { id name org { id } tasks { id title } }',
  'tasksConnection(first: 3, orderBy: [title_DESC]) { totalCount nodes { id title } }',
  'notes(where: { pinned: true }) { id text }',
  'notesAggregate { count max { text } }',
]

async function proxyTo(target) {
  const { hostname, port, protocol } = new URL(target)
  const sockets = new Set()
  let isCut = false
  const server = createServer((near) => {
    if (isCut) return near.destroy()
    const far = connect(Number(port || (protocol === 'redis:' ? 6379 : 5432)), hostname)
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from)
      from.on('error', () => {}).on('close', () => sockets.delete(from) && to.destroy())
      from.pipe(to)
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const proxy = {
    url: Object.assign(new URL(target), { host: `127.0.0.1:${server.address().port}` }).href,
    cut() {
      isCut = true
      for (const socket of sockets) socket.destroy()
    },
    mend: () => (isCut = false),
  }
  onTestFinished(() => {
    proxy.cut()
    server.close()
  })
  return proxy
}

async function startInstance(databaseUrl, brokerUrl, settings) {
  const proxy = await proxyTo(brokerUrl)
  const child = fork('test/_live-server.ts', [JSON.stringify({ databaseUrl, brokerUrl: proxy.url, ...settings })], {
    execArgv: ['--import', 'tsx'],
    env: { PATH: process.env.PATH },
    silent: true,
  })
  let output = ''
  child.stderr.on('data', (text) => (output += text))
  const exit = once(child, 'exit')
  onTestFinished(() => child.kill() && exit)
  const [urls] = await Promise.race([once(child, 'message'), exit.then(() => Promise.reject(new Error(output)))])
  return { ...urls, proxy }
}

const as = (me) => ({ headers: { 'x-me': me } })

function follow(events, me, selection) {
  const subscriber = { me, selection, last: undefined }
  void (async () => {
    for await (const event of events) subscriber.last = shown(event)
    // The process is stopped when the test ends.
  })().catch(() => {})
  return subscriber
}

function randomWrite({ below, pick }) {
  const [id, org, who, text] = [1 + below(4), 1 + below(2), pick(CALLERS), `"${below(1000)}"`]
  const note = `org: "${who}", text: ${text}, pinned: ${below(3) > 0}`
  return pick([
    `createOneMember(data: { orgId: ${org}, who: "${who}" })`,
    `deleteOneMember(where: { orgId: ${org}, who: "${who}" })`,
    `createOneTeam(data: { id: ${id}, orgId: ${org}, name: ${text} })`,
    `updateOneTeam(where: { id: ${id} }, data: { orgId: ${org} })`,
    `createOneTask(data: { id: ${id}, teamId: ${org}, title: ${text} })`,
    `updateOneTask(where: { id: ${id} }, data: { title: ${text} })`,
    `deleteOne${pick(['Team', 'Task', 'Note'])}(where: { id: ${id} })`,
    `createOneNote(data: { id: ${id}, ${note} })`,
    `updateOneNote(where: { id: ${id} }, data: { ${note} })`,
  ])
}

eachDatabase(
  liveEntities,
  (db) => {
    const { manager, options } = db.dataSource
    const brokers = [
      ['pg', 1, options.url],
      ...(REDIS
        ? [
            ['ioredis', 2, REDIS],
            ['node-redis', 3, REDIS],
          ]
        : []),
    ]

    test.each(brokers)('over %s, each last event is what a query gives (seed %i)', async (client, seed, brokerUrl) => {
      await db.clear('Task', 'Team', 'Member', 'Org', 'Note')
      await manager.insert(
        'Org',
        times(2, (id) => ({ id, name: `org ${id}` })),
      )
      await manager.insert(
        'Member',
        times(2, (orgId) => ({ orgId, who: CALLERS[orgId - 1] })),
      )
      await manager.insert(
        'Team',
        times(2, (id) => ({ id, orgId: id, name: `team ${id}` })),
      )
      await manager.insert(
        'Note',
        times(2, (at) => ({ id: 10 + at, org: 'ann', text: '', pinned: true })),
      )

      const channel = `test:${randomUUID()}`
      const instances = await Promise.all(times(2, () => startInstance(options.url, brokerUrl, { client, channel })))
      const subscribers = instances.flatMap(({ sse, ws }) =>
        CALLERS.flatMap((me) =>
          SELECTIONS.flatMap((selection) => [
            follow(subscribeOverSse(sse, `subscription { ${selection} }`, as(me)), me, selection),
            follow(subscribeOverWs(ws, `subscription { ${selection} }`, as(me)), me, selection),
          ]),
        ),
      )
      const write = ({ sse }, field) => runOverHttp(sse, `mutation { ${field} { __typename } }`, as('root'))
      async function expectFresh() {
        const fresh = new Map()
        for (const me of CALLERS) {
          for (const selection of SELECTIONS) {
            const { data, errors } = await runOverHttp(instances[0].sse, `{ ${selection} }`, as(me))
            expect(errors).toBeUndefined()
            fresh.set(me + selection, shown({ data }))
          }
        }
        const wanted = subscribers.map(({ me, selection }) => fresh.get(me + selection))
        await vi.waitFor(() => expect(pluck(subscribers, 'last')).toEqual(wanted), PATIENTLY)
      }
      await expectFresh()

      const random = seeded(seed)
      for (let round = 0; round < 5; round++) {
        // No write follows a cut. So only catching up can bring what the cut process missed, and what it failed to send.
        const cut = round % 3 === 1 ? instances[round % 2] : undefined
        cut?.proxy.cut()
        await Promise.all(times(6, () => write(random.pick(instances), randomWrite(random))))
        for (const [at, instance] of cut ? instances.entries() : []) {
          await write(instance, `updateOneNote(where: { id: ${11 + at} }, data: { text: "cut ${round}" })`)
        }
        cut?.proxy.mend()
        await expectFresh()
      }
    })
  },
  { only: ['postgres'] },
)

test('a broker refuses a wrong client or channel', () => {
  expect(() => redisBroker('redis://localhost')).toThrow('takes a client of ioredis or node-redis')
  expect(() => postgresBroker({ connect() {}, query() {} })).toThrow('takes a Pool of pg')
  expect(() => postgresBroker({ connect() {}, totalCount: 0 }, { channel: 'a"; b' })).toThrow('`channel` is')
})
