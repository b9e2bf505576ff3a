import { existsSync, readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'

// Every package builds with this file: `./x` in its exports comes from src/x.ts or src/x/index.ts.
const manifest: { exports: Record<string, unknown> } = JSON.parse(readFileSync('package.json', 'utf8'))
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => (path === '.' ? 'index' : path.slice(2)))

export default defineConfig({
  entry: Object.fromEntries(
    entries.map((name) => [name, existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`]),
  ),
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: true,
  clean: true,
  silent: true,
})
