import { createOutside } from '@nexuskit/crud/internal'
import type { GraphQLSchema } from 'graphql'
import type { Models } from './options.js'
import type { AppContext } from './types/generated.js'

/**
 * `ctx.models` for a job, a webhook or a script. Scopes and `setOnCreate` read the context that you give, to which no
 * plugin adds.
 * @example await modelsFor(schema, { user }).updateMany('Ticket', { where: { status: 'SOLVED' }, data: { status: 'CLOSED' } })
 */
export function modelsFor(schema: GraphQLSchema, context: Partial<AppContext>): Models {
  return createOutside(schema, 'models', context, 'prismaPlugin') as Models
}
