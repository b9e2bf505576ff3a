import type { Extension } from '@codemirror/state'
import { graphql } from 'cm6-graphql'
import { buildSchema } from 'graphql'
import guidebook from '../../prisma/generated/schema.graphql?raw'
import partners from '../../src/generated/partners.graphql?raw'
import atlas from '../../src/generated/schema.graphql?raw'

export { json as variablesLanguage } from '@codemirror/lang-json'

const SDL = { '/graphql': atlas, '/partners': partners, '/prisma': guidebook }

export type Endpoint = keyof typeof SDL

/** GraphQL, with completion and checks from the schema that this build of the server has. */
export function queryLanguage(endpoint: Endpoint): Extension {
  return graphql(buildSchema(SDL[endpoint], { assumeValid: true }))
}
