// What the callers of the load test send, and what each must get back.
import assert from 'node:assert/strict'

export interface Traveller {
  name: string
  token: string
}

// biome-ignore lint/suspicious/noExplicitAny: each kind checks the shape of its own answer.
type Data = any

export interface Call {
  token?: string
  query: string
  variables?: Record<string, unknown>
  /** The error code that it must be refused with. */
  refusal?: string
  check?(data: Data): void
}

export interface Kind {
  name: string
  /** Its share of the requests, in percent. */
  share: number
  /** `n` counts the requests of this kind. */
  call(n: number, traveller: Traveller, admin: Traveller): Call
}

const COUNTRIES = ['PT', 'JP', 'BR', 'DE', 'IN', 'KE', 'NZ']
const CREATE_TRIP = 'mutation ($data: TripCreateInput!) { createOneTrip(data: $data) { title owner { name } } }'
const CITIES = `query ($after: String, $below: Int) {
  citiesConnection(first: 20, after: $after, where: { population_lt: $below }, orderBy: [population_DESC]) {
    edges { node { id name latitude country { name } } } pageInfo { endCursor }
  }
}`

function trip(title: string, more: object = {}): Record<string, unknown> {
  const cities = { connect: [{ name: 'Lisbon', countryCode: 'PT' }] }
  return { data: { title, startsOn: '2031-05-01', cities, ...more } }
}

const BAD_INPUTS: Omit<Call, 'token'>[] = [
  { query: CITIES, variables: { after: 'junk' }, refusal: 'BAD_USER_INPUT' },
  { query: '{ languages(page: 0) { results { name } } }', refusal: 'BAD_USER_INPUT' },
  { query: '{ node(id: "junk") { id } }', refusal: 'BAD_USER_INPUT' },
  { query: CREATE_TRIP, variables: trip(' '), refusal: 'BAD_USER_INPUT' },
  { query: CREATE_TRIP, variables: trip('Lost', { cities: { connect: [{ name: '?' }] } }), refusal: 'BAD_USER_INPUT' },
  { query: '{ countries(first: 100) { cities(first: 100) { name } } }', refusal: 'QUERY_TOO_COMPLEX' },
  { query: '{ countries {', refusal: 'GRAPHQL_PARSE_FAILED' },
]

export const MIX: Kind[] = [
  {
    name: 'A keyset page of cities',
    share: 20,
    call: (n) => ({
      query: CITIES,
      variables: { below: 5000 + ((n * 7919) % 1_000_000) },
      check: (data) => assert.equal(data.citiesConnection.edges.length, 20),
    }),
  },
  {
    name: 'A country and its relations',
    share: 20,
    call: (n) => ({
      query: `query ($code: ID) { country(where: { code: $code }) {
        code nameIn continent { name } languages { name } capital { geoJson }
        cities(first: 5, orderBy: [population_DESC]) { name }
      } }`,
      variables: { code: COUNTRIES[n % COUNTRIES.length] },
      check: ({ country }) =>
        assert.deepEqual([country.code, country.cities.length], [COUNTRIES[n % COUNTRIES.length], 5]),
    }),
  },
  {
    name: 'A numbered page, in a new document',
    share: 10,
    call: (n) => ({
      query: `query Page${n} { languages(page: ${1 + (n % 5)}) { results { name } pageInfo { page totalPages } } }`,
      check: (data) => assert.equal(data.languages.pageInfo.page, 1 + (n % 5)),
    }),
  },
  {
    name: "A traveller's own trips",
    share: 20,
    call: (_n, { name, token }) => ({
      token,
      query: '{ me { name } trips(first: 5) { title owner { name email } cities { name } } }',
      check({ me, trips }) {
        assert.equal(me.name, name)
        for (const { title, owner } of trips) assert.deepEqual([title, owner.name], [`Trip of ${name}`, name])
      },
    }),
  },
  {
    name: "The admin's users and trips",
    share: 5,
    call: (_n, _traveller, { token }) => ({
      token,
      query: '{ users(first: 10) { email } trips(first: 10) { createdAt owner { email } } }',
      check: (data) => assert.equal(data.users.length, 10),
    }),
  },
  {
    name: 'A new trip',
    share: 5,
    call: (_n, { name, token }) => ({
      token,
      query: CREATE_TRIP,
      variables: trip(`Trip of ${name}`),
      check: (data) => assert.equal(data.createOneTrip.owner.name, name),
    }),
  },
  {
    name: 'A caller who is refused',
    share: 10,
    call: (n, { token }) =>
      [
        { query: '{ trips { title } }', refusal: 'UNAUTHENTICATED' },
        { token: `${token}x`, query: '{ me { name } }', refusal: 'UNAUTHENTICATED' },
        { token, query: '{ users { email } }', refusal: 'FORBIDDEN' },
        { token, query: CREATE_TRIP, variables: trip('Featured', { featured: true }), refusal: 'FORBIDDEN' },
      ][n % 4] as Call,
  },
  {
    name: 'Bad input',
    share: 10,
    call: (n, { token }) => ({ token, ...(BAD_INPUTS[n % BAD_INPUTS.length] as Call) }),
  },
]
