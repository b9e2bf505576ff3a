// What our Envelop plugins share.
import { parseWithinNesting, QueryTooComplexError } from '@nexuskit/core'
import { type DocumentNode, GraphQLError, type ParseOptions, type Source } from 'graphql'
import { httpAdviceFor } from './adapter.js'
import { MAX_NESTING } from './walk.js'

type Parse = (source: string | Source, options?: ParseOptions) => DocumentNode

export type OnParse = (event: { readonly parseFn: Parse; setParseFn(parse: Parse): void }) => void

/** Refuses a document that nests too deeply, or that `check` throws for. One that is cached costs nothing. */
export function guardParser(check?: (source: string | Source) => void): OnParse {
  return ({ parseFn, setParseFn }) =>
    setParseFn((source, options) => {
      try {
        check?.(source)
        return parseWithinNesting(() => parseFn(source, options), MAX_NESTING)
      } catch (error) {
        throw error instanceof QueryTooComplexError ? withStatus(error) : error
      }
    })
}

/** Yoga reads `extensions.http`, and takes it out. With `spec`, it answers 200 to a client that only takes JSON. */
export function withStatus(error: GraphQLError): GraphQLError {
  const advice = httpAdviceFor(error)
  if (!advice) return error
  const http = { ...advice, spec: advice.status === 400 }
  return new GraphQLError(error.message, { originalError: error, extensions: { ...error.extensions, http } })
}
