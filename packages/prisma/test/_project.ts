// Runs the real `prisma generate`, and makes tables, with no native engine and no download.
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const require = createRequire(import.meta.url)
const ROOT = fileURLToPath(new URL('..', import.meta.url))
const CACHE = join(ROOT, '.tmp/clients')

function header(provider, version, engine) {
  return `datasource db {
  provider = "${provider}"
  ${version === 6 ? `url = "${provider}://unused"` : ''}
}
generator client {
  provider = "prisma-client"
  output = "./client"
  importFileExtension = "js"
  ${engine === 'rust' ? 'runtime = "workerd"' : version === 6 ? 'engineType = "client"' : ''}
}
generator nexuskit {
  provider = "node ${join(ROOT, 'bin/nexuskit-prisma.js')}"
  output = "./nexuskit"
}
`
}

/** The folder of a project with these models. It is made once, and again when the generator changes. */
export async function generated(models, provider, version = 7, engine = undefined) {
  const schema = header(provider, version, engine) + models
  const cli = require.resolve(`${version === 6 ? 'prisma6' : 'prisma'}/build/index.js`)
  const hash = createHash('sha1')
    .update(schema + cli)
    .update(readFileSync(join(ROOT, 'dist/generator.js')))
  const folder = join(CACHE, hash.digest('hex').slice(0, 12))
  if (existsSync(folder)) return folder

  mkdirSync(CACHE, { recursive: true })
  const draft = mkdtempSync(`${folder}-`)
  writeFileSync(join(draft, 'schema.prisma'), schema)
  // Prisma downloads each engine that it is not told the place of, though `generate` runs none.
  const placeholder = join(draft, 'engine')
  writeFileSync(placeholder, '')
  const engines = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, PRISMA_QUERY_ENGINE_LIBRARY: placeholder }
  const env = { ...process.env, ...engines, CHECKPOINT_DISABLE: '1' }
  await promisify(execFile)(process.execPath, [cli, 'generate', '--schema', 'schema.prisma'], { cwd: draft, env })
  if (engine === 'rust') useRustEngine(draft)
  else if (version === 6) useClient6(draft)
  // Models with MySQL's own types bring their tables with them, since these are made from PostgreSQL's.
  const hasTables = provider !== 'mysql' || !/@db\.(Tiny|Medium|Unsigned|Float|DateTime)/.test(models)
  if (hasTables) writeFileSync(join(draft, 'tables.sql'), await tablesOf(models, provider))
  try {
    renameSync(draft, folder)
  } catch {
    // Another test file got there first.
    rmSync(draft, { recursive: true })
  }
  return folder
}

const sourcesIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))

/** The text of each file that was generated, by its path in a program that has them in `generated/`. */
export function generatedFiles(folder) {
  return Object.fromEntries(
    sourcesIn(folder).map((name) => [`generated/${name}`, readFileSync(join(folder, name), 'utf8')]),
  )
}

function useClient6(folder) {
  for (const name of sourcesIn(folder)) {
    const file = join(folder, name)
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@prisma/client/', 'prisma6-client/'))
  }
}

/**
 * Prisma 6 generates a WebAssembly build of its Rust engine for edge runtimes, and this makes it load in Node. The
 * runtime keeps the first engine that it loads, whatever its database, so each project gets a copy of the runtime.
 */
function useRustEngine(folder) {
  const runtime = join(dirname(require.resolve('prisma6-client/package.json')), 'runtime/wasm-engine-edge.mjs')
  writeFileSync(join(folder, 'runtime.mjs'), readFileSync(runtime, 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, ''))
  const compile = `{ default: new WebAssembly.Module(
    process.getBuiltinModule('node:fs').readFileSync(\`\${import.meta.dirname}/query_engine_bg.wasm\`)) }`
  for (const name of sourcesIn(folder)) {
    const file = join(folder, name)
    const text = readFileSync(file, 'utf8')
      .replaceAll('@prisma/client/runtime/wasm-engine-edge', relative(dirname(file), join(folder, 'runtime.mjs')))
      .replace('await import("./query_engine_bg.wasm?module")', compile)
    writeFileSync(file, text)
  }
}

let loading

async function loadEngine() {
  const bindings = await import('@prisma/schema-engine-wasm/schema_engine_bg')
  const file = join(dirname(require.resolve('@prisma/schema-engine-wasm')), 'schema_engine_bg.wasm')
  const { instance } = await WebAssembly.instantiate(readFileSync(file), { './schema_engine_bg.js': bindings })
  bindings.__wbg_set_wasm(instance.exports)
  instance.exports.__wbindgen_start()
  return bindings.SchemaEngine
}

/** The statements that `prisma db push` would run on an empty database. */
export async function tablesOf(models, provider) {
  if (provider === 'mysql') return forMysql(await tablesOf(models, 'postgresql'))
  loading ??= loadEngine()
  const content = `datasource db {\n provider = "${provider}"\n}\n${models}`
  const engine = await (await loading).new({ datamodels: [['schema.prisma', content]] }, () => {}, idle(provider))
  const { stdout } = await engine.diff({
    from: { tag: 'empty' },
    to: { tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content }] },
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  })
  return stdout
}

/** The engine wants a database, though a diff from nothing asks it nothing. */
function idle(provider) {
  const ok = (value) => ({ ok: true, value, map: (change) => ok(change(value)), flatMap: (change) => change(value) })
  const about = { provider: provider === 'sqlite' ? 'sqlite' : 'postgres', adapterName: 'none' }
  const connection = {
    ...about,
    queryRaw: async () => ok({ columnNames: [], columnTypes: [], rows: [] }),
    executeRaw: async () => ok(0),
    executeScript: async () => ok(undefined),
    startTransaction: async () => ok(undefined),
    dispose: async () => ok(undefined),
  }
  return {
    ...about,
    errorRegistry: {},
    connect: async () => ok(connection),
    connectToShadowDb: async () => ok(connection),
  }
}

/** The engine's WebAssembly build has no MySQL. These are the types that the native one chooses. */
function forMysql(sql) {
  const enums = new Map(
    [...sql.matchAll(/CREATE TYPE ("\w+") AS (ENUM .*);/g)].map(([, name, values]) => [name, values]),
  )
  return sql
    .replace(/CREATE (TYPE|SCHEMA) .*;/g, '')
    .replace(/^( +"\w+" )("\w+")/gm, (_, column, type) => column + (enums.get(type) ?? type))
    .replace(/\bBIGSERIAL\b/g, 'BIGINT AUTO_INCREMENT')
    .replace(/\bSERIAL\b/g, 'INTEGER AUTO_INCREMENT')
    .replace(/\bTEXT\b/g, 'VARCHAR(191)')
    .replace(/\bTIMESTAMP\(/g, 'DATETIME(')
    .replace(/\bCURRENT_TIMESTAMP\b/g, 'CURRENT_TIMESTAMP(3)')
    .replace(/\bJSONB\b/g, 'JSON')
    .replace(/\bBYTEA\b/g, 'LONGBLOB')
    .replaceAll('"', '`')
}
