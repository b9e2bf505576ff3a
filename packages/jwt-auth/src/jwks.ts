// The keys that an issuer publishes (RFC 7517). jose does this too, but as ESM alone, which CommonJS under Jest cannot load.
import type { MaybePromise } from '@nexuskit/core'
import { fromJwk, keysIn } from './key-text.js'
import { type PinnedKey, pin } from './keys.js'
import type { JwksOptions } from './options.js'
import type { Header } from './signature.js'
import { isRecord } from './verdict.js'

const RETRY_SECONDS = 5

interface PublishedKey extends PinnedKey {
  readonly id: unknown
}

/** A key that we cannot use is passed over, as the RFC asks. So is one whose private half was published. */
function readKeySet(json: unknown): PublishedKey[] {
  const entries = isRecord(json) ? Object.entries(json) : []
  // Firebase publishes certificates by key id.
  if (entries.length > 0 && entries.every(([, value]) => String(value).startsWith('-----BEGIN CERTIFICATE-----'))) {
    return entries.flatMap(([id, pem]) => keysIn(String(pem), 'public').map((found) => ({ ...pin(found), id })))
  }
  if (!isRecord(json) || !Array.isArray(json.keys)) throw new Error('The answer is not a JSON Web Key Set.')
  return json.keys
    .flatMap((jwk) => fromJwk(jwk, 'public'))
    .filter(({ jwk }) => jwk?.d === undefined)
    .map((found) => ({ ...pin(found), id: found.jwk?.kid }))
}

async function download(uri: string, { timeout = 5, fetch: request = fetch }: JwksOptions): Promise<PublishedKey[]> {
  const signal = AbortSignal.timeout(Math.ceil(timeout * 1000))
  const answer = async (): Promise<unknown> => {
    const headers = { accept: 'application/json, application/jwk-set+json' }
    const response = await request(uri, { method: 'GET', headers, redirect: 'manual', signal })
    if (response.status !== 200) throw new Error(`The key server answered with the status ${response.status}.`)
    return response.json()
  }
  // A user's `fetch` may not heed the signal.
  const timedOut = new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
  return readKeySet(await Promise.race([answer(), timedOut]))
}

/** A clock that was set back counts as time that has passed. */
function isWithin(seconds: number, since: number): boolean {
  return Math.abs(Date.now() - since) < seconds * 1000
}

/** Gives the issuer's keys that may have signed a token with this header. It throws if they cannot be had. */
export function remoteKeys(uri: string, options: JwksOptions = {}): (header: Header) => MaybePromise<PinnedKey[]> {
  const { cacheMaxAge = 600, cooldown = 30 } = options
  const pause = Math.min(RETRY_SECONDS, cooldown, cacheMaxAge)
  let keys: PublishedKey[] = []
  let fetchedAt = -Infinity
  let pending: Promise<void> | undefined
  let failure: { readonly at: number; readonly cause: unknown } | undefined

  function refresh(): Promise<void> {
    // Without a pause, a failing server would get a request for each of ours.
    if (failure && isWithin(pause, failure.at)) return Promise.reject(unavailable(failure.cause))
    pending ??= download(uri, options).then(
      (fetched) => {
        keys = fetched
        fetchedAt = Date.now()
        pending = failure = undefined
      },
      (cause: unknown) => {
        pending = undefined
        failure = { at: Date.now(), cause }
        throw unavailable(cause)
      },
    )
    return pending
  }

  const withId = (wanted: unknown, alg: string): PinnedKey[] =>
    keys.filter(({ id, algorithms }) => id === wanted && (algorithms as string[]).includes(alg))
  const named = ({ alg, kid }: Header): PinnedKey[] =>
    kid === undefined ? keys.filter(({ algorithms }) => (algorithms as string[]).includes(alg)) : withId(kid, alg)
  /** A key need not have an id, and then fits any. */
  const fitting = (header: Header): PinnedKey[] => [...new Set([...named(header), ...withId(undefined, header.alg)])]

  return (header) => {
    const isCurrent = isWithin(cacheMaxAge, fetchedAt) && (named(header).length > 0 || isWithin(cooldown, fetchedAt))
    return isCurrent ? fitting(header) : refresh().then(() => fitting(header))
  }
}

function unavailable(cause: unknown): Error {
  return new Error('The token cannot be verified, because the key server gave no usable keys.', { cause })
}
