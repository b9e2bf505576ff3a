import { definePlugin } from '@nexuskit/core'
import { describe, expect, test } from 'vitest'
import { as, build, collect, deferred, testApp, tick } from './_app.js'

/** An app whose every step is logged. A step that is named in `failing` throws. */
function logged() {
  const [log, failing] = [[], new Set()]
  const step = (name) => async () => {
    await tick()
    log.push(name)
    if (failing.has(name)) throw new Error(`${name} failed`)
  }
  const plugin = (name, phase) =>
    definePlugin({ name, phase, setup: () => ({ onStart: step(`start ${name}`), onStop: step(`stop ${name}`) }) })
  const { app, errors } = testApp({ plugins: [plugin('B', 'middleware'), plugin('A', 'identity')] })
  for (const when of ['before', 'after']) {
    for (const what of ['start', 'stop']) for (const n of [1, 2]) app.on[when][what](step(`${when}.${what} ${n}`))
  }
  return { app, errors, log, failing }
}

const START = ['before.start 1', 'before.start 2', 'start A', 'start B', 'after.start 1', 'after.start 2']
const STOP = ['before.stop 2', 'before.stop 1', 'stop B', 'stop A', 'after.stop 2', 'after.stop 1']
const OK = { data: { ok: true } }

describe('start', () => {
  test('runs once, however many call it, and the first exec does', async () => {
    const { app, log } = logged()
    await tick()
    expect(log).toEqual([])
    const seen = app.exec('{ ok }').then(() => [...log])
    await Promise.all([app.start(), app.start(), app.exec('{ ok }'), app.makeContext()])
    await app.start()
    expect([await seen, log]).toEqual([START, START])
  })

  test.each([
    ['before.start 1', []],
    ['before.start 2', STOP.slice(4)],
    ['start A', STOP.slice(4)],
    ['start B', STOP.slice(3)],
    ['after.start 1', STOP.slice(2)],
    ['after.start 2', STOP],
  ])('that fails at %s undoes what had started, and can be tried again', async (name, undone) => {
    const { app, log, failing } = logged()
    failing.add(name)
    const outcomes = await Promise.allSettled([app.start(), app.exec('{ ok }')])
    expect(outcomes.map(({ reason }) => reason.message)).toEqual([`${name} failed`, `${name} failed`])
    expect(log.splice(0)).toEqual([...START.slice(0, START.indexOf(name) + 1), ...undone])
    failing.clear()
    expect(await app.exec('{ ok }')).toEqual(OK)
    expect(log).toEqual(START)
  })

  test('keeps its own error when the undoing fails too', async () => {
    const { app, failing, errors, log } = logged()
    failing.add('start B').add('stop A')
    await expect(app.start()).rejects.toThrow('start B failed')
    expect(errors).toMatchObject([{ message: 'stop A failed' }])
    expect(log.at(-1)).toBe('after.stop 1')
  })

  test('lets an after.start hook run operations, while those of others wait for it', async () => {
    const { app } = testApp()
    const [log, seeded, go] = [[], deferred(), deferred()]
    app.on.after.start(async () => {
      seeded.resolve(await app.exec('{ ok }'))
      await go.promise
      log.push('hook')
    })
    const started = app.start()
    expect(await seeded.promise).toEqual(OK)
    const other = app.exec('{ ok }').then(() => log.push('other'))
    await tick()
    go.resolve()
    await Promise.all([started, other])
    expect(log).toEqual(['hook', 'other'])
  })

  test.each([
    [(app) => app.exec('{ ok }'), /would wait for itself/],
    [(app) => app.start(), /would wait for itself/],
    [(app) => app.stop(), /cannot be stopped from a step of its own start/],
  ])('fails, and does not hang, where a before.start hook waits for it (%#)', async (call, message) => {
    const { app } = testApp()
    app.on.before.start(() => tick().then(() => call(app)))
    await expect(app.start()).rejects.toThrow(message)
  })

  test('a hook can be removed', async () => {
    const { app } = testApp()
    let runs = 0
    const hook = () => runs++
    app.on.before.start(hook)
    app.on.before.start(hook)()
    await app.start()
    expect(runs).toBe(1)
  })
})

describe('stop', () => {
  test('cleans up once, in reverse order', async () => {
    const { app, log } = logged()
    await app.start()
    await Promise.all([app.stop(), app.stop()])
    await app.stop()
    expect(log).toEqual([...START, ...STOP])
  })

  test('waits for a start that is under way, and a start waits for it', async () => {
    const { app, log } = logged()
    await Promise.all([app.start(), app.stop()])
    await app.start()
    await Promise.all([app.stop(), app.start()])
    expect(log).toEqual([...START, ...STOP, ...START, ...STOP, ...START])
  })

  test('runs no step of an app that never started', async () => {
    const { app, log } = logged()
    await app.stop()
    expect(log).toEqual([])
  })

  test('goes on past steps that fail, and then rejects with their errors', async () => {
    const { app, log, failing } = logged()
    await app.start()
    failing.add('before.stop 2').add('stop B')
    const errors = [{ message: 'before.stop 2 failed' }, { message: 'stop B failed' }]
    await expect(app.stop()).rejects.toMatchObject({ errors })
    expect(log).toEqual([...START, ...STOP])
  })

  test('is not undone by a late operation, only by start', async () => {
    const { app, log } = build()
    await app.start()
    await app.stop()
    for (const late of [
      () => app.exec('{ db }'),
      () => app.subscribe('subscription { news }'),
      () => app.makeContext(),
    ]) {
      await expect(late()).rejects.toMatchObject({ extensions: { code: 'SERVICE_UNAVAILABLE' } })
    }
    await app.start()
    expect(await collect(app.subscribe('subscription { twice }'))).toHaveLength(2)
    expect(log).toEqual(['open db', 'close db', 'open db', 'dispose audit'])
  })

  test('lets a before.stop hook run operations', async () => {
    const { app } = build()
    const results = []
    app.on.before.stop(async () => results.push(await app.exec('{ db }'), await app.stop()))
    await app.start()
    await app.stop()
    expect(results).toEqual([{ data: { db: 'db' } }, undefined])
  })

  test('waits for a running operation, and takes no new one', async () => {
    const { app, log, entered, gate, errors } = build()
    const running = app.exec('{ slow }', {}, as('ada'))
    await entered.promise
    const stopped = app.stop()
    await expect(app.exec('{ db }')).rejects.toThrow('The app has been stopped.')
    await tick()
    expect(log).toEqual(['open db'])
    gate.resolve()
    await stopped
    expect(await running).toEqual({ data: { slow: 'ada' } })
    expect([log, errors]).toEqual([['open db', 'dispose audit', 'close db'], []])
  })

  test('gives up on one after the time-out, says so, and disposes its services once', async () => {
    const { app, log, entered, gate, errors } = build({ stopTimeout: 200 })
    const running = app.exec('{ slow }')
    await entered.promise
    await app.stop()
    expect(errors).toMatchObject([{ message: 'The app is stopping with 1 operation(s) still running after 200 ms.' }])
    gate.resolve()
    expect((await running).errors[0].message).toBe('ctx.services.audit was used after its operation ended.')
    expect(log).toEqual(['open db', 'dispose audit', 'close db'])
  })

  test.each(['news', 'stuck'])('ends the subscription %s, which is waiting for an event', async (field) => {
    const { app, log, errors, events } = build()
    const results = collect(await app.subscribe(`subscription { ${field} }`))
    events.emit('news', 1)
    await tick()
    await app.stop()
    expect(await results).toEqual([{ data: { [field]: '1 nobody' } }])
    expect([log, errors, events.listenerCount('news')]).toEqual([['open db', 'dispose audit', 'close db'], [], 0])
  })

  test('ends a subscription that opens meanwhile', async () => {
    const { app, log } = build()
    await app.start()
    const [results] = await Promise.all([collect(app.subscribe('subscription { news }')), app.stop()])
    expect([results, log]).toEqual([[], ['open db', 'dispose audit', 'close db']])
  })
})
