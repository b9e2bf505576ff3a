import { arg, inputObjectType, intArg, list, stringArg } from 'nexus'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { UserInputError } from '../src/index.js'
import { probe } from './_probe.js'

const args = { email: stringArg(), age: intArg() }
const withRule = (validate) => probe({ args, validate })

afterEach(() => vi.useRealTimers())

test('the resolver gets the transformed values, and the other args unchanged', async () => {
  const field = withRule(({ string }) => ({ email: string().trim() }))
  expect(await field.accepted('email: " ab ", age: 3')).toStrictEqual({ email: 'ab', age: 3 })
})

test('the function gets the rules, the args and the context', async () => {
  const validate = vi.fn()
  const context = { user: 'ann' }
  await withRule(validate).accepted('age: 3', context)
  const [rules, sent, ctx] = validate.mock.calls[0]
  expect(Object.keys(rules).sort().join()).toBe('array,boolean,date,lazy,mixed,number,object,ref,string')
  expect(sent).toEqual({ age: 3 })
  expect(ctx).toBe(context)
})

test("yup's context is the GraphQL context", async () => {
  const field = withRule(({ number, ref }) => ({ age: number().max(ref('$limit')) }))
  expect(await field.accepted('age: 5', { limit: 5 })).toEqual({ age: 5 })
  expect((await field.refused('age: 5', { limit: 4 })).message).toBe('age must be less than or equal to 4')
})

test('a rule can refer to another arg, after its transform', async () => {
  const field = probe({
    args: { password: stringArg(), again: stringArg() },
    validate: ({ string, ref }) => ({ again: string().oneOf([ref('password')]), password: string().trim() }),
  })
  await field.accepted('password: " a ", again: "a"')
  expect((await field.refused('password: "a", again: "b"')).invalidArgs).toEqual(['again'])
})

test('"now" is the time of each call', async () => {
  vi.useFakeTimers({ now: new Date('2020-01-01'), toFake: ['Date'] })
  const field = probe({ args: { at: stringArg() }, validate: ({ date }) => ({ at: date().max(new Date()) }) })
  expect((await field.refused('at: "2020-06-01"')).invalidArgs).toEqual(['at'])
  vi.setSystemTime(new Date('2021-01-01'))
  expect((await field.accepted('at: "2020-06-01"')).at.getFullYear()).toBe(2020)
})

describe.each([
  ['sync', (validate) => validate],
  ['async', (validate) => async (rules) => validate(rules)],
])('what a %s function returns', (_, as) => {
  const returning = (validate) => withRule(as(validate))

  test.each([undefined, null, true, {}, { email: undefined }])('%j lets the call through', async (returned) => {
    expect(await returning(() => returned).accepted('age: 1')).toEqual({ age: 1 })
  })

  test('false refuses it', async () => {
    const refusal = { message: 'Invalid arguments', code: 'BAD_USER_INPUT', invalidArgs: [] }
    expect(await returning(() => false).refused()).toEqual(refusal)
  })

  test.each([
    ['a whole yup object', ({ object, number }) => object({ age: number().min(18) })],
    ['a whole zod object', () => z.object({ age: z.number().min(18) })],
    ['a shape of zod schemas', () => ({ age: z.number().min(18) })],
  ])('%s is used', async (_, validate) => {
    expect((await returning(validate).refused('age: 1')).invalidArgs).toEqual(['age'])
    expect(await returning(validate).accepted('age: 18, email: "x"')).toEqual({ age: 18, email: 'x' })
  })

  test.each([['too young'], [0], [[]], [new Error('no')], [{ age: 18 }]])(
    '%j is a server error, and never a pass',
    async (returned) => {
      const { message, code } = await returning(() => returned).refused('age: 1')
      expect(message).toMatch(/^Query\.probe: .*`validate` must/)
      expect(code).toBeUndefined()
    },
  )

  test('what it throws reaches the client', async () => {
    const field = returning(() => {
      throw new UserInputError('not your email', { invalidArgs: ['email'] })
    })
    expect(await field.refused()).toEqual({ message: 'not your email', code: 'BAD_USER_INPUT', invalidArgs: ['email'] })
  })
})

describe('an omitted input object', () => {
  const Inner = inputObjectType({ name: 'Inner', definition: (t) => t.string('name') })
  const Outer = inputObjectType({
    name: 'Outer',
    definition(t) {
      t.string('name')
      t.field('inner', { type: Inner })
    },
  })
  const args = { input: arg({ type: Outer }), many: list(Outer), flag: 'Boolean' }
  const named = ({ object, string }) => object({ name: string().required() })

  test.each([
    ['as an arg', (r) => ({ input: named(r) }), '', {}],
    ['in a whole object', (r) => r.object({ input: named(r) }), '', {}],
    ['in an object', (r) => ({ input: r.object({ inner: named(r) }) }), 'input: {}', { input: {} }],
    ['in a list', (r) => ({ many: r.array(r.object({ inner: named(r) })) }), 'many: [{}]', { many: [{}] }],
    ['behind lazy', (r) => ({ input: r.lazy(() => named(r)) }), '', {}],
    [
      'behind when',
      (r) => ({
        // yup 1 passes the values as a list, and 0.32 one by one.
        input: r
          .object()
          .when('flag', (values, schema) => ([values].flat()[0] ? schema.shape({ inner: named(r) }) : schema)),
      }),
      'flag: true, input: {}',
      { flag: true, input: {} },
    ],
  ])('passes and stays omitted, %s', async (_, validate, sent, expected) => {
    expect(await probe({ args, validate }).accepted(sent)).toStrictEqual(expected)
  })

  test('is checked once it is sent', async () => {
    const field = probe({ args, validate: (r) => ({ input: r.lazy(() => r.object({ inner: named(r) })) }) })
    expect((await field.refused('input: { inner: {} }')).invalidArgs).toEqual(['input.inner.name'])
  })

  test('is refused if it is required itself', async () => {
    const field = probe({ args, validate: (r) => ({ input: named(r).required() }) })
    expect(await field.refused()).toMatchObject({ message: 'input is a required field', invalidArgs: ['input'] })
  })

  test('takes a default that was written for it', async () => {
    const validate = ({ object, string }) => ({ input: object({ name: string().default('anon') }).default({}) })
    expect(await probe({ args, validate }).accepted()).toEqual({ input: { name: 'anon' } })
  })
})
