import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { build } from './_app.js'

function inFolder(options) {
  const folder = mkdtempSync(join(tmpdir(), 'nexuskit-app-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const outputs = { schema: join(folder, 'schema.graphql'), typegen: join(folder, 'typegen.ts') }
  return { folder, outputs, ...build({ outputs, ...options }) }
}

test.each(['production', 'development'])(
  'in %s it writes both files, then runs its hooks, and starts nothing',
  async (env) => {
    vi.stubEnv('NODE_ENV', env)
    onTestFinished(() => void vi.unstubAllEnvs())
    const { app, outputs, log, errors } = inFolder()
    const seen = []
    app.on.before.start(() => log.push('start hook'))
    app.on.after.generate(async (schema) => seen.push(schema === app.schema, readFileSync(outputs.schema, 'utf8')))
    await app.generate()
    expect(seen).toEqual([true, expect.stringContaining('type Query {')])
    expect(readFileSync(outputs.typegen, 'utf8')).toContain('interface NexusGenFieldTypes')
    expect([log, errors]).toEqual([[], []])
  },
)

test('in development, createApp writes them by itself, as makeSchema does', async () => {
  const { folder, app } = inFolder()
  await expect.poll(() => readdirSync(folder).sort(), { timeout: 30_000 }).toEqual(['schema.graphql', 'typegen.ts'])
  await app.generate()
})

test('with shouldGenerateArtifacts off, only generate writes', async () => {
  const { app, folder } = inFolder({ shouldGenerateArtifacts: false })
  await app.exec('{ db }')
  expect(readdirSync(folder)).toEqual([])
  await Promise.all([app.generate(), app.generate()])
  expect(readdirSync(folder).sort()).toEqual(['schema.graphql', 'typegen.ts'])
})

test('a write that fails rejects, and runs no hook', async () => {
  const { folder } = inFolder({ shouldGenerateArtifacts: false })
  writeFileSync(join(folder, 'file'), '')
  const { app, log } = build({
    outputs: { schema: join(folder, 'file/schema.graphql') },
    shouldGenerateArtifacts: false,
  })
  app.on.after.generate(() => log.push('hook'))
  await expect(app.generate()).rejects.toThrow(/ENOTDIR|EEXIST/)
  expect(log).toEqual([])
})

test('with no outputs it runs its hooks, and with neither it is a mistake', async () => {
  const { app } = build()
  await expect(app.generate()).rejects.toThrow(/nothing to write. Give createApp `outputs/)
  app.on.after.generate(() => Promise.reject(new Error('No client')))
  await expect(app.generate()).rejects.toThrow('No client')
})
