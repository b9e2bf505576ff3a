import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface Excerpt {
  file: string
  line: number
  code: string
}

const REGION = /^( *)\/\/ #region (.+)\n([\s\S]*?)\n+ *\/\/ #endregion$/gm

function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ts|prisma)$/.test(file) && !file.startsWith('generated'))
    .map((file) => join(folder, file))
    .sort()
}

/** The lines of each `#region` in these folders' TypeScript and Prisma files, by each of the region's names. */
export function readRegions(...folders: string[]): Record<string, Excerpt[]> {
  const regions: Record<string, Excerpt[]> = {}
  for (const file of folders.flatMap(sourcesIn)) {
    const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n')
    for (const { 1: indent, 2: names = '', 3: code = '', index } of source.matchAll(REGION)) {
      const line = source.slice(0, index).split('\n').length + 1
      const excerpt = { file, line, code: code.replace(new RegExp(`^${indent}`, 'gm'), '') }
      for (const name of names.split(' ')) regions[name] = [...(regions[name] ?? []), excerpt]
    }
  }
  return regions
}
