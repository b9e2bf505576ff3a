// An installed package under stock Jest: CommonJS, a realm of its own, and real or fake timers.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { runNode } from './example.js'
import type { Package } from './packages.js'
import { firstStepsOf } from './readme.js'
import { writeFiles } from './shell.js'

const JEST = createRequire(import.meta.url).resolve('jest/bin/jest')
const CASES = new URL('../jest/', import.meta.url)

/** After `runExample`: runs the example, and the cases in ../jest that are named after the package. */
export async function runUnderJest(project: string, pkg: Package): Promise<void> {
  const folder = join(project, 'commonjs')
  const files = ['example.cjs', `${basename(pkg.directory)}.cjs`].filter((file) => existsSync(new URL(file, CASES)))
  const tests = files.map((file) => [file.replace('.cjs', '.test.js'), readFileSync(new URL(file, CASES), 'utf8')])
  const { output, prismaDatabase } = firstStepsOf(pkg)
  writeFiles(folder, { ...Object.fromEntries(tests), 'output.txt': output })
  // Prisma Client itself sends no query until `nextTick` fires.
  const doNotFake = prismaDatabase ? ['nextTick'] : []
  for (const enableGlobally of [false, true]) {
    const fakeTimers = { enableGlobally, doNotFake }
    const config = { fakeTimers, testTimeout: 120_000, cacheDirectory: join(project, 'jest-cache') }
    await runNode(folder, [JEST, '--runInBand', '--no-watchman', '--forceExit', '--config', JSON.stringify(config)])
  }
}
