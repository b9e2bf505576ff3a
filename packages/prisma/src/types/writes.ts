// The types of the writes of `ctx.models`. Prisma's own would demand the columns that `setOnCreate` fills in.
import type { core } from 'nexus'
import type { ArgOf, FieldsOf, Lookup, ModelName, ModelRow, Where } from './generated.js'

declare global {
  /** From typegen: the columns in each model's `setOnCreate`. */
  interface NexuskitPrismaServerSet {}
}

/** What a client sent in one of a model's generated inputs. */
export type Sent<Name extends string> = Lookup<core.GetGen<'inputTypes', unknown>, Name>

/** A filter of yours, or a client's, or both under `AND`. */
export type AnyWhere<Model extends string> =
  Where<Model> | Sent<`${Model}WhereInput`> | { readonly AND: readonly (Where<Model> | Sent<`${Model}WhereInput`>)[] }

/** It must have a unique key, less the tenant's columns if `setOnCreate` gives those, and may have any other condition. */
export type UniqueWhere<Model extends string> =
  Partial<ArgOf<Model, 'findUnique', 'where'>> | Sent<`${Model}WhereUniqueInput`>

type Names<Model, Shape> = {
  [Name in keyof FieldsOf<Model>]: FieldsOf<Model>[Name] extends Shape ? Name : never
}[keyof FieldsOf<Model>]

type Relations<Model> = Names<Model, { kind: 'object' }>
type Columns<Model> = Exclude<keyof FieldsOf<Model>, Relations<Model>>
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never
type ForeignKeys<Model> = ItemOf<Lookup<Lookup<FieldsOf<Model>[Relations<Model>], 'relation'>, 'fields'>>

/** A foreign key may come from its relation or from the parent, so the database is left to demand it. */
type Needed<Model> = Exclude<
  Names<Model, { isRequired: true; isList: false; hasDefault: false; isUpdatedAt: false }>,
  Relations<Model> | ForeignKeys<Model> | Lookup<NexuskitPrismaServerSet, Model>
>

/** Prisma's type for one field of `data`, in whichever of its forms has the field. */
type ValueIn<Data, Name> = Data extends unknown ? Lookup<Data, Name> : never

type NewValue<Model extends string, Name> = ValueIn<ArgOf<Model, 'create', 'data'>, Name>
type Some<Item> = Item | readonly Item[]
type Options<Shape> = { readonly [Key in keyof Shape]?: Shape[Key] | undefined }

interface Linking<Model extends string> {
  create: CreateData<Model>
  connect: UniqueWhere<Model>
  connectOrCreate: { readonly where: UniqueWhere<Model>; readonly create: CreateData<Model> }
}

type LinkingMany<Model extends string> = { [Action in keyof Linking<Model>]: Some<Linking<Model>[Action]> } & {
  createMany: { readonly data: Some<CreateData<Model>>; readonly skipDuplicates?: boolean }
}

interface Upsert<Model extends string> {
  readonly create: CreateData<Model>
  readonly update: UpdateData<Model>
}

interface ChangingOne<Model extends string> extends Linking<Model> {
  disconnect: boolean | Where<Model>
  delete: boolean | Where<Model>
  update: UpdateData<Model> | { readonly where?: Where<Model>; readonly data: UpdateData<Model> }
  upsert: Upsert<Model> & { readonly where?: Where<Model> }
}

type ChangingMany<Model extends string> = LinkingMany<Model> & {
  set: Some<UniqueWhere<Model>>
  disconnect: Some<UniqueWhere<Model>>
  delete: Some<UniqueWhere<Model>>
  deleteMany: Some<Where<Model>>
  update: Some<{ readonly where: UniqueWhere<Model>; readonly data: UpdateData<Model> }>
  updateMany: Some<{ readonly where: Where<Model>; readonly data: ColumnUpdates<Model> }>
  upsert: Some<Upsert<Model> & { readonly where: UniqueWhere<Model> }>
}

type Target<Field> = Lookup<Field, 'type'> & string

/** Prisma's `data` of a create. It may name any field. */
export type CreateData<Model extends string> = {
  readonly [Name in Needed<Model>]: Exclude<NewValue<Model, Name>, undefined>
} & { readonly [Name in Exclude<Columns<Model>, Needed<Model>>]?: NewValue<Model, Name> | undefined } & {
  readonly [Name in Relations<Model>]?:
    | Options<
        FieldsOf<Model>[Name] extends { isList: true }
          ? LinkingMany<Target<FieldsOf<Model>[Name]>>
          : Linking<Target<FieldsOf<Model>[Name]>>
      >
    | undefined
}

type ColumnUpdates<Model extends string> = {
  readonly [Name in Columns<Model>]?: ValueIn<ArgOf<Model, 'update', 'data'>, Name> | undefined
}

/** Prisma's `data` of an update. It may name any field. */
export type UpdateData<Model extends string> = ColumnUpdates<Model> & {
  readonly [Name in Relations<Model>]?:
    | Options<
        FieldsOf<Model>[Name] extends { isList: true }
          ? ChangingMany<Target<FieldsOf<Model>[Name]>>
          : ChangingOne<Target<FieldsOf<Model>[Name]>>
      >
    | undefined
}

/** With no generated client in the program, nothing is known of the fields. */
type OrAny<Data> = 'client' extends keyof NexuskitPrismaGen ? Data : object

type New<Model extends string> = OrAny<CreateData<Model> | Sent<`${Model}CreateInput`>>
type Update<Model extends string> = OrAny<UpdateData<Model> | Sent<`${Model}UpdateInput`>>

interface Seen {
  /** For a model with a `version`: the one that the row must still have, or the write fails with `CONFLICT`. */
  readonly version?: number | bigint | string | undefined
}

/** The writes of `ctx.models`. Each is one transaction, or a savepoint of the one that it is called in. */
export interface ModelWrites {
  /** @example ctx.models.create('Ticket', { data: { title, comments: { create: [{ body }] } } }) */
  create<Model extends ModelName>(model: Model, options: { readonly data: New<Model> }): Promise<ModelRow<Model>>
  createMany<Model extends ModelName>(
    model: Model,
    options: { readonly data: readonly New<Model>[]; readonly skipDuplicates?: boolean },
  ): Promise<{ count: number }>
  /** Null if no row that the caller may change matches. */
  update<Model extends ModelName>(
    model: Model,
    options: { readonly where: UniqueWhere<Model>; readonly data: Update<Model> } & Seen,
  ): Promise<ModelRow<Model> | null>
  upsert<Model extends ModelName>(
    model: Model,
    options: { readonly where: UniqueWhere<Model>; readonly create: New<Model>; readonly update: Update<Model> },
  ): Promise<ModelRow<Model>>
  /** The row as it was, or null if no row that the caller may delete matches. */
  delete<Model extends ModelName>(
    model: Model,
    options: { readonly where: UniqueWhere<Model> } & Seen,
  ): Promise<ModelRow<Model> | null>
  /** An empty `where` is refused. */
  updateMany<Model extends ModelName>(
    model: Model,
    options: {
      readonly where: AnyWhere<Model>
      readonly data: OrAny<ColumnUpdates<Model> | Sent<`${Model}UpdateManyMutationInput`>>
    },
  ): Promise<{ count: number }>
  /** An empty `where` is refused. */
  deleteMany<Model extends ModelName>(
    model: Model,
    options: { readonly where: AnyWhere<Model> },
  ): Promise<{ count: number }>
}
