// Writes prisma/generated: Prisma's client, the datamodel, the SDL and Nexus's types.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js')
// Unless it is told the place of its schema engine, Prisma downloads that, though `generate` never runs it.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }
execFileSync(process.execPath, [cli, 'generate', '--no-hints'], { env, stdio: 'inherit' })

const { app } = await import('./guidebook.js')
await app.generate()
