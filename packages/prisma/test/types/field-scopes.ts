import { inherit, modelType, prismaPlugin } from '@nexuskit/prisma'
import { makeSchema, objectType, queryType } from 'nexus'
import { datamodel } from '../blog/nexuskit/index.js'

export interface Context {
  id: number
}

const User = modelType('User', {
  scope: true,
  definition(t) {
    t.model.id().email({ scope: (ctx) => ({ id: ctx.id }) })
    t.model.name({ alias: 'nick', scope: async (ctx) => ctx.id === 1 || { posts: { some: { title: 'a' } } } })
    t.model.posts({ filtering: true, scope: () => ({ role: 'ADMIN' }) })
    t.model.postsConnection({ scope: false })
  },
})
const Post = objectType({
  name: 'Post',
  definition(t) {
    t.model.title({ scope: inherit('author', (ctx) => ({ authorId: ctx.id })) })
  },
})
const Query = queryType({ definition: (t) => t.crud.users() })
makeSchema({ types: [User, Post, Query], plugins: [prismaPlugin({ datamodel })] })

export function mistakes() {
  modelType('User', {
    definition(t) {
      // @ts-expect-error no such column
      t.model.email({ scope: () => ({ emial: 'a' }) })
      // @ts-expect-error the filter is of the rows that have the field, and not of its own
      t.model.posts({ scope: () => ({ title: 'a' }) })
      // @ts-expect-error the context has no such property
      t.model.email({ scope: (ctx) => ctx.isAdmin })
      // @ts-expect-error no such relation
      t.model.email({ scope: inherit('post') })
      // @ts-expect-error a filter must come from a function
      t.model.email({ scope: { id: 1 } })
      // @ts-expect-error figures obey the scope of their relation
      t.model.postsAggregate({ scope: true })
    },
  })
  // @ts-expect-error a root field has no row
  queryType({ definition: (t) => t.crud.users({ scope: true }) })
}
