// graphql-js parses, validates and coerces by recursion, so what nests deeply enough ends in a RangeError and a 500.
import { type ASTNode, BREAK, type DefinitionNode, type DocumentNode, Kind, visit } from 'graphql'
import { QueryTooComplexError } from '../errors.js'
import { isPlainObject } from '../util/values.js'

/** How deep a definition nests by itself, and how deep it is where it spreads each fragment. */
interface Outline {
  depth: number
  readonly spreads: [name: string, depth: number][]
  state: 'new' | 'open' | 'settled'
}

const NESTS: readonly string[] = [Kind.SELECTION_SET, Kind.LIST, Kind.OBJECT, Kind.LIST_TYPE]

/**
 * Gives the document that `parse` returns, unless its selections, lists and input objects nest more than `max` deep,
 * through fragments too. Then it throws `QUERY_TOO_COMPLEX`.
 */
export function parseWithinNesting(parse: () => DocumentNode, max: number): DocumentNode {
  try {
    const document = parse()
    if (fitsWithin(document, max)) return document
  } catch (error) {
    // The parser ran out of stack.
    if ((error as Error | undefined)?.name !== 'RangeError') throw error
  }
  throw new QueryTooComplexError(`The document nests more than ${max} levels deep.`, { limit: 'nesting', max })
}

/** The refusal for variables whose lists and objects nest more than `max` deep, if any does. */
export function variablesTooDeep(variables: object | null | undefined, max: number): QueryTooComplexError | undefined {
  for (const [name, value] of Object.entries(variables ?? {})) {
    if (!isDeeperThan(value, max)) continue
    const message = `The variable "$${name.slice(0, 100)}" nests more than ${max} levels deep.`
    return new QueryTooComplexError(message, { limit: 'nesting', max })
  }
  return undefined
}

function isDeeperThan(value: unknown, max: number): boolean {
  const members = Array.isArray(value) ? value : isPlainObject(value) ? Object.values(value) : undefined
  return members !== undefined && (max === 0 || members.some((member) => isDeeperThan(member, max - 1)))
}

function fitsWithin(document: DocumentNode, max: number): boolean {
  const fragments = new Map<string, Outline>()
  const outlines = document.definitions.map((definition) => {
    const outline = outlineOf(definition, max)
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments.set(definition.name.value, outline)
    return outline
  })
  const depthOf = (outline: Outline | undefined, above: number): number => {
    if (!outline) return 0
    // Validation refuses a cycle, but on its way it may follow every fragment.
    if (outline.state === 'open') return outlines.length > max ? outlines.length : 0
    if (outline.state === 'settled' || above + outline.depth > max) return outline.depth
    outline.state = 'open'
    for (const [name, depth] of outline.spreads) {
      outline.depth = Math.max(outline.depth, depth + depthOf(fragments.get(name), above + depth))
    }
    outline.state = 'settled'
    return outline.depth
  }
  return outlines.every((outline) => depthOf(outline, 0) <= max)
}

function outlineOf(definition: DefinitionNode, max: number): Outline {
  const outline: Outline = { depth: 0, spreads: [], state: 'new' }
  let depth = 0
  visit(definition, {
    enter(node: ASTNode) {
      if (node.kind === Kind.FRAGMENT_SPREAD) outline.spreads.push([node.name.value, depth])
      if (NESTS.includes(node.kind)) outline.depth = Math.max(outline.depth, ++depth)
      return depth > max ? BREAK : undefined
    },
    leave(node: ASTNode) {
      if (NESTS.includes(node.kind)) depth--
    },
  })
  return outline
}
