import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'

export type Env = Record<string, string>

// A package manager hands its settings to scripts as variables, and those of this workspace must not reach a user's project.
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm|pnpm)_(?!config_registry$)|^NODE_PATH$/.test(name)),
)

/** Runs a command and returns what it printed. A failure throws, with all of its output. */
export async function sh(cwd: string, [command = '', ...args]: string[], env: Env = {}): Promise<string> {
  try {
    const options = { cwd, env: { ...inherited, ...env }, maxBuffer: 2 ** 26, timeout: 900_000 }
    const running = promisify(execFile)(command, args, options)
    // A command that reads its input would wait for it until the timeout.
    running.child.stdin?.end()
    return (await running).stdout
  } catch (error) {
    const { stdout = '', stderr = String(error) } = error as { stdout?: string; stderr?: string }
    throw new Error(`${[command, ...args].join(' ')} failed in ${cwd}\n${stdout}\n${stderr}`)
  }
}

/** Writes files under a folder. What is not text is written as JSON, which is YAML too. */
export function writeFiles(folder: string, files: Record<string, unknown>): void {
  for (const [name, content] of Object.entries(files)) {
    const file = join(folder, name)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`)
  }
}
