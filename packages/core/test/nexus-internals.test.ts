import { DirectiveLocation, GraphQLDirective, printSchema } from 'graphql'
import { queryType } from 'nexus'
import { expect, test } from 'vitest'
import { addDirectives, amendFields, hasOwnResolver, nexusConfigOf } from '../src/index.js'
import { testSchema } from '../src/testing/index.js'

function build() {
  const Query = queryType({
    definition(t) {
      const describe = (config) => ({ ...config, description: 'Amended' })
      amendFields(t, describe, (block) => block.nonNull.list.int('inside', { resolve: () => [], theirs: 1 }))
      t.int('outside')
    },
  })
  return testSchema(Query, [])
}

test('amendFields changes only the fields that are added within it', () => {
  const { inside, outside } = build().getQueryType().getFields()
  expect([String(inside.type), inside.description, outside.description]).toEqual(['[Int]!', 'Amended', undefined])
})

test("a field's config and whether it has a resolver are read from the built schema", () => {
  const { inside, outside } = build().getQueryType().getFields()
  expect([nexusConfigOf(inside).theirs, nexusConfigOf({})]).toEqual([1, {}])
  expect([inside, outside].map(hasOwnResolver)).toEqual([true, false])
})

test('addDirectives keeps the directives that a schema has', () => {
  const schema = build()
  addDirectives(schema, [new GraphQLDirective({ name: 'tag', locations: [DirectiveLocation.OBJECT] })])
  expect(printSchema(schema)).toContain('directive @tag on OBJECT')
  expect(schema.getDirective('skip')).toBeDefined()
})
