// Serves one of the APIs on loopback, and sends its port to the parent process.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createYoga } from 'graphql-yoga'
import { APIS } from './apis.js'

const [name, secret] = process.argv.slice(2) as [keyof typeof APIS, string]
const server = createServer(createYoga({ ...APIS[name](secret), logging: false, maskedErrors: false }))

// Under Valgrind, the pause between two requests can be long enough to close the connection.
server.keepAliveTimeout = 0
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port))
process.on('disconnect', () => process.exit())
