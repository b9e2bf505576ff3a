import { describe } from 'vitest'
import { concurrencySuite, limitsSuite, writesSuite } from '../../crud/test/conformance/index.js'
import { onBlog } from './_subject.js'

onBlog((subject) => {
  describe('writes', () => writesSuite(subject))
  describe('concurrency', () => concurrencySuite(subject))
  describe('limits', () => limitsSuite(subject))
})
