import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Refusal } from './refusal.js'

export interface Project {
  /** The folder with the lockfile: a workspace's root. */
  root: string
  manager: 'npm' | 'pnpm'
  /** The folder of the installed Nexus. */
  nexus: string
  /** The folder of the package in which the command runs. */
  own: string
}

export const NEXUS_VERSION = '1.3.0'

const LOCKFILES = {
  'pnpm-lock.yaml': 'pnpm',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
  'yarn.lock': 'Yarn',
  'bun.lock': 'Bun',
  'bun.lockb': 'Bun',
} as const

/** A folder and each one above it. */
function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))]
}

function managersIn(folder: string): string[] {
  return [...new Set(Object.entries(LOCKFILES).flatMap(([file, name]) => (existsSync(join(folder, file)) ? name : [])))]
}

export function findNexus(folder: string): string {
  const manifest = upFrom(folder)
    .map((each) => join(each, 'node_modules/nexus/package.json'))
    .find(existsSync)
  if (!manifest) throw new Refusal('Nexus is not installed here. Install it, and run this in the package that uses it.')
  const { version } = JSON.parse(readFileSync(manifest, 'utf8'))
  if (version !== NEXUS_VERSION) throw new Refusal(`This patches Nexus ${NEXUS_VERSION}, and ${version} is installed.`)
  return dirname(manifest)
}

export function findProject(folder: string): Project {
  const nexus = findNexus(folder)
  // A lockfile above the folder where Nexus was installed may be another project's, unless the two are a workspace.
  const root = upFrom(folder).find((each) => managersIn(each).length > 0)
  if (!root || !existsSync(join(root, 'node_modules'))) {
    throw new Refusal('There is no lockfile to tell the package manager by. Run `npm install` or `pnpm install` first.')
  }
  const [manager, other] = managersIn(root)
  if (other) throw new Refusal(`${root} has lockfiles of ${manager} and ${other}. Remove the one that you do not use.`)
  if (manager !== 'npm' && manager !== 'pnpm') {
    throw new Refusal(
      `This sets up npm and pnpm. With ${manager}, give the output of --print to its own patch command.`,
    )
  }
  const own = upFrom(folder).find((each) => existsSync(join(each, 'package.json'))) ?? root
  return { root, manager, nexus, own }
}
