import 'reflect-metadata'
import { type GraphQLSchema, graphql, lexicographicSortSchema, printSchema } from 'graphql'

/** The data, with each error as `path code` or `path message`. */
export async function ask(schema: GraphQLSchema, source: string, contextValue: object = {}) {
  const { data, errors } = await graphql({ schema, source, contextValue })
  const shown = errors?.map(({ path, extensions, message }) => `${path?.join('.') ?? ''} ${extensions.code ?? message}`)
  return JSON.parse(JSON.stringify({ ...data, errors: shown }))
}

/** The sorted SDL on one line. */
export const sdlOf = (schema: GraphQLSchema) => printSchema(lexicographicSortSchema(schema)).replace(/\s+/g, ' ')
