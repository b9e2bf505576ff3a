import { readFileSync } from 'node:fs'
import { examplesIn } from '@nexuskit/test-kit/examples'
import { testExamples } from '@nexuskit/test-kit/programs'
import { ownCodePage } from '../../crud/test/conformance/own-code-page.js'
import { transactionsPage } from '../../crud/test/conformance/transactions-page.js'

const setup = `import { entityType } from '@nexuskit/typeorm'
import { Post, User } from './entities.js'
export { plugins } from './plugins.js'
export const types = [entityType(User), entityType(Post, { writable: ['title'] })]`

const named = examplesIn(readFileSync('README.md', 'utf8')).filter(({ file }) => file)
const files = Object.fromEntries(named.map(({ file, code }) => [file, code]))

testExamples('README.md', { setup, files })
testExamples('../../docs/migrating-from-nexus-typeorm-plugin.md', { setup, files })
testExamples(transactionsPage('typeorm'), { setup, files })
testExamples(ownCodePage('typeorm'), { files })
