import { validateSchema } from 'graphql'
import { makeSchema, mutationType, queryType } from 'nexus'
import { DataSource, EntitySchema } from 'typeorm'
import { expect, test } from 'vitest'
import { chain } from '../../crud/test/_large.js'
import { entityType, typeormPlugin } from '../src/index.js'

test('1,000 related entities build', () => {
  const entities = chain(1000).map(
    ({ name, parent, child }) =>
      new EntitySchema({
        name,
        columns: { id: { type: 'int', primary: true } },
        relations: {
          parent: { type: 'many-to-one', target: parent, inverseSide: 'children' },
          children: { type: 'one-to-many', target: child, inverseSide: 'parent' },
        },
      }),
  )
  const schema = makeSchema({
    outputs: false,
    plugins: [typeormPlugin({ dataSource: new DataSource({ type: 'postgres', entities }) })],
    types: [
      entities.map((entity) => entityType(entity, { writable: 'all' })),
      queryType({ definition: (t) => t.crud.m0Items() }),
      mutationType({ definition: (t) => t.crud.createOneM0Item() }),
    ],
  })
  expect(validateSchema(schema)).toEqual([])
  expect(schema.getType('M500ItemCreateWithoutParentInput')).toBeDefined()
  expect(schema.getType('M500ItemUpdateInput')).toBeUndefined()
})
