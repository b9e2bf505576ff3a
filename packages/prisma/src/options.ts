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
  /** From the index.ts that the generator writes. */
  readonly datamodel: Datamodel
  /** A client, or a function that gives the caller's. Default: `(ctx) => ctx.prisma`. */
  readonly client?: AnyClient | ((ctx: AppContext) => Unchecked)
  /**
   * Keeps what the clients of nexus-plugin-prisma rely on, wherever that opens no data: plain lists with no default or
   * largest size, its input names, its errors for missing rows, and `skipDuplicates`. Default: off.
   */
  readonly compat?: 'nexus-plugin-prisma' | undefined
  /**
   * Runs first in each transaction, to set what row-level security needs. With it, every read runs in a transaction too.
   * @example prepareTransaction: (tx, ctx) => tx.$executeRaw`SELECT set_config('app.tenant', ${ctx.tenant}, true)`
   */
  readonly prepareTransaction?: (tx: Models['client'], ctx: AppContext) => Unchecked
  /** How many levels a field's filter, or its nested writes, may have. Default: 16. */
  readonly maxFilterDepth?: number | undefined
  /** The args of a plain list: `first`, `last`, `before` and `after`, or `take`, `skip` and `cursor`. Default: the former. */
  readonly paginationStrategy?: 'relay' | 'prisma' | undefined
  /** Whether an update takes `{ set: 1 }` and `{ increment: 1 }`, or the bare value. Default: true. */
  readonly atomicOperations?: boolean | undefined
  /** The Prisma version whose input types clients were written for. Default: `'prisma2'`, as in nexus-plugin-prisma. */
  readonly inputStyle?: 'prisma2' | 'prisma7' | undefined
  /** Fields that leave the `data` of every model, at every depth, and get these values in place of the client's. */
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
    /** The type of a column's input. Default: that of its field. */
    readonly type?: core.GetGen<'allInputTypes', string> | core.AllNexusNamedInputTypeDefs
    /** The nested writes of a relation. Default: those that create, link and unlink, and none that updates or deletes. */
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
    /** Default: each field that is not marked `@skip`, less the relations to models that have no type. */
    definition?(t: ModelBlock<Name, Model>): void
    /**
     * The rows that a caller may reach. Default: all, which `strict` refuses.
     * @example scope: (ctx) => ({ orgId: ctx.user.orgId })
     */
    readonly scope?: Scope<Model>
    /**
     * Of the rows in `scope`, those that a caller may create, change or delete: one scope, or one for each action.
     * Default: the parent's if `scope` is inherited, and otherwise all, which `strict` refuses.
     */
    readonly writeScope?: Scope<Model> | ScopesByAction<Scope<Model>>
    /** The columns and relations that inputs may set, or `'all'` that are exposed, or those for each action. Default: none. */
    readonly writable?: Writable<Model> | { readonly create?: Writable<Model>; readonly update?: Writable<Model> }
    /** Options for the input fields of writable ones, such as `validate` and `auth`. */
    readonly inputs?: { readonly [Field in FieldName<Model>]?: InputConfig<InputOf<Name>, Field> }
    /**
     * Runs last in the transaction, once for each row that a write has changed. What it throws undoes the write.
     * @example onChange: ({ action, ctx }) => ctx.models.create('AuditEntry', { data: { action } })
     */
    readonly onChange?: (change: ModelChange<Model>) => unknown
    /** A nullable date and time. A delete sets it and keeps the row, which no read then finds. Default: none. */
    readonly softDelete?: ColumnOf<ModelRow<Model>, Date>
    /** An integer that each write raises. `updateOne` and `deleteOne` then take the one that the client saw. */
    readonly version?: ColumnOf<ModelRow<Model>, number | bigint>
    /**
     * More keys for its `where`, each with a function that gives a filter or SQL.
     * @example filters: { busy: { type: 'Int', where: (least) => sql`${sql.column('minutes')} >= ${least}` } }
     */
    readonly filters?: CustomFilters<`${Name}WhereInput`, Sent<`${Name}WhereInput`>, Where<Model>>
    /** More ways to sort its rows, each with a function that gives an order or SQL. */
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
  /** It may name any field. Default: all rows in the caller's scope. */
  readonly where?: AnyWhere<Model> | null | undefined
  /** Default: by primary key. */
  readonly orderBy?: ArgOf<Model, 'findMany', 'orderBy'> | readonly SentOrder<Model>[] | null | undefined
  /** Default: no limit. */
  readonly take?: number | null | undefined
  readonly skip?: number | null | undefined
}

/** A primary key: its value, or for a compound one an object of its fields. */
type Id<Model extends string> = string | number | bigint | Partial<ModelRow<Model>>

/** `ctx.models`: reads and writes for your own code, within the caller's scopes. */
export interface Models extends ModelWrites {
  /** The row with this primary key, or null. Calls are batched. */
  load<Model extends ModelName>(model: Model, id: Id<Model> | null | undefined): Promise<ModelRow<Model> | null>
  /** A row or null for each id, in order. */
  loadMany<Model extends ModelName>(model: Model, ids: readonly Id<Model>[]): Promise<(ModelRow<Model> | null)[]>
  find<Model extends ModelName>(model: Model, options?: FindOptions<Model>): Promise<ModelRow<Model>[]>
  count<Model extends ModelName>(model: Model, options?: Pick<FindOptions<Model>, 'where'>): Promise<number>
  /**
   * A `where` for your own query, with global ids decoded, and the scopes of the model and of each relation that it crosses.
   * @example ctx.models.client.ticket.findMany({ where: await ctx.models.where('Ticket', args.where), distinct: 'title' })
   */
  where<Model extends ModelName>(model: Model, where?: AnyWhere<Model> | null): Promise<Where<Model>>
  /**
   * Commits all that `work` writes, or undoes it if that throws. Reads inside it see its rows. Inside another
   * transaction it is a savepoint.
   * @example ctx.models.transaction(async (models) => { await models.update(…); return models.create(…) })
   */
  transaction<Result>(work: (models: Models) => MaybePromise<Result>): Promise<Result>
  /**
   * Tells live reads that your own code has written rows of these models. Inside a transaction it waits for the commit.
   * @example ctx.models.changed('Note')
   */
  changed(model: ModelName, ...others: ModelName[]): void
  /** The caller's client, which has no scope. Inside a generated mutation or `transaction`, it is the transaction's. */
  readonly client: Omit<Client, '$connect' | '$disconnect' | '$on' | '$extends'>
}
