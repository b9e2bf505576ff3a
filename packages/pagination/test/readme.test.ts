import { testExamples } from '@nexuskit/test-kit/programs'

testExamples('README.md', {
  setup: `import { paginationPlugin } from '@nexuskit/pagination'
import { objectType } from 'nexus'
export const plugins = [paginationPlugin()]
export const types = [objectType({ name: 'Post', definition: (t) => t.nonNull.int('id') })]
type Post = { id: number }
type Range = { skip: number; take: number }
type Filter = { where: { topic: string } }
export interface Context {
  db: { post: { findMany(query: Filter & Range & { orderBy: object }): Promise<Post[]>; count(query: Filter): Promise<number> } }
  posts: { findAndCount(query: Range & { order: object }): Promise<[Post[], number]> }
}`,
})
