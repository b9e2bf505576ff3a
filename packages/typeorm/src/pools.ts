// A pg client reports a lost connection as an `error` event, and Node ends the process if nothing listens. The pool
// stops listening when it hands a client out, and TypeORM starts a moment later. This closes that gap.
import type { DataSource } from 'typeorm'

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

/** Guards the pools that a data source has, and those that it gets when it connects. */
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
