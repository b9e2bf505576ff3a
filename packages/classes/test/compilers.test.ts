// The programs in test/programs, under each compiler and each dialect of decorators.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { transformSync } from '@swc/core'
import ts from 'typescript'
import { afterAll, expect, test, vi } from 'vitest'

mkdirSync('.tmp', { recursive: true })
const root = resolve(mkdtempSync('.tmp/compilers-'))
afterAll(() => rmSync(root, { recursive: true }))

const optionsOf = (legacy) => ({ target: 'es2022', experimentalDecorators: legacy, emitDecoratorMetadata: legacy })

const COMPILERS = {
  tsc: (code, legacy) => ({
    'main.cjs': ts.transpile(code, { ...optionsOf(legacy), module: 'commonjs' }),
  }),
  swc(code, legacy) {
    const transform = legacy ? { legacyDecorator: true, decoratorMetadata: true } : { decoratorVersion: '2022-03' }
    const jsc = { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform }
    return { 'main.mjs': transformSync(code, { jsc }).code }
  },
  tsx: (code, legacy) => ({ 'main.ts': code, 'tsconfig.json': JSON.stringify({ compilerOptions: optionsOf(legacy) }) }),
}

async function run(compiler, dialect, program, edit = (code) => code) {
  const cwd = mkdtempSync(join(root, 'run-'))
  const files = COMPILERS[compiler](edit(readFileSync(`test/programs/${program}.ts`, 'utf8')), dialect === 'legacy')
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code)
  const command = [
    ...(compiler === 'tsx' ? ['--import', ON_GRAPHQL_17 ? 'tsx/esm' : 'tsx'] : []),
    Object.keys(files)[0],
  ]
  return (await promisify(execFile)(process.execPath, command, { cwd })).stdout
}

const ANSWER = { data: { note: { id: '1', secret: null, size: 2, repeated: 'abab', signed: 'ab Ann!', position: 0 } } }
const SETUPS = Object.keys(COMPILERS).flatMap((compiler) =>
  ['legacy', 'standard'].map((dialect) => [compiler, dialect]),
)

test.each(SETUPS)('given types work under %s with %s decorators', async (compiler, dialect) => {
  expect(JSON.parse(await run(compiler, dialect, 'explicit'))).toEqual(ANSWER)
})

test('given types work under vitest, also with standard decorators that were lowered first', async () => {
  const lowered = join(root, 'lowered.js')
  writeFileSync(
    lowered,
    ts.transpile(readFileSync('test/programs/explicit.ts', 'utf8'), { ...optionsOf(false), module: 'esnext' }),
  )
  for (const file of ['./programs/explicit.ts', lowered]) {
    const printed = new Promise((done) => vi.spyOn(console, 'log').mockImplementation(done))
    await import(file)
    expect(JSON.parse(await printed)).toEqual(ANSWER)
    vi.restoreAllMocks()
  }
})

test.each(['tsc', 'swc'])('%s reflects types', async (compiler) => {
  expect(await run(compiler, 'legacy', 'reflected')).toContain('hello(name: String!): String!')
})

test('with no metadata, the error names the member and the fix', async () => {
  await expect(run('tsx', 'legacy', 'reflected')).rejects.toThrow(
    /'name' of 'hello' of 'Greeter'.*@Arg\('name', \(\) => String\).*tsx and esbuild/,
  )
  await expect(
    run('tsc', 'legacy', 'reflected', (code) => code.replace("import 'reflect-metadata'", '')),
  ).rejects.toThrow(/Greeter.hello\(name:\) has no type.*@Arg\('name', \(\) => String\).*reflect-metadata/)
  await expect(run('tsc', 'standard', 'explicit', (code) => code.replace('() => ID', ''))).rejects.toThrow(
    'id: standard decorators reflect no types. Give it one, as in @Field(() => String).',
  )
})
