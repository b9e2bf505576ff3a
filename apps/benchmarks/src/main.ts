import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'

const folder = new URL('suites/', import.meta.url)
const suites = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''))
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites
const unknown = chosen.find((name) => !suites.includes(name))
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
for (const name of chosen) {
  // Each suite has a process of its own, so that what one taught the JIT compiler does not colour the next.
  const file = fileURLToPath(new URL(`${name}.ts`, folder))
  const env = { ...process.env, NODE_ENV: 'production' }
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', file], { stdio: 'inherit', env })
  if (status !== 0) process.exitCode = 1
}
