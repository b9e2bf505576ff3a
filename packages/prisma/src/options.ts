import type { MaybePromise } from '@nexuskit/core'
import type { CrudOptions } from '@nexuskit/crud'
import type { Changed, CustomFilters, CustomSorts, OnceInferred, ScopesByAction } from '@nexuskit/crud/internal'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import type { Datamodel } from './datamodel.js'
import type { Scope } from './inherit.js'
import type { ModelBlock } from './types/fields.js'
import type { AppContext, ArgOf, Client, FieldName, ModelName, ModelRow, Where } from './types/generated.js'
import type { AnyWhere, ModelWrites, Sent } from './types/writes.js'

/** A Prisma client, with or without extensions. */
export interface AnyClient {
  $queryRawUnsafe(...args: never[]): unknown
}

// The context's type may come from the plugins, so a function of it must have no result to infer.
// biome-ignore lint/suspicious/noExplicitAny: any other result would make the type of the context circular
type Unchecked = any

export interface PrismaPluginOptions extends CrudOptions {
  /** Describes your Prisma schema. Import it from the index.ts that the generator writes. */
  readonly datamodel: Datamodel
  /** Your Prisma Client, or a function that returns the client for a request. Default: `(ctx) => ctx.prisma`. */
  readonly client?: AnyClient | ((ctx: AppContext) => Unchecked)
  /**
   * Keeps the behaviour that clients of nexus-plugin-prisma rely on, as long as it exposes no data: plain lists with no
   * default or maximum size, its input names, its errors for missing rows, and `skipDuplicates`. Default: off.
   */
  readonly compat?: 'nexus-plugin-prisma' | undefined
  /**
   * Runs at the start of each transaction, for example to tell row-level security who the caller is. When it is set,
   * reads also run in transactions.
   * @example prepareTransaction: (tx, ctx) => tx.$executeRaw`SELECT set_config('app.tenant', ${ctx.tenant}, true)`
   */
  readonly prepareTransaction?: (tx: Models['client'], ctx: AppContext) => Unchecked
  /** How deeply a filter or a nested write may be nested. Default: 16. */
  readonly maxFilterDepth?: number | undefined
  /**
   * The pagination args of plain lists. `'relay'` gives `first`, `last`, `before` and `after`. `'prisma'` gives `take`,
   * `skip` and `cursor`. Default: `'relay'`.
   */
  readonly paginationStrategy?: 'relay' | 'prisma' | undefined
  /**
   * With `true`, an update takes operations such as `{ set: 1 }` and `{ increment: 1 }`. With `false`, it takes the
   * plain value. Default: true.
   */
  readonly atomicOperations?: boolean | undefined
  /** The Prisma version whose input types clients were written for. Default: `'prisma2'`, as in nexus-plugin-prisma. */
  readonly inputStyle?: 'prisma2' | 'prisma7' | undefined
  /**
   * Fields that the server fills in. Each is removed from the `data` of every model, at any depth, and gets the value
   * that its function returns.
   */
  readonly computedInputs?: Readonly<
    Record<string, (call: { args: Record<string, unknown>; ctx: AppContext; info: GraphQLResolveInfo }) => Unchecked>
  >
}

/** A write to related rows, inside `data`. */
export type NestedAction =
  | 'create'
  | 'createMany'
  | 'connect'
  | 'connectOrCreate'
  | 'disconnect'
  | 'set'
  | 'update'
  | 'updateMany'
  | 'upsert'
  | 'delete'
  | 'deleteMany'

type InputName = core.GetGen<'inputNames', string>

type InputOf<Name extends string> = `${Name}CreateInput` extends InputName
  ? `${Name}CreateInput`
  : `${Name}UpdateInput` extends InputName
    ? `${Name}UpdateInput`
    : InputName

type InputConfig<Input extends string, Field extends string> = core.CommonFieldConfig &
  NexusGenPluginFieldConfig<Input, Field> &
  NexusGenPluginInputFieldConfig<Input, Field> & {
    /** The GraphQL type of the column's input field. Default: the type of its output field. */
    readonly type?: core.GetGen<'allInputTypes', string> | core.AllNexusNamedInputTypeDefs
    /**
     * The nested writes that clients may use on this relation. Default: those that create, connect and disconnect rows,
     * but none that update or delete them.
     */
    readonly actions?: 'all' | readonly NestedAction[]
    readonly extensions?: core.CommonInputFieldConfig<Input, Field>['extensions']
  }

type Writable<Model> = 'all' | readonly FieldName<Model>[]

/** What a model's `onChange` gets. */
export type ModelChange<Model extends string> = Changed<ModelRow<Model>, AppContext>

type ColumnOf<Row, Value> = {
  [Name in keyof Row & string]-?: unknown extends Row[Name] ? Name : NonNullable<Row[Name]> extends Value ? Name : never
}[keyof Row & string]

/** No value has this type. It keeps `'desc'` from becoming a `string` while the model is still being inferred. */
interface Directions {
  readonly [field: string]: 'asc' | 'desc' | 'first' | 'last' | Directions
  readonly ' ': never
}

/** The config of `modelType`. It also takes what `objectType` does, other plugins' options included. */
export type ModelTypeConfig<Model extends string, Name extends string = Model> = Pick<
  core.NexusObjectTypeConfig<Name>,
  'description' | 'nonNullDefaults' | 'sourceType' | 'extensions' | 'asNexusMethod'
> &
  NexusGenPluginTypeConfig<Name> & {
    /**
     * Lists the type's fields. Default: every column that is not marked `@skip`, and each relation to a model that has
     * a type.
     */
    definition?(t: ModelBlock<Name, Model>): void
    /**
     * Limits the rows that a caller can reach, in every generated read and write. Pass a function of the context that
     * returns a filter, `inherit('relation')`, or `true` for public rows. Default: all rows, but `strict` requires a
     * value.
     * @example scope: (ctx) => ({ orgId: ctx.user.orgId })
     */
    readonly scope?: Scope<Model>
    /**
     * Limits which of the rows in `scope` a caller may create, update or delete. Pass one scope for all writes, or one
     * for each action. Default: the parent's write scope if `scope` is inherited. Otherwise callers may write every row
     * that they can see, but `strict` requires a value.
     */
    readonly writeScope?: Scope<Model> | ScopesByAction<Scope<Model>>
    /**
     * The columns and relations that clients may set in a mutation. `'all'` means every exposed one. Pass
     * `{ create, update }` to give each action its own list. Default: none.
     */
    readonly writable?: Writable<Model> | { readonly create?: Writable<Model>; readonly update?: Writable<Model> }
    /** Options for the input field of each writable column or relation, such as `validate` and `auth`. */
    readonly inputs?: { readonly [Field in FieldName<Model>]?: InputConfig<InputOf<Name>, Field> }
    /**
     * Runs at the end of the transaction, once for each row that a write changed. If it throws, the write is rolled
     * back.
     * @example onChange: ({ action, ctx }) => ctx.models.create('AuditEntry', { data: { action } })
     */
    readonly onChange?: (change: ModelChange<Model>) => unknown
    /**
     * The name of a nullable `DateTime` column. A delete then sets that column instead of removing the row, and reads
     * skip the row. Default: rows are really deleted.
     */
    readonly softDelete?: ColumnOf<ModelRow<Model>, Date>
    /**
     * The name of an integer column for optimistic locking, which each write increments. `updateOne` and `deleteOne`
     * then take the version that the client last read, and fail with `CONFLICT` if the row has changed since.
     */
    readonly version?: ColumnOf<ModelRow<Model>, number | bigint>
    /**
     * Adds your own keys to the type's `where` input. Each has a function that returns a filter or SQL.
     * @example filters: { busy: { type: 'Int', where: (least) => sql`${sql.column('minutes')} >= ${least}` } }
     */
    readonly filters?: CustomFilters<`${Name}WhereInput`, Sent<`${Name}WhereInput`>, Where<Model>>
    /** Adds your own sorts to the type's `orderBy` input. Each has a function that returns an order or SQL. */
    readonly sorts?: CustomSorts<
      `${Name}OrderByInput`,
      Sent<`${Name}WhereInput`>,
      ArgOf<Model, 'findMany', 'orderBy'> | Directions | readonly Directions[]
    >
    /** The exposed JSON columns in which clients may filter by the value at a path. Default: none. */
    readonly pathFilters?: readonly FieldName<Model>[]
    /** The columns of a new row that the server fills in, such as its owner. No client can set them. */
    readonly setOnCreate?: {
      readonly [Key in keyof ModelRow<Model>]?: OnceInferred<
        Model,
        (ctx: AppContext) => MaybePromise<ModelRow<Model>[Key] | undefined>
      >
    }
  }

type SentOrder<Model extends string> = Sent<`${Model}OrderBy${'' | 'WithRelation'}Input`>

export interface FindOptions<Model extends string> {
  /** A filter, which may name any column or relation, even a hidden one. Default: all rows in the caller's scope. */
  readonly where?: AnyWhere<Model> | null | undefined
  /** The order of the rows. Default: by primary key. */
  readonly orderBy?: ArgOf<Model, 'findMany', 'orderBy'> | readonly SentOrder<Model>[] | null | undefined
  /** The most rows to return. Default: no limit. */
  readonly take?: number | null | undefined
  readonly skip?: number | null | undefined
}

/** A primary key: its value, or for a compound one an object of its fields. */
type Id<Model extends string> = string | number | bigint | Partial<ModelRow<Model>>

/** `ctx.models`: reads and writes for your own code, within the caller's scopes. */
export interface Models extends ModelWrites {
  /** Returns the row with this primary key, or null if it is missing or out of scope. Calls are batched. */
  load<Model extends ModelName>(model: Model, id: Id<Model> | null | undefined): Promise<ModelRow<Model> | null>
  /** Returns the row for each id, or null, in the order of the ids. */
  loadMany<Model extends ModelName>(model: Model, ids: readonly Id<Model>[]): Promise<(ModelRow<Model> | null)[]>
  find<Model extends ModelName>(model: Model, options?: FindOptions<Model>): Promise<ModelRow<Model>[]>
  count<Model extends ModelName>(model: Model, options?: Pick<FindOptions<Model>, 'where'>): Promise<number>
  /**
   * A `where` for your own query, with global ids decoded, and the scopes of the model and of each relation that it crosses.
   * @example ctx.models.client.ticket.findMany({ where: await ctx.models.where('Ticket', args.where), distinct: 'title' })
   */
  where<Model extends ModelName>(model: Model, where?: AnyWhere<Model> | null): Promise<Where<Model>>
  /**
   * Runs `work` in a transaction, which is committed when it returns and rolled back if it throws. Reads inside it see
   * its writes. Inside another transaction, it uses a savepoint.
   * @example ctx.models.transaction(async (models) => { await models.update(…); return models.create(…) })
   */
  transaction<Result>(work: (models: Models) => MaybePromise<Result>): Promise<Result>
  /**
   * Tells live reads that your own code has written rows of these models. Inside a transaction it waits for the commit.
   * @example ctx.models.changed('Note')
   */
  changed(model: ModelName, ...others: ModelName[]): void
  /**
   * The request's Prisma Client, which applies no scope. Inside a generated mutation or `transaction`, it is the
   * transaction's client.
   */
  readonly client: Omit<Client, '$connect' | '$disconnect' | '$on' | '$extends'>
}
