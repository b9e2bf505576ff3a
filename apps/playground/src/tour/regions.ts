import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface Excerpt {
  file: string
  line: number
  code: string
}

const REGION = /^( *)\/\/ #region (\S+)\n([\s\S]*?)\n *\/\/ #endregion$/gm

/** The lines of each `#region` in a folder's TypeScript files, by the region's name. */
export function readRegions(folder: string): Record<string, Excerpt[]> {
  const regions: Record<string, Excerpt[]> = {}
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))
  for (const file of files.sort()) {
    const source = readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n')
    for (const { 1: indent, 2: name = '', 3: code = '', index } of source.matchAll(REGION)) {
      regions[name] ??= []
      regions[name].push({
        file: join(folder, file),
        line: source.slice(0, index).split('\n').length + 1,
        code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
      })
    }
  }
  return regions
}
