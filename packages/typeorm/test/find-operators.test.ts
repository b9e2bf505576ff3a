// Scopes and trusted filters in TypeORM's own words, beside what `find` answers to the same.
import fc from 'fast-check'
import * as orm from 'typeorm'
import { beforeAll, expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { blog, fill, times } from './_blog.js'
import { eachDatabase } from './_database.js'

const { And, Between, Equal, ILike, In, IsNull, LessThan, Like, MoreThan, MoreThanOrEqual, Not, Or, Raw } = orm
const ids = (rows) => rows.map(({ id }) => Number(id))
const pick = (list, n) => list[n % list.length]

/** TypeORM keeps the parameters of all `Raw`s in one object. */
let names = 0
const unlike = (value, name = `p${names++}`) => Raw((column) => `${column} <> :${name}`, { [name]: value })

function condition(value, ...more) {
  const { operator } = fc.letrec((tie) => ({
    operator: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        fc
          .tuple(fc.constantFrom(Equal, Not, LessThan, MoreThanOrEqual, unlike), value)
          .map(([make, each]) => make(each)),
        fc.array(fc.option(value), { maxLength: 2 }).map((list) => In(list)),
        fc.tuple(value, value).map(([from, to]) => Between(from, to)),
        fc.constant(IsNull()),
        ...more,
      ),
      tie('operator').map((inner) => Not(inner)),
      fc.tuple(fc.constantFrom(And, Or), tie('operator'), tie('operator')).map(([join, a, b]) => join(a, b)),
    ),
  }))
  return fc.oneof(value, operator, operator)
}

const number = condition(fc.integer({ min: 0, max: 4 }))
const pattern = fc
  .tuple(fc.constantFrom(Like, ILike), fc.constantFrom('a%', '_B', '%'))
  .map(([make, text]) => make(text))
const text = condition(fc.constantFrom('a', 'ab', 'AB'), pattern)
const some = (shape) => {
  const object = fc
    .record(shape, { requiredKeys: [] })
    .map((each) => ({ ...each }))
    .filter((each) => Object.keys(each).length > 0)
  return fc.oneof(object, object, fc.array(object, { minLength: 1, maxLength: 2 }))
}
const user = some({ first_name: text, order: number })
const where = fc.oneof(
  user,
  some({ order: number, boss: user }),
  some({ boss: fc.oneof(fc.constant(IsNull()), fc.constant(Not(In([1, 2])))) }),
  fc.record({ posts: fc.record({ title: text }) }),
)

eachDatabase(blog, (db) => {
  const { User, Post, dataSource } = db
  const api = db.api([entityType(User, { scope: (ctx) => ctx.scope ?? true }), entityType(Post)], {
    query: (t) => t.crud.users({ resolve: ({ next, context }) => next({ args: { where: context.where } }) }),
  })
  beforeAll(() =>
    fill(db, {
      users: times(9, (id) => ({
        name: 'a',
        first_name: pick([null, 'a', 'ab', 'AB'], id),
        order: pick([1, null, 3], id),
        boss: id > 3 ? { id: (id % 3) + 1 } : null,
      })),
      posts: times(8, (id) => ({ title: pick(['a', 'ab', 'AB'], id), authorId: (id % 5) + 1 })),
    }),
  )

  async function compare(filter) {
    const wanted = ids(await dataSource.manager.find(User, { where: filter, order: { id: 'ASC' } }))
    expect(ids(await api.as({ scope: filter }).one('{ users { id } }'))).toEqual(wanted)
    expect(ids(await api.as({ where: filter }).one('{ users { id } }'))).toEqual(wanted)
  }

  test('each gives the rows that TypeORM does', () =>
    fc.assert(fc.asyncProperty(where, compare), { seed: 7, numRuns: 120 }))

  test('a to-many compares its number of rows, and a list leaves out its empty items', async () => {
    await compare({ posts: MoreThan(1) })
    await compare([{}, { order: 1 }])
    await compare({ order: Raw('1 + 2') })
  })

  test('an empty list matches no row, and an undefined value is an error', async () => {
    expect(await api.as({ scope: [] }).one('{ users { id } }')).toEqual([])
    const { errors } = await api.as({ scope: { order: Not(undefined) } }).run('{ users { id } }')
    expect(errors[0].message).toMatch('undefined')
  })

  test('parents whose resolvers make equal operators share a statement', async () => {
    const resolve = ({ next }) => next({ args: { where: { id: Not(In([1])), title: unlike('a', 'title') } } })
    const definition = (t) => t.entity.posts({ resolve })
    const nested = db.api([entityType(User, { definition }), entityType(Post)], { query: (t) => t.crud.users() })
    await nested.one('{ users { posts { id } } }')
    expect(await db.statements(() => nested.one('{ users { posts { id } } }'))).toHaveLength(2)
  })
})

const Doc = new orm.EntitySchema({
  name: 'Doc',
  columns: {
    id: { type: 'int', primary: true },
    tags: { type: 'text', array: true, nullable: true },
    data: { type: 'jsonb', nullable: true },
  },
})

eachDatabase(
  () => ({ Doc }),
  (db) => {
    const api = db.api([entityType(Doc, { scope: (ctx) => ctx.scope })], { query: (t) => t.crud.docs() })
    test('the operators of arrays and JSON give the rows that TypeORM does', async () => {
      const { manager } = db.dataSource
      await manager.insert(Doc, [
        { id: 1, tags: ['a', 'b'], data: { a: 1 } },
        { id: 2, tags: ['b'], data: { a: 2 } },
        { id: 3 },
      ])
      const operators = [
        ['tags', orm.ArrayContains(['a'])],
        ['tags', orm.ArrayContainedBy(['b', 'c'])],
        ['tags', orm.ArrayOverlap(['a', 'c'])],
        ['tags', Equal(['b'])],
        ['data', orm.JsonContains({ a: 1 })],
        ['data', IsNull()],
        ['id', orm.Any([1, 3])],
      ]
      for (const scope of operators.flatMap(([key, operator]) => [{ [key]: operator }, { [key]: Not(operator) }])) {
        const wanted = await manager.find(Doc, { where: scope, order: { id: 'ASC' } })
        expect(ids(await api.as({ scope }).one('{ docs { id } }'))).toEqual(ids(wanted))
      }
    })
  },
  { only: ['postgres'] },
)
