import { testExamples } from '@nexuskit/test-kit/programs'

const db = `
  type Users = Promise<{ id: number; name: string }[]>
  interface Filter { role?: string | null | undefined }
  interface Select {
    where(sql: string, parameters: [string, number]): Select
    orderBy(sql: string): Select
    limit(count: number): Users
  }
  export const db = {} as {
    findUsers(query: Filter & { offset: number; limit: number }): Users
    countUsers(filter: Filter): Promise<number>
    selectUsers(): Select
  }`

const setup = `
  import { connectionPlugin } from '@nexuskit/connection'
  import { objectType } from 'nexus'
  export const plugins = [connectionPlugin()]
  export const types = [objectType({ name: 'User', definition(t) { t.nonNull.int('id'); t.nonNull.string('name') } })]`

testExamples('README.md', { setup, files: { 'db.ts': db } })
