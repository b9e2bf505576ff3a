// The types of the server's own filters and sorts. They come from the entity's type, with no help from typegen.
import type { FindOperator, FindOptionsWhere } from 'typeorm'

type Value<Entity, Key extends keyof Entity> = NonNullable<Awaited<Entity[Key]>>

export type Plain = string | number | bigint | boolean | Date | Uint8Array

/** The names of an entity's properties, without its methods. */
export type Property<Entity> = {
  [Key in keyof Entity & string]: Entity[Key] extends (...args: never[]) => unknown
    ? unknown extends Entity[Key]
      ? Key
      : never
    : Key
}[keyof Entity & string]

type Single<Entity> = {
  [Key in Property<Entity>]: unknown extends Entity[Key]
    ? Key
    : Value<Entity, Key> extends readonly unknown[]
      ? never
      : Key
}[Property<Entity>]

/** The properties that may hold related rows. */
export type RelationName<Entity> = {
  [Key in Property<Entity>]: Value<Entity, Key> extends Plain ? (unknown extends Entity[Key] ? Key : never) : Key
}[Property<Entity>]

/** An id reaches a resolver as a string, whatever its column holds. */
type Operand<T> = T extends number | bigint ? number | bigint | string : T extends string ? `${T}` | T : T

type Search = 'contains' | 'startsWith' | 'endsWith' | 'icontains' | 'istartsWith' | 'iequals'

type Item<List> = List extends readonly (infer Row)[] ? Row : never

type Equal<T> = Operand<T> | (T extends Plain ? never : Where<T>) | null

/** Such as `In([1, 2])`. What it holds is checked when the filter is read. */
type Operator = Pick<FindOperator<unknown>, 'type' | 'useParameter'>

/** With an empty part, TypeScript would take a filter in which no key is known. */
type UnlessEmpty<Part> = [keyof Part] extends [never] ? unknown : Part

/** One of our filters, or of TypeORM's own. A list is an OR. */
export type Where<Entity> =
  WhereObject<Entity> | FindOptionsWhere<Entity> | readonly (WhereObject<Entity> | FindOptionsWhere<Entity>)[]

/** A filter on an entity's columns and relations, exposed or not. It has the keys of the generated `WhereInput`. */
export type WhereObject<Entity> = {
  AND?: readonly Where<Entity>[]
  OR?: readonly Where<Entity>[]
  NOT?: readonly Where<Entity>[]
} & {
  // Each key is remapped, if only to itself. Otherwise TypeScript 5.0 follows the relations until it gives up.
  [Key in Single<Entity> as `${Key}`]?: Equal<Value<Entity, Key>> | Operator
} & {
  [Key in Single<Entity> as `${Key}_not`]?: Equal<Value<Entity, Key>>
} & {
  [Key in Single<Entity> as `${Key}_${'lt' | 'lte' | 'gt' | 'gte'}`]?: Operand<Value<Entity, Key>>
} & {
  [Key in Single<Entity> as `${Key}_${'in' | 'notIn'}`]?: readonly Operand<Value<Entity, Key>>[]
} & UnlessEmpty<{
    [Key in Single<Entity> as Value<Entity, Key> extends string ? `${Key}_${Search}` : never]?: string
  }> &
  UnlessEmpty<{
    [Key in Exclude<Property<Entity>, Single<Entity>> as `${Key}`]?: Where<Item<Value<Entity, Key>>> | Operator
  }> &
  UnlessEmpty<{
    [Key in Exclude<Property<Entity>, Single<Entity>> as `${Key}_${'some' | 'every' | 'none'}`]?: Where<
      Item<Value<Entity, Key>>
    >
  }>

/** One sort: `name_ASC`, `shop_name_DESC` in a to-one or an embedded entity, or `items_count_DESC` for a to-many. */
export type OrderBy<Entity> =
  | {
      [Key in Single<Entity>]: `${Value<Entity, Key> extends Plain ? Key : Key | `${Key}_${string}`}_${'ASC' | 'DESC'}`
    }[Single<Entity>]
  | `${Exclude<Property<Entity>, Single<Entity>>}_count_${'ASC' | 'DESC'}`
