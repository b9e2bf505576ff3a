import all, { Json } from '@nexuskit/prisma/scalars'
import { scalarsPlugin } from '@nexuskit/scalars'
import { graphql } from 'graphql'
import { arg, makeSchema, queryType } from 'nexus'
import { expect, test } from 'vitest'

test("the scalars have nexus-prisma's names and methods, and carry values both ways", async () => {
  const types = { bigInt: 'BigInt', bytes: 'Bytes', dateTime: 'DateTime', decimal: 'Decimal', json: 'Json' }
  const Query = queryType({
    definition(t) {
      for (const [method, type] of Object.entries(types))
        t[method](method, { args: { v: arg({ type }) }, resolve: (_root, { v }) => v })
    },
  })
  const schema = makeSchema({ types: [Query, all] })
  const source =
    '{ bigInt(v: 9007199254740993) bytes(v: "AQ==") dateTime(v: "2020-01-01T01:00:00+01:00") decimal(v: 1.10) json(v: [{ a: 1 }]) }'
  expect(await graphql({ schema, source })).toEqual({
    data: {
      bigInt: '9007199254740993',
      bytes: 'AQ==',
      dateTime: '2020-01-01T00:00:00.000Z',
      decimal: '1.10',
      json: [{ a: 1 }],
    },
  })
})

test('beside scalarsPlugin, whose t.json is another scalar, the build fails', () => {
  expect(() => makeSchema({ types: [Json], plugins: [scalarsPlugin()] })).toThrow('it adds t.json')
})
