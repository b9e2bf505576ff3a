import { authPlugin } from '@nexuskit/auth'
import { type ContextOf, modelType, prismaPlugin } from '@nexuskit/prisma'
import { makeSchema, queryType } from 'nexus'
import type { PrismaClient } from '../blog/client/client.js'
import { datamodel } from '../blog/nexuskit/index.js'

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const typeOf = <Actual>(_value: Actual) => ({ is: <Expected>(proof: Equal<Actual, Expected>) => proof })
const never = (_check: () => void): void => {}

const plugins = [authPlugin({ isAuthenticated: () => true }), prismaPlugin({ datamodel })]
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

const Post = modelType('Post')

const Query = queryType({
  definition(t) {
    t.crud.users()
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
