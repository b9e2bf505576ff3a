import { isUtf8 } from 'node:buffer'
import { join } from 'node:path'
import { filesBelow, readBytes } from '../files.js'
import type { Declaration, Scope } from '../forms/form.js'
import { formOf } from '../forms/forms.js'
import { SourceFile, Uneditable } from '../syntax/source-file.js'
import type { Recorded } from './record.js'
import type { TypeSpec } from './spec.js'

/** The editable files as this run has them, before anything is written. */
export class Drafts {
  readonly #onDisk = new Map<string, Buffer | undefined>()
  readonly #listings = new Map<string, string[]>()
  /** New text by path, or `undefined` for a file to delete. */
  readonly changes = new Map<string, string | undefined>()

  bytesOnDisk(path: string): Buffer | undefined {
    if (!this.#onDisk.has(path)) this.#onDisk.set(path, readBytes(path))
    return this.#onDisk.get(path)
  }

  exists(path: string): boolean {
    return (this.changes.has(path) ? this.changes.get(path) : this.bytesOnDisk(path)) !== undefined
  }

  /** A copy to edit. Nothing changes until it is saved. */
  open(path: string): SourceFile {
    const changed = this.changes.get(path)
    if (changed !== undefined) return new SourceFile(path, changed)
    const bytes = this.bytesOnDisk(path) ?? Buffer.alloc(0)
    if (!isUtf8(bytes) || bytes.includes(0)) throw new Uneditable('it is not saved as UTF-8')
    return new SourceFile(path, bytes.toString())
  }

  save({ path, text }: SourceFile): void {
    if (text === this.bytesOnDisk(path)?.toString()) this.changes.delete(path)
    else this.changes.set(path, text)
  }

  /** The TypeScript files in a folder that may declare a type of this name. */
  mentioning(folder: string, name: string): string[] {
    const paths = this.#listings.get(folder) ?? filesBelow(folder, '.ts')
    this.#listings.set(folder, paths)
    return paths.filter((path) => {
      const bytes = this.exists(path) ? this.bytesOnDisk(path) : undefined
      return bytes?.includes(name) && /(model|object|enum)Type\b/i.test(bytes.toString())
    })
  }
}

export type Located =
  | { state: 'missing'; path: string }
  | { state: 'found'; path: string; variable: string | undefined }
  | { state: 'stuck'; path: string; reason: string }
  /** Its file is there, but declares something else. */
  | { state: 'taken'; path: string; reason: string }

/** Finds a type's file: the one that it was in, `<Name>.ts`, or another in the folder that the user moved it to. */
export function locate(
  drafts: Drafts,
  folder: string,
  spec: TypeSpec,
  base: Recorded | undefined,
  scope: Scope,
): Located {
  const named = join(folder, `${spec.name}.ts`)
  const look = (path: string, isHome: boolean): Located | undefined => {
    try {
      const declaration = declarationIn(drafts.open(path), base ?? spec, scope, isHome)
      return declaration && { state: 'found', path, variable: declaration.variable() }
    } catch (error) {
      if (!(error instanceof Uneditable)) throw error
      return isHome ? { state: 'stuck', path, reason: error.message } : undefined
    }
  }
  const homes = [...new Set([base?.file ?? named, named])].filter((path) => drafts.exists(path))
  for (const path of homes) {
    const found = look(path, true)
    if (found) return found
  }
  for (const path of drafts.mentioning(folder, spec.name)) {
    const found = look(path, false)
    if (found) return found
  }
  const [home] = homes
  return home ? { state: 'taken', path: home, reason: `it has no ${shapeOf(spec)}` } : { state: 'missing', path: named }
}

export function declarationIn(file: SourceFile, spec: TypeSpec, scope: Scope, isHome = true): Declaration | undefined {
  return formOf(spec).open(file, spec, scope, isHome)
}

function shapeOf({ style, kind, name }: TypeSpec): string {
  if (style === 'nexus') return kind === 'model' ? `modelType('${name}', …)` : `enumType({ name: '${name}', … })`
  return kind === 'model' ? `class with @ObjectType('${name}')` : `enum with registerEnumType(…, { name: '${name}' })`
}
