// The compile-time check that a member's TypeScript type agrees with its GraphQL type.
//
// A decorator's first signatures match only where the two are known to disagree, and return a sentence, which no
// decorator may. What the compiler cannot decide, as in a generic class, falls to the signatures that take anything.
import type { GraphQLScalarType } from 'graphql'
import type { Untyped } from './public.js'

/** Declare `nullableByDefault: true` in this interface if your schema is built with that option. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface TypeChecks {}

export type DefaultNullable = TypeChecks extends { nullableByDefault: true } ? 'itemsAndList' : false

/** Tells a union from an enum. */
export interface UnionMark {
  readonly '~union'?: true
}

/** MongoDB's id, which is sent as a string, and also stands for a document that is not loaded. */
export type ObjectIdLike = {
  toHexString(): string
}

/** A decimal of decimal.js, as Prisma gives. graphql serializes it as a number or a string. */
type DecimalLike = {
  toDecimalPlaces(): unknown
  valueOf(): string
}

type Class<Instance> = abstract new (...args: Untyped[]) => Instance
type Method = (...args: Untyped[]) => unknown
type IsAny<T> = 0 extends 1 & T ? true : false
type Nil = null | undefined

type Data<Instance> = { [Key in keyof Instance as Instance[Key] extends Method ? never : Key]: Instance[Key] }

/** A method may return a row that lacks what other resolvers add, and whose relations are rows too. */
type Row<Instance> = {
  [Key in keyof Instance]?: NonNullable<Instance[Key]> extends object ? unknown : Cell<Instance[Key]>
}

/** graphql awaits a row's property, calls it if it is a function, and reports it if it is an Error. */
type Cell<Value> = Eventually<Settled<Value>> | ((...args: Untyped[]) => Eventually<Settled<Value>>)

type Settled<Value> = OrText<Value> | (Value extends number ? DecimalLike : never) | Error | null

/** An ORM may give a string enum's values as plain literals. */
type OrText<Value> = Value extends string ? Value | `${Value}` : Value

type EnumValue<T, Use> = T[keyof T] extends string | number
  ? Use extends 'input'
    ? T[keyof T]
    : OrText<T[keyof T]>
  : unknown

type Named<T, Use> = T extends StringConstructor
  ? Use extends 'input'
    ? string
    : string | Date | ObjectIdLike | DecimalLike
  : T extends NumberConstructor
    ? Use extends 'input'
      ? number
      : number | DecimalLike
    : T extends BooleanConstructor
      ? boolean
      : T extends DateConstructor
        ? Date
        : T extends GraphQLScalarType<infer Inside, infer Outside>
          ? Use extends 'input'
            ? Inside
            : Inside | Awaited<Inside> | Outside | (number extends Inside ? DecimalLike : never)
          : T extends Class<infer Instance>
            ? Shape<Instance, Use>
            : T extends string
              ? unknown
              : '~union' extends keyof T
                ? Shape<T, Use>
                : EnumValue<T, Use>

type Shape<Instance, Use> = Use extends 'input'
  ? Instance
  : Use extends 'method'
    ? Row<Instance>
    : Data<Instance> | ObjectIdLike

type NilItem<N> = [Extract<N, 'items' | 'itemsAndList'>] extends [never] ? never : Nil
type NilValue<N> = [Extract<N, true | 'itemsAndList'>] extends [never] ? never : Nil

type Output<T, N, Use> =
  IsAny<T> extends true
    ? unknown
    : T extends readonly (infer Item)[]
      ? object & Iterable<Eventually<Output<Item, N, Use> | NilItem<N> | Error>>
      : Named<T, Use>

type Eventually<T> = T | PromiseLike<T>

type Input<T, N> = T extends readonly (infer Item)[]
  ? (Input<Item, N> | Exclude<NilItem<N>, undefined>)[]
  : unknown extends Named<T, 'input'>
    ? Untyped
    : Named<T, 'input'>

type NullableOf<Arg> = Arg extends { readonly nullable: infer N } ? N : DefaultNullable

type ArgValue<Arg> = Arg extends (() => infer T) | { readonly type: () => infer T }
  ? Input<T, NullableOf<Arg>> | Exclude<NilValue<NullableOf<Arg>>, undefined>
  : never

type OptionalArgs<Args> = {
  [Name in keyof Args]: Args[Name] extends { readonly defaultValue: unknown }
    ? never
    : [NilValue<NullableOf<Args[Name]>>] extends [never]
      ? never
      : Name
}[keyof Args]

/** What a method gets for an `args` option. */
export type ArgsOf<Args> = Args extends () => Class<infer Instance>
  ? Instance
  : { -readonly [Name in Exclude<keyof Args, OptionalArgs<Args>>]: ArgValue<Args[Name]> } & {
      -readonly [Name in OptionalArgs<Args>]?: ArgValue<Args[Name]>
    }

/** What a decorator was told of its member. */
export interface Declared {
  /** `unknown` where the type is reflected. */
  type: unknown
  nullable: unknown
  defaultValue: unknown
  args: unknown
  /** Which of the method's parameters takes the args. */
  argsAt: 0 | 1
  /** Whether the method serves many parents at once. */
  batched: boolean
}

type Accepted<D extends Declared, Use> =
  | (unknown extends D['type'] ? NonNullable<unknown> : NonNullable<Output<D['type'], D['nullable'], Use>>)
  | NilValue<D['nullable']>
  | ([D['defaultValue']] extends [undefined] ? never : undefined)

/** With `by`, a batch is one list of rows. Without, it has a result for each key. */
type Batch<D extends Declared> = readonly (
  | Accepted<D, 'method'>
  | (D['type'] extends readonly (infer Item)[] ? Output<Item, false, 'method'> : never)
  | Error
  | Nil
)[]

type Fits<Value, Wanted> = unknown extends Value ? true : [Value] extends [Wanted] ? true : false

type Returned<Result> = Result extends void ? undefined : Exclude<Result, Error>

type ResultFits<Result, D extends Declared> = unknown extends Result
  ? true
  : Fits<Returned<Result>, D['batched'] extends true ? Batch<D> : Accepted<D, 'method'>>

type ArgsFit<Params extends unknown[], D extends Declared> = undefined extends D['args']
  ? true
  : `${D['argsAt']}` extends keyof Params
    ? Fits<ArgsOf<D['args']>, Params[D['argsAt']]>
    : true

/**
 * The compiler does not show whether an optional property has an initial value, as in `size?: number = 20`. In a class
 * that has only optional properties, which is most often a set of args, it is taken to have one.
 */
type Initialized<Member, Owner> = unknown extends Owner
  ? Member
  : Record<never, never> extends Data<Owner>
    ? Exclude<Member, undefined>
    : Member

/** Which part of a member disagrees with its declaration, if any. */
type Fault<Member, D extends Declared, Owner> =
  IsAny<Member | D['type']> extends true
    ? never
    : [Member] extends [(...params: infer Params) => infer Result]
      ? ResultFits<Awaited<Result>, D> extends false
        ? 'result'
        : ArgsFit<Params, D> extends false
          ? 'args'
          : never
      : Fits<Awaited<Member>, Accepted<D, 'property'>> extends false
        ? Fits<Awaited<Initialized<Member, Owner>>, Accepted<D, 'property'>> extends false
          ? 'type'
          : never
        : never

type IfFaulty<Found> = [Found] extends [never] ? never : unknown

type DisagreesWithGraphQL<Key, Found> = [
  `the TypeScript ${Found & string} of ${Key & string} must fit its GraphQL declaration`,
]

/** Private members are not seen. */
type MemberOf<Target, Key> = Key extends keyof Target ? Target[Key] : Untyped

interface MemberContext<Key, Value, Owner> {
  readonly name: Key
  readonly access: { get(object: Owner): Value }
}

type LegacyMemberDecorator = (target: object, key: string | symbol, descriptor?: PropertyDescriptor) => void

/** A legacy decorator of a member whose type is reflected. */
export type ReflectedDecorator<D extends Declared> = (<Target extends object, Key extends string>(
  target: Target,
  key: Key & IfFaulty<Fault<MemberOf<Target, Key>, D, Target>>,
  descriptor?: unknown,
) => DisagreesWithGraphQL<Key, Fault<MemberOf<Target, Key>, D, Target>>) &
  LegacyMemberDecorator

/** A decorator, legacy or standard, of a member whose type is given. */
export type CheckedDecorator<D extends Declared> = (<Key, Value, Owner>(
  value: unknown,
  context: MemberContext<Key, Value, Owner> & IfFaulty<Fault<Value, D, Owner>>,
) => DisagreesWithGraphQL<Key, Fault<Value, D, Owner>>) &
  ((value: unknown, context: ClassMemberDecoratorContext) => void) &
  ReflectedDecorator<D>

export type MemberDecorator = ((value: unknown, context: ClassMemberDecoratorContext) => void) & LegacyMemberDecorator

export type TypeDecorator = (target: object, context?: ClassDecoratorContext) => void

/** For a class, a member or a parameter, in either dialect. */
export type AnyDecorator = (
  target: object | undefined,
  keyOrContext?: string | symbol | DecoratorContext,
  descriptorOrIndex?: PropertyDescriptor | number,
) => void
