import { validatePlugin } from '@nexuskit/validate'
import { beforeEach, expect, test } from 'vitest'
import { z } from 'zod'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'
import { TARGETS } from './_database.js'

eachDatabase(
  (db) => {
    const types = [
      modelType('User', { writable: ['email', 'name', 'posts'], inputs: { posts: { actions: 'all' } } }),
      modelType('Post', {
        writable: ['title', 'views', 'published', 'authorId'],
        inputs: { title: { validate: z.string().trim().min(2) }, views: { validate: z.number().default(24) } },
      }),
    ]
    const mutation = (t) => t.crud.updateOnePost().updateManyPost().upsertOnePost().updateOneUser().createOnePost()
    const api = (atomicOperations) => db.api(types, { mutation, atomicOperations, plugins: [validatePlugin()] })
    const stored = () =>
      db.prisma.post.findUnique({ where: { id: 1 }, select: { title: true, views: true, published: true } })
    beforeEach(async () => {
      await db.clear()
      await db.prisma.user.create({
        data: { id: 1, email: 'a', name: 'a', posts: { create: { id: 1, title: 'Old', views: 4 } } },
      })
    })

    const nested = (write) => `updateOneUser(where: { id: 1 }, data: { posts: { ${write} } }) { id }`
    const UPDATES = [
      'updateOnePost(where: { id: 1 }, data: DATA) { id }',
      'updateManyPost(where: { id: { equals: 1 } }, data: DATA) { count }',
      'upsertOnePost(where: { id: 1 }, create: { title: "New", authorId: 1 }, update: DATA) { id }',
      nested('update: { where: { id: 1 }, data: DATA }'),
      nested('updateMany: { where: { id: { equals: 1 } }, data: DATA }'),
      nested('upsert: { where: { id: 1 }, create: { title: "New" }, update: DATA }'),
    ]
    const DATA = [
      [false, '{ published: true }'],
      [true, '{ published: { set: true }, title: {}, views: {} }'],
    ]
    test.each(UPDATES.flatMap((update) => DATA.map(([isAtomic, data]) => [update.replace('DATA', data), isAtomic])))(
      'a validator neither requires nor fills in what is left out of %s',
      async (update, isAtomic) => {
        await api(isAtomic).one(`mutation { ${update} }`)
        expect(await stored()).toEqual({ title: 'Old', views: 4, published: true })
      },
    )

    test('it still checks what an update sends, and gives a create its default', async () => {
      const update = (title) => api(false).run(`mutation { ${UPDATES[0].replace('DATA', `{ title: "${title}" }`)} }`)
      expect((await update(' x ')).errors[0].extensions.code).toBe('BAD_USER_INPUT')
      await update(' New ')
      expect(await stored()).toMatchObject({ title: 'New', views: 4 })
      await db.prisma.post.deleteMany() // On PostgreSQL, the first generated id is also 1.
      const created = await api(false).one('mutation { createOnePost(data: { title: "Two", authorId: 1 }) { views } }')
      expect(created).toEqual({ views: 24 })
    })
  },
  { targets: TARGETS.slice(0, 1) },
)
