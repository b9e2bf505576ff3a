// The rows that a mutation has written, and the scopes that they must be in when it ends.
import { ForbiddenError } from '@nexuskit/core'
import type { Model, Relation, Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS, type Filter, modelsIn, not, or } from '../query/filter.js'
import { outOfScope } from './failures.js'
import { type PriorRights, withoutGrants } from './prior-rights.js'
import type { Session } from './session.js'

type Check = 'scope' | 'create' | 'afterUpdate'

export function hasTimeKey({ key }: Model): boolean {
  return key.some(({ kind }) => kind === 'datetime')
}

export class ScopeChecks {
  readonly #unchecked: Record<Check, Map<Model, Set<Row>>> = {
    scope: new Map(),
    create: new Map(),
    afterUpdate: new Map(),
  }

  constructor(
    readonly session: Session,
    readonly rights: PriorRights,
  ) {}

  /** A scope is asked for before the write, so that the write cannot widen it. */
  async expect(model: Model, rows: readonly Row[], action?: Exclude<Check, 'scope'>): Promise<void> {
    for (const name of action ? (['scope', action] as const) : (['scope'] as const)) {
      await this.session.scopeOf(model, name)
      const unchecked = this.#unchecked[name].get(model) ?? new Set()
      for (const row of rows) if (name !== 'afterUpdate' || !this.rights.isNew(model, row)) unchecked.add(row)
      this.#unchecked[name].set(model, unchecked)
    }
  }

  /** The row was read in its scope after the last write. */
  found(model: Model, row: Row): void {
    this.#unchecked.scope.get(model)?.delete(row)
  }

  deleted(model: Model, keys: readonly Key[]): void {
    const gone = new Set(keys.map(keyText))
    for (const byModel of Object.values(this.#unchecked)) {
      const unchecked = byModel.get(model)
      for (const row of unchecked ?? []) if (gone.has(keyText(this.#keyOf(model, row)))) unchecked?.delete(row)
    }
  }

  /** A link to a junction changes the rows on its other side too. */
  async beforeLink({ target }: Relation, others: readonly Row[]): Promise<void> {
    const { session, rights } = this
    // A link can take a row out of a scope only if that crosses a relation.
    if (modelsIn(await session.scopeOf(target)).length > 0) await this.expect(target, others)
    if (!session.policy.checksLinks(target)) return
    const stored = others.filter((row) => !rights.isNew(target, row))
    if (await this.#areIn(target, stored, rights.asBefore(await session.scopeOf(target, 'link')))) return
    throw new ForbiddenError(
      `The change would link or unlink a ${session.policy.nameOf(target)} that you may not write.`,
    )
  }

  /** Runs last, since a scope may depend on a relation that was set after the row. */
  async check(): Promise<void> {
    const { session, rights } = this
    const demand = async (model: Model, rows: Set<Row>, filter: Filter, verb: string, why = ''): Promise<void> => {
      if (await this.#areIn(model, [...rows], filter)) return
      throw outOfScope(session.policy.nameOf(model), verb, { model, filter }, why)
    }
    for (const [model, rows] of this.#unchecked.scope) await demand(model, rows, await session.scopeOf(model), 'reach')

    for (const action of ['create', 'afterUpdate'] as const) {
      for (const [model, rows] of this.#unchecked[action]) {
        const [scope, writeScope] = [await session.scopeOf(model), await session.scopeOf(model, action)]
        const [reached, allowed] = [rights.asBefore(scope), rights.asBefore(writeScope)]
        if (allowed !== writeScope && session.policy.staysWritable(model))
          await demand(model, rows, writeScope, 'write')
        await demand(model, rows, allowed, 'write')
        if (reached === scope) continue
        // A write scope may let a caller in from outside, by an invitation. Else it only narrows what they could reach.
        const byColumns = withoutGrants(allowed)
        const admitted = byColumns === allowed ? reached : or([reached, not(byColumns)])
        await demand(model, rows, admitted, 'reach', ' A change cannot give you the rights that it needs.')
      }
    }
  }

  async #areIn(model: Model, rows: readonly Row[], filter: Filter): Promise<boolean> {
    if (filter === ALWAYS || rows.length === 0) return true
    const { session } = this
    const keys = rows.map((row) => this.#keyOf(model, row))
    // A key that finds no row counts as outside, since its row may be stored under another.
    const countIn = (filter: Filter): Promise<number[]> =>
      session.source.counts({ model, filter }, { by: model.key, keys }, session)
    // A key with a time may stand for several rows within one millisecond.
    const all = hasTimeKey(model) ? await countIn(ALWAYS) : []
    return (await countIn(filter)).every((count, index) => count >= (all[index] || 1))
  }

  #keyOf(model: Model, row: Row): Key {
    const key = this.session.source.keyOf(row, model.key)
    if (key) return key
    throw new TypeError(`The primary key of a ${model.name} must be selectable.`)
  }
}
