import { readFileSync } from 'node:fs'
import { testExamples } from '@nexuskit/test-kit/programs'
import { sqliteFile } from './_database.js'
import { generated, generatedFiles } from './_project.js'

const PAGE = '../../docs/multi-tenant.md'
const [, models] = /^```prisma\n([\s\S]*?)^```/m.exec(readFileSync(PAGE, 'utf8'))
const folder = await generated(models, 'sqlite')

const prisma = `import { PrismaLibSql } from '@prisma/adapter-libsql'
import { PrismaClient } from './generated/client/client.js'
export const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: 'file:dev.db' }) })`
const storage = "export const upload = async (name: string) => '/files/' + name"

testExamples(PAGE, {
  files: { ...generatedFiles(folder), 'dev.db': await sqliteFile(folder), 'prisma.ts': prisma, 'storage.ts': storage },
})
