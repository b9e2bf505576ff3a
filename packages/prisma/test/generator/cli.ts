import { execFile } from 'node:child_process'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)
const bin = fileURLToPath(new URL('../../bin/nexuskit-prisma.js', import.meta.url))

/**
 * Runs the real `prisma generate` in a folder, with the built generator on the PATH and no engine download.
 * `cli` is the name of the package that has the Prisma version to run.
 */
export async function prismaGenerate(cwd: string, args: string[] = [], cli = 'prisma') {
  const tools = mkdtempSync(join(tmpdir(), 'nexuskit-prisma-'))
  const engine = join(tools, 'engine')
  writeFileSync(engine, '')
  writeFileSync(join(tools, 'nexuskit-prisma'), `#!/bin/sh\nexec "${process.execPath}" "${bin}"\n`)
  for (const name of ['engine', 'nexuskit-prisma']) chmodSync(join(tools, name), 0o755)
  const env = {
    ...process.env,
    PATH: `${tools}${delimiter}${process.env.PATH}`,
    PRISMA_SCHEMA_ENGINE_BINARY: engine,
    PRISMA_QUERY_ENGINE_LIBRARY: engine,
    PRISMA_GENERATE_SKIP_AUTOINSTALL: '1',
    CHECKPOINT_DISABLE: '1',
    NO_COLOR: '1',
  }
  const program = join(dirname(require.resolve(`${cli}/package.json`)), 'build/index.js')
  return new Promise<{ ok: boolean; output: string }>((resolve) => {
    execFile(process.execPath, [program, 'generate', ...args], { cwd, env }, (error, stdout, stderr) => {
      rmSync(tools, { recursive: true })
      resolve({ ok: !error, output: stdout + stderr })
    })
  })
}
