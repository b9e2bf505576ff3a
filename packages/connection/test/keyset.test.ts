import { runInNewContext } from 'node:vm'
import { run, testSchema } from '@nexuskit/core/testing'
import fc from 'fast-check'
import { list, objectType, queryType, stringArg } from 'nexus'
import { expect, test, vi } from 'vitest'
import { connectionPlugin } from '../src/index.js'
import { keyCursors } from '../src/key-cursor.js'
import { ask, at, page, refusal, SOURCES, User, users, usersSchema } from './_support.js'

const source = SOURCES.seek(() => users(5))
const REFUSED = { code: 'BAD_USER_INPUT', invalidArgs: ['after'] }
const cursorOf = async (schema, args = {}) => (await page(schema, { first: 1, ...args })).endCursor

test('any key comes back exact', async () => {
  const part = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(null, true, false, -0, Number.NaN, Infinity, '', '\ud800', '1', 'null', 'a\nb'),
    fc.double(),
    fc.bigInt(),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  )
  let key: unknown
  let received: unknown
  const schema = usersSchema({
    cursorKey: () => key,
    seek(_root, _args, _ctx, { after }) {
      received = after
      return users(1)
    },
  })
  const roundTrip = async (given) => {
    key = given
    await ask(schema, { first: 1, after: await cursorOf(schema) }, 'edges { cursor }')
    expect(received).toEqual(given)
  }
  await fc.assert(fc.asyncProperty(fc.oneof(part, fc.array(part, { maxLength: 4 })), roundTrip), {
    seed: 4,
    numRuns: 200,
  })
})

test('rows that tie on the sort key, or have none, each come once', async () => {
  const rows = [null, null, null, 7, 7, 7, 7, 7].map((rank, id) => ({ id, rank }))
  const compare = (row, [rank, id]) => (row.rank ?? -1) - (rank ?? -1) || row.id - id
  const schema = usersSchema({
    cursorKey: (row) => [row.rank, row.id],
    seek: (_root, _args, _ctx, { after, limit }) =>
      rows.filter((row) => !after || compare(row, after) > 0).slice(0, limit),
  })
  const seen = []
  for (let found = { hasNextPage: true }; found.hasNextPage; seen.push(...found.ids)) {
    found = await page(schema, { first: 2, after: found.endCursor })
  }
  expect(seen).toEqual([0, 1, 2, 3, 4, 5, 6, 7])
})

test('the format is fixed, since clients store cursors', async () => {
  const config = { ...source, cursorKey: () => [new Date(86_400_000), 2n ** 64n, null, 'é', 1.5, Buffer.from('a')] }
  const text = async (options) => Buffer.from(await cursorOf(usersSchema(config, options)), 'base64').toString()
  expect(await text({})).toMatchInlineSnapshot(
    `"key:1sjbbqd:[{"date":86400000},{"bigint":"18446744073709551616"},null,"é",1.5,{"bytes":"YQ=="}]"`,
  )
  expect(await text({ cursorSecret: 'secret' })).toMatchInlineSnapshot(
    `"key:bI0INi9zAcVRy8rG3dEKHa:[{"date":86400000},{"bigint":"18446744073709551616"},null,"é",1.5,{"bytes":"YQ=="}]"`,
  )
})

test("another field's cursor is refused, and so is a position", async () => {
  const Query = queryType({
    definition(t) {
      for (const name of ['users', 'admins']) t.connectionField(name, { type: User, ...source })
    },
  })
  const schema = testSchema(Query, [connectionPlugin()])
  const { data } = await run(schema, '{ admins(first: 1) { pageInfo { endCursor } } }')
  for (const after of [data.admins.pageInfo.endCursor, at(1)])
    expect(await refusal(schema, { first: 1, after })).toEqual(REFUSED)
})

const additionalArgs = { order: stringArg(), search: stringArg() }

test('a cursor is bound to all additional args, and not to the size or direction', async () => {
  const schema = usersSchema({ ...source, additionalArgs })
  const after = await cursorOf(schema, { order: 'name' })
  expect((await page(schema, { order: 'name', search: null, last: 1, after })).ids).toEqual([4])
  for (const args of [{ order: 'age' }, {}, { order: 'name', search: 'a' }]) {
    expect(await refusal(schema, { first: 1, after, ...args })).toEqual(REFUSED)
  }
})

test('cursorOrder narrows that to the order', async () => {
  const schema = usersSchema({ ...source, additionalArgs, cursorOrder: (args) => args.order })
  const after = await cursorOf(schema, { order: 'name' })
  expect((await page(schema, { first: 1, after, order: 'name', search: 'a' })).ids).toEqual([1])
  expect(await refusal(schema, { first: 1, after, order: 'age' })).toEqual(REFUSED)
})

test.each([{}, { cursorSecret: 'secret' }])('an edited or cut cursor is refused (%o)', async (options) => {
  const schema = usersSchema(source, options)
  const text = atob(await cursorOf(schema))
  for (const edited of [text.replace(/0$/, '3'), text.slice(0, -1), text.replace('key:', 'key:a'), 'key::0']) {
    expect(await refusal(schema, { first: 1, after: btoa(edited) })).toEqual(REFUSED)
  }
})

test('a signed field refuses unsigned cursors and those of another secret, and secrets can rotate', async () => {
  const withSecret = (cursorSecret) => usersSchema({ ...source, cursorSecret })
  const [unsigned, old] = [await cursorOf(usersSchema(source)), await cursorOf(withSecret('old'))]
  for (const after of [unsigned, old]) expect(await refusal(withSecret('new'), { first: 1, after })).toEqual(REFUSED)

  const { ids, endCursor } = await page(withSecret(['new', 'old']), { first: 1, after: old })
  expect(ids).toEqual([1])
  expect((await page(withSecret('new'), { first: 1, after: endCursor })).ids).toEqual([2])
})

test('a cursor with a right checksum still cannot carry an object', () => {
  const { parse } = keyCursors('Query.users')({})
  const checksum = (json) =>
    [...`["Query.users",{}]${json}`].reduce(
      (hash, char) => Math.imul(hash ^ char.charCodeAt(0), 0x01000193) >>> 0,
      0x811c9dc5,
    )
  const read = (json) => parse(`key:${checksum(json).toString(36)}:${json}`)
  expect(read('[1,"a"]')).toEqual([1, 'a'])
  for (const json of ['{"$ne":null}', '[[1]]', '[{"gt":1}]', '{"bigint":"x"}', '{"date":"x"}', '['])
    expect(read(json)).toBeUndefined()
})

test.each([undefined, {}, [1, undefined], new Date(Number.NaN)])("a key of %o is the server's mistake", async (key) => {
  const [error] = (await ask(usersSchema({ ...source, cursorKey: () => key }), { first: 1 })).errors
  expect(error.message).toMatch(/^Query\.users: `cursorKey` must return/)
  expect(error.extensions).toBeUndefined()
})

test('maxCursorLength makes room for long keys', async () => {
  const config = { cursorKey: () => 'x'.repeat(4000), seek: () => users(1) }
  const after = await cursorOf(usersSchema(config))
  expect(await refusal(usersSchema(config), { first: 1, after })).toEqual(REFUSED)
  expect(await refusal(usersSchema(config, { maxCursorLength: 8000 }), { first: 1, after })).toBeUndefined()
})

test('a cursor is the base64 of its text, whatever the key and the length of its tag', () => {
  const key = fc.oneof(fc.integer(), fc.string({ maxLength: 300, size: 'max' }), fc.string({ unit: 'binary' }))
  const same = (order, value) => {
    const { print, printBase64 } = keyCursors('Query.users')(order)
    expect(printBase64(value)).toBe(Buffer.from(print(value)).toString('base64'))
  }
  fc.assert(fc.property(fc.integer(), key, same), { seed: 17, numRuns: 5000 })
})

test('a date or bytes from another realm make the same cursor', () => {
  const { print } = keyCursors('Query.users')({})
  expect(print(runInNewContext('[new Date(5), new Uint8Array([1])]'))).toBe(print([new Date(5), Buffer.from([1])]))
})

test('cursors are the same in a fragment, and a bad key fails its own edge alone', async () => {
  const schema = usersSchema({ ...source, cursorKey: ({ id }) => (id === 1 ? undefined : id) })
  const direct = await ask(schema, { first: 3 }, 'edges { cursor }')
  const inFragment = await ask(schema, { first: 3 }, 'edges { ... { cursor } }')
  expect(direct.data.users.edges.map(Boolean)).toEqual([true, false, true])
  expect(inFragment.data).toEqual(direct.data)
})

test('below a list, a long arg is read once for the cursors of all parents', async () => {
  const cursorOrder = vi.fn(({ search }) => search)
  const config = { ...source, type: User, additionalArgs: { search: stringArg() }, cursorOrder }
  const Team = objectType({ name: 'Team', definition: (t) => t.connectionField('users', config) })
  const Query = queryType({ definition: (t) => t.field('teams', { type: list(Team), resolve: () => [{}, {}, {}] }) })
  const { data } = await run(
    testSchema(Query, [connectionPlugin()]),
    'query($s: String) { teams { users(first: 1, search: $s) { pageInfo { endCursor } } } }',
    { variables: { s: 'x'.repeat(1_100_000) } },
  )
  expect(data.teams).toEqual(Array(3).fill({ users: { pageInfo: { endCursor: expect.any(String) } } }))
  expect(cursorOrder).toHaveBeenCalledTimes(1)
})
