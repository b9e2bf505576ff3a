import { inspect } from 'node:util'
import { contextPlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { asFunction, asValue, createContainer } from 'awilix'
import { queryField } from 'nexus'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { scoped, servicesPlugin, singleton } from '../src/index.js'
import { as, build, deferred, MODES, testApp, tick } from './_app.js'

/** `use(fn)` runs `fn` as a resolver, with `ctx.services`. */
function withServices(services, options) {
  const field = queryField('use', { type: 'String', resolve: (_root, _args, ctx) => ctx.fn(ctx.services) })
  const made = testApp({ types: [field], plugins: [servicesPlugin(services)], ...options })
  async function use(fn, context) {
    const { data, errors } = await made.app.exec('{ use }', {}, { context: { fn, ...context } })
    return errors?.[0].message ?? data.use
  }
  return { ...made, use }
}

describe('a singleton', () => {
  const logging = (log, name, create = () => name) =>
    singleton(
      async (earlier) => {
        const value = create(earlier)
        log.push(`make ${value}`)
        return value
      },
      (value) => log.push(`dispose ${value}`),
    )

  test('is made at start, from those before it, and disposed in reverse', async () => {
    const log = []
    const { app, use } = withServices({ a: logging(log, 'a'), b: logging(log, 'b', ({ a }) => `b of ${a}`) })
    await app.start()
    expect(log).toEqual(['make a', 'make b of a'])
    expect([await use(({ b }) => b), await use(({ a }) => a)]).toEqual(['b of a', 'a'])
    await app.stop()
    expect(log.slice(2)).toEqual(['dispose b of a', 'dispose a'])
  })

  test('that fails undoes those before it, and the next start makes all again', async () => {
    const log = []
    const create = vi
      .fn(() => 'b')
      .mockImplementationOnce(() => {
        throw new Error('No database')
      })
    const { app, use } = withServices({ a: logging(log, 'a'), b: logging(log, 'b', create) })
    await expect(app.start()).rejects.toThrow('No database')
    expect(await use(({ b }) => b)).toBe('b')
    expect(log).toEqual(['make a', 'dispose a', 'make a', 'make b'])
  })

  test('that reads a later one fails the start', async () => {
    const { app } = withServices({ a: singleton(({ b }) => b), b: singleton(() => 1) })
    await expect(app.start()).rejects.toThrow('The singleton "a" uses "b" before it is made. List "b" first.')
  })

  test('whose dispose fails does not hold up the others', async () => {
    const log = []
    const { app } = withServices({
      a: logging(log, 'a'),
      b: singleton(
        () => 1,
        () => Promise.reject(new Error('Stuck')),
      ),
    })
    await app.start()
    await expect(app.stop()).rejects.toThrow('Stuck')
    expect(log).toEqual(['make a', 'dispose a'])
  })

  test('belongs to one app, also where two share the plugin', async () => {
    let made = 0
    const plugins = [servicesPlugin({ id: singleton(() => ++made) })]
    const [first, second] = [withServices({}, { plugins }), withServices({}, { plugins })]
    expect(await first.use(({ id }) => id)).toBe('1')
    await first.app.stop()
    expect(await second.use(({ id }) => id)).toBe('2')
  })
})

describe('a scoped service', () => {
  test('is made on first use, once for each operation, and is disposed before exec resolves', async () => {
    const { app, audits } = build()
    await app.exec('{ db }')
    expect(audits).toEqual([])
    await app.exec('{ owner later { owner } }', {}, as('ada'))
    await app.exec('mutation { a: write b: write }', {}, as('bob'))
    await app.exec('{ fail }', {}, as('eve'))
    expect(audits).toEqual(['ada', 'bob', 'eve'].map((owner) => ({ owner, disposed: 1 })))
  })

  test('is not made by logging the context', async () => {
    const { app, audits } = build()
    const ctx = await app.makeContext()
    inspect(ctx, { depth: 5 })
    JSON.stringify(ctx)
    expect(audits).toEqual([])
  })

  test('is disposed where a plugin used it and then refused the operation', async () => {
    const refuse = contextPlugin((ctx) => Promise.reject(new Error(`Not ${ctx.services.audit.owner}`)))
    const { app, audits } = build({ plugins: [refuse] })
    expect((await app.exec('{ db }')).errors[0].message).toBe('Not nobody')
    await expect(app.makeContext()).rejects.toThrow('Not nobody')
    expect(audits.map(({ disposed }) => disposed)).toEqual([1, 1])
  })

  test.each([
    ['sync', (ctx) => `b of ${ctx.services.a}`],
    ['async', (ctx) => tick().then(() => `b of ${ctx.services.a}`)],
  ])('that is %s is disposed before those that it used', async (_, create) => {
    const log = []
    const dispose = (value) => log.push(value)
    const { use } = withServices({ b: scoped(create, dispose), a: scoped(() => 'a', dispose) })
    expect(await use(({ b }) => b)).toBe('b of a')
    expect(log).toEqual(['b of a', 'a'])
  })

  test('that is still being made when its operation ends is waited for, and disposed', async () => {
    const dispose = vi.fn()
    const { use } = withServices({ late: scoped(() => tick().then(() => 'late'), dispose) })
    expect(await use(({ late }) => typeof late)).toBe('object')
    expect(dispose.mock.calls).toEqual([['late']])
  })

  test("that cannot be made is the field's error, and is not disposed", async () => {
    const dispose = vi.fn()
    const { use, errors } = withServices({
      sync: scoped(() => JSON.parse('{'), dispose),
      async: scoped(() => Promise.reject(new Error('No connection')), dispose),
      loop: scoped((ctx) => ctx.services.loop, dispose),
    })
    expect(await use((services) => services.sync)).toMatch(/JSON/)
    expect(await use((services) => services.async)).toBe('No connection')
    expect(await use((services) => services.loop)).toBe('The scoped service "loop" depends on itself.')
    expect([dispose.mock.calls, errors]).toEqual([[], []])
  })

  test('whose dispose fails goes to onError, and spoils neither the result nor the others', async () => {
    const dispose = vi.fn()
    const services = {
      a: scoped(() => 'a', dispose),
      b: scoped(
        () => 'b',
        () => Promise.reject(new Error('Stuck')),
      ),
    }
    const { use, errors } = withServices(services)
    expect(await use(({ a, b }) => a + b)).toBe('ab')
    expect([errors, dispose.mock.calls]).toMatchObject([[{ message: 'Stuck' }], [['a']]])

    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => printed.mockRestore())
    const noisy = withServices(services, { onError: () => JSON.parse('{') })
    expect(await noisy.use(({ a, b }) => a + b)).toBe('ab')
    await tick()
    expect([dispose.mock.calls.length, printed.mock.calls[0][0].message]).toEqual([2, 'Stuck'])
  })

  test('cannot be made after its operation ended', async () => {
    const kept = deferred()
    await withServices({ a: scoped(() => 'a') }).use(kept.resolve)
    const services = await kept.promise
    expect(() => services.a).toThrow('ctx.services.a was used after its operation ended.')
  })

  test('of makeContext lasts until disposeContext, and an exec on that context has its own', async () => {
    const { app, audits } = build()
    const context = await app.makeContext(as('ada').request)
    expect([context.services.db, context.services.audit.owner]).toEqual(['db', 'ada'])
    expect((await app.exec('{ owner }', {}, { context })).data.owner).toBe('ada')
    expect(audits.map(({ disposed }) => disposed)).toEqual([0, 1])
    await Promise.all([app.disposeContext(context), app.disposeContext(context)])
    expect(audits.map(({ disposed }) => disposed)).toEqual([1, 1])
  })
})

test.each(MODES.map(({ jit }) => jit))(
  '1,000 concurrent operations keep their tokens and services apart (jit: %s)',
  async (jit) => {
    const { app, audits } = build({ jit })
    const source =
      'query ($n: Int, $fail: Boolean!) { me owner later(ticks: $n) { me owner later { fail @include(if: $fail) } } }'
    const users = Array.from({ length: 1000 }, (_, i) => `user ${i}`)
    const context = {}
    const results = await Promise.all(
      users.map((user, i) => app.exec(source, { n: i % 7, fail: i % 3 === 0 }, { context, ...as(user) })),
    )
    results.forEach(({ data, errors }, i) => {
      const own = { me: users[i], owner: users[i] }
      expect(data).toMatchObject({ ...own, later: own })
      expect(errors?.[0].message).toBe(i % 3 === 0 ? `Failed for ${users[i]}` : undefined)
    })
    expect(audits).toEqual(users.map((owner) => ({ owner, disposed: 1 })))
  },
)

test("a container's child scope lasts for one operation", async () => {
  const log = []
  const root = () =>
    createContainer({ strict: true }).register({
      pool: asFunction(() => 'pool')
        .singleton()
        .disposer((pool) => log.push(pool)),
      orders: asFunction(({ pool, user }) => `orders of ${user} in ${pool}`)
        .scoped()
        .disposer((orders) => log.push(orders)),
    })
  const dispose = (container) => container.dispose()
  const { app, use } = withServices({
    root: singleton(root, dispose),
    scope: scoped((ctx) => ctx.services.root.createScope().register({ user: asValue(ctx.user) }), dispose),
  })
  const orders = (user) => use(({ scope }) => tick().then(() => scope.cradle.orders), { user })
  const expected = ['orders of ada in pool', 'orders of bob in pool']
  expect(await Promise.all([orders('ada'), orders('bob')])).toEqual(expected)
  await app.stop()
  expect(log).toEqual([...expected, 'pool'])
})

describe('with no app', () => {
  const create = vi.fn(async () => 'db')
  const field = (name) => queryField(name, { type: 'String', resolve: (_root, _args, ctx) => ctx.services[name] })
  const services = {
    db: singleton(create),
    plain: scoped(() => 'plain'),
    owned: scoped(
      () => 'owned',
      () => {},
    ),
  }
  const schema = testSchema(Object.keys(services).map(field), [servicesPlugin(services)])

  test('the first operation makes the singletons', async () => {
    const results = await Promise.all([run(schema, '{ db plain }'), run(schema, '{ db plain }')])
    expect(results).toEqual(Array(2).fill({ data: { db: 'db', plain: 'plain' } }))
    expect(create).toHaveBeenCalledOnce()
  })

  test('a service that nothing would dispose is refused', async () => {
    expect((await run(schema, '{ owned }')).errors[0].message).toMatch(
      /Nothing would dispose ctx.services.owned.*useApp/,
    )
  })
})
