// The rehearsal's checks of installed packages, on tarballs of the current builds: tsx check-installs.ts [folder…]
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { checkInstalls } from './checks.js'
import { tarballSources } from './installs.js'
import { packagesIn } from './packages.js'

const packages = packagesIn('.')
const chosen = process.argv.slice(2).map((name) => {
  const pkg = packages.find(({ directory }) => basename(directory) === name)
  if (!pkg) throw new Error(`There is no packages/${name}`)
  return pkg
})

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nexuskit-installs-')))
try {
  const sources = await tarballSources('.', packages, folder, { npm_config_ignore_scripts: 'true' })
  await checkInstalls(folder, packages, { npmrc: '', sources }, chosen.length > 0 ? chosen : packages)
  rmSync(folder, { recursive: true })
} catch (error) {
  console.error(`${(error as Error).message}\nThe files are in ${folder}`)
  process.exitCode = 1
}
