// For plugins that batch on their users' behalf. It needs no dataloaderPlugin in the schema, and disturbs none.
import { operationState, type Resolver, type SchemaField } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { clearAfter } from './lifetime.js'
import { type Batch, LoaderScope } from './loader.js'
import type { BatchOptions, Loader, Results } from './options.js'

export interface BatchSource<Key, Result> extends BatchOptions {
  readonly load: (keys: Key[]) => Results<Result>
  /** The key of a row. Default: there is one result for each key, in order. */
  readonly by?: ((row: Result) => unknown) | undefined
}

export interface OperationLoaders {
  /** The running operation's loader for `group`, which is compared by content. `create` runs on first use. */
  get<Key, Row>(
    info: GraphQLResolveInfo,
    group: unknown,
    create: () => BatchSource<Key, Row> & { readonly by: (row: Row) => unknown; readonly list: true },
  ): Loader<Key, Row[]>
  get<Key, Result>(
    info: GraphQLResolveInfo,
    group: unknown,
    create: () => BatchSource<Key, Result> & { readonly list?: boolean },
  ): Loader<Key, Result | null>
  /** The plugin's `wrapField` hook must call this. It empties the caches after each mutation field. */
  wrapField(field: SchemaField, next: Resolver): Resolver | undefined
}

/** Loaders that live for one operation. Call it once in a plugin's `setup`. */
export function createLoaders(): OperationLoaders {
  const scopeOf = operationState(() => new LoaderScope())
  const get = (info: GraphQLResolveInfo, group: unknown, create: () => Omit<Batch, 'name'>): unknown =>
    scopeOf(info).get(scopeOf, group, () => ({ ...create(), name: `${info.parentType.name}.${info.fieldName}` }))
  return {
    get: get as OperationLoaders['get'],
    wrapField: (field, next) => (field.root === 'mutation' ? clearAfter(next, scopeOf) : undefined),
  }
}
