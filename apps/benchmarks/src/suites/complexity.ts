import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { complexityPlugin, measure } from '@nexuskit/complexity'
import SchemaBuilder from '@pothos/core'
import ComplexityPlugin, { complexityFromQuery } from '@pothos/plugin-complexity'
import { type DocumentNode, type GraphQLSchema, parse, validate } from 'graphql'
import { type core, intArg, list, makeSchema, nonNull, objectType, queryField } from 'nexus'
import { compare } from '../harness.js'
import { execution, FIELDS } from '../work.js'

// Its ESM build loads a second copy of graphql, which refuses a schema from the first.
const { fieldExtensionsEstimator, getComplexity, simpleEstimator }: typeof import('graphql-query-complexity') =
  createRequire(import.meta.url)('graphql-query-complexity')

// All three price a list by its `first`, each in its own way, and must come to the same cost.
function nexusSchema(plugins: core.NexusPlugin[], listOptions: object = {}): GraphQLSchema {
  const rows = { type: list('Row'), args: { first: nonNull(intArg()) }, resolve: () => [], ...listOptions }
  const Row = objectType({
    name: 'Row',
    definition(t) {
      for (const name of FIELDS) t.string(name)
      t.field('children', rows)
    },
  })
  return makeSchema({ types: [Row, queryField('rows', rows)], plugins, outputs: false })
}

function pothosSchema(): GraphQLSchema {
  // Every plugin that a suite imports adds its options to the builder's type, and some are required.
  const builder = new SchemaBuilder({
    plugins: [ComplexityPlugin],
    complexity: { limit: { complexity: 1e9 } },
  } as never)
  const Row = builder.objectRef<object>('Row')
  const complexity = ({ first }: { first: number }): { field: number; multiplier: number } => ({
    field: 1,
    multiplier: first,
  })
  Row.implement({
    fields: (t) => ({
      ...Object.fromEntries(FIELDS.map((name) => [name, t.string({ resolve: () => '' })])),
      children: t.field({ type: [Row], args: { first: t.arg.int({ required: true }) }, complexity, resolve: () => [] }),
    }),
  })
  builder.queryType({
    fields: (t) => ({
      rows: t.field({ type: [Row], args: { first: t.arg.int({ required: true }) }, complexity, resolve: () => [] }),
    }),
  })
  return builder.toSchema()
}

const ours = nexusSchema([complexityPlugin({ maxComplexity: 1e9 })])
const pothos = pothosSchema()
const complexity = (field: { args: { first: number }; childComplexity: number }): number =>
  1 + field.args.first * field.childComplexity
const estimated = nexusSchema([], { extensions: { complexity } })
const estimators = [fieldExtensionsEstimator(), simpleEstimator()]

/** Each copy has 50 fields: five nested lists, with nine strings in each. */
function query(copies: number): string {
  const strings = FIELDS.slice(0, 9).join(' ')
  const nested = [1, 2, 3, 4].reduce((inner) => `${strings} children(first: $inner) { ${inner} }`, strings)
  const roots = Array.from({ length: copies }, (_, i) => `r${i}: rows(first: $outer) { ${nested} }`)
  return `query ($outer: Int!, $inner: Int! = 2) { ${roots.join(' ')} }`
}

const variables = { outer: 20 }
const [small, large] = [parse(query(1)), parse(query(10))] as [DocumentNode, DocumentNode]
// Both are measured once now, as a server would. One that first lay idle through another's warm-up stays about 1.7
// times slower to walk, whatever its size, so the order of the cases would decide their ratio.
for (const document of [small, large]) measure(ours, document, { variables })
const cases = {
  nexuskit: () => measure(ours, small, { variables }).complexity,
  'graphql-query-complexity': () => getComplexity({ schema: estimated, query: small, variables, estimators }),
  Pothos: () => complexityFromQuery(small, { schema: pothos, variables }).complexity,
}
assert.deepEqual(validate(ours, large), [])
for (const work of Object.values(cases)) assert.equal(work(), cases.nexuskit())

await compare('Measuring a query of 50 fields with variables', cases, [
  { of: 'nexuskit', to: 'graphql-query-complexity', timesFaster: 5 },
  { of: 'nexuskit', to: 'Pothos', atMost: 1 },
])

await compare(
  'A document ten times larger',
  { '50 fields': cases.nexuskit, '500 fields': () => measure(ours, large, { variables }) },
  [{ of: '500 fields', to: '50 fields', atMost: 12 }],
)

await compare(
  'Executing that query on empty lists, so that the check is most of the work',
  {
    'bare Nexus': await execution(nexusSchema([]), query(1), { variables }),
    nexuskit: await execution(ours, query(1), { variables }),
    Pothos: await execution(pothos, query(1), { variables }),
  },
  [
    { of: 'nexuskit', to: 'Pothos', shown: true },
    { of: 'nexuskit', to: 'bare Nexus', shown: true },
  ],
)
