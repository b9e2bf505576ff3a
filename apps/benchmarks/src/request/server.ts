// Serves one of the APIs on loopback, and answers each message with the CPU time that it has used, in microseconds.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createYoga } from 'graphql-yoga'
import { APIS } from './apis.js'

const [name, secret] = process.argv.slice(2) as [keyof typeof APIS, string]
const server = createServer(createYoga({ ...APIS[name](secret), logging: false, maskedErrors: false }))

server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port))
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send?.(user + system)
})
process.on('disconnect', () => process.exit())
