import { fileURLToPath } from 'node:url'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { extendType, makeSchema, queryType } from 'nexus'
import { dataSource, Post, Tag, User } from './_entities.js'
import { expectTypeOf } from './_expect.js'

const entitiesModule = fileURLToPath(new URL('_entities.ts', import.meta.url))

const more = extendType({
  type: 'User',
  definition: (t) => t.boolean('isExact', { resolve: (user) => expectTypeOf(user).toBe<User>(true) }),
})
const Query = queryType({
  definition(t) {
    t.crud.tags({
      resolve: async ({ next }) => (await next()).filter((tag) => expectTypeOf(tag.name).toBe<string>(true)),
    })
  },
})

makeSchema({
  types: [entityType(User), entityType(Post), entityType(Tag), more, Query],
  plugins: [typeormPlugin({ dataSource, entitiesModule })],
})
