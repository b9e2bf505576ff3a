// The types of the writes of `ctx.entities`. An entity's type does not tell which columns have a default, so no
// property is required.
import type { core } from 'nexus'
import type { EntityDefinition, EntityOf } from './entity.js'
import type { Lookup, TypeNameOf } from './generated.js'
import type { Plain, Property, Where } from './where.js'

/** What a client sent in one of an entity's generated inputs. */
export type Sent<Entity, Suffix extends string> = Lookup<
  core.GetGen<'allTypes', unknown> & core.GetGen<'inputTypes', unknown>,
  `${TypeNameOf<Entity>}${Suffix}`
>

/** A filter of yours, or a client's, or both under `AND`. */
export type AnyWhere<Entity> =
  Where<Entity> | Sent<Entity, 'WhereInput'> | { readonly AND: readonly (Where<Entity> | Sent<Entity, 'WhereInput'>)[] }

interface ToOne<Entity> {
  readonly create?: CreateData<Entity> | undefined
  readonly connect?: AnyWhere<Entity> | undefined
  readonly disconnect?: boolean | undefined
}

interface ToMany<Entity> {
  readonly create?: readonly CreateData<Entity>[] | undefined
  readonly connect?: readonly AnyWhere<Entity>[] | undefined
  readonly disconnect?: readonly AnyWhere<Entity>[] | undefined
  readonly set?: readonly AnyWhere<Entity>[] | undefined
}

/** An object may be a related row, an embedded entity or JSON. Its type does not tell which. */
type Written<Value, IsUpdate> = unknown extends Value
  ? unknown
  : Value extends Plain | null | undefined
    ? Value
    : Value extends readonly (infer Item)[]
      ? Value | (Item extends Plain ? never : ToMany<Item>)
      : Value | ToOne<Value> | (IsUpdate extends true ? UpdateData<Value> : CreateData<Value>)

/** The `data` of a create. It may name any column or relation. */
export type CreateData<Entity> = {
  readonly [Key in Property<Entity>]?: Written<Awaited<Entity[Key]>, false> | undefined
}

/** The `data` of an update. It may name any column or relation. */
export type UpdateData<Entity> = {
  readonly [Key in Property<Entity>]?: Written<Awaited<Entity[Key]>, true> | undefined
} & {
  // A `bigint` or a `decimal` column is read as text.
  readonly [Key in Property<Entity> as NonNullable<Entity[Key]> extends number | bigint | string
    ? `${Key}_increment`
    : never]?: number | NonNullable<Entity[Key]> | undefined
}

type New<D> = CreateData<EntityOf<D>> | Sent<EntityOf<D>, 'CreateInput'>
type Update<D> = UpdateData<EntityOf<D>> | Sent<EntityOf<D>, 'UpdateInput'>

interface Choosing<D> {
  /** It must not be empty. */
  readonly where: AnyWhere<EntityOf<D>>
}

interface Seen {
  /** For an entity with a `version`: the one that the row must still have, or the write fails with `CONFLICT`. */
  readonly version?: number | bigint | string | undefined
}

/** The writes of `ctx.entities`. Each is one transaction, or a savepoint of the one that it is called in. */
export interface EntityWrites {
  /** @example ctx.entities.create(Ticket, { data: { title, comments: { create: [{ body }] } } }) */
  create<D extends EntityDefinition>(entity: D, options: { readonly data: New<D> }): Promise<EntityOf<D>>
  createMany<D extends EntityDefinition>(
    entity: D,
    options: { readonly data: readonly New<D>[] },
  ): Promise<{ affectedRows: number }>
  /** Null if no row that the caller may change matches. It throws if several do. */
  update<D extends EntityDefinition>(
    entity: D,
    options: Choosing<D> & Seen & { readonly data: Update<D> },
  ): Promise<EntityOf<D> | null>
  upsert<D extends EntityDefinition>(
    entity: D,
    options: Choosing<D> & { readonly create: New<D>; readonly update: Update<D> },
  ): Promise<EntityOf<D>>
  /** The row as it was, or null if no row that the caller may delete matches. It throws if several do. */
  delete<D extends EntityDefinition>(entity: D, options: Choosing<D> & Seen): Promise<EntityOf<D> | null>
  updateMany<D extends EntityDefinition>(
    entity: D,
    options: Choosing<D> & { readonly data: Update<D> },
  ): Promise<{ affectedRows: number }>
  deleteMany<D extends EntityDefinition>(entity: D, options: Choosing<D>): Promise<{ affectedRows: number }>
}
