import { runTransaction } from '@nexuskit/typeorm'
import type { PoolClient } from 'pg'
import { DataSource, MigrationExecutor } from 'typeorm'
import { env, isDemo } from '../config.js'
import { seedDemoAccounts } from './demo-accounts.js'
import { entities } from './entities.js'
import { migrations } from './migrations.js'
import { seedAtlas } from './seed.js'
import { openSqliteFile, type SqliteFile } from './sqlite-file.js'
import { TraceLogger } from './trace.js'

const common = { entities, migrations, logger: new TraceLogger() }

// When PostgreSQL ends a connection just as the pool hands it out, nothing listens for the error yet, and Node would
// exit. The query that was to use the connection fails by itself.
const extra = { onConnect: (client: PoolClient) => void client.on('error', () => {}) }

export const dataSource = new DataSource(
  env.DATABASE_URL
    ? { ...common, type: 'postgres', url: env.DATABASE_URL, uuidExtension: 'pgcrypto', installExtensions: false, extra }
    : { ...common, type: 'sqljs' },
)

let file: SqliteFile | undefined

/** Connects, migrates and seeds. */
export async function openDatabase(): Promise<void> {
  if (!env.DATABASE_URL && env.DATABASE_FILE !== ':memory:') {
    file = openSqliteFile(env.DATABASE_FILE)
    // TypeORM saves after each commit, and a mutation is answered only after that.
    dataSource.setOptions({ database: file.bytes, autoSave: true, autoSaveCallback: file.save })
  }
  try {
    await dataSource.initialize()
    await runTransaction(dataSource, async (manager) => {
      // Instances that start together take turns.
      if (env.DATABASE_URL) await manager.query("SELECT pg_advisory_xact_lock(hashtext('atlas set-up'))")
      await new MigrationExecutor(dataSource, manager.queryRunner).executePendingMigrations()
      await seedAtlas(manager)
      if (isDemo) await seedDemoAccounts(manager)
    })
  } catch (error) {
    await closeDatabase()
    throw error
  }
}

export async function closeDatabase(): Promise<void> {
  if (dataSource.isInitialized) await dataSource.destroy()
  file?.close()
}
