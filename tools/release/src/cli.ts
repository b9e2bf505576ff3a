// The `nexuskit` command, in a project that has only it and its peers.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { installWithPnpm, type Origin } from './installs.js'
import type { Package } from './packages.js'
import { sh, writeFiles } from './shell.js'

const FILES = {
  'src/schema.ts': `import { makeSchema, queryField } from 'nexus'
const greeting: string = 'Hello'
export const schema = makeSchema({ types: [queryField('hello', { type: 'String', resolve: () => greeting })] })
`,
  'same.graphql': 'type Query { hello: String }\n',
  'old.graphql': 'type Query { hello: String, goodbye: String }\n',
  'web/page.tsx': `import { gql } from '@apollo/client'
export const FAREWELL = gql\`query Farewell { goodbye }\`
export const Page = () => <p>Goodbye</p>
`,
}

/** Installs the command beside these peers, and has it load a TypeScript schema and find a client's operation. */
export async function checkWithCli(
  project: string,
  pkg: Package,
  origin: Origin,
  peers: Record<string, string>,
): Promise<void> {
  await installWithPnpm(project, pkg, origin, peers)
  checkApp(project, project)
}

/** As under `npx`: the command has one copy of graphql, and the app has another. */
export async function checkAnotherProject(
  project: string,
  pkg: Package,
  origin: Origin,
  peers: Record<string, string>,
): Promise<void> {
  const [tool, app] = [join(project, 'tool'), join(project, 'app')]
  await installWithPnpm(tool, pkg, origin, peers)
  writeFiles(app, {
    '.npmrc': `${origin.npmrc}prefer-offline=true\naudit=false\n`,
    'package.json': { private: true, dependencies: peers },
  })
  await sh(app, ['npm', 'install'])
  checkApp(app, tool)
}

function checkApp(app: string, tool: string): void {
  writeFiles(app, FILES)
  const outputOf = (status: number, ...args: string[]): string => {
    // With none of this workspace's variables, so that it finds only what it declares.
    const options = { cwd: app, env: { PATH: process.env.PATH }, encoding: 'utf8' } as const
    const ran = spawnSync(join(tool, 'node_modules/.bin/nexuskit'), args, options)
    assert.equal(ran.status, status, `nexuskit ${args.join(' ')} exited with ${ran.status}\n${ran.stdout}${ran.stderr}`)
    return ran.stdout
  }
  assert.match(outputOf(0, '--help'), /nexuskit check/)
  outputOf(0, 'check', 'src/schema.ts', '--against', 'same.graphql')
  const report = outputOf(1, 'check', 'src/schema.ts', '--against', 'old.graphql', '--operations', 'web/**/*.tsx')
  assert.match(report, /goodbye.* was removed/)
  assert.match(report, /web\/page\.tsx:2/)
}
