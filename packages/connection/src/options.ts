import type { MaybePromise } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'

type Context = core.GetGen<'context'>

// biome-ignore lint/suspicious/noExplicitAny: a callback that serves every connection cannot know one field's types
type Untyped = any

// The context's type is made from the list of plugins. If a callback in that list reads the context and has any other
// return type, TypeScript must look into it to type the list, and finds it circular.
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Unchecked = any

export interface PaginationArgs {
  first?: number | null
  after?: string | null
  last?: number | null
  before?: string | null
}

/** The rows that `slice` must return: up to `limit`, from position `offset`. */
export interface SlicePage {
  readonly offset: number
  /** At least 1. It includes the one row beyond the page that tells whether there are more. */
  readonly limit: number
}

export type KeyPart = string | number | bigint | boolean | Date | Uint8Array | null

/** The values that give a row's position in the sort order. They must be unique to the row. */
export type CursorKey = KeyPart | readonly [] | readonly KeyPart[]

/** The rows that `seek` must return: up to `limit` of those that lie strictly between `after` and `before`. */
export interface SeekPage<Key = CursorKey> {
  /** Only rows that follow this key in the field's order, whatever `reverse` is. Undefined for no bound. */
  readonly after: Key | undefined
  /** Only rows that precede this key in the field's order, whatever `reverse` is. Undefined for no bound. */
  readonly before: Key | undefined
  /** At least 1. It includes the one row beyond the page that tells whether there are more. */
  readonly limit: number
  /** If true, sort in the opposite direction, so that the last row comes first. The plugin reverses the page again. */
  readonly reverse: boolean
}

/** A field that the plugin adds to every connection or edge. */
export type ExtraField = Omit<core.NexusOutputFieldConfig<Untyped, Untyped>, 'resolve'> & {
  /** Whether each connection field must give it a resolver. Default: true. */
  readonly requireResolver?: boolean
  /** If true, the value comes from the object that `resolve` returns, and needs no resolver. Default: false. */
  readonly fromResolve?: boolean
}

type ScalarName = core.GetGen<'scalarNames'>

interface PageFlags {
  hasNextPage: boolean
  hasPreviousPage: boolean
}

/** Options that you can set on the plugin for all its fields, or on one field. */
interface SharedOptions<Root, Args, Node, Cursor = MaybePromise<string>, Flags = MaybePromise<PageFlags>> {
  /** The largest `first` or `last`. Default: 100 for `items`, `slice` and `seek`; none for `nodes` and `resolve`. */
  readonly maxPageSize?: number | undefined
  /** The size when the client gives none. Default: the client must give one. */
  readonly defaultPageSize?: number | undefined
  /** The most characters in a cursor that a client sends. Default: 4096. */
  readonly maxCursorLength?: number | undefined
  /**
   * Signs the cursors of `seek`. To rotate secrets, pass a list: the first one signs, and all are accepted. Default:
   * cursors are not signed.
   */
  readonly cursorSecret?: string | readonly string[]
  /**
   * Args to add beside the pagination args. A field's `additionalArgs` replace the plugin's, unless it sets
   * `inheritAdditionalArgs`. Default: none.
   */
  readonly additionalArgs?: core.ArgsRecord | undefined
  /** Leaves out `first` and `after`. Default: false. */
  readonly disableForwardPagination?: boolean | undefined
  /** Leaves out `last` and `before`. Default: false. */
  readonly disableBackwardPagination?: boolean | undefined
  /**
   * Makes `first` or `last` required if the field paginates in only one direction and has no `defaultPageSize`.
   * Default: true.
   */
  readonly strictArgs?: boolean | undefined
  /**
   * Checks the args, and throws to refuse them. It replaces the built-in check of which args may be combined. Page
   * sizes and cursors are still checked.
   */
  readonly validateArgs?: (args: Args, info: GraphQLResolveInfo, root: Root, ctx: Context) => void
  /** For `nodes`: a row's cursor, before it is encoded. Default: `cursor:` and its position. */
  readonly cursorFromNode?: (
    node: Node,
    args: Args,
    ctx: Context,
    info: GraphQLResolveInfo,
    forCursor: { index: number; nodes: Node[] },
  ) => Cursor
  /**
   * For `nodes`: computes `hasNextPage` and `hasPreviousPage` from all the rows that it returned. Default: they are
   * computed from the cursor and the number of rows.
   */
  readonly pageInfoFromNodes?: (nodes: Node[], args: Args, ctx: Context, info: GraphQLResolveInfo) => Flags
  /** Names the connection type. Default: `UserConnection`, or `QueryUsers_Connection` if the field extends it. */
  readonly getConnectionName?: (fieldName: string, parentTypeName: string) => string
  /** Names the edge type. Default: `UserEdge`, or `QueryUsers_Edge` if the field extends it. */
  readonly getEdgeName?: (fieldName: string, parentTypeName: string) => string
  /** The nullability of the connection and edge types' fields. Default: the schema's. */
  readonly nonNullDefaults?: core.NonNullConfig | undefined
  /** The scalar of an edge's `cursor`. Default: `nonNull('String')`. */
  readonly cursorType?: ScalarName | core.NexusNullDef<ScalarName> | core.NexusNonNullDef<ScalarName>
}

export interface ConnectionPluginOptions
  extends SharedOptions<unknown, PaginationArgs & Record<string, Untyped>, Untyped, Unchecked, Unchecked> {
  /** The method's name on `t`. Each instance of the plugin needs its own. Default: 'connectionField'. */
  readonly nexusFieldName?: string | undefined
  /** A prefix for the default names of the connection and edge types. Default: none. */
  readonly typePrefix?: string | undefined
  /** Adds `nodes`, the rows without their edges. Default: false. */
  readonly includeNodesField?: boolean | undefined
  /** Fields for every connection type. A connection field gives each a resolver, under its name. Default: none. */
  readonly extendConnection?: Readonly<Record<string, ExtraField>> | undefined
  /** Fields for every edge type. A connection field gives their resolvers in `edgeFields`. Default: none. */
  readonly extendEdge?: Readonly<Record<string, ExtraField>> | undefined
  /** Makes a cursor opaque. Default: base64. */
  readonly encodeCursor?: (text: string) => string
  /** Undoes `encodeCursor`. If it throws, the cursor is refused. Default: base64. */
  readonly decodeCursor?: (cursor: string) => string
  /** Has no effect. It is accepted for compatibility with Nexus's own `connectionPlugin`. */
  readonly nexusSchemaImportId?: string | undefined
}

type Resolve<Root, Args, Result> = (root: Root, args: Args, ctx: Context, info: GraphQLResolveInfo) => Result

type Rows<Node> = MaybePromise<readonly Node[]>

interface Sources<Root, Args, Node, Key, Page> {
  /** Returns the whole list. The plugin takes the requested page from it. */
  readonly items: Resolve<Root, Args, Rows<Node>>
  /** Returns rows by position, as `OFFSET` and `LIMIT` do. To support `last` without `before`, add `totalCount`. */
  readonly slice: (root: Root, args: Args, ctx: Context, page: SlicePage, info: GraphQLResolveInfo) => Rows<Node>
  /**
   * Returns rows by key (keyset pagination). Write `cursorKey` above it, so that TypeScript can infer the key's type.
   */
  readonly seek: (
    root: Root,
    args: Args,
    ctx: Context,
    page: SeekPage<Key>,
    info: GraphQLResolveInfo,
  ) => Rows<NonNullable<Node>>
  /**
   * Returns the page's rows, plus one more to show whether another page follows. It receives `after` and `before`
   * already decoded.
   */
  readonly nodes: Resolve<Root, Args, Rows<MaybePromise<Node>>>
  /** Returns the whole connection, with its `edges` and `pageInfo`. */
  readonly resolve: Resolve<Root, Args, Page>
}

interface KeyOptions<Args, Node, Key> {
  /** For `seek`: the values that a row is sorted by, ending with a unique one. */
  readonly cursorKey: (node: NonNullable<Node>, args: Args, ctx: Context) => Key
  /**
   * For `seek`: returns a value that identifies the sort order. A cursor is accepted only while that value stays the
   * same. Default: all the additional args.
   */
  readonly cursorOrder?: (args: Args, ctx: Context) => unknown
}

interface FieldOptions<Root, Args, Node>
  extends SharedOptions<Root, Args, Node>,
    Pick<core.CommonFieldConfig, 'deprecation' | 'description'> {
  /** The type of a row. */
  readonly type: core.GetGen<'allOutputTypes', string> | core.AllNexusNamedOutputTypeDefs
  /** Whether the connection can be null. Default: as for any field. */
  readonly nullable?: boolean | undefined
  /** Keeps the plugin's `additionalArgs` beside the field's own. Default: false. */
  readonly inheritAdditionalArgs?: boolean | undefined
  readonly extensions?: object | undefined
}

/** A connection field's config, for code that has no generated types to go by. */
export interface UntypedConnectionConfig
  extends FieldOptions<Untyped, Untyped, Untyped>,
    Partial<Sources<Untyped, Untyped, Untyped, Untyped, unknown>>,
    Partial<KeyOptions<Untyped, Untyped, CursorKey>> {
  readonly totalCount?: Resolve<Untyped, Untyped, unknown>
  readonly extendConnection?: (t: core.ObjectDefinitionBlock<string>) => void
  readonly extendEdge?: (t: core.ObjectDefinitionBlock<string>) => void
  readonly edgeFields?: Readonly<Record<string, Resolve<Untyped, Untyped, unknown>>>
  /** The resolvers of extra fields, and other plugins' options. */
  readonly [option: string]: unknown
}

type ConnectionName<T extends string, F extends string> = core.FieldTypeName<T, F>
type EdgeName<T extends string, F extends string> = core.FieldTypeName<ConnectionName<T, F>, 'edges'>
type NodeOf<T extends string, F extends string> = core.SourceValue<EdgeName<T, F>>['node']

/** The resolver of a field of `Owner`, which gets the connection's args with its own. */
type ExtraResolver<Owner extends string, Name extends string, Root, Args> = Resolve<
  Root,
  Args & core.ArgsValue<Owner, Name>,
  MaybePromise<core.ResultValue<Owner, Name>> | core.MaybePromiseDeep<core.ResultValue<Owner, Name>>
>

type ExtraConfig<Owner extends string, Name extends string, Root, Args> = Omit<
  core.NexusOutputFieldConfig<Owner, Name>,
  'resolve'
> & { resolve?: ExtraResolver<Owner, Name, Root, Args> }

type ScalarMethod = 'boolean' | 'string' | 'id' | 'int' | 'float'
type Chain = 'list' | 'nonNull' | 'nullable'

/** Nexus's `t`, with the root and the args that these resolvers really get. */
type ExtensionBlock<Owner extends string, Root, Args> = Omit<
  core.ObjectDefinitionBlock<Owner>,
  ScalarMethod | Chain | 'field'
> & {
  readonly [Method in ScalarMethod]: <Name extends string>(
    name: Name,
    config?: Omit<ExtraConfig<Owner, Name, Root, Args>, 'type'>,
  ) => void
} & { readonly [Link in Chain]: ExtensionBlock<Owner, Root, Args> } & {
  field<Name extends string>(name: Name, config: ExtraConfig<Owner, Name, Root, Args>): void
  field<Name extends string>(config: ExtraConfig<Owner, Name, Root, Args> & { name: Name }): void
}

/** The names of a plugin's extra fields, as typegen prints them. */
interface ExtraNames {
  readonly required: string
  readonly optional: string
  readonly fromResolve: string
}

interface NoExtras {
  readonly required: never
  readonly optional: never
  readonly fromResolve: never
}

type Resolvers<Owner extends string, Root, Args, All extends string, Needed extends string> = {
  readonly [Name in Needed]: ExtraResolver<Owner, Name, Root, Args>
} & { readonly [Name in Exclude<All, Needed>]?: ExtraResolver<Owner, Name, Root, Args> }

type EdgeResolvers<Owner extends string, Args, All extends string, Needed extends string> = [Needed] extends [never]
  ? { readonly edgeFields?: Resolvers<Owner, core.SourceValue<Owner>, Args, All, never> }
  : { readonly edgeFields: Resolvers<Owner, core.SourceValue<Owner>, Args, All, Needed> }

/** What `resolve` returns: the connection's source, which may also have the values of extra fields. */
type Resolved<T extends string, F extends string, Names extends string> =
  | Extract<core.ResultValue<T, F>, null>
  | (NonNullable<core.ResultValue<T, F>> & {
      [Name in Names]?: MaybePromise<core.ResultValue<ConnectionName<T, F>, Name>> | ((...args: never[]) => unknown)
    })

type SourceName = keyof Sources<never, never, never, never, never>

type TypedSources<T extends string, F extends string, Key, Page> = Sources<
  core.SourceValue<T>,
  core.ArgsValue<T, F>,
  NodeOf<T, F>,
  Key,
  MaybePromise<Page> | core.MaybePromiseDeep<NonNullable<Page>>
>

/** One source and none of the others, with the resolvers that it needs for the extra fields. */
type WithSource<
  Source extends SourceName,
  T extends string,
  F extends string,
  Key,
  Extras extends ExtraNames,
  EdgeExtras extends ExtraNames,
  Needs extends keyof ExtraNames = Source extends 'resolve' ? 'required' : 'required' | 'fromResolve',
> = Pick<TypedSources<T, F, Key, Resolved<T, F, Extras[keyof ExtraNames]>>, Source> & {
  readonly [Other in Exclude<SourceName, Source>]?: never
} & Resolvers<
    ConnectionName<T, F>,
    core.SourceValue<T>,
    core.ArgsValue<T, F>,
    Extras[keyof ExtraNames] | (Source extends 'slice' | 'nodes' ? 'totalCount' : never),
    Exclude<Extras[Needs], Source extends 'items' ? 'totalCount' : never>
  > &
  EdgeResolvers<EdgeName<T, F>, core.ArgsValue<T, F>, EdgeExtras[keyof ExtraNames], EdgeExtras[Needs]>

/** The config of `t.connectionField`. It has exactly one of `items`, `slice`, `seek`, `nodes` and `resolve`. */
export type ConnectionFieldConfig<
  T extends string = Untyped,
  F extends string = Untyped,
  Key = CursorKey,
  Extras extends ExtraNames = NoExtras,
  EdgeExtras extends ExtraNames = NoExtras,
> = FieldOptions<core.SourceValue<T>, core.ArgsValue<T, F>, NodeOf<T, F>> &
  NexusGenPluginFieldConfig<T, F> & {
    /** Adds fields to a connection type of this field's own. Their resolvers get this field's parent and args. */
    readonly extendConnection?: (
      t: ExtensionBlock<ConnectionName<T, F>, core.SourceValue<T>, core.ArgsValue<T, F>>,
    ) => void
    /** Adds fields to an edge type of this field's own. Their resolvers get the edge and this field's args. */
    readonly extendEdge?: (
      t: ExtensionBlock<EdgeName<T, F>, core.SourceValue<EdgeName<T, F>>, core.ArgsValue<T, F>>,
    ) => void
  } & (
    | WithSource<'items', T, F, Key, Extras, EdgeExtras>
    | WithSource<'slice', T, F, Key, Extras, EdgeExtras>
    | (WithSource<'seek', T, F, Key, Extras, EdgeExtras> & KeyOptions<core.ArgsValue<T, F>, NodeOf<T, F>, Key>)
    | WithSource<'nodes', T, F, Key, Extras, EdgeExtras>
    | WithSource<'resolve', T, F, Key, Extras, EdgeExtras>
  )
