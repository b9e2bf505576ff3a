import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'

/** A file's bytes, or `undefined` if there is no such file. */
export function readBytes(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined
}

/** Writes a file whole or not at all, and only if it would change. */
export function writeIfChanged(path: string, text: string): void {
  const before = readBytes(path)
  if (before?.equals(Buffer.from(text))) return
  mkdirSync(dirname(path), { recursive: true })
  const target = before ? realpathSync(path) : path
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`)
  try {
    writeFileSync(draft, text)
    if (before) chmodSync(draft, statSync(target).mode)
    renameSync(draft, target)
  } finally {
    rmSync(draft, { force: true })
  }
}

/** The files at any depth of a folder that have an extension, sorted. */
export function filesBelow(folder: string, extension: string, seen = new Set<string>()): string[] {
  if (!existsSync(folder) || seen.has(realpathSync(folder))) return []
  seen.add(realpathSync(folder))
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name)
      const stats = statSync(path, { throwIfNoEntry: false })
      if (stats?.isDirectory()) return name === 'node_modules' ? [] : filesBelow(path, extension, seen)
      return stats && name.endsWith(extension) ? [path] : []
    })
}

/** A relative path with forward slashes on every system. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/')
}

/** How one TypeScript file imports another. `extension` is `''`, or has its dot. */
export function importPath(fromFile: string, toFile: string, extension: string): string {
  const path = portablePath(dirname(fromFile), toFile).replace(/\.ts$/, extension)
  return path.startsWith('../') ? path : `./${path}`
}

/** A path as messages show it. */
export function shownPath(path: string): string {
  return portablePath(process.cwd(), path)
}
