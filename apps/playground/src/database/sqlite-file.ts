import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { rename, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'

/** The file behind sql.js, which holds its database in memory. */
export interface SqliteFile {
  /** Undefined if there is no file yet. */
  readonly bytes: Uint8Array | undefined
  /** Resolves once the bytes are on disk. A kill leaves the old file or the new one, whole. */
  save(bytes: Uint8Array): Promise<void>
  close(): void
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Undefined if there is no file. sql.js would open a damaged one, and fail later with no word of the cause. */
function readDatabase(path: string): Uint8Array | undefined {
  if (!existsSync(path)) return undefined
  const bytes = readFileSync(path)
  const hasHeader = bytes.length >= 100 && bytes.toString('latin1', 0, 16) === 'SQLite format 3\0'
  // The header has the size of a page, where 1 stands for 65,536, and the number of pages.
  const pageSize = hasHeader ? bytes.readUInt16BE(16) : 0
  if (hasHeader && bytes.length >= (pageSize === 1 ? 65_536 : pageSize) * bytes.readUInt32BE(28)) return bytes
  throw new Error(`${path} is not a database, or not a whole one. Restore it, or set another DATABASE_FILE.`)
}

/** Each save writes the whole database, so a second process would undo the first one's writes. It is refused. */
export function openSqliteFile(path: string): SqliteFile {
  const lock = `${path}.lock`
  mkdirSync(dirname(path), { recursive: true })
  if (existsSync(lock)) {
    const pid = Number(readFileSync(lock, 'utf8'))
    if (isRunning(pid)) {
      throw new Error(`Process ${pid} has ${path} open. Stop it, or delete ${lock} if that is not the playground.`)
    }
    rmSync(lock)
  }
  const bytes = readDatabase(path)
  writeFileSync(lock, String(process.pid), { flag: 'wx' })

  return {
    bytes,
    async save(bytes) {
      // The draft has one name, so the next save replaces what a kill left of it.
      await writeFile(`${path}.draft`, bytes, { mode: 0o600, flush: true })
      await rename(`${path}.draft`, path)
    },
    close: () => rmSync(lock, { force: true }),
  }
}
