import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface Manifest {
  name: string
  version: string
  exports: Record<string, unknown>
  dependencies?: Record<string, string>
  peerDependencies: Record<string, string>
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
    return { directory, manifest: JSON.parse(read('package.json')), readme: read('README.md') }
  })
}

/**
 * The peers that a user installs: those that are required, and the optional ones on the README's install line. A line
 * right below it names what a peer needs in turn, such as a database driver.
 */
export function peersOf({ manifest, readme }: Package): Record<string, string> {
  const [, line = '', driver] = /^npm install (.*)(?:\nnpm install (\S+))?/m.exec(readme) ?? []
  const named = line.split(' ').map((specifier) => specifier.replace(/(?<=.)@.*/, ''))
  const peers = Object.entries(manifest.peerDependencies).filter(
    ([name]) => named.includes(name) || !manifest.peerDependenciesMeta?.[name]?.optional,
  )
  const expected = [manifest.name, ...peers.map(([name]) => name)]
  if (named.toSorted().join() !== expected.toSorted().join()) {
    throw new Error(`The README of ${manifest.name} installs "${line}". It must install: ${expected.join(' ')}`)
  }
  return { ...Object.fromEntries(peers), ...(driver && { [driver]: '*' }) }
}
