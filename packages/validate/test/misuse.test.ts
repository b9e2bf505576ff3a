import { testSchema } from '@nexuskit/core/testing'
import { inputObjectType, objectType, plugin, stringArg } from 'nexus'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { validatePlugin } from '../src/index.js'
import { probe } from './_probe.js'

const args = { email: stringArg(), name: stringArg() }
const input = (config, field = {}) =>
  inputObjectType({ name: 'Input', ...config, definition: (t) => t.string('email', field) })

test.each([
  [{ formatErorr: () => {} }, 'validatePlugin: `formatErorr` is unknown. Did you mean formatError?'],
  [{ formatError: 'short' }, '`formatError` is "short". It must be a function.'],
  [{ issues: 1 }, '`issues` is 1. It must be true or false.'],
])('the options %j fail at once', (config, message) => {
  expect(() => validatePlugin(config)).toThrow(message)
})

test.each([
  ['a shape', { name: z.string(), emial: z.string() }],
  ['a yup object', yup.object({ emial: yup.string() })],
  ['a zod object', z.object({ emial: z.string() }).refine(() => true)],
  ['a valibot object', v.object({ emial: v.string() })],
])('a misspelt arg in %s fails the build', (_, validate) => {
  expect(() => probe({ args, validate })).toThrow(
    'Query.probe: `validate` names "emial", but there is no such arg. Use one of: email, name.',
  )
})

test('a key that yup renames from an arg is no mistake', async () => {
  const validate = yup.object({ address: yup.string().email() }).from('email', 'address')
  expect((await probe({ args, validate }).accepted('email: "a@b.co"')).address).toBe('a@b.co')
})

test.each([
  [{ args, validate: 'email' }, /Query\.probe: `validate` must give a schema/],
  [{ args, validate: [z.string()] }, /Query\.probe: `validate` must give a schema/],
  [{ args, validate: { email: yup.string } }, /Query\.probe: `email` in `validate` must be a schema/],
  [{ args, validate: { email: undefined } }, /Query\.probe: `email` in `validate` must be a schema/],
  [{ validate: { email: z.string() } }, /Query\.probe: .* no such arg\. Remove it\./],
  [{ args: { email: stringArg({ validate: () => true }) } }, /Query\.probe\(email:\): `validate` must be a schema/],
  [{ validateResult: { id: z.string() } }, /Query\.probe: `validateResult` must be a schema/],
  [{ args: { email: stringArg({ validateResult: z.string() }) } }, /`validateResult` has no effect here/],
])('mistake %# on a field fails the build', (field, message) => {
  expect(() => probe(field)).toThrow(message)
})

test.each([
  [input({ validate: { emial: z.string() } }), /Input: `validate` names "emial", but there is no such field/],
  [input({ validate: () => ({}) }), /Input: `validate` must give a schema/],
  [input({}, { validate: true }), /Input\.email: `validate` must be a schema/],
  [objectType({ name: 'Out', validate: z.any(), definition: (t) => t.id('id') }), /Out: `validate` has no effect here/],
])('mistake %# on a type fails the build, even if no field uses the type', (type, message) => {
  expect(() => probe({}, {}, [type])).toThrow(message)
})

test('a second plugin that reads `validate` fails the build', () => {
  const old = plugin({ name: 'NexusValidate', fieldDefTypes: 'validate?: unknown' })
  expect(() => testSchema([], [old, validatePlugin()])).toThrow(/`validate`, and so does "NexusValidate"/)
})
