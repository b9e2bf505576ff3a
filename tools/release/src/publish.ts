// Publishes each package whose version the registry does not have. The packages are built already.
import { execFileSync } from 'node:child_process'
import { packagesIn } from './packages.js'
import { writeFiles } from './shell.js'

// Provenance needs each manifest to name the repository that built it, and npm resolves a README's links by it.
const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env
if (GITHUB_REPOSITORY) {
  for (const { directory, manifest } of packagesIn('.')) {
    const repository = { type: 'git', url: `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`, directory }
    writeFiles(directory, { 'package.json': { ...manifest, repository } })
  }
}

// Changesets publishes several packages at once, and their `prepack` scripts would rebuild core under one another.
execFileSync('changeset', ['publish'], { stdio: 'inherit', env: { ...process.env, npm_config_ignore_scripts: 'true' } })
