import { type ContextOf, modelType, prismaPlugin } from '@nexuskit/prisma'
import { makeSchema, mutationType, queryType } from 'nexus'
import { datamodel } from '../blog/nexuskit/index.js'

const plugins = [prismaPlugin({ datamodel })]
export interface Context extends ContextOf<typeof plugins> {
  id: number
}

const Post = modelType('Post', {
  writable: ['title'],
  version: 'views',
  async onChange({ action, before, after, ctx }) {
    if (action === 'update') console.log(before.title.length, after.views.toFixed(), ctx.id.toFixed())
    // @ts-expect-error a new row has no `before`
    if (action === 'create') console.log(before.title)
    await ctx.models.update('Post', { where: { id: 1 }, data: {}, version: 1 })
  },
})
const Sample = modelType('Sample', { softDelete: 'at', definition: (t) => t.model.id().at() })
const Query = queryType({ definition: (t) => t.crud.deletedSamples({ filtering: { at: true }, maxPageSize: 5 }) })
const Mutation = mutationType({
  definition(t) {
    t.crud.restoreOneSample({ afterCommit: ({ result }) => result.at?.getTime() })
    t.crud.deleteOnePost({
      resolve: (root, args, _ctx, _info, next) => next(root, { ...args, version: args.version + 1 }),
    })
  },
})
makeSchema({ types: [Post, Sample, Query, Mutation], plugins })

export function mistakes() {
  // @ts-expect-error a title is no date
  modelType('Post', { softDelete: 'title' })
  // @ts-expect-error a title is no number
  modelType('Post', { version: 'title' })
  // @ts-expect-error posts have no soft deletes
  queryType({ definition: (t) => t.crud.deletedPosts() })
}
