import { type ContextOf, type EntityChange, entityType, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, mutationType, queryType } from 'nexus'
import { DataSource, EntitySchema } from 'typeorm'

interface Row {
  id: number
  title: string
  version: number
  deletedAt: Date | null
}

const Page = new EntitySchema<Row>({
  name: 'Page',
  columns: {
    id: { type: Number, primary: true },
    title: { type: String },
    version: { type: Number, version: true },
    deletedAt: { type: Date, nullable: true },
  },
})

const plugins = [typeormPlugin({ dataSource: new DataSource({ type: 'sqljs', entities: [Page] }) })]
export interface Context extends ContextOf<typeof plugins> {}

async function onChange(change: EntityChange<Row>): Promise<void> {
  if (change.action === 'connect') console.log(change.relation.length, change.after.title)
  // @ts-expect-error a delete may leave no row
  if (change.action === 'delete') console.log(change.after.title)
  await change.ctx.entities.delete(Page, { where: { id: 1 }, version: 1 })
}

const PageType = entityType(Page, { onChange, softDelete: 'deletedAt', version: 'version' })
const Query = queryType({
  definition: (t) => t.crud.deletedPages({ resolve: async ({ next }) => (await next()).filter(({ title }) => title) }),
})
const Mutation = mutationType({
  definition(t) {
    t.crud.restoreOnePage({ afterCommit: ({ result }) => result.title.length })
    t.crud.deleteOnePage({ resolve: ({ args, next }) => next({ args: { ...args, version: args.version + 1 } }) })
  },
})
makeSchema({ types: [PageType, Query, Mutation], plugins })

export function mistakes() {
  // @ts-expect-error no such column
  entityType(Page, { softDelete: 'removedAt' })
  // @ts-expect-error no such column
  entityType(Page, { version: 'revision' })
}
