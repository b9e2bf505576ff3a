// To the generator, a rename is one name that is gone and one that is new. The new one must not be open in silence where
// the old one was guarded or hidden.
import type { DatamodelModel } from '../../datamodel.js'
import type { Declaration } from '../forms/form.js'
import type { SourceFile } from '../syntax/source-file.js'
import type { TypeSpec } from './spec.js'

const GUARD =
  /\b(auth|authorize|shield|scope|writeScope|searchable|resolve|directives|extensions)\s*[:(,}]|@(Authorized|UseMiddleware|Directive|Extensions)\b|\.\.\./

/** Whether code has an option or a decorator that may keep callers out. A spread may hold any. */
export function mayGuard(code: string): boolean {
  return GUARD.test(code)
}

export interface Renames {
  /** The fields that are gone, and whose code has a guard. */
  readonly guarded: readonly string[]
  /** New fields to leave out for as long as that code is there. */
  readonly waiting: readonly string[]
  /** New fields that map to the column of one that the user had left out. They stay out. */
  readonly hidden: readonly string[]
  readonly notes: readonly string[]
}

export function findRenames(
  file: SourceFile,
  declaration: Declaration,
  base: TypeSpec | undefined,
  next: TypeSpec,
  model: DatamodelModel | undefined,
): Renames {
  if (!base || !model) return { guarded: [], waiting: [], hidden: [], notes: [] }
  const gone = [...base.members.keys()].filter((name) => !Object.hasOwn(model.fields, name))
  const added = [...next.members.keys()].filter((name) => !base.members.has(name) && !declaration.itemOf(name))
  const columnOf = (name: string): string | undefined => model.fields[name]?.dbName
  const codeOf = (name: string): string => {
    const item = declaration.itemOf(name)
    return item ? file.text.slice(item.start ?? 0, item.end ?? 0) : ''
  }
  const notes: string[] = []

  const guarded = gone.filter((name) => mayGuard(codeOf(name)))
  const waiting = guarded.flatMap((name) => {
    const mapped = added.filter((each) => columnOf(each) === name)
    const successors = mapped.length > 0 ? mapped : added
    const out = successors.filter((each) => !declaration.isTaken(each))
    notes.push(
      `${next.name}.${name} is not in the Prisma schema, but was left alone, as it has your edits. They include a rule. ` +
        `If the field was renamed${successors.length > 0 ? ` to ${successors.join(' or ')}` : ''}, rename it here too, so that it keeps the rule. Otherwise remove it.` +
        (out.length > 0 ? ` Until then, ${out.join(' and ')} will not be added.` : ''),
    )
    return out
  })

  const leftOut = gone.filter((name) => declaration.list() && !declaration.itemOf(name) && !declaration.isTaken(name))
  const hidden = added.filter((name) => !waiting.includes(name) && leftOut.includes(columnOf(name) ?? ''))
  for (const name of hidden) notes.push(`${next.name}.${name} stays out, as you had left out ${columnOf(name)}.`)
  return { guarded, waiting, hidden, notes }
}

export function without(spec: TypeSpec, names: readonly string[]): TypeSpec {
  return { ...spec, members: new Map([...spec.members].filter(([name]) => !names.includes(name))) }
}
