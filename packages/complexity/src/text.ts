// Limits on a document's text, which hold before it is parsed and validated.
import { parseWithinNesting, QueryTooComplexError } from '@nexuskit/core'
import { type DocumentNode, GraphQLError, Lexer, parse, Source, type Token, TokenKind } from 'graphql'
import { MAX_NESTING } from './walk.js'

/** Throws for text of more than `max` lines, or tokens with comments among them. It reads no further than that. */
export function checkTokens(source: string | Source, max: number): void {
  const text = typeof source === 'string' ? source : source.body
  if (text.length <= max) return
  // graphql-js goes through the lines above each error to locate it.
  if (text.split(/\r\n?|\n/, max + 2).length > max + 1) {
    throw new QueryTooComplexError(`The document has more than ${max} lines.`, { limit: 'tokens', max })
  }
  const lexer = new Lexer(new Source(text))
  let token: Token = lexer.token
  for (let count = 0; count <= max; count++) {
    if (!token.next) lexer.advance()
    token = token.next as Token
    if (token.kind === TokenKind.EOF) return
  }
  throw new QueryTooComplexError(`The document has more than ${max} tokens.`, { limit: 'tokens', max })
}

/** The refusal for text that nests too deeply, for a server whose parser cannot be wrapped. */
export function textTooDeep(text: string): QueryTooComplexError | undefined {
  if (text.split(/[{[]/, MAX_NESTING + 2).length <= MAX_NESTING + 1) return undefined
  try {
    parseWithinNesting((): DocumentNode => parse(text, { noLocation: true }), MAX_NESTING)
  } catch (error) {
    if (error instanceof QueryTooComplexError) return error
    // The server tells a syntax error in its own way.
    if (!(error instanceof GraphQLError)) throw error
  }
  return undefined
}
