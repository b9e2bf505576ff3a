// A server that runs under Valgrind's Callgrind, which counts the instructions of its process.
import assert from 'node:assert/strict'
import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import type { APIS } from './apis.js'

export interface CountedServer {
  post(body: object, token: string): Promise<unknown>
  /** The instructions that the server runs during `work`. It runs several times faster while they are not counted. */
  count(work: () => Promise<void>): Promise<number>
  close(): Promise<void>
}

const SERVER = fileURLToPath(new URL('server.ts', import.meta.url))

/**
 * V8 then has no background threads, and the clock does not decide when it compiles code or collects garbage. The heap
 * is large enough to need no full collection. V8 compiles much of the server again after each, so a count would depend
 * on how many happened to fall within it.
 */
const STEADY = ['--predictable', '--no-memory-reducer', '--initial-old-space-size=2000', '--min-semi-space-size=16']

/** Says what is missing, if anything. */
export function hasValgrind(): boolean {
  const isThere = spawnSync('valgrind', ['--version']).status === 0
  if (!isThere) console.log('\nSkipped: this needs Valgrind.')
  return isThere
}

export async function serveCounted(name: keyof typeof APIS, secret: string): Promise<CountedServer> {
  const folder = mkdtempSync(join(tmpdir(), 'nexuskit-request-'))
  const file = join(folder, 'counts')
  const callgrind = ['--quiet', '--tool=callgrind', '--instr-atstart=no', `--callgrind-out-file=${file}`]
  const node = [process.execPath, ...process.execArgv, ...STEADY, SERVER, name, secret]
  const child = spawn('valgrind', [...callgrind, ...node], { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] })
  const ended = once(child, 'exit')
  const [port] = await Promise.race([once(child, 'message'), ended.then(() => assert.fail(`${name} did not start.`))])
  const tell = (...command: string[]): Promise<unknown> =>
    promisify(execFile)('vgdb', [`--pid=${child.pid}`, ...command])
  let dumps = 0

  return {
    async post(body, token) {
      const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) }
      const sent = request({ host: '127.0.0.1', port, path: '/graphql', method: 'POST', headers })
      sent.end(JSON.stringify(body))
      return json((await once(sent, 'response'))[0])
    },
    async count(work) {
      await tell('instrumentation', 'on')
      await work()
      await tell('dump')
      await tell('instrumentation', 'off')
      const total = /^totals: (\d+)/m.exec(readFileSync(`${file}.${++dumps}`, 'utf8'))
      assert.ok(total, 'Callgrind wrote no total.')
      return Number(total[1])
    },
    async close() {
      if (child.connected) child.disconnect()
      await ended
      rmSync(folder, { recursive: true })
    },
  }
}
