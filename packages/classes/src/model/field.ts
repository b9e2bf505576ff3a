// A field as inheritance leaves it, and what the decorators along its way add up to.
import { mistake } from '../errors.js'
import {
  type ClassRecord,
  chainOf,
  type Declaration,
  findRecord,
  type Marks,
  type Member,
  type Options,
  type Paging,
} from '../metadata/store.js'
import type { AnyClass, Middleware } from '../types/public.js'

/** A declaration, as one class sees it. */
export interface FieldSource {
  readonly declaration: Declaration
  /** From that class up to the one that has the declaration. */
  readonly lineage: readonly AnyClass[]
  /** The inherited fields that it was declared over. */
  readonly overrides?: readonly FieldModel[]
}

export interface FieldModel extends FieldSource {
  readonly name: string
  /** The `@FieldResolver` that serves it. That is the model's own source, if it also added the field. */
  readonly resolver?: FieldSource | undefined
  /** The inherited property that a `@FieldResolver` with a type of its own stands in for. */
  readonly served?: FieldModel | undefined
  /** Of a field that a resolver added: from the class that has it, up to the one that it was added to. */
  readonly hosts?: readonly AnyClass[]
  /** Whether it came through `PartialType`. */
  readonly isPartial?: boolean
}

export const declarerOf = ({ lineage }: FieldSource): AnyClass => lineage.at(-1) as AnyClass

export const placeOf = (source: FieldSource): string => `${declarerOf(source).name}.${source.declaration.key}`

export const nameOf = ({ options, key }: Declaration): string => options.name ?? key

export function recordsOf(classes: readonly AnyClass[]): ClassRecord[] {
  return classes.flatMap((target) => findRecord(target) ?? [])
}

/** The marks on a member in each of these classes that has any. */
export function membersOf(classes: readonly AnyClass[], key: string): Member[] {
  return recordsOf(classes).flatMap(({ members }) => members.get(key) ?? [])
}

/** The property's declaration, and then its resolver's. */
export function sourcesOf(field: FieldModel): FieldSource[] {
  return field.resolver && field.resolver.declaration !== field.declaration ? [field, field.resolver] : [field]
}

/** The nearest declaration that has this option: its own, or one that it was declared over. */
export function sourceWith(option: string, source: FieldSource): FieldSource | undefined {
  if (source.declaration.options[option] != null) return source
  return source.overrides
    ?.flatMap(sourcesOf)
    .map((each) => sourceWith(option, each))
    .find(Boolean)
}

/** The options that refuse a caller or a value. A field that is declared again keeps them. */
export const CHECK_OPTIONS = ['authorize', 'validate', 'validateResult'] as const

/** The options of an output field. */
export function optionsOf(field: FieldModel): Options {
  const sources = sourcesOf(field)
  const checks = CHECK_OPTIONS.map((option) => {
    const found = [...sources, ...(field.served ? [field.served] : [])]
      .flatMap((source) => sourceWith(option, source) ?? [])
      // A property's `validate` is for an input field, which its class or a mapped type may make of it.
      .filter(({ declaration }) => option !== 'validate' || takesArgs(declaration))
    const values = new Set(found.map(({ declaration }) => declaration.options[option]))
    if (values.size > 1) throw mistake(found.map(placeOf).join(', '), `both have \`${option}\`. Keep one.`)
    return [option, [...values][0]]
  })
  const declared = sources.toReversed().map(({ declaration }) => declaration.options)
  return Object.assign({}, ...declared, Object.fromEntries(checks))
}

function takesArgs({ on, form, options }: Declaration): boolean {
  return on !== 'field' || form === 'method' || options.args !== undefined
}

export function pagingOf(field: FieldModel): Paging | undefined {
  const members = sourcesOf(field).flatMap(({ lineage, declaration }) => membersOf(lineage, declaration.key))
  return members.find(({ paging }) => paging)?.paging
}

/** Outermost first: the classes' middleware, and then the members'. */
export function middlewareOf(field: FieldModel): Middleware[] {
  const sources = [...(field.served ? [field.served] : []), ...sourcesOf(field)]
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
