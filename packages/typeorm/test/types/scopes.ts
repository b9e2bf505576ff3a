import { entityType, inherit, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, queryType } from 'nexus'
import { EntitySchema } from 'typeorm'
import { dataSource, Post, User } from './_entities.js'

export interface Context {
  userId: number
}

const UserType = entityType(User, {
  scope: true,
  writeScope: { create: true, update: (ctx) => ({ id: ctx.userId }), delete: inherit('posts') },
  writable: { create: 'all', update: ['name'] },
})
const PostType = entityType(Post, { scope: inherit('author', (ctx) => ctx.userId === 1 || { name_contains: 'a' }) })
const Query = queryType({ definition: (t) => t.crud.posts() })
makeSchema({ types: [UserType, PostType, Query], plugins: [typeormPlugin({ dataSource, strict: true })] })

// A literal needs no `as const`.
export function literals() {
  const Task = new EntitySchema<{ id: number; state: 'open' | 'done' }>({ name: 'Task', columns: {} })
  entityType(Task, { scope: (ctx) => ({ OR: [{ id: ctx.userId }, { state: 'open' }] }) })
  entityType(Task, { writeScope: { update: () => ({ state: 'open' }) } })
  entityType(Task, { setOnCreate: { state: () => 'open' } })
  entityType(Task, { filters: { open: { type: 'Boolean', where: () => ({ state: 'open' }) } } })
  entityType(Task, { sorts: { byState: { by: () => ['state_DESC'] } } })
}

export function mistakes() {
  // @ts-expect-error no such relation
  entityType(Post, { scope: inherit('autor') })
  // @ts-expect-error a column is no relation
  entityType(Post, { writeScope: inherit('name') })
  // @ts-expect-error a name is no number
  entityType(Post, { scope: inherit('author', () => ({ name_contains: 1 })) })
  // @ts-expect-error no such action
  entityType(Post, { writeScope: { insert: true } })
  // @ts-expect-error no such column
  entityType(User, { writeScope: { update: () => ({ nmae: 'a' }) } })
  // @ts-expect-error no such column
  entityType(Post, { writable: { update: ['nmae'] } })
}
