// nexus-validate asks for yup 0.32, so that is what its users have.
import { inputObjectType, intArg, list, stringArg } from 'nexus'
import { expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { UserInputError, ValidationError } from '../src/index.js'
import { probe } from './_probe.js'

vi.mock('yup', () => import('yup-0.32'))

const Input = inputObjectType({ name: 'Input', definition: (t) => t.string('name') })
const args = { email: stringArg(), age: intArg(), input: Input, many: list(Input) }

test('the rules are those of the installed yup, with its `when` and the methods that were added to it', async () => {
  expect(yup.string().asNestedTest).toBeUndefined()
  yup.addMethod(yup.string, 'tidy', function () {
    return this.trim().lowercase()
  })
  const field = probe({
    args,
    validate: ({ string }) => ({ email: string().tidy().when('age', { is: 1, otherwise: string().email() }) }),
  })
  expect(await field.accepted('email: " X ", age: 1')).toEqual({ email: 'x', age: 1 })
  expect(await field.refused('email: "x"')).toEqual({
    message: 'email must be a valid email',
    code: 'BAD_USER_INPUT',
    invalidArgs: ['email'],
  })
})

test('an omitted input object stays omitted, and a sent one is checked', async () => {
  const named = yup.object({ name: yup.string().required() })
  for (const input of [named, yup.lazy(() => named), named.when('age', (_, schema) => schema)]) {
    const field = probe({ args, validate: { input, many: yup.array(named) } })
    expect(await field.accepted()).toStrictEqual({})
    expect((await field.refused('input: {}, many: [{}]')).invalidArgs).toEqual(['input.name', 'many[0].name'])
  }
})

test("the formatter from nexus-validate's manual works, for any library", async () => {
  const formatError = ({ error }) =>
    error instanceof ValidationError ? new UserInputError(error.message, { invalidArgs: [error.path] }) : error
  for (const age of [yup.number().min(18, 'too young'), z.number().min(18, 'too young')]) {
    const refusal = await probe({ args, validate: { age } }, { formatError }).refused('age: 1')
    expect(refusal).toEqual({ message: 'too young', code: 'BAD_USER_INPUT', invalidArgs: ['age'] })
  }
})

test('rules on an arg and on a result work', async () => {
  const field = probe({ args: { email: stringArg({ validate: yup.string().email() }) } })
  expect((await field.refused('email: "x"')).message).toBe('email must be a valid email')
  const { errors } = await probe({ validateResult: yup.boolean(), resolve: () => 'true' }).execute()
  expect(errors[0].message).toMatch('validateResult')
})
