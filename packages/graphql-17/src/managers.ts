// What each package manager needs in order to apply the patch, and to let Nexus stand beside graphql 17.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { Edit } from './edits.js'
import { patchOf } from './patch.js'
import { NEXUS_VERSION, type Project } from './project.js'
import { jsonSettings, type Settings, yamlSettings } from './settings.js'

export interface Plan {
  patchFile: string
  patch(edits: Edit[]): string
  settings: Settings[]
  /** The arguments of the install that applies it. */
  install: string[]
  /** What the user runs next. */
  upgrade: string
}

const GRAPHQL_RANGE = '^16.4.0 || ^17.0.0'

const declares = (manifest: Settings, name: string): boolean =>
  ['dependencies', 'devDependencies'].some((table) => manifest.get(table, name) !== undefined)

/** The manifests of the workspace's members that use Nexus. The lockfile lists every member by its folder. */
function membersWithNexus({ root, own }: Project): Settings[] {
  const lockfile = ['npm-shrinkwrap.json', 'package-lock.json'].map((name) => join(root, name)).find(existsSync)
  const listed = Object.keys(jsonSettings(lockfile as string).get('packages') ?? {})
    .filter((folder) => !/(^|\/)(node_modules|\.\.)(\/|$)/.test(folder))
    .map((folder) => join(root, folder))
  return [...new Set([own, ...listed])]
    .filter((folder) => folder !== root && existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: jsonSettings(join(folder, 'package.json')) }))
    .filter(
      ({ folder, manifest }) =>
        folder === own || declares(manifest, 'nexus') || manifest.get('peerDependencies', 'nexus'),
    )
    .map(({ manifest }) => manifest)
}

/** npm applies no patches before version 12, so patch-package does, after each install. */
function npmPlan(project: Project): Plan {
  const { root, nexus } = project
  const settings = jsonSettings(join(root, 'package.json'))
  const nexusPath = relative(root, nexus).replaceAll('\\', '/')
  // The number puts it after a patch of the user's own, which the installed files already have.
  const patchName = `nexus+${NEXUS_VERSION}+900+graphql-17.patch`
  const isWorkspace = settings.get('workspaces') !== undefined

  // `npm ci -w api` runs the root's script, but installs only that member's dependencies, which may not include Nexus.
  const manifests = [settings, ...(isWorkspace ? membersWithNexus(project) : [])]
  const script = isWorkspace
    ? `(node -e "process.exit(+fs.existsSync('${nexusPath}'))" || patch-package)`
    : 'patch-package'
  for (const manifest of manifests) {
    // Not a dev dependency, since a production install needs the patch too.
    if (!declares(manifest, 'patch-package')) manifest.set(['dependencies', 'patch-package'], '^8.0.0')
  }
  const postinstall = String(settings.get('scripts', 'postinstall') ?? '')
  const patches = join(root, 'patches')
  if (!postinstall.includes('patch-package')) {
    // First, since what follows may build the schema.
    settings.set(['scripts', 'postinstall'], postinstall ? `${script} && ${postinstall}` : script)
  } else if (existsSync(patches) && readdirSync(patches).join() === patchName) {
    // An earlier run wrote the script, and no other patch depends on it.
    settings.set(
      ['scripts', 'postinstall'],
      postinstall.replace(/^patch-package(?=$| &&)/, () => script),
    )
  }

  const pinned = settings.get('overrides', 'nexus')
  if (typeof pinned === 'string') Object.assign(settings.get('overrides') as object, { nexus: { '.': pinned } })
  settings.set(['overrides', 'nexus', 'graphql'], declares(settings, 'graphql') ? '$graphql' : GRAPHQL_RANGE)

  return {
    patchFile: join(patches, patchName),
    patch: (edits) => patchOf(edits, `${nexusPath}/`),
    settings: manifests,
    install: ['install'],
    upgrade: 'npm install graphql@17',
  }
}

/** Gives the file of pnpm's settings, in which Nexus now accepts graphql 17, and the path to the settings in it. */
function pnpmSettings(root: string): [Settings, string[]] {
  const manifest = jsonSettings(join(root, 'package.json'))
  const installer = yamlSettings(join(root, 'node_modules/.modules.yaml')).get('packageManager')
  const [major = 12, minor = 0] = String(installer).match(/\d+/g)?.map(Number) ?? []
  const rule = ['peerDependencyRules', 'allowedVersions', 'nexus>graphql']

  // pnpm reads pnpm-workspace.yaml from 10.5 on, and package.json up to 10.
  const isInUse = ['patchedDependencies', 'peerDependencyRules'].some((key) => manifest.get('pnpm', key))
  if (major < 10 || (major === 10 && (minor < 5 || isInUse))) {
    manifest.set(['pnpm', ...rule], '17')
    return [manifest, ['pnpm']]
  }
  const workspace = yamlSettings(join(root, 'pnpm-workspace.yaml'))
  if (major < 12) workspace.set(rule, '17')
  else {
    // pnpm 12 deprecates the rule. An override that is a range leaves graphql a peer.
    workspace.remove(rule)
    workspace.set(['overrides', 'nexus>graphql'], GRAPHQL_RANGE)
  }
  return [workspace, []]
}

function pnpmPlan({ root }: Project): Plan {
  const [settings, at] = pnpmSettings(root)
  const exact = `nexus@${NEXUS_VERSION}`
  const key = [exact, 'nexus'].find((each) => settings.get(...at, 'patchedDependencies', each)) ?? exact
  const path = String(settings.get(...at, 'patchedDependencies', key) ?? `patches/${exact}.patch`)
  const patchFile = join(root, path)
  // pnpm takes one file for a package, so ours goes at the end of one that is in use.
  const own =
    settings.get(...at, 'patchedDependencies', key) && existsSync(patchFile) ? readFileSync(patchFile, 'utf8') : ''
  settings.set([...at, 'patchedDependencies', key], path)
  return {
    patchFile,
    patch: (edits) =>
      own.includes(edits[0]?.file as string) ? own : own.replace(/(?<=[^\n])$/, '\n') + patchOf(edits),
    settings: [settings],
    install: ['install', '--no-frozen-lockfile'],
    upgrade: 'pnpm add graphql@17',
  }
}

export const PLANS: Record<Project['manager'], (project: Project) => Plan> = { npm: npmPlan, pnpm: pnpmPlan }
