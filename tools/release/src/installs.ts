// Each way to install a package that docs/releasing.md shows, into an empty project.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isLibrary, type Package } from './packages.js'
import { dependenciesOf, firstStepsOf } from './readme.js'
import { type Env, sh, writeFiles } from './shell.js'

/** Where to get each of our packages, by name. */
export type Sources = Record<string, string>

export interface Origin {
  /** The project's `.npmrc`. */
  npmrc: string
  /** Without these, our packages come from the registry. */
  sources?: Sources
}

/** With pnpm at its strictest: a package finds only what it declares, and no peer comes by itself. */
export async function installWithPnpm(
  project: string,
  pkg: Package,
  { npmrc, sources = {} }: Origin,
  others: Record<string, string> = dependenciesOf(pkg),
): Promise<void> {
  const { name, version } = pkg.manifest
  // Prisma's CLI brings packages that ask for React and for Node 22, though `generate` needs neither.
  const isStrict = !(isLibrary(pkg) && firstStepsOf(pkg).prismaDatabase)
  writeFiles(project, {
    '.npmrc': npmrc,
    'package.json': { private: true, dependencies: { ...others, [name]: sources[name] ?? version } },
    'pnpm-workspace.yaml': {
      hoist: false,
      autoInstallPeers: false,
      strictPeerDependencies: isStrict,
      engineStrict: isStrict,
      overrides: sources,
      onlyBuiltDependencies: Object.entries(sources).map(([each, source]) => `${each}@${source}`),
    },
  })
  await sh(project, ['pnpm', 'install', '--no-frozen-lockfile', '--prefer-offline'])
}

/** With no install scripts, since Prisma's would download its engines. */
export async function installWithNpm(project: string, pkg: Package, { npmrc, sources }: Origin): Promise<void> {
  const { name, version } = pkg.manifest
  const ours = sources ? Object.values(sources) : [`${name}@${version}`]
  writeFiles(project, { '.npmrc': npmrc, 'package.json': { private: true, dependencies: dependenciesOf(pkg) } })
  await sh(project, ['npm', 'install', '--ignore-scripts', '--no-audit', ...ours])
}

/** `env` can turn `prepack` off, for packages that are built already. */
export async function tarballSources(
  repo: string,
  packages: Package[],
  folder: string,
  env: Env = {},
): Promise<Sources> {
  const sources: Sources = {}
  for (const { directory, manifest } of packages) {
    const tarball = join(folder, `${directory}.tgz`)
    await sh(join(repo, directory), ['pnpm', 'pack', '--out', tarball], env)
    sources[manifest.name] = `file:${tarball}`
  }
  return sources
}

export async function gitSources(repo: string, packages: Package[]): Promise<Sources> {
  const commit = (await sh(repo, ['git', 'rev-parse', 'HEAD'])).trim()
  const url = `git+${pathToFileURL(repo)}#${commit}`
  return Object.fromEntries(packages.map(({ directory, manifest }) => [manifest.name, `${url}&path:${directory}`]))
}
