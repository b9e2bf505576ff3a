// TypeScript does not look for excess properties in what a callback returns, and has no type for "any other key".
// But a key is none of a few names exactly if it stops short of one, or leaves them all at some character.

type Chars<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Chars<Rest, Found | First>
  : Found

type Letter = Chars<'abcdefghijklmnopqrstuvwxyz'>
type NameChar = Letter | Uppercase<Letter> | Chars<'0123456789_'>

type Prefixes<Name, Last extends string = '', Found = ''> = Name extends `${infer First}${infer Rest}`
  ? Prefixes<Rest, `${Last}${First}`, Found | `${Last}${First}`>
  : Found

type Departures<Known extends string> = `${Exclude<`${Known}${NameChar}`, Known>}${string}`

/** Refuses every key that is not among `Names`. */
export type NoOtherNames<Names extends string> = string extends Names
  ? unknown
  : { readonly [Key in Departures<Prefixes<Names>>]?: 'There is no arg of this name' } & {
      readonly [Key in Exclude<Prefixes<Names>, Names | ''>]?: 'There is no arg of this name'
    }
