import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { runServer } from 'verdaccio'
import type { Manifest } from './packages.js'
import { type Env, writeFiles } from './shell.js'

export interface Registry {
  /**
   * A project's `.npmrc`, to take `@nexuskit` packages from this registry and all others from the usual one. A shell
   * would drop the variable for it, whose name has an `@`.
   */
  npmrc: string
  /** Knows no other registry, and none of the user's tokens. */
  publishEnv: Env
  /** The manifests of a package that were published, by version. */
  manifestsOf(name: string): Promise<Record<string, Manifest>>
  close(): void
}

/** Starts an empty verdaccio on loopback. It has no uplink, so nothing leaves it. */
export async function startRegistry(folder: string): Promise<Registry> {
  const config = join(folder, 'verdaccio.yaml')
  writeFiles(folder, {
    'verdaccio.yaml': {
      storage: join(folder, 'storage'),
      packages: { '@nexuskit/*': { access: '$all', publish: '$all' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'fatal' },
    },
  })
  const server: Server = await runServer(config)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  const url = `http://${host}/`
  const npmrc = `@nexuskit:registry=${url}\n`
  writeFiles(folder, { npmrc: `${npmrc}//${host}/:_authToken=rehearsal\n` })

  return {
    npmrc,
    publishEnv: { npm_config_registry: url, npm_config_userconfig: join(folder, 'npmrc') },
    async manifestsOf(name) {
      const { versions = {} } = (await (await fetch(url + name)).json()) as { versions?: Record<string, Manifest> }
      return versions
    },
    close: () => server.close().closeAllConnections(),
  }
}
