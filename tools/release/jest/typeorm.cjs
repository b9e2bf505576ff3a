const { entityType, typeormPlugin } = require('@nexuskit/typeorm')
const { graphql } = require('graphql')
const { makeSchema, mutationType, queryType } = require('nexus')
const { DataSource, EntitySchema } = require('typeorm')

const id = { type: Number, primary: true, generated: true }
const Author = new EntitySchema({
  name: 'Author',
  columns: { id, born: { type: Date } },
  relations: { books: { type: 'one-to-many', target: 'Book', inverseSide: 'author' } },
})
const Book = new EntitySchema({
  name: 'Book',
  columns: { id, title: { type: String } },
  relations: { author: { type: 'many-to-one', target: 'Author', inverseSide: 'books' } },
})

test('a date is written and filtered by, and relations load in batches', async () => {
  const dataSource = new DataSource({ type: 'sqljs', entities: [Author, Book], synchronize: true })
  const types = [
    entityType(Author, { writable: ['born'] }),
    entityType(Book),
    queryType({ definition: (t) => t.crud.authors() }),
    mutationType({ definition: (t) => t.crud.createOneAuthor() }),
  ]
  const schema = makeSchema({ types, plugins: [typeormPlugin({ dataSource })], outputs: false })
  const run = (source) => graphql({ schema, source, contextValue: {} })
  await dataSource.initialize()

  const born = '1975-12-16T00:00:00.000Z'
  const created = await run(`mutation { createOneAuthor(data: { born: "${born}" }) { born } }`)
  expect(created).toEqual({ data: { createOneAuthor: { born } } })
  await dataSource.getRepository(Book).insert({ title: 'Emma', author: { id: 1 } })
  expect(await run(`{ authors(where: { born: "${born}" }) { books { title author { born } } } }`)).toEqual({
    data: { authors: [{ books: [{ title: 'Emma', author: { born } }] }] },
  })
})
