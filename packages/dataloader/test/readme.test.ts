import { testExamples } from '@nexuskit/test-kit/programs'

const db = `
  interface Seat { hall: string; number: number }
  export const db = {
    usersByIds: async (ids: number[]) => ids.map((id) => ({ id })),
    postsByAuthors: async (ids: number[], _tag?: string | null) => ids.map((authorId) => ({ authorId })),
    countPostsOfEach: async (ids: number[]) => ids.map(() => 0),
    seatsAt: async (keys: Seat[]) => keys,
  }`

const setup = `
  import { dataloaderPlugin } from '@nexuskit/dataloader'
  import { objectType } from 'nexus'
  export const plugins = [dataloaderPlugin()]
  export const types = [
    objectType({ name: 'User', definition: (t) => t.nonNull.int('id') }),
    objectType({ name: 'Post', definition: (t) => t.nonNull.int('authorId') }),
    objectType({ name: 'Seat', definition(t) { t.nonNull.string('hall'); t.nonNull.int('number') } }),
  ]`

testExamples('README.md', { setup, files: { 'db.ts': db } })
