// A keyset cursor is `key:<tag>:<JSON>`. Clients store these, so the format must never change.
import { createHmac, createSecretKey, type KeyObject, timingSafeEqual } from 'node:crypto'
import { types } from 'node:util'
import { base64Encode } from './base64.js'
import { checksum, checksummedBase64, checksumTag } from './checksum.js'
import type { CursorKey, KeyPart } from './options.js'

/** JSON for a part of a key, which tags the kinds that JSON would lose. Undefined if it cannot be in a key. */
function partToJson(part: unknown): string | undefined {
  if (part === null || typeof part === 'string' || typeof part === 'boolean') return JSON.stringify(part)
  if (typeof part === 'bigint') return `{"bigint":"${part}"}`
  if (typeof part === 'number') {
    if (Object.is(part, -0)) return '-0'
    return Number.isFinite(part) ? String(part) : `{"number":"${part}"}`
  }
  // Not `instanceof`: under a test runner, a driver's values may come from another realm.
  if (types.isDate(part)) return Number.isNaN(part.getTime()) ? undefined : `{"date":${part.getTime()}}`
  return types.isUint8Array(part) ? `{"bytes":"${Buffer.from(part).toString('base64')}"}` : undefined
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
    if (types.isMap(item) || types.isSet(item)) return [...item]
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return item
    const entries = Object.entries(item).filter(([, property]) => property != null)
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))
  })
}

type Tagger = (json: string) => string

function signer(scope: string, secret: KeyObject): Tagger {
  return (json) =>
    createHmac('sha256', secret).update(`nexuskit.cursor${scope}${json}`).digest('base64url').slice(0, 22)
}

function sameTag(a: string, b: string): boolean {
  return a.length === b.length && timingSafeEqual(Buffer.from(a), Buffer.from(b))
}

export interface KeyCursors {
  print(key: unknown): string
  /** The base64 of what `print` gives. */
  printBase64(key: unknown): string
  /** Undefined unless the text was printed for this field and order. */
  parse(text: string): CursorKey | undefined
}

/** Returns the cursors of one field, for a given order. */
export function keyCursors(
  coordinate: string,
  secrets: string | readonly string[] = [],
): (order: unknown) => KeyCursors {
  const keys = [secrets].flat().map((secret) => createSecretKey(secret, 'utf8'))
  const jsonOf = (key: unknown): string => {
    const json = keyToJson(key)
    if (json !== undefined) return json
    throw new TypeError(
      `${coordinate}: \`cursorKey\` must return a string, number, bigint, boolean, valid Date, Uint8Array or null, ` +
        'or an array of those. Look for a property that a row lacks.',
    )
  }
  return (order) => {
    const scope = canonical([coordinate, order])
    const seed = checksum(scope)
    const unsigned: Tagger = (json) => checksumTag(json, seed)
    const [current = unsigned, ...retired] = keys.map((key) => signer(scope, key))
    const textOf = (json: string): string => `key:${current(json)}:${json}`
    return {
      print: (key) => textOf(jsonOf(key)),
      printBase64(key) {
        const json = jsonOf(key)
        return (current === unsigned && checksummedBase64(json, seed)) || base64Encode(textOf(json))
      },
      parse(text) {
        const [, tag, json] = /^key:([\w-]+):(.+)$/s.exec(text) ?? []
        if (!tag || !json) return undefined
        return [current, ...retired].some((tagOf) => sameTag(tagOf(json), tag)) ? keyFromJson(json) : undefined
      },
    }
  }
}
