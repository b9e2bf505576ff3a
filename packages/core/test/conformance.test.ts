import { describe, expect, test } from 'vitest'
import { contextPlugin, requestPlugin } from '../src/index.js'
import { conformanceSuite } from '../src/testing/index.js'
import { lock, withHooks } from './_plugins.js'

const refusal = { options: { locked: true }, code: 'FORBIDDEN' }

describe('a guard', () => conformanceSuite(test, { plugins: () => [lock()], refusal }))
describe('contextPlugin', () => conformanceSuite(test, { plugins: () => [contextPlugin(() => ({ a: 1 }))] }))
describe('an async contextPlugin', () => {
  conformanceSuite(test, { plugins: () => [contextPlugin(async () => ({ a: 1 }))], async: true })
})
describe('requestPlugin', () => conformanceSuite(test, { plugins: () => [requestPlugin(() => undefined)] }))

async function failures(subject) {
  const checks = []
  conformanceSuite((name, check) => checks.push({ name, check }), subject)
  const failed = []
  for (const { name, check } of checks) await (async () => check())().catch(() => failed.push(name))
  return failed
}

test('the suite catches a plugin that wraps every field in a promise', async () => {
  const greedy = () =>
    withHooks({
      wrapField:
        (_field, next) =>
        async (...call) =>
          next(...call),
    })
  expect(await failures({ plugins: () => [greedy()] })).toEqual([
    'contract: a field that it has nothing to do with keeps its resolver',
    'contract: a sync operation stays sync',
  ])
})

test('the suite catches a guard that lets a subscription open', async () => {
  const { wrapField } = lock()[Symbol.for('nexuskit.plugin')].definition.setup()
  const late = () =>
    withHooks(
      { wrapField: (field) => (field.stage === 'resolve' ? wrapField(field) : undefined) },
      { options: { locked: { field: 'boolean' } } },
    )
  expect(await failures({ plugins: () => [late()], refusal })).toEqual([
    'contract: it refuses a subscription, before it opens, also in a copy of the schema',
  ])
})
