// What must be true of each package as a user installs it. See docs/releasing.md.
import assert from 'node:assert/strict'
import { basename, join } from 'node:path'
import semver from 'semver'
import { SETS } from '../../versions/sets.mjs'
import { checkAnotherProject, checkWithCli } from './cli.js'
import { FORMATS, runExample } from './example.js'
import { installOneWorkspace, upgradeWith } from './graphql-17.js'
import { installWithPnpm, type Origin } from './installs.js'
import { runUnderJest } from './jest.js'
import { isLibrary, type Package } from './packages.js'
import { dependenciesOf, firstStepsOf } from './readme.js'
import { serveByReadme } from './served.js'
import { checkDeclarationText, compileOn5, compileOn7 } from './types.js'

/** The lowest that Prisma Client 7 allows. */
const PRISMA_TYPESCRIPT = '5.4.2'

interface Check {
  title: string
  run(project: string): Promise<void>
}

/** Runs each step, whatever became of those before it, so that one run shows every fault. */
async function all(steps: (() => unknown)[]): Promise<void> {
  const failures: string[] = []
  for (const step of steps)
    await Promise.resolve()
      .then(step)
      .catch((error) => failures.push(error.message))
  if (failures.length > 0) throw new Error(failures.join('\n'))
}

/** The tests run on both sets, so a range is true if its ends are theirs. */
function checkRanges({ manifest: { peerDependencies = {} } }: Package): void {
  for (const [peer, range] of Object.entries(peerDependencies)) {
    const [oldest, newest] = [SETS.oldest[peer], SETS.newest[peer]]
    if (oldest) assert.equal(semver.minVersion(range)?.version, oldest, `${peer} ${range} must start at ${oldest}`)
    if (newest && peer !== 'nexus') assert.ok(semver.satisfies(newest, range), `${peer} ${range} must allow ${newest}`)
  }
}

function libraryChecks(pkg: Package, origin: Origin): Check[] {
  const { prismaDatabase } = firstStepsOf(pkg)
  const floors: Record<string, string> = prismaDatabase
    ? { ...SETS.oldest, typescript: PRISMA_TYPESCRIPT }
    : SETS.oldest
  const alone = async (project: string): Promise<void> => {
    await installWithPnpm(project, pkg, origin)
    await runExample(project, pkg)
    await all([
      () => checkDeclarationText(project, pkg),
      // It is the slow one, and the oldest gets CommonJS.
      () => compileOn5(project, 'module', 'nodenext'),
      ...FORMATS.map((format) => () => compileOn7(project, format, 'nodenext')),
      // A bundler does not tell the two formats apart.
      () => compileOn7(project, 'module', 'bundler'),
      () => runUnderJest(project, pkg),
    ])
  }
  const onFloors = async (project: string): Promise<void> => {
    const dependencies = Object.entries({ ...dependenciesOf(pkg), typescript: '*' })
    const oldest = Object.fromEntries(dependencies.map(([name, range]) => [name, floors[name] ?? range]))
    await installWithPnpm(project, pkg, origin, oldest)
    await runExample(project, pkg, ['commonjs'])
    await all([() => checkRanges(pkg), () => compileOn5(project, 'commonjs', 'node10')])
  }
  const checks: Check[] = [
    { title: 'alone: ESM and CJS, TypeScript 5.9 and 7, Jest 29', run: alone },
    { title: `on its oldest peers and TypeScript ${floors.typescript}`, run: onFloors },
  ]
  if (prismaDatabase) {
    const run = (project: string): Promise<void> => serveByReadme(project, pkg, origin, prismaDatabase)
    checks.push({ title: 'goes from schema.prisma to a served API, with npm', run })
  }
  return checks
}

function cliChecks(pkg: Package, origin: Origin): Check[] {
  const peers = { graphql: '^16.4.0', nexus: '^1.3.0' }
  const oldest = Object.fromEntries(Object.entries(peers).map(([name, range]) => [name, SETS.oldest[name] ?? range]))
  return [
    { title: 'alone: finds what breaks in an app', run: (project) => checkWithCli(project, pkg, origin, peers) },
    {
      title: 'on an app with its own copy of graphql',
      run: (project) => checkAnotherProject(project, pkg, origin, peers),
    },
    {
      title: 'on its oldest peers',
      run: (project) => all([() => checkRanges(pkg), () => checkWithCli(project, pkg, origin, oldest)]),
    },
  ]
}

function commandChecks(pkg: Package, packages: Package[], origin: Origin): Check[] {
  if (pkg.manifest.name === '@nexuskit/cli') return cliChecks(pkg, origin)
  assert.equal(pkg.manifest.name, '@nexuskit/graphql-17', `${pkg.manifest.name} is no library, and has no checks`)
  const upgrades = (['npm', 'pnpm'] as const).map(
    (manager): Check => ({
      title: `takes a project of ${manager} from graphql 16 to 17`,
      run: (project) => upgradeWith(manager, project, pkg, packages, origin),
    }),
  )
  const run = (project: string): Promise<void> => installOneWorkspace(project, pkg, origin)
  return [...upgrades, { title: 'lets npm install each member of a workspace alone', run }]
}

/** Checks the `chosen` packages, two at a time, each in projects of its own under `folder`. */
export async function checkInstalls(
  folder: string,
  packages: Package[],
  origin: Origin,
  chosen: Package[],
): Promise<void> {
  const queue = chosen.flatMap((pkg) =>
    (isLibrary(pkg) ? libraryChecks(pkg, origin) : commandChecks(pkg, packages, origin)).map(
      ({ title, run }, index) => ({
        title: `${pkg.manifest.name} ${title}`,
        run: () => run(join(folder, `${basename(pkg.directory)}-${index}`)),
      }),
    ),
  )
  const failed: string[] = []
  const work = async (): Promise<void> => {
    for (let check = queue.shift(); check; check = queue.shift()) {
      try {
        await check.run()
        console.log(`ok    ${check.title}`)
      } catch (error) {
        failed.push(check.title)
        console.log(`FAIL  ${check.title}\n${(error as Error).message}`)
      }
    }
  }
  await Promise.all([work(), work()])
  if (failed.length > 0) throw new Error(`These failed:\n${failed.join('\n')}`)
}
