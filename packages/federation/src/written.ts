// Federation's directives where they were written as directives and not as options: by a class's `@Directive`, in
// merged SDL, or in `extensions.directives`.
import { isPlainObject } from '@nexuskit/core'
import { type ConstDirectiveNode, Kind, parse, valueFromASTUntyped } from 'graphql'
import { FEDERATION_DIRECTIVES } from './spec.js'

export interface Element {
  readonly extensions: Readonly<Record<string, unknown>>
  readonly astNode?: { readonly directives?: readonly ConstDirectiveNode[] | undefined } | null | undefined
}

export interface WrittenUse {
  readonly name: string
  readonly args: Readonly<Record<string, unknown>>
}

function toUse({ name, arguments: args = [] }: ConstDirectiveNode): WrittenUse {
  const entries = args.map((arg) => [arg.name.value, valueFromASTUntyped(arg.value)])
  return { name: name.value, args: Object.fromEntries(entries) }
}

/** A directive of the user's own, such as `@requires(role: ADMIN)`, may share a name with one of federation's. */
function isFederationUse(use: unknown): use is WrittenUse {
  if (!isPlainObject(use) || !isPlainObject(use.args)) return false
  const known = FEDERATION_DIRECTIVES.get(String(use.name))?.args
  return known !== undefined && Object.keys(use.args).every((name) => known.includes(name))
}

function parseUse(text: string): WrittenUse | undefined {
  try {
    const [node] = parse(`scalar Place ${text}`, { noLocation: true }).definitions
    const [only, ...others] = node?.kind === Kind.SCALAR_TYPE_DEFINITION ? (node.directives ?? []) : []
    return only && others.length === 0 ? toUse(only) : undefined
  } catch {
    // The plugin that reads such text reports it.
    return undefined
  }
}

/**
 * Turns each use in `extensions.directives` that is text, such as '@shareable', into `{ name, args }`. That form is
 * printed, and `extensionsPlugin` does not ask for its definition.
 */
export function adoptUses(element: Element): void {
  const { directives } = element.extensions
  if (!Array.isArray(directives)) return
  const adopted = directives.map((entry) => {
    const use = typeof entry === 'string' && parseUse(entry)
    return isFederationUse(use) ? use : entry
  })
  if (adopted.every((entry, at) => entry === directives[at])) return
  Object.assign(element, { extensions: { ...element.extensions, directives: adopted } })
}

/** The args of each use of one of federation's directives on this element. */
export function writtenArgs({ extensions: { directives }, astNode }: Element, name: string): WrittenUse['args'][] {
  if (!directives && !astNode) return []
  const byName = isPlainObject(directives) ? [directives[name] ?? []].flat().map((args) => ({ name, args })) : []
  const listed = Array.isArray(directives) ? directives.map((use) => ({ args: {}, ...use })) : []
  const uses: unknown[] = [...byName, ...listed, ...(astNode?.directives ?? []).map(toUse)]
  return uses.filter(isFederationUse).flatMap((use) => (use.name === name ? [use.args] : []))
}
