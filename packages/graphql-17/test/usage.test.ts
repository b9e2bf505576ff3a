import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

test('--help shows the options', () => {
  expect(execFileSync(process.execPath, ['dist/bin.js', '--help'], { encoding: 'utf8' })).toContain('--no-install')
})
