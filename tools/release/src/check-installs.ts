// The rehearsal's checks of installed packages, on tarballs of the current builds: tsx check-installs.ts [folder…]
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkInstalls } from './checks.js'
import { tarballSources } from './installs.js'
import { choose, packagesIn } from './packages.js'

const packages = packagesIn('.')
const chosen = choose(packages, process.argv.slice(2))

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nexuskit-installs-')))
try {
  const sources = await tarballSources('.', packages, folder, { npm_config_ignore_scripts: 'true' })
  await checkInstalls(folder, packages, { npmrc: '', sources }, chosen)
  rmSync(folder, { recursive: true })
} catch (error) {
  console.error(`${(error as Error).message}\nThe files are in ${folder}`)
  process.exitCode = 1
}
