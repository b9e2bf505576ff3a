// The database compares stored values. Only by trying a transformer can we tell whether that answers a filter.
import { fit, keyText, type Search, UnfitValue } from '@nexuskit/crud'
import { GraphQLError } from 'graphql'
import type { ValueTransformer } from 'typeorm'
import type { Storage } from './types.js'

function transform({ typed }: Storage, value: unknown): unknown {
  const transformers: ValueTransformer[] = [typed.transformer ?? []].flat()
  return transformers.reduce((current, transformer) => transformer.to(current), value)
}

/** Undefined where the transformer takes no such text, or makes no text of it. */
function tried(column: Storage, text: string): string | undefined {
  try {
    const result = transform(column, text)
    return typeof result === 'string' ? result : undefined
  } catch {
    return undefined
  }
}

const refusal = (what: string): string => `left out: its column is stored in a form that cannot be ${what}`

/** No row has a value that the transformer refuses. An error that it wrote for the client is kept. */
function transformSent(column: Storage, value: unknown): unknown {
  try {
    return transform(column, value)
  } catch (cause) {
    throw cause instanceof GraphQLError ? cause : new UnfitValue('a value that its column can hold', { cause })
  }
}

/** One that encrypts with a random salt gives another value each time, which no row has. */
export function transformToCompare(column: Storage, value: unknown): unknown {
  const result = transformSent(column, value)
  return fit(result, keyText([result]) === keyText([transform(column, value)]), refusal('compared'))
}

/** In the order of text, in any collation. */
const ASCENDING = ['a', 'ab', 'abc', 'b', 'ba', 'h', 'm', 'n', 'nz', 'w', 'z', 'zz']

/** A transformer that takes no plain text stores a time or a number, whose order is the user's affair. */
export function checkOrder(column: Storage, sent: unknown): void {
  if (typeof sent !== 'string' || (column.kind !== 'text' && column.kind !== 'bytes')) return
  const texts = ASCENDING.map((text) => tried(column, text)?.toLowerCase())
  if (texts.includes(undefined) || new Set(texts).size === 1) return
  const keepsOrder = texts.every((text, at) => at === 0 || (texts[at - 1] as string) < (text as string))
  fit(sent, keepsOrder, refusal('compared by order'))
}

/** They differ in length, since an encoding may work in blocks. */
const PADDINGS = ['x', 'y0', 'zq7', 'w1w1w']

/** What to look for in the stored text, such that it is there just if the entity's text has `text`. */
export function searchedText(column: Storage, text: string, { at, ignoresCase }: Search): string {
  const padded = tried(column, `x${text}x`)
  if (padded?.toLowerCase() === `x${text}x`.toLowerCase()) return padded.slice(1, -1)
  // Any other change must keep the start or the end, as a fixed prefix does.
  const own = ignoresCase || at === 'anywhere' ? undefined : tried(column, text)
  const isKept = (padding: string): boolean | undefined =>
    at === 'start'
      ? tried(column, text + padding)?.startsWith(own as string)
      : tried(column, padding + text)?.endsWith(own as string)
  if (own !== undefined && own.length >= text.length && PADDINGS.every(isKept)) return own
  throw new UnfitValue(refusal('searched'))
}
