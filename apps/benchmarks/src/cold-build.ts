// One `makeSchema` in a new process, as at a cold start: cold-build.ts <types> <bare | plugins>
import { authPlugin } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { connectionPlugin } from '@nexuskit/connection'
import { dataloaderPlugin } from '@nexuskit/dataloader'
import { extensionsPlugin } from '@nexuskit/extensions'
import { jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { paginationPlugin } from '@nexuskit/pagination'
import { scalarsPlugin } from '@nexuskit/scalars'
import { validatePlugin } from '@nexuskit/validate'
import { validateSchema } from 'graphql'
import { type core, idArg, intArg, list, makeSchema, nonNull, objectType, queryField } from 'nexus'

export interface ColdBuild {
  readonly cpuMs: number
  readonly heapBytes: number
}

const count = Number(process.argv[2])
const withPlugins = process.argv[3] === 'plugins'

/** Twelve scalars, one of them for admins, two steps to other types, a list with an arg, and a root field. */
function typesOf(index: number): unknown[] {
  const other = (step: number): string => `T${(index + step) % count}`
  const admins: object = withPlugins ? { auth: { roles: ['admin'] } } : {}
  const type = objectType({
    name: `T${index}`,
    definition(t) {
      for (let i = 0; i < 12; i++) t.string(`f${i}`, i === 0 ? admins : {})
      t.field('owner', { type: other(1), resolve: () => null })
      t.field('parent', { type: other(2), resolve: () => null })
      t.field('children', { type: list(other(3)), args: { first: intArg() }, resolve: () => [] })
    },
  })
  return [type, queryField(`t${index}`, { type, args: { id: nonNull(idArg()) }, resolve: () => null })]
}

function ninePlugins(): core.NexusPlugin[] {
  return [
    jwtAuthPlugin({ appSecret: 'a secret for the benchmarks, 32 bytes or more' }),
    complexityPlugin(),
    authPlugin({ default: 'authenticated' }),
    validatePlugin(),
    extensionsPlugin({ middleware: { log: (_value, next) => next } }),
    scalarsPlugin(),
    paginationPlugin(),
    connectionPlugin(),
    dataloaderPlugin(),
  ]
}

function heap(): number {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

const types = Array.from({ length: count }, (_, index) => typesOf(index))
const plugins = withPlugins ? ninePlugins() : []
const before = heap()
const start = process.cpuUsage()
const schema = makeSchema({ types, plugins, outputs: false })
const { user, system } = process.cpuUsage(start)
const measured: ColdBuild = { cpuMs: (user + system) / 1000, heapBytes: heap() - before }

if (validateSchema(schema).length > 0) throw new Error('The schema is not valid')
console.log(JSON.stringify(measured))
