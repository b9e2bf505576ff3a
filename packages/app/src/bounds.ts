// Parsing and validation come before any plugin, and the time of the second grows faster than the document.
import { QueryTooComplexError } from '@nexuskit/core'
import {
  type ASTNode,
  BREAK,
  type DefinitionNode,
  type DocumentNode,
  isSelectionNode,
  Kind,
  parse,
  visit,
} from 'graphql'

export interface Bounds {
  readonly maxDocumentLength: number
  readonly maxSelections: number
  readonly maxNesting: number
}

/** How deep a definition nests by itself, and how deep it is where it spreads each fragment. */
interface Outline {
  depth: number
  readonly spreads: [name: string, depth: number][]
}

const NESTS: readonly string[] = [Kind.SELECTION_SET, Kind.LIST, Kind.OBJECT, Kind.LIST_TYPE]

function checkLength(length: number, { maxDocumentLength: max }: Bounds): void {
  if (length <= max) return
  const details = { limit: 'documentLength', max, actual: length }
  throw new QueryTooComplexError(`The document has ${length} characters, and the limit is ${max}.`, details)
}

export function parseWithin(source: string, bounds: Bounds): DocumentNode {
  checkLength(source.length, bounds)
  try {
    return parse(source)
  } catch (error) {
    // The parser ran out of stack.
    throw error instanceof RangeError ? tooDeep(bounds) : error
  }
}

export function checkShape(document: DocumentNode, bounds: Bounds): void {
  let selections = 0
  const fragments = new Map<string, Outline>()
  const outlines = document.definitions.map((definition) => {
    const outline = outlineOf(definition, bounds, () => selections++)
    if (definition.kind === Kind.FRAGMENT_DEFINITION) fragments.set(definition.name.value, outline)
    return outline
  })
  const max = bounds.maxSelections
  if (selections > max) {
    const details = { limit: 'selections', max, actual: selections }
    throw new QueryTooComplexError(`The document has ${selections} selections, and the limit is ${max}.`, details)
  }

  const settled = new Set<Outline>()
  const settle = (outline: Outline | undefined, above: number): number => {
    if (!outline) return 0
    if (above + outline.depth > bounds.maxNesting) throw tooDeep(bounds)
    // In a cycle this is not yet the whole depth, but validation refuses those.
    if (settled.has(outline)) return outline.depth
    settled.add(outline)
    const depths = outline.spreads.map(([name, depth]) => depth + settle(fragments.get(name), above + depth))
    outline.depth = depths.reduce((a, b) => Math.max(a, b), outline.depth)
    return outline.depth
  }
  for (const outline of outlines) settle(outline, 0)
}

function outlineOf(definition: DefinitionNode, bounds: Bounds, onSelection: () => void): Outline {
  const outline: Outline = { depth: 0, spreads: [] }
  let depth = 0
  visit(definition, {
    enter(node: ASTNode) {
      if (isSelectionNode(node)) onSelection()
      if (node.kind === Kind.FRAGMENT_SPREAD) outline.spreads.push([node.name.value, depth])
      if (NESTS.includes(node.kind)) outline.depth = Math.max(outline.depth, ++depth)
      return depth > bounds.maxNesting ? BREAK : undefined
    },
    leave(node: ASTNode) {
      if (NESTS.includes(node.kind)) depth--
    },
  })
  return outline
}

function tooDeep({ maxNesting: max }: Bounds): Error {
  return new QueryTooComplexError(`The document nests more than ${max} levels deep.`, { limit: 'nesting', max })
}
