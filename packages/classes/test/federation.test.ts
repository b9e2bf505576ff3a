import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSchemaSync, Directive, Field, ID, Int, ObjectType, Root } from '@nexuskit/classes'
import { extensionsPlugin } from '@nexuskit/extensions'
import { federationPlugin, printSubgraphSdl } from '@nexuskit/federation'
import { lexicographicSortSchema } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { ask } from './_support.js'

@Directive('@key(fields: "id")')
@ObjectType()
class Parcel {
  readonly #rate = 3
  @Field(() => ID) id = 1
  @Directive('@external') @Field(() => Int) weight: number
  @Directive('@shareable') @Directive('@requires(fields: "weight")') @Field(() => Int) get double() {
    return 2 * this.weight
  }
  @Field(() => Int, { requires: 'weight' }) quadruple() {
    return 2 * this.double
  }
  @Field(() => Int, { requires: 'weight' }) postage(@Root() root) {
    return this.#rate * root.weight
  }
}

const build = (load, others = [], options = {}) =>
  buildSchemaSync({
    resolvers: [Parcel],
    plugins: [federationPlugin({ entities: { Parcel: { key: 'id', load } } }), ...others],
    ...options,
  })

test.each([
  ['instances', () => [new Parcel()], []],
  ['plain rows, beside extensionsPlugin', (keys) => keys, [extensionsPlugin()]],
])('directives make an entity whose members see what they require: %s', async (_, load, others) => {
  const schema = build(load, others)
  const sent = '{ __typename: "Parcel", id: 1, weight: 5 }'
  expect(
    await ask(schema, `{ _entities(representations: ${sent}) { ... on Parcel { double quadruple postage } } }`),
  ).toEqual({
    _entities: [{ double: 10, quadruple: 20, postage: 15 }],
  })
  const sdl = printSubgraphSdl(schema)
  expect(sdl).toContain('import: ["@external", "@key", "@requires", "@shareable"]')
  expect(sdl).toContain('type Parcel @key(fields: "id") {')
  expect(sdl).toContain('double: Int! @shareable @requires(fields: "weight")')
})

test('a key that `entities` lacks fails the build', () => {
  @ObjectType({ key: 'id' })
  class Crate {
    @Field(() => ID) id: string
  }
  for (const type of [Parcel, Crate]) {
    expect(() => buildSchemaSync({ resolvers: [type], plugins: [federationPlugin()] })).toThrow(
      `entities: { ${type.name}: { key: 'id', load } }`,
    )
  }
})

test("the emitted file is the subgraph's SDL", () => {
  const folder = mkdtempSync(join(tmpdir(), 'subgraph-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = join(folder, 'parcels.graphql')
  const schema = build(() => [], [], { emitSchemaFile: path })
  expect(readFileSync(path, 'utf8')).toContain(printSubgraphSdl(lexicographicSortSchema(schema)))
  expect(readFileSync(path, 'utf8')).toMatch(/@link\(.*type Parcel @key\(fields: "id"\)/s)
})
