import { readFileSync } from 'node:fs'
import { testExamples } from '@nexuskit/test-kit/programs'
import { ownCodePage } from '../../crud/test/conformance/own-code-page.js'
import { transactionsPage } from '../../crud/test/conformance/transactions-page.js'
import { sqliteFile } from './_database.js'
import { generated, generatedFiles } from './_project.js'

const [, models] = /^(model User [\s\S]*?)^```/m.exec(readFileSync('README.md', 'utf8'))
const folder = await generated(models, 'sqlite')
const files = { ...generatedFiles(folder), 'dev.db': await sqliteFile(folder) }

testExamples('README.md', { files })
testExamples('../../docs/migrating-from-nexus-plugin-prisma.md', { files })

const prisma = `import { PrismaLibSql } from '@prisma/adapter-libsql'
import { PrismaClient } from './generated/client/client.js'
export const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: 'file:dev.db' }) })`
const setup = `import { modelType, prismaPlugin } from '@nexuskit/prisma'
import { datamodel } from './generated/nexuskit/index.js'
export const plugins = [prismaPlugin({ datamodel })]
export const types = [modelType('User'), modelType('Post', { writable: ['title', 'author'] })]`
testExamples(transactionsPage('prisma'), { setup, files: { ...files, 'prisma.ts': prisma } })

const [, teams] = /^```prisma\n([\s\S]*?)^```/m.exec(readFileSync('../../docs/scopes.md', 'utf8'))
testExamples('../../docs/scopes.md', { files: generatedFiles(await generated(teams, 'sqlite')) })

const [, budgets] = /^```prisma\n([\s\S]*?)^```/m.exec(readFileSync('../../docs/field-scopes.md', 'utf8'))
const budgetsFolder = await generated(budgets, 'sqlite')
testExamples('../../docs/field-scopes.md', {
  files: { ...generatedFiles(budgetsFolder), 'dev.db': await sqliteFile(budgetsFolder), 'prisma.ts': prisma },
})

const [, helpdesk] = /^```prisma\n([\s\S]*?)^```/m.exec(readFileSync('../../docs/own-code.md', 'utf8'))
const desk = await generated(helpdesk, 'sqlite')
const storage = 'export const upload = async (file: string) => file'
testExamples(ownCodePage('prisma'), {
  files: { ...generatedFiles(desk), 'dev.db': await sqliteFile(desk), 'prisma.ts': prisma, 'storage.ts': storage },
})
