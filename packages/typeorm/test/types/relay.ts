import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, mutationType, queryType } from 'nexus'
import { dataSource, Post, User } from './_entities.js'
import { expectTypeOf } from './_expect.js'

const never = (_check: () => void): void => {}

const Mutation = mutationType({
  definition(t) {
    t.crud.updateOneUser({
      payload: { edges: { userEdge: 'Query.usersConnection' } },
      resolve: ({ next }) => next(),
      afterCommit: ({ result }) => expectTypeOf(result.name).toBe<string>(true),
    })
    t.crud.deleteOneUser({ payload: true })
    // @ts-expect-error: a count has no row
    never(() => t.crud.deleteManyUsers({ payload: true }))
  },
})

const Query = queryType({ definition: (t) => t.crud.usersConnection() })
makeSchema({
  types: [entityType(User, { writable: ['name'] }), entityType(Post), Query, Mutation],
  plugins: [typeormPlugin({ dataSource })],
})
