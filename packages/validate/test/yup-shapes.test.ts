// A shape of yup schemas takes a short cut past yup's object schema, and must not differ from it.
import fc from 'fast-check'
import { scalarType } from 'nexus'
import { expect, test } from 'vitest'
import * as yup from 'yup'
import { probe } from './_probe.js'

const Json = scalarType({ name: 'Json' })
const args = { a: Json, b: Json, c: Json }

const SCHEMAS = [
  yup.string().trim().min(2).required(),
  yup.string().strict().trim().nullable(),
  yup.string().strict().default('strict'),
  yup.string().oneOf(['ab', yup.ref('a')]),
  yup.string().notOneOf(['ab']).label('Label').typeError('no text'),
  yup.string().strip(),
  yup.number().integer().max(yup.ref('$max')).default(2),
  yup.number().when('$max', ([max], schema) => schema.min(max)),
  yup.boolean().defined(),
  yup.mixed().transform((value) => (value === '' ? undefined : value)),
  yup.mixed().test('sibling', 'same as c', (value, { parent }) => value !== parent.c),
  yup.mixed().test('original', 'was a number', (_, { originalValue }) => typeof originalValue !== 'number'),
  yup.mixed().test('from', 'a was empty', (_, { from }) => 'a' in from[0].schema.fields && from[0].value.a !== ''),
  yup.mixed().test('async', 'is one', async (value) => value !== 1),
  yup.string().test('from', 'c was sent', (_, { from, originalValue }) => from[0].value.c === originalValue),
  yup
    .number()
    .min(2)
    .test('async', 'is odd', async (value) => value % 2 === 0)
    .max(3),
  yup.string().test('returns', (_, { createError }) => createError({ message: 'returned' })),
  yup.string().test('throws', () => JSON.parse('')),
  yup.number().test('rejects', () => Promise.reject(new SyntaxError('Unexpected end of JSON input'))),
  yup.array(yup.string().trim().min(2)).max(1),
  yup.object({ x: yup.number().min(2).required(), y: yup.string().strict() }).default(undefined),
]
const LITERALS = [
  'null',
  '""',
  '"ab"',
  '" ab "',
  '"3"',
  '1',
  '4',
  'true',
  '[" ab", "c"]',
  '{ x: "3" }',
  '{ x: 1, y: 2 }',
]

test('a shape gives the values and the failures that `object(shape)` gives', async () => {
  const schema = fc.constantFrom(...SCHEMAS)
  const literal = fc.constantFrom(...LITERALS)
  const shapes = fc.record(
    { a: schema.filter((each) => each !== SCHEMAS[3]), b: schema, c: schema },
    { requiredKeys: ['a'] },
  )
  const calls = fc.record({ a: literal, b: literal, c: literal }, { requiredKeys: [] })

  const property = fc.asyncProperty(shapes, calls, async (shape, call) => {
    const sent = Object.entries(call).map(([name, value]) => `${name}: ${value}`)
    const outcomeOf = async (validate) => {
      const field = probe({ args, validate }, { issues: true })
      const { errors } = await field.execute(sent.join(), { max: 3 })
      if (!errors) return field.calls
      const [{ message, extensions }] = errors
      return extensions.issues?.map((issue) => `${issue.path} ${issue.message}`).sort() ?? message
    }
    expect(await outcomeOf(shape)).toEqual(await outcomeOf(yup.object(shape)))
  })
  await fc.assert(property, { seed: 1, numRuns: 400 })
})
