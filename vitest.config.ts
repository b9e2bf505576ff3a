import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { defineConfig, type Plugin } from 'vitest/config'
import { LONG_FILES, RUNS_LONG } from './tools/test-kit/src/long.js'
import { current, folderOf, isReplaced } from './tools/versions/sets.mjs'

const preload = `--import=${new URL('tools/versions/hooks.mjs', import.meta.url)}`

/** Does for the files that Vite loads what the preloaded hooks do for the rest. */
const otherVersions: Plugin = {
  name: 'other-versions',
  enforce: 'pre',
  resolveId(specifier) {
    if (!isReplaced(specifier)) return
    const importer = `${folderOf(current)}package.json`
    const isGraphql = /^graphql(\/|$)/.test(specifier)
    return isGraphql ? createRequire(importer).resolve(specifier) : this.resolve(specifier, importer)
  },
}

// A file that is named on the command line always runs.
const isFileNamed = process.argv.some((arg) => arg.includes('.test'))
const leftOut = RUNS_LONG || isFileNamed ? [] : (LONG_FILES[basename(process.cwd())] ?? [])

export default defineConfig({
  plugins: [otherVersions],
  // Vite would give our code graphql's ESM build while Nexus loads the CJS one, and the two refuse each other.
  resolve: { alias: current ? [] : [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...leftOut.map((name) => `test/${name}.test.ts`)],
    // Some tests start servers or a compiler, on a machine that is running other packages' tests too.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    ...(current && { execArgv: [preload], env: { NODE_OPTIONS: preload } }),
  },
})
