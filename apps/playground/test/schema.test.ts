import { readdirSync, readFileSync } from 'node:fs'
import { printAuthAudit } from '@nexuskit/auth'
import { buildSchema, findBreakingChanges, findDangerousChanges } from 'graphql'
import { expect, test } from 'vitest'
import { app } from '../src/app.js'
import { TOUR } from '../src/tour/itinerary.js'
import { STOPS } from '../src/tour/stops.js'
import { typedOperations } from '../src/tour/typed-operations.js'
import { launch } from './_instance.js'

test('the committed auth audit is current', async () => {
  await expect(printAuthAudit(app.schema)).toMatchFileSnapshot('../auth-audit.txt')
})

test('each released field is as it was', () => {
  const released = buildSchema(readFileSync('test/released/schema.graphql', 'utf8'))
  expect(findBreakingChanges(released, app.schema)).toEqual([])
  expect(findDangerousChanges(released, app.schema).filter(({ type }) => !type.includes('_ADDED'))).toEqual([])
})

test('the tour has a stop for each package', () => {
  expect(STOPS.map(({ name }) => name).sort()).toEqual(readdirSync('../../packages').sort())
})

test('each stop is in a group of the web tour', () => {
  expect(TOUR).toEqual(expect.arrayContaining([...STOPS]))
})

test('a renamed field breaks the generation of the typed operations', async () => {
  const sdl = readFileSync('src/generated/schema.graphql', 'utf8')
  expect(await typedOperations(sdl)).toBe(readFileSync('src/generated/operations.ts', 'utf8'))
  await expect(typedOperations(sdl.replaceAll('nativeName', 'ownName'))).rejects.toThrow('nativeName')
})

test('the demo script prints each example and its result', async () => {
  const { code, output } = await launch({}, 'dist/demo.js').exit
  expect(code).toBe(0)
  const codes = output
    .split('## @nexuskit/')
    .slice(1)
    .map((part) => [part.split('\n')[0], JSON.parse(part.split('Result: ')[1]).errors?.[0].extensions.code])
  const refusals = { validate: 'BAD_USER_INPUT', complexity: 'QUERY_TOO_COMPLEX' }
  expect(codes).toEqual(STOPS.map(({ name }) => [name, refusals[name]]))
  expect(output).toContain('"title": "Portugal by train"')
})
