import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, mutationType, queryType } from 'nexus'
import { dataSource, Post, User } from './_entities.js'
import { expectTypeOf } from './_expect.js'

const never = (_check: () => void): void => {}

const Mutation = mutationType({
  definition(t) {
    t.crud.updateOnePost({
      payload: { edges: { postEdge: 'Query.postsConnection' } },
      resolve: ({ next }) => next(),
      afterCommit: ({ result }) => expectTypeOf(result.title).toBe<string>(true),
    })
    t.crud.deleteOnePost({ payload: true })
    // @ts-expect-error: a count has no row
    never(() => t.crud.deleteManyPosts({ payload: true }))
  },
})

const Query = queryType({ definition: (t) => t.crud.postsConnection() })
makeSchema({
  types: [entityType(User), entityType(Post, { writable: ['title'] }), Query, Mutation],
  plugins: [typeormPlugin({ dataSource })],
})
