import { type Args, type Context, operationState, type Resolver, type SchemaField } from '@nexuskit/core'
import { createLoaders } from '@nexuskit/dataloader/builder'
import type { GraphQLResolveInfo } from 'graphql'
import type { Catalog } from '../catalog.js'
import { ALWAYS } from '../filter.js'
import type { Column, Model, Relation, Row } from '../model/model.js'
import type { Key } from '../model/values.js'
import { type Joins, NO_JOINS } from '../sql/select.js'
import { currentTurn } from '../transaction.js'
import { keyOf } from './rows.js'
import { planJoins, type ToOneFields } from './selection.js'
import { Session } from './session.js'

/** One run of a generated field. */
export interface Call {
  readonly source: unknown
  readonly args: Args
  readonly context: Context
  readonly info: GraphQLResolveInfo
}

/** Which calls share a statement, and how to run it for their keys. */
export interface Batch<Result> {
  /** Compared by content. */
  readonly group: unknown
  readonly columns: readonly Column[]
  /** Runs once for each group, so that what all of its calls have in common is worked out once. */
  prepare(): (keys: Key[]) => Promise<Result[]>
}

/** Gives each operation its session, and gathers the reads of many parents into one statement. */
export class Reader {
  readonly #stateOf = operationState((): { session?: Session | undefined } => ({}))
  readonly #loaders = createLoaders()
  readonly #nodeIds = new WeakMap<object, number>()
  readonly #toOne = new Map<Model, ReturnType<ToOneFields>>()
  #nodes = 0

  constructor(readonly catalog: Catalog) {}

  /** Only a query reads from a replica, which may not have a mutation's change yet. */
  newSession(context: Context, info: GraphQLResolveInfo | undefined): Session {
    return new Session(this.catalog, context, info?.operation.operation === 'query' ? 'slave' : 'master')
  }

  session({ context, info }: Call): Session {
    const state = this.#stateOf(info)
    state.session ??= this.newSession(context, info)
    return state.session
  }

  /** A mutation may change what is in the caller's scope, so its result is read by a new session. */
  wrapField({ root }: SchemaField, next: Resolver): Resolver {
    if (root !== 'mutation') return next
    return (source, args, ctx, info) => {
      this.#stateOf(info).session = undefined
      return next(source, args, ctx, info)
    }
  }

  /** Stands for the place in the document that a field was selected at. */
  placeOf({ fieldNodes: [node], parentType }: GraphQLResolveInfo): string {
    if (!this.#nodeIds.has(node as object)) this.#nodeIds.set(node as object, this.#nodes++)
    return `${parentType.name} ${this.#nodeIds.get(node as object)}`
  }

  /** Nothing is cached once it is read, so a write never leaves a stale row behind. */
  batch<Result>(info: GraphQLResolveInfo, { group, columns, prepare }: Batch<Result>, key: Key): Promise<Result> {
    const loader = this.#loaders.get<Key, Result>(info, group, () => {
      const load = prepare()
      return {
        maxBatchSize: this.#mostKeys(columns),
        load(keys) {
          loader.clearAll()
          return load(keys)
        },
      }
    })
    return loader.load(key) as Promise<Result>
  }

  /** Rows by primary key, for the server's own code. A transaction's reads stay out of the batches of others. */
  async byKey(
    model: Model,
    key: Key,
    context: Context,
    info: GraphQLResolveInfo | undefined,
    isInternal = false,
  ): Promise<Row | null> {
    const load = async (keys: Key[]): Promise<(Row | null)[]> => {
      const query = { model, filter: ALWAYS, joins: NO_JOINS, isInternal }
      const groups = await this.newSession(context, info).groups(query, { by: model.key, keys })
      return groups.map(([row]) => row ?? null)
    }
    if (!info) return (await load([key]))[0] ?? null
    const turn = currentTurn(this.catalog.dataSource)
    const group = ['key', this.catalog.models.all.indexOf(model), isInternal, turn?.queue]
    return this.batch(info, { group, columns: model.key, prepare: () => load }, key)
  }

  /** The key that leads from a row to a relation's rows. Undefined if it leads to none. */
  relationKey(call: Call, { source: model, near, path }: Relation): Key | undefined | Promise<Key | undefined> {
    const whole = (key: Key | undefined): Key | undefined => (key?.includes(null) ? undefined : key)
    const row = call.source as object
    const key = keyOf(row, near, this.session(call))
    if (key) return whole(key)
    // An entity from the user's own query lacks a join column that has no property.
    const id = keyOf(row, model.key)
    if (!id) throw new TypeError(`${model.name}.${path} cannot be read from a row with no primary key. Select the key.`)
    return this.byKey(model, id, call.context, call.info, true).then((found) =>
      whole(found ? keyOf(found, near) : undefined),
    )
  }

  joins(model: Model, info: GraphQLResolveInfo, paths: readonly string[][]): Joins {
    return planJoins(model, info, paths, (each) => this.#toOneFields(each))
  }

  #toOneFields(model: Model): ReturnType<ToOneFields> {
    if (!this.#toOne.has(model)) {
      const type = this.catalog.typeOf(model)
      const toOne = [...(type?.fields ?? [])].flatMap(([name, { member, isDirect }]) =>
        member.is === 'relation' && !member.isMany && isDirect ? [[name, member] as const] : [],
      )
      this.#toOne.set(model, type && { name: type.name, toOne: new Map(toOne) })
    }
    return this.#toOne.get(model)
  }

  /** SQLite takes 32,766 parameters, and PostgreSQL runs out of stack on a long list of pairs. */
  #mostKeys({ length }: readonly Column[]): number | undefined {
    if (length > 1) return Math.floor(10_000 / length)
    return this.catalog.dialect.family === 'sqlite' ? 25_000 : undefined
  }
}
