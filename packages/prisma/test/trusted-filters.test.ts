// Scopes and trusted filters with all that only the server can write, beside what Prisma Client answers to the same.
import { skip } from '@prisma/client/runtime/client'
import { beforeAll, expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const models = (provider) => `
generator features {
  provider = "prisma-client"
  output = "./unused"
  previewFeatures = [${provider === 'postgresql' ? '"fullTextSearchPostgres"' : ''}]
}
model Box {
  id    Int    @id
  items Item[]
}
model Item {
  id    Int      @id
  used  Int?
  most  Int?
  name  String?
  nick  String?
  price Decimal?
  data  Json?
  boxId Int
  box   Box      @relation(fields: [boxId], references: [id])
  ${provider === 'postgresql' ? 'words String[]' : ''}
}`

const pick = (list, n) => list[n % list.length]

function filtersOf({ prisma, Prisma, provider, version }) {
  const { most, nick, words, data } = prisma.item.fields
  const path = provider === 'postgresql' ? ['a'] : '$.a'
  const nulls = [Prisma.DbNull, Prisma.JsonNull, Prisma.AnyNull]
  const everywhere = [
    ...['equals', 'gt', 'lte', 'not'].map((name) => ({
      used: name === 'not' ? { not: { equals: most } } : { [name]: most },
    })),
    { name: { startsWith: nick } },
    { used: { in: null } },
    { used: { notIn: null } },
    ...(version === 7 ? [{ used: { gt: 1, lt: skip }, name: skip }] : []),
    { price: new Prisma.Decimal('1.5') },
    { price: { gt: new Prisma.Decimal('1.5') } },
    ...nulls.flatMap((value) => [
      { data: { equals: value } },
      { data: { not: value } },
      { data: { path, equals: value } },
    ]),
    { data: { path, equals: 'x' } },
    { data: { path, string_starts_with: 'x' } },
  ]
  if (provider !== 'postgresql') return everywhere
  return [
    ...everywhere,
    { name: { search: 'ab | b' } },
    { name: { not: { search: 'ab' } } },
    { name: { equals: nick, mode: 'insensitive' } },
    { name: { in: words } },
    { words: { has: nick } },
    { words: { hasSome: ['a'] } },
    { words: { equals: null } },
    { data: { equals: data } },
  ]
}

eachDatabase(
  (db) => {
    beforeAll(async () => {
      const { DbNull, JsonNull } = db.Prisma
      await db.prisma.box.createMany({ data: times(4, (id) => ({ id })) })
      const data = times(12, (id) => ({
        id,
        boxId: (id % 4) + 1,
        used: pick([1, 2, null, 3], id),
        most: pick([2, null, 1], id),
        name: pick(['ab', 'b', null, 'A', 'a'], id),
        nick: pick(['a', 'b', null], id),
        price: pick(['1.5', '2', null], id),
        data: pick([DbNull, JsonNull, { a: 'x' }, { a: null }, { b: 1 }, { a: 'y' }], id),
        ...(db.provider === 'postgresql' && { words: pick([['a'], [], ['b', 'ab']], id) }),
      }))
      await db.prisma.item.createMany({ data })
    })
    const given = { resolve: (root, args, ctx, _info, find) => find(root, { ...args, where: ctx.where }) }
    const api = () =>
      db.api([modelType('Box'), modelType('Item', { scope: (ctx) => ctx.scope ?? true })], {
        query: (t) => t.crud.items(given).boxes(given).itemsConnection({ alias: 'feed' }),
      })
    const byId = { orderBy: { id: 'asc' } }

    test('each gives the rows that Prisma does, and so does its NOT', async () => {
      const client = api()
      for (const [index, where] of filtersOf(db)
        .flatMap((each) => [each, { NOT: each }])
        .entries()) {
        const label = `${index}: ${JSON.stringify(where)}`
        const rows = await db.prisma.item.findMany({ where, ...byId })
        expect(pluck(await client.as({ where }).one('{ items { id } }')), label).toEqual(pluck(rows))
        const { feed, boxes } = await client
          .as({ scope: where })
          .data('{ feed { totalCount } boxes { id items(first: 1) { id } } }')
        expect(feed.totalCount, label).toBe(rows.length)
        const firsts = boxes.map(({ id }) => pluck(rows.filter((row) => row.boxId === id)).slice(0, 1))
        expect(
          boxes.map(({ items }) => pluck(items)),
          label,
        ).toEqual(firsts)
        // Prisma negates only a part of a test of JSON text, so its `every` of that NOT is not `none` of the test.
        if (where.NOT?.data?.string_starts_with) continue
        const every = { items: { every: where } }
        const full = await db.prisma.box.findMany({ where: every, ...byId })
        expect(pluck(await client.as({ where: every }).one('{ boxes { id } }')), label).toEqual(pluck(full))
      }
    })
  },
  { models },
)
