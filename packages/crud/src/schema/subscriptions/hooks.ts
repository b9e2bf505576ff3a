import type { Resolver, SchemaField } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import type { Engine } from '../engine.js'
import { addLiveFields } from './live-fields.js'
import { PublishedRows } from './published-rows.js'

interface SubscriptionHooks {
  onSchema(schema: GraphQLSchema): void
  wrapField(field: SchemaField, next: Resolver): Resolver | undefined
}

/** Generated reads become live, and hand-written subscriptions stay within their scopes. */
export function subscriptionHooks(engine: Engine): SubscriptionHooks {
  let published: PublishedRows | undefined
  return {
    onSchema(schema) {
      const live = addLiveFields(engine, schema)
      const fields = Object.keys(schema.getSubscriptionType()?.getFields() ?? {})
      if (fields.some((name) => !live.has(name))) published = new PublishedRows(engine, schema, live)
    },
    wrapField: (field, next) => published?.wrap(field, next),
  }
}
