import { modelType, prismaPlugin } from '@nexuskit/prisma'
import { extendType, makeSchema, mutationType, queryType } from 'nexus'
import { datamodel } from '../blog/nexuskit/index.js'

const never = (_check: () => void): void => {}

const Mutation = mutationType({
  definition(t) {
    t.crud.updateOnePost({
      payload: { edges: { postEdge: 'Query.postsConnection' } },
      resolve: (root, args, _ctx, _info, update) => update(root, args),
      afterCommit: ({ result }) => result.title satisfies string,
    })
    t.crud.deleteOnePost({ payload: true })
    // @ts-expect-error a count has no row
    never(() => t.crud.deleteManyPost({ payload: true }))
    // @ts-expect-error a connection is named with its type
    never(() => t.crud.updateOnePost({ payload: { edges: { postEdge: 'postsConnection' } } }))
  },
})

const more = extendType({
  type: 'DeleteOnePostPayload',
  definition: (t) => t.int('size', { resolve: (post) => post.title.length }),
})

const Query = queryType({ definition: (t) => t.crud.postsConnection() })
makeSchema({
  types: [modelType('User'), modelType('Post', { writable: ['title'] }), Query, Mutation, more],
  plugins: [prismaPlugin({ datamodel })],
})
