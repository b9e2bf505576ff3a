import { setTimeout as sleep } from 'node:timers/promises'
import { run, subscribe, testSchema } from '@nexuskit/core/testing'
import { SERVERS, STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { execute, GraphQLError, parse } from 'graphql'
import { list, mutationType, objectType, queryField, subscriptionField } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { dataloaderPlugin, defineLoader } from '../src/index.js'
import { batchesOf } from './_support.js'

/** One number in a store, which a `Row` reads in each of the three ways. */
function fixture({ stream = undefined, load: given = undefined } = {}) {
  const store = { version: 0 }
  const load = vi.fn(given ?? ((ids) => ids.map(() => store.version)))
  const Row = objectType({
    name: 'Row',
    definition(t) {
      t.loadable('own', { type: 'Int', key: ({ id }) => id, load })
      t.loadable('shared', { type: 'Int', key: ({ id }) => id, loader: 'version' })
      t.int('byHand', { resolve: ({ id }, _args, ctx) => ctx.loaders.version.load(id) })
    },
  })
  const change = (): object => {
    store.version++
    return { id: 1 }
  }
  const readAndChange = (_root, _args, ctx) => ctx.loaders.version.load(1).then(change)
  const Mutation = mutationType({
    definition(t) {
      t.field('change', { type: Row, resolve: change })
      t.field('readAndChange', { type: Row, resolve: readAndChange })
      t.field('fail', {
        type: Row,
        resolve: (...call) => readAndChange(...call).then(() => Promise.reject(new GraphQLError('failed'))),
      })
      t.int('read', { resolve: (_root, _args, ctx) => ctx.loaders.version.load(1) })
    },
  })
  // It waits until an event has been read, since some servers ask for the next one at once.
  async function* changes() {
    for (let i = 0; i < 3; i++) {
      const calls = load.mock.calls.length
      yield change()
      for (let tries = 0; load.mock.calls.length < calls + 2 && tries < 100; tries++) await sleep(10)
    }
  }
  const types = [
    Mutation,
    queryField('rows', { type: list(Row), resolve: () => [{ id: 1 }, { id: 2 }] }),
    subscriptionField('changed', { type: Row, subscribe: stream ?? changes, resolve: (row) => row }),
  ]
  const schema = testSchema(types, [dataloaderPlugin({ loaders: { version: defineLoader({ load }) } })])
  return { schema, store, load }
}

const READ = '{ own shared byHand }'
const at = (version) => ({ own: version, shared: version, byHand: version })

test('nothing carries over to the next operation, on one context object and one parsed document', async () => {
  const { schema, store } = fixture()
  const call = { schema, document: parse(`{ rows ${READ} }`), contextValue: {} }
  for (; store.version < 2; store.version++) expect((await execute(call)).data.rows[0]).toEqual(at(store.version))
})

test('operations that run at once share no batch and no context', async () => {
  const { schema } = fixture({
    load: (ids, ctx) =>
      sleep(
        5,
        ids.map(() => ctx.caller),
      ),
  })
  const results = await Promise.all([1, 2].map((caller) => run(schema, `{ rows ${READ} }`, { context: { caller } })))
  expect(results.map(({ data }) => data.rows[0])).toEqual([at(1), at(2)])
})

describe('a mutation', () => {
  test('field does not see what an earlier one cached, nor does its result see what it cached itself', async () => {
    const { data } = await run(
      fixture().schema,
      `mutation { a: change ${READ} b: change ${READ} readAndChange ${READ} }`,
    )
    expect(data).toEqual({ a: at(1), b: at(2), readAndChange: at(3) })
  })

  test('that fails clears the cache too', async () => {
    const { data, errors } = await run(fixture().schema, 'mutation { fail { own } read }')
    expect([data, errors.length]).toEqual([{ fail: null, read: 1 }, 1])
  })
})

describe('a subscription', () => {
  test('stream reads fresh rows between events, each key once in a batch', async () => {
    const seen = []
    const { schema, store, load } = fixture({
      async *stream(_root, _args, ctx) {
        const { version } = ctx.loaders
        for (let i = 0; i < 2; i++) {
          for (const loader of [version, version, ctx.loaders.version, ctx.loaders.version]) {
            store.version++
            seen.push(...(await loader.loadMany([1, 1])))
          }
          yield { id: 1 }
        }
      },
    })
    await subscribe(schema, 'subscription { changed { shared } }')
    expect(seen).toEqual([1, 2, 3, 4, 5, 6, 7, 8].flatMap((version) => [version, version]))
    expect(batchesOf(load)).toEqual(Array(10).fill([1]))
  })

  test("that ends closes the user's stream", async () => {
    const closed = vi.fn()
    const { schema } = fixture({
      async *stream() {
        try {
          while (true) yield { id: 1 }
        } finally {
          closed()
        }
      },
    })
    await subscribe(schema, 'subscription { changed { own } }', { take: 1 })
    expect(closed).toHaveBeenCalledOnce()
  })

  test.each(['graphql-js', ...STREAMING_SERVERS])(
    'event sees a row that changed since the last, on %s',
    async (name) => {
      const { schema } = fixture()
      const source = `subscription { changed ${READ} }`
      const server = name === 'graphql-js' ? undefined : await serve(name, schema)
      try {
        // Mercurius compiles an operation once it has seen it.
        for (const first of [1, 4]) {
          const rows = []
          for await (const { data } of server?.subscribe(source) ?? (await subscribe(schema, source))) {
            if (rows.push(data.changed) === 3) break
          }
          expect(rows).toEqual([at(first), at(first + 1), at(first + 2)])
        }
      } finally {
        await server?.close()
      }
    },
  )
})

test.each(SERVERS)('queries batch and mutations clear, with no set-up, on %s', async (name) => {
  const { schema, store, load } = fixture()
  const server = await serve(name, schema)
  try {
    for (let i = 0; i < 3; i++) {
      const { version } = store
      load.mockClear()
      expect(await server.run(`{ rows ${READ} }`)).toEqual({ data: { rows: [at(version), at(version)] } })
      expect(batchesOf(load)).toEqual(Array(2).fill([1, 2]))
      expect(await server.run(`mutation { change ${READ} readAndChange ${READ} }`)).toEqual({
        data: { change: at(version + 1), readAndChange: at(version + 2) },
      })
    }
  } finally {
    await server.close()
  }
})
