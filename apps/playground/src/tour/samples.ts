import { print } from 'graphql'
import { DemoLogInDocument } from '../generated/operations.js'
import { TOUR } from './itinerary.js'

const SHOWN: readonly string[] = ['typeorm', 'connection', 'auth', 'audiences', 'prisma', 'tenants']

/** The tabs that GraphiQL opens with: some of the tour's operations, and the way to get a token. */
export function sampleTabs(endpoint: string): { query: string; variables: string }[] {
  const stops = SHOWN.flatMap((name) => TOUR.filter((stop) => stop.name === name))
  const samples = [...stops, { endpoint: undefined, document: DemoLogInDocument, variables: { account: 'TRAVELLER' } }]
  return samples
    .filter((sample) => (sample.endpoint ?? '/graphql') === endpoint)
    .map(({ document, variables }) => ({ query: print(document), variables: JSON.stringify(variables, null, 2) }))
}
