import type { PinnedKey } from './keys.js'
import type { ParsedToken } from './signature.js'

/** All that is remembered of a token: that this key signed it. Its payload stays text, so each use has its own. */
export interface SignedToken extends ParsedToken {
  readonly signer: PinnedKey
}

/** In characters of tokens, with an allowance for each entry. That is about 10,000 ordinary tokens. */
const CAPACITY = 8_000_000
const ENTRY_SIZE = 200

/** The tokens whose signatures were found good. When the newer half is full, the older half is dropped. */
export class TokenCache {
  #newer = new Map<string, SignedToken>()
  #older = new Map<string, SignedToken>()
  #size = 0

  get(token: string): SignedToken | undefined {
    const newer = this.#newer.get(token)
    if (newer) return newer
    const older = this.#older.get(token)
    if (older) this.set(token, older)
    return older
  }

  set(token: string, signed: SignedToken): void {
    this.#size += token.length + ENTRY_SIZE
    if (this.#size > CAPACITY / 2) {
      this.#older = this.#newer
      this.#newer = new Map()
      this.#size = token.length + ENTRY_SIZE
    }
    // A copy, since a slice of a header would keep the whole header in memory.
    this.#newer.set(Buffer.from(token, 'latin1').toString('latin1'), signed)
  }
}
