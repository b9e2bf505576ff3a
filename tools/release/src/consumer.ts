// What a new user does with an installed package: run its README's first example, and type-check it.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { COMPILER_OPTIONS, RESOLUTIONS } from '@nexuskit/test-kit/compile'
import { assertOutput, EXAMPLE_ENV, examplesIn } from '@nexuskit/test-kit/examples'
import ts from 'typescript'
import type { Package } from './packages.js'
import { sh, writeFiles } from './shell.js'

const { resolve } = createRequire(import.meta.url)
const folderOf = (name: string): string => dirname(resolve(`${name}/package.json`))

const COMPILERS = ['typescript', 'typescript-7'].map((name) => join(folderOf(name), 'bin/tsc'))
const FORMATS = { module: ts.ModuleKind.ESNext, commonjs: ts.ModuleKind.CommonJS }

/** Runs the example as ESM and as CJS, each in a folder of that name, and loads each entry point likewise. */
export async function runExample(project: string, { manifest, readme }: Package): Promise<void> {
  const [example] = examplesIn(readme)
  assert.ok(example?.output, `The first example of ${manifest.name} must show its output`)
  const entries = Object.keys(manifest.exports).filter((path) => path !== './package.json')
  const imports = entries.map((path) => `import '${manifest.name}${path.slice(1)}'\n`).join('')

  for (const [type, module] of Object.entries(FORMATS)) {
    const folder = join(project, type)
    const { options } = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, esModuleInterop: true }, folder)
    writeFiles(folder, {
      'package.json': { type },
      'example.ts': example.code,
      'example.js': ts.transpile(example.code, { ...options, module }),
      'entries.js': ts.transpile(imports, { ...options, module }),
    })
    assertOutput(await sh(folder, ['node', 'example.js'], EXAMPLE_ENV), example.output)
    await sh(folder, ['node', 'entries.js'])
  }
}

/** After `runExample`: generates the example's types, and checks it with each compiler and resolution. */
export async function checkTypes(project: string): Promise<void> {
  const typeRoots = [dirname(folderOf('@types/node'))]
  for (const type of Object.keys(FORMATS)) {
    const folder = join(project, type)
    await sh(folder, ['node', resolve('@nexuskit/test-kit/run-program'), 'example.js'], EXAMPLE_ENV)
    // A bundler does not tell the two formats apart.
    for (const resolution of type === 'module' ? Object.values(RESOLUTIONS) : [RESOLUTIONS.nodenext]) {
      const compilerOptions = { ...COMPILER_OPTIONS, ...resolution, typeRoots }
      writeFiles(folder, { 'tsconfig.json': { compilerOptions, files: ['example.ts', 'nexus-typegen.ts'] } })
      await Promise.all(COMPILERS.map((tsc) => sh(folder, ['node', tsc])))
    }
  }
}
