import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { app } from './app.js'
import { env } from './config.js'
import { createHttpServer } from './server.js'

const server = createHttpServer(app)

app.on.after.start(() => once(server.listen(env.PORT, env.HOST), 'listening'))
app.on.before.stop(() => server.close())

async function stop(): Promise<void> {
  await app.stop()
  // Every operation has ended. A connection that a client still holds a second later must not keep us alive.
  server.closeIdleConnections()
  setTimeout(() => server.closeAllConnections(), 1000).unref()
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop)

try {
  await app.start()
  const { address, family, port } = server.address() as AddressInfo
  const origin = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`
  console.log(`Tour: ${origin}/\nAPI and GraphiQL: ${origin}/graphql\nThe API on Prisma: ${origin}/prisma`)
} catch (error) {
  console.error(`The playground cannot start. ${(error as Error).message}`)
  process.exitCode = 1
}
