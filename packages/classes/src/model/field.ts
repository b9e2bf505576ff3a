// A field as inheritance leaves it, and what the decorators along its way add up to.
import { mistake } from '../errors.js'
import {
  type ClassRecord,
  chainOf,
  type Declaration,
  findRecord,
  type Guard,
  type Marks,
  type Member,
  type Options,
  type Paging,
} from '../metadata/store.js'
import type { AnyClass, Middleware } from '../types/public.js'

/** A declaration, as one class sees it. */
export interface Source {
  readonly declaration: Declaration
  /** From that class up to the one that has the declaration. */
  readonly lineage: readonly AnyClass[]
}

export interface FieldModel extends Source {
  readonly name: string
  /** The `@FieldResolver` that serves it. That is the model's own source, if it also added the field. */
  readonly resolver?: Source
  /** The inherited field that it was declared over. */
  readonly overrides?: FieldModel | undefined
  /** Of a field that a resolver added: from the class that has it, up to the one that it was added to. */
  readonly hosts?: readonly AnyClass[]
  /** Whether it came through `PartialType`. */
  readonly isPartial?: boolean
}

export const declarerOf = ({ lineage }: Source): AnyClass => lineage.at(-1) as AnyClass

export const placeOf = (source: Source): string => `${declarerOf(source).name}.${source.declaration.key}`

export const nameOf = ({ options, key }: Declaration): string => options.name ?? key

export function recordsOf(classes: readonly AnyClass[]): ClassRecord[] {
  return classes.flatMap((target) => findRecord(target) ?? [])
}

/** The marks on a member in each of these classes that has any. */
export function membersOf(classes: readonly AnyClass[], key: string): Member[] {
  return recordsOf(classes).flatMap(({ members }) => members.get(key) ?? [])
}

/** The property's declaration, and then its resolver's. */
export function sourcesOf(field: FieldModel): Source[] {
  return field.resolver && field.resolver.declaration !== field.declaration ? [field, field.resolver] : [field]
}

export function optionsOf(field: FieldModel): Options {
  return Object.assign(
    {},
    ...sourcesOf(field)
      .reverse()
      .map(({ declaration }) => declaration.options),
  )
}

export function pagingOf(field: FieldModel): Paging | undefined {
  const members = sourcesOf(field).flatMap(({ lineage, declaration }) => membersOf(lineage, declaration.key))
  return members.find(({ paging }) => paging)?.paging
}

/** Outermost first: the classes' middleware, and then the members'. */
export function middlewareOf(field: FieldModel): Middleware[] {
  const sources = sourcesOf(field)
  const marks: Marks[] = [
    ...sources.flatMap(({ lineage }) => recordsOf(lineage)),
    ...sources.flatMap(({ lineage, declaration }) => membersOf(lineage, declaration.key)),
  ]
  return marks.flatMap(({ middleware }) => middleware)
}

export function mergeExtensions(nearestFirst: readonly Marks[]): Options {
  return Object.assign({}, ...nearestFirst.map(({ extensions }) => extensions).reverse())
}

export function extensionsOf(field: FieldModel): Options {
  const members = sourcesOf(field)
    .reverse()
    .flatMap((source) => membersOf([...source.lineage, ...chainOf(declarerOf(source))], source.declaration.key))
  return mergeExtensions(members)
}

export function directivesOf(field: FieldModel): string[] {
  const members = sourcesOf(field).flatMap(({ lineage, declaration }) => membersOf(lineage, declaration.key))
  return members.flatMap(({ directives }) => directives)
}

export interface Access {
  /** All of these and of `rules` must allow. */
  readonly guards: readonly Guard[]
  /** The values of `auth` options. */
  readonly rules: readonly unknown[]
  /** Where `@Public()` stands. It counts only if nothing closes the field. */
  readonly opened: 'member' | 'class' | undefined
}

function accessAt(source: Source): Access {
  const { lineage, declaration } = source
  const { auth } = declaration.options
  const rules = auth == null || auth === 'public' ? [] : [auth]
  const member = membersOf(lineage, declaration.key).find(({ guards, isPublic }) => isPublic || guards.length > 0)
  const guards = member?.guards ?? []
  if (member?.isPublic && guards.length + rules.length > 0) {
    throw mistake(placeOf(source), 'it is both @Public() and guarded. Keep one, or write `auth: publicIf(rule)`.')
  }
  if (guards.length > 0) return { guards, rules, opened: undefined }
  if (member || auth === 'public') return { guards, rules, opened: 'member' }

  const classes = recordsOf(lineage)
  const ofClasses = classes.flatMap((record) => record.guards)
  if (ofClasses.length > 0) return { guards: ofClasses, rules, opened: undefined }
  if (classes.some(({ isPublic }) => isPublic)) return { guards, rules, opened: 'class' }
  const above = recordsOf(chainOf(declarerOf(source))).find((record) => record.guards.length > 0)
  return { guards: above?.guards ?? [], rules, opened: undefined }
}

/** A property's guards and its resolver's add up. A field that is declared again keeps its own until it says otherwise. */
export function accessOf(field: FieldModel): Access {
  const parts = sourcesOf(field).reverse().map(accessAt)
  const hosts = recordsOf(field.hosts?.flatMap(chainOf) ?? [])
  const guards = [...new Set([...parts, ...hosts].flatMap((part) => part.guards))]
  const rules = parts.flatMap((part) => part.rules)
  if (guards.length + rules.length > 0) return { guards, rules, opened: undefined }
  if (parts.some(({ opened }) => opened === 'member')) return { guards, rules, opened: 'member' }
  const opened = parts.find((part) => part.opened)?.opened
  return { guards, rules, ...(field.overrides && accessOf(field.overrides)), opened }
}
