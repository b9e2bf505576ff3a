// Rehearses a release on a copy of the working tree, against a registry on loopback. See docs/releasing.md.
import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkInstalls } from './checks.js'
import { runExample } from './example.js'
import { gitSources, installWithNpm, installWithPnpm, tarballSources } from './installs.js'
import { choose, type Package, packagesIn } from './packages.js'
import { startRegistry } from './registry.js'
import { sh, writeFiles } from './shell.js'

const CORE = '@nexuskit/core'
/** The plugin that stands for all, where a step is not about what a package contains. */
const PLUGIN = '@nexuskit/pagination'
const CRUD = '@nexuskit/crud'
/** They import `@nexuskit/crud/internal`, which may change in any release. */
const SOURCES = ['@nexuskit/prisma', '@nexuskit/typeorm']

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nexuskit-rehearsal-')))
const repo = join(folder, 'repo')
const registry = await startRegistry(join(folder, 'registry'))
const { npmrc, publishEnv } = registry
const GIT_ENV = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Release rehearsal'],
    [`GIT_${role}_EMAIL`, 'rehearsal@example.invalid'],
  ]),
)

async function step(title: string, work: () => Promise<unknown>): Promise<void> {
  await work()
  console.log(`ok    ${title}`)
}

async function commit(): Promise<void> {
  await sh(repo, ['git', 'add', '--all'])
  await sh(repo, ['git', 'commit', '--allow-empty', '--no-gpg-sign', '--message', 'Rehearse'], GIT_ENV)
}

async function copyWorkingTree(): Promise<void> {
  const files = await sh('.', ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(repo, file))
  await sh(repo, ['git', 'init', '--initial-branch', 'main'])
  await commit()
  await sh(repo, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'])
}

async function published(): Promise<string[]> {
  const names = packagesIn(repo).map(({ manifest }) => manifest.name)
  const lists = names.map(async (name) =>
    Object.keys(await registry.manifestsOf(name)).map((version) => `${name}@${version}`),
  )
  return (await Promise.all(lists)).flat()
}

/** Does what the release workflow does, and returns the names of the packages that got a new version. */
async function release(): Promise<string[]> {
  const before = await published()
  await sh(repo, ['pnpm', 'changeset', 'version'])
  await commit()
  await sh(repo, ['pnpm', 'release'], { ...publishEnv, ...GIT_ENV, GITHUB_REPOSITORY: '' })
  const added = (await published()).filter((entry) => !before.includes(entry))
  return added.map((entry) => entry.slice(0, entry.lastIndexOf('@')))
}

function addChangeset(name: string, bump: 'patch' | 'minor'): void {
  writeFiles(repo, { '.changeset/rehearsal.md': `---\n"${name}": ${bump}\n---\n\nA change.\n` })
}

async function installsWithoutRegistry(): Promise<void> {
  const pair = packagesIn(repo).filter(({ manifest }) => [CORE, PLUGIN].includes(manifest.name))
  const plugin = pair.find(({ manifest }) => manifest.name === PLUGIN) as Package
  const tarballs = await tarballSources(repo, pair, folder)
  const ways = [
    ['tarballs, with npm', installWithNpm, tarballs],
    ['tarballs, with pnpm', installWithPnpm, tarballs],
    ['a git URL, with pnpm', installWithPnpm, await gitSources(repo, pair)],
  ] as const
  for (const [index, [way, install, sources]] of ways.entries()) {
    await step(`${PLUGIN} installs and runs from ${way}`, async () => {
      const project = join(folder, `unpublished-${index}`)
      await install(project, plugin, { npmrc, sources })
      await runExample(project, plugin)
    })
  }
}

async function firstRelease(): Promise<void> {
  const names = packagesIn(repo).map(({ manifest }) => manifest.name)
  await step('every package is versioned and published', async () => assert.deepEqual(await release(), names))
  await step(`the sources ask for the exact version of ${CRUD}`, async () => {
    const [version] = Object.keys(await registry.manifestsOf(CRUD))
    for (const source of SOURCES) {
      const [manifest] = Object.values(await registry.manifestsOf(source))
      assert.equal(manifest?.dependencies?.[CRUD], version, source)
    }
  })
  const released = packagesIn(repo)
  await checkInstalls(join(folder, 'alone'), released, { npmrc }, choose(released, process.argv.slice(2)))
}

function otherVersions(): string[] {
  return packagesIn(repo).flatMap(({ manifest: { name, version } }) => (name === CORE ? [] : version))
}

async function otherVersionsAfter(bumpOfCore: 'patch' | 'minor'): Promise<string[]> {
  addChangeset(CORE, bumpOfCore)
  await sh(repo, ['pnpm', 'changeset', 'version'])
  return otherVersions()
}

async function laterReleases(): Promise<void> {
  await step(`a fix to ${PLUGIN} releases it alone`, async () => {
    addChangeset(PLUGIN, 'patch')
    assert.deepEqual(await release(), [PLUGIN])
  })
  // These stop short of publishing, which would build every package again.
  await step(`a fix to ${CRUD} releases the sources with it`, async () => {
    const before = packagesIn(repo)
    addChangeset(CRUD, 'patch')
    await sh(repo, ['pnpm', 'changeset', 'version'])
    const changed = packagesIn(repo).filter(({ manifest }, i) => manifest.version !== before[i]?.manifest.version)
    assert.deepEqual(
      changed.map(({ manifest }) => manifest.name),
      [CRUD, ...SOURCES],
    )
  })
  await step(`a fix to ${CORE} changes no other version`, async () => {
    const before = otherVersions()
    assert.deepEqual(await otherVersionsAfter('patch'), before)
  })
  await step(`a feature in ${CORE} gives no other package more than a patch`, async () => {
    const minors = (versions: string[]): string[] => versions.map((version) => version.replace(/\d+$/, ''))
    const before = otherVersions()
    assert.deepEqual(minors(await otherVersionsAfter('minor')), minors(before))
  })
}

try {
  await step('the working tree is copied and installed', copyWorkingTree)
  // The registry is still empty, so these cannot lean on it.
  await installsWithoutRegistry()
  await firstRelease()
  await laterReleases()
  rmSync(folder, { recursive: true })
} catch (error) {
  console.error(error, `\nThe rehearsal failed. Its files are in ${folder}`)
  process.exitCode = 1
} finally {
  registry.close()
}
