// We run copies of the user's schemas, through members that the libraries do not document. The answers must be theirs.
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test } from 'vitest'
import * as yup from 'yup'
import { pathTo } from '../src/paths.js'
import { ALL, Json, LIBRARIES } from './_libraries.js'
import { probe } from './_probe.js'

const { plan } = fc.letrec((tie) => {
  const inner = tie('plan')
  const node = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts)
  return {
    plan: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(['text'], ['number']),
      node('optional', inner),
      node('object', inner, inner),
      node('list', inner, fc.constantFrom(undefined, 2, 5)),
      node('list', inner, fc.constant(undefined)),
      node('record', inner),
      node('union', inner, inner),
      node('lazy', inner),
      node('fallback', inner),
      node('check', inner, fc.boolean()),
      node('transform', inner),
    ),
  }
})

/** Mostly a value that fits the plan, with now and then a wrong part. */
function valueFor([kind, first, second]) {
  const fitting = {
    text: () => fc.constantFrom('ab', ' abc ', 'a'),
    number: () => fc.constantFrom(1, 2, 4),
    object: () => fc.record({ a: valueFor(first), b: valueFor(second), c: fc.constant(1) }, { requiredKeys: ['a'] }),
    list: () => fc.array(valueFor(first), { maxLength: 3 }),
    record: () => fc.dictionary(fc.constantFrom('a', 'b', 'c'), valueFor(first), { noNullPrototype: true }),
    union: () => fc.oneof(valueFor(first), valueFor(second)),
  }[kind]
  const arbitrary = fitting?.() ?? valueFor(first)
  return fc.oneof({ arbitrary, weight: 12 }, fc.constantFrom(null, 'ab', 1, true, [], {}))
}

function build(library, [kind, first, second], calls) {
  const part = (each) => build(library, each, calls)
  if (!library[kind]) return part(first)
  if (kind === 'object') return library.object({ a: part(first), b: part(second) })
  if (kind === 'list') return library.list(part(first), second)
  if (kind === 'union') return library.union([part(first), part(second)])
  if (kind === 'transform') return library.transform(part(first), (value) => ({ was: value }))
  if (kind !== 'check') return first ? library[kind](part(first)) : library[kind]()
  const test = (value) => calls.push(JSON.stringify(value)) > 0 && value !== 'ab' && value !== 2
  return library.check(part(first), second ? async (value) => test(value) : test)
}

const lines = (issues) => issues.map(({ path, message }) => `${path} ${message}`).sort()

async function librarysAnswer(schema, value) {
  if (schema.__isYupSchema__) {
    return schema.validate(value, { abortEarly: false, path: 'data' }).then(
      (result) => ({ value: result }),
      // yup's `trim` throws on what is no string.
      (error) => (error.inner ? { issues: lines(error.inner) } : { crashed: true }),
    )
  }
  const result = await (schema.safeParseAsync?.(value) ?? v.safeParseAsync(schema, value))
  if (result.success) return { value: result.data ?? result.output ?? null }
  const issues = result.issues ?? result.error.issues
  const pathOf = ({ path = [] }) => path.map((key) => key.key ?? key).reduce(pathTo, 'data')
  return { issues: lines(issues.map((issue) => ({ path: pathOf(issue), message: issue.message }))) }
}

async function ourAnswer(schema, data, maxIssues?) {
  const field = probe({ args: { data: Json }, validate: { data: schema } }, { issues: true, maxIssues })
  const { errors } = await field.send({ data })
  return errors ? { issues: lines(errors[0].extensions.issues) } : { value: field.calls[0].data ?? null }
}

const cases = plan.chain((each) => fc.tuple(fc.constant(each), valueFor(each)))
const isBounded = (each) => JSON.stringify(each).includes(',2]')

describe.each(ALL)('%s', (name, library) => {
  test('the value, the failures and the calls of each check are those of the library', async () => {
    const property = fc.asyncProperty(cases, async ([each, value]) => {
      const [theirCalls, ourCalls] = [[], []]
      const expected = await librarysAnswer(build(library, each, theirCalls), structuredClone(value))
      const answer = await ourAnswer(build(library, each, ourCalls), value)
      // A list that is too long is refused by that alone.
      if (isBounded(each) || expected.crashed) return void expect(answer.value).toEqual(expected.value)
      expect(answer).toEqual(expected)
      // An async run of zod 3 tries every option of a union, and a sync one stops at the first that fits.
      if (name !== 'zod 3' || !JSON.stringify(each).includes('union'))
        expect(ourCalls.sort()).toEqual(theirCalls.sort())
    })
    await fc.assert(property, { seed: 12, numRuns: 250 })
  })

  test('stopping at the first issue never changes whether a value passes', async () => {
    const property = fc.asyncProperty(cases, async ([each, value]) => {
      const schema = build(library, each, [])
      const { value: expected } = await librarysAnswer(schema, structuredClone(value))
      const answer = await ourAnswer(schema, value, 1)
      expect(answer.value).toEqual(expected)
      expect(answer.issues?.length ?? 1).toBe(1)
    })
    await fc.assert(property, { seed: 13, numRuns: 150 })
  })
})

test("valibot's global config and a schema's own message hold in a list", async () => {
  v.setGlobalConfig({ abortEarly: true })
  onTestFinished(v.deleteGlobalConfig)
  expect((await ourAnswer(v.array(v.string()), [1, 2])).issues).toHaveLength(1)
  const worded = v.message(v.pipe(v.array(v.string()), v.maxLength(1)), 'own')
  expect(await ourAnswer(worded, ['a', 'b'])).toEqual({ issues: ['data own'] })
})

describe('a version of yup with other private members', () => {
  /** A copy of a schema whose class hides `member` from us, or has another way of calling it. */
  function altered(schema, change) {
    class Altered extends schema.constructor {
      constructor() {
        super()
        change(this)
      }

      clone(spec) {
        return change(super.clone(spec))
      }

      validate(value, options) {
        return schema.validate(value, options)
      }

      cast(value, options) {
        return schema.cast(value, options)
      }
    }
    return change(Object.setPrototypeOf(schema.clone(), Altered.prototype))
  }

  test.each([
    ['has no _validate', (schema) => Object.assign(schema, { _validate: undefined })],
    ['has no _cast', (schema) => Object.assign(schema, { _cast: undefined })],
    ['has no internalTests', (schema) => Object.assign(schema, { internalTests: undefined })],
    ['calls back in another way', (schema) => Object.assign(schema, { _validate: (_v, _o, done) => done([]) })],
    ['never calls back', (schema) => Object.assign(schema, { _validate() {} })],
  ])('is run through its documented API if it %s', async (_, change) => {
    const schema = altered(yup.string().trim().min(2), change)
    expect(await ourAnswer(schema, ' ab ')).toEqual({ value: 'ab' })
    expect(await ourAnswer(schema, ' a ')).toEqual({ issues: ['data data must be at least 2 characters'] })
  })

  test('and so is one that has nothing else', async () => {
    const real = LIBRARIES.yup.list(LIBRARIES.yup.text())
    const schema = { __isYupSchema__: true, cast: real.cast.bind(real), validate: real.validate.bind(real) }
    expect(await ourAnswer(schema, [' ab '])).toEqual({ value: ['ab'] })
    expect((await ourAnswer(schema, ['a'])).issues).toEqual(['data[0] data[0] must be at least 2 characters'])
  })
})
