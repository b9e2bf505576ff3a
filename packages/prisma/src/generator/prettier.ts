import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { shownPath } from './files.js'

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  getFileInfo(path: string, options: { ignorePath?: string }): Promise<{ ignored: boolean }>
  resolveConfig(path: string, options: { editorconfig: boolean }): Promise<object | null>
  format(text: string, options: object): string | Promise<string>
}

export type Format = (path: string, text: string) => Promise<string>

/** Formats text as the project's Prettier would format that file. With no Prettier, the text stays as it is. */
export function prettierFormat(warn: (message: string) => void): Format {
  let hasWarned = false
  return async (path, text) => {
    try {
      const prettier = load(dirname(path))
      if (!prettier) return text
      const { ignored } = await prettier.getFileInfo(path, { ignorePath: nearest(dirname(path), '.prettierignore') })
      if (ignored) return text
      const config = await prettier.resolveConfig(path, { editorconfig: true })
      return await prettier.format(text, { ...config, filepath: path })
    } catch (error) {
      const [reason] = String(error instanceof Error ? error.message : error).split('\n')
      if (!hasWarned) warn(`${shownPath(path)} is not formatted, as Prettier failed: ${reason}`)
      hasWarned = true
      return text
    }
  }
}

function load(folder: string): Prettier | undefined {
  const require = createRequire(join(folder, 'index.js'))
  // Not by `require('prettier')`: through NODE_PATH, pnpm would offer a Prettier that only some dependency has.
  const installed = nearest(folder, 'node_modules/prettier/package.json')
  if (!installed && !process.versions.pnp) return undefined
  let entry: string
  try {
    entry = require.resolve('prettier')
  } catch {
    return undefined
  }
  return require(entry)
}

function nearest(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name)
  return dirname(folder) === folder ? undefined : nearest(dirname(folder), name)
}
