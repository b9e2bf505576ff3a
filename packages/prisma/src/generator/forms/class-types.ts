import type { MemberSpec } from '../editable/spec.js'
import { type Importable, localName } from '../syntax/imports.js'
import type { SourceFile } from '../syntax/source-file.js'
import type { Scope } from './form.js'

export const CLASSES = '@nexuskit/classes'
const SCALARS = '@nexuskit/prisma/scalars'

/** A class member's two types, as code. */
export interface MemberTypes {
  /** The first argument of `@Field`. */
  graphql: string
  typescript: string
  /** What follows the member's name. */
  mark: '!' | '?'
}

/** The value that stands for a member's GraphQL type, if it must be imported. */
export function importFor(file: SourceFile, { kind, type = '', id }: MemberSpec, scope: Scope): Importable | undefined {
  if (kind !== 'scalar') return scope.type(type, file)
  if (id) return scope.library(CLASSES, 'ID')
  if (type === 'Int' || type === 'Float') return scope.library(CLASSES, type)
  if (type === 'BigInt') return { ...scope.library(SCALARS, type), local: 'BigIntScalar' }
  return ['Decimal', 'Json', 'Bytes'].includes(type) ? scope.library(SCALARS, type) : undefined
}

const PRIMITIVES: Record<string, string> = {
  String: 'string',
  Boolean: 'boolean',
  Int: 'number',
  Float: 'number',
  BigInt: 'bigint',
}

/** `self` is the member's own class: its name in Prisma, and in the file. */
export function typesOf(
  file: SourceFile,
  member: MemberSpec,
  scope: Scope,
  self: [model: string, local: string],
): MemberTypes {
  const { kind, type = '', list, nullable } = member
  const imported = importFor(file, member, scope)
  const isSelf = kind === 'object' && type === self[0]
  const date = scope.isExported('Date') ? 'globalThis.Date' : 'Date'
  const local = isSelf ? self[1] : imported && localName(file, imported)
  // With no file of its own, a type goes by its name in the schema.
  const value = local ?? (kind !== 'scalar' ? file.literal(type) : type === 'DateTime' ? date : type)
  const item = kind === 'scalar' ? (PRIMITIVES[type] ?? value) : (local ?? (kind === 'enum' ? 'string' : 'object'))
  // Decorator metadata would read a bare class while two files that import each other are still loading.
  const single = kind === 'object' && local && !isSelf ? `Awaited<${item}>` : item
  return {
    graphql: `() => ${list ? `[${value}]` : value}`,
    typescript: `${list ? `${item}[]` : single}${nullable ? ' | null' : ''}`,
    mark: nullable ? '?' : '!',
  }
}
