// Packs the package in the current folder, as it would be published, and has publint and arethetypeswrong check it.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const folder = mkdtempSync(join(tmpdir(), 'nexuskit-pack-'))
const tarball = join(folder, 'package.tgz')
try {
  execFileSync('pnpm', ['pack', '--config.ignore-scripts=true', '--out', tarball], { encoding: 'utf8' })
  execFileSync('publint', ['run', tarball, '--strict'], { stdio: 'inherit' })
  execFileSync('attw', [tarball, '--format', 'table-flipped', '--no-definitely-typed'], { stdio: 'inherit' })
} finally {
  rmSync(folder, { recursive: true })
}
