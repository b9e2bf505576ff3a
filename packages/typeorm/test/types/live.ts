import { type ContextOf, entityType, postgresBroker, redisBroker, typeormPlugin } from '@nexuskit/typeorm'
import { createClient } from '@redis/client'
import { Redis } from 'ioredis'
import { makeSchema, queryField, subscriptionField, subscriptionType } from 'nexus'
import { dataSource, Post, User } from './_entities.js'

const plugins = [typeormPlugin({ dataSource, live: { pollInterval: 1000, maxSubscriptions: 10 } })]
export interface Context extends ContextOf<typeof plugins> {}

const Subscription = subscriptionType({
  definition(t) {
    t.crud.users({
      maxPageSize: 50,
      resolve: async ({ next }) => (await next()).filter((user) => user.name.length > 0),
    })
    t.nullable.crud.postsAggregate()
    t.crudField('feed', { entity: Post, method: 'connection' })
  },
})

const ok = queryField('ok', {
  type: 'Boolean',
  resolve(_root, _args, ctx) {
    ctx.entities.changed(User, Post)
    // @ts-expect-error: it needs an entity
    ctx.entities.changed()
    return true
  },
})

makeSchema({
  types: [entityType(User), entityType(Post), Subscription, subscriptionField((t) => t.crud.posts()), ok],
  plugins,
})

export function brokers(): void {
  typeormPlugin({ dataSource, live: { broker: redisBroker(new Redis()) } })
  typeormPlugin({ dataSource, live: { broker: redisBroker(createClient(), { channel: 'shop' }) } })
  // @ts-expect-error: a Redis client is no pool
  postgresBroker(new Redis())
  // @ts-expect-error: a client is no broker
  typeormPlugin({ dataSource, live: { broker: new Redis() } })
}
