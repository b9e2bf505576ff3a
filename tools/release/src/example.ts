// A README's first example, in a project that has the package installed.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { COMPILER_OPTIONS, RESOLUTIONS } from '@nexuskit/test-kit/compile'
import { assertOutput, EXAMPLE_ENV } from '@nexuskit/test-kit/examples'
import type TypeScript from 'typescript'
import { entryPointsOf, type Package } from './packages.js'
import { setUpPrisma } from './prisma.js'
import { firstStepsOf } from './readme.js'
import { sh, writeFiles } from './shell.js'

const ts: typeof TypeScript = createRequire(import.meta.url)('typescript')

/** Each has a folder of that name in the project. */
export type Format = 'module' | 'commonjs'
export const FORMATS: Format[] = ['module', 'commonjs']

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
}

function transpileAll(folder: string, format: Format): void {
  const { options } = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, esModuleInterop: true }, folder)
  const module = format === 'module' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS
  for (const file of filesIn(folder).filter((name) => /(?<!\.d|\.config)\.ts$/.test(name))) {
    const code = ts.transpile(readFileSync(join(folder, file), 'utf8'), { ...options, module })
    writeFiles(folder, { [file.replace(/ts$/, 'js')]: code })
  }
}

/** Runs Node in an example's folder, and undoes what that did to its files and databases, but for its typegen. */
export async function runNode(folder: string, args: string[]): Promise<string> {
  const kept = new Set([...filesIn(folder), 'nexus-typegen.ts'])
  const databases = [...kept].filter((file) => file.endsWith('.db')).map((file) => join(folder, file))
  const contents = databases.map((file) => [file, readFileSync(file)] as const)
  const printed = await sh(folder, ['node', ...args], EXAMPLE_ENV)
  for (const [file, content] of contents) writeFileSync(file, content)
  for (const file of filesIn(folder)) if (!kept.has(file)) rmSync(join(folder, file), { recursive: true, force: true })
  return printed
}

/** Runs the example in each format, and loads each entry point likewise. */
export async function runExample(project: string, pkg: Package, formats = FORMATS): Promise<void> {
  const { files, prismaDatabase, output } = firstStepsOf(pkg)
  const entries = entryPointsOf(pkg).map((entry) => `import '${entry}'\n`)
  for (const format of formats) {
    const folder = join(project, format)
    writeFiles(folder, {
      ...files,
      'entries.ts': entries.join(''),
      'package.json': { type: format },
      'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, ...RESOLUTIONS.nodenext } },
    })
    if (prismaDatabase) await setUpPrisma(project, folder, prismaDatabase)
    transpileAll(folder, format)
    assertOutput(await runNode(folder, ['example.js']), output)
    await runNode(folder, ['entries.js'])
  }
}
