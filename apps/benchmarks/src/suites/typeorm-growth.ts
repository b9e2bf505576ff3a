// Whether the work follows the rows that are returned or changed, and not the size of the tables.
import assert from 'node:assert/strict'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import DataLoader from 'dataloader'
import { type GraphQLSchema, graphql } from 'graphql'
import { list, makeSchema, mutationType, objectType, queryField, queryType } from 'nexus'
import { AbstractLogger, type DataSource, EntitySchema } from 'typeorm'
import { type Server, withDataSource } from '../data-source.js'
import { compare, verdict } from '../harness.js'
import { execution } from '../work.js'

interface Named {
  id: number
  name: string
}
interface Parent extends Named {
  children?: Child[]
  favourites?: Child[]
}
interface Child extends Named {
  owner: number
  parent?: Parent
}

/** A table of 25 parents, and one of their children. */
function family(size: string, children: number) {
  const columns = { id: { type: Number, primary: true }, name: { type: String } }
  const parent = new EntitySchema<Parent>({
    name: `${size}Parent`,
    tableName: `${size.toLowerCase()}_parent`,
    columns,
    relations: {
      children: { type: 'one-to-many', target: `${size}Child`, inverseSide: 'parent' },
      favourites: { type: 'many-to-many', target: `${size}Child`, joinTable: true },
    },
  })
  const child = new EntitySchema<Child>({
    name: `${size}Child`,
    tableName: `${size.toLowerCase()}_child`,
    columns: { ...columns, owner: { type: Number } },
    relations: {
      parent: { type: 'many-to-one', target: `${size}Parent`, inverseSide: 'children', joinColumn: { name: 'owner' } },
    },
    indices: [{ columns: ['owner', 'id'] }],
  })
  return { prefix: size.toLowerCase(), children, entities: [parent, child] }
}

const FAMILIES = [family('Large', 8000), family('Small', 800)]
const entities = FAMILIES.flatMap((each): EntitySchema[] => each.entities)

class Counter extends AbstractLogger {
  count = 0
  override logQuery(): void {
    this.count++
  }
  protected writeLog(): void {}
}

async function fill(dataSource: DataSource, server: Server): Promise<void> {
  const upTo = (count: number): string =>
    server === 'MariaDB' ? `seq_1_to_${count}` : `generate_series(1, ${count}) seq`
  for (const { prefix, children } of FAMILIES) {
    await dataSource.query(`INSERT INTO ${prefix}_parent SELECT seq, concat('parent ', seq) FROM ${upTo(25)}`)
    await dataSource.query(
      `INSERT INTO ${prefix}_child SELECT seq, concat('child ', seq), seq % 25 + 1 FROM ${upTo(25 * children)}`,
    )
    await dataSource.query(`ANALYZE ${server === 'MariaDB' ? 'TABLE' : ''} ${prefix}_parent, ${prefix}_child`)
  }
}

function generated(dataSource: DataSource): GraphQLSchema {
  // The suite has no generated types.
  const adding = (...names: string[]) => ({
    definition(t: unknown) {
      for (const name of names) (t as { crud: Record<string, () => void> }).crud[name]?.()
    },
  })
  const types = [
    entities.map((entity) => entityType(entity, { writable: 'all' })),
    queryType(adding('largeParents', 'smallParents')),
    mutationType(adding('updateOneLargeParent', 'updateManyLargeChildren')),
  ]
  return makeSchema({ types, plugins: [typeormPlugin({ dataSource })], outputs: false })
}

function byHand(dataSource: DataSource, server: Server): { schema: GraphQLSchema; context: () => object } {
  const three = (owner: string): string =>
    `SELECT id, name, owner FROM large_child WHERE owner = ${owner} ORDER BY id LIMIT 3`
  async function childrenOf(ids: readonly number[]): Promise<Child[][]> {
    const rows: Child[] = await (server === 'MariaDB'
      ? dataSource.query(ids.map(() => `(${three('?')})`).join(' UNION ALL '), [...ids])
      : dataSource.query(`SELECT c.* FROM unnest($1::int[]) k, LATERAL (${three('k')}) c`, [ids]))
    const groups = new Map(ids.map((id): [number, Child[]] => [id, []]))
    for (const row of rows) groups.get(row.owner)?.push(row)
    return [...groups.values()]
  }
  const types = [
    objectType({ name: 'Child', definition: (t) => t.string('name') }),
    objectType({
      name: 'Parent',
      definition(t) {
        t.string('name')
        const args = { first: 'Int' } as const
        t.field('children', { type: list('Child'), args, resolve: ({ id }, _args, ctx) => ctx.children.load(id) })
      },
    }),
    queryField('parents', {
      type: list('Parent'),
      resolve: () => dataSource.query('SELECT id, name FROM large_parent ORDER BY id LIMIT 25'),
    }),
  ]
  return { schema: makeSchema({ types, outputs: false }), context: () => ({ children: new DataLoader(childrenOf) }) }
}

async function compareReads(dataSource: DataSource, server: Server, schema: GraphQLSchema): Promise<void> {
  const nested = (field: string): string => `{ parents: ${field} { name children(first: 3) { name } } }`
  const own = byHand(dataSource, server)
  const cases = {
    'SQL by hand': await execution(own.schema, nested('parents'), own),
    // Two cases warm our code up, so two warm up the peer's. The second also shows the noise.
    'SQL by hand, again': await execution(own.schema, nested('parents'), own),
    typeorm: await execution(schema, nested('largeParents')),
    'with a tenth of the children': await execution(schema, nested('smallParents')),
  }
  for (const work of Object.values(cases)) assert.deepEqual(await work(), await cases.typeorm())
  // The usual warm-up is a few hundred of these runs, and V8 has not optimised their code by then.
  for (const [warmUp, runs] of [
    ['short', 0],
    ['long', 3000],
  ] as const) {
    for (const work of Object.values(cases)) for (let i = 0; i < runs; i++) await work()
    await compare(`typeorm: 25 parents, 3 of 8,000 children each, on ${server}, after the ${warmUp} warm-up`, cases, [
      { of: 'typeorm', to: 'SQL by hand', atMost: 1.5 },
      { of: 'typeorm', to: 'with a tenth of the children', atMost: 1.3 },
      { of: 'SQL by hand, again', to: 'SQL by hand', shown: true },
    ])
  }
}

async function countWrites(counter: Counter, server: Server, schema: GraphQLSchema): Promise<void> {
  const fifty = Array.from({ length: 50 }, (_, index) => `{ id: ${25 * index + 1} }`)
  const connect = (relation: string): string =>
    `updateOneLargeParent(where: { id: 1 }, data: { ${relation}: { connect: [${fifty}] } }) { id }`
  const writes: [title: string, field: string, most: number][] = [
    ['connecting 50 children', connect('children'), 8],
    ['connecting 50 rows of a many-to-many', connect('favourites'), 8],
    [
      'updateMany of 1,000 rows',
      'updateManyLargeChildren(where: { id_lte: 1000 }, data: { name: "new" }) { affectedRows }',
      5,
    ],
  ]
  console.log(`\ntypeorm: the statements of a mutation, with those of its transaction, on ${server}`)
  for (const [title, field, most] of writes) {
    counter.count = 0
    assert.equal((await graphql({ schema, source: `mutation { ${field} }`, contextValue: {} })).errors, undefined)
    verdict(counter.count <= most, `${title}: ${counter.count}; goal ≤ ${most}`)
  }
}

for (const server of ['PostgreSQL', 'MariaDB'] as const) {
  const logger = new Counter()
  await withDataSource(server, { entities, logger }, async (dataSource) => {
    await fill(dataSource, server)
    const schema = generated(dataSource)
    await compareReads(dataSource, server, schema)
    await countWrites(logger, server, schema)
  })
}
