import { run, testSchema } from '@nexuskit/core/testing'
import nexus, { inputObjectType, intArg, objectType, queryField } from 'nexus'
import { expect, test } from 'vitest'
import { apolloComplexity } from '../src/apollo.js'
import { useComplexity } from '../src/envelop.js'
import { complexityPlugin } from '../src/index.js'
import { build } from './_schema.js'

const limiter = { consume: async () => ({ remainingPoints: 1 }) }

test.each([
  [{ maxComplexity: Number.NaN }, /`maxComplexity` is NaN/],
  [{ maxDepth: -1 }, /`maxDepth` is -1/],
  [{ maxAliases: '5' }, /`maxAliases` is "5"/],
  [{ maximumComplexity: 5 }, /Did you mean maxComplexity/],
  [{ defaultComplexity: -1 }, /`defaultComplexity`/],
  [{ defaultListSize: 0 }, /`defaultListSize`/],
  [{ onMeasure: true }, /`onMeasure`/],
  [{ budget: { limiter } }, /budget: `key` is undefined/],
  [{ budget: { limiter: {}, key() {} } }, /a limiter of rate-limiter-flexible/],
  [{ budget: { limiter, key() {}, timeout: 2 ** 31 } }, /`timeout`/],
])('the options %o are refused', (options, message) => {
  expect(() => complexityPlugin(options)).toThrow(message)
})

test.each([useComplexity, apolloComplexity])('an adapter takes no limits', (adapter) => {
  expect(() => adapter({ maxDepth: 3 })).toThrow(/`maxDepth` is unknown/)
})

test.each([-1, Number.NaN, Number.POSITIVE_INFINITY, '5', { field: 1 }])(
  'a complexity of %o fails the build',
  (complexity) => {
    for (const config of [{ complexity }, { extensions: { complexity } }]) {
      const field = queryField('a', { type: 'Int', ...config })
      expect(() => testSchema(field, [complexityPlugin()])).toThrow(
        /Query\.a: `complexity` is .* Make it a number from 0/,
      )
    }
  },
)

test.each([
  ['Query.a(n:)', queryField('a', { type: 'Int', args: { n: intArg({ complexity: 1 }) } })],
  ['T', objectType({ name: 'T', complexity: 1, definition: (t) => t.int('a') })],
  ['In.a', inputObjectType({ name: 'In', definition: (t) => t.int('a', { complexity: 1 }) })],
])('a complexity on %s fails the build', (where, type) => {
  expect(() => testSchema(type, [complexityPlugin()])).toThrow(`${where}: \`complexity\` has no effect here`)
})

test("Nexus's own plugin must go", () => {
  expect(() => build({}, [nexus.queryComplexityPlugin()])).toThrow(/"query-complexity". Remove one/)
})

test.each([undefined, null, Number.NaN, -1, '100'])('a limit that returns %o refuses, as a mistake', async (max) => {
  const { schema, calls } = build({ maxComplexity: () => max })
  const { errors } = await run(schema, '{ human { id } }')
  expect(errors[0].message).toMatch(/`maxComplexity` returned .* It must be a number from 0/)
  expect(errors[0].extensions).toBeUndefined()
  expect(calls).toEqual([])
})

test('what a callback throws refuses the operation, and keeps its message', async () => {
  const fail = () => {
    throw new Error('mine')
  }
  const schemas = [
    build({ onMeasure: async () => fail() }).schema,
    build({ budget: { limiter, key: fail } }).schema,
    testSchema(queryField('human', { type: 'Query', complexity: fail, resolve: () => ({}) }), [complexityPlugin()]),
  ]
  for (const schema of schemas) {
    expect(await run(schema, '{ human { __typename } }')).toMatchObject({
      data: { human: null },
      errors: [{ message: 'mine' }],
    })
  }
})
