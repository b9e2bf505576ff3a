import { describe, expect, test, vi } from 'vitest'
import { ALL, Json, STANDARD } from './_libraries.js'
import { probe, unhandledDuring } from './_probe.js'

const after = (ms, settle) => () => new Promise((resolve) => setTimeout(resolve, ms)).then(settle)
const fail = () => {
  throw new Error('down')
}
const slow = after(10, () => true)
const fieldOf = (data) => probe({ args: { data: Json }, validate: { data } })

async function expectServerError(schema, data) {
  const unhandled = await unhandledDuring(async () => {
    const { errors } = await fieldOf(schema).send({ data })
    expect(errors).toMatchObject([{ message: 'down' }])
    expect(errors[0].extensions.code).toBeUndefined()
  })
  expect(unhandled).toEqual([])
}

describe.each(ALL)(
  "%s: a check's error is the operation's, and never unhandled",
  (_, { text, object, list, check }) => {
    describe.each([
      ['after a slower check', slow, async () => fail()],
      ['after another rejection', async () => fail(), after(5, fail)],
      ['when it throws beside a pending one', after(5, fail), fail],
    ])('%s', (_, first, second) => {
      test('of the same value', () => expectServerError(check(check(text(), first), second), 'ab'))

      test('of a sibling', () =>
        expectServerError(object({ a: check(text(), first), b: check(text(), second) }), { a: 'ab', b: 'ab' }))

      test('of another item', () => {
        const item = check(text(), (value) => (value === 'first' ? first() : second()))
        return expectServerError(list(item), ['first', ...Array(300).fill('second')])
      })
    })
  },
)

describe.each(STANDARD)('%s', (name, { text, object, union, fallback, check, transform }) => {
  test('a rejection is not taken for a failure that a union or a fallback makes good', async () => {
    const down = check(text(), after(5, fail))
    await expectServerError(union([down, text()]), 'ab')
    await expectServerError(fallback(down), 'ab')
  })

  test('sync functions beside an async check run once too', async () => {
    const [before, pending, change] = [vi.fn(() => true), vi.fn(slow), vi.fn((value) => `${value}!`)]
    const field = fieldOf(object({ a: transform(check(text(), before), change), b: check(text(), pending) }))
    await field.send({ data: { a: 'ab', b: 'cd' } })
    expect(field.calls).toEqual([{ data: { a: 'ab!', b: 'cd' } }])
    for (const each of [before, pending, change]) expect(each).toHaveBeenCalledTimes(1)
  })

  test.skipIf(name === 'valibot')('a sync refinement leaves the field sync', () => {
    expect(fieldOf(object({ a: check(text(), () => true) })).execute('data: { a: "ab" }').data).toEqual({ probe: true })
  })
})
