import { run, testSchema } from '@nexuskit/core/testing'
import { validatePlugin } from '@nexuskit/validate'
import { fieldAuthorizePlugin, stringArg } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { paginationPlugin } from '../src/index.js'
import { FORMS, paged, rowsOf } from './_setup.js'

describe.each([
  ['before', () => [paginationPlugin(), validatePlugin()]],
  ['after', () => [validatePlugin(), paginationPlugin()]],
])('listed %s validate', (_, plugins) => {
  test("the field's own args are validated", async () => {
    const slice = vi.fn(() => [])
    const schema = testSchema(
      paged({ args: { q: stringArg() }, validate: { q: z.string().trim().min(2) }, slice }),
      plugins(),
    )
    const { errors } = await run(schema, '{ a: foos(q: "a") { results { id } } foos(q: " ab ") { results { id } } }')
    expect(errors[0].extensions.invalidArgs).toEqual(['q'])
    expect(slice.mock.calls.map(([, args]) => args)).toEqual([{ page: 1, pageSize: 25, q: 'ab' }])
  })

  test('the limits hold for the size that validation gives', async () => {
    const schema = testSchema(paged({ validate: { pageSize: z.number().transform((size) => size * 2) } }), plugins())
    const ask = (size) => run(schema, `{ foos(pageSize: ${size}) { results { id } } }`)
    expect((await ask(2)).data.foos.results).toEqual(rowsOf(4))
    expect((await ask(51)).errors[0].message).toBe('pageSize must be from 1 to 100, but is 102')
  })

  test('validateResult checks the page that `resolve` returns', async () => {
    const validateResult = z.object({ results: z.array(z.object({ id: z.number().max(2) })) })
    const schema = testSchema(paged({ ...FORMS['async resolve'](rowsOf(3)), validateResult }), plugins())
    expect((await run(schema, '{ foos(pageSize: 2) { results { id } } }')).data.foos.results).toEqual(rowsOf(2))
    expect((await run(schema, '{ foos { results { id } } }')).errors[0].message).toMatch('validateResult')
  })
})

test("Nexus's `authorize` guards the field", async () => {
  const slice = vi.fn(() => [])
  const plugins = [paginationPlugin(), fieldAuthorizePlugin()]
  const { errors } = await run(
    testSchema(paged({ authorize: () => false, slice }), plugins),
    '{ foos { results { id } } }',
  )
  expect([errors[0].message, slice.mock.calls]).toEqual(['Not authorized', []])
})

test('a guard that nothing enforces fails the build', () => {
  expect(() => testSchema(paged({ authorize: () => false }), [paginationPlugin()])).toThrow(/Query\.foos: .*authorize/)
})
