// A keyset cursor is `key:<tag>:<JSON>`. Clients store these, so the format must never change.
import { createHmac, createSecretKey, type KeyObject, timingSafeEqual } from 'node:crypto'
import type { CursorKey, KeyPart } from './options.js'

/** JSON for a part of a key, which tags the kinds that JSON would lose. Undefined if it cannot be in a key. */
function partToJson(part: unknown): string | undefined {
  if (part === null || typeof part === 'string' || typeof part === 'boolean') return JSON.stringify(part)
  if (typeof part === 'bigint') return `{"bigint":"${part}"}`
  if (typeof part === 'number') {
    if (Object.is(part, -0)) return '-0'
    return Number.isFinite(part) ? String(part) : `{"number":"${part}"}`
  }
  if (part instanceof Date) return Number.isNaN(part.getTime()) ? undefined : `{"date":${part.getTime()}}`
  return part instanceof Uint8Array ? `{"bytes":"${Buffer.from(part).toString('base64')}"}` : undefined
}

function keyToJson(key: unknown): string | undefined {
  if (!Array.isArray(key)) return partToJson(key)
  const parts = Array.from(key, partToJson)
  return parts.includes(undefined) ? undefined : `[${parts}]`
}

function partFromJson(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json
  if ('bigint' in json) return BigInt(String(json.bigint))
  if ('number' in json) return Number(json.number)
  if ('date' in json) return new Date(Number(json.date))
  return 'bytes' in json ? Buffer.from(String(json.bytes), 'base64') : undefined
}

function keyFromJson(text: string): CursorKey | undefined {
  try {
    const json: unknown = JSON.parse(text)
    const key = Array.isArray(json) ? json.map(partFromJson) : partFromJson(json)
    // Only what we could have written is a key, so no object of a client's making reaches a query.
    return keyToJson(key) === text ? (key as KeyPart | KeyPart[]) : undefined
  } catch {
    return undefined
  }
}

/** JSON that is the same for equal values, whatever the order of their properties. A null one counts as absent. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_name, item: unknown) => {
    if (typeof item === 'bigint') return `${item}n`
    if (item instanceof Map || item instanceof Set) return [...item]
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return item
    const entries = Object.entries(item).filter(([, property]) => property != null)
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))
  })
}

/** FNV-1a over UTF-16 code units. It catches a mix-up, not a forger, at a fraction of the cost of a real hash. */
function checksum(text: string, seed = 0x811c9dc5): number {
  let hash = seed
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return hash >>> 0
}

/** `toString(36)`, which is several times slower on a number that does not fit in 31 bits. */
function base36(value: number): string {
  return value < 36 ? value.toString(36) : Math.floor(value / 36).toString(36) + (value % 36).toString(36)
}

type Tagger = (json: string) => string

function checksummer(scope: string): Tagger {
  const seed = checksum(scope)
  return (json) => base36(checksum(json, seed))
}

function signer(scope: string, secret: KeyObject): Tagger {
  return (json) =>
    createHmac('sha256', secret).update(`nexuskit.cursor${scope}${json}`).digest('base64url').slice(0, 22)
}

function sameTag(a: string, b: string): boolean {
  return a.length === b.length && timingSafeEqual(Buffer.from(a), Buffer.from(b))
}

export interface KeyCursors {
  print(key: unknown): string
  /** Undefined unless the text was printed for this field and order. */
  parse(text: string): CursorKey | undefined
}

/** Returns the cursors of one field, for a given order. */
export function keyCursors(
  coordinate: string,
  secrets: string | readonly string[] = [],
): (order: unknown) => KeyCursors {
  const keys = [secrets].flat().map((secret) => createSecretKey(secret, 'utf8'))
  return (order) => {
    const scope = canonical([coordinate, order])
    const [current = checksummer(scope), ...retired] = keys.map((key) => signer(scope, key))
    return {
      print(key) {
        const json = keyToJson(key)
        if (json !== undefined) return `key:${current(json)}:${json}`
        throw new TypeError(
          `${coordinate}: \`cursorKey\` must return a string, number, bigint, boolean, valid Date, Uint8Array or null, ` +
            'or an array of those. Look for a property that a row lacks.',
        )
      },
      parse(text) {
        const [, tag, json] = /^key:([\w-]+):(.+)$/s.exec(text) ?? []
        if (!tag || !json) return undefined
        return [current, ...retired].some((tagOf) => sameTag(tagOf(json), tag)) ? keyFromJson(json) : undefined
      },
    }
  }
}
