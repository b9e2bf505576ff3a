import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { COMPILER_OPTIONS, compile, type RESOLUTIONS } from './compile.js'
import { assertOutput, EXAMPLE_ENV, examplesIn } from './examples.js'
import { RUNS_LONG } from './long.js'
import { ON_OLDEST } from './versions.js'

const RUNNER = fileURLToPath(new URL('run-program.mjs', import.meta.url))

/** Set when the tests run on the oldest or the newest peers: the project that has those. */
const OTHER_VERSIONS = process.env.TEST_VERSIONS_FOLDER

const IS_THOROUGH = RUNS_LONG && !OTHER_VERSIONS

/**
 * Runs `entry` with typegen on, type-checks it against what was generated, and returns what it printed. It stands
 * in a folder inside the current package, so it imports that package by name, from its build.
 */
async function checkProgram(
  files: Record<string, string>,
  entry: string,
  resolutions: (keyof typeof RESOLUTIONS)[],
): Promise<string> {
  mkdirSync('.tmp', { recursive: true })
  const folder = resolve(mkdtempSync('.tmp/program-'))
  try {
    const tsconfig = JSON.stringify({ compilerOptions: COMPILER_OPTIONS })
    for (const [name, code] of Object.entries({ ...files, 'tsconfig.json': tsconfig })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), code)
    }
    const env = { ...process.env, ...EXAMPLE_ENV }
    // Not all of tsx: its hook for `require` would give Nexus a second copy of graphql 17.
    const command = ['--import', 'tsx/esm', RUNNER, entry]
    const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: folder, env, timeout: 100_000 })
    const roots = [entry, 'nexus-typegen.ts'].map((name) => join(folder, name)).filter(existsSync)
    for (const resolution of resolutions) {
      expect(compile({ folder, files: roots, resolution, versionsFrom: OTHER_VERSIONS }), resolution).toBe('')
    }
    return stdout
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/**
 * Registers a test for each file in a folder: it must run, and compile against its own typegen under `nodenext` and, in
 * a long run, `bundler`. What must not compile is marked with `@ts-expect-error`. A file whose name starts with `_` is
 * only there to be imported. On the oldest peers the compiler is TypeScript 5.0, and a file with a line that starts
 * `// Not on TypeScript 5.0:` is skipped.
 */
export function testTypes(folder = 'test/types'): void {
  const files = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]))
  const helpers = Object.fromEntries(Object.entries(files).filter(([name]) => name.startsWith('_')))
  for (const [name, code] of Object.entries(files).filter(([name]) => !(name in helpers))) {
    test.skipIf(ON_OLDEST && /^\/\/ Not on TypeScript 5\.0:/m.test(code))(`types: ${name}`, async () => {
      await checkProgram({ ...helpers, [name]: code }, name, IS_THOROUGH ? ['nodenext', 'bundler'] : ['nodenext'])
    })
  }
}

/**
 * Registers a test for each TypeScript block of a Markdown page: it must run, compile, and print its `output` block.
 * It is compiled only in a long run on the workspace's own peers.
 *
 * A block that builds no schema gets one from the Nexus definitions and the `plugins` that it exports. `setup` is the
 * source of a module that exports the `plugins` to use where it exports none, and other `types` that it refers to.
 * `files` are further modules that blocks import, such as a `db.ts` that the page leaves to the reader.
 */
export function testExamples(page: string, given: { setup?: string; files?: Record<string, string> } = {}): void {
  const files: Record<string, string> = { ...given.files, ...(given.setup && { 'setup.ts': given.setup }) }
  const examples = examplesIn(readFileSync(page, 'utf8'))
  examples.forEach(({ title, file, code, output }, index) => {
    const program = { ...files, [file ?? 'example.ts']: code }
    if (file) files[file] = code
    const specifier = file && `/${basename(file, '.ts')}.js'`
    const isImported = specifier && examples.slice(index + 1).some((later) => later.code.includes(specifier))
    if (isImported && output === undefined) return
    test(`${basename(page)}: ${title}`, async () => {
      const printed = await checkProgram(program, file ?? 'example.ts', IS_THOROUGH ? ['nodenext'] : [])
      if (output !== undefined) assertOutput(printed, output)
    })
  })
}
