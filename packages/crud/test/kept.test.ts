import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ALWAYS, NEVER } from '../src/query/filter.js'
import { mysql } from '../src/sql/dialects/mysql.js'
import { postgres } from '../src/sql/dialects/postgres.js'
import { sqlite } from '../src/sql/dialects/sqlite.js'
import { selectKept } from '../src/sql/kept.js'
import { selectRows } from '../src/sql/select.js'
import { Statement } from '../src/sql/statement.js'

const codec = { toKey: (value) => value }
const column = (path, kind) => ({ path, kind, databaseName: path, databaseType: kind, codec })

function modelOf(name) {
  const columns = [column('id', 'int'), column('name', 'text'), column('parent', 'int'), column('at', 'datetime')]
  return { name, table: [name], columns, key: [columns[0]], variants: [] }
}

const [Post, User] = [modelOf('post'), modelOf('user')]
const toOne = (source, target) => ({ source, target, near: [source.columns[2]], far: target.key })
const [author, boss] = [toOne(Post, User), toOne(User, User)]
const posts = { source: User, target: Post, near: User.key, far: [Post.columns[2]] }
const liked = { ...posts, far: Post.key, junction: { table: ['like'], near: User.key, far: [column('post', 'int')] } }

const filters = (model, relation) =>
  fc.oneof(
    fc.constantFrom(ALWAYS, NEVER),
    fc.nat(9).map((value) => ({ op: 'eq', column: model.key[0], value })),
    fc.array(fc.string(), { maxLength: 3 }).map((values) => ({ op: 'in', column: model.columns[1], values })),
    fc.nat(9).map((value) => ({ op: 'exists', relation, where: { op: 'eq', column: User.key[0], value } })),
  )

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const rare = (value) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 12 }, fc.constant(value))
const sorts = fc.record({
  via: fc.constant([]),
  column: fc.constantFrom(...Post.columns),
  descending: fc.boolean(),
  nulls: rare('last'),
  shown: rare({ op: 'eq', column: Post.key[0], value: 7 }),
})
const joinOf = (relation, joins) =>
  fc.array(fc.record({ relation: fc.constant(relation), where: filters(User, boss), joins }), { maxLength: 1 })

const PARTS = {
  dialect: fc.constantFrom(postgres, mysql, sqlite),
  mixesTimes: fc.boolean(),
  width: fc.constantFrom(2, 4),
  filter: filters(Post, author),
  joins: joinOf(author, joinOf(boss, fc.constant([]))),
  tests: rare([{ op: 'eq', column: Post.key[0], value: 8 }]),
  most: rare(5),
  lock: rare('update'),
  order: optional(fc.array(sorts, { minLength: 1, maxLength: 2 })),
  limit: fc.nat(2),
  offset: fc.nat(1),
  fromEnd: fc.boolean(),
  withPositions: fc.boolean(),
  after: rare([1, 2]),
  by: optional(fc.constantFrom(posts, liked)),
  keys: fc.array(fc.tuple(fc.nat(99)), { minLength: 1, maxLength: 3 }),
  byValue: fc.boolean(),
  index: fc.constantFrom(undefined, 'sorted', 'unsorted'),
  hasIndexedJoins: fc.boolean(),
}

function write(select, plan, parts) {
  const { dialect, mixesTimes, width, filter, joins, tests, most, lock, order, by, keys, ...rest } = parts
  const statement = new Statement(dialect, {
    mixedTimes: new Set(mixesTimes ? Post.columns : []),
    unindexed: new Set(),
  })
  const query = { model: Post, filter, joins, tests, most, lock, plan, range: order && { ...rest, order } }
  return select(statement, ({ columns }) => columns.slice(0, width), query, by && { by, keys }, by && rest)
}

/** With its aliases numbered in the order of the text. */
function comparable({ sql, layout, extras }) {
  const { text, values } = sql.render(() => '?')
  const aliases = [...new Set(text.match(/\bt\d+\b/g))]
  return { text: text.replace(/\bt\d+\b/g, (alias) => `t${aliases.indexOf(alias)}`), values, layout, extras }
}

test('a kept statement is the one that would be written anew, whichever part of the read changes', () => {
  const changes = fc.oneof(...Object.entries(PARTS).map(([name, part]) => fc.record({ [name]: part })))
  let reused = 0
  const property = fc.property(fc.record(PARTS), fc.array(changes, { minLength: 12 }), (first, later) => {
    const [plan, layouts] = [{}, new Set()]
    for (const change of [{}, ...later]) {
      const parts = { ...first, ...change }
      const kept = write(selectKept, plan, parts)
      expect(comparable(kept)).toEqual(comparable(write(selectRows, plan, parts)))
      if (layouts.has(kept.layout)) reused++
      layouts.add(kept.layout)
    }
  })
  fc.assert(property, { seed: 23, numRuns: 300 })
  expect(reused).toBeGreaterThan(1000)
})
