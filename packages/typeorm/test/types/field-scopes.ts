import { entityType, inherit, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, queryType } from 'nexus'
import { dataSource, Post, User } from './_entities.js'

export interface Context {
  userId: number
}

const UserType = entityType(User, {
  scope: true,
  definition(t) {
    t.entity.id()
    t.entity.name({ alias: 'nick', scope: async (ctx) => ctx.userId === 1 || { posts_some: { name: 'a' } } })
    t.entity.posts({ scope: (ctx) => ({ id: ctx.userId }) })
    t.entityField('postsConnection', { scope: false })
  },
})
const PostType = entityType(Post, {
  definition(t) {
    t.entity.name({ scope: inherit('author', (ctx) => ({ author: { id: ctx.userId } })) })
  },
})
const Query = queryType({ definition: (t) => t.crud.users() })
makeSchema({ types: [UserType, PostType, Query], plugins: [typeormPlugin({ dataSource })] })

export function mistakes() {
  entityType(User, {
    definition(t) {
      // @ts-expect-error no such column
      t.entity.name({ scope: () => ({ nmae: 'a' }) })
      // @ts-expect-error the filter is of the rows that have the field, and not of its own
      t.entity.posts({ scope: () => ({ author: { id: 1 } }) })
      // @ts-expect-error the context has no such property
      t.entity.name({ scope: (ctx) => ctx.isAdmin })
      // @ts-expect-error no such relation
      t.entity.name({ scope: inherit('post') })
      // @ts-expect-error a filter must come from a function
      t.entity.name({ scope: { id: 1 } })
      // @ts-expect-error figures obey the scope of their relation
      t.entity.postsAggregate({ scope: true })
    },
  })
  // @ts-expect-error a root field has no row
  queryType({ definition: (t) => t.crud.users({ scope: true }) })
}
