import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'

export interface Manifest {
  name: string
  version: string
  exports: Record<string, unknown>
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
}

export interface Package {
  /** From the repository's root, such as `packages/auth`. */
  directory: string
  manifest: Manifest
  readme: string
}

/** The published packages of a checkout. */
export function packagesIn(root: string): Package[] {
  return readdirSync(join(root, 'packages')).map((folder) => {
    const directory = `packages/${folder}`
    const read = (file: string): string => readFileSync(join(root, directory, file), 'utf8')
    return {
      directory,
      manifest: JSON.parse(read('package.json')),
      readme: existsSync(join(root, directory, 'README.md')) ? read('README.md') : '',
    }
  })
}

/** Those whose folders are named, or all if none is. */
export function choose(packages: Package[], folders: string[]): Package[] {
  const unknown = folders.find((name) => !packages.some(({ directory }) => basename(directory) === name))
  if (unknown) throw new Error(`There is no packages/${unknown}`)
  return packages.filter(({ directory }) => folders.length === 0 || folders.includes(basename(directory)))
}

/** Whether a package is imported, as all are but a command. */
export function isLibrary({ manifest }: Package): boolean {
  return '.' in manifest.exports
}

/** What can be imported from a package. */
export function entryPointsOf({ manifest }: Package): string[] {
  return Object.keys(manifest.exports).flatMap((path) =>
    path === './package.json' ? [] : manifest.name + path.slice(1),
  )
}
