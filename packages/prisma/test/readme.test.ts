import { readFileSync } from 'node:fs'
import { testExamples } from '@nexuskit/test-kit/programs'
import { sqliteFile } from './_database.js'
import { generated, generatedFiles } from './_project.js'

const [, models] = /^(model User [\s\S]*?)^```/m.exec(readFileSync('README.md', 'utf8'))
const folder = await generated(models, 'sqlite')
const files = { ...generatedFiles(folder), 'dev.db': await sqliteFile(folder) }

testExamples('README.md', { files })
testExamples('../../docs/migrating-from-nexus-plugin-prisma.md', { files })
