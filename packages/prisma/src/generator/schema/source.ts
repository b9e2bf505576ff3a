import { readFileSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { filesBelow } from '../files.js'
import type { GenerateRequest } from '../protocol.js'
import { blocksOf, type Line, scan } from './scan.js'

/**
 * The lines of the schema's files. The text that Prisma sends is a last resort: it has no file names, and formatting
 * has moved some of its comments and dropped others.
 */
export function readSchemaLines({ schemaPath, datamodel }: GenerateRequest): Line[] {
  const formatted = scan(schemaPath, datamodel)
  const expected = outline(formatted)
  const stats = statSync(schemaPath, { throwIfNoEntry: false })
  if (!stats) return formatted
  const read = (files: string[]): Line[] => files.flatMap((file) => scan(file, readFileSync(file, 'utf8')))
  const single = stats.isFile() ? read([schemaPath]) : []
  if (outline(single) === expected) return single
  const several = read(filesBelow(stats.isFile() ? dirname(schemaPath) : schemaPath, '.prisma'))
  return outline(several) === expected ? several : formatted
}

function outline(lines: Line[]): string {
  return blocksOf(lines)
    .map((block) => block.name)
    .sort()
    .join()
}
