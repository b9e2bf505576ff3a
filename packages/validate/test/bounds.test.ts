import { arg, inputObjectType, list } from 'nexus'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { ALL, Json } from './_libraries.js'
import { probe } from './_probe.js'

const many = (length, item) => Array.from({ length }, () => item)
const recordOf = (length, value) => Object.fromEntries(many(length).map((_, i) => [`k${i}`, value]))
const pathsOf = ({ errors }) => errors[0].extensions.invalidArgs
const stopOf = (validate) =>
  inputObjectType({
    name: 'Stop',
    definition(t) {
      t.string('city', { validate })
      t.list.field('next', { type: 'Stop' })
    },
  })

describe.each(ALL)('%s', (_, library) => {
  const { text, object, check, optional } = library
  const counted = (test) => {
    const rule = vi.fn(test)
    return [check(text(), rule), rule]
  }

  describe("a list's length is judged before its items' rules run", () => {
    const stops = () => library.list(object({}), 20)

    test.each([
      ['on the arg', (Stop) => ({ args: { stops: arg({ type: list(Stop), validate: optional(stops()) }) } })],
      ['in a shape', (Stop) => ({ args: { stops: list(Stop) }, validate: { stops: stops() } })],
      ['in one schema', (Stop) => ({ args: { stops: list(Stop) }, validate: object({ stops: stops() }) })],
    ])('by a rule %s', async (_, fieldOf) => {
      const [city, rule] = counted(() => true)
      const field = probe(fieldOf(stopOf(city)))
      expect(pathsOf(await field.send({ stops: many(21, { city: 'Oslo' }) }))).toEqual(['stops'])
      expect(rule).not.toHaveBeenCalled()
      expect((await field.send({ stops: many(20, { city: 'Oslo' }) })).errors).toBeUndefined()
      expect(rule).toHaveBeenCalledTimes(20)
    })

    test('by a rule further out', async () => {
      const [city, rule] = counted(() => true)
      const field = probe({ args: { trip: stopOf(city) }, validate: { trip: object({ next: stops() }) } })
      const trip = { city: 'Oslo', next: many(21, { city: 'Oslo' }) }
      expect(pathsOf(await field.send({ trip }))).toEqual(['trip.next'])
      expect(rule).not.toHaveBeenCalled()
    })

    test('inside one schema, whose other failures stay', async () => {
      const [tag, rule] = counted(async () => true)
      const field = probe({ args: { data: Json }, validate: { data: object({ a: library.list(tag, 20), b: text() }) } })
      expect(pathsOf(await field.send({ data: { a: many(21, 'ab'), b: 'x' } })).sort()).toEqual(['data.a', 'data.b'])
      expect(rule).not.toHaveBeenCalled()
    })
  })

  describe.each([
    ['sync', () => false],
    ['async', async () => false],
  ])('%s checks stop at maxIssues', (_, refuse) => {
    test('on an input field', async () => {
      const [city, rule] = counted(refuse)
      const stops = many(30, { city: 'Oslo', next: many(30, { city: 'Oslo' }) })
      expect(pathsOf(await probe({ args: { stops: list(stopOf(city)) } }).send({ stops }))).toHaveLength(100)
      expect(rule).toHaveBeenCalledTimes(100)
    })

    test('in a list of the library', async () => {
      const [tag, rule] = counted(refuse)
      const field = probe({ args: { tags: list('String') }, validate: { tags: library.list(tag) } }, { maxIssues: 7 })
      expect(pathsOf(await field.send({ tags: many(2000, 'ab') }))).toEqual(many(7).map((_, i) => `tags[${i}]`))
      expect(rule).toHaveBeenCalledTimes(7)
    })
  })

  test('a long list that is right passes whole, with a bounded number of checks under way', async () => {
    let [running, most] = [0, 0]
    const [rule] = counted(async () => {
      most = Math.max(most, ++running)
      await new Promise(setImmediate)
      return running-- > 0
    })
    const field = probe({
      args: { stops: list(stopOf(rule)), tags: list('String') },
      validate: { tags: library.list(rule) },
    })
    await field.send({ stops: many(450, { city: ' ab ' }), tags: many(450, ' ab ') })
    expect(field.calls).toEqual([{ stops: many(450, { city: 'ab' }), tags: many(450, 'ab') }])
    expect(most).toBe(100)
  })

  test('lists within lists do not multiply the checks that are started', async () => {
    const [tag, rule] = counted(async () => false)
    const field = probe({ args: { data: Json }, validate: { data: library.list(library.list(library.list(tag))) } })
    expect(pathsOf(await field.send({ data: many(20, many(20, many(20, 'ab'))) }))).toHaveLength(100)
    expect(rule.mock.calls.length).toBeLessThan(200)
  })

  test.runIf(library.record)('a large async record passes whole, or stops at maxIssues', async () => {
    const [tag, rule] = counted(async (value) => value === 'ab')
    const field = probe({ args: { data: Json }, validate: { data: library.record(tag) } })
    await field.send({ data: recordOf(2500, ' ab ') })
    expect(field.calls).toEqual([{ data: recordOf(2500, 'ab') }])
    expect(pathsOf(await field.send({ data: { ...recordOf(2500, 'ab'), last: 'no' } }))).toEqual(['data.last'])
    rule.mockClear()
    expect(pathsOf(await field.send({ data: recordOf(2500, 'no') }))).toHaveLength(100)
    expect(rule).toHaveBeenCalledTimes(100)
  })

  test('a result is checked no further than 1,000 failures', async () => {
    const [tag, rule] = counted(() => false)
    const field = probe({ type: list('String'), validateResult: library.list(tag), resolve: () => many(3000, 'ab') })
    expect((await field.execute()).data.probe).toBeNull()
    expect(rule).toHaveBeenCalledTimes(1000)
  })

  test("a list's own check never sees an item that was skipped", async () => {
    const whole = vi.fn(() => true)
    const field = probe(
      { args: { data: Json }, validate: { data: check(library.list(text()), whole) } },
      { maxIssues: 1 },
    )
    expect(pathsOf(await field.send({ data: ['a', 5] }))).toEqual(['data[0]'])
    // yup tests a list beside its items, and not after them.
    expect(whole).toHaveBeenCalledTimes(library.union ? 0 : 1)
  })
})

test.each([
  ['zod 4', (rule) => z.record(z.string().refine(rule), z.number())],
  ['zod 3', (rule) => z3.record(z3.string().refine(rule), z3.number())],
  ['valibot', (rule) => v.record(v.pipe(v.string(), v.check(rule)), v.number())],
])("%s: a record's keys stop at maxIssues", async (_, recordWith) => {
  const rule = vi.fn(() => false)
  const field = probe({ args: { data: Json }, validate: { data: recordWith(rule) } })
  expect(pathsOf(await field.send({ data: recordOf(500, 1) }))).toHaveLength(100)
  expect(rule).toHaveBeenCalledTimes(100)
})

describe("inside valibot's wrappers", () => {
  const fieldWith = (tags) => probe({ args: { tags: list('String') }, validate: { tags } })

  test('a long list is judged by its length, or ends at its first issue', async () => {
    const rule = vi.fn(() => false)
    const tags = v.array(v.pipe(v.string(), v.check(rule)))
    const flood = { tags: many(2000, 'a') }
    expect(pathsOf(await fieldWith(v.message(v.pipe(tags, v.maxLength(20)), 'No')).send(flood))).toEqual(['tags'])
    expect(rule).not.toHaveBeenCalled()
    expect(pathsOf(await fieldWith(v.config(tags, { lang: 'en' })).send(flood))).toEqual(['tags[0]'])
    expect(rule).toHaveBeenCalledOnce()
  })

  test('an async check of an item runs once', async () => {
    const rule = vi.fn(async () => true)
    const tags = v.arrayAsync(v.pipeAsync(v.string(), v.checkAsync(rule)))
    await fieldWith(v.fallbackAsync(tags, [])).accepted('tags: ["a"]')
    expect(rule).toHaveBeenCalledOnce()
  })
})

test('a list that a rule further in may shorten is judged after it', async () => {
  const firstTwo = z.array(z.unknown()).transform((all) => all.slice(0, 2))
  const stops = arg({ type: list(stopOf(z.string())), validate: firstTwo })
  const field = probe({ args: { stops }, validate: { stops: z.array(z.unknown()).max(2) } })
  expect((await field.send({ stops: many(3, { city: 'a' }) })).errors).toBeUndefined()

  const compact = probe({ args: { data: Json }, validate: { data: yup.array(yup.string()).compact().max(1) } })
  expect((await compact.send({ data: ['a', ''] })).errors).toBeUndefined()
})

test("a yup list's bound may be in the context", async () => {
  const cast = vi.fn((value) => value)
  const field = probe({
    args: { data: Json },
    validate: { data: yup.array(yup.mixed().transform(cast)).max(yup.ref('$n')) },
  })
  expect((await field.refused('data: [1, 2]', { n: 1 })).invalidArgs).toEqual(['data'])
  expect(cast).not.toHaveBeenCalled()
})

test('an arg that is nested too deeply is refused, and one at the limit is checked', async () => {
  const nested = (depth) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`)
  for (const { list, lazy } of [
    { list: z.array, lazy: z.lazy },
    { list: yup.array, lazy: yup.lazy },
  ]) {
    const tree = list(lazy(() => tree))
    const field = probe({ args: { data: Json }, validate: { data: tree } })
    expect((await field.send({ data: nested(256) })).errors).toBeUndefined()
    const { errors } = await field.send({ data: nested(50_000) })
    expect(errors[0].extensions).toEqual({ code: 'BAD_USER_INPUT', invalidArgs: ['data'] })
  }
})

test('a message does not quote a large value whole', async () => {
  const field = probe({ args: { data: Json }, validate: { data: yup.number() } }, { issues: true })
  expect(JSON.stringify(await field.send({ data: 'x'.repeat(100_000) })).length).toBeLessThan(3000)
})

test('maxIssues must be a whole number', () => {
  expect(() => probe({}, { maxIssues: 0 })).toThrow('`maxIssues` is 0')
})
