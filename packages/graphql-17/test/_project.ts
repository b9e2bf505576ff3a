import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'

/** As it was published, also when the tests run on a patched one. */
export const NEXUS = realpathSync('node_modules/nexus')
export const NPM = { 'package-lock.json': {}, 'package.json': { dependencies: { graphql: '^16', nexus: '^1.3.0' } } }
export const pnpm = (version = '10.34.10') => ({
  'package.json': {},
  'pnpm-lock.yaml': '',
  'node_modules/.modules.yaml': `packageManager: pnpm@${version}\n`,
})

/** A folder with these files, and with Nexus in the `node_modules` of `member`. */
export function project(files, member = '.') {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'nexuskit-graphql-17-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const nexus = join(root, member, 'node_modules/nexus')
  cpSync(NEXUS, nexus, { recursive: true, filter: (file) => !/\.(map|ts|md|lock)$/.test(file) })
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), typeof content === 'string' ? content : JSON.stringify(content, null, 2))
  }
  const read = (name) => readFileSync(join(root, name), 'utf8')
  return {
    root,
    nexus,
    read,
    manifest: () => JSON.parse(read('package.json')),
    run: (...args) =>
      spawnSync(process.execPath, [resolve('dist/bin.js'), ...args], { cwd: join(root, member), encoding: 'utf8' }),
  }
}

export function gitApply(folder, patch) {
  const { status, stderr } = spawnSync('git', ['apply'], { cwd: folder, input: patch, encoding: 'utf8' })
  if (status !== 0) throw new Error(stderr)
}
