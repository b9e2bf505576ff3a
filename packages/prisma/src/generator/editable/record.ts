import { isAbsolute, join, resolve } from 'node:path'
import { portablePath, readBytes, shownPath } from '../files.js'
import type { MemberSpec, TypeSpec } from './spec.js'

/**
 * Each editable folder has a record of what was last generated there. A difference between it and a file is an edit:
 * that is how a line that the user deleted is told from a field that is new.
 */
export const RECORD_FILE = '.nexuskit-prisma.json'

export interface Recorded extends TypeSpec {
  /** Absolute in memory, and relative to the folder when stored. */
  file: string
}

interface Stored {
  version: 1
  types: Record<string, Omit<Recorded, 'name' | 'members'> & { members: Record<string, MemberSpec> }>
}

export function readRecord(folder: string): Map<string, Recorded> {
  const path = join(folder, RECORD_FILE)
  const bytes = readBytes(path)
  if (!bytes) return new Map()
  try {
    const stored: Stored = JSON.parse(bytes.toString().trim())
    if (stored.version !== 1) throw new Error('a newer version of @nexuskit/prisma wrote it')
    const entries = Object.entries(stored.types).map(([name, type]): [string, Recorded] => {
      const file = resolve(folder, type.file)
      const inside = portablePath(folder, file)
      if (inside.startsWith('../') || isAbsolute(inside)) throw new Error(`${type.file} is outside its folder`)
      if (!/^(model|enum) (nexus|classes)$/.test(`${type.kind} ${type.style}`))
        throw new Error(`${name} is of no known kind`)
      return [name, { ...type, name, file, members: new Map(Object.entries(type.members)) }]
    })
    return new Map(entries)
  } catch (error) {
    throw new Error(
      `Cannot read ${shownPath(path)}: ${(error as Error).message}. Repair it, or restore it from version control. ` +
        'If you delete it, add the fields that are new since the last run yourself.',
    )
  }
}

export function recordText(folder: string, record: Map<string, Recorded>): string {
  const sorted = [...record.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
  const types = sorted.map(({ name, kind, style, file, exportName, description, members }) => [
    name,
    { kind, style, file: portablePath(folder, file), exportName, description, members: Object.fromEntries(members) },
  ])
  return `${JSON.stringify({ version: 1, types: Object.fromEntries(types) } satisfies Stored, null, 2)}\n`
}
