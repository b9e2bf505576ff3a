// Each build of the patched Nexus, on whichever graphql the tests run on.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { buildSchema, GraphQLInt, GraphQLList, GraphQLObjectType, graphqlSync, printSchema, versionInfo } from 'graphql'
import { describe, expect, test } from 'vitest'
import { gitApply, NEXUS, project } from './_project.js'

const require = createRequire(import.meta.url)

function patchedNexus(build) {
  const { root, nexus, run } = project({})
  gitApply(nexus, run('--print').stdout)
  const outfile = join(root, 'bundle.cjs')
  const { warnings } = buildSync({
    entryPoints: [join(nexus, build, 'index.js')],
    outfile,
    bundle: true,
    platform: 'node',
    nodePaths: [join(NEXUS, '..')],
    alias: { graphql: require.resolve('graphql') },
    external: ['prettier', require.resolve('graphql')],
  })
  expect(warnings).toEqual([])
  return require(outfile)
}

const SDL = `
  enum Size { SMALL LARGE }
  input Box { size: Size = LARGE, tags: [String] = "one", label: String = null, open: Boolean = false }
  type Query { echo(box: Box = {}, count: Int! = 0, none: Int): String }
`
const echo = (schema) =>
  graphqlSync({ schema, source: '{ echo }', rootValue: { echo: (args) => JSON.stringify(args) } })

describe.each(['dist', 'dist-esm'])('%s', (build) => {
  test('names are checked', () => {
    const { enumType, makeSchema, objectType } = patchedNexus(build)
    expect(() => objectType({ name: '__Mine', definition() {} })).toThrow('must not begin with "__"')
    expect(() => objectType({ name: 'a-b', definition() {} })).toThrow('Names must only contain')
    const types = enumType({ name: 'Size', members: { 'x-large': 1 } })
    expect(() => makeSchema({ types, outputs: false })).toThrow('Names must only contain')
  })

  test('a merged schema and convertSDL keep their defaults', () => {
    const { core, makeSchema } = patchedNexus(build)
    const original = buildSchema(SDL)
    const schema = makeSchema({ types: [], mergeSchema: { schema: original }, outputs: false })
    expect(echo(schema)).toEqual(echo(original))
    expect(JSON.parse(echo(schema).data.echo)).toEqual({
      box: { size: 'LARGE', tags: ['one'], label: null, open: false },
      count: 0,
    })
    expect(core.convertSDL(SDL)).toContain('default: "LARGE"')
  })

  test('a plain type keeps its defaults', () => {
    const { makeSchema } = patchedNexus(build)
    const modern = versionInfo.major >= 17 ? { default: { value: 2 } } : { defaultValue: [2] }
    const args = { a: { type: GraphQLInt, defaultValue: 1 }, b: { type: new GraphQLList(GraphQLInt), ...modern } }
    const types = new GraphQLObjectType({ name: 'Query', fields: { sum: { type: GraphQLInt, args } } })
    expect(printSchema(makeSchema({ types, outputs: false }))).toContain('sum(a: Int = 1, b: [Int] = [2])')
  })
})
