import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { warnOnce } from '../src/index.js'
import { warningsOf } from './_warnings.js'

test('the troubleshooting page has an entry for each warning code of each package, and for no other', () => {
  const sources = readdirSync('..')
    .map((name) => join('..', name, 'src'))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.ts'))
  const codes = sources.flatMap((file) => readFileSync(file, 'utf8').match(/(?<=')NEXUSKIT_\w+(?=')/g) ?? [])
  const entries = readFileSync('../../docs/troubleshooting.md', 'utf8').match(/(?<=^### )NEXUSKIT_\w+$/gm)

  expect(entries).toEqual([...new Set(codes)].sort())
})

test("a warning names its entry, unless its code is another plugin's", async () => {
  const warnings = await warningsOf(() => {
    warnOnce('NEXUSKIT_PHASE', 'One of ours.')
    warnOnce('NEXUSKIT_PHASE', 'One of ours.')
    warnOnce('FLAGS_UNKNOWN', 'One of theirs.')
  })

  expect(warnings).toEqual([
    "NEXUSKIT_PHASE One of ours. (See NEXUSKIT_PHASE in Nexuskit's docs/troubleshooting.md.)",
    'FLAGS_UNKNOWN One of theirs.',
  ])
})
