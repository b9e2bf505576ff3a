import { describe, expect, test } from 'vitest'
import { as, build, collect, MODES } from './_app.js'

describe.each(MODES)('with %o', (mode) => {
  test('all events are plain JSON and share one scope, which ends with the stream', async () => {
    const { app, audits } = build(mode)
    const results = await collect(app.subscribe('subscription { twice }', {}, as('ada')))
    expect(results).toStrictEqual([{ data: { twice: '1 ada' } }, { data: { twice: '2 ada' } }])
    expect(Object.getPrototypeOf(results[0].data)).toBe(Object.prototype)
    expect(audits).toEqual([{ owner: 'ada', disposed: 1 }])
  })

  test('a query gives one result', async () => {
    expect(await collect(build(mode).app.subscribe('{ db }'))).toEqual([{ data: { db: 'db' } }])
  })
})

test('leaving the loop closes the source, and disposes', async () => {
  const { app, audits, events } = build()
  const stream = await app.subscribe('subscription { news }')
  events.emit('news', 'first')
  for await (const result of stream) {
    expect([result, audits[0].disposed]).toEqual([{ data: { news: 'first nobody' } }, 0])
    break
  }
  await stream.return()
  expect([audits[0].disposed, events.listenerCount('news')]).toEqual([1, 0])
})

test('a stream can be ended before it is read, with return or throw', async () => {
  const { app, audits, events } = build()
  await (await app.subscribe('subscription { news }')).return()
  await expect((await app.subscribe('subscription { news }')).throw(new Error('Enough'))).rejects.toThrow('Enough')
  expect([audits.map(({ disposed }) => disposed), events.listenerCount('news')]).toEqual([[1, 1], 0])
})

test('a stream can be ended while its source waits for ever', async () => {
  const { app, audits } = build()
  const stream = await app.subscribe('subscription { stuck }')
  await stream.next()
  const [waiting] = await Promise.all([stream.next(), stream.return()])
  expect([waiting.done, audits[0].disposed]).toEqual([true, 1])
})

test('a source that throws makes the loop throw, and disposes', async () => {
  const { app, audits } = build()
  await expect(collect(app.subscribe('subscription { broken }'))).rejects.toThrow('The source broke')
  expect(audits[0].disposed).toBe(1)
})

test.each([
  ['subscription { refused }', /No stream/, [1]],
  ['subscription { nothing }', /Cannot query field/, []],
  ['subscription {', /Syntax Error/, []],
])('%s gives its errors as the only result', async (source, message, disposals) => {
  const { app, audits } = build()
  expect(await collect(app.subscribe(source))).toMatchObject([
    { errors: [{ message: expect.stringMatching(message) }] },
  ])
  expect(audits.map(({ disposed }) => disposed)).toEqual(disposals)
})
