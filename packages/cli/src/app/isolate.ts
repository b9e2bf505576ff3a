// Keeps the app from changing anything while its schema loads. It covers what apps do in the ordinary way, and is no
// sandbox: a native addon or another process gets past it.
import fs from 'node:fs'
import { createRequire, syncBuiltinESMExports } from 'node:module'
import { Server, Socket } from 'node:net'
import { devNull } from 'node:os'

type Methods = Record<string, (...args: unknown[]) => unknown>

const WRITES = ['writeFile', 'appendFile', 'copyFile', 'cp', 'rename', 'mkdir', 'rm', 'rmdir', 'unlink']

function opensToWrite(flags: unknown): boolean {
  if (typeof flags === 'number') return (flags & (fs.constants.O_WRONLY | fs.constants.O_RDWR)) !== 0
  return typeof flags === 'string' && /[wa+]/.test(flags)
}

/** Nexus's artifacts would replace the very SDL that the schema is to be compared with. */
function discardWrites(): void {
  const [plain, promises] = [fs, fs.promises] as unknown as [Methods, Methods]
  for (const name of WRITES) {
    plain[name] = (...args) => process.nextTick(args.at(-1) as () => void, null)
    plain[`${name}Sync`] = () => undefined
    promises[name] = async () => undefined
  }
  for (const [owner, name] of [
    [plain, 'open'],
    [plain, 'openSync'],
    [promises, 'open'],
  ] as const) {
    const open = owner[name] as Methods[string]
    owner[name] = (path, flags, ...rest) =>
      opensToWrite(flags) ? open(devNull, 'w', ...rest) : open(path, flags, ...rest)
  }
  syncBuiltinESMExports()
}

function refuseConnections(onAttempt: () => void): void {
  Socket.prototype.connect = function (this: Socket) {
    onAttempt()
    // Until it fails, the socket holds back what is written to it.
    Object.assign(this, { connecting: true })
    setImmediate(() => this.destroy(new Error('The app opened a connection, which nexuskit check does not allow.')))
    return this
  }
  // The app's own port may be in use by its development server.
  const listen = Server.prototype.listen as (this: Server, ...args: unknown[]) => Server
  Server.prototype.listen = function (this: Server, ...args: unknown[]) {
    return listen.call(
      this,
      0,
      '127.0.0.1',
      args.findLast((arg) => typeof arg === 'function'),
    )
  }
}

/** `await dataSource.initialize()` often comes before the schema, and with `synchronize` it would alter tables. */
function keepTypeormOffline(schemaFile: string): void {
  let prototype: { initialize(): Promise<unknown>; buildMetadatas(): Promise<void> }
  try {
    prototype = createRequire(schemaFile)('typeorm').DataSource.prototype
  } catch {
    return
  }
  prototype.initialize = async function () {
    await this.buildMetadatas()
    return Object.assign(this, { isInitialized: true })
  }
}

export function isolate(schemaFile: string): { readonly hasConnected: boolean } {
  const attempts = { hasConnected: false }
  discardWrites()
  refuseConnections(() => {
    attempts.hasConnected = true
  })
  keepTypeormOffline(schemaFile)
  // Work that the app started beside its schema fails now, and that is no fault of the schema.
  process.on('uncaughtException', () => {})
  process.on('unhandledRejection', () => {})
  process.exit = (status) => {
    throw new Error(`The app called process.exit(${status ?? ''}).`)
  }
  return attempts
}
