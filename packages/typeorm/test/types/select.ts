import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, queryType } from 'nexus'
import { dataSource, User } from './_entities.js'

export type Context = object

const UserType = entityType(User, {
  definition(t) {
    t.entity.name({ select: ['id'], resolve: ({ source }) => `${source.name} (${source.id})` })
    t.string('initial', { select: ['name'], resolve: (user) => user.name.charAt(0) })
  },
})
const Query = queryType({ definition: (t) => t.crud.users() })
makeSchema({ types: [UserType, Query], plugins: [typeormPlugin({ dataSource })] })

export function mistakes() {
  entityType(User, {
    definition(t) {
      // @ts-expect-error no such column
      t.string('initial', { select: ['nmae'], resolve: () => '' })
    },
  })
}
