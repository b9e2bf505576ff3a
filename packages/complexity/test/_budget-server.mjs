// One of the two processes of redis.test.ts: node budget-server.mjs <Redis URL> <key prefix>
import { createServer } from 'node:http'
import { complexityPlugin } from '@nexuskit/complexity'
import { useComplexity } from '@nexuskit/complexity/envelop'
import { createYoga } from 'graphql-yoga'
import { Redis } from 'ioredis'
import { makeSchema, queryField } from 'nexus'
import { RateLimiterRedis } from 'rate-limiter-flexible'

const [url, keyPrefix] = process.argv.slice(2)
const limiter = new RateLimiterRedis({ storeClient: new Redis(url), keyPrefix, points: 100, duration: 120 })
const budget = { limiter, key: (ctx) => ctx.request.headers.get('x-user'), timeout: 30_000 }
const types = queryField('pid', { type: 'Int', complexity: 10, resolve: () => process.pid })
const schema = makeSchema({ types, plugins: [complexityPlugin({ budget })], outputs: false })

const server = createServer(createYoga({ schema, plugins: [useComplexity()] }))
server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}/graphql`))
process.on('disconnect', () => process.exit())
