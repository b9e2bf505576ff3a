import { ON_OLDEST } from '@nexuskit/test-kit/versions'
import { inputObjectType, intArg, list, scalarType, stringArg } from 'nexus'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { probe, unhandledDuring } from './_probe.js'

const args = { name: stringArg(), age: intArg(), other: stringArg() }

const LIBRARIES = {
  yup: {
    object: yup.object,
    name: yup.string().trim().min(2, 'too short').nullable(),
    age: yup.number().min(18, 'too young').default(21),
    async: (check) => yup.string().test('free', 'taken', check),
  },
  zod: {
    object: z.object,
    name: z.string().trim().min(2, 'too short').nullish(),
    age: z.number().min(18, 'too young').default(21),
    async: (check) => z.string().refine(check, 'taken'),
  },
  'zod/mini': {
    object: mini.object,
    name: mini.nullish(mini.string().check(mini.trim(), mini.minLength(2, 'too short'))),
    age: mini._default(mini.number().check(mini.minimum(18, 'too young')), 21),
    async: (check) => mini.string().check(mini.refine(check, 'taken')),
  },
  valibot: {
    object: v.object,
    name: v.nullish(v.pipe(v.string(), v.trim(), v.minLength(2, 'too short'))),
    age: v.optional(v.pipe(v.number(), v.minValue(18, 'too young')), 21),
    async: (check) => v.pipeAsync(v.string(), v.checkAsync(check, 'taken')),
  },
}

describe.each(Object.entries(LIBRARIES))('%s', (library, { object, name, age, async }) => {
  describe.each([
    ['by arg name', { args, validate: { name, age } }],
    ['one schema for all args', { args, validate: object({ name, age }) }],
    ['on the args', { args: { ...args, name: stringArg({ validate: name }), age: intArg({ validate: age }) } }],
  ])('%s', (_, config) => {
    const field = probe(config)

    test('transforms, and leaves an arg that it does not mention', async () => {
      expect(await field.accepted('name: " ab ", age: 30, other: " x "')).toStrictEqual({
        name: 'ab',
        age: 30,
        other: ' x ',
      })
    })

    test('keeps omitted and null apart, and applies a default', async () => {
      expect(await field.accepted()).toStrictEqual({ age: 21 })
      expect(await field.accepted('name: null, other: null')).toStrictEqual({ name: null, age: 21, other: null })
    })

    test('lists every failure', async () => {
      const refusal = { message: 'too short; too young', code: 'BAD_USER_INPUT', invalidArgs: ['name', 'age'] }
      expect(await field.refused('age: 1, name: "a"')).toEqual(refusal)
    })

    // yup 0.32 is always async.
    test.skipIf(ON_OLDEST && library === 'yup')('stays sync, whether it passes or fails', () => {
      expect(field.execute('name: "ab"').data).toEqual({ probe: true })
      expect(field.execute('name: "a"').errors).toHaveLength(1)
    })
  })

  test('an async rule runs once for each call', async () => {
    const isFree = vi.fn(async (value) => value !== 'ann')
    const field = probe({ args, validate: { name: async(isFree) } })
    expect(await field.refused('name: "ann"')).toMatchObject({ message: 'taken', invalidArgs: ['name'] })
    expect(await field.accepted('name: "bob"')).toEqual({ name: 'bob' })
    expect(isFree).toHaveBeenCalledTimes(2)
  })

  test('an async rule that rejects is a server error, and leaves no rejection unhandled', async () => {
    const down = async(() => Promise.reject(new Error('The database is down')))
    const field = probe({ args, validate: { name: down, other: down } })
    const unhandled = await unhandledDuring(async () => {
      expect(await field.refused('name: "a", other: "b"')).toEqual({ message: 'The database is down' })
    })
    expect(unhandled).toEqual([])
  })
})

test('libraries mix in one shape, and failures come in the order of the args', async () => {
  const { yup: y, zod, valibot } = LIBRARIES
  const field = probe({ args, validate: { other: zod.async(async () => false), age: valibot.age, name: y.name } })
  expect((await field.refused('name: "a", age: 1, other: "x"')).invalidArgs).toEqual(['name', 'age', 'other'])
})

test("a yup ref sees another library's transform", async () => {
  const validate = { other: yup.string().oneOf([yup.ref('name')]), name: z.string().trim() }
  expect(await probe({ args, validate }).accepted('name: " a ", other: "a"')).toEqual({ name: 'a', other: 'a' })
})

test('any Standard Schema works, even one that is a function', async () => {
  const validate = (value) => (value.age > 1 ? { value } : { issues: [{ message: 'no', path: [{ key: 'age' }] }] })
  const schema = Object.assign(() => 'not to be called', { '~standard': { version: 1, vendor: 'own', validate } })
  const field = probe({ args, validate: schema })
  expect(await field.accepted('age: 2')).toEqual({ age: 2 })
  expect((await field.refused('age: 1')).invalidArgs).toEqual(['age'])
  expect((await probe({ args, validate: { age: z3.number().min(2) } }).refused('age: 1')).invalidArgs).toEqual(['age'])
})

test('a failure with no issues is still a failure', async () => {
  const silent = { '~standard': { version: 1, vendor: 'own', validate: () => ({ issues: [] }) } }
  expect((await probe({ args, validate: { age: silent } }).refused()).invalidArgs).toEqual(['age'])
})

test("zod's own messages are those that it gives by itself", async () => {
  const schema = z.object({ name: z.email(), age: z.union([z.literal(1), z.literal(2)]) })
  const expected = schema.safeParse({ name: 'a', age: 3 }).error.issues.map(({ message }) => message)
  const field = probe({ args, validate: schema })
  expect((await field.refused('name: "a", age: 3')).message).toBe(expected.join('; '))
  expect((await field.refused('name: "a", age: 1')).message).toBe(expected[0])
})

test('a rule that throws beside one that is pending leaves no rejection unhandled', async () => {
  const late = z.any().refine(() => Promise.reject(new Error('late')))
  const early = z.any().transform(() => JSON.parse('{'))
  const field = probe({ args, validate: { name: late, age: early } })
  expect(await unhandledDuring(() => field.refused())).toEqual([])
})

test('a schema for all args must give an object', async () => {
  const field = probe({ args, validate: z.object({}).transform(() => 1) })
  expect(await field.refused()).toEqual({ message: 'Query.probe: a schema for all args must give an object.' })
})

test.skipIf(ON_OLDEST)('an arg that is a promise, as an upload is, is not awaited', () => {
  const upload = new Promise(() => {})
  const Upload = scalarType({ name: 'Upload', parseValue: () => upload })
  for (const schema of [yup.mixed().required(), v.any()]) {
    const field = probe({ args: { file: Upload }, validate: { file: schema } })
    expect(field.execute('file: "x"').data).toEqual({ probe: true })
    expect(field.calls[0].file).toBe(upload)
  }
})

describe('what a schema does not mention', () => {
  const Place = inputObjectType({
    name: 'Place',
    definition(t) {
      t.string('city')
      t.string('zip')
    },
  })
  const city = z.object({ city: z.string().trim() })

  test('survives in an input object', async () => {
    const field = probe({ args: { to: Place }, validate: z.object({ to: city }) })
    expect(await field.accepted('to: { city: " a ", zip: "1" }')).toEqual({ to: { city: 'a', zip: '1' } })
  })

  test("survives yup's noUnknown, while strip() removes an arg", async () => {
    const field = probe({ args, validate: yup.object({ name: yup.string().strip() }).noUnknown() })
    expect(await field.accepted('name: "a", age: 1')).toStrictEqual({ age: 1 })
  })

  test('is removed by a transform to undefined', async () => {
    const field = probe({ args, validate: z.object({ name: z.string().transform(() => undefined) }) })
    expect(await field.accepted('name: "a", age: 1')).toStrictEqual({ age: 1 })
  })

  test('is not guessed at in a list that the schema may have reordered', async () => {
    const field = probe({
      args: { to: list(Place) },
      validate: { to: z.array(city).transform((all) => all.reverse()) },
    })
    const { to } = await field.accepted('to: [{ city: "a", zip: "1" }, { city: "b", zip: "2" }]')
    expect(to).toEqual([{ city: 'b' }, { city: 'a' }])
  })

  test('stays stripped in a JSON scalar, whose keys the client chose', async () => {
    const Json = scalarType({ name: 'Json' })
    const field = probe({ args: { data: Json }, validate: z.object({ data: city }) })
    expect(await field.accepted('data: { city: "a", isAdmin: true }')).toEqual({ data: { city: 'a' } })
  })
})

test.each([
  ['an object', (inner) => z.object({ name: inner.optional() })],
  ['a catch-all', (inner) => z.object({}).catchall(inner)],
  ['a union', (inner) => z.object({ name: z.union([z.number(), inner]) })],
  ['a lazy schema', (inner) => z.object({ name: z.lazy(() => inner) })],
])('an async zod refinement inside %s runs once', async (_, around) => {
  const refine = vi.fn(async () => true)
  await probe({ args, validate: around(z.string().refine(refine)) }).accepted('name: "a"')
  expect(refine).toHaveBeenCalledTimes(1)
})
