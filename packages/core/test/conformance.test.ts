import { describe, test } from 'vitest'
import { contextPlugin, definePlugin, ForbiddenError, requestPlugin } from '../src/index.js'
import { conformanceSuite } from '../src/testing/index.js'

const lock = () =>
  definePlugin({
    name: 'lock',
    phase: 'authorize',
    options: { locked: { field: 'boolean' } },
    setup: () => ({
      wrapField: (field) =>
        field.option('locked')
          ? () => {
              throw new ForbiddenError()
            }
          : undefined,
    }),
  })

describe('a guard', () => {
  conformanceSuite(test, { plugins: () => [lock()], refusal: { options: { locked: true }, code: 'FORBIDDEN' } })
})
describe('contextPlugin', () => conformanceSuite(test, { plugins: () => [contextPlugin(() => ({ a: 1 }))] }))
describe('an async contextPlugin', () => {
  conformanceSuite(test, { plugins: () => [contextPlugin(async () => ({ a: 1 }))], async: true })
})
describe('requestPlugin', () => conformanceSuite(test, { plugins: () => [requestPlugin(() => undefined)] }))
