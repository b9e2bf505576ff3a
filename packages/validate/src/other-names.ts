// TypeScript does not look for excess properties in what a callback returns, and has no type for "any other key".
// But a key is none of a few names exactly if it stops short of one, or leaves them all at some character.

type Chars<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Chars<Rest, Found | First>
  : Found

type Lower = Chars<'abcdefghijklmnopqrstuvwxyz'>
type NotLower = Uppercase<Lower> | Chars<'0123456789_'>

type Prefixes<Name, Last extends string = '', Found = ''> = Name extends `${infer First}${infer Rest}`
  ? Prefixes<Rest, `${Last}${First}`, Found | `${Last}${First}`>
  : Found

/** The characters that follow `Prefix` in any of the names, and '' if it is a name itself. */
type Next<Prefix extends string, Name> = Name extends `${Prefix}${infer Rest}`
  ? Rest extends `${infer First}${string}`
    ? First
    : ''
  : never

/** The compiler's work grows with the square of the patterns, so the first two cases each cover many with one. */
type Departures<Prefix extends string, Allowed> = [Allowed] extends ['']
  ? `${Prefix}${string}${string}`
  : [Allowed] extends [Lower]
    ? `${Prefix}${Capitalize<string>}` | `${Prefix}${Exclude<Lower, Allowed>}${string}`
    : `${Prefix}${Exclude<Lower | NotLower, Allowed>}${string}` | ('' extends Allowed ? never : Prefix)

type OtherNames<Names, Prefix = Prefixes<Names>> = Prefix extends string
  ? Departures<Prefix, Next<Prefix, Names>>
  : never

type Refuse<Keys extends string> = { readonly [Key in Keys]?: 'There is no arg of this name' }

/** Any one member of a union: overloads are inferred from their last signature. */
type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (take: infer All) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never

type IsFew<Names, Seen extends unknown[] = []> = [Names] extends [never]
  ? true
  : Seen['length'] extends 12
    ? false
    : IsFew<Exclude<Names, OneOf<Names>>, [...Seen, Names]>

/** Refuses every key that is not among `Names`. Past 12 names it refuses none, as that would take seconds. */
export type NoOtherNames<Names extends string> = string extends Names
  ? unknown
  : IsFew<Names> extends true
    ? Refuse<[Names] extends [never] ? string : OtherNames<Names>>
    : unknown
