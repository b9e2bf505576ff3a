import { join } from 'node:path'
import { testSchema } from '@nexuskit/core/testing'
import { mutationType, queryType } from 'nexus'
import { afterAll, beforeAll, describe } from 'vitest'
import { clientOf } from '../../crud/test/conformance/client.js'
import { prismaPlugin } from '../src/index.js'
import { openDatabase, TARGETS } from './_database.js'
import { blog } from './_models.js'
import { generated } from './_project.js'

/** What the generator wrote for the blog. It needs no database. */
export async function generatedBlog(provider = 'sqlite', version = 7) {
  return import(join(await generated(blog(provider), provider, version), 'nexuskit/index.ts'))
}

export function api(types, { query = (t) => t.boolean('ok'), mutation, plugins = [], ...options }) {
  const roots = [queryType({ definition: query }), mutation ? mutationType({ definition: mutation }) : []]
  const schema = testSchema([types, roots], [...plugins, prismaPlugin(options)])
  return clientOf(schema)
}

const TABLES = ['note', 'vote', 'post', 'profile', 'user', 'tag', 'topic', 'sample']

/** Registers a suite for each database, with a new one of its own. `db` is filled in before its first test. */
export function eachDatabase(suite, { targets = TARGETS, models = blog, ...options } = {}) {
  describe.each(targets.map((target) => [target.title, target]))('%s', (_, target) => {
    const db = {
      ...target,
      api: (types, config) => api(types, { datamodel: db.datamodel, client: db.prisma, ...config }),
      async clear() {
        for (const table of TABLES) await db.prisma[table].deleteMany()
      },
      async lacksSavepoints() {
        if (db.provider !== 'mysql' || db.version !== 6) return false
        const [{ version }] = await db.prisma.$queryRawUnsafe('SELECT VERSION() AS version')
        return !version.includes('MariaDB')
      },
    }
    beforeAll(async () => {
      Object.assign(db, await openDatabase(models(target.provider), target, options))
    })
    afterAll(() => db.close?.())
    suite(db)
  })
}

export const pluck = (rows, key = 'id') => rows.map((row) => row[key])
