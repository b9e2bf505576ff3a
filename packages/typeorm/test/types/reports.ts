import { authPlugin } from '@nexuskit/auth'
import { type ContextOf, entityType, sql, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, queryType } from 'nexus'
import { dataSource, Post, User } from './_entities.js'
import { expectTypeOf } from './_expect.js'

const never = (_check: () => void): void => {}

const auth = authPlugin({ isAuthenticated: () => true })
const plugins = [auth, typeormPlugin({ dataSource })]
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

const PostType = entityType(Post, {
  filters: {
    mine: {
      type: 'Boolean',
      auth: 'authenticated',
      where: async (value, ctx) => expectTypeOf(value).toBe<boolean>(true) && { authorId: ctx.userId },
    },
    search: {
      type: 'String',
      where: (text) => ({ OR: [sql`name = ${text}`, { author: { posts_some: sql`1 = 1` } }] }),
    },
  },
  sorts: {
    best: { auth: 'authenticated', by: () => ['name_DESC', 'author_name_ASC'] },
    rank: {
      filter: 'search',
      kind: 'number',
      by: (text) => sql`instr(name, ${expectTypeOf(text).toBe<string>(true) && text})`,
    },
  },
})

never(() => {
  // @ts-expect-error: a post has no such field
  entityType(Post, { filters: { mine: { type: 'Boolean', where: () => ({ owner: 1 }) } } })
  // @ts-expect-error: no such filter
  entityType(Post, { sorts: { rank: { filter: 'serch', by: () => [] } } })
  // @ts-expect-error: no such sort
  entityType(Post, { sorts: { rank: { by: () => 'title_ASC' } } })
  // @ts-expect-error: no such column
  entityType(Post, { pathFilters: ['meta'] })
})

export const find = (ctx: Context) => ctx.entities.find(Post, { where: { mine: true }, orderBy: ['best_ASC'] })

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
