import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { core } from 'nexus'
import { expect, onTestFinished, test } from 'vitest'
import { lock } from './_plugins.js'

async function generate(contextFile, config = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'nexuskit-typegen-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'context'))
  writeFileSync(join(folder, contextFile), 'export interface Context {}')
  const typegen = join(folder, 'typegen.ts')
  const contextType = { module: join(folder, contextFile), export: 'Context' }
  await core.generateSchema({ types: [], plugins: [lock()], outputs: { typegen }, contextType, ...config })
  return readFileSync(typegen, 'utf8')
}

test.each([
  ['context.ts', './context.js'],
  ['context/index.ts', './context/index.js'],
  ['context.mts', './context.mjs'],
])('the context in %s is imported as %s, which nodenext resolves', async (file, specifier) => {
  expect(await generate(file)).toContain(`import type { Context } from "${specifier}"`)
})

test("the user's formatter still runs, on the amended file", async () => {
  const types = await generate('context.ts', { formatTypegen: (content) => content.replaceAll('"', "'") })
  expect(types).toContain("from './context.js'")
})

test("core's bookkeeping does not show in the types", async () => {
  expect(await generate('context.ts')).not.toMatch(/__nexuskit|modify/)
})
