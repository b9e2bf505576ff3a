import { serviceUrl } from '@nexuskit/test-kit/services'
import { auditServer } from 'graphql-http'
import { beforeAll, describe, expect, test } from 'vitest'
import { CREATE_TRIP, LOG_IN, listen, PASSWORD, SIGN_UP, start, tempDatabase, trip } from './_instance.js'

const postgres = serviceUrl('postgres')

describe.for(['SQLite', 'PostgreSQL'])('on %s', (database) => {
  if (database === 'PostgreSQL' && !postgres) return void test.skip('the API')

  let api
  let ann
  let bob
  let admin
  beforeAll(async () => {
    api = await start(database === 'PostgreSQL' ? { DATABASE_URL: await tempDatabase(postgres) } : {})
    ann = await api.signUp(' Ann@Example.com ')
    bob = await api.signUp()
    admin = await api.admin()
  })

  test('it listens on loopback', () => {
    expect(api.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/graphql$/)
  })

  test('a user logs in with the address that they signed up with, cleaned', async () => {
    const again = await api.logIn('ANN@example.com')
    expect(await again.data('{ me { name email isAdmin } }')).toEqual({
      me: { name: 'Ann', email: 'ann@example.com', isAdmin: false },
    })
  })

  test('a wrong password, an unknown address and a demo account get one answer', async () => {
    const answers = await Promise.all(
      [
        { email: 'ann@example.com', password: 'not her password' },
        { email: 'nobody@example.com', password: PASSWORD },
        { email: 'admin@demo.invalid', password: '' },
      ].map((variables) => api.anonymous.run(LOG_IN, variables)),
    )
    expect(answers[0].errors[0].extensions.code).toBe('UNAUTHENTICATED')
    expect(new Set(answers.map(({ data, errors }) => JSON.stringify([data, errors]))).size).toBe(1)
  })

  test('a bad sign-up lists each failure', async () => {
    const { errors } = await api.anonymous.run(SIGN_UP, { email: 'ann', name: 'A\u0000n', password: 'short' })
    expect(errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', invalidArgs: ['email', 'name', 'password'] })
  })

  test('of two sign-ups at once for one address, one wins', async () => {
    const variables = { email: 'twice@example.com', name: 'Twice', password: PASSWORD }
    const codes = await Promise.all([1, 2].map(() => api.anonymous.code(SIGN_UP, variables)))
    expect(codes.sort()).toEqual(['BAD_USER_INPUT', undefined])
  })

  test('a guarded field says why it refuses', async () => {
    const reason = async (caller) => (await caller.run('{ me { name } }')).errors[0].extensions
    expect(await reason(api.anonymous)).toEqual({ code: 'UNAUTHENTICATED', reason: 'missing' })
    expect(await reason(api.as('junk'))).toEqual({ code: 'UNAUTHENTICATED', reason: 'invalid' })
    expect(await ann.code('{ users { name } }')).toBe('FORBIDDEN')
    expect((await admin.data('{ users { email } }')).users).toContainEqual({ email: 'ann@example.com' })
  })

  test("a trip is its owner's and the admin's alone, by every way in", async () => {
    const { id } = (await ann.data(CREATE_TRIP, trip("  Ann's'); -- trip "))).createOneTrip
    const read = 'query ($id: ID!) { node(id: $id) { ... on Trip { title startsOn cities { name } } } }'
    const node = { title: "Ann's'); -- trip", startsOn: '2031-02-28', cities: [{ name: 'Lisbon' }] }
    expect(await ann.data(read, { id })).toEqual({ node })
    expect(await admin.data(read, { id })).toEqual({ node })
    expect(await bob.data(read, { id })).toEqual({ node: null })
    expect((await api.anonymous.run(read, { id })).data).toEqual({ node: null })
    expect((await bob.data('{ trips { id } }')).trips).not.toContainEqual({ id })

    const rename = 'mutation ($id: ID) { updateOneTrip(where: { id: $id }, data: { title: "Mine" }) { title } }'
    const remove = 'mutation ($id: ID) { deleteOneTrip(where: { id: $id }) { title } }'
    for (const mutation of [rename, remove]) await bob.run(mutation, { id })
    expect(await ann.data(read, { id })).toEqual({ node })
    expect(await ann.data(rename, { id })).toEqual({ updateOneTrip: { title: 'Mine' } })
    await ann.data(remove, { id })
    expect(await ann.data(read, { id })).toEqual({ node: null })
  })

  test('only an admin features a trip, and a refused trip is not written', async () => {
    const titles = async () => (await admin.data('{ trips(where: { title: "Featured" }) { featured } }')).trips
    expect(await ann.code(CREATE_TRIP, trip('Featured', { featured: true }))).toBe('FORBIDDEN')
    const nowhere = { cities: { connect: [{ name: 'No such city' }] } }
    expect(await ann.code(CREATE_TRIP, trip('Featured', nowhere))).toBe('BAD_USER_INPUT')
    expect(await titles()).toEqual([])
    await admin.data(CREATE_TRIP, trip('Featured', { featured: true }))
    expect(await titles()).toEqual([{ featured: true }])
  })

  test('a trip keeps one to twenty cities, however they are changed', async () => {
    const { id } = (await bob.data(CREATE_TRIP, trip('Bounded'))).createOneTrip
    const { nodes } = (await bob.data('{ citiesConnection(first: 25) { nodes { id } } }')).citiesConnection
    const change = `mutation ($id: ID, $data: TripUpdateInput!) {
      updateOneTrip(where: { id: $id }, data: $data) { cities { id } }
    }`
    const lisbon = trip('').data.cities.connect
    for (const cities of [{ set: [] }, { set: nodes }, { disconnect: lisbon }, { connect: nodes.slice(0, 20) }]) {
      expect(await bob.code(change, { id, data: { cities } }), JSON.stringify(cities)).toBe('BAD_USER_INPUT')
    }
    const swapped = await bob.data(change, { id, data: { cities: { disconnect: lisbon, connect: [nodes[0]] } } })
    expect(swapped.updateOneTrip.cities).toEqual([nodes[0]])
  })

  test('an address cannot be guessed through a filter', async () => {
    expect(await bob.code('{ trips(where: { owner: { email_startsWith: "a" } }) { id } }')).toBe('FORBIDDEN')
    expect(await bob.code('{ trips(orderBy: [owner_email_ASC]) { id } }')).toBe('FORBIDDEN')
  })

  test("a subscription gives a traveller their own trips, and an admin everyone's", async () => {
    for await (const { errors } of api.anonymous.subscribe('subscription { tripCreated { id } }')) {
      expect(errors[0].extensions.code).toBe('UNAUTHENTICATED')
    }
    const [own, all] = [await listen(ann, ann), await listen(admin, ann)]
    await bob.data(CREATE_TRIP, trip("Bob's"))
    await ann.data(CREATE_TRIP, trip("Ann's"))
    await expect.poll(() => [own.titles(), all.titles()], { timeout: 60_000 }).toEqual([["Ann's"], ["Bob's", "Ann's"]])
  })

  test('keyset pages give each city once, in order', async () => {
    const page = `query ($after: String) {
      citiesConnection(first: 7, after: $after, where: { countryCode: "IS" }, orderBy: [population_DESC]) {
        totalCount edges { node { id population } } pageInfo { endCursor hasNextPage }
      }
    }`
    const cities = []
    let connection
    do {
      connection = (await api.anonymous.data(page, { after: connection?.pageInfo.endCursor })).citiesConnection
      cities.push(...connection.edges.map(({ node }) => node))
    } while (connection.pageInfo.hasNextPage)
    expect(cities.length).toBeGreaterThan(21)
    expect(new Set(cities.map(({ id }) => id)).size).toBe(connection.totalCount)
    expect(cities).toEqual(cities.toSorted((a, b) => b.population - a.population))
    expect(await api.anonymous.code(page, { after: 'junk' })).toBe('BAD_USER_INPUT')
  })

  test('the atlas is whole, and numbered pages end', async () => {
    const { citiesConnection, continents, languages } = await api.anonymous.data(`{
      citiesConnection(first: 0) { totalCount }
      continents { name }
      languages(page: 2, pageSize: 100) { pageInfo { nextPage totalCount } results { code } }
    }`)
    expect(citiesConnection.totalCount).toBeGreaterThan(135_000)
    expect(continents).toHaveLength(7)
    expect(languages.pageInfo).toEqual({ nextPage: null, totalCount: 100 + languages.results.length })
    expect(await api.anonymous.code('{ languages(page: 0) { results { code } } }')).toBe('BAD_USER_INPUT')
  })

  test('the number of statements does not grow with the rows', async () => {
    const query = `query ($first: Int) {
      countries(first: $first) { capital { name } continent { name } languages(first: 2) { name } }
    }`
    const traced = api.as(undefined, { 'x-trace': 'sql' })
    const counts = await Promise.all(
      [2, 100].map(async (first) => (await traced.run(query, { first })).extensions.sql.length),
    )
    expect(counts).toEqual([3, 3])
  })

  test('search returns a union, whose places are nodes', async () => {
    const { search, __type } = await api.anonymous.data(`{
      search(text: "Port") { __typename ... on Place { name } ... on Language { name } }
      __type(name: "Place") { interfaces { name } }
    }`)
    expect(search).toEqual(
      expect.arrayContaining([
        { __typename: 'Country', name: 'Portugal' },
        { __typename: 'Language', name: 'Portuguese' },
        { __typename: 'City', name: 'Porto Alegre' },
      ]),
    )
    expect(__type.interfaces).toEqual([{ name: 'Node' }])
  })

  test.for([
    ['paris', 'Paris'],
    ['sao paulo', 'São Paulo'],
    ['SÃO PAULO', 'São Paulo'],
    ['lodz', 'Łódź'],
    ['saint etienne', 'Saint-Étienne'],
    ['icelandic', 'Icelandic'],
    ['new zeal', 'New Zealand'],
    ['%%', undefined],
    ['\u0301\u0301', undefined],
  ])('a search for %s finds %s first', async ([text, name]) => {
    const query = 'query ($text: String!) { search(text: $text) { ... on Place { name } ... on Language { name } } }'
    expect((await api.anonymous.data(query, { text })).search[0]?.name).toBe(name)
  })

  test('a search of cities is paged and counted', async () => {
    const query = `query ($after: String) {
      citiesConnection(search: "sao pau", first: 1, after: $after, orderBy: population_DESC) { nodes { name } totalCount pageInfo { endCursor } }
    }`
    const first = (await api.anonymous.data(query)).citiesConnection
    const second = (await api.anonymous.data(query, { after: first.pageInfo.endCursor })).citiesConnection
    expect([first.nodes[0].name, second.nodes[0].name]).toEqual(['São Paulo', expect.stringMatching(/^São Paulo./)])
    expect(first.totalCount).toBeLessThan(20)
  })

  test('an address may have any letter, and opens one account however its accent was typed', async () => {
    await api.signUp('a&b@example.com')
    await api.signUp('josé@example.com')
    expect((await (await api.logIn('JOSE\u0301@example.com')).data('{ me { email } }')).me.email).toBe(
      'josé@example.com',
    )
    for (const email of ['a b@example.com', 'a@example', 'a\u0000@example.com', 'a@b@example.com', '.a@example.com']) {
      expect(await api.anonymous.code(SIGN_UP, { email, name: 'Ann', password: PASSWORD }), email).toBe(
        'BAD_USER_INPUT',
      )
    }
  })

  test('text that the database cannot hold is bad input, not a server error', async () => {
    for (const query of [
      '{ search(text: "a\\u0000b") { __typename } }',
      '{ countries(where: { name: "a\\u0000b" }) { name } }',
      `{ node(id: "${btoa('City:one')}") { id } }`,
      `{ node(id: "${btoa('City:99999999999')}") { id } }`,
      `{ node(id: "${btoa('Trip:not a uuid')}") { id } }`,
    ]) {
      expect([undefined, 'BAD_USER_INPUT'], query).toContain(await ann.code(query))
    }
  })

  test("the trip form's failures are data, and its trips are saved like any other", async () => {
    const plan = `mutation ($data: TripCreateInput!) {
      planTrip(data: $data) { ... on Trip { title owner { name } } ... on UserInputError { issues { path message } } }
    }`
    const cat = await api.signUp()
    expect(await cat.data(plan, trip(' '))).toEqual({
      planTrip: { issues: [{ path: 'data.title', message: 'Give the trip a title' }] },
    })
    const nowhere = await cat.data(plan, trip('Lost', { cities: { connect: [{ name: 'No such city' }] } }))
    expect(nowhere.planTrip.issues[0].path).toMatch(/^data\.cities/)
    expect(await cat.code(plan, trip('Mine', { featured: true }))).toBe('FORBIDDEN')
    expect(await api.anonymous.code(plan, trip('Mine'))).toBe('UNAUTHENTICATED')
    expect(await cat.data(plan, trip('Mine'))).toEqual({ planTrip: { title: 'Mine', owner: { name: 'Ann' } } })
    expect(await cat.data('{ trips { title } }')).toEqual({ trips: [{ title: 'Mine' }] })
  })

  test('a route is rounded by its directive, takes one key for a country, and fails as data', async () => {
    const route = `query ($to: CountryBy!) {
      route(from: { code: "GB" }, to: $to) { ... on Route { from to kilometres } ... on NoCapital { country } }
    }`
    const to = async (country) => (await api.anonymous.run(route, { to: country })).data?.route
    expect(await to({ name: 'France' })).toEqual({ from: 'London', to: 'Paris', kilometres: 340 })
    expect(await to({ name: 'Atlantis' })).toEqual({ country: 'Atlantis' })
    expect(await to({ name: 'France', code: 'FR' })).toBeUndefined()
  })

  test("a census sums a country's cities, for all countries in one statement", async () => {
    const { data, extensions } = await api.as(undefined, { 'x-trace': 'sql' }).run(`{
      countries(first: 2, where: { code_in: ["AD", "BV"] }) { census { cities people averageSize } cities(first: 50) { population } }
    }`)
    const [andorra, bouvet] = data.countries
    const [cities, people] = [andorra.cities.length, andorra.cities.reduce((sum, city) => sum + city.population, 0)]
    expect(andorra.census).toEqual({ cities, people, averageSize: Math.round(people / cities) })
    expect(bouvet.census).toBeNull()
    expect(extensions.sql.filter((sql) => sql.includes('SUM('))).toHaveLength(1)
  })

  test("a gateway gets countries, and only the caller's trips", async () => {
    const { id } = (await ann.data(CREATE_TRIP, trip('Federated'))).createOneTrip
    const query =
      'query ($all: [_Any!]!) { _entities(representations: $all) { ... on Country { name } ... on Trip { title } } }'
    const all = [
      { __typename: 'Country', code: 'IS' },
      { __typename: 'Trip', id },
    ]
    const entities = async (caller) => (await caller.run(query, { all })).data._entities
    expect(await entities(ann)).toEqual([{ name: 'Iceland' }, { title: 'Federated' }])
    for (const caller of [bob, api.anonymous]) expect(await entities(caller)).toEqual([{ name: 'Iceland' }, null])
    expect((await api.anonymous.data('{ _service { sdl } }'))._service.sdl).toContain('@key(fields: "code")')
  })

  test("it passes graphql-http's audit", async () => {
    const results = await auditServer({ url: api.url })
    expect(results.length).toBeGreaterThan(50)
    expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([])
  })
})
