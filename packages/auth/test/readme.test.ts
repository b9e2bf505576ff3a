import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { testExamples } from '@nexuskit/test-kit/programs'

testExamples('README.md')

// The guide's first step has no plugin of ours yet, and without one Nexus's typegen does not compile under nodenext.
const withExtensions = `formatTypegen: (text) => text.replace(/(from "(\\.|nexus\\/dist)[^"]*)"/g, '$1.js"'), `
const guide = readFileSync('../../docs/migrating.md', 'utf8')
mkdirSync('.tmp', { recursive: true })
writeFileSync(
  '.tmp/migrating.md',
  guide.replace('plugins: [session, ', (plugins) => withExtensions + plugins),
)
testExamples('.tmp/migrating.md')
