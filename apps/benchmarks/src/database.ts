import pg from 'pg'

/** Gives `work` the URL of a new PostgreSQL database, and drops that afterwards. With no server, it says so. */
export async function withDatabase(work: (url: string) => Promise<void>): Promise<void> {
  const serverUrl = process.env.TEST_POSTGRES_URL
  if (!serverUrl) return console.log('\nSkipped: this needs TEST_POSTGRES_URL, of a user who may create databases.')
  const name = `nexuskit_bench_${process.pid}`
  const server = new pg.Client(serverUrl)
  await server.connect()
  await server.query(`CREATE DATABASE ${name}`)
  try {
    await work(Object.assign(new URL(serverUrl), { pathname: name }).href)
  } finally {
    // A pool's connections may still be closing, and FORCE would make the pool emit an error. A plain DROP waits for them.
    await server.query(`DROP DATABASE ${name}`).catch(() => server.query(`DROP DATABASE ${name} WITH (FORCE)`))
    await server.end()
  }
}
