// Runs a command with the tests set to other versions of the peers: node with.mjs oldest|newest [command…]
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { fileURLToPath } from 'node:url'
import { folderOf, SETS } from './sets.mjs'

const [name, command, ...args] = process.argv.slice(2)
if (!Object.hasOwn(SETS, name)) throw new Error(`Name a set: ${Object.keys(SETS).join(' or ')}`)
if (!Module.registerHooks) throw new Error('This needs Node 22.15 or later')

const PATCH_COMMAND = fileURLToPath(new URL('../../packages/graphql-17/src/bin.ts', import.meta.url))
const PATCH_EDITS = new URL('../../packages/graphql-17/src/edits.ts', import.meta.url)
const folder = folderOf(name)
const stamp = JSON.stringify(SETS[name]) + readFileSync(PATCH_EDITS, 'utf8')

function install() {
  // The settings that pnpm hands to a script are not npm's.
  const inherited = Object.entries(process.env).filter(([key]) => !/^(npm|pnpm)_(?!config_registry$)/.test(key))
  const run = (...words) =>
    execFileSync(words[0], words.slice(1), { cwd: folder, env: Object.fromEntries(inherited), stdio: ['ignore', 2, 2] })
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}package.json`, JSON.stringify({ private: true, dependencies: SETS[name] }))
  writeFileSync(
    `${folder}.npmrc`,
    'legacy-peer-deps=true\naudit=false\nfund=false\nloglevel=error\nignore-scripts=false\n',
  )
  run('npm', 'install')
  if (name === 'newest') run(process.execPath, '--import', import.meta.resolve('tsx'), PATCH_COMMAND)
  writeFileSync(`${folder}stamp`, stamp)
}

if (!existsSync(`${folder}stamp`) || readFileSync(`${folder}stamp`, 'utf8') !== stamp) install()
if (command) {
  const { status, error } = spawnSync(command, args, {
    stdio: 'inherit',
    env: { ...process.env, TEST_VERSIONS: name, TEST_VERSIONS_FOLDER: folder },
  })
  if (error) throw error
  process.exitCode = status ?? 1
}
