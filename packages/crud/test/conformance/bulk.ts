// Writes of many rows: the statements that they take, and that each row is still checked.
import { beforeEach, expect, test } from 'vitest'
import { pluck, times } from './client.js'

export function bulkSuite(db) {
  const { User, Post, Tag, entityType } = db
  const scope = () => ({ tenant: 1 })
  const api = db.api(
    [
      entityType(User, { scope, writable: ['name', 'email', 'order', 'salary', 'tenant', 'posts', 'boss'] }),
      entityType(Post, { scope, writable: ['title', 'tenant', 'author', 'tags'] }),
      entityType(Tag, { scope, writable: ['name', 'tenant'] }),
    ],
    {
      query(t) {
        t.crud.users()
        t.crud.posts()
      },
      mutation(t) {
        for (const name of ['createManyUsers', 'createManyPosts', 'createOneUser', 'createOnePost']) t.crud[name]()
        for (const name of ['updateManyUsers', 'deleteManyUsers']) t.crud[name]()
      },
    },
  )
  const send = (field) => `mutation { ${field} { ${/^\w+Many/.test(field) ? 'affectedRows' : 'id'} } }`
  const rows = (make) => `[${times(120, (n) => `{ ${make(n)} }`)}]`
  const uneven = (n) => `name: "n${n}" ${n % 2 ? `email: "${n}@x"` : ''} ${n % 3 ? `salary: ${n}` : ''}`

  beforeEach(() => db.fill({ users: [{ name: 'a', email: 'a@x' }, { name: 'b' }, { name: 'other', tenant: 2 }] }))

  test.each([
    ['rows that set different columns', (last) => `createManyUsers(data: ${rows((n) => uneven(n) + last(n))})`, 0],
    [
      'rows that connect',
      (last) =>
        `createManyPosts(data: ${rows((n) => `title: "t" author: { connect: { id: ${1 + (n % 2)} } } ${last(n)}`)})`,
      1,
    ],
    [
      'a nested list',
      (last) => `createOneUser(data: { name: "c", posts: { create: ${rows((n) => `title: "t" ${last(n)}`)} } })`,
      1,
    ],
    [
      'a nested many-to-many list',
      (last) => `createOnePost(data: { title: "t", tags: { create: ${rows((n) => `name: "t${n}" ${last(n)}`)} } })`,
      2,
    ],
  ])('creating %s takes few statements, and each row must be in scope', async (_, field, table) => {
    const before = await db.everything()
    for (const outside of [1, 120]) {
      expect(await api.code(send(field((n) => (n === outside ? ' tenant: 2' : ''))))).toBe('FORBIDDEN')
    }
    expect(await db.everything()).toEqual(before)
    const statements = await db.statements(() => api.data(send(field(() => ''))))
    expect(statements.length, statements.map((text) => text.slice(0, 60)).join('\n')).toBeLessThan(20)
    expect((await db.everything())[table]).toHaveLength(before[table].length + 120)
  })

  test('rows that set different columns keep their order, and get the defaults', async () => {
    expect(await api.one(send(`createManyUsers(data: ${rows(uneven)})`))).toEqual({ affectedRows: 120 })
    expect(await api.one('{ users(first: 3, where: { id_gt: 3 }) { name email salary } }')).toEqual([
      { name: 'n1', email: '1@x', salary: 1 },
      { name: 'n2', email: null, salary: 2 },
      { name: 'n3', email: '3@x', salary: 0 },
    ])
  })

  test('a unique value that is taken names its row in the list', async () => {
    for (const email of ['a@x', '1@x']) {
      const list = rows((n) => (n === 8 ? `name: "n", email: "${email}"` : uneven(n)))
      expect(await api.error(send(`createManyUsers(data: ${list})`))).toMatchObject({
        code: 'BAD_USER_INPUT',
        invalidArgs: ['data[7].email'],
      })
    }
  })

  test('`updateMany` and `deleteMany` read only keys, and count more rows than one statement names', async () => {
    await db.fill({ users: times(1100, (n) => ({ name: `u${n}`, tenant: n > 1050 ? 2 : 1 })) })
    const statements = await db.statements(async () => {
      expect(await api.one(send('updateManyUsers(where: { id_gt: 10 }, data: { order: 1 })'))).toEqual({
        affectedRows: 1040,
      })
      expect(await api.one(send('deleteManyUsers(where: { order: 1 })'))).toEqual({ affectedRows: 1040 })
    })
    expect(statements.filter((text) => text.includes('first_name'))).toEqual([])
    expect(pluck((await db.everything())[0], 'order')).toEqual(times(60, () => null))
  })
}
