import { modelType, prismaPlugin } from '@nexuskit/prisma'
import { makeSchema, queryType } from 'nexus'
import { datamodel } from '../blog/nexuskit/index.js'

export type Context = object

const Post = modelType('Post', {
  definition(t) {
    t.model.title({ select: ['views'], resolve: (post) => `${post.title} (${post.views})` })
    t.string('teaser', { select: ['title'], resolve: (post) => post.title.slice(0, 20) })
  },
})
const Query = queryType({ definition: (t) => t.crud.posts() })
makeSchema({ types: [Post, Query], plugins: [prismaPlugin({ datamodel })] })

export function mistakes() {
  modelType('Post', {
    definition(t) {
      // @ts-expect-error no such column
      t.string('teaser', { select: ['titel'], resolve: () => '' })
    },
  })
}
