// Writes the declarations of the package in the current folder: node declarations.mjs '{"index":"src/index.ts"}'
// tsup's own take ten times as long, and rename what two entry points share to `a`, `b` and `c`.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript-7/package.json')), 'bin/tsc')
const entries = Object.entries(JSON.parse(process.argv[2]))

/** A module, and all that import it, however indirectly. */
function importersOf(id, getModuleInfo) {
  const found = new Set([id])
  for (const each of found) for (const importer of getModuleInfo(each).importers) found.add(importer)
  return found
}

mkdirSync('.tmp', { recursive: true })
const folder = mkdtempSync('.tmp/declarations-')
try {
  // The types are checked by `typecheck`.
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck']
  execFileSync(process.execPath, [TSC, ...flags, '--rootDir', '.', '--outDir', folder], { stdio: 'inherit' })
  const input = Object.fromEntries(
    entries.map(([name, file]) => [name, resolve(folder, file.replace(/\.ts$/, '.d.ts'))]),
  )
  const bundle = await rollup({
    input,
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    plugins: [dts()],
    onwarn(warning) {
      if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code)) throw new Error(warning.message)
    },
  })
  for (const extension of ['d.ts', 'd.cts']) {
    await bundle.write({
      dir: 'dist',
      minifyInternalExports: false,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name].${extension}`,
      // Left to itself, Rollup has one entry point export what another needs.
      manualChunks(id, { getModuleInfo }) {
        const users = Object.keys(input).filter((name) => importersOf(id, getModuleInfo).has(input[name]))
        return users.length > 1 && !getModuleInfo(id).isEntry ? `shared/${users.join('-')}` : undefined
      },
    })
  }
} finally {
  rmSync(folder, { recursive: true })
}
