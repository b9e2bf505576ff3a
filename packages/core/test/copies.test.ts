import { createRequire } from 'node:module'
import { queryField, subscriptionField } from 'nexus'
import { expect, test } from 'vitest'
import * as esm from '../dist/index.js'
import * as source from '../src/index.js'
import { run, subscribe, testSchema } from '../src/testing/index.js'
import { probe, stream } from './_plugins.js'

const cjs = createRequire(import.meta.url)('../dist/index.cjs')
const COPIES = [esm, cjs, source]
const hello = queryField('hello', { type: 'String', resolve: () => 'hi' })

test('plugins from three copies make one ordered pass', async () => {
  expect(new Set(COPIES.map((copy) => copy.definePlugin)).size).toBe(3)
  const log = []
  const plugins = ['middleware', 'validate', 'identity'].map((phase, i) =>
    probe(phase, phase, log, COPIES[i].definePlugin),
  )
  await run(testSchema(hello, plugins), '{ hello }')
  expect(log).toEqual(['identity', 'validate', 'middleware'])
})

test("a copy's errors are instances of every copy's classes", () => {
  for (const maker of COPIES) {
    for (const judge of COPIES) {
      expect(new maker.ForbiddenError()).toBeInstanceOf(judge.ForbiddenError)
      expect(new maker.ForbiddenError()).not.toBeInstanceOf(judge.UserInputError)
    }
  }
})

test("one copy's state follows the events that another copy starts", async () => {
  let count = 0
  const state = cjs.operationState(() => ({ id: ++count }))
  const ids = subscriptionField('id', {
    type: 'Int',
    subscribe: () => stream(1, 2),
    resolve: (_root, _args, _ctx, info) => state(info).id,
  })
  const results = await subscribe(testSchema(ids, [esm.contextPlugin(() => ({}))]), 'subscription { id }')
  expect(results).toEqual([{ data: { id: 1 } }, { data: { id: 2 } }])
})
