// The patch command, in real projects of npm and pnpm.
import assert from 'node:assert/strict'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { SETS } from '../../versions/sets.mjs'
import { installWithPnpm, type Origin } from './installs.js'
import { isLibrary, type Package } from './packages.js'
import { sh, writeFiles } from './shell.js'

/** It needs both parts of the patch: a type of Nexus's own, and a default from a merged schema. */
const PROGRAM = `
const { buildSchema, graphqlSync, version } = require('graphql')
const { makeSchema, queryField } = require('nexus')
const double = queryField('double', { type: 'Int', resolve: () => 2 })
const mergeSchema = { schema: buildSchema('type Query { echo(text: String = "default"): String }') }
const schema = makeSchema({ types: [double], mergeSchema, outputs: false })
const result = graphqlSync({ schema, source: '{ double echo }', rootValue: { echo: (args) => args.text } })
for (const name of process.argv.slice(2)) require(name)
console.log(parseInt(version), JSON.stringify(result))
`

const MANAGERS = {
  npm: { add: 'install', fresh: ['ci', '--omit=dev'] },
  pnpm: { add: 'add', fresh: ['install', '--frozen-lockfile', '--prod'] },
}

/** Follows the README from graphql 16 to 17. With npm, which refuses a peer out of range, every library is there too. */
export async function upgradeWith(
  manager: keyof typeof MANAGERS,
  project: string,
  command: Package,
  packages: Package[],
  origin: Origin,
): Promise<void> {
  const { add, fresh } = MANAGERS[manager]
  const [tool, app] = [join(project, 'tool'), join(project, 'app')]
  const libraries = manager === 'npm' ? packages.filter(isLibrary).map(({ manifest }) => manifest) : []
  const ours = libraries.map(({ name, version }) => [name, origin.sources?.[name] ?? version])
  const runsOn = async (major: number): Promise<void> => {
    const printed = await sh(app, ['node', 'program.cjs', ...libraries.map(({ name }) => name)])
    assert.equal(printed, `${major} {"data":{"double":2,"echo":"default"}}\n`)
  }

  // Not through npx, whose cache would keep this version for the next rehearsal.
  await installWithPnpm(tool, command, origin, {})
  writeFiles(app, {
    '.npmrc': `${origin.npmrc}prefer-offline=true\naudit=false\n`,
    'package.json': {
      private: true,
      dependencies: { graphql: '^16.4.0', nexus: '^1.3.0', ...Object.fromEntries(ours) },
    },
    'program.cjs': PROGRAM,
  })
  await sh(app, [manager, 'install'])
  await sh(app, [join(tool, 'node_modules/.bin/nexuskit-graphql-17')])
  await runsOn(16)
  await sh(app, [manager, add, `graphql@${SETS.newest.graphql}`])
  await runsOn(17)
  rmSync(join(app, 'node_modules'), { recursive: true })
  await sh(app, [manager, ...fresh])
  await runsOn(17)
}

/** As the Dockerfile of a monorepo does, for a member with Nexus and for one without. */
export async function installOneWorkspace(project: string, command: Package, origin: Origin): Promise<void> {
  const [tool, root] = [join(project, 'tool'), join(project, 'root')]
  await installWithPnpm(tool, command, origin, {})
  writeFiles(root, {
    '.npmrc': `${origin.npmrc}prefer-offline=true\naudit=false\n`,
    'package.json': { private: true, workspaces: ['api', 'web'] },
    'api/package.json': { name: 'api', dependencies: { graphql: '^16.4.0', nexus: '^1.3.0' } },
    'web/package.json': { name: 'web' },
  })
  await sh(root, ['npm', 'install'])
  await sh(join(root, 'api'), [join(tool, 'node_modules/.bin/nexuskit-graphql-17')])
  for (const member of ['web', 'api']) {
    rmSync(join(root, 'node_modules'), { recursive: true })
    await sh(root, ['npm', 'ci', '--omit=dev', '--workspace', member])
  }
  assert.ok(existsSync(join(root, 'node_modules/nexus/dist/graphql17.js')), 'Nexus is not patched')
}
