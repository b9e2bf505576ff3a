import { createOutside } from '@nexuskit/crud/internal'
import type { GraphQLSchema } from 'graphql'
import type { core } from 'nexus'
import type { Entities } from './options.js'

/**
 * `ctx.entities` for a job, a webhook or a script. Scopes and `setOnCreate` read the context that you give, to which no
 * plugin adds.
 * @example await entitiesFor(schema, { user }).updateMany(Ticket, { where: { status: 'solved' }, data: { status: 'closed' } })
 */
export function entitiesFor(schema: GraphQLSchema, context: Partial<core.GetGen<'context'>>): Entities {
  return createOutside(schema, 'entities', context, 'typeormPlugin') as Entities
}
