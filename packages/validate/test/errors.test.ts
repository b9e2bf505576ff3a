import { issuesOf } from '@nexuskit/core'
import { ON_OLDEST } from '@nexuskit/test-kit/versions'
import { GraphQLError } from 'graphql'
import { inputObjectType, intArg, stringArg } from 'nexus'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { defaultFormatError, UserInputError, ValidationError } from '../src/index.js'
import { probe } from './_probe.js'

const Input = inputObjectType({ name: 'Input', definition: (t) => t.list.string('tags') })
const args = { email: stringArg(), age: intArg(), input: Input }
const validate = ({ string, number, object, array }) => ({
  email: string().trim().email(),
  age: number().min(18),
  input: object({ tags: array(string().min(2)) }),
})

describe('the default error', () => {
  test("has yup's message, and exactly a code and the path", async () => {
    const { errors } = await probe({ args, validate }).execute('email: "no"')
    expect(errors[0].message).toBe('email must be a valid email')
    expect({ ...errors[0].extensions }).toStrictEqual({ code: 'BAD_USER_INPUT', invalidArgs: ['email'] })
  })

  test('lists every path, and joins the messages', async () => {
    expect(await probe({ args, validate }).refused('email: "no", input: { tags: ["ab", "c"] }')).toEqual({
      message: 'email must be a valid email; input.tags[1] must be at least 2 characters',
      code: 'BAD_USER_INPUT',
      invalidArgs: ['email', 'input.tags[1]'],
    })
  })

  test('with `issues`, has one for each failure, and each path once', async () => {
    const field = probe(
      { args, validate: { email: z.string().min(3, 'short').includes('@', 'no @') } },
      { issues: true },
    )
    const { invalidArgs, issues } = await field.refused('email: "a"')
    expect(invalidArgs).toEqual(['email'])
    expect(issues).toEqual([
      { path: 'email', message: 'short' },
      { path: 'email', message: 'no @' },
    ])
  })

  test('tells other plugins of each failure, also without `issues`', async () => {
    const { errors } = await probe({ args, validate }).execute('input: { tags: ["a"] }')
    const message = 'input.tags[0] must be at least 2 characters'
    expect(issuesOf(errors[0].originalError)).toEqual([{ path: 'input.tags[0]', message }])
  })

  test('names no arg for a failure of all args together', async () => {
    const field = probe({ args, validate: z.object({}).refine(() => false, 'pick one') }, { issues: true })
    expect(await field.refused()).toMatchObject({ invalidArgs: [], issues: [{ path: '', message: 'pick one' }] })
  })

  test('is also made for a ValidationError that the function throws', async () => {
    const schema = yup.object({ age: yup.number().min(18) })
    const field = probe({
      args,
      validate: async (_, args) => void (await schema.validate(args, { abortEarly: false })),
    })
    expect(await field.refused('age: 1')).toMatchObject({ code: 'BAD_USER_INPUT', invalidArgs: ['age'] })
  })

  test("is not made for another library's error of the same name", async () => {
    const fail = () => {
      throw Object.assign(new Error('from the database'), { name: 'ValidationError', errors: {} })
    }
    // yup 0.32 takes it for one of its own, and never answers.
    for (const validate of ON_OLDEST ? [fail] : [fail, { age: yup.number().test(fail) }]) {
      expect((await probe({ args, validate }).refused('age: 1')).code).toBeUndefined()
    }
  })
})

describe('formatError', () => {
  test.each([
    ['yup', { email: yup.string().trim().email('bad email'), age: yup.number().min(18, 'too young') }],
    ['zod', { email: z.string().trim().email('bad email'), age: z.number().min(18, 'too young') }],
    [
      'valibot',
      { email: v.pipe(v.string(), v.email('bad email')), age: v.pipe(v.number(), v.minValue(18, 'too young')) },
    ],
  ])('gets one ValidationError from %s, with the args as they were sent', async (_, validate) => {
    const formatError = vi.fn(() => new GraphQLError('mine'))
    const context = {}
    expect(await probe({ args, validate }, { formatError }).refused('email: " x ", age: 1', context)).toEqual({
      message: 'mine',
    })
    const [{ error, args: values, ctx }] = formatError.mock.calls[0]
    expect(error).toBeInstanceOf(ValidationError)
    expect(error).toMatchObject({ path: 'email', message: 'bad email; too young', errors: ['bad email', 'too young'] })
    expect(error.inner.map((failure) => failure instanceof ValidationError && failure.path)).toEqual(['email', 'age'])
    expect(values).toEqual({ email: ' x ', age: 1 })
    expect(ctx).toBe(context)
  })

  test("keeps yup's type, params and message objects, for translation", async () => {
    const formatError = ({ error }) => new GraphQLError(`${error.message.key} ${error.type} ${error.params.min}`)
    const validate = { age: yup.number().min(18, { key: 'age.min' }) }
    expect((await probe({ args, validate }, { formatError }).refused('age: 1')).message).toBe('age.min min 18')
    expect((await probe({ args, validate }).refused('age: 1')).message).toBe('{"key":"age.min"}')
  })

  test('gets what the function throws', async () => {
    const error = new Error('email already taken')
    const formatError = vi.fn(defaultFormatError)
    const field = probe({ args, validate: () => Promise.reject(error) }, { formatError })
    expect(await field.refused()).toEqual({ message: 'email already taken' })
    expect(formatError.mock.calls[0][0].error).toBe(error)
  })

  test.each([
    ['sync', validate, () => JSON.parse('{')],
    ['async', async () => {}, () => JSON.parse('{')],
    ['rejecting', validate, () => Promise.reject(new ValidationError('from the resolver'))],
  ])("does not get a resolver's error: %s", async (_, validate, resolve) => {
    const formatError = vi.fn(defaultFormatError)
    const { errors } = await probe({ args, validate, resolve }, { formatError }).execute()
    expect(errors[0].extensions.code).toBeUndefined()
    expect(formatError).not.toHaveBeenCalled()
  })

  test('may be async, and still refuses if it returns nothing', async () => {
    const late = probe({ args, validate }, { formatError: async () => new GraphQLError('late') })
    expect((await late.refused('age: 1')).message).toBe('late')
    expect((await probe({ args, validate }, { formatError() {} }).refused('age: 1')).invalidArgs).toEqual(['age'])
  })

  test('keeps `issues` when it hands on to defaultFormatError', async () => {
    const field = probe({ args, validate }, { issues: true, formatError: (config) => defaultFormatError(config) })
    expect((await field.refused('age: 1')).issues).toHaveLength(1)
  })
})

test('UserInputError takes a code of its own, as that of nexus-validate does', () => {
  const { extensions } = new UserInputError('taken', { invalidArgs: ['email'], code: 'EMAIL_TAKEN' })
  expect({ ...extensions }).toEqual({ code: 'EMAIL_TAKEN', invalidArgs: ['email'] })
})
