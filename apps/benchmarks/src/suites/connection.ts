import assert from 'node:assert/strict'
import { connectionPlugin } from '@nexuskit/connection'
import SchemaBuilder from '@pothos/core'
import RelayPlugin, { resolveArrayConnection, resolveCursorConnection } from '@pothos/plugin-relay'
import type { ExecutionResult, GraphQLSchema } from 'graphql'
import nexus, { type core, makeSchema, objectType, queryType } from 'nexus'
import { compare, type Work } from '../harness.js'
import { execution } from '../work.js'

interface Row {
  id: number
  name: string
}

const ROWS: Row[] = Array.from({ length: 1000 }, (_, id) => ({ id, name: `user ${id}` }))

/** The suite has no generated types, so it declares the method that the plugins add. */
interface Block {
  connectionField(name: string, config: object): void
}

function withNexus(plugin: core.NexusPlugin, source: object): GraphQLSchema {
  const User = objectType({
    name: 'User',
    definition(t) {
      t.int('id')
      t.string('name')
    },
  })
  const Query = queryType({
    definition: (t) => (t as unknown as Block).connectionField('users', { type: User, ...source }),
  })
  return makeSchema({ types: [Query], plugins: [plugin], outputs: false })
}

function withPothos(paging: 'position' | 'key'): GraphQLSchema {
  const builder = new SchemaBuilder({ plugins: [RelayPlugin], relay: {} } as never)
  const User = builder.objectRef<Row>('User').implement({
    fields: (t) => ({ id: t.exposeInt('id'), name: t.exposeString('name') }),
  })
  builder.queryType({
    fields: (t) => ({
      users: t.connection({
        type: User,
        resolve: (_root, args) =>
          paging === 'position'
            ? resolveArrayConnection({ args }, ROWS)
            : resolveCursorConnection<Row[]>({ args, toCursor: (row) => btoa(`key:${row.id}`) }, ({ limit }) =>
                ROWS.slice(0, limit),
              ),
      }),
    }),
  })
  return builder.toSchema()
}

const nodes = (_root: unknown, args: { first: number }): Row[] => ROWS.slice(0, args.first + 1)
const take = (_root: unknown, _args: unknown, _ctx: unknown, page: { limit: number }): Row[] =>
  ROWS.slice(0, page.limit)
const keyset = { cursorKey: (row: Row) => row.id, seek: take }

const SELECTIONS = {
  'with every cursor': 'edges { cursor node { id name } } pageInfo { hasNextPage endCursor }',
  'with endCursor alone': 'edges { node { id name } } pageInfo { hasNextPage endCursor }',
}

for (const [title, selection] of Object.entries(SELECTIONS)) {
  const page = async (schema: GraphQLSchema): Promise<Work> => {
    const work = await execution(schema, `{ users(first: 100) { ${selection} } }`)
    const { data } = (await work()) as ExecutionResult<{ users: { edges: unknown[] } }>
    assert.equal(data?.users.edges.length, 100)
    return work
  }
  await compare(
    `connection: a page of 100 edges, ${title}`,
    {
      "Nexus's plugin": await page(withNexus(nexus.connectionPlugin(), { nodes })),
      'Pothos, by position': await page(withPothos('position')),
      'Pothos, by key': await page(withPothos('key')),
      nodes: await page(withNexus(connectionPlugin(), { nodes })),
      items: await page(withNexus(connectionPlugin(), { items: () => ROWS })),
      slice: await page(withNexus(connectionPlugin(), { slice: take })),
      seek: await page(withNexus(connectionPlugin(), keyset)),
      'seek, signed': await page(withNexus(connectionPlugin({ cursorSecret: 'a secret to measure with' }), keyset)),
    },
    [
      ...(['nodes', 'items', 'slice', 'seek'] as const).flatMap((of) => [
        { of, to: "Nexus's plugin" as const, atMost: 1 },
        of === 'seek'
          ? { of, to: 'Pothos, by key' as const, atMost: 1.1 }
          : { of, to: 'Pothos, by position' as const, atMost: 1 },
      ]),
      { of: 'seek, signed', to: 'seek', shown: true },
    ],
  )
}
