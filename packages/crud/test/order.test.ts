import { expect, test } from 'vitest'
import { isPosition, orderText, totalOrder } from '../src/query/order.js'

const id = { path: 'id', kind: 'int', isKey: true }
const name = { path: 'name', kind: 'text' }
const model = { key: [id] }
const by = (column, descending = false, ...paths) => ({
  column,
  descending,
  via: paths.map((path) => ({ relation: { path } })),
})

test('an order ends in the key, and keeps the text that cursors are bound to', () => {
  expect(orderText(totalOrder(model, []))).toBe('+id')
  expect(orderText(totalOrder(model, [by(name, true), by(name)]))).toBe('-name,-id')
  expect(orderText(totalOrder(model, [by(id, true), by(name)]))).toBe('-id')
  expect(orderText(totalOrder(model, [by(id, true, 'boss'), by(undefined, false, 'posts')]))).toBe(
    '-boss>id,+posts>#,+id',
  )
})

test('a position must fit its order', () => {
  const order = totalOrder(model, [by(name, false, 'boss'), by(undefined, false, 'posts')])
  expect(isPosition([null, 0, 1], order)).toBe(true)
  expect(isPosition(['long\0', '3', '1'], order)).toBe(true)
  for (const bad of [['a', null, 1], ['a', 'x', 1], ['\0a', 1, 1], ['a', 1], 'a']) {
    expect(isPosition(bad, order)).toBe(false)
  }
})
