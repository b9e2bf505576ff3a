import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterAll } from 'vitest'
import type { Finding } from '../src/finding.js'

const OURS = ['auth', 'classes', 'connection', 'core', 'federation', 'prisma', 'typeorm'].map(
  (name) => `@nexuskit/${name}`,
)
const PACKAGES = ['graphql', 'nexus', 'reflect-metadata', 'typeorm', ...OURS]

const roots: string[] = []
afterAll(() => {
  for (const root of roots) rmSync(root, { recursive: true })
})

export function installed(name: string): string {
  const replaced = join(process.env.TEST_VERSIONS_FOLDER ?? '.', 'node_modules', name)
  return realpathSync(existsSync(replaced) ? replaced : join('node_modules', name))
}

/** A folder with these files, in which the packages are installed. An object is written as JSON. */
export function app(files: Record<string, string | Uint8Array | object>, packages = PACKAGES) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'nexuskit-cli-')))
  roots.push(root)
  mkdirSync(join(root, 'node_modules/@nexuskit'), { recursive: true })
  for (const name of packages) symlinkSync(installed(name), join(root, 'node_modules', name), 'junction')
  for (const [name, content] of Object.entries({ 'package.json': {}, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    const isData = typeof content === 'string' || content instanceof Uint8Array
    writeFileSync(join(root, name), isData ? content : JSON.stringify(content))
  }

  const run = (...args: string[]) =>
    new Promise<{ status: number; stdout: string; stderr: string }>((done) => {
      execFile(process.execPath, [resolve('dist/bin.js'), ...args], { cwd: root }, (error, stdout, stderr) =>
        done({ status: Number(error?.code ?? 0), stdout, stderr }),
      )
    })
  async function check(...args: string[]) {
    const { status, stdout, stderr } = await run('check', '--json', ...args)
    if (!stdout) throw new Error(stderr)
    const report: { ok: boolean; findings: Finding[]; checked?: object } = JSON.parse(stdout)
    const ofKind = (kind: Finding['kind']) => report.findings.filter((finding) => finding.kind === kind)
    const ofOperation = (name: string) => report.findings.filter(({ operation }) => operation?.endsWith(` ${name}`))
    return { status, stderr, ...report, ofKind, ofOperation }
  }
  return { root, run, check }
}

export type Result = Awaited<ReturnType<ReturnType<typeof app>['check']>>

/** A schema file with no plugins, from SDL. */
export function schemaFrom(sdl: string): string {
  return `exports.schema = require('graphql').buildSchema(${JSON.stringify(sdl)})`
}
