import { KeyObject } from 'node:crypto'
import type { CryptoKey, JWSHeaderParameters, RemoteJWKSet } from 'jose'
import type { JwksOptions } from './options.js'

const RETRY_SECONDS = 5

/** jose is ESM alone, so it is loaded by `import()`, and only where there is a key server. */
async function connect(uri: string, options: JwksOptions): Promise<RemoteJWKSet> {
  const { timeout = 5, cacheMaxAge = 600, cooldown = 30 } = options
  const { createRemoteJWKSet, customFetch } = await import('jose/jwks/remote')
  const pause = Math.floor(Math.min(RETRY_SECONDS, cooldown, cacheMaxAge) * 1000)
  let lastFetch = Number.NEGATIVE_INFINITY

  return createRemoteJWKSet(new URL(uri), {
    timeoutDuration: Math.ceil(timeout * 1000),
    cacheMaxAge: cacheMaxAge * 1000,
    cooldownDuration: cooldown * 1000,
    // jose pauses only after a fetch that succeeded. Without this, a failing server would get one for each request.
    async [customFetch](url: string, init: RequestInit): Promise<Response> {
      if (Math.abs(Date.now() - lastFetch) < pause) throw new Error('The last fetch failed, and the next is not due.')
      lastFetch = Date.now()
      return fetch(url, init)
    },
  })
}

async function findKeys(keySet: RemoteJWKSet, header: JWSHeaderParameters): Promise<CryptoKey[]> {
  try {
    return [await keySet(header)]
  } catch (cause) {
    const { code } = cause as { code?: unknown }
    if (code === 'ERR_JWKS_NO_MATCHING_KEY') return []
    if (code !== 'ERR_JWKS_MULTIPLE_MATCHING_KEYS') {
      throw new Error('The token cannot be verified, because the key server gave no usable keys.', { cause })
    }
    const keys: CryptoKey[] = []
    for await (const key of cause as AsyncIterable<CryptoKey>) keys.push(key)
    return keys
  }
}

/** Gives the issuer's keys that may have signed a token with this header. It throws if they cannot be had. */
export function remoteKeys(
  uri: string,
  options: JwksOptions = {},
): (header: JWSHeaderParameters) => Promise<KeyObject[]> {
  let keySet: Promise<RemoteJWKSet> | undefined
  return async (header) => {
    keySet ??= connect(uri, options)
    return (await findKeys(await keySet, header)).map((key) => KeyObject.from(key))
  }
}
