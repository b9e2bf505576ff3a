import { authPlugin } from '@nexuskit/auth'
import { type ContextOf, entityType, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, queryType } from 'nexus'
import { dataSource, Post, User } from './_entities.js'
import { expectTypeOf } from './_expect.js'

const never = (_check: () => void): void => {}

const plugins = [authPlugin({ isAuthenticated: () => true }), typeormPlugin({ dataSource })]
export interface Context extends ContextOf<typeof plugins> {
  userId: number
}

const UserType = entityType(User, {
  definition(t) {
    t.entityFields()
    t.entity.postsAggregate({ alias: 'figures' })
    // @ts-expect-error: figures have no page
    never(() => t.entity.postsAggregate({ maxPageSize: 5 }))
  },
})

const PostType = entityType(Post)

const Query = queryType({
  definition(t) {
    t.crud.users()
    t.crud.postsGroupBy({
      auth: 'authenticated',
      maxPageSize: 400,
      resolve({ args, next }) {
        expectTypeOf(args.timeZone).toBe<string | null | undefined>(true)
        // @ts-expect-error: a post has no such field
        args.by.includes('status')
        return next({ args: { ...args, by: args.by.includes('author') ? args.by : ['name'] } })
      },
    })
  },
})

export const schema = makeSchema({ types: [UserType, PostType, Query], plugins })
