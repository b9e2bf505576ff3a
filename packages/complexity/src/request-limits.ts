import { checkOptions, variablesTooDeep } from '@nexuskit/core'
import type { DocumentNode } from 'graphql'
import { LRUCache } from 'lru-cache'
import type { RequestLimits } from './options.js'
import { checkTokens } from './text.js'
import { MAX_NESTING } from './walk.js'
import { guardParser, withStatus } from './yoga.js'

/** About what a token takes of the heap, with its share of the nodes and their locations. */
const BYTES_PER_TOKEN = 400

/** Each failure would be kept with its text, and a client can send any number of them. */
const NO_CACHE = { get: () => undefined, set: () => {} }

/**
 * Adds to Yoga's options what bounds the work before any plugin runs: the size of a body, the tokens and the nesting of
 * a document, and the memory of the cache of documents.
 *
 *     createYoga(withRequestLimits({ schema, plugins: [useComplexity()] }))
 */
export function withRequestLimits<Options extends object>(options: Options, limits: RequestLimits = {}): Options {
  const size = 'positiveInteger'
  checkOptions('withRequestLimits', limits, { maxBodyBytes: size, maxTokens: size, maxCacheBytes: size })
  const { maxBodyBytes = 1_000_000, maxTokens = 15_000, maxCacheBytes = 50_000_000 } = limits
  const given: { plugins?: readonly unknown[]; maxRequestBodySize?: unknown; parserAndValidationCache?: unknown } =
    options
  const documentCache = new LRUCache<string, DocumentNode>({ maxSize: maxCacheBytes, sizeCalculation: bytesOf })

  const plugin = {
    onParams({ params }: { params?: { variables?: object } }): void {
      const refusal = variablesTooDeep(params?.variables, MAX_NESTING)
      if (refusal) throw withStatus(refusal)
    },
    onParse: guardParser((source) => checkTokens(source, maxTokens)),
    // Yoga keeps a document's errors for as long as the document, and they can be many times its size.
    onValidate:
      ({ params }: { params: { documentAST: DocumentNode } }) =>
      ({ valid }: { valid: boolean }): void => {
        if (!valid) documentCache.delete(params.documentAST.loc?.source.body ?? '')
      },
  }
  return {
    ...options,
    maxRequestBodySize: given.maxRequestBodySize ?? maxBodyBytes,
    parserAndValidationCache: given.parserAndValidationCache !== false && {
      documentCache,
      errorCache: NO_CACHE,
      ...(given.parserAndValidationCache as object | undefined),
    },
    plugins: [plugin, ...(given.plugins ?? [])],
  }
}

function bytesOf({ loc }: DocumentNode, text: string): number {
  // With no locations there are no tokens to count, and at worst each character is one.
  let tokens = loc ? 0 : text.length
  for (let token = loc?.startToken ?? null; token; token = token.next) tokens++
  // The text, and the strings that were read from it, at two bytes a character.
  return BYTES_PER_TOKEN * (tokens + 1) + 4 * text.length
}
