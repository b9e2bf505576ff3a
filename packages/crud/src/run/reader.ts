import { type Args, andThen, type Context, type MaybePromise, mutationPathOf, operationState } from '@nexuskit/core'
import { createLoaders } from '@nexuskit/dataloader/builder'
import { type GraphQLResolveInfo, responsePathAsArray } from 'graphql'
import type { Column, Member, Model, Relation, Row } from '../model/model.js'
import type { Key } from '../model/values.js'
import { ALWAYS, type Filter, NEVER } from '../query/filter.js'
import { originOf } from '../query/origin.js'
import type { Source } from '../source.js'
import { RowBudget } from './budget.js'
import { CustomFilters } from './custom-filters.js'
import type { Policy } from './policy.js'
import { Session } from './session.js'
import { keptVerdict, testKeys } from './verdicts.js'

/** One run of a generated field. */
export interface Call {
  readonly source: unknown
  readonly args: Args
  readonly context: Context
  readonly info: GraphQLResolveInfo
  /** Whether the field lists soft-deleted rows. */
  readonly isDeleted?: boolean
}

/** Which calls share a statement, and how to run it for their keys. */
export interface Batch<Result> {
  /** Compared by content. */
  readonly group: unknown
  /** Runs once for each group, so that what all of its calls have in common is worked out once. */
  prepare(): (keys: Key[]) => Promise<Result[]>
}

/** A read of rows by their own columns. */
export interface Lookup {
  readonly model: Model
  readonly by: readonly Column[]
  /** Leaves out the scope and soft deletes, for a row that is not shown to the caller. */
  readonly isInternal?: boolean
}

interface OperationState {
  /** By the path of the mutation that they read for. */
  readonly sessions: Map<string, Session>
  /** A query has just one. */
  onlySession: Session | undefined
  readonly budget: RowBudget
}

/** Gives each operation its sessions and its budget, and gathers the reads of many parents into one statement. */
export class Reader {
  /** Add one while the schema is built. The first that gives another session decides how a subscription reads. */
  readonly sessionMakers: ((usual: Session, info: GraphQLResolveInfo | undefined) => Session | undefined)[] = []
  readonly #stateOf: (info: GraphQLResolveInfo) => OperationState
  readonly #loaders = createLoaders()
  readonly #ids = new WeakMap<object, number>()
  #idCount = 0

  constructor(
    readonly source: Source,
    readonly policy: Policy,
    maxRows: number,
  ) {
    this.#stateOf = operationState(() => ({
      sessions: new Map(),
      onlySession: undefined,
      budget: new RowBudget(maxRows),
    }))
  }

  /** Only a query reads from a replica, which may not have a mutation's change yet. */
  newSession(
    context: Context,
    info: GraphQLResolveInfo | undefined,
    mayUseReplica = info?.operation.operation === 'query',
  ): Session {
    const { source, policy } = this
    const custom = new CustomFilters({ context, operation: info })
    const usual = new Session(source, policy, context, mayUseReplica, policy.scopesOf(context), custom)
    for (const make of this.sessionMakers) {
      const session = make(usual, info)
      if (session) return session
    }
    return usual
  }

  /** A mutation may change what is in the caller's scope, so the result of each is read by a session of its own. */
  session(call: Pick<Call, 'context' | 'info'>): Session {
    return this.#sessionIn(this.#stateOf(call.info), call)
  }

  /** The row that was read along with the call's row, within the budget. Undefined if none was, for this session. */
  joined(call: Call, relation: Relation): MaybePromise<Row> | null | undefined {
    const origin = originOf(call.source as object)
    const row = origin?.joined[origin.joins.indexOf(relation)]
    if (row === undefined) return undefined
    const state = this.#stateOf(call.info)
    if (origin?.reading !== state.onlySession && origin?.reading !== this.#sessionIn(state, call)) return undefined
    return row && state.budget.give(row, 1, call.info)
  }

  #sessionIn(state: OperationState, { context, info }: Pick<Call, 'context' | 'info'>): Session {
    if (state.onlySession) return state.onlySession
    const { sessions } = state
    const path = mutationPathOf(info)
    const name = path ? responsePathAsArray(path).join() : ''
    let session = sessions.get(name)
    if (!session) {
      session = this.newSession(context, info)
      sessions.set(name, session)
    }
    if (info.operation.operation === 'query') state.onlySession = session
    return session
  }

  budget(info: GraphQLResolveInfo): RowBudget {
    return this.#stateOf(info).budget
  }

  /** Stands for an object in a batch's group, where its content would take long to compare. */
  idOf(object: object): number {
    const known = this.#ids.get(object)
    if (known !== undefined) return known
    this.#ids.set(object, this.#idCount)
    return this.#idCount++
  }

  /** Nothing is cached once it is read, so a write never leaves a stale row behind. */
  batch<Result>(info: GraphQLResolveInfo, { group, prepare }: Batch<Result>, key: Key): Promise<Result> {
    const loader = this.#loaders.get<unknown, Result>(info, group, () => {
      const load = prepare()
      return {
        load(keys) {
          loader.clearAll()
          return load(keys.map((each) => (Array.isArray(each) ? each : [each])))
        },
      }
    })
    // The loader compares a list by making text of it, and most keys are one number or text.
    return loader.load(key.length === 1 && typeof key[0] !== 'object' ? key[0] : key) as Promise<Result>
  }

  /** A row by a unique key, for the server's own code. A transaction's reads stay out of the batches of others. */
  async byKey(lookup: Lookup, key: Key, context: Context, info: GraphQLResolveInfo | undefined): Promise<Row | null> {
    const { model, by, isInternal } = lookup
    const load = async (keys: Key[]): Promise<(Row | null)[]> => {
      const session = this.newSession(context, info)
      const query = { model, filter: ALWAYS, joins: [] }
      const groups = await (isInternal
        ? session.source.groups(query, { by, keys }, session)
        : session.groups(query, { by, keys }))
      return groups.map(([row]) => row ?? null)
    }
    if (!info) return (await load([key]))[0] ?? null
    const current = this.source.current(context)
    const group = ['key', this.idOf(model), by.map(({ path }) => path), isInternal, current && this.idOf(current)]
    return this.batch(info, { group, prepare: () => load }, key)
  }

  /** Whether a member shows on the call's row. Rows whose own read did not find that out share a statement. */
  shows(call: Omit<Call, 'args'>, model: Model, member: Member): MaybePromise<boolean> {
    const session = this.session(call)
    const test = session.visibility.of(model, member)
    if ('op' in test) return this.#passes(call, session, model, member, test)
    return test.then((known) => this.#passes(call, session, model, member, known))
  }

  #passes(
    call: Omit<Call, 'args'>,
    session: Session,
    model: Model,
    member: Member,
    test: Filter,
  ): MaybePromise<boolean> {
    if (test === ALWAYS) return true
    const row = call.source as object
    const known = originOf(row)?.verdicts?.get(test) ?? keptVerdict(row, member, call.context)
    if (known !== undefined || test === NEVER) return known ?? false
    const key = this.source.keyOf(row, model.key)
    if (!key) {
      throw new TypeError(
        `${model.name}.${member.path} has a scope, which needs the row's primary key. Select the key.`,
      )
    }
    const group = ['shows', this.idOf(model), this.idOf(test)]
    const prepare = () => (keys: Key[]) => testKeys(session, model, test, keys)
    return !key.includes(null) && this.batch(call.info, { group, prepare }, key)
  }

  /** The key that leads from a row to a relation's rows. Undefined if it leads to none, or is hidden on that row. */
  relationKey(call: Call, relation: Relation): MaybePromise<Key | undefined> {
    if (this.policy.fields.conditionsOf(relation.source, relation).length === 0) return this.#nearKey(call, relation)
    return andThen(this.shows(call, relation.source, relation), (shows) =>
      shows ? this.#nearKey(call, relation) : undefined,
    )
  }

  #nearKey(call: Call, { source: model, near, path }: Relation): MaybePromise<Key | undefined> {
    const whole = (key: Key | undefined): Key | undefined => (key?.includes(null) ? undefined : key)
    const row = call.source as object
    const key = this.source.keyOf(row, near, this.session(call))
    if (key) return whole(key)
    // A row from the user's own query may lack a join column.
    const id = this.source.keyOf(row, model.key)
    if (!id) throw new TypeError(`${model.name}.${path} cannot be read from a row with no primary key. Select the key.`)
    return this.byKey({ model, by: model.key, isInternal: true }, id, call.context, call.info).then((found) =>
      whole(found ? this.source.keyOf(found, near) : undefined),
    )
  }
}
