import { fork } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { authPlugin } from '@nexuskit/auth'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { runOverHttp, serve } from '@nexuskit/test-kit/servers'
import { interfaceType, list, objectType, queryField } from 'nexus'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { codes, loader, subgraph, USERS } from './_fixture.js'

const appSecret = 'a secret that both subgraphs share, in this test alone'
const sign = createSigner({ appSecret })
const bearer = (claims) => ({ headers: { authorization: `Bearer ${sign(claims)}` } })
const plugins = () => [jwtAuthPlugin({ appSecret }), authPlugin({ default: 'authenticated' })]
const serviceField = { auth: { roles: ['gateway'] } }
const loadUsers = loader(USERS)

function accounts() {
  const User = objectType({
    name: 'User',
    definition(t) {
      t.nonNull.id('id')
      t.string('name')
      t.string('email', { auth: (row, _args, ctx) => String(row.id) === ctx.token.sub })
      t.string('rank', { resolve: () => 'old' })
      t.string('hash', { inaccessible: true })
    },
  })
  const Media = interfaceType({ name: 'Media', resolveType: () => 'Book', definition: (t) => t.nonNull.id('id') })
  const Book = objectType({
    name: 'Book',
    definition(t) {
      t.implements(Media)
      t.string('title')
    },
  })
  const me = queryField('me', {
    type: User,
    resolve: (_root, _args, ctx) => USERS.find(({ id }) => String(id) === ctx.token.sub),
  })
  const entities = {
    User: { key: 'id', load: loadUsers },
    Media: { key: 'id', load: () => [{ id: 5, title: 'Emma' }] },
  }
  return subgraph([me, Book], { entities, serviceField }, plugins())
}

function reviews() {
  const rows = [
    { text: 'Good', author: { id: 1 } },
    { text: 'Bad', author: { id: 2 } },
  ].map((row) => ({ ...row, of: { id: 5 } }))
  const User = objectType({
    name: 'User',
    definition(t) {
      t.nonNull.id('id')
      t.string('name', { external: true })
      t.string('signature', { requires: 'name', resolve: (user, _args, ctx) => `${user.name}, for ${ctx.token.sub}` })
      t.string('rank', { override: 'accounts', resolve: () => 'new' })
      t.int('strikes', { auth: { roles: ['admin'] }, resolve: () => 0 })
    },
  })
  const Media = objectType({
    name: 'Media',
    definition(t) {
      t.nonNull.id('id')
      t.int('stars', { resolve: () => 4 })
    },
  })
  const Review = objectType({
    name: 'Review',
    definition(t) {
      t.string('text')
      t.field('author', { type: User })
      t.field('of', { type: Media })
    },
  })
  const entities = {
    User: { key: 'id', load: (keys) => keys },
    Media: { key: 'id', interfaceObject: true, load: (keys) => keys },
  }
  return subgraph(
    queryField('reviews', { type: list(Review), resolve: () => rows }),
    { entities, serviceField },
    plugins(),
  )
}

const closers = []
let ask

function replaceIn(text, part, replacement) {
  expect(text).toContain(part)
  return text.replace(part, replacement)
}

// The gateway is the README's, on a free port of loopback. As in production it has its own process and its own graphql.
beforeAll(async () => {
  mkdirSync('.tmp', { recursive: true })
  const folder = mkdtempSync('.tmp/gateway-')
  closers.push(() => rmSync(folder, { recursive: true }))
  let [program] = readFileSync('README.md', 'utf8').match(/^\/\/ gateway\.mjs$[^`]*/m)
  for (const [name, schema, port] of [
    ['accounts', accounts(), 4001],
    ['reviews', reviews(), 4002],
  ]) {
    const { url, run, close } = await serve('yoga', schema)
    closers.push(close)
    const { data } = await run('{ _service { sdl } }', bearer({ roles: ['gateway'] }))
    writeFileSync(join(folder, `${name}.graphql`), data._service.sdl)
    program = replaceIn(program, `http://127.0.0.1:${port}/graphql`, url)
  }
  const listen = "listen(0, '127.0.0.1', function () { process.send(this.address().port) })"
  writeFileSync(join(folder, 'gateway.mjs'), replaceIn(program, 'listen(4000)', listen))

  const gateway = fork('gateway.mjs', {
    cwd: folder,
    env: {},
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  closers.push(() => gateway.kill('SIGKILL'))
  const port = await new Promise((resolve, reject) => {
    gateway.on('message', resolve).on('exit', () => reject(new Error('The gateway did not start')))
  })
  ask = (source, call) => runOverHttp(`http://127.0.0.1:${port}/graphql`, source, call)
})

afterAll(() => Promise.all(closers.map((close) => close())))

test('one token serves both subgraphs, and each enforces its own rules', async () => {
  loadUsers.calls.length = 0
  const result = await ask('{ reviews { text author { name email } } }', bearer({ sub: '1' }))
  expect(result.data.reviews).toEqual([
    { text: 'Good', author: { name: 'Ann', email: 'ann@example.com' } },
    { text: 'Bad', author: { name: 'Bob', email: null } },
  ])
  expect([codes(result), loadUsers.calls]).toEqual([['FORBIDDEN'], [[{ id: '1' }, { id: '2' }]]])
  expect(codes(await ask('{ me { strikes } }', bearer({ sub: '1' })))).toEqual(['FORBIDDEN'])
  expect(await ask('{ me { strikes } }', bearer({ sub: '1', roles: ['admin'] }))).toEqual({
    data: { me: { strikes: 0 } },
  })
})

test('with no token, neither answers', async () => {
  const result = await ask('{ me { name } reviews { text } }')
  expect([result.data, codes(result)]).toEqual([{ me: null, reviews: null }, ['UNAUTHENTICATED', 'UNAUTHENTICATED']])
})

test('requires, override and an interface object', async () => {
  const { data, errors } = await ask(
    '{ me { signature rank } reviews { of { stars ... on Book { title } } } }',
    bearer({ sub: '2' }),
  )
  expect([errors, data.me, data.reviews[0]]).toEqual([
    undefined,
    { signature: 'Bob, for 2', rank: 'new' },
    { of: { stars: 4, title: 'Emma' } },
  ])
})

test.each(['me { hash }', '_service { sdl }', '_entities(representations: []) { __typename }'])(
  'the gateway does not serve %s',
  async (field) => {
    expect(codes(await ask(`{ ${field} }`, bearer({ sub: '1', roles: ['gateway'] })))).toContain(
      'GRAPHQL_VALIDATION_FAILED',
    )
  },
)
