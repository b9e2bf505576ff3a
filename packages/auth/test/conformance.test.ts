import { conformanceSuite } from '@nexuskit/core/testing'
import { describe, test } from 'vitest'
import { authPlugin } from '../src/index.js'

describe('with a rule about the caller', () => {
  conformanceSuite(test, {
    plugins: () => [authPlugin({ isAuthenticated: () => false })],
    refusal: { options: { auth: 'authenticated' }, code: 'UNAUTHENTICATED' },
  })
})

describe('with `authorize`', () => {
  conformanceSuite(test, {
    plugins: () => [authPlugin()],
    refusal: { options: { authorize: () => false }, code: 'FORBIDDEN' },
  })
})
