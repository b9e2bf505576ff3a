// A mutation beside another transaction, whose every step the test decides.
import { setTimeout } from 'node:timers/promises'
import { DataSource } from 'typeorm'
import { beforeEach, expect, test, vi } from 'vitest'
import { entityType, runTransaction } from '../src/index.js'
import { blog, fill } from './_blog.js'
import { eachDatabase, pluck } from './_database.js'

eachDatabase(
  blog,
  (db) => {
    const { User, Post, Tag, dataSource } = db
    const isPostgres = db.type === 'postgres'
    const resolve = vi.fn(({ next }) => next())
    const types = [entityType(User, { writable: ['name', 'boss'] }), entityType(Post, { writable: ['title'] })]
    const api = db.api(types, {
      query(t) {
        t.crud.posts()
      },
      mutation(t) {
        t.crud.updateOneUser()
        t.crud.updateOnePost()
        t.crud.updateManyPosts()
        t.crud.updateManyPosts('withCode', { resolve })
      },
    })
    const titles = async () => pluck(await api.one('{ posts { title } }'), 'title').join()
    const updateAll = (field) =>
      `mutation { ${field}(where: { id_in: [1, 2] }, data: { title: "ours" }) { affectedRows } }`

    /** Runs `work` with a transaction that is open, and commits that afterwards. */
    async function beside(work) {
      const other = dataSource.createQueryRunner()
      await other.startTransaction()
      try {
        return await work(other.manager)
      } finally {
        await other.commitTransaction().finally(() => other.release())
      }
    }

    async function untilBlocked() {
      const waiting = isPostgres
        ? "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
        : `SELECT id FROM information_schema.innodb_trx JOIN information_schema.processlist ON id = trx_mysql_thread_id
          WHERE db = DATABASE() AND trx_state = 'LOCK WAIT' AND info LIKE '%FOR UPDATE%' AND id <> CONNECTION_ID()`
      // MySQL renews that table only once it has not been read for 100 ms, so it may still show the last test's wait.
      await setTimeout(150)
      const poll = { timeout: 60_000, interval: 150 }
      await expect.poll(async () => (await dataSource.query(waiting)).length, poll).toBe(1)
    }

    /** The other transaction has written more and waits last, so either database undoes the mutation. */
    async function deadlocked(source) {
      const { answer } = await beside(async (other) => {
        if (isPostgres) await other.query("SET LOCAL deadlock_timeout = '1min'")
        await other.insert(Tag, [{ name: 'a' }, { name: 'b' }, { name: 'c' }, { name: 'd' }, { name: 'e' }])
        await other.update(Post, 2, { title: 'theirs' })
        const answer = api.run(source)
        await untilBlocked()
        await other.update(Post, 1, { title: 'theirs' })
        return { answer }
      })
      return answer
    }

    beforeEach(() => {
      resolve.mockClear()
      return fill(db, {
        users: [{ name: 'a' }, { name: 'b' }],
        posts: [1, 2].map(() => ({ title: 'open', authorId: 1 })),
      })
    })

    test.each(['updateManyPosts', 'updateOnePost'])('%s writes after it has waited for a lock', async (field) => {
      const { answer } = await beside(async (other) => {
        await other.update(Post, 2, { title: 'held' })
        const where = '{ id: 2, author: { name: "a" } }'
        const answer = api.data(`mutation { ${field}(where: ${where}, data: { title: "open" }) { __typename } }`)
        await untilBlocked()
        return { answer }
      })
      await answer
      expect(await titles()).toBe('open,open')
    })

    test("inside the user's own transaction it writes too, or says to retry", async () => {
      const { answer } = await beside(async (other) => {
        await other.update(Post, 2, { title: 'held' })
        const answer = runTransaction(dataSource, async (manager) => {
          await manager.find(Post)
          return api.run('mutation { updateOnePost(where: { id: 2 }, data: { title: "open" }) { id } }')
        })
        await untilBlocked()
        return { answer }
      })
      const code = (await answer).errors?.[0].extensions.code
      expect([code, await titles()]).toEqual(isPostgres ? [undefined, 'open,open'] : ['CONFLICT', 'open,held'])
    })

    test('a deadlock is tried again', async () => {
      expect(await deadlocked(updateAll('updateManyPosts'))).toEqual({ data: { updateManyPosts: { affectedRows: 2 } } })
      expect(await titles()).toBe('ours,ours')
    })

    test("once the user's code has run, a deadlock is the client's to retry", async () => {
      const { errors } = await deadlocked(updateAll('withCode'))
      expect(errors).toMatchObject([
        { message: expect.stringContaining('Try again'), extensions: { code: 'CONFLICT' } },
      ])
      expect([resolve.mock.calls.length, await titles()]).toEqual([1, 'theirs,theirs'])
    })

    test.runIf(isPostgres)('an update does not wait for a row that comes to refer to its own', () =>
      beside(async (other) => {
        await other.insert(Post, { title: 'new', authorId: 1 })
        await api.data('mutation { updateOneUser(where: { id: 1 }, data: { boss: { connect: { id: 2 } } }) { id } }')
      }),
    )

    test.runIf(isPostgres)(
      'a transaction that a time limit kept from being undone is not committed later',
      async () => {
        const { url, entities } = dataSource.options
        const limited = new DataSource({ type: 'postgres', url, entities, poolSize: 1 })
        await limited.initialize()
        try {
          await beside(async (other) => {
            await other.update(Post, 2, { title: 'held' })
            const writing = runTransaction(limited, async (manager) => {
              await manager.update(Post, 1, { title: 'half' })
              // As `extra: { query_timeout }` does, but not for the statements that must succeed.
              ;(await manager.queryRunner.connect()).connectionParameters.query_timeout = 50
              await manager.update(Post, 2, { title: 'half' })
            })
            await expect(writing).rejects.toThrow('timeout')
          })
          await runTransaction(limited, (manager) => manager.count(Post))
          expect(await titles()).toBe('open,held')
        } finally {
          await limited.destroy()
        }
      },
    )

    test.runIf(isPostgres)('a lost connection fails its mutation, and the next one works', async () => {
      const { answer } = await beside(async (other) => {
        await other.update(Post, 2, { title: 'held' })
        const answer = api.run(updateAll('withCode'))
        await untilBlocked()
        // The idle connections go too, as when the server restarts.
        await other.query(`SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity
          WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'`)
        return { answer: await answer }
      })
      expect(answer).toMatchObject({ data: null, errors: [{ path: ['withCode'] }] })
      expect(await titles()).toBe('open,held')
      await api.data(updateAll('updateManyPosts'))
      expect(await titles()).toBe('ours,ours')
    })
  },
  { only: ['postgres', 'mariadb'] },
)
