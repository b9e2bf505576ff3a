// The public types of a type's `filters` and `sorts`. `Sent` is what typegen says of its `where` input.
import type { MaybePromise } from '@nexuskit/core'
import type { core } from 'nexus'
import type { SqlFragment } from '../../sql/user-sql.js'
import type { OnceInferred } from '../once-inferred.js'

type AppContext = core.GetGen<'context'>

/** It is declared as a method, so that it may annotate a value whose type is not known yet. */
type Callback<Value, Result> = OnceInferred<Result, { call(value: Value, ctx: AppContext): Result }['call']>

type Common<Input extends string, Key extends string> = core.CommonFieldConfig &
  NexusGenPluginFieldConfig<Input, Key> &
  NexusGenPluginInputFieldConfig<Input, Key> & {
    /**
     * Lets it read each field whatever that field's rule, scope and audiences, and lets its SQL have subqueries, which
     * no scope limits. Default: false.
     */
    readonly trusted?: boolean
  }

type CustomFilter<Input extends string, Key extends string, Value, Where> = Common<Input, Key> & {
  /** The type of the value that clients send. */
  readonly type: core.NexusInputFieldConfig<Input, Key>['type']
  /** The rows that match a value, which is never null. `true` is all rows in the caller's scope, and `false` none. */
  readonly where: Callback<Value, MaybePromise<Where | SqlFragment | boolean>>
}

type KeyOf<Sent> = [Sent] extends [never] ? never : keyof Sent & string

type ValueOf<Sent, Key> = Key extends KeyOf<Sent> ? NonNullable<Sent[Key & keyof Sent]> : unknown

export type CustomFilters<Input extends string, Sent, Where> = {
  readonly [Key in KeyOf<Sent> | (string & {})]?: CustomFilter<Input, Key, ValueOf<Sent, Key>, Where>
}

interface Sorter<Value, Order> {
  /** What to sort by when the direction is ascending: an order, or SQL that gives a value of this `kind`. */
  readonly by: Callback<Value, Order | SqlFragment>
  /** What its SQL gives. It is needed if `by` gives SQL. */
  readonly kind?: 'number' | 'text' | 'time'
}

interface Fed<Key, Value, Order> extends Sorter<Value, Order> {
  /** The one of `filters` whose value `by` gets. Clients must then send it too. Default: none. */
  readonly filter: Key
}

type FedSorts<Sent, Order> = [Sent] extends [never]
  ? Fed<string, unknown, Order>
  : { [Key in KeyOf<Sent>]: Fed<Key, ValueOf<Sent, Key>, Order> }[KeyOf<Sent>]

export interface CustomSorts<Input extends string, Sent, Order> {
  readonly [key: string]: Common<Input, string> &
    (FedSorts<Sent, Order> | (Sorter<undefined, Order> & { readonly filter?: undefined }))
}
