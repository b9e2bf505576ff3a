import { readFileSync } from 'node:fs'
import { testExamples } from '@nexuskit/test-kit/programs'
import { generated, generatedFiles } from './_project.js'

const [, models] = /^(model User [\s\S]*?)^```/m.exec(readFileSync('README.md', 'utf8'))
const prisma = `import { PrismaLibSql } from '@prisma/adapter-libsql'
import { PrismaClient } from './generated/client/client.js'
export const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: ':memory:' }) })`
const setup = `import { modelType, prismaPlugin } from '@nexuskit/prisma'
import { datamodel } from './generated/nexuskit/index.js'
export const plugins = [prismaPlugin({ datamodel })]
export const types = [modelType('User'), modelType('Post')]`

const files = { ...generatedFiles(await generated(models, 'sqlite')), 'prisma.ts': prisma }
testExamples('../../docs/relay.md', { setup, files })
