import assert from 'node:assert'
import { run, testSchema } from '@nexuskit/core/testing'
import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import fc from 'fast-check'
import { graphql, printSchema } from 'graphql'
import { arg, queryField } from 'nexus'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { scalarsPlugin } from '../src/index.js'

const UUID = '123e4567-e89b-12d3-a456-426614174000'
const INSTANT = new Date('2007-12-03T10:15:30.000Z')

/** A scalar at the end of a variable, a literal and a resolver. `seen` has what the resolver got. */
function probe(name) {
  const [type, dateMode] = name.split(' ')
  const seen = []
  const schema = testSchema(
    [
      queryField('echo', {
        type,
        args: { value: arg({ type }) },
        resolve(_root, { value }) {
          seen.push(value)
          return value
        },
      }),
      queryField('give', { type, resolve: (_root, _args, ctx) => ctx.value }),
    ],
    [scalarsPlugin({ dateMode })],
  )
  const query = `query ($value: ${type}) { echo(value: $value) }`
  return {
    schema,
    query,
    seen,
    variable: (value) => run(schema, query, { variables: { value } }),
    literal: (text) => graphql({ schema, source: `{ echo(value: ${text}) }` }),
    output: (value) => run(schema, '{ give }', { context: { value } }),
  }
}

describe('input', () => {
  test.each([
    ['DateTime', '2007-12-03T10:15:30Z', INSTANT, '2007-12-03T10:15:30.000Z'],
    ['DateTime iso', '2007-12-03T12:15:30+02:00', INSTANT, '2007-12-03T10:15:30.000Z'],
    ['DateTime timestamp', 1196676930000, INSTANT, 1196676930000],
    ['DateTime timestamp', 0, new Date(0), 0],
    ['DateTime timestamp', -1, new Date(-1), -1],
    ['Date', '2024-02-29', new Date('2024-02-29T00:00:00Z'), '2024-02-29'],
    ['BigInt', 5, 5n, '5'],
    ['BigInt', '0', 0n, '0'],
    ['BigInt', '-9007199254740993', -9007199254740993n, '-9007199254740993'],
    ['UUID', UUID, UUID, UUID],
    ['UUID', UUID.toUpperCase(), UUID.toUpperCase(), UUID.toUpperCase()],
    ['UUID', `{${UUID}}`, UUID, UUID],
    ['JSON', [1.5, 'a', false, null], [1.5, 'a', false, null], [1.5, 'a', false, null]],
    ['JSON', false, false, false],
  ])('%s takes %j, as a variable and as a literal', async (name, sent, received, returned) => {
    const { variable, literal, seen } = probe(name)
    expect(await variable(sent)).toEqual({ data: { echo: returned } })
    expect(await literal(JSON.stringify(sent))).toEqual({ data: { echo: returned } })
    expect(seen).toEqual([received, received])
  })

  test.each([
    ['DateTime', ['2007-12-03', '2007-12-03T10:15:30', '2023-02-30T10:15:30Z', '2016-12-31T23:59:60Z', '', 5, true]],
    ['DateTime timestamp', ['junk', '2007-12-03T10:15:30Z', '5', 1.5, 9e15, true, [5]]],
    ['Date', ['2023-02-29', '2007-12-03T10:15:30Z', '3 Dec 2007', '', 5]],
    ['BigInt', ['', ' 1', '1.0', '0x10', '1e3', '007', 'junk', 1.5, 1e21, true, [1]]],
    ['UUID', ['', 'junk', `${UUID}}`, `{${UUID}x`, `{{${UUID}}}`, `${UUID}\n`, UUID.replaceAll('-', ''), 5]],
  ])('%s refuses bad values with a code, before the resolver', async (name, values) => {
    const { variable, literal, seen } = probe(name)
    for (const value of values) {
      for (const { errors } of [await variable(value), await literal(JSON.stringify(value))]) {
        expect(errors?.[0], JSON.stringify(value)).toMatchObject({
          extensions: { code: 'BAD_USER_INPUT' },
          locations: [{ line: 1 }],
        })
      }
    }
    expect((await variable({ toString: 1 })).errors[0].extensions.code).toBe('BAD_USER_INPUT')
    expect(seen).toEqual([])
  })

  test('JSON takes an object literal with variables inside, and refuses a bare word', async () => {
    const { schema, literal } = probe('JSON')
    const result = await run(schema, 'query ($n: JSON) { echo(value: { a: [{ n: $n }] }) }', { variables: { n: 3 } })
    expect(result).toEqual({ data: { echo: { a: [{ n: 3 }] } } })
    expect((await literal('{ a: [RED] }')).errors[0].message).toMatch(/JSON cannot represent RED/)
  })
})

describe('output', () => {
  test.each([
    ['DateTime', '2007-12-03T12:15:30+02:00', '2007-12-03T10:15:30.000Z'],
    ['DateTime', 1196676930000, '2007-12-03T10:15:30.000Z'],
    ['DateTime timestamp', '2007-12-03T10:15:30Z', 1196676930000],
    ['Date', '2007-12-03', '2007-12-03'],
    ['Date', new Date('2007-12-03T23:59:59Z'), '2007-12-03'],
    ['BigInt', '9223372036854775807', '9223372036854775807'],
    ['BigInt', 7, '7'],
  ])('%s sends %j, as a driver may give it', async (name, value, sent) => {
    expect(await probe(name).output(value)).toEqual({ data: { give: sent } })
  })

  test.each([
    ['DateTime', [new Date(Number.NaN), Number.NaN, 'junk', {}]],
    ['DateTime timestamp', [new Date(Number.NaN), Number.NaN, 'junk']],
    ['Date', [new Date(Number.NaN), 'junk']],
    ['BigInt', [2 ** 53, 1.5, true, '']],
    ['UUID', ['junk', 5]],
  ])("%s fails on a bad value, and does not call it the client's fault", async (name, values) => {
    for (const value of values) {
      const { data, errors } = await probe(name).output(value)
      expect(data).toEqual({ give: null })
      expect(errors[0].message).toContain(name.split(' ')[0])
      expect(errors[0].extensions?.code).toBeUndefined()
    }
  })
})

describe.each([
  ['DateTime', fc.date({ noInvalidDate: true })],
  ['DateTime timestamp', fc.date({ noInvalidDate: true })],
  ['Date', fc.date({ noInvalidDate: true })],
  ['Date', fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })],
  ['BigInt', fc.bigInt().map(String)],
  ['UUID', fc.uuid()],
  ['JSON', fc.jsonValue().map((value) => JSON.parse(JSON.stringify([value])))],
])('%s', (name, values) => {
  test('a value survives a JSON cache, and what is sent is read again', async () => {
    const { output, variable } = probe(name)
    const property = fc.asyncProperty(values, async (value) => {
      const { data, errors } = await output(value)
      expect(errors).toBeUndefined()
      expect(await output(JSON.parse(JSON.stringify(value)))).toEqual({ data })
      expect(await output(data.give)).toEqual({ data })
      expect(await variable(data.give)).toEqual({ data: { echo: data.give } })
    })
    await fc.assert(property, { seed: 12, numRuns: 60 })
  })
})

describe('a literal and a variable give the same ordinary value', () => {
  test('of any JSON', async () => {
    const { variable, literal, seen } = probe('JSON')
    const key = fc.constantFrom('a', 'b', 'constructor', 'toString', '__proto__')
    const leaf = fc.oneof(
      fc.string(),
      fc.boolean(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.constant(null),
    )
    const property = fc.asyncProperty(fc.anything({ key, values: [leaf], maxDepth: 3 }), async (value) => {
      const text = JSON.stringify([value])
      await variable(JSON.parse(text))
      await literal(text.replace(/"(a|b|constructor|toString|__proto__)":/g, '$1:'))
      const [fromVariable, fromLiteral] = seen.splice(0)
      assert.deepStrictEqual(fromLiteral, fromVariable)
    })
    await fc.assert(property, { seed: 12 })
  })

  test('where a variable inside the literal is omitted', async () => {
    const { schema, seen } = probe('JSON')
    await run(schema, 'query ($toString: JSON) { echo(value: { a: $toString, b: [$toString] }) }')
    assert.deepStrictEqual(seen, [{ b: [null] }])
  })

  test.each(['BigInt', 'DateTime timestamp'])('of a whole %s with an exponent', async (name) => {
    const { variable, literal } = probe(name)
    expect(await literal('1e3')).toEqual(await variable(JSON.parse('1e3')))
  })
})

describe('limits', () => {
  const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`

  test('JSON is 256 levels deep at most', async () => {
    const { variable, literal } = probe('JSON')
    for (const send of [literal, (text) => variable(JSON.parse(text))]) {
      expect((await send(nested(256))).errors).toBeUndefined()
      expect((await send(nested(257))).errors[0].extensions.code).toBe('BAD_USER_INPUT')
    }
  })

  test.each(['JSON', 'DateTime', 'Date', 'BigInt', 'UUID'])('%s refuses a very deep variable', async (name) => {
    const { schema, query } = probe(name)
    const { errors } = await graphql({ schema, source: query, variableValues: { value: JSON.parse(nested(50_000)) } })
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT')
  })

  test('a BigInt has 10,000 digits at most', async () => {
    const { variable, literal } = probe('BigInt')
    for (const send of [variable, literal]) {
      expect((await send(`-${'9'.repeat(10_000)}`)).errors).toBeUndefined()
      expect((await send('9'.repeat(10_001))).errors[0].extensions.code).toBe('BAD_USER_INPUT')
    }
  })
})

describe('BigInt', () => {
  test('any value survives JSON and a bare literal, with no patch and no warning', async () => {
    const warn = vi.spyOn(console, 'warn')
    const { variable, literal, seen } = probe('BigInt')
    const property = fc.asyncProperty(fc.bigInt(), async (value) => {
      expect(await variable(`${value}`)).toEqual({ data: { echo: `${value}` } })
      expect(await literal(`${value}`)).toEqual({ data: { echo: `${value}` } })
      expect(seen.splice(0)).toEqual([value, value])
    })
    await fc.assert(property, { seed: 1 })
    expect('toJSON' in BigInt.prototype).toBe(false)
    expect(warn).not.toHaveBeenCalled()
  })

  test('a number that JSON may have rounded is refused', async () => {
    const { errors } = await probe('BigInt').variable(JSON.parse('9007199254740993'))
    expect(errors[0].message).toMatch(/as a string if it is beyond/)
  })
})

test.each([
  ['DateTime', undefined, INSTANT, '"2007-12-03T10:15:30.000Z"'],
  ['DateTime', 'timestamp', INSTANT, '1196676930000'],
  ['Date', undefined, INSTANT, '"2007-12-03"'],
  ['BigInt', undefined, 9007199254740993n, '"9007199254740993"'],
])('a default value of %s (%s) can be printed', (type, dateMode, value, printed) => {
  const field = queryField('a', { type, args: { value: arg({ type, default: value }) } })
  expect(printSchema(testSchema(field, [scalarsPlugin({ dateMode })]))).toContain(`value: ${type} = ${printed}`)
})

test.each(SERVERS)('%s carries a big integer whole, and shows why one is refused', async (name) => {
  const { schema, query } = probe('BigInt')
  const server = await serve(name, schema)
  onTestFinished(server.close)
  for (let i = 0; i < 3; i++) {
    const result = await server.run(query, { variables: { value: '9007199254740993' } })
    expect(result).toEqual({ data: { echo: '9007199254740993' } })
  }
  const { errors } = await server.run(query, { variables: { value: 'junk' } })
  expect(JSON.stringify(errors)).toMatch(/BigInt cannot represent/)
})
