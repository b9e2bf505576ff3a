import { randomBytes } from 'node:crypto'
import { testSchema } from '@nexuskit/core/testing'
import { serviceUrl } from '@nexuskit/test-kit/services'
import { mutationType, queryType } from 'nexus'
import { AbstractLogger, DataSource } from 'typeorm'
import { afterAll, beforeAll, describe } from 'vitest'
import { clientOf, pluck } from '../../crud/test/conformance/client.js'
import { typeormPlugin } from '../src/index.js'

const URLS = { postgres: serviceUrl('postgres'), mariadb: serviceUrl('mysql') }
const KINDS = ['sqljs', ...Object.keys(URLS).filter((kind) => URLS[kind])]

class Statements extends AbstractLogger {
  list = []
  logQuery(sql) {
    this.list.push(sql)
  }
  writeLog() {}
}

async function administer(type, sql) {
  const admin = await new DataSource({ type, url: URLS[type] }).initialize()
  await admin.query(sql).finally(() => admin.destroy())
}

/**
 * Registers a suite for each database, with a new one of its own. The data source connects only after `suite` has
 * run, so every schema that it builds is built with no database.
 */
export function eachDatabase(entitiesFor, suite, options = {}) {
  describe.each(KINDS)('%s', (type) => {
    const name = `nexuskit_${randomBytes(6).toString('hex')}`
    const logger = new Statements()
    const entities = entitiesFor(type)
    const url = URLS[type] && Object.assign(new URL(URLS[type]), { pathname: name }).href
    const dataSource = new DataSource({
      type,
      ...(url && { url }),
      ...(type === 'postgres' && { uuidExtension: 'pgcrypto', installExtensions: false }),
      ...(type === 'mariadb' && { timezone: 'Z' }),
      ...options,
      entities: Object.values(entities),
      synchronize: true,
      logger,
    })

    beforeAll(async () => {
      // Text sorts and compares by its bytes everywhere, so that all databases must give the same answers.
      const bytewise = type === 'postgres' ? "TEMPLATE template0 LOCALE 'C' ENCODING 'UTF8'" : 'COLLATE utf8mb4_bin'
      if (url) await administer(type, `CREATE DATABASE ${name} ${bytewise}`)
      await dataSource.initialize()
    })
    afterAll(async () => {
      if (dataSource.isInitialized) await dataSource.destroy()
      if (url) await administer(type, `DROP DATABASE ${name}`)
    })

    suite({
      ...entities,
      type,
      dataSource,
      api: (types, config) => api(dataSource, types, config),
      /** The statements that `work` causes. */
      async statements(work) {
        logger.list = []
        await work()
        return logger.list
      },
      /** Empties these tables, in this order. */
      async clear(...tables) {
        for (const table of tables) await dataSource.createQueryBuilder().delete().from(table).execute()
      },
    })
  })
}

export function api(dataSource, types, { query, mutation, plugins = [], ...options } = {}) {
  const roots = [query && queryType({ definition: query }), mutation && mutationType({ definition: mutation })]
  const schema = testSchema([types, roots], [...plugins, typeormPlugin({ dataSource, ...options })])
  return clientOf(schema)
}

export { pluck }
