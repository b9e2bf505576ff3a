// Each column type under a field's scope, on the tables of columns.ts. The values show on the items of the first shelf.
import { describe, expect, test } from 'vitest'
import { pluck } from './client.js'
import { typesOf } from './columns.js'

/**
 * `serve(columns, config)` gives a client of a schema with `itemsConnection` and `itemsGroupBy`, in
 * which those columns have that config. The rest is as for `columnsSuite`.
 */
export function scopedColumnsSuite({ family, orm, serve, query, sort }) {
  const { all } = typesOf(family, orm)
  const columns = all.map(([name]) => `c_${name}`)
  let client
  const api = () => (client ??= serve(columns, { scope: () => ({ shelf_id: 1 }) }))
  const ids = (rows) => pluck(rows, 'id').map(Number)

  describe("under a field's scope", () => {
    test.each(all)('a walk by %s has the hidden rows among the NULLs', async (name, { isUnordered }) => {
      const column = `c_${name}`
      const way = name.length % 2 ? 'asc' : 'desc'
      const shown = `shelf_id = 1 AND ${column} IS NOT NULL`
      const values = ids(await query(`SELECT id FROM item WHERE ${shown} ORDER BY ${column} ${way}, id ${way}`))
      const nulls = ids(await query(`SELECT id FROM item WHERE NOT (${shown}) ORDER BY id ${way}`))
      const source = `query ($at: String) { itemsConnection(first: 3, after: $at, orderBy: ${sort(column, way)}) {
        nodes { id } pageInfo { hasNextPage endCursor } } }`
      const walked = []
      for (let info = { hasNextPage: true }; info.hasNextPage && walked.length < 30; ) {
        const { nodes, pageInfo } = await api().one(source, { at: info.endCursor })
        walked.push(...ids(nodes))
        info = pageInfo
      }
      if ((family === 'postgres') === (way === 'asc')) walked.unshift(...walked.splice(values.length))
      expect(walked.splice(0, nulls.length)).toEqual(nulls)
      expect(isUnordered ? walked.toSorted() : walked).toEqual(isUnordered ? values.toSorted() : values)
    })

    test('the figures of groups are those of the rows that show', async () => {
      const fieldsOf = (of) => Object.keys(api().schema.getType(`Item${of}Aggregate`).getFields())
      const figures = ['Sum', 'Min', 'Max'].map(
        (of) => `${of.toLowerCase()} { ${fieldsOf(of).filter((field) => columns.includes(field))} }`,
      )
      const source = `{ itemsGroupBy(by: [shelf_id]) { ${figures} } }`
      const [shown, hidden] = await api().one(source)
      // MySQL gives the same `float` with a double's digits once it has been through a CASE.
      const alike = (group) => JSON.stringify(group, (key, value) => (key === 'c_float' ? Math.fround(value) : value))
      expect(alike(shown)).toBe(alike((await serve(columns, {}).one(source))[0]))
      expect(new Set(Object.values(hidden).flatMap(Object.values))).toEqual(new Set([null]))
    })
  })
}
