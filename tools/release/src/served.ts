// From `schema.prisma` to a served API, by a README alone: npm, no tsconfig, and `tsx server.ts`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { assertOutput } from '@nexuskit/test-kit/examples'
import { installWithNpm, type Origin } from './installs.js'
import type { Package } from './packages.js'
import { setUpPrisma } from './prisma.js'
import { firstStepsOf } from './readme.js'
import { writeFiles } from './shell.js'

/** The README's port may be taken, so the server gets a free one, and prints it. */
const ANY_PORT = `const { Server } = require('node:http')
const { listen } = Server.prototype
Server.prototype.listen = function () {
  return listen.call(this, 0, '127.0.0.1', () => console.log(String(this.address().port)))
}
`

/** Sends the operations of the first example over HTTP. The last answer must be the output that the README shows. */
export async function serveByReadme(project: string, pkg: Package, origin: Origin, database: string): Promise<void> {
  const { files, output } = firstStepsOf(pkg)
  await installWithNpm(project, pkg, origin)
  writeFiles(project, { ...files, 'any-port.cjs': ANY_PORT })
  await setUpPrisma(project, project, database)

  const server = spawn(join(project, 'node_modules/.bin/tsx'), ['--require', './any-port.cjs', 'server.ts'], {
    cwd: project,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 600_000,
  })
  try {
    const ended = once(server, 'exit').then(() => Promise.reject(new Error('server.ts ended before it served')))
    const [port] = await Promise.race([once(server.stdout, 'data'), ended])
    let answer = ''
    for (const [, query] of String(files['example.ts']).matchAll(/\brun\('(.+?)'\)/g)) {
      const request = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query }),
      }
      answer = await (await fetch(`http://127.0.0.1:${Number(port)}/graphql`, request)).text()
    }
    assertOutput(answer, output)
  } finally {
    server.kill()
  }
}
