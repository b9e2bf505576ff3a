// What each package manager needs in order to apply the patch, and to let Nexus stand beside graphql 17.
import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { Edit } from './edits.js'
import { patchOf } from './patch.js'
import { NEXUS_VERSION, type Project } from './project.js'
import { jsonSettings, type Settings, yamlSettings } from './settings.js'

export interface Plan {
  patchFile: string
  patch(edits: Edit[]): string
  settings: Settings
  /** The arguments of the install that applies it. */
  install: string[]
  /** What the user runs next. */
  upgrade: string
}

/** npm applies no patches before version 12, so patch-package does, after each install. */
function npmPlan({ root, nexus }: Project): Plan {
  const settings = jsonSettings(join(root, 'package.json'))
  const declares = (name: string): boolean =>
    ['dependencies', 'devDependencies'].some((table) => settings.get(table, name) !== undefined)

  // Not a dev dependency, since a production install needs the patch too.
  if (!declares('patch-package')) settings.set(['dependencies', 'patch-package'], '^8.0.0')
  const postinstall = settings.get('scripts', 'postinstall')
  if (!String(postinstall).includes('patch-package')) {
    // First, since what follows may build the schema.
    settings.set(['scripts', 'postinstall'], postinstall ? `patch-package && ${postinstall}` : 'patch-package')
  }

  const pinned = settings.get('overrides', 'nexus')
  if (typeof pinned === 'string') Object.assign(settings.get('overrides') as object, { nexus: { '.': pinned } })
  settings.set(['overrides', 'nexus', 'graphql'], declares('graphql') ? '$graphql' : '^16.4.0 || ^17.0.0')

  return {
    // The number puts it after a patch of the user's own, which the installed files already have.
    patchFile: join(root, `patches/nexus+${NEXUS_VERSION}+900+graphql-17.patch`),
    patch: (edits) => patchOf(edits, `${relative(root, nexus).replaceAll('\\', '/')}/`),
    settings,
    install: ['install'],
    upgrade: 'npm install graphql@17',
  }
}

/** pnpm reads pnpm-workspace.yaml from 10.5 on, and package.json up to 10. */
function pnpmSettings(root: string): [Settings, string[]] {
  const manifest = jsonSettings(join(root, 'package.json'))
  const installer = yamlSettings(join(root, 'node_modules/.modules.yaml')).get('packageManager')
  const [major = 11, minor = 0] = String(installer).match(/\d+/g)?.map(Number) ?? []
  const isInUse = ['patchedDependencies', 'peerDependencyRules'].some((key) => manifest.get('pnpm', key))
  const inManifest = major < 10 || (major === 10 && (minor < 5 || isInUse))
  return inManifest ? [manifest, ['pnpm']] : [yamlSettings(join(root, 'pnpm-workspace.yaml')), []]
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
  settings.set([...at, 'peerDependencyRules', 'allowedVersions', 'nexus>graphql'], '17')
  return {
    patchFile,
    patch: (edits) =>
      own.includes(edits[0]?.file as string) ? own : own.replace(/(?<=[^\n])$/, '\n') + patchOf(edits),
    settings,
    install: ['install', '--no-frozen-lockfile'],
    upgrade: 'pnpm add graphql@17',
  }
}

export const PLANS: Record<Project['manager'], (project: Project) => Plan> = { npm: npmPlan, pnpm: pnpmPlan }
