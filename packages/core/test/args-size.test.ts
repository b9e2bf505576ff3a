import { SERVERS, STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { execute, parse } from 'graphql'
import {
  arg,
  dynamicOutputMethod,
  intArg,
  list,
  objectType,
  queryField,
  scalarType,
  stringArg,
  subscriptionField,
} from 'nexus'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { contextPlugin, oncePerArgs, sealSchema } from '../src/index.js'
import { run, testSchema } from '../src/testing/index.js'
import { stream, withHooks } from './_plugins.js'

const Any = scalarType({ name: 'Any', parseValue: (value) => value })
const args = { any: list(arg({ type: Any })), text: list(stringArg()) }
const numbers = (length) => Array.from({ length }, (_, i) => i)
const times = (count, write) => numbers(count).map(write).join(' ')
const limitOf = (result) => result.errors?.[0]?.extensions?.limit

function build(plugins = [withHooks({}, { phase: 'limit' })]) {
  const calls = []
  const take = { type: 'Int', args, resolve: () => calls.push('resolve') }
  const Box = objectType({
    name: 'Box',
    definition(t) {
      t.field('take', take)
      t.field('box', { type: 'Box', resolve: () => ({}) })
    },
  })
  const subscribe = () => (calls.push('subscribe') ? stream(1) : undefined)
  const types = [
    queryField('take', take),
    queryField('box', { type: Box, resolve: () => ({}) }),
    subscriptionField('take', { ...take, subscribe }),
  ]
  return { schema: testSchema(types, plugins), calls }
}

describe('the expanded size of args', () => {
  const doubling = times(8, (i) => `fragment F${i} on Box { a: box { ...F${i + 1} } b: box { ...F${i + 1} } }`)

  test.each([
    ['in one arg', `{ take(any: [${'$v '.repeat(256)}]) }`],
    ['in aliases', `{ ${times(256, (i) => `a${i}: take(any: [$v])`)} }`],
    ['below a root field with no args', `{ box { take(any: [${'{ a: $v } '.repeat(256)}]) } }`],
    ['through fragments', `{ box { ...F0 } } ${doubling} fragment F8 on Box { take(any: [$v]) }`],
  ])('counts each use of a variable %s', async (_, body) => {
    const { schema, calls } = build()
    const ask = (v) => run(schema, `query($v: Any) ${body}`, { variables: { v } })
    const { errors } = await ask(numbers(999))
    expect(errors[0].extensions).toMatchObject({ code: 'QUERY_TOO_COMPLEX', limit: 'argValues', max: 200_000 })
    expect(errors[0].extensions.actual).toBeGreaterThanOrEqual(256_000)
    const long = 'x'.repeat(20_000)
    for (const v of [long, [{ [long]: 1 }], Buffer.from(long), new URL(`https://example.com/${long}`)]) {
      expect(limitOf(await ask(v))).toBe('argCharacters')
    }
    expect(calls).toEqual([])
    expect((await ask(numbers(700))).errors).toBeUndefined()
  })

  test("counts a fragment's own values, and a variable's default", async () => {
    const { schema } = build()
    const long = JSON.stringify('x'.repeat(20_000))
    const inFragment = (given) => run(schema, `{ box { ...F0 } } ${doubling} fragment F8 on Box { take(${given}) }`)
    expect(limitOf(await inFragment(`text: [${long}]`))).toBe('argCharacters')
    expect(limitOf(await inFragment(`any: [${numbers(999)}]`))).toBe('argValues')
    const byDefault = `query($s: String = ${long}) { take(text: [${'$s '.repeat(256)}]) }`
    expect(limitOf(await run(schema, byDefault))).toBe('argCharacters')
  })

  test('lets a value of any size be used three times', async () => {
    const { schema } = build()
    for (const v of [numbers(300_000), 'x'.repeat(20_000_000)]) {
      const ask = (uses) => run(schema, `query($v: Any) { take(any: [${'$v '.repeat(uses)}]) }`, { variables: { v } })
      expect((await ask(3)).errors).toBeUndefined()
      expect(limitOf(await ask(4))).toMatch(/^arg/)
    }
  })

  test('measures a value that nests deeply or contains itself, and leaves an upload unread', async () => {
    const circle = { list: [] }
    circle.list.push(circle)
    const deep = numbers(40_000).reduce((inner) => [inner], [])
    for (const v of [circle, deep, new File([new Uint8Array(6_000_000)], 'a'), new Promise(() => {})]) {
      const result = await run(build().schema, 'query($v: Any) { take(any: [$v $v $v $v]) }', { variables: { v } })
      expect(result).toEqual({ data: { take: 1 } })
    }
  })

  test('is checked before any plugin runs, in a sealed schema too', async () => {
    const seen = []
    const { schema } = build([contextPlugin(() => ({ count: seen.push('context') }))])
    const source = `query($v: Any) { take(any: [${'$v '.repeat(300)}]) }`
    for (const each of [schema, sealSchema(schema), sealSchema(build().schema)]) {
      expect(limitOf(await run(each, source, { variables: { v: numbers(999) } }))).toBe('argValues')
    }
    expect(seen).toEqual([])
  })

  test('is checked for a plugin that only wraps a field, or that only adds a method', async () => {
    const method = dynamicOutputMethod({ name: 'made', factory() {} })
    const plugins = [
      withHooks({
        wrapField: ({ coordinate }, next) => (coordinate === 'Box.take' ? (...call) => next(...call) : next),
      }),
      withHooks((builder) => builder.addType(method) ?? {}),
    ]
    const source = `query($v: Any) { box { take(any: [${'$v '.repeat(300)}]) } }`
    for (const plugin of plugins) {
      expect(limitOf(await run(build([plugin]).schema, source, { variables: { v: numbers(999) } }))).toBe('argValues')
    }
  })

  test('follows the fragments of each document that shares an operation', async () => {
    const { schema } = build()
    const { definitions } = parse('query($v: Any) { ...F }')
    const ask = (uses) => {
      const document = parse(`fragment F on Query { take(any: [${'$v '.repeat(uses)}]) }`)
      const whole = { ...document, definitions: [...definitions, ...document.definitions] }
      return execute({ schema, document: whole, variableValues: { v: numbers(999) } })
    }
    expect([1, 300, 1].map(ask).map(limitOf)).toEqual([undefined, 'argValues', undefined])
  })
})

describe.each(SERVERS)('%s', (name) => {
  const { schema, calls } = build()
  const body = `($s: String) { take(text: [${'$s '.repeat(300)}]) }`
  const long = { variables: { s: 'x'.repeat(20_000) } }
  let server
  beforeAll(async () => {
    server = await serve(name, schema)
  })
  afterAll(() => server.close())

  test('measures the variables of each run of one document', async () => {
    for (let i = 0; i < 3; i++) {
      expect((await server.run(`query${body}`, { variables: { s: 'x' } })).errors).toBeUndefined()
      expect(limitOf(await server.run(`query${body}`, long))).toBe('argCharacters')
    }
    expect(calls).toHaveLength(3)
  })

  test.runIf(STREAMING_SERVERS.includes(name))('refuses a subscription before it opens', async () => {
    const results = []
    for await (const result of server.subscribe(`subscription${body}`, long)) results.push(result)
    expect(results.map(limitOf)).toEqual(['argCharacters'])
    expect(calls).not.toContain('subscribe')
  })
})

describe('oncePerArgs', () => {
  function listed(work, change = (_root, given, ctx) => [given, ctx]) {
    const worked = []
    const once = oncePerArgs((given, ctx) => worked.push(1) && work(given, ctx))
    const resolve = (root, given, ctx, info) => once(...change(root, given, ctx), info)
    const Row = objectType({ name: 'Row', definition: (t) => t.int('take', { args, resolve }) })
    const rows = queryField('rows', {
      type: list(Row),
      args: { count: intArg() },
      resolve: (_root, { count }) => numbers(count).map((id) => ({ id })),
    })
    const schema = testSchema(rows, [])
    const ask = (size, fields = 'take(any: $v)') =>
      run(schema, `query($v: [Any]) { rows(count: 500) { ${fields} } }`, { variables: { v: numbers(size) } })
    return { ask, worked }
  }

  test('runs for each parent of an ordinary operation', async () => {
    const { ask, worked } = listed(({ any }) => any.length)
    await ask(50)
    expect(worked).toHaveLength(500)
  })

  test('shares the result of large args, for each place and each operation', async () => {
    const { ask, worked } = listed(({ any, text }) => any.length + text.length)
    for (const size of [60_000, 60_001]) {
      const { data } = await ask(size, 'a: take(any: $v, text: []) b: take(any: $v, text: ["x"])')
      expect(data.rows).toEqual(Array(500).fill({ a: size, b: size + 1 }))
    }
    expect(worked).toHaveLength(4)
  })

  test('shares what the work throws', async () => {
    const { ask, worked } = listed(() => {
      throw new Error('No')
    })
    expect((await ask(60_000)).errors).toHaveLength(500)
    expect(worked).toHaveLength(1)
  })

  test.each([
    ['args', ({ id }, given, ctx) => [{ ...given, id }, ctx]],
    ['contexts', ({ id }, given) => [given, { id }]],
  ])('shares nothing between parents that middleware gave other %s', async (_, change) => {
    const { ask } = listed((given, ctx) => given.id ?? ctx.id, change)
    expect((await ask(1000)).data.rows.map(({ take }) => take)).toEqual(numbers(500))
  })
})
