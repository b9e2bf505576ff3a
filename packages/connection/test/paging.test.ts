import fc from 'fast-check'
import { execute, parse } from 'graphql'
import { connectionFromArray, offsetToCursor } from 'graphql-relay'
import { describe, expect, test, vi } from 'vitest'
import { ask, at, COUNTED, PAGE, page, refusal, SOURCES, seekIn, users, usersSchema } from './_support.js'

const SEEDED = { seed: 4, numRuns: 150 }
const lists = fc
  .uniqueArray(fc.integer({ min: -50, max: 50 }), { maxLength: 14 })
  .map((ids) => ids.sort((a, b) => a - b))
const maybe = (max) => fc.option(fc.nat(max), { nil: undefined, freq: 2 })
const requests = fc
  .record({ first: maybe(8), last: maybe(8), after: maybe(13), before: maybe(13) })
  .filter(({ first, last }) => first !== undefined || last !== undefined)

describe.each(Object.keys(SOURCES))('%s', (name) => {
  let rows = []
  const schema = usersSchema(SOURCES[name](() => rows))

  test('walking the pages gives each row once, in order, with flags that are true to the data', async () => {
    const walk = async (ids, size, forward) => {
      rows = ids.map((id) => ({ id }))
      let seen = []
      let cursor: string | undefined
      for (let more = true; more; ) {
        const found = await page(schema, forward ? { first: size, after: cursor } : { last: size, before: cursor })
        expect(found.ids).toHaveLength(Math.min(size, ids.length - seen.length))
        expect(forward ? found.hasPreviousPage : found.hasNextPage).toBe(seen.length > 0)
        seen = forward ? [...seen, ...found.ids] : [...found.ids, ...seen]
        more = forward ? found.hasNextPage : found.hasPreviousPage
        expect(more).toBe(seen.length < ids.length)
        cursor = forward ? found.endCursor : found.startCursor
      }
      expect(seen).toEqual(ids)
    }
    await fc.assert(fc.asyncProperty(lists, fc.integer({ min: 1, max: 6 }), fc.boolean(), walk), {
      ...SEEDED,
      numRuns: 60,
    })
  })

  test("any args give the rows of graphql-relay's connectionFromArray, each with its own cursor", async () => {
    const compare = async (ids, { first, last, ...bounds }) => {
      rows = ids.map((id) => ({ id }))
      const { cursors } = await page(schema, { first: 100 })
      const [after, before] = [bounds.after, bounds.before].map((i) => (i < ids.length ? i : undefined))
      const theirs = (i) => (i === undefined ? undefined : offsetToCursor(i))
      const expected = connectionFromArray(ids, { first, last, after: theirs(after), before: theirs(before) })
      const found = await page(schema, { first, last, after: cursors[after], before: cursors[before] })

      expect(found.ids).toEqual(expected.edges.map(({ node }) => node))
      expect(found.cursors).toEqual(found.ids.map((id) => cursors[ids.indexOf(id)]))
      expect([found.startCursor, found.endCursor]).toEqual([found.cursors[0] ?? null, found.cursors.at(-1) ?? null])
      if (after >= before) return
      // graphql-relay says false for the side that it was not asked to count.
      expect(found.hasNextPage).toBe(first === undefined ? before !== undefined : expected.pageInfo.hasNextPage)
      expect(found.hasPreviousPage).toBe(last === undefined ? after !== undefined : expected.pageInfo.hasPreviousPage)
    }
    await fc.assert(fc.asyncProperty(lists, requests, compare), SEEDED)
  })

  test('the last full page has no next page', async () => {
    rows = users(4)
    const { endCursor } = await page(schema, { first: 2 })
    expect(await page(schema, { first: 2, after: endCursor })).toMatchObject({ ids: [2, 3], hasNextPage: false })
  })

  test('`last` needs no `before`, and takes the rows next to one', async () => {
    rows = users(10)
    const { cursors } = await page(schema, { first: 10 })
    expect(await page(schema, { last: 2 })).toMatchObject({ ids: [8, 9], cursors: cursors.slice(8) })
    expect(await page(schema, { last: 2, before: cursors[5] })).toMatchObject({
      ids: [3, 4],
      cursors: cursors.slice(3, 5),
    })
  })

  test('a size of 0 gives no rows', async () => {
    rows = users(3)
    expect(await page(schema, { first: 0 })).toMatchObject({ ids: [], hasNextPage: true, endCursor: null })
    expect(await page(schema, { last: 0 })).toMatchObject({ ids: [], hasPreviousPage: true, startCursor: null })
  })

  test('a cursor beyond a list that has shrunk does not start it again', async () => {
    rows = users(10)
    const { endCursor } = await page(schema, { first: 10 })
    for (const length of [8, 3]) {
      rows = users(length)
      expect(await page(schema, { first: 2, after: endCursor })).toMatchObject({ ids: [], hasPreviousPage: true })
      const end = { ids: [length - 2, length - 1], hasPreviousPage: true, hasNextPage: false }
      expect(await page(schema, { last: 2, before: endCursor })).toMatchObject(end)
    }
    rows = []
    const nothing = { ids: [], hasPreviousPage: false, hasNextPage: false }
    expect(await page(schema, { first: 2, after: endCursor })).toMatchObject(nothing)
    expect(await page(schema, { last: 2, before: endCursor })).toMatchObject(nothing)
  })

  test.each([
    [{ first: -1 }, ['first']],
    [{ last: -1 }, ['last']],
    [{ first: 101 }, ['first']],
    [{ first: 2_000_000_000 }, ['first']],
    [{ first: 1, last: 101 }, ['last']],
    [{}, ['first', 'last']],
    [{ first: null }, ['first', 'last']],
    ...['junk', '%%%', at(-1), at(1.5), at('1e3'), at(''), at('9'.repeat(20)), `${at(1)}!`, 'A'.repeat(5000)].flatMap(
      (cursor) => [
        [{ first: 1, after: cursor }, ['after']],
        [{ last: 1, before: cursor }, ['before']],
      ],
    ),
  ])('bad args %# get BAD_USER_INPUT', async (args, invalidArgs) => {
    expect(await refusal(schema, args)).toEqual({ code: 'BAD_USER_INPUT', invalidArgs })
  })

  test('a null or empty cursor is no cursor', async () => {
    rows = users(3)
    for (const after of [null, ''])
      expect(await page(schema, { first: 1, after })).toMatchObject({ ids: [0], hasPreviousPage: false })
  })

  test('defaultPageSize makes the size optional, in the direction of the cursor', async () => {
    const sized = usersSchema(
      SOURCES[name](() => users(10)),
      { defaultPageSize: 3 },
    )
    const { ids, cursors } = await page(sized, { first: 10 })
    expect(ids).toHaveLength(10)
    expect((await page(sized, {})).ids).toEqual([0, 1, 2])
    expect((await page(sized, { after: cursors[4] })).ids).toEqual([5, 6, 7])
    expect((await page(sized, { before: cursors[4] })).ids).toEqual([1, 2, 3])
  })

  test('a source that returns no array is named', async () => {
    const broken = usersSchema({ ...SOURCES[name](() => []), [name]: () => null })
    expect((await ask(broken, { first: 1 })).errors[0].message).toBe(
      `Query.users: \`${name}\` must return an array, but gave null.`,
    )
  })
})

describe('sizes', () => {
  const items = () => users(300)

  test("a field's limits stand before the plugin's", async () => {
    expect((await page(usersSchema({ items, maxPageSize: 200 }, { maxPageSize: 5 }), { first: 200 })).ids).toHaveLength(
      200,
    )
    expect((await page(usersSchema({ items, maxPageSize: 2 }, { defaultPageSize: 5 }), {})).ids).toEqual([0, 1])
  })

  test('a validateArgs that allows no size does not lift the maximum', async () => {
    const schema = usersSchema({ items, validateArgs() {} })
    expect((await page(schema, {})).ids).toHaveLength(100)
    expect(await refusal(schema, { first: 101 })).toMatchObject({ code: 'BAD_USER_INPUT' })
  })

  test('a field that only pages backward takes its default size from the end', async () => {
    expect((await page(usersSchema({ items, disableForwardPagination: true, defaultPageSize: 2 }), {})).ids).toEqual([
      298, 299,
    ])
  })

  test('nodes and resolve have a maximum only when it is set', async () => {
    for (const source of [{ nodes: items }, { resolve: (_root, args) => connectionFromArray(items(), args) }]) {
      expect((await page(usersSchema(source), { first: 250 })).ids).toHaveLength(250)
      const code = 'BAD_USER_INPUT'
      expect(await refusal(usersSchema(source, { maxPageSize: 10 }), { first: 11 })).toMatchObject({ code })
      expect(await refusal(usersSchema(source), { first: -1 })).toMatchObject({ code })
      expect(await refusal(usersSchema(source), { first: 1, after: 'A'.repeat(5000) })).toMatchObject({ code })
    }
  })
})

describe('position cursors', () => {
  const sources = { ...SOURCES, nodes: (rows) => ({ nodes: (_root, { after }) => rows().slice(Number(after) + 1) }) }

  test.each(['items', 'slice', 'nodes'])("%s writes Nexus's, and reads graphql-relay's too", async (name) => {
    const schema = usersSchema(sources[name](() => users(5)))
    for (const after of ['Y3Vyc29yOjE=', 'YXJyYXljb25uZWN0aW9uOjE=']) {
      expect(await page(schema, { first: 1, after })).toMatchObject({ ids: [2], cursors: ['Y3Vyc29yOjI='] })
    }
  })

  test("a cursor that the user's decodeCursor throws on is refused", async () => {
    const schema = usersSchema({ items: () => users(3) }, { encodeCursor: JSON.stringify, decodeCursor: JSON.parse })
    expect(await page(schema, { first: 1, after: '"cursor:0"' })).toMatchObject({ ids: [1], cursors: ['"cursor:1"'] })
    for (const after of ['{', '7'])
      expect(await refusal(schema, { first: 1, after })).toMatchObject({ code: 'BAD_USER_INPUT' })
  })

  test('slice with no totalCount refuses `last` alone, and still pages back from a cursor', async () => {
    const schema = usersSchema({ slice: SOURCES.slice(() => users(5)).slice })
    expect(await refusal(schema, { last: 2 })).toEqual({ code: 'BAD_USER_INPUT', invalidArgs: ['last', 'before'] })
    expect((await page(schema, { last: 2, before: at(4) })).ids).toEqual([2, 3])
  })

  test('a count may be a string or a bigint, as drivers give it', async () => {
    const { slice } = SOURCES.slice(() => users(5))
    for (const count of ['5', 5n])
      expect((await page(usersSchema({ slice, totalCount: () => count }), { last: 1 })).ids).toEqual([4])
    await expect(page(usersSchema({ slice, totalCount: () => null }), { last: 1 })).rejects.toThrow(
      'must return a whole number',
    )
  })
})

describe('work', () => {
  test.each(['slice', 'seek', 'items', 'nodes'])('%s: a count fetches no rows, and rows run no count', async (name) => {
    const fetch = vi.fn(() => users(2))
    const totalCount = vi.fn(() => 9)
    const config = { [name]: fetch, totalCount, ...(name === 'seek' && { cursorKey: (row) => row.id }) }
    const schema = usersSchema(config, { ...COUNTED, includeNodesField: true })

    expect((await ask(schema, { first: 2 }, 'totalCount again: totalCount')).data.users).toEqual({
      totalCount: 9,
      again: 9,
    })
    expect([fetch.mock.calls.length, totalCount.mock.calls.length]).toEqual([0, 1])
    await ask(schema, { first: 2 }, `nodes { id } ${PAGE}`)
    expect([fetch.mock.calls.length, totalCount.mock.calls.length]).toEqual([1, 1])
  })

  test('`last` and `totalCount` share one count', async () => {
    const totalCount = vi.fn(async () => 10)
    const slice = vi.fn(SOURCES.slice(() => users(10)).slice)
    await ask(usersSchema({ slice, totalCount }, COUNTED), { last: 2 }, `totalCount ${PAGE}`)
    expect(totalCount).toHaveBeenCalledOnce()
    expect(slice.mock.calls.map((call) => call[3])).toEqual([{ offset: 8, limit: 2 }])
  })

  test('seek looks behind the cursor only for a client that asks what is there', async () => {
    let rows = users(5)
    const seek = vi.fn((_root, _args, _ctx, request) => seekIn(rows, request))
    const schema = usersSchema({ cursorKey: (row) => row.id, seek })
    const { endCursor: after } = await page(schema, { first: 1 })
    seek.mockClear()
    await ask(schema, { first: 2, after }, 'edges { cursor } pageInfo { hasNextPage }')
    expect(seek.mock.calls.map((call) => call[3])).toEqual([{ after: 0, before: undefined, limit: 3, reverse: false }])

    rows = rows.slice(1)
    expect(await page(schema, { first: 2, after })).toMatchObject({ ids: [1, 2], hasPreviousPage: false })
  })

  test('a source that throws runs once, and keeps its error', async () => {
    const items = vi.fn(() => {
      throw new Error('down')
    })
    const { errors } = await ask(usersSchema({ items }), { first: 1 })
    expect(errors.map(({ message, extensions }) => [message, extensions])).toEqual([
      ['down', undefined],
      ['down', undefined],
    ])
    expect(items).toHaveBeenCalledOnce()
  })

  test('a sync source stays sync', () => {
    const result = execute({
      schema: usersSchema({ items: () => users(1) }),
      document: parse('{ users(last: 1) { edges { node { id } } } }'),
    })
    expect(result).toEqual({ data: { users: { edges: [{ node: { id: 0 } }] } } })
  })
})
