import { DataSource, type DataSourceOptions } from 'typeorm'

const SERVERS = {
  PostgreSQL: { type: 'postgres', variable: 'TEST_POSTGRES_URL' },
  MariaDB: { type: 'mariadb', variable: 'TEST_MYSQL_URL' },
} as const

export type Server = keyof typeof SERVERS

/** Gives `work` a new database with the tables of these entities, and drops it afterwards. With no server, it says so. */
export async function withDataSource(
  server: Server,
  options: Pick<DataSourceOptions, 'entities' | 'logger'>,
  work: (dataSource: DataSource) => Promise<void>,
): Promise<void> {
  const { type, variable } = SERVERS[server]
  const serverUrl = process.env[variable]
  if (!serverUrl) return console.log(`\nSkipped: this needs ${variable}, of a user who may create databases.`)
  const name = `nexuskit_bench_${process.pid}`
  const admin = await new DataSource({ type, url: serverUrl }).initialize()
  await admin.query(`CREATE DATABASE ${name}`)
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href
  const dataSource = new DataSource({ ...options, type, url, synchronize: true })
  try {
    await work(await dataSource.initialize())
  } finally {
    if (dataSource.isInitialized) await dataSource.destroy()
    await admin.query(`DROP DATABASE ${name}`).finally(() => admin.destroy())
  }
}
