import { LRUCache } from 'lru-cache'
import type { PinnedKey } from './keys.js'
import type { ParsedToken } from './signature.js'

/** All that is remembered of a token: that this key signed it. Its payload stays text, so each use has its own. */
export interface SignedToken extends ParsedToken {
  readonly signer: PinnedKey
}

/** In characters of tokens, with an allowance for each entry. That is about 10,000 ordinary tokens. */
const CAPACITY = 8_000_000
const ENTRY_SIZE = 200

/** The tokens whose signatures were found good. When it is full, those used longest ago are dropped. */
export class TokenCache {
  readonly #tokens = new LRUCache<string, SignedToken>({
    maxSize: CAPACITY,
    sizeCalculation: (_signed, token) => token.length + ENTRY_SIZE,
  })

  get(token: string): SignedToken | undefined {
    return this.#tokens.get(token)
  }

  set(token: string, signed: SignedToken): void {
    // A copy, since a slice of a header would keep the whole header in memory.
    this.#tokens.set(Buffer.from(token, 'latin1').toString('latin1'), signed)
  }
}
