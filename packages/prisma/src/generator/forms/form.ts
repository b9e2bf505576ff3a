import type { Node } from '@babel/types'
import type { MemberSpec, TypeSpec } from '../editable/spec.js'
import type { Importable } from '../syntax/imports.js'
import type { List } from '../syntax/lists.js'
import { nodesOf, unwrap } from '../syntax/nodes.js'
import type { SourceFile } from '../syntax/source-file.js'

/** What a file's code can refer to. */
export interface Scope {
  /** An export of a library. */
  library(module: string, name: string): Importable
  /** The export of another model's or enum's file. */
  type(name: string, from: SourceFile): Importable | undefined
  /** Whether a model or an enum is exported under this name. */
  isExported(name: string): boolean
}

/** One way to write a model or an enum: a `modelType`, an `enumType`, a class, or a TypeScript enum. */
export interface Form {
  /** A file with the declaration and no members. Imports are added later. */
  blank(spec: TypeSpec, scope: Scope): string
  /** `isHome` says that this file is the type's own, where a declaration with another GraphQL name counts too. */
  open(file: SourceFile, spec: TypeSpec, scope: Scope, isHome: boolean): Declaration | undefined
}

/** A type's declaration in a file. Each method looks at the file as it is then. */
export interface Declaration {
  /** Its name in TypeScript, if it has one. */
  variable(): string | undefined
  /** All that its generated code may need, with these members. */
  imports(members: MemberSpec[]): Importable[]
  describe(from: string | undefined, to: string | undefined): void

  /** Its members, or `undefined` if it lists none and so has them all. It throws if they are in no form that we edit. */
  list(): List | undefined
  /** The names of the members that can only have come from the schema. */
  claimed(): string[]
  /** The item of the list that declares a member. */
  itemOf(name: string): Node | undefined
  /** Whether a field of the user's has this GraphQL name. */
  isTaken(name: string): boolean
  /** Whether it is only the file that puts this member in the API, with no plugin to refuse it. */
  exposes?(name: string): boolean

  /** The member's code. */
  text(name: string, member: MemberSpec): string
  /** Carries a change of the schema into a member, and returns what it had to leave for the user. */
  update(name: string, from: MemberSpec | undefined, to: MemberSpec): string | undefined
  /** Removes a member if it is as generated, and says whether it did. */
  remove(name: string, generated: MemberSpec): boolean
}

/** The name of the variable that an expression initialises. */
export function variableOf(file: SourceFile, node: Node | undefined): string | undefined {
  const id = node && nodesOf(file.program, 'VariableDeclarator').find(({ init }) => unwrap(init) === node)?.id
  return id?.type === 'Identifier' ? id.name : undefined
}

/** What a lookup found before an edit, and so must find after it. */
export function still<T>(found: T | undefined): T {
  if (found === undefined) throw new Error('The declaration was lost in an edit. This is a bug in @nexuskit/prisma.')
  return found
}
