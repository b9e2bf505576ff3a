import { once } from 'node:events'
import { createServer } from 'node:http'
import { authPlugin } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { contextPlugin } from '@nexuskit/core'
import { jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { serve } from '@nexuskit/test-kit/servers'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { validatePlugin } from '@nexuskit/validate'
import fc from 'fast-check'
import { getIntrospectionQuery, graphql, parse } from 'graphql'
import { intArg, nonNull, objectType, queryField, scalarType, stringArg } from 'nexus'
import { describe, expect, onTestFinished, test } from 'vitest'
import { toJson } from '../src/json.js'
import { appSecret, as, build, headersOf, MODES, testApp } from './_app.js'

describe.each(MODES)('with %o', (mode) => {
  test('it runs queries, mutations and introspection, from text or a parsed document', async () => {
    const { app } = build(mode)
    class DocumentString extends String {}
    for (const document of ['{ db }', parse('{ db }'), new DocumentString('{ db }')]) {
      expect(await app.exec(document)).toStrictEqual({ data: { db: 'db' } })
    }
    expect(await app.exec('mutation { write }', null, as('ada'))).toEqual({ data: { write: 'ada' } })
    expect((await app.exec(getIntrospectionQuery())).data.__schema.queryType.name).toBe('Query')
  })

  test('each run of a cached document has its own variables and operation', async () => {
    const { app } = build(mode)
    const source = 'query A($all: Boolean! = false) { db me @include(if: $all) } query B { owner }'
    const dataOf = async (variables, operationName) => (await app.exec(source, variables, { operationName })).data
    expect(await dataOf({}, 'A')).toEqual({ db: 'db' })
    expect(await dataOf({ all: true }, 'A')).toEqual({ db: 'db', me: null })
    expect(await dataOf({}, 'B')).toEqual({ owner: 'nobody' })
  })

  test('two documents that share an operation keep their own fragments', async () => {
    const { app } = build(mode)
    const { definitions } = parse('{ ...F }')
    const selecting = (field) => ({
      kind: 'Document',
      definitions: [...definitions, ...parse(`fragment F on Query { ${field} }`).definitions],
    })
    expect((await app.exec(selecting('db'))).data).toEqual({ db: 'db' })
    expect((await app.exec(selecting('me'))).data).toEqual({ me: null })
  })

  test.each([
    ['{ db', undefined, /^Syntax Error/],
    ['', undefined, /^Syntax Error/],
    ['{ nothing }', undefined, /Cannot query field "nothing"/],
    ['{ ...A } fragment A on Query { ...A }', undefined, /Cannot spread fragment "A" within itself/],
    ['query ($n: Int!) { later(ticks: $n) { db } }', undefined, /Variable "\$n"/],
    ['query A { db } query B { db }', undefined, /Must provide operation name/],
    ['query A { db }', 'B', /Unknown operation named "B"/],
    ['subscription { twice }', undefined, /Use app.subscribe/],
  ])('%s comes back in errors, with no data', async (source, operationName, message) => {
    const { app } = build(mode)
    for (let i = 0; i < 2; i++) {
      const result = await app.exec(source, {}, { operationName })
      expect(result).toStrictEqual({ errors: [expect.objectContaining({ message: expect.stringMatching(message) })] })
    }
  })

  test('every plugin applies as it does over HTTP', async () => {
    const short = {
      '~standard': {
        version: 1,
        vendor: 'test',
        validate: (value) => (value.length < 4 ? { value } : { issues: [{ message: 'Too long' }] }),
      },
    }
    const { app } = testApp({
      ...mode,
      plugins: [jwtAuthPlugin({ appSecret }), authPlugin(), validatePlugin(), complexityPlugin({ maxComplexity: 5 })],
      types: [
        queryField('secret', { type: 'Int', auth: { roles: ['admin'] }, resolve: () => 42 }),
        queryField('dear', { type: 'Int', complexity: 6, resolve: () => 1 }),
        queryField('echo', {
          type: 'String',
          args: { text: stringArg({ validate: short }) },
          resolve: (_, { text }) => text,
        }),
      ],
    })
    const server = await serve('yoga', app.schema)
    onTestFinished(server.close)
    for (const [source, headers, code] of [
      ['{ secret }', {}, 'UNAUTHENTICATED'],
      ['{ secret }', headersOf('ada', { roles: ['admin'] }), undefined],
      ['{ secret }', headersOf('bob'), 'FORBIDDEN'],
      ['{ secret }', { authorization: 'Bearer forged' }, 'UNAUTHENTICATED'],
      ['{ dear }', {}, 'QUERY_TOO_COMPLEX'],
      ['{ echo(text: "long") }', {}, 'BAD_USER_INPUT'],
      ['{ echo(text: "ok") }', {}, undefined],
    ]) {
      const result = await app.exec(source, {}, { request: { headers } })
      expect(result.errors?.[0].extensions.code).toBe(code)
      expect(result).toEqual(await server.run(source, { headers }))
    }
  })

  test('results are plain JSON, and share nothing with what resolvers returned', async () => {
    const value = { at: new Date(0), big: 10n, gone: undefined, list: [undefined, Number.NaN] }
    const { app } = testApp({
      ...mode,
      types: [
        scalarType({ name: 'Anything', serialize: (given) => given }),
        objectType({ name: 'Box', definition: (t) => t.field('value', { type: 'Anything' }) }),
        queryField('box', { type: 'Box', resolve: () => ({ value }) }),
        queryField('fail', { type: 'Int', resolve: () => Promise.reject(new Error('No')) }),
      ],
    })
    const result = await app.exec('{ box { value } fail }')
    expect(result).toStrictEqual({
      errors: [{ message: 'No', locations: [{ line: 1, column: 17 }], path: ['fail'] }],
      data: { box: { value: { at: '1970-01-01T00:00:00.000Z', big: '10', list: [null, null] } }, fail: null },
    })
    for (const part of [result, result.errors[0], result.data, result.data.box]) {
      expect(Object.getPrototypeOf(part)).toBe(Object.prototype)
    }
    expect(result.data.box.value.list).not.toBe(value.list)
  })

  test.each([
    '{ __proto__: later { db } }',
    '{ __proto__: db }',
    '{ constructor: db toJSON: db then: db toString: later { valueOf: db } }',
    'query ($__proto__: Boolean!, $constructor: Boolean!) { db @include(if: $__proto__) me @skip(if: $constructor) }',
  ])('names that objects have too are names like any other in %s', async (source) => {
    const { app } = build(mode)
    const variableValues = JSON.parse('{ "__proto__": true, "constructor": false }')
    const expected = await graphql({ schema: app.schema, source, variableValues, contextValue: {} })
    expect(JSON.stringify(await app.exec(source, variableValues))).toBe(JSON.stringify(expected))
  })

  test("users' text stays text", async () => {
    const echo = queryField('echo', { type: 'String', args: { text: stringArg() }, resolve: (_, { text }) => text })
    const { app } = testApp({ ...mode, types: [echo] })
    // biome-ignore lint/suspicious/noTemplateCurlyInString: text that would be code inside a template
    for (const text of ['"; throw 1; "', '`${1}`', '\\', '\u2028', "'", '$&', '*/']) {
      expect((await app.exec(`{ echo(text: ${JSON.stringify(text)}) }`)).data).toEqual({ echo: text })
      expect((await app.exec('query ($t: String) { echo(text: $t) }', { t: text })).data).toEqual({ echo: text })
    }
  })

  test('formatError gets the original error, and shapes the result', async () => {
    const { app } = build({ ...mode, formatError: (error) => ({ message: `Hidden: ${error.originalError?.name}` }) })
    expect(await app.exec('{ fail }')).toEqual({ errors: [{ message: 'Hidden: Error' }], data: null })
  })
})

describe.skipIf(ON_GRAPHQL_17)('jit', () => {
  const stack = queryField('stack', { type: 'String', resolve: () => new Error().stack })

  test.each([true, false])('%s decides whether graphql-js executes', async (jit) => {
    const { data } = await testApp({ types: [stack], jit }).app.exec('{ stack }')
    expect(data.stack.includes('executeField')).toBe(!jit)
  })

  test('a short document with billions of paths is not compiled, so a plugin can refuse it', async () => {
    const { app } = build({ jit: true, plugins: [complexityPlugin()] })
    const link = (_, i) => `fragment F${i} on Query { a: later { ...F${i + 1} } b: later { ...F${i + 1} } }`
    const source = `{ ...F0 } ${Array.from({ length: 32 }, link).join(' ')} fragment F32 on Query { db }`
    expect((await app.exec(source)).errors[0].extensions.code).toBe('QUERY_TOO_COMPLEX')
  })
})

test('the copy of a result is what JSON would carry', () => {
  const values = fc.anything({ withDate: true, withNullPrototype: true, withMap: true, withSparseArray: true })
  const property = fc.property(values, (value) => {
    expect(toJson([value])).toStrictEqual(JSON.parse(JSON.stringify([value])))
  })
  fc.assert(property, { seed: 6, numRuns: 500 })
})

describe('the caller', () => {
  const locale = contextPlugin((_ctx, request) => ({ locale: request?.headers.get('accept-language') ?? 'none' }))

  test('is anonymous with no request, whatever token the context holds', async () => {
    const { app } = build()
    await app.exec('{ me }', {}, as('ada'))
    expect((await app.exec('{ me }')).data.me).toBeNull()
    expect((await app.exec('{ me }', {}, { context: { token: { sub: 'ada' } } })).data.me).toBeNull()
  })

  test('is that of a Fetch request', async () => {
    const { app } = build({ plugins: [locale] })
    const request = new Request('http://localhost/', { headers: { ...headersOf('ada'), 'accept-language': 'fr' } })
    expect((await app.exec('{ me }', {}, { request })).data.me).toBe('ada')
    const ctx = await app.makeContext(request)
    expect(ctx).toMatchObject({ token: { sub: 'ada' }, locale: 'fr' })
    expect(ctx.request).toBe(request)
  })

  test('is that of a Node request', async () => {
    const { app } = build({ plugins: [locale] })
    const server = createServer(async (request, response) => {
      const [{ data }, ctx] = [await app.exec('{ me }', {}, { request }), await app.makeContext(request)]
      response.end(JSON.stringify([data.me, ctx.locale, ctx.req === request]))
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const headers = { ...headersOf('ada'), 'accept-language': 'fr' }
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, { headers })
    expect(await response.json()).toEqual(['ada', 'fr', true])
  })

  const { request } = as('ada')
  test.each([
    { request },
    { req: request },
    { reply: { request } },
    { extra: { request } },
    { connectionParams: request.headers },
  ])('is that of the given context, unless a request is given too (%#)', async (context) => {
    const { app } = build()
    const me = async (options) => (await app.exec('{ me }', {}, { context, ...options })).data.me
    expect(await me({})).toBe('ada')
    expect(await me(as('bob'))).toBe('bob')
    expect(await me({ request: { connectionParams: headersOf('bob') } })).toBe('bob')
    expect(await me({ request: { headers: {} } })).toBeNull()
    expect(await me({ request: { connectionParams: {} } })).toBeNull()
  })
})

describe('a given context', () => {
  const count = queryField('count', {
    type: 'Int',
    args: { by: nonNull(intArg()) },
    resolve(_root, { by }, ctx) {
      ctx.count += by
      return ctx.double?.() ?? ctx.count
    },
  })
  const options = { types: [count], plugins: [jwtAuthPlugin({ appSecret })] }

  test.each([{ count: 1 }, Object.freeze({ count: 1 })])('is copied, and never written to', async (context) => {
    const { app } = testApp(options)
    for (const user of ['ada', 'bob']) {
      expect(await app.exec('{ count(by: 2) }', {}, { context, ...as(user) })).toEqual({ data: { count: 3 } })
    }
    expect(await app.makeContext(undefined, context)).toEqual({ count: 1, token: null })
    expect(context).toStrictEqual({ count: 1 })
  })

  test('keeps its methods, and its getters stay lazy', async () => {
    class Context {
      count = 1
      double() {
        return this.count * 2
      }
    }
    const context = Object.defineProperty(new Context(), 'unused', {
      get: () => expect.unreachable(),
      enumerable: true,
    })
    expect(await testApp(options).app.exec('{ count(by: 2) }', {}, { context })).toEqual({ data: { count: 6 } })
    expect(context.count).toBe(1)
  })
})
