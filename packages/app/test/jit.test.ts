import { inspect } from 'node:util'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { list, objectType, queryField } from 'nexus'
import { describe, expect, onTestFinished, test } from 'vitest'
import { testApp, tick } from './_app.js'
import { randomFrom, randomOperation, randomTypes } from './_random.js'

const SCHEMAS = Number(process.env.JIT_SCHEMAS ?? 25)

test.runIf(ON_GRAPHQL_17)('on graphql 17 it is refused', () => {
  expect(() => testApp({ jit: true })).toThrow(/`jit` gives the answers of graphql 16/)
})

describe.skipIf(ON_GRAPHQL_17)('jit', () => {
  test('gives the results of graphql-js, and makes the same calls in the same order', async () => {
    // graphql-js leaves the items of a list unhandled when a later one fails at once.
    const listeners = process.listeners('unhandledRejection')
    const unhandled = { plain: 0, jit: 0 }
    let running
    process.removeAllListeners('unhandledRejection').on('unhandledRejection', () => unhandled[running]++)
    onTestFinished(() => {
      process.removeAllListeners('unhandledRejection')
      for (const listener of listeners) process.on('unhandledRejection', listener)
    })
    const seen = { runs: 0, clean: 0, failed: 0, calls: 0 }

    for (let seed = 0; seed < SCHEMAS; seed++) {
      const appWith = (jit) => {
        const features = {
          abstractTypeStrategies: { resolveType: true, isTypeOf: true },
          abstractTypeRuntimeChecks: false,
        }
        return testApp({ jit, types: randomTypes(randomFrom(seed)), features }).app
      }
      const apps = { plain: appWith(false), jit: appWith(true) }
      const random = randomFrom(`operations ${seed}`)
      for (let n = 0; n < 8; n++) {
        const { source, variables } = randomOperation(random, apps.plain.schema)
        for (let run = 0; run < 15; run++) {
          const values = variables()
          const mood = { seed: run, faults: random.pick([0, 0.03, 0.2]), delays: random.pick([0, 0.2, 0.7]) }
          const answers = {}
          for (running of ['plain', 'jit']) {
            const log = []
            const result = await apps[running].exec(source, values, { context: { ...mood, log } })
            await tick()
            answers[running] = { result: JSON.stringify(result), shown: inspect(result, { depth: null }), log }
          }
          expect(answers.jit, `schema ${seed}: ${source} ${JSON.stringify(values)}`).toEqual(answers.plain)
          const { data, errors } = JSON.parse(answers.plain.result)
          seen.runs++
          seen.calls += answers.plain.log.length
          if (data !== undefined) seen[errors ? 'failed' : 'clean']++
        }
      }
    }
    expect(unhandled.jit).toBe(0)
    expect(Math.min(seen.clean, seen.failed) / seen.runs).toBeGreaterThan(0.2)
    expect(seen.calls / seen.runs).toBeGreaterThan(3)
  })

  describe('a list that has been compiled', () => {
    const Row = objectType({
      name: 'Row',
      definition(t) {
        t.nonNull.id('id')
        t.int('size')
      },
    })
    const rows = queryField('rows', { type: list(Row), resolve: (_root, _args, ctx) => ctx.rows() })
    let reads = 0
    class Lazy {
      id = 1
      get size() {
        return Promise.resolve(++reads)
      }
    }

    test("is read by graphql-jit's code", async () => {
      const { app } = testApp({ jit: true, types: [rows] })
      const isCompiled = () => Number(new Error().stack.includes('graphql-jit'))
      const spy = new Proxy({ size: 0 }, { get: (_, name) => (name === 'size' ? isCompiled() : undefined) })
      const run = () => app.exec('{ rows { size } }', {}, { context: { rows: () => Array(300).fill(spy) } })
      expect([(await run()).data.rows[0], (await run()).data.rows[0]]).toEqual([{ size: 0 }, { size: 1 }])
    })

    test.each([
      ['a negative zero', () => ({ id: 2, size: -0 })],
      ['nothing odd', () => ({ id: 2, size: null })],
      ['a null where none may be', () => ({ size: 1 })],
      ['a value of another type', () => ({ id: 2, size: 'big' })],
      ['a symbol', () => ({ id: 2, size: Symbol.for('size') })],
      ['a promise', () => ({ id: Promise.resolve(2), size: Promise.reject(new Error('No')) })],
      ['a method', () => ({ id: 2, size: () => ++reads })],
      ['a getter', () => new Lazy()],
      ['an error', () => ({ id: 2, size: new Error('No') })],
      ['an object that is an id', () => ({ id: { toJSON: () => 'abc' } })],
      ['a row that is null', () => null],
      ['a row that is an error', () => new Error('No')],
      ['a row that is a promise', () => Promise.resolve({ id: 2 })],
      ['a row that is a string', () => 'row'],
    ])('answers alike when it meets %s', async (_, odd) => {
      const answer = async (jit) => {
        reads = 0
        const { app } = testApp({ jit, types: [rows] })
        const run = (more) => {
          const context = { rows: () => [...Array(300).fill({ id: 1, size: 2 }), ...more()] }
          return app.exec('{ rows { kind: __typename id size again: size } }', {}, { context })
        }
        return JSON.stringify([await run(() => []), await run(() => []), await run(() => [odd()]), reads])
      }
      expect(await answer(true)).toBe(await answer(false))
    })
  })
})
