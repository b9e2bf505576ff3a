import { checkIsolation, type IsolationCaller, type Leak } from '@nexuskit/typeorm/testing'
import type { GraphQLSchema } from 'graphql'

const ann: IsolationCaller = { context: () => ({ userId: 1 }), owns: { User: { id: 1 } } }
const eve = { context: async () => ({ userId: 2 }), owns: { User: { id: 2 }, Post: { title_in: ['a'] } } }

export async function check(schema: GraphQLSchema): Promise<Leak[]> {
  const { leaks, untried, held } = await checkIsolation(schema, { callers: { ann, eve }, shared: ['User.name'] })
  untried[0]?.reason satisfies string | undefined
  held satisfies string[]
  // @ts-expect-error the check makes many contexts
  await checkIsolation(schema, { callers: { ann, eve: { ...eve, context: { userId: 2 } } } })
  // @ts-expect-error a caller must say which rows are theirs
  await checkIsolation(schema, { callers: { ann, eve: { context: eve.context } } })
  // @ts-expect-error a row is named by a filter
  await checkIsolation(schema, { callers: { ann, eve: { ...eve, owns: { User: 2 } } } })
  return leaks
}
