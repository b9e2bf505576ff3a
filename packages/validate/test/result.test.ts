import { ON_OLDEST } from '@nexuskit/test-kit/versions'
import { list, scalarType } from 'nexus'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { ValidationError } from '../src/index.js'
import { ALL } from './_libraries.js'
import { probe } from './_probe.js'

const Json = scalarType({ name: 'Json' })
const MESSAGE = 'Query.probe returned data that does not match its `validateResult` schema.'
const returning = (result, validateResult, type = Json) =>
  probe({ type, validateResult, resolve: () => result }).execute()

const SCHEMAS = [
  ['yup', yup.object({ price: yup.number().required() })],
  ['zod', z.object({ price: z.number() })],
  ['valibot', v.object({ price: v.number() })],
]

test.each(SCHEMAS)('%s: data that passes is served as it is, and at once', async (library, schema) => {
  const result = { price: 1, other: 'kept' }
  const answer = returning(result, schema)
  // An early yup is always async.
  expect((ON_OLDEST && library === 'yup' ? await answer : answer).data.probe).toBe(result)
})

test.each(SCHEMAS)('%s: a failure is a server error, with the details only in its cause', async (_, validateResult) => {
  const formatError = vi.fn()
  const field = probe(
    { type: Json, validateResult, resolve: async () => ({ price: 'a secret' }) },
    { formatError, issues: true },
  )
  const result = await field.execute()
  expect(JSON.parse(JSON.stringify(result))).toEqual({
    data: { probe: null },
    errors: [{ message: MESSAGE, path: ['probe'], locations: expect.anything() }],
  })
  const { cause, stack } = result.errors[0].originalError
  expect(stack).not.toContain('secret')
  expect(cause).toBeInstanceOf(ValidationError)
  expect(cause.path).toBe('price')
  expect(formatError).not.toHaveBeenCalled()
})

test('yup does not pass a value for what it could be cast to', async () => {
  expect((await returning({ price: '5' }, SCHEMAS[0][1])).errors[0].message).toBe(MESSAGE)
})

test('a schema that throws does not show the data either', async () => {
  for (const parse of [JSON.parse, async (text) => JSON.parse(text)]) {
    const { errors } = await returning('a secret', z.string().transform(parse))
    expect(errors[0].message).toBe(MESSAGE)
  }
})

test('the schema decides on null', () => {
  expect(returning(null, z.string()).errors[0].message).toBe(MESSAGE)
  expect(returning(null, z.string().nullable()).errors).toBeUndefined()
})

test('a list of promises is checked by its values', async () => {
  const numbers = z.array(z.number())
  expect((await returning([Promise.resolve(1), 2], numbers, list(Json))).data.probe).toEqual([1, 2])
  expect((await returning([Promise.resolve('1')], numbers, list(Json))).errors[0].message).toBe(MESSAGE)
})

test("the resolver's own error is left alone, thrown or returned", async () => {
  const error = new Error('not found')
  expect(returning(error, z.string()).errors[0].originalError).toBe(error)
  expect((await returning(Promise.reject(error), z.string())).errors[0].originalError).toBe(error)
})

describe.each(ALL)('%s: a failed item of a list stays one failed item', (_, library) => {
  const gone = new Error('gone')
  const numbers = library.list(library.number())

  test.each([
    ['rejected', () => Promise.reject(gone)],
    ['returned', () => gone],
  ])('when its error is %s', async (_, failed) => {
    const { data, errors } = await returning([1, failed(), Promise.resolve(3)], numbers, list('Int'))
    expect(data.probe).toEqual([1, null, 3])
    expect(errors).toMatchObject([{ path: ['probe', 1], originalError: gone }])

    const nested = await returning([[1, failed()], failed()], library.list(numbers), list(list('Int')))
    expect(nested.data.probe).toEqual([[1, null], null])
  })

  test('and the other items are still checked', async () => {
    const { data, errors } = await returning([Promise.reject(gone), 9], numbers, list('Int'))
    expect([data.probe, errors[0].message]).toEqual([null, MESSAGE])
  })
})

test.each([
  z.array(z.number()).length(2),
  z.tuple([z.number(), z.number()]),
  v.pipe(v.array(v.number()), v.minLength(2)),
  yup.array().min(2),
])('a failed item does not make its list too short: %#', async (schema) => {
  expect((await returning([new Error('gone'), 1], schema, list('Int'))).data.probe).toEqual([null, 1])
})

test.each([
  yup.array().min(4),
  yup.array().length(1),
  z.array(z.number()).min(4),
  v.pipe(v.array(v.number()), v.length(4)),
])('a failed item does not excuse a length that is wrong without it: %#', async (schema) => {
  expect((await returning([1, new Error('gone'), 3], schema, list('Int'))).errors[0].message).toBe(MESSAGE)
})
