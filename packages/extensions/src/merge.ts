import type { AnyExtensions, Element, ReservedKey } from './types.js'

type Absent = false | null | undefined

type Override<Earlier, Later> = Omit<Later, keyof Earlier> & {
  [Key in keyof Earlier]: Key extends keyof Later
    ? Exclude<Later[Key], undefined> | (undefined extends Later[Key] ? Earlier[Key] : never)
    : Earlier[Key]
}

type Present<Piece> = [Piece] extends [Absent]
  ? unknown
  : [Piece] extends [object]
    ? Piece
    : Partial<Exclude<Piece, Absent>>

type Merged<Pieces extends readonly unknown[], SoFar = unknown> = Pieces extends readonly [infer First, ...infer Rest]
  ? Merged<Rest, Override<SoFar, Present<First>>>
  : Flat<Override<SoFar, Present<Pieces[number] | undefined>>>

type Flat<T> = { readonly [Key in keyof T]: T[Key] }

/**
 * Combines reusable pieces into one `extensions` object. The later key wins, and its value is not merged with the
 * earlier one. An undefined value counts as not set, and a piece may be false, null or undefined.
 */
export function mergeExtensions<Pieces extends readonly ((AnyExtensions & object) | Absent)[]>(
  ...pieces: Pieces
): Merged<Pieces> {
  const entries = pieces.flatMap((piece: unknown, index) => {
    if (piece === false || piece == null) return []
    if (typeof piece === 'object' && !Array.isArray(piece)) return Object.entries(piece)
    const found = Array.isArray(piece) ? 'a list. Spread it' : `a ${typeof piece}`
    throw new TypeError(`mergeExtensions takes objects, but argument ${index + 1} is ${found}.`)
  })
  return Object.freeze(Object.fromEntries(entries.filter(([, value]) => value !== undefined))) as Merged<Pieces>
}

export function isReserved(key: string): key is ReservedKey {
  return key === 'nexus' || key.startsWith('nexuskit')
}

/** The user's keys on these elements, where the later wins. */
export function viewOf(elements: readonly (Element | undefined)[]): Element['extensions'] {
  const entries = elements.flatMap((element) => Object.entries(element?.extensions ?? {}))
  return Object.freeze(Object.fromEntries(entries.filter(([key, value]) => value !== undefined && !isReserved(key))))
}

export function isEmpty(view: object): boolean {
  return Object.keys(view).length === 0
}
