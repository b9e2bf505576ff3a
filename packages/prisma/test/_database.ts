import { randomBytes } from 'node:crypto'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { serviceUrl } from '@nexuskit/test-kit/services'
import { generated } from './_project.js'

const URLS = { postgresql: serviceUrl('postgres'), mysql: serviceUrl('mysql') }

const ALL_TARGETS = {
  sqlite: { title: 'SQLite', provider: 'sqlite', version: 7 },
  postgresql: { title: 'PostgreSQL', provider: 'postgresql', version: 7 },
  mysql: { title: 'MariaDB or MySQL', provider: 'mysql', version: 7 },
  'postgresql-6': { title: 'PostgreSQL on Prisma 6', provider: 'postgresql', version: 6 },
  'postgresql-rust': { title: 'PostgreSQL on the Rust engine', provider: 'postgresql', version: 6, engine: 'rust' },
  'mysql-rust': { title: 'MariaDB or MySQL on the Rust engine', provider: 'mysql', version: 6, engine: 'rust' },
}

/** `TEST_PRISMA_TARGETS=mysql,mysql-rust` chooses other targets. */
export const TARGETS = (process.env.TEST_PRISMA_TARGETS || 'sqlite,postgresql,mysql,postgresql-6')
  .split(',')
  .map((name) => {
    if (Object.hasOwn(ALL_TARGETS, name)) return ALL_TARGETS[name]
    throw new Error(`TEST_PRISMA_TARGETS names ${name}. Choose from: ${Object.keys(ALL_TARGETS).join(', ')}.`)
  })
  .filter(({ provider }) => provider === 'sqlite' || URLS[provider])

const withPath = (url, pathname) => Object.assign(new URL(url), { pathname }).href

async function onPostgres(url, sql) {
  const client = new (await import('pg')).default.Client(url)
  await client.connect()
  await client.query(sql).finally(() => client.end())
}

async function onMysql(uri, sql) {
  const connection = await (await import('mysql2/promise')).createConnection({ uri, multipleStatements: true })
  await connection.query(sql).finally(() => connection.end())
}

/** Makes an adapter of Prisma 7 give bytes as the Rust engine takes them, which is as a list of numbers. */
function withBytesAsLists(target) {
  const asList = (value) => (ArrayBuffer.isView(value) ? [...value] : value)
  const after = {
    connect: withBytesAsLists,
    startTransaction: withBytesAsLists,
    queryRaw: (result) => ({ ...result, rows: result.rows.map((row) => row.map(asList)) }),
  }
  for (const [name, change] of Object.entries(after)) {
    const method = target[name]?.bind(target)
    if (method) target[name] = (...args) => method(...args).then(change)
  }
  return target
}

/** Each makes a database with these tables. Text compares by its bytes, so that all must give the same answers. */
const CREATE = {
  async sqlite(name, tables) {
    const { PrismaLibSql } = await import('@prisma/adapter-libsql')
    const folder = mkdtempSync(join(tmpdir(), name))
    const file = join(folder, 'test.db')
    const adapter = new PrismaLibSql({ url: `file:${file}`, intMode: 'bigint' })
    const connection = await adapter.connect()
    await connection.executeScript(`BEGIN; ${tables}; COMMIT; PRAGMA journal_mode = WAL`)
    await connection.dispose()
    return { adapter, file, drop: () => rmSync(folder, { recursive: true }) }
  },
  async postgresql(name, tables, { version, schema }) {
    const { PrismaPg } = await (version === 6 ? import('prisma6-adapter-pg') : import('@prisma/adapter-pg'))
    const connectionString = withPath(URLS.postgresql, name)
    await onPostgres(URLS.postgresql, `CREATE DATABASE ${name} TEMPLATE template0 LOCALE 'C' ENCODING 'UTF8'`)
    await onPostgres(
      connectionString,
      schema ? `CREATE SCHEMA ${schema}; SET search_path = ${schema}; ${tables}` : tables,
    )
    const adapter = new PrismaPg({ connectionString }, schema && { schema })
    return { adapter, drop: () => onPostgres(URLS.postgresql, `DROP DATABASE ${name} WITH (FORCE)`) }
  },
  async mysql(name, tables, { version, collation = 'utf8mb4_bin' }) {
    // For Prisma 6 too, whose own adapter takes text with a binary collation for bytes.
    const { PrismaMariaDb } = await import('@prisma/adapter-mariadb')
    await onMysql(URLS.mysql, `CREATE DATABASE ${name} COLLATE ${collation}; USE ${name}; ${tables}`)
    const { hostname: host, port, username: user, password } = new URL(URLS.mysql)
    const adapter = new PrismaMariaDb({ host, port: Number(port || 3306), user, password, database: name })
    if (version === 6) withBytesAsLists(adapter)
    return { adapter, drop: () => onMysql(URLS.mysql, `DROP DATABASE ${name}`) }
  },
}

const tablesIn = (folder) => readFileSync(join(folder, 'tables.sql'), 'utf8')

/** The bytes of a database that has a project's tables, as `prisma db push` would leave it. */
export async function sqliteFile(folder) {
  const { file, drop } = await CREATE.sqlite('nexuskit_prisma_', tablesIn(folder))
  const bytes = readFileSync(file)
  drop()
  return bytes
}

/** A new database with these models, its client, and what the generator wrote for them. */
export async function openDatabase(models, { provider, version, engine }, options = {}) {
  const folder = await generated(models, provider, version, engine)
  const name = `nexuskit_prisma_${randomBytes(6).toString('hex')}`
  const tables = options.tables?.(provider).join(';\n') ?? tablesIn(folder)
  const { adapter, drop } = await CREATE[provider](name, tables, { ...options, version })
  const { PrismaClient, Prisma } = await import(join(folder, 'client/client.ts'))
  const prisma = new PrismaClient({
    adapter,
    log: [{ emit: 'event', level: 'query' }],
    // On a busy machine, a test's transaction can outlast Prisma's default of 5 seconds.
    transactionOptions: { maxWait: 30_000, timeout: 30_000 },
    ...options.client,
  })
  let log = []
  prisma.$on('query', ({ query }) => log.push(query))
  const shapes = await import(join(folder, 'nexuskit/index.ts'))
  return {
    provider,
    shapes,
    datamodel: shapes.datamodel,
    prisma,
    adapter,
    Prisma,
    folder,
    /** The statements that `work` causes. */
    async statements(work) {
      log = []
      await work()
      return log.filter((sql) => !/^(BEGIN|COMMIT|ROLLBACK|SET|SAVEPOINT|RELEASE)/.test(sql))
    },
    async close() {
      await prisma.$disconnect()
      await drop()
    },
  }
}
