import { GraphQLError, type GraphQLResolveInfo } from 'graphql'
import { refuse } from './args.js'
import { base64Encode, strictBase64Decode } from './base64.js'
import type { ConnectionPluginOptions, PaginationArgs } from './options.js'

export const CURSOR_PREFIX = 'cursor:'

/** Reads Nexus's position cursors and graphql-relay's. Fifteen digits keep the arithmetic exact. */
export function parsePosition(text: string): number | undefined {
  const digits = /^(?:cursor|arrayconnection):(\d{1,15})$/.exec(text)?.[1]
  return digits === undefined ? undefined : Number(digits)
}

export interface Cursors {
  encode(text: string): string
  /** The client's two cursors, each undefined if absent. One that `parse` gives undefined for is refused. */
  read<T>(
    args: PaginationArgs,
    info: GraphQLResolveInfo,
    parse: (text: string) => T | undefined,
  ): { after: T | undefined; before: T | undefined }
}

export function cursorsOf({ encodeCursor = base64Encode, decodeCursor }: ConnectionPluginOptions): Cursors {
  function decode(cursor: string): unknown {
    try {
      return (decodeCursor ?? strictBase64Decode)(cursor)
    } catch (error) {
      if (error instanceof GraphQLError) throw error
      return undefined
    }
  }

  return {
    encode: encodeCursor,
    read<T>(args: PaginationArgs, info: GraphQLResolveInfo, parse: (text: string) => T | undefined) {
      const read = (name: 'after' | 'before'): T | undefined => {
        const cursor = args[name]
        // Clients of Nexus's plugin send an empty cursor for the first page.
        if (!cursor) return undefined
        const text = decode(cursor)
        const value = typeof text === 'string' ? parse(text) : undefined
        if (value !== undefined) return value
        return refuse(info, `did not issue the cursor in "${name}", or issued it for another order`, name)
      }
      return { after: read('after'), before: read('before') }
    },
  }
}
