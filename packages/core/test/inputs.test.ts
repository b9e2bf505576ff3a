import { buildSchema } from 'graphql'
import { expect, test } from 'vitest'
import { inputFinder } from '../src/index.js'

const { users, plain } = buildSchema(`
  input Filter { role: String = "user", name: String, any: [[Filter]] }
  input Plain { name: String, next: Plain }
  type Query { users(filter: Filter, all: Boolean): Int, plain(input: Plain): Int }
`)
  .getQueryType()
  .getFields()
const finder = inputFinder((field) => (field.name === 'role' ? 'role' : undefined))
const find = finder(users.args, (arg) => (arg.name === 'all' ? 'all' : undefined))

test('it finds what was sent at any depth, null too', () => {
  expect(find({ all: false, filter: { role: null, any: [null, [{ name: 'a' }, null, { role: 'admin' }]] } })).toEqual([
    { path: ['filter', 'role'], value: null, match: 'role' },
    { path: ['filter', 'any', 1, 2, 'role'], value: 'admin', match: 'role' },
    { path: ['all'], value: false, match: 'all' },
  ])
})

test('a value equal to its default was not sent', () => {
  expect(find({ filter: { role: 'user' } })).toEqual([])
})

test('a field with nothing to find needs no finder', () => {
  expect(finder(plain.args)).toBeUndefined()
})
