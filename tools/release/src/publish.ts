// Publishes each package whose version the registry does not have. The packages are built already.
import { execFileSync, spawnSync } from 'node:child_process'
import { packagesIn } from './packages.js'
import { writeFiles } from './shell.js'

/** Any other failure is left for Changesets to report. */
function isUnpublished(name: string): boolean {
  return spawnSync('npm', ['view', name, 'name'], { encoding: 'utf8' }).stderr.includes('E404')
}

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env
if (GITHUB_REPOSITORY) {
  // Trusted publishing cannot create a package. To go on would publish others that depend on one which is missing.
  const unpublished = packagesIn('.')
    .map(({ manifest }) => manifest.name)
    .filter(isUnpublished)
  if (unpublished.length > 0) {
    console.error(
      `Nothing was published, because npm does not have ${unpublished.join(', ')} yet. Follow "Publish a package for ` +
        'the first time" in docs/releasing.md, and then run this job again.',
    )
    process.exit(1)
  }
  // Provenance needs each manifest to name the repository that built it, and npm resolves a README's links by it.
  for (const { directory, manifest } of packagesIn('.')) {
    const repository = { type: 'git', url: `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`, directory }
    writeFiles(directory, { 'package.json': { ...manifest, repository } })
  }
}

// Changesets publishes several packages at once, and their `prepack` scripts would rebuild core under one another.
execFileSync('changeset', ['publish'], { stdio: 'inherit', env: { ...process.env, npm_config_ignore_scripts: 'true' } })
