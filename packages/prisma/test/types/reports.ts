import { authPlugin } from '@nexuskit/auth'
import { type ContextOf, modelType, prismaPlugin, sql } from '@nexuskit/prisma'
import { list, makeSchema, nonNull, queryType } from 'nexus'
import type { PrismaClient } from '../blog/client/client.js'
import { datamodel } from '../blog/nexuskit/index.js'

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const typeOf = <Actual>(_value: Actual) => ({ is: <Expected>(proof: Equal<Actual, Expected>) => proof })
const never = (_check: () => void): void => {}

const auth = authPlugin({ isAuthenticated: () => true })
const plugins = [auth, prismaPlugin({ datamodel })]
export interface Context extends ContextOf<typeof plugins> {
  prisma: PrismaClient
  id: number
}

const User = modelType('User', {
  definition(t) {
    t.model.id().postsAggregate({ alias: 'figures', filtering: { title: true } })
    // @ts-expect-error: it is no to-many
    never(() => t.model.profileAggregate())
    // @ts-expect-error: figures have no page
    never(() => t.model.postsAggregate({ maxPageSize: 5 }))
  },
})

const Post = modelType('Post', {
  filters: {
    mine: {
      type: 'Boolean',
      auth: 'authenticated',
      where: async (value, ctx) => typeOf(value).is<boolean>(true) && { authorId: ctx.id },
    },
    among: { type: list(nonNull('Int')), where: (ids) => sql`${sql.column('views')} IN (${ids})` },
    search: {
      type: 'String',
      where: (text) => ({ OR: [sql`title = ${text}`, { tags: { some: sql`1 = 1` } }, { author: sql`1 = 1` }] }),
    },
  },
  sorts: {
    best: { auth: 'authenticated', by: () => [{ rating: 'desc' }, { author: { name: 'asc' } }] },
    rank: {
      filter: 'search',
      kind: 'number',
      by: (text) => sql`instr(title, ${typeOf(text).is<string>(true) && text})`,
    },
  },
})

never(() => {
  // @ts-expect-error: a post has no such field
  modelType('Post', { filters: { mine: { type: 'Boolean', where: () => ({ owner: 1 }) } } })
  // @ts-expect-error: no such type
  modelType('Post', { filters: { mine: { type: 'Bool', where: () => true } } })
  // @ts-expect-error: no such filter
  modelType('Post', { sorts: { rank: { filter: 'serch', by: () => [] } } })
  // @ts-expect-error: no such field
  modelType('Post', { sorts: { rank: { by: () => [{ ratng: 'desc' }] } } })
  // @ts-expect-error: the first function knows its value too
  modelType('Post', { filters: { mine: { type: 'Boolean', where: (value) => typeOf(value).is<unknown>(true) } } })
  // @ts-expect-error: it cannot be async
  modelType('Post', { sorts: { rank: { by: async () => sql`1` } } })
  // @ts-expect-error: no such field
  modelType('Sample', { pathFilters: ['dta'] })
  // @ts-expect-error: an object is no value
  sql`${{ id: 1 }}`
})

export const find = (ctx: Context) => ctx.models.find('Post', { where: { mine: true }, orderBy: [{ best: 'asc' }] })

const Query = queryType({
  definition(t) {
    t.crud.users()
    t.crud.posts({ filtering: { mine: true }, ordering: { best: true } })
    // @ts-expect-error: it is a sort
    never(() => t.crud.posts({ filtering: { best: true } }))
    t.crud.postsConnection()
    t.crud.postsGroupBy({
      auth: 'authenticated',
      maxPageSize: 400,
      resolve(root, args, _ctx, _info, original) {
        typeOf(args.timeZone).is<string | null | undefined>(true)
        // @ts-expect-error: a time is grouped by its periods
        args.by.includes('updatedAt')
        return original(root, { ...args, by: args.by.includes('updatedAt_week') ? args.by : ['published'] })
      },
    })
    // @ts-expect-error: groups have sorts of their own
    never(() => t.crud.postsGroupBy({ ordering: true }))
  },
})

export const schema = makeSchema({ types: [User, Post, Query], plugins })
