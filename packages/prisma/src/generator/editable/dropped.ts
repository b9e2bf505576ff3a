import type { Scope } from '../forms/form.js'
import { formOf } from '../forms/forms.js'
import { fingerprint } from '../syntax/nodes.js'
import { SourceFile, Uneditable } from '../syntax/source-file.js'
import { declarationIn } from './locate.js'
import { merge } from './merge.js'
import type { TypeSpec } from './spec.js'

/** Whether a file has nothing of the user's: with its generated members out, it is the file of a type with none. */
export function isUnedited(file: SourceFile, base: TypeSpec, scope: Scope): boolean {
  const empty: TypeSpec = { ...base, members: new Map() }
  const blank = new SourceFile(file.path, formOf(base).blank(empty, scope))
  const [declaration, blankDeclaration] = [file, blank].map((each) => declarationIn(each, base, scope))
  if (!declaration || !blankDeclaration || file.comments.length) return false
  try {
    merge(file, declaration, base, empty)
  } catch (error) {
    if (error instanceof Uneditable) return false
    throw error
  }
  merge(blank, blankDeclaration, undefined, empty)
  return meaningOf(file) === meaningOf(blank)
}

function meaningOf({ program }: SourceFile): string {
  const statements = program.body.flatMap((statement) => {
    if (statement.type !== 'ImportDeclaration' || !statement.specifiers.length) return fingerprint(statement)
    return statement.specifiers.map((specifier) => statement.source.value + fingerprint(specifier))
  })
  return JSON.stringify([statements.sort(), program.directives.length, Boolean(program.interpreter)])
}
