// The declarations of an installed package, as each compiler and module resolution sees them.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { COMPILER_OPTIONS, RESOLUTIONS } from '@nexuskit/test-kit/compile'
import { type Format, runNode } from './example.js'
import type { Package } from './packages.js'
import { sh, writeFiles } from './shell.js'

const { resolve } = createRequire(import.meta.url)
const folderOf = (name: string): string => dirname(resolve(`${name}/package.json`))
const COMPILE = fileURLToPath(new URL('compile.ts', import.meta.url))

type Resolution = keyof typeof RESOLUTIONS

/** After `runExample`: generates the example's types, and returns the files to compile. */
async function filesToCompile(folder: string): Promise<string[]> {
  const typegen = join(folder, 'nexus-typegen.ts')
  if (!existsSync(typegen)) await runNode(folder, [resolve('@nexuskit/test-kit/run-program'), 'example.js'])
  return [join(folder, 'example.ts'), join(folder, 'entries.ts'), typegen].filter(existsSync)
}

/** With the project's own TypeScript 5 or else ours, and with no `skipLibCheck` for what our packages bring. */
export async function compileOn5(project: string, format: Format, resolution: Resolution): Promise<void> {
  const folder = join(project, format)
  const versionsFrom = existsSync(join(project, 'node_modules/typescript')) ? project : undefined
  const compilation = { folder, files: await filesToCompile(folder), resolution, versionsFrom }
  // In a process of its own, so that other checks go on meanwhile.
  await sh('.', ['node', '--import', 'tsx/esm', COMPILE, JSON.stringify(compilation)])
}

export async function compileOn7(project: string, format: Format, resolution: Resolution): Promise<void> {
  const folder = join(project, format)
  const typeRoots = [dirname(folderOf('@types/node'))]
  const compilerOptions = { ...COMPILER_OPTIONS, ...RESOLUTIONS[resolution], typeRoots }
  writeFiles(folder, { 'tsconfig.7.json': { compilerOptions, files: await filesToCompile(folder) } })
  await sh(folder, ['node', join(folderOf('typescript-7'), 'bin/tsc'), '--project', 'tsconfig.7.json'])
}

const FAULTS = {
  'a name that the bundler made up': /\b\w+\$\d+\b|^export (?:type )?\{.*\bas [\w$]{1,2}[ ,]/m,
  // The oldest compiler would take it for `any`, and say nothing under `skipLibCheck`.
  "TypeScript 5.4's own NoInfer": /^(?![\s\S]*\b(?:type NoInfer\b|NoInfer(?:,| \})))[\s\S]*?\bNoInfer</,
}

export function checkDeclarationText(project: string, { manifest }: Package): void {
  const dist = join(project, 'node_modules', manifest.name, 'dist')
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.d\.c?ts$/.test(name),
  )) {
    const code = readFileSync(join(dist, file), 'utf8').replace(/\/\*[\s\S]*?\*\//g, '')
    for (const [fault, pattern] of Object.entries(FAULTS)) {
      const found = pattern.exec(code)?.[0]
      assert.ok(!found, `dist/${file} shows ${fault}: ${found?.split('\n').at(-1)}`)
    }
  }
}
