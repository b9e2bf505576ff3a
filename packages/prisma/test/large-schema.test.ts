import { validateSchema } from 'graphql'
import { extendType, makeSchema, queryType } from 'nexus'
import { expect, test } from 'vitest'
import { chain } from '../../crud/test/_large.js'
import { modelType, prismaPlugin } from '../src/index.js'

const field = (name, type, more) => ({
  [name]: { name, type, kind: more.relation ? 'object' : 'scalar', isList: false, isRequired: false, ...more },
})

function datamodelOf(links) {
  const models = links.map(({ name, parent, child }) => ({
    name,
    primaryKey: { name: 'id', fields: ['id'] },
    uniques: [],
    indexes: [],
    fields: {
      ...field('id', 'Int', { isId: true, isRequired: true }),
      ...field('parentId', 'Int', {}),
      ...field('parent', parent, {
        relation: { name, fields: ['parentId'], references: ['id'], opposite: 'children' },
      }),
      ...field('children', child, {
        isList: true,
        relation: { name: child, fields: [], references: [], opposite: 'parent' },
      }),
    },
  }))
  return { provider: 'postgresql', enums: {}, models: Object.fromEntries(models.map((model) => [model.name, model])) }
}

function build(count) {
  const links = chain(count)
  const roots = [
    queryType({ definition: (t) => t.crud.m0Items({ filtering: true }) }),
    extendType({ type: 'Mutation', definition: (t) => t.crud.updateOneM0Item() }),
  ]
  const types = links.map(({ name }) => modelType(name, { writable: 'all' }))
  return makeSchema({
    outputs: false,
    types: [types, roots],
    plugins: [prismaPlugin({ datamodel: datamodelOf(links) })],
  })
}

test('1,000 related models build, with the types that a few would have', () => {
  const [small, large] = [build(20), build(1000)]
  const namesOf = (schema, pattern) =>
    Object.keys(schema.getTypeMap())
      .filter((name) => pattern.test(name))
      .sort()
  expect(validateSchema(large)).toEqual([])
  expect(namesOf(large, /^(M[05]Item|(?!M\d))/)).toEqual(namesOf(small, /^(M[05]Item|(?!M\d))/))
  expect(namesOf(large, /^M999Item/)).toHaveLength(namesOf(small, /^M19Item/).length)
})
