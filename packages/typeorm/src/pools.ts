// What a pool's broken connections need.
import type { DataSource, QueryRunner } from 'typeorm'

interface Client {
  on(event: 'error', listener: () => void): void
}

interface Pool {
  on(event: 'acquire', listener: (client: Client) => void): void
}

const guarded = new WeakSet<object>()

function once(target: object, guard: () => void): void {
  if (guarded.has(target)) return
  guarded.add(target)
  guard()
}

/** The statement that was to run on the connection still fails, and the pool drops it. */
function guardPools({ driver }: DataSource): void {
  const { master, slaves = [] } = driver as { master?: Pool; slaves?: Pool[] }
  for (const pool of master ? [master, ...slaves] : []) {
    once(pool, () => pool.on('acquire', (client) => once(client, () => client.on('error', () => {}))))
  }
}

/**
 * A pg client reports a lost connection as an `error` event, and Node ends the process if nothing listens. The pool
 * stops listening when it hands a client out, and TypeORM starts a moment later. This closes that gap, in the pools that
 * a data source has and in those that it gets when it connects.
 */
export function surviveLostConnections(dataSource: DataSource): void {
  if (dataSource.options.type !== 'postgres') return
  const { driver } = dataSource
  once(driver, () => {
    guardPools(dataSource)
    const connect = driver.connect.bind(driver)
    driver.connect = async () => {
      await connect()
      guardPools(dataSource)
    }
  })
}

/** Closes a connection whose transaction could not be undone. Back in the pool, its next user would commit that. */
export async function discard(runner: QueryRunner): Promise<void> {
  const connection: { destroy?(): void; end?(): Promise<void> } = await runner.connect()
  // The first is mysql2's, and the second pg's. No driver of SQLite has either.
  if (connection.destroy) connection.destroy()
  else connection.end?.().catch(() => {})
}
