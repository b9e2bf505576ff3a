import { statSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import { convertPathToPattern, globSync } from 'tinyglobby'
import { UsageError } from '../finding.js'

export const EXTENSIONS = 'graphql gql graphqls ts tsx mts cts js jsx mjs cjs vue svelte astro'.split(' ')

function filesOf(pattern: string, ignore: string[]): string[] {
  // A path such as pages/[id].tsx is no glob.
  const stats = pattern.includes('*') ? undefined : statSync(pattern, { throwIfNoEntry: false })
  if (stats?.isFile()) return [pattern]
  const glob = stats ? `${convertPathToPattern(pattern)}/**/*.{${EXTENSIONS}}` : pattern.replaceAll(sep, '/')
  const packages = pattern.includes('node_modules') ? [] : ['**/node_modules/**']
  const files = globSync(glob, { ignore: [...ignore, ...packages], absolute: true })
  // A mistyped glob must not pass for clients that are all well.
  if (files.length === 0) throw new UsageError(`No file matches ${pattern}, given to --operations.`)
  return files
}

export function findFiles(patterns: readonly string[]): string[] {
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'))
  if (wanted.length === 0) throw new UsageError('--operations only leaves files out. Give it a glob of files to check.')
  return [...new Set(wanted.flatMap((pattern) => filesOf(pattern, ignore)).map((file) => resolve(file)))].sort()
}
