import type { MaybePromise } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import type { Unchecked } from '../options.js'
import type { LocalId } from './global-id.js'

/**
 * Fetches the rows of one type, in any order, leaving out those that do not exist. The ids are the client's own text.
 * `info` is that of the first field in the batch.
 */
export type NodeLoader<Row = object> = (
  ids: string[],
  ctx: core.GetGen<'context'>,
  info: GraphQLResolveInfo,
) => MaybePromise<readonly (Row | Error | null | undefined)[]>

type NodeLoaders = {
  readonly [Name in core.GetGen<'objectNames', string>]?: (...given: Parameters<NodeLoader>) => Unchecked
}

type RootFieldOptions<Name extends string> = Pick<core.CommonFieldConfig, 'description' | 'deprecation'> &
  NexusGenPluginFieldConfig<'Query', Name>

export interface NodePluginOptions {
  /** A loader for each type that `node` can return. Each of these types implements `Node`. Default: none. */
  readonly loaders?: NodeLoaders | undefined
  /** The most ids in one `nodes` field, and in one call of a loader. Default: 100. */
  readonly maxIds?: number | undefined
  /** Options for `Query.node`, such as another plugin's `auth`, or false to leave it out. Default: none. */
  readonly nodeField?: RootFieldOptions<'node'> | false | undefined
  /** The same for `Query.nodes`. */
  readonly nodesField?: RootFieldOptions<'nodes'> | false | undefined
  /** Names the type of a row that a field of your own returns as a `Node`. Default: `__typename`, then `isTypeOf`. */
  readonly resolveType?:
    | ((row: core.SourceValue<'Node'>, ctx: core.GetGen<'context'>, info: GraphQLResolveInfo) => Unchecked)
    | undefined
}

/** The config of `t.globalId`. */
export type GlobalIdConfig<TypeName extends string, FieldName extends string> = Pick<
  core.CommonFieldConfig,
  'description' | 'deprecation'
> &
  NexusGenPluginFieldConfig<TypeName, FieldName> & {
    /** The row's id within its type. Default: the property that has the field's name. */
    readonly localId?: (root: core.SourceValue<TypeName>) => LocalId | null | undefined
    /** The type that the id belongs to, where the field refers to another row. Default: the field's own type. */
    readonly of?: core.GetGen<'objectNames', string>
  }
