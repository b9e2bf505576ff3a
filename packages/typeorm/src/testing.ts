import { checkIsolation as check, type IsolationOptions, type IsolationReport } from '@nexuskit/crud/internal'
import type { GraphQLSchema } from 'graphql'

export type { IsolationCaller, IsolationOptions, IsolationReport, Leak, UntriedPath } from '@nexuskit/crud/internal'

/**
 * Tries each generated path of a schema as one caller against another's rows, on a database that you have seeded. It
 * undoes its writes, and reports each leak with the operation that shows it.
 *
 * @example
 * const { leaks, untried } = await checkIsolation(schema, {
 *   callers: {
 *     ann: { context: () => ({ user: ann }), owns: { Org: { id: 1 } } },
 *     eve: { context: () => ({ user: eve }), owns: { Org: { id: 2 } } },
 *   },
 * })
 */
export function checkIsolation(schema: GraphQLSchema, options: IsolationOptions): Promise<IsolationReport> {
  return check('typeorm', schema, options)
}
