import { type DocumentNode, GraphQLError, type GraphQLSchema, Kind, validate } from 'graphql'
import { LRUCache } from 'lru-cache'
import { type Bounds, documentWithin } from './bounds.js'

export type Prepared = { readonly document: DocumentNode } | { readonly errors: readonly GraphQLError[] }

/** A parsed document takes up to a few hundred times the memory of its text, so a count alone is no bound. */
const CHARACTERS_PER_ENTRY = 1000

/** Parses and validates documents, and remembers the valid ones. */
export function documentCache(schema: GraphQLSchema, bounds: Bounds, size: number): (source: unknown) => Prepared {
  const ofText = new LRUCache<string, Prepared>({
    max: size,
    maxSize: Math.max(size * CHARACTERS_PER_ENTRY, bounds.maxDocumentLength),
    sizeCalculation: (_, text) => text.length,
  })
  // Those that come parsed are kept for as long as their owner keeps them.
  const ofNodes = new WeakMap<DocumentNode, Prepared>()

  function prepare(source: string | DocumentNode): Prepared {
    try {
      const document = documentWithin(source, bounds)
      const errors = validate(schema, document)
      return errors.length > 0 ? { errors } : { document }
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error] }
      throw error
    }
  }

  function through<Key extends string | DocumentNode>(
    cache: { get(key: Key): Prepared | undefined; set(key: Key, value: Prepared): unknown },
    key: Key,
  ): Prepared {
    let prepared = cache.get(key)
    if (!prepared) {
      prepared = prepare(key)
      if ('document' in prepared) cache.set(key, prepared)
    }
    return prepared
  }

  return (source) => {
    if (typeof source === 'string' || source instanceof String) return through(ofText, String(source))
    if (isDocument(source)) return through(ofNodes, source)
    throw new TypeError('The document must be a string or a DocumentNode.')
  }
}

function isDocument(value: unknown): value is DocumentNode {
  return (value as Partial<DocumentNode> | null | undefined)?.kind === Kind.DOCUMENT
}
