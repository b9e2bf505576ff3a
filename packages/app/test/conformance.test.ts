import { conformanceSuite } from '@nexuskit/core/testing'
import { describe, test } from 'vitest'
import { scoped, servicesPlugin, singleton } from '../src/index.js'

describe('with a scoped service', () => {
  conformanceSuite(test, { plugins: () => [servicesPlugin({ audit: scoped(() => []) })] })
})

describe('with a singleton', () => {
  conformanceSuite(test, { plugins: () => [servicesPlugin({ db: singleton(async () => 'db') })], async: true })
})
