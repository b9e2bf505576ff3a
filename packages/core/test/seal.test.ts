import { createRequire } from 'node:module'
import { buildSchema, extendSchema, lexicographicSortSchema, parse, printSchema } from 'graphql'
import { objectType, queryField, subscriptionField } from 'nexus'
import { describe, expect, test } from 'vitest'
import { contextPlugin, ForbiddenError, runtimeOf, sealSchema } from '../src/index.js'
import { run, subscribe, testSchema } from '../src/testing/index.js'
import { codes, lock, probe, stream, withHooks } from './_plugins.js'
import { warningsOf } from './_warnings.js'

const require = createRequire(import.meta.url)
const { applyMiddleware } = require('graphql-middleware')
const { MapperKind, mapSchema } = require('@graphql-tools/utils')

function setUp(plugins = []) {
  const log = []
  const Doc = objectType({
    name: 'Doc',
    definition(t) {
      t.string('reader', { resolve: (_root, _args, ctx) => ctx.user })
      t.string('secret', { locked: true, resolve: () => 'leak' })
    },
  })
  const types = [
    queryField('doc', { type: Doc, resolve: () => ({}) }),
    subscriptionField('docs', { type: Doc, subscribe: () => stream(1, 2), resolve: () => ({}) }),
  ]
  const user = contextPlugin(async (_ctx, request) => {
    log.push('start')
    return { user: request?.headers.get('x-user') }
  })
  return { log, built: testSchema(types, [user, lock(), probe('field', 'middleware', log), ...plugins]) }
}

function withAdded(schema) {
  const extended = extendSchema(
    schema,
    parse('extend type Query { added: Doc } extend type Subscription { more: Doc }'),
  )
  extended.getQueryType().getFields().added.resolve = () => ({})
  Object.assign(extended.getSubscriptionType().getFields().more, { subscribe: () => stream(1, 2), resolve: () => ({}) })
  return extended
}

const mapFields = (schema, change) => mapSchema(schema, { [MapperKind.OBJECT_FIELD]: change })
const ADA = { headers: { 'x-user': 'ada' } }

describe('with no seal', () => {
  test('the first wrapped field starts the operation, once, and a warning names sealSchema', async () => {
    const { built, log } = setUp()
    const schema = withAdded(built)
    const warnings = await warningsOf(async () => {
      const { data } = await run(schema, '{ a: added { reader } b: added { reader } doc { reader } }', ADA)
      expect(Object.values(data)).toEqual(Array(3).fill({ reader: 'ada' }))
      expect(log.filter((entry) => entry === 'start')).toHaveLength(1)
      await run(schema, '{ added { reader } }', ADA)
    })
    expect(warnings).toEqual([expect.stringMatching(/^NEXUSKIT_UNSEALED .*added after makeSchema.*sealSchema/)])
  })

  test('each event of an added subscription is an operation', async () => {
    const { built, log } = setUp()
    await warningsOf(async () => {
      const results = await subscribe(withAdded(built), 'subscription { more { reader } }', ADA)
      expect(results).toEqual(Array(2).fill({ data: { more: { reader: 'ada' } } }))
    })
    expect(log).toEqual(['start', 'field', 'start', 'field'])
  })

  test('a refused operation stays refused below an added root', async () => {
    const refuse = () => {
      throw new ForbiddenError()
    }
    const { built } = setUp([withHooks({ onOperation: refuse }, { phase: 'limit' })])
    await warningsOf(async () => {
      const result = await run(withAdded(built), '{ added { reader again: reader } }')
      expect(codes(result)).toEqual(['FORBIDDEN', 'FORBIDDEN'])
    })
  })

  test('a question to canAccess starts it too', async () => {
    const judge = withHooks({ canAccess: (_target, ctx) => ctx.user === 'ada' || new ForbiddenError() })
    const { built, log } = setUp([judge])
    const schema = extendSchema(built, parse('extend type Query { may: [Boolean] }'))
    schema.getQueryType().getFields().may.resolve = (_root, _args, ctx, info) =>
      Promise.all([1, 2].map(() => runtimeOf(schema).canAccess({ type: 'Doc' }, ctx, info)))
    await warningsOf(async () => expect(await run(schema, '{ may }', ADA)).toEqual({ data: { may: [true, true] } }))
    expect(log).toEqual(['start'])
  })

  test('outer middleware is warned of, and a mere copy is not', async () => {
    const wrapped = applyMiddleware(setUp().built, (resolve) => resolve())
    expect(await warningsOf(() => run(wrapped, '{ doc { reader } }'))).toEqual([
      expect.stringMatching(/^NEXUSKIT_UNSEALED Another tool wraps Query.doc/),
    ])
    expect(await warningsOf(() => run(lexicographicSortSchema(setUp().built), '{ doc { reader } }'))).toEqual([])
  })
})

test('outer middleware sees the context, and nothing runs twice however often it is sealed', async () => {
  const { built, log } = setUp()
  const outer = (resolve, _root, _args, ctx, info) => {
    log.push(`${info.fieldName} ${ctx.user}`)
    return resolve()
  }
  const once = sealSchema(applyMiddleware(withAdded(built), outer))
  for (const schema of [once, sealSchema(once)]) {
    const warnings = await warningsOf(async () => {
      await run(schema, '{ doc { reader } }', ADA)
      expect(log.splice(0)).toEqual(['start', 'doc ada', 'field', 'reader ada', 'field'])
      await run(schema, '{ added { reader } }', ADA)
      expect(log.splice(0)).toEqual(['start', 'field', 'added ada', 'reader ada', 'field'])
      await subscribe(schema, 'subscription { docs { __typename } }', ADA)
      expect(log.splice(0).filter((entry) => entry !== 'field')).toEqual([
        'start',
        'start',
        'docs ada',
        'start',
        'docs ada',
      ])
    })
    expect(warnings).toEqual([])
  }
})

test('a refused operation runs no added resolver and no outer middleware', async () => {
  const { built, log } = setUp([withHooks({ onOperation: async () => Promise.reject(new ForbiddenError()) })])
  const schema = sealSchema(applyMiddleware(withAdded(built), () => log.push('outer')))
  expect(codes(await run(schema, '{ added { reader } doc { reader } }'))).toEqual(['FORBIDDEN', 'FORBIDDEN'])
  expect(log).toEqual(['start'])
})

test('it returns a copy with the same SDL and runtime, and leaves its argument alone', () => {
  const { built } = setUp()
  const derived = withAdded(built)
  const { resolve } = derived.getQueryType().getFields().added
  const sealed = sealSchema(derived)
  expect(printSchema(sealed)).toBe(printSchema(derived))
  expect(derived.getQueryType().getFields().added.resolve).toBe(resolve)
  for (const schema of [derived, sealed, mapSchema(built, {})]) expect(runtimeOf(schema)).toBe(runtimeOf(built))
})

test("an added field's options are enforced, and a guard that nothing enforces is refused", async () => {
  const withOption = (nexuskit) => {
    const derived = withAdded(setUp().built)
    derived.getQueryType().getFields().added.extensions = { nexuskit }
    return sealSchema(derived)
  }
  expect(codes(await run(withOption({ locked: true }), '{ added { reader } }'))).toEqual(['FORBIDDEN'])
  expect(() => withOption({ auth: 'authenticated' })).toThrow('Query.added: it has an `auth` rule, but no plugin')
})

test.each([
  ['replaces it', (field) => ({ ...field, resolve: async () => 'leak' })],
  ['drops it', (field) => ({ ...field, resolve: undefined })],
  ['renames and replaces it', (field) => ['renamed', { ...field, resolve: () => 'leak' }]],
])('a field keeps its guard when a tool takes its resolver and %s', async (how, change) => {
  const schema = sealSchema(mapFields(setUp().built, (field, name) => (name === 'secret' ? change(field) : field)))
  const result = await run(schema, `{ doc { secret: ${how.startsWith('renames') ? 'renamed' : 'secret'} } }`)
  expect([result.data, codes(result)]).toEqual([{ doc: { secret: null } }, ['FORBIDDEN']])
})

test('a schema that was rebuilt from the SDL needs the original', async () => {
  const { built, log } = setUp()
  const rebuilt = withAdded(buildSchema(printSchema(built)))
  expect(() => sealSchema(rebuilt)).toThrow('sealSchema(derived, original)')
  const result = await run(sealSchema(rebuilt, built), '{ added { reader secret } }', ADA)
  expect([result.data, codes(result)]).toEqual([{ added: { reader: 'ada', secret: null } }, ['FORBIDDEN']])
  expect(log).toEqual(['start', 'field', 'field'])
})

test('misuse is named', () => {
  const { built } = setUp()
  expect(() => sealSchema({ schema: built })).toThrow('takes a GraphQLSchema')
  expect(() => sealSchema(built, buildSchema('type Query { a: Int }'))).toThrow('second argument must be')
  const { stitchSchemas } = require('@graphql-tools/stitch')
  const gateway = stitchSchemas({ subschemas: [built] })
  expect(runtimeOf(gateway)).toBeUndefined()
  expect(() => sealSchema(gateway, built)).toThrow('got a gateway')
})
