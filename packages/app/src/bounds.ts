// Parsing and validation come before any plugin, and the time of the second grows faster than the document.
import { parseWithinNesting, QueryTooComplexError } from '@nexuskit/core'
import { type DocumentNode, parse, visit } from 'graphql'

export interface Bounds {
  readonly maxDocumentLength: number
  readonly maxSelections: number
  readonly maxNesting: number
}

/** Parses the document if it is text, and throws for the first bound that it is past. */
export function documentWithin(source: string | DocumentNode, bounds: Bounds): DocumentNode {
  if (typeof source === 'string') checkCount(source.length, 'characters', 'documentLength', bounds.maxDocumentLength)
  const document = parseWithinNesting(() => (typeof source === 'string' ? parse(source) : source), bounds.maxNesting)
  let selections = 0
  visit(document, {
    SelectionSet(set) {
      selections += set.selections.length
    },
  })
  checkCount(selections, 'selections', 'selections', bounds.maxSelections)
  return document
}

function checkCount(actual: number, noun: string, limit: string, max: number): void {
  if (actual <= max) return
  throw new QueryTooComplexError(`The document has ${actual} ${noun}, and the limit is ${max}.`, { limit, max, actual })
}
