import { GraphQLError } from 'graphql'
import { expect, test } from 'vitest'
import * as exported from '../src/index.js'

const core = { ...exported }

const CODES = {
  UserInputError: 'BAD_USER_INPUT',
  AuthenticationError: 'UNAUTHENTICATED',
  ForbiddenError: 'FORBIDDEN',
  QueryTooComplexError: 'QUERY_TOO_COMPLEX',
  RateLimitedError: 'RATE_LIMITED',
}

test.each(Object.entries(CODES))('%s has the code %s, and is of no other class', (name, code) => {
  const error = new core[name]('No', { detail: 1, absent: undefined })
  expect(error).toBeInstanceOf(GraphQLError)
  expect(JSON.parse(JSON.stringify(error))).toEqual({ message: 'No', extensions: { code, detail: 1 } })
  expect(Object.keys(CODES).filter((other) => error instanceof core[other])).toEqual([name])
})

test("a user's subclass is told from its parent", () => {
  class Banned extends core.ForbiddenError {}
  expect(new Banned()).toBeInstanceOf(core.ForbiddenError)
  expect(new Banned()).toBeInstanceOf(Banned)
  expect(new core.ForbiddenError()).not.toBeInstanceOf(Banned)
})

test('an error that only looks like one of ours is not one', () => {
  expect(new GraphQLError('No', { extensions: { code: 'FORBIDDEN' } })).not.toBeInstanceOf(core.ForbiddenError)
})
