// Reads a key such as 'sku variation { id }' in types, to give `load` its `keys`.
import type { core } from 'nexus'

type Space = ' ' | '\n' | '\t' | '\r' | ','

type Word<Text extends string> = Text extends '' ? [] : [Text]

type Tokens<Text, Current extends string = '', Done extends string[] = []> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Space
    ? Tokens<Rest, '', [...Done, ...Word<Current>]>
    : Char extends '{' | '}'
      ? Tokens<Rest, '', [...Done, ...Word<Current>, Char]>
      : Tokens<Rest, `${Current}${Char}`, Done>
  : [...Done, ...Word<Current>]

type Flat<T> = { [Key in keyof T]: T[Key] }

type ValueOf<Type, Field> = NonNullable<core.GetGen3<'fieldTypes', Type & string, Field & string>>

type TypeOf<Type, Field> = core.GetGen3<'fieldTypeNames', Type & string, Field & string>

type Nested<Value, Inner> = unknown extends Value ? Inner : Value extends readonly unknown[] ? Inner[] : Inner

/** The fields up to the next `}` or the end, and the tokens after that. */
type Read<Type, List, SoFar = unknown> = List extends ['}', ...infer Rest]
  ? [Flat<SoFar>, Rest]
  : List extends [infer Field extends string, '{', ...infer Rest]
    ? Read<TypeOf<Type, Field>, Rest> extends [infer Inner, infer After]
      ? Read<Type, After, SoFar & Record<Field, Nested<ValueOf<Type, Field>, Inner>>>
      : never
    : List extends [infer Field extends string, ...infer Rest]
      ? Read<Type, Rest, SoFar & Record<Field, ValueOf<Type, Field>>>
      : [Flat<SoFar>, []]

/** One key of an entity, as `load` gets it. For several keys it is a union. */
export type EntityKey<Type, Key> = Key extends readonly (infer Each)[]
  ? EntityKey<Type, Each>
  : string extends Key
    ? Record<string, unknown>
    : Read<Type, Tokens<Key>>[0]
