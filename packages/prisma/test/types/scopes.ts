import { inherit, modelType, prismaPlugin } from '@nexuskit/prisma'
import { makeSchema, queryType } from 'nexus'
import { datamodel } from '../blog/nexuskit/index.js'

export interface Context {
  id: number
}

const User = modelType('User', {
  scope: true,
  writeScope: { create: true, update: (ctx) => ({ id: ctx.id }), delete: inherit('posts') },
  writable: { create: 'all', update: ['name'] },
})
const Post = modelType('Post', {
  scope: inherit('author', (ctx) => ctx.id === 1 || { title: { contains: 'a' }, author: { role: 'ADMIN' } }),
})
const Query = queryType({ definition: (t) => t.crud.posts() })
makeSchema({ types: [User, Post, Query], plugins: [prismaPlugin({ datamodel, strict: true })] })

// An enum's value needs no `as const`.
export function enums() {
  modelType('User', { scope: (ctx) => ({ OR: [{ id: ctx.id }, { role: 'ADMIN' }] }) })
  modelType('User', { scope: async (ctx) => ctx.id === 1 || { role: 'ADMIN' } })
  modelType('User', { writeScope: (ctx) => ({ id: ctx.id, role: 'ADMIN' }) })
  modelType('User', { writeScope: { create: (ctx) => ({ OR: [{ id: ctx.id }, { role: 'ADMIN' }] }) } })
  modelType('User', { writeScope: { update: () => ({ role: 'ADMIN' }) } })
  modelType('User', { scope: inherit('posts', (ctx) => ({ OR: [{ id: ctx.id }, { role: 'ADMIN' }] })) })
  modelType('User', { definition: (t) => t.model.email({ scope: (ctx) => ({ id: ctx.id, role: 'ADMIN' }) }) })
  modelType('User', { setOnCreate: { role: (ctx) => (ctx.id === 1 ? 'ADMIN' : undefined) } })
  modelType('User', { sorts: { byRole: { by: () => [{ role: 'desc' }] } } })
  modelType('User', { filters: { staff: { type: 'Boolean', where: (is) => Boolean(is) && { role: 'ADMIN' } } } })
}

export function mistakes() {
  // @ts-expect-error no such relation
  modelType('Post', { scope: inherit('autor') })
  // @ts-expect-error a column is no relation
  modelType('Post', { writeScope: inherit('title') })
  // @ts-expect-error a title is no number
  modelType('Post', { scope: inherit('author', () => ({ title: 1 })) })
  // @ts-expect-error no such action
  modelType('Post', { writeScope: { insert: true } })
  // @ts-expect-error no such column
  modelType('Post', { writeScope: { update: () => ({ titel: 'a' }) } })
  // @ts-expect-error no such column
  modelType('Post', { writable: { update: ['titel'] } })
}
