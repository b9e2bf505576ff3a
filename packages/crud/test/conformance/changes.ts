// `onChange`, `softDelete` and `version`. The models are:
//
//   Project  id, owner, name, code? (unique), version, deletedAt?, tasks, tags (many to many)
//   Task     id, projectId?, title, points, version, deletedAt?, project? (its delete cascades), notes
//   Note     id, taskId?, task? (its delete unlinks)
//   Label    code, name (its key, together); `code` follows a project's
//   Tag      id, projects
//   Audit    id (generated), who, text
//
// A subject has what that of scopes.ts does, and:
//
//   isPrisma                   whether it has Prisma's nested updates and deletes
//   keepsColumns               whether the ORM itself keeps `version` and `deletedAt`, so that no delete is for good
//   own(ctx), entity(model)    `ctx.models` or `ctx.entities`, and what its methods take for a model
//   listing                    the config that gives a plain list its `where` and `orderBy`
//   someOf(relation, where)    a client's filter on a to-many
//   members(t)                 `t.model` or `t.entity`
//   named(add, name, config)   adds a member of `t.crud` under another name
//   passOn(args)               a `resolve` that runs the mutation with other args
import { authPlugin, viewerRule } from '@nexuskit/auth'
import { nodePlugin, toGlobalId } from '@nexuskit/connection'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { pluck, times } from './client.js'

const ROWS = {
  Tag: [{ id: 1 }, { id: 2 }],
  Project: [
    { id: 1, owner: 'ann', name: 'a', code: 'A', tags: [1] },
    { id: 2, owner: 'ann', name: 'b', code: 'B', tags: [] },
    { id: 3, owner: 'bob', name: 'c', code: null, tags: [1] },
  ],
  Task: [1, 1, 2, 3].map((projectId, at) => ({ id: at + 1, projectId, title: `t${at + 1}`, points: 10 ** at })),
  Note: [{ id: 1, taskId: 1 }],
  Label: [{ code: 'B', name: 'x' }],
  Audit: [],
}

const WRITABLE = {
  Project: ['id', 'owner', 'name', 'code', 'tasks', 'tags'],
  Task: ['id', 'projectId', 'title', 'points'],
  Tag: ['id', 'projects'],
}

const SOFT = { softDelete: 'deletedAt' }
const VERSIONED = { version: 'version' }

export function changesSuite(subject) {
  const { inherit, api, fill, stored, where, set, many, count, all, own, entity, listing, someOf, isPrisma } = subject
  beforeEach(() => fill(ROWS))
  /** Prisma writes this many rows without reading them, where it can. */
  const MANY = isPrisma ? 400 : 12

  function serve(configs, { query, mutation, ...options } = {}) {
    const inputs = isPrisma ? { inputs: { tasks: { actions: 'all' } } } : {}
    const writing = Object.entries(WRITABLE).map(([model, writable]) => [
      model,
      { writable, ...(model === 'Project' && inputs), ...configs[model] },
    ])
    return api(
      { ...configs, ...Object.fromEntries(writing) },
      {
        query(t) {
          for (const list of ['projects', 'tasks', 'notes', 'tags']) t.crud[list](listing)
          query?.(t)
        },
        mutation(t) {
          for (const model of Object.keys(WRITABLE)) {
            for (const verb of ['create', 'update', 'delete']) {
              t.crud[`${verb}One${model}`]()
              if (model !== 'Tag') t.crud[many(verb, model)]()
            }
          }
          t.crud.upsertOneTask()
          mutation?.(t)
        },
        ...options,
      },
    ).as({ me: 'ann' })
  }

  const write = (name, args, fields = name.includes('Many') ? count : 'id') =>
    `mutation { ${name}(${args}) { ${fields} } }`
  const update = (model, id, data, more = '', fields) =>
    write(`updateOne${model}`, `where: ${where({ id })}, data: { ${data} } ${more}`, fields)
  const remove = (model, id, more = '', fields) => write(`deleteOne${model}`, `where: ${where({ id })} ${more}`, fields)
  const restore = (model, id, fields) => write(`restoreOne${model}`, `where: ${where({ id })}`, fields)
  const retitle = (title) => `title: ${set(`"${title}"`)}`
  const ofProject = (id) => `where: ${all('projectId', id)}`
  const ids = (rows) => pluck(rows, 'id').map(Number)
  const column = async (model, name) => pluck(await stored(model), name)
  const deleted = async (model) => ids((await stored(model)).filter(({ deletedAt }) => deletedAt))
  const manyTasks = (length) => times(length, (at) => ({ id: at, projectId: 1, title: 't', points: 0 }))

  /** Options that record each call as a line, and a way to take the lines so far. */
  function recorder() {
    const calls = []
    const lineOf = ({ model, action, before, after, relation, other }) =>
      [action, model, (after ?? before).id ?? (after ?? before).code, relation, other?.id].filter(Boolean).join(' ')
    return { calls, on: { onChange: (change) => void calls.push(change) }, take: () => calls.splice(0).map(lineOf) }
  }

  describe('onChange', () => {
    test('gets the stored row before and after, and the context', async () => {
      const { on, calls } = recorder()
      const client = serve({ Task: on })
      await client.data(write('createOneTask', 'data: { id: 9, title: "new", points: 1 }'))
      await client.data(update('Task', 9, isPrisma ? 'points: { increment: 4 }' : 'points_increment: 4'))
      await client.data(remove('Task', 9))
      expect(calls).toMatchObject([
        { action: 'create', model: 'Task', before: null, after: { id: 9, version: 1 }, ctx: { me: 'ann' } },
        { action: 'update', before: { points: 1, title: 'new' }, after: { points: 5, title: 'new' } },
        { action: 'delete', before: { points: 5 }, after: subject.keepsColumns ? { id: 9 } : null },
      ])
    })

    test('hears of each row of a bulk write, however many, and of none that stays as it was', async () => {
      await fill({ ...ROWS, Task: manyTasks(MANY) })
      const { on, calls, take } = recorder()
      const client = serve({ Task: on })
      await client.data(write(many('update', 'Task'), `${ofProject(1)}, data: { ${retitle('t')} }`))
      expect(take()).toEqual([])
      await client.data(write(many('update', 'Task'), `${ofProject(1)}, data: { ${retitle('u')} }`))
      expect(calls.at(-1)).toMatchObject({ before: { title: 't', points: 0 }, after: { title: 'u', points: 0 } })
      expect(take()).toEqual(times(MANY, (id) => `update Task ${id}`))
      await client.data(write(many('delete', 'Task'), ofProject(1)))
      expect(take()).toEqual(times(MANY, (id) => `delete Task ${id}`))
      const data = [501, 502].map((id) => `{ id: ${id}, title: "n", points: 1 }`)
      await client.data(write(many('create', 'Task'), `data: [${data}]`))
      expect(calls[1].after).toMatchObject({ title: 'n', projectId: null })
      expect(take()).toEqual(['create Task 501', 'create Task 502'])
    })

    test('hears of nested writes, and of a row once however often it was written', async () => {
      const { on, take } = recorder()
      const client = serve({ Project: on, Task: on })
      const tasks = `create: [{ id: 9, title: "n", points: 1 }], connect: [{ id: 3 }], disconnect: [{ id: 2 }]`
      await client.data(update('Project', 1, `name: ${set('"z"')}, tasks: { ${tasks} }`))
      expect(take()).toEqual(['update Project 1', 'update Task 2', 'update Task 3', 'create Task 9'])
      await client.data(update('Project', 1, 'tasks: { disconnect: [{ id: 1 }], connect: [{ id: 1 }] }'))
      expect(take()).toEqual(subject.keepsColumns ? ['update Task 1'] : [])
      if (!isPrisma) return
      const nested = `delete: [{ id: 9 }], update: [{ where: { id: 1 }, data: { ${retitle('x')} } }],
        updateMany: [{ where: { points: { gt: 0 } }, data: { ${retitle('y')} } }]`
      await client.data(update('Project', 1, `tasks: { ${nested} }`))
      expect(take()).toEqual(['delete Task 9', 'update Task 1', 'update Task 3'])
    })

    test('hears of a link on both of its sides, and not of one that was there', async () => {
      const { on, take } = recorder()
      const client = serve({ Project: on, Tag: on })
      await client.data(update('Project', 1, 'tags: { connect: [{ id: 1 }, { id: 2 }] }'))
      expect(take()).toEqual(['connect Project 1 tags 2', 'connect Tag 2 projects 1'])
      await serve({ Project: on }).data(update('Tag', 1, 'projects: { set: [{ id: 2 }, { id: 3 }] }'))
      expect(take()).toEqual(['disconnect Project 1 tags 1', 'connect Project 2 tags 1'])
    })

    test.skipIf(subject.keepsColumns)('hears of the rows that foreign keys delete, unlink or follow', async () => {
      const { on, calls, take } = recorder()
      await serve({ Note: on }).data(write(many('delete', 'Project'), `where: ${all('id', 1)}`))
      expect(calls).toMatchObject([{ action: 'update', before: { taskId: 1 }, after: { taskId: null } }])
      take()
      const client = serve({ Task: on, Label: on })
      await client.data(write(many('update', 'Project'), `where: ${all('id', 2)}, data: { code: ${set('"Z"')} }`))
      expect(calls).toMatchObject([{ action: 'update', before: { code: 'B' }, after: { code: 'Z', name: 'x' } }])
      take()
      await client.data(write(many('delete', 'Project'), `where: ${all('id', 2)}`))
      expect(take().sort()).toEqual(['delete Label Z', 'delete Task 3'])
    })

    const auditing = (then) => ({
      async onChange({ action, after, before, ctx }) {
        await own(ctx).create(entity('Audit'), { data: { text: `${action} ${(after ?? before).id}` } })
        then?.(after)
      },
    })
    const Audit = { scope: ({ me }) => ({ who: me }), setOnCreate: { who: ({ me }) => me } }

    test('writes an audit row in the transaction, and what it throws undoes both', async () => {
      const refuse = (task) => {
        if (task.id === 2 && task.title === 'bad') throw new Error('No.')
      }
      const client = serve({ Task: auditing(refuse), Audit })
      const retitleAll = (title) => write(many('update', 'Task'), `${ofProject(1)}, data: { ${retitle(title)} }`)
      expect((await client.error(retitleAll('bad'))).message).toBe('No.')
      expect([await column('Task', 'title'), await stored('Audit')]).toEqual([['t1', 't2', 't3', 't4'], []])
      await client.data(retitleAll('good'))
      expect(await stored('Audit')).toMatchObject([1, 2].map((id) => ({ who: 'ann', text: `update ${id}` })))
    })

    test('does not run for a write that a scope refuses', async () => {
      const onChange = vi.fn()
      const client = serve({ Task: { onChange, scope: () => ({ title: 't1' }) } })
      expect(await client.code(update('Task', 1, retitle('out')))).toBe('FORBIDDEN')
      expect(onChange).not.toHaveBeenCalled()
    })

    test('a hook that sets itself off for ever fails the mutation', async () => {
      const onChange = ({ after, ctx }) =>
        own(ctx).update(entity('Task'), { where: { id: 1 }, data: { points: after.points + 1 } })
      const { message } = await serve({ Task: { onChange } }).error(update('Task', 1, retitle('x')))
      expect(message).toMatch(/Task: `onChange` keeps setting itself off/)
      expect((await stored('Task'))[0]).toMatchObject({ title: 't1', points: 1 })
    })
  })

  describe('softDelete', () => {
    const trash = {
      query: (t) => t.crud.deletedTasks(listing),
      mutation: (t) => t.crud.restoreOneTask(),
    }

    test('each kind of delete keeps its rows, and answers with the time', async () => {
      const client = serve({ Task: SOFT })
      expect(await client.one(remove('Task', 1, '', 'title deletedAt'))).toEqual({
        title: 't1',
        deletedAt: expect.any(String),
      })
      expect(await client.one(remove('Task', 1))).toBeNull()
      expect(await client.one(write(many('delete', 'Task'), ofProject(1)))).toEqual({ [count]: 1 })
      if (isPrisma) await client.data(update('Project', 2, 'tasks: { deleteMany: [{ points: { gt: 0 } }] }'))
      expect([await deleted('Task'), await column('Note', 'taskId')]).toEqual([isPrisma ? [1, 2, 3] : [1, 2], [1]])
    })

    test('a large `deleteMany` is soft too, within the scope of deletes', async () => {
      await fill({ ...ROWS, Task: [...manyTasks(MANY), { id: MANY + 1, projectId: 1, title: 'kept', points: 0 }] })
      const client = serve({ Task: { ...SOFT, writeScope: { delete: () => ({ title: 't' }) } } })
      expect(await client.one(write(many('delete', 'Task'), ofProject(1)))).toEqual({ [count]: MANY })
      expect([await deleted('Task'), (await stored('Task')).length]).toEqual([times(MANY, (id) => id), MANY + 1])
    })

    test('the row is gone from every read', async () => {
      const query = (t) => {
        for (const field of ['task', 'tasksConnection', 'tasksPage', 'tasksAggregate', 'tasksGroupBy']) t.crud[field]()
        t.string('own', {
          resolve: async (_root, _args, ctx) =>
            `${await own(ctx).load(entity('Task'), 1)} ${await own(ctx).count(entity('Task'))}`,
        })
      }
      const client = serve({ Task: SOFT }, { query })
      await client.data(remove('Task', 1))
      const data = await client.data(`{
        task(where: { id: 1 }) { id }
        tasks { title }
        tasksConnection(first: 1) { totalCount nodes { title } }
        tasksPage { results { title } }
        tasksAggregate { count sum { points } }
        tasksGroupBy(by: [projectId]) { count }
        projects { tasks { title } }
        notes { task { id } }
        some: projects(where: ${someOf('tasks', all('title', '"t1"'))}) { id }
        through: notes(where: { task: ${all('points', 1)} }) { id }
        own
      }`)
      const titled = (...list) => list.map((id) => ({ title: `t${id}` }))
      expect(data).toEqual({
        task: null,
        tasks: titled(2, 3, 4),
        tasksConnection: { totalCount: 3, nodes: titled(2) },
        tasksPage: { results: titled(2, 3, 4) },
        tasksAggregate: { count: 3, sum: { points: 1110 } },
        tasksGroupBy: [{ count: 1 }, { count: 1 }, { count: 1 }],
        projects: [2, 3, 4].map((id) => ({ tasks: titled(id) })),
        notes: [{ task: null }],
        some: [],
        through: [],
        own: 'null 3',
      })
    })

    test('no write finds the row, and its key stays taken', async () => {
      const client = serve({ Project: SOFT, Task: SOFT })
      await client.data(remove('Task', 1))
      await client.data(remove('Project', 3))
      const before = await stored('Task')
      expect(await client.one(update('Task', 1, retitle('x')))).toBeNull()
      const upsert = `where: { id: 1 }, create: { id: 1, title: "x", points: 1 }, update: { ${retitle('x')} }`
      for (const source of [
        update('Project', 2, 'tasks: { connect: [{ id: 1 }] }'),
        update('Task', 2, `projectId: ${set(3)}`),
        update('Tag', 2, 'projects: { connect: [{ id: 3 }] }'),
        write('upsertOneTask', upsert),
      ]) {
        expect(await client.code(source), source).toBe('BAD_USER_INPUT')
      }
      expect(await stored('Task')).toEqual(before)
    })

    test('rows that inherit from it go and come back with it, and so do its links', async () => {
      const client = serve(
        { Project: SOFT, Task: { scope: inherit('project') } },
        { mutation: (t) => t.crud.restoreOneProject() },
      )
      const seen = async () => {
        const { tasks, tags } = await client.data('{ tasks { id } tags { projects { id } } }')
        return [ids(tasks), ids(tags[0].projects)]
      }
      await client.data(remove('Project', 1))
      expect(await seen()).toEqual([[3, 4], [3]])
      await client.data(restore('Project', 1))
      expect(await seen()).toEqual([
        [1, 2, 3, 4],
        [1, 3],
      ])
    })

    test('a caller lists and restores the deleted rows in their `restore` scope', async () => {
      const { on, take, calls } = recorder()
      const writeScope = { delete: true, restore: () => ({ projectId: 1 }) }
      const Project = { scope: ({ me }) => ({ owner: me }) }
      await serve({ Task: SOFT }).data(remove('Task', 4))
      const client = serve({ Project, Task: { ...SOFT, ...on, scope: inherit('project'), writeScope } }, trash)
      for (const id of [1, 3]) await client.data(remove('Task', id))
      expect(calls[0]).toMatchObject({ before: { deletedAt: null }, after: { deletedAt: expect.any(Date) } })
      expect(await client.one('{ deletedTasks { title project { name } notes { id } } }')).toMatchObject([
        { title: 't1', project: { name: 'a' }, notes: { length: 1 } },
      ])
      for (const id of [2, 3, 4]) expect(await client.one(restore('Task', id))).toBeNull()
      expect(await client.one(restore('Task', 1, 'title deletedAt'))).toEqual({ title: 't1', deletedAt: null })
      expect([await deleted('Task'), take()]).toEqual([
        [3, 4],
        ['delete Task 1', 'delete Task 3', 'restore Task 1'],
      ])
    })

    test('the list of deleted rows is filtered, sorted and paged', async () => {
      const client = serve({ Task: SOFT }, trash)
      for (const id of [1, 2, 3]) await client.data(remove('Task', id))
      const page = isPrisma ? 'orderBy: { points: desc }, after: { id: 3 }' : 'orderBy: [points_DESC], skip: 1'
      expect(ids(await client.one(`{ deletedTasks(${page}, first: 1) { id } }`))).toEqual([2])
      expect(ids(await client.one(`{ deletedTasks(${ofProject(2)}) { id } }`))).toEqual([3])
    })

    test('`node` does not find it, and a field with a scope stays hidden on it', async () => {
      const definition = (t) => {
        t.globalId('id')
        subject.members(t).title()
        subject.members(t).points({ scope: () => ({ title: 't2' }) })
      }
      const client = serve({ Task: { ...SOFT, definition } }, { ...trash, plugins: [nodePlugin()] })
      const ID = (id) => `"${toGlobalId('Task', id)}"`
      const answers = []
      for (const id of [1, 2]) answers.push(await client.one(remove('Task', ID(id), '', 'points')))
      expect(answers).toEqual([{ points: null }, { points: 10 }])
      expect(await client.one('{ deletedTasks { points } }')).toEqual(answers)
      expect(await client.one(`{ nodes(ids: [${ID(1)}, ${ID(3)}]) { __typename } }`)).toEqual([
        null,
        { __typename: 'Task' },
      ])
    })

    test('the list and the mutation each obey their own rule', async () => {
      const only = (who) => ({ auth: viewerRule(({ me }) => me === who) })
      const client = serve(
        { Task: SOFT },
        {
          query: (t) => t.crud.deletedTasks(only('ann')),
          mutation: (t) => t.crud.restoreOneTask(only('bob')),
          plugins: [authPlugin({ isAuthenticated: () => true })],
        },
      )
      await client.data(remove('Task', 1))
      expect(ids(await client.one('{ deletedTasks { id } }'))).toEqual([1])
      expect([await client.code(restore('Task', 1)), await deleted('Task')]).toEqual(['FORBIDDEN', [1]])
    })

    test('fields for deleted rows fail the build where they could find none', () => {
      expect(() => serve({ Task: { ...SOFT, writeScope: { delete: true } } }, trash)).toThrow(
        /restoreOneTask: the `writeScope` of Task leaves out `restore`/,
      )
      expect(() => serve({}, { query: (t) => t.crud.deletedNotes() })).toThrow(/Only a type that has a `softDelete`/)
    })
  })

  describe('version', () => {
    const both = { Project: VERSIONED, Task: VERSIONED }

    test('a stale update or delete is a conflict, and writes nothing', async () => {
      const client = serve(both)
      expect(await client.one(update('Task', 1, retitle('x'), 'version: 1', 'version'))).toEqual({ version: 2 })
      for (const source of [update('Task', 1, retitle('y'), 'version: 1'), remove('Task', 1, 'version: 3')]) {
        expect(await client.error(source)).toMatchObject({ code: 'CONFLICT', invalidArgs: ['version'] })
      }
      await expect(async () => client.run(remove('Task', 1))).rejects.toThrow(/"Int!" is required/)
      expect((await stored('Task'))[0]).toMatchObject({ title: 'x', version: 2, deletedAt: null })
      expect(await client.one(remove('Task', 1, 'version: 2', 'title'))).toEqual({ title: 'x' })
      expect(await client.one(remove('Task', 1, 'version: 2'))).toBeNull()
    })

    test('a row outside the scope is not found, whatever its version', async () => {
      const client = serve({ Project: { ...VERSIONED, scope: ({ me }) => ({ owner: me }) } })
      for (const version of [1, 7]) expect(await client.one(remove('Project', 3, `version: ${version}`))).toBeNull()
    })

    test.each([
      ['a column', (at) => `name: ${set(`"${at}"`)}`],
      ['nothing new', () => `name: ${set('"a"')}`],
      ['only a relation', (at) => `tasks: { create: [{ id: ${10 + at}, title: "n", points: 1 }] }`],
    ])('of five racing edits of %s, one wins', async (_, data) => {
      const client = serve(both)
      const results = await Promise.all(times(5, (at) => client.run(update('Project', 1, data(at), 'version: 1'))))
      expect(results.map(({ errors }) => errors?.[0].extensions.code ?? 'won').sort()).toEqual([
        ...times(4, () => 'CONFLICT'),
        'won',
      ])
      expect(await column('Project', 'version')).toEqual([2, 1, 1])
      expect((await stored('Task')).length).toBeLessThan(6)
    })

    test('bulk writes, nested writes and upserts raise it by one', async () => {
      const client = serve(both)
      await client.data(write(many('update', 'Task'), `${ofProject(1)}, data: { ${retitle('t1')} }`))
      await client.data(update('Project', 1, 'tasks: { connect: [{ id: 3 }] }', 'version: 1'))
      for (const id of [1, 9]) {
        const create = `{ id: ${id}, title: "n", points: 1 }`
        await client.data(
          write('upsertOneTask', `where: { id: ${id} }, create: ${create}, update: { ${retitle('u')} }`),
        )
      }
      expect(await column('Task', 'version')).toEqual([3, 2, 2, 1, 1])
      await fill({ ...ROWS, Task: manyTasks(MANY) })
      await client.data(write(many('update', 'Task'), `${ofProject(1)}, data: { ${retitle('u')} }`))
      expect(await column('Task', 'version')).toEqual(times(MANY, () => 2))
    })

    test('a soft delete and a restore each raise it by one', async () => {
      const client = serve({ Task: { ...SOFT, ...VERSIONED } }, { mutation: (t) => t.crud.restoreOneTask() })
      expect(await client.one(remove('Task', 1, 'version: 1', 'version'))).toEqual({ version: 2 })
      expect(await client.one(restore('Task', 1, 'version'))).toEqual({ version: 3 })
      await client.data(write(many('delete', 'Task'), ofProject(1)))
      expect(await stored('Task')).toMatchObject([4, 2, 1, 1].map((version, at) => ({ version, title: `t${at + 1}` })))
    })

    test("the client's version holds though `resolve` leaves it out", async () => {
      const resolve = subject.passOn({ where: { id: 1 }, data: { title: 'own' } })
      const mutation = (t) => subject.named(t.crud.updateOneTask, 'edit', { resolve })
      const edit = (version) => write('edit', `where: { id: 1 }, data: {}, version: ${version}`, 'title')
      const client = serve(both, { mutation })
      expect([await client.code(edit(5)), await client.one(edit(1))]).toEqual(['CONFLICT', { title: 'own' }])
    })
  })

  describe('all three', () => {
    test("hold for the server's own writes", async () => {
      const { on, take } = recorder()
      const [Task, byId] = [entity('Task'), { where: { id: 1 } }]
      async function resolve(_root, _args, ctx) {
        const models = own(ctx)
        expect(await models.update(Task, { ...byId, data: { title: 'x' } })).toMatchObject({ version: 2 })
        await expect(models.update(Task, { ...byId, data: {}, version: 1 })).rejects.toThrow(/changed since/)
        await expect(models.update(Task, { ...byId, data: { version: 9 } })).rejects.toThrow(/cannot be updated/)
        await expect(models.delete(entity('Note'), { ...byId, version: 1 })).rejects.toThrow(/version/)
        await models.transaction((inner) => inner.delete(Task, { ...byId, version: 2 }))
        return true
      }
      const mutation = (t) => t.boolean('job', { resolve })
      await serve({ Task: { ...SOFT, ...VERSIONED, ...on } }, { mutation }).data('mutation { job }')
      expect([take(), await deleted('Task')]).toEqual([['update Task 1', 'delete Task 1'], [1]])
    })

    test('a create of a row that is already deleted is refused, and stores nothing', async () => {
      const create = (ctx, id, deletedAt) =>
        own(ctx).create(entity('Task'), { data: { id, title: 'x', points: 0, deletedAt } })
      async function resolve(_root, _args, ctx) {
        await expect(create(ctx, 8, new Date())).rejects.toThrow(/Task.deletedAt cannot be set in a create/)
        return (await create(ctx, 9, null)).id
      }
      const mutation = (t) => t.int('job', { resolve })
      expect(await serve({ Task: SOFT }, { mutation }).one('mutation { job }')).toBe(9)
      expect(ids(await stored('Task'))).toEqual([1, 2, 3, 4, 9])
    })

    test('no input has their columns', async () => {
      const client = serve({ Task: { ...SOFT, ...VERSIONED, writable: 'all' } })
      const names = ['Create', 'Update'].map(
        (input) => `${input}: __type(name: "Task${input}Input") { inputFields { name } }`,
      )
      for (const { inputFields } of Object.values(await client.data(`{ ${names} }`))) {
        expect(pluck(inputFields)).toContain('title')
        expect(pluck(inputFields).join()).not.toMatch(/version|deletedAt/)
      }
    })

    test.each([
      [{ softDelete: 'deleteAt' }, /Task: `softDelete` names deleteAt, which is no column of Task.*deletedAt/],
      [{ softDelete: 'title' }, /must be a nullable date and time|already uses deletedAt/],
      [{ version: 'title' }, /`version` names title, which must be a selectable integer/],
      [{ version: 'points' }, /has a default/],
      [{ ...VERSIONED, writable: ['version'] }, /Task.version: .*no client can set it/],
      [{ softDeletes: 'deletedAt' }, /Did you mean softDelete/],
      [{ onChange: undefined }, /onChange/],
    ])('a mistake fails the build: %j', (Task, message) => {
      expect(() => serve({ Task })).toThrow(message)
    })
  })
}
