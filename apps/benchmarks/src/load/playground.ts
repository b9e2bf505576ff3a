import { fork } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

export interface Playground {
  url: string
  /** After a full garbage collection. */
  memory(): Promise<NodeJS.MemoryUsage>
  /** Sends SIGTERM, and gives the exit code. */
  stop(): Promise<number | null>
}

const MAIN = fileURLToPath(new URL('../../../playground/dist/main.js', import.meta.url))
const PROBE = `process.on('message', () => { gc(); process.send(process.memoryUsage()) }); process.channel.unref()`

/** Starts the built playground in production mode, with a budget that the test cannot use up. */
export async function startPlayground(databaseUrl: string): Promise<Playground> {
  const child = fork(MAIN, {
    execArgv: ['--expose-gc', '--import', `data:text/javascript,${PROBE}`],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    env: {
      NODE_ENV: 'production',
      PORT: '0',
      APP_SECRET: randomBytes(32).toString('base64'),
      DATABASE_URL: databaseUrl,
      COST_BUDGET: '1000000000',
    },
  })
  const exit = once(child, 'exit').then(([code]) => code as number | null)
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout?.on('data', (text) => {
      const found = /http:\S+\/graphql/.exec(String(text))
      if (found) resolve(found[0])
    })
    exit.then(() => reject(new Error('The playground did not start')))
  })
  return {
    url,
    async memory() {
      child.send('memory')
      return (await once(child, 'message'))[0]
    },
    stop() {
      child.kill('SIGTERM')
      return exit
    },
  }
}
