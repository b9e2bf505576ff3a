import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { defineConfig, type Options } from 'tsup'

// Every package builds with this file. `./x` in its exports, or dist/x.js in its `bin`, comes from src/x.ts or
// src/x/index.ts.
const manifest: { exports: Record<string, unknown>; bin?: Record<string, string> } = JSON.parse(
  readFileSync('package.json', 'utf8'),
)
const sourceOf = (name: string): string | undefined => [`src/${name}.ts`, `src/${name}/index.ts`].find(existsSync)
const entryOf = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, sourceOf(name) ?? `src/${name}.ts`]))

const libraries = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => (path === '.' ? 'index' : path.slice(2)))
const commands = Object.values(manifest.bin ?? {})
  .map((file) => basename(file, '.js'))
  .filter(sourceOf)

function writeDeclarations(): void {
  execFileSync(process.execPath, ['../../tools/build/declarations.mjs', JSON.stringify(entryOf(libraries))], {
    stdio: 'inherit',
  })
}

/**
 * A CommonJS build has no shared chunks. So an entry point that imports the `internal` one loads its file: a second copy
 * would have classes and constants of its own.
 */
const oneCopyOfInternal: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'one-copy-of-internal',
  setup(build) {
    const path = build.initialOptions.format === 'cjs' ? './internal.cjs' : './internal.js'
    build.onResolve({ filter: /^\.\/internal\.js$/ }, () => ({ path, external: true }))
  },
}

export default defineConfig((flags) => ({
  entry: entryOf([...libraries, ...commands]),
  format: libraries.length > 0 ? ['esm', 'cjs'] : ['esm'],
  target: 'node20',
  clean: true,
  silent: true,
  esbuildPlugins: [oneCopyOfInternal],
  esbuildOptions(options, { format }) {
    // Jest cannot run `import()` in CommonJS.
    if (format === 'cjs') options.supported = { ...options.supported, 'dynamic-import': false }
  },
  async onSuccess() {
    // `--no-dts` builds the JavaScript alone.
    if (libraries.length > 0 && flags.dts !== false) writeDeclarations()
  },
}))
