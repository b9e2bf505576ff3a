import { randomBytes } from 'node:crypto'
import { testSchema } from '@nexuskit/core/testing'
import { serviceUrl } from '@nexuskit/test-kit/services'
import { mutationType, queryType } from 'nexus'
import { AbstractLogger, DataSource } from 'typeorm'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { clientOf, pluck } from '../../crud/test/conformance/client.js'
import { typeormPlugin } from '../src/index.js'

const URLS = { postgres: serviceUrl('postgres'), mariadb: serviceUrl('mysql') }
const KINDS = ['sqljs', ...Object.keys(URLS).filter((kind) => URLS[kind])].filter(
  (kind) => process.env.TEST_TYPEORM_TARGETS?.split(',').includes(kind) ?? true,
)

/** MySQL stands in for MariaDB where it is the server, and gets its own driver type. */
const IS_MYSQL = URLS.mariadb && !(await administer('mariadb', 'SELECT VERSION() AS name'))[0].name.includes('MariaDB')

class Statements extends AbstractLogger {
  list = []
  logQuery(sql) {
    this.list.push(sql)
  }
  writeLog() {}
}

async function administer(type, sql) {
  const admin = await new DataSource({ type, url: URLS[type] }).initialize()
  return admin.query(sql).finally(() => admin.destroy())
}

/**
 * Registers a suite for each database, with a new one of its own. The data source connects only after `suite` has
 * run, so every schema that it builds is built with no database.
 */
export function eachDatabase(entitiesFor, suite, { only = KINDS, zone, ...options } = {}) {
  const kinds = KINDS.filter((kind) => only.includes(kind))
  if (kinds.length === 0) test.skip(`on ${only.join(' and ')}`)
  describe.each(kinds)('%s', (type) => {
    const name = `nexuskit_${randomBytes(6).toString('hex')}`
    const logger = new Statements()
    const entities = entitiesFor(type)
    const url = URLS[type] && Object.assign(new URL(URLS[type]), { pathname: name }).href
    const dataSource = new DataSource({
      type: type === 'mariadb' && IS_MYSQL ? 'mysql' : type,
      ...(url && { url }),
      ...(type === 'postgres' && { uuidExtension: 'pgcrypto', installExtensions: false }),
      ...(type === 'mariadb' && { timezone: 'Z' }),
      synchronize: true,
      ...options,
      entities: Object.values(entities),
      logger,
    })

    beforeAll(async () => {
      // Text sorts and compares by its bytes everywhere, so that all databases must give the same answers.
      const bytewise = type === 'postgres' ? "TEMPLATE template0 LOCALE 'C' ENCODING 'UTF8'" : 'COLLATE utf8mb4_bin'
      if (url) await administer(type, `CREATE DATABASE ${name} ${bytewise}`)
      if (zone && type === 'postgres') await administer(type, `ALTER DATABASE ${name} SET timezone = '${zone}'`)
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
      async sql(...statements) {
        for (const statement of statements) await dataSource.query(statement)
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

/** A table of the numbers from 1 to at most 100,000, as `n`. */
export function numbers(count) {
  const digits = `(${Array.from({ length: 10 }, (_, digit) => `SELECT ${digit} AS d`).join(' UNION ALL ')})`
  const places = Array.from(String(count - 1), (_, place) => place)
  const sum = places.map((place) => `p${place}.d * ${10 ** place}`).join(' + ')
  const tables = places.map((place) => `${digits} p${place}`)
  return `(SELECT ${sum} + 1 AS n FROM ${tables} WHERE ${sum} < ${count}) numbers`
}

/** The ids of a connection, a page of two at a time. */
export async function walk(api, field, orderBy) {
  const ids = []
  for (let page = { hasNextPage: true }; page.hasNextPage; ) {
    const { nodes, pageInfo } = await api.one(
      `query ($after: String) { ${field}(first: 2, after: $after, orderBy: ${orderBy}) {
        nodes { id } pageInfo { endCursor hasNextPage }
      } }`,
      { after: page.endCursor },
    )
    ids.push(...pluck(nodes, 'id'))
    page = pageInfo
  }
  return ids.join()
}

export { pluck }
