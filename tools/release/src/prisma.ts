// The two commands of Prisma's that a README names, with no download of its native engine.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { sh } from './shell.js'

/** It has the engine's WebAssembly build, which can print a schema's tables. */
const TEST_HELPERS = new URL('../../../packages/prisma/test/_project.ts', import.meta.url).href

/** Stands in for `prisma db push`, on SQLite. */
async function pushTables(folder: string, database: string): Promise<void> {
  const { tablesOf } = await import(TEST_HELPERS)
  const schema = readFileSync(join(folder, 'prisma/schema.prisma'), 'utf8')
  const tables: string = await tablesOf(schema.replace(/^(datasource|generator) [^}]*}/gm, ''), 'sqlite')
  const { PrismaLibSql } = createRequire(join(folder, 'index.js'))('@prisma/adapter-libsql')
  const connection = await new PrismaLibSql({ url: `file:${join(folder, database)}` }).connect()
  await connection.executeScript(tables)
  await connection.dispose()
}

/** Makes the tables in the file `database`, and generates the code. */
export async function setUpPrisma(project: string, folder: string, database: string): Promise<void> {
  await pushTables(folder, database)
  await sh(folder, ['prisma', 'generate'], {
    PATH: [join(project, 'node_modules/.bin'), process.env.PATH].join(delimiter),
    // Prisma would download its schema engine, which `generate` never runs, and report its use.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  })
}
