import type { Declaration } from '../forms/form.js'
import { pruneImports, restoreImports, usedNames } from '../syntax/imports.js'
import { insertItems } from '../syntax/lists.js'
import type { SourceFile } from '../syntax/source-file.js'
import type { MemberSpec, TypeSpec } from './spec.js'

export interface Merged {
  /** Members that the schema no longer has, which stay since they were edited. */
  kept: Map<string, MemberSpec | undefined>
  /** Changes that the user must make. */
  conflicts: string[]
}

/**
 * Carries the change from `base`, which was last generated, to `next` into a file. What differs from `base` in the
 * file is the user's, and stays. A new file has no `base`.
 */
export function merge(file: SourceFile, declaration: Declaration, base: TypeSpec | undefined, next: TypeSpec): Merged {
  const importsFor = (spec: TypeSpec | undefined) => declaration.imports([...(spec?.members.values() ?? [])])
  const usedBefore = usedNames(file)

  declaration.describe(base?.description, next.description)
  const kept = removeDropped(declaration, base, next)
  const added = addNew(file, declaration, base, next)
  const conflicts = [...next.members].flatMap(([name, member]) => {
    const from = base?.members.get(name)
    // A new enum value may still need its description, which a class keeps apart from it.
    const isDone = from ? isSame(from, member) : next.kind === 'model' && added.includes(name)
    return (!isDone && declaration.itemOf(name) && declaration.update(name, from, member)) || []
  })

  pruneImports(file, importsFor(base), usedBefore)
  restoreImports(file, importsFor(next))
  return { kept, conflicts }
}

function isSame(a: MemberSpec, b: MemberSpec): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

function removeDropped(declaration: Declaration, base: TypeSpec | undefined, next: TypeSpec): Merged['kept'] {
  const kept: Merged['kept'] = new Map()
  for (const name of new Set([...(base?.members.keys() ?? []), ...declaration.claimed()])) {
    if (next.members.has(name) || !declaration.list() || !declaration.itemOf(name)) continue
    const generated = base?.members.get(name)
    if (!generated || !declaration.remove(name, generated)) kept.set(name, generated)
  }
  return kept
}

function addNew(file: SourceFile, declaration: Declaration, base: TypeSpec | undefined, next: TypeSpec): string[] {
  const isNew = (name: string): boolean =>
    !base?.members.has(name) && !declaration.itemOf(name) && !declaration.isTaken(name)
  const names = [...next.members.keys()]
  const added = names.filter(isNew)
  if (!added.length || !declaration.list()) return []

  // Each run of new members goes after the member that comes before it in the schema.
  const runs = new Map<string | undefined, string[]>()
  let anchor: string | undefined
  for (const [name, member] of next.members) {
    if (added.includes(name)) runs.set(anchor, [...(runs.get(anchor) ?? []), declaration.text(name, member)])
    else if (declaration.itemOf(name)) anchor = name
  }
  for (const [after, texts] of runs) {
    const list = declaration.list()
    if (list) insertItems(file, list, after === undefined ? undefined : declaration.itemOf(after), texts)
  }
  return added
}
