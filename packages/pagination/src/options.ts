import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import type { PageArgs, PageInfo, PaginationParams, RowCount } from './paging.js'

export interface PaginationPluginConfig {
  /** The size of a page when the client names none. Default: 25, or `maxPageSize` if that is smaller. */
  readonly defaultPageSize?: number | undefined
  /** The largest page that a client may ask for. Default: 100, or the default page size if that is larger. */
  readonly maxPageSize?: number | undefined
  /** Names the page type of a row type. Default: `Foo` gives `PaginatedFoos`. */
  readonly getGeneratedTypename?: ((typename: string) => string) | undefined
  /** Names the type of `pageInfo`. Default: `PageInfo`, or `OffsetPageInfo` beside connections or a `PageInfo` of yours. */
  readonly pageInfoTypename?: string | undefined
}

/** What a paginated field's `resolve` finds on its context. Each call has its own. */
export interface PaginationContext {
  /** The rows to read, named as Prisma and TypeORM take them. */
  readonly paginationParams: PaginationParams
  /** The `pageInfo` of this page, given the number of rows on all pages together. */
  readonly calculatePageInfo: (count: RowCount) => PageInfo
}

type Args<TypeName extends string, FieldName extends string> = core.ArgsValue<TypeName, FieldName> & PageArgs

type Row<TypeName extends string, FieldName extends string> = core.ResultValue<
  core.FieldTypeName<TypeName, FieldName>,
  'results'
>[number]

interface OwnOptions {
  /** The type of one row. `nonNull('Foo')` gives `results: [Foo!]!`. */
  type:
    | core.GetGen<'allOutputTypes', string>
    | core.AllNexusNamedOutputTypeDefs
    | core.NexusNonNullDef<core.NexusNonNullableTypes>
    | core.NexusNullDef<core.NexusNullableTypes>
    | core.NexusMetaType
  /** The size of a page when the client names none. Default: the plugin's, or `maxPageSize` if that is smaller. */
  defaultPageSize?: number | undefined
  /** The largest page that a client may ask for. Default: the plugin's. */
  maxPageSize?: number | undefined
  /** The name of this field's page type. Default: what the plugin's `getGeneratedTypename` gives. */
  generatedTypename?: string | undefined
}

interface ResolveForm<TypeName extends string, FieldName extends string> {
  /** Returns `{ results, pageInfo }`, with the help of `ctx.paginationParams` and `ctx.calculatePageInfo`. */
  resolve: (
    root: core.SourceValue<TypeName>,
    args: Args<TypeName, FieldName>,
    ctx: core.GetGen<'context'> & PaginationContext,
    info: GraphQLResolveInfo,
  ) => ReturnType<core.FieldResolver<TypeName, FieldName>>
  slice?: undefined
  totalCount?: undefined
}

interface SliceForm<TypeName extends string, FieldName extends string> {
  /** Returns the rows of one page. It runs only if the query reads `results`. */
  slice: (
    root: core.SourceValue<TypeName>,
    args: Args<TypeName, FieldName>,
    ctx: core.GetGen<'context'>,
    range: { readonly offset: number; readonly limit: number },
    info: GraphQLResolveInfo,
  ) => core.MaybePromise<readonly core.MaybePromiseDeep<Row<TypeName, FieldName>>[]>
  /** Counts the rows of all pages. It runs only if the query reads `totalCount`, `totalPages` or `nextPage`. */
  totalCount: (
    root: core.SourceValue<TypeName>,
    args: Args<TypeName, FieldName>,
    ctx: core.GetGen<'context'>,
    info: GraphQLResolveInfo,
  ) => core.MaybePromise<RowCount>
  resolve?: undefined
}

/** The config of `t.paginatedQueryField`: that of any field, with either `resolve`, or `slice` and `totalCount`. */
export type PaginatedFieldConfig<TypeName extends string, FieldName extends string> = OwnOptions &
  core.CommonOutputFieldConfig<TypeName, FieldName> &
  (ResolveForm<TypeName, FieldName> | SliceForm<TypeName, FieldName>)
