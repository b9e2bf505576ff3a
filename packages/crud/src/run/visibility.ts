// Where one caller sees the columns and relations that have a scope, and filters and sorts that take them for null elsewhere.
import type { MaybePromise } from '@nexuskit/core'
import type { Member, Model, Relation } from '../model/model.js'
import { ALWAYS, and, exists, type Filter, NEVER, not, or } from '../query/filter.js'
import type { Owners } from '../query/read.js'
import type { Condition, FieldPolicy, Scopes } from './policy.js'

/** A filter that means what it says on the `shown` rows, and is `elsewhere` on the others. */
interface Part {
  readonly filter: Filter
  readonly shown: Filter
  readonly elsewhere: boolean
}

function whole({ filter, shown, elsewhere }: Part): Filter {
  if (shown === ALWAYS) return filter
  if (shown === NEVER) return elsewhere ? ALWAYS : NEVER
  return elsewhere ? or([not(shown), filter]) : and([shown, filter])
}

/** Parts that show on the same rows are joined first, so that a long filter holds each scope once. */
function joined(op: 'and' | 'or', parts: readonly Part[]): Part {
  const groups = [...new Set(parts.map(({ shown }) => shown))].map((shown): Part => {
    const alike = parts.filter((part) => part.shown === shown)
    const elsewhere = alike[op === 'and' ? 'every' : 'some']((part) => part.elsewhere)
    return { filter: { op, parts: alike.map(({ filter }) => filter) }, shown, elsewhere }
  })
  const [only, another] = groups
  return only && !another ? only : { filter: { op, parts: groups.map(whole) }, shown: ALWAYS, elsewhere: false }
}

/** The most scopes that one statement tests for each of its tables. Any other is tested in a batch. */
const MOST_TESTS = 16

/**
 * Each filter that it gives is the server's own, for a source and not for a `Session`. It is `ALWAYS` or `NEVER` itself
 * where the scopes say so, and members with the same scopes get the same object. Once known, it comes with no promise.
 */
export class Visibility {
  readonly #known = new Map<readonly Condition[], MaybePromise<Filter>>()

  constructor(
    readonly policy: FieldPolicy,
    readonly scopes: Scopes,
  ) {}

  /** The rows of a model on which a column, an embedded group or a relation shows. */
  of(model: Model, member: Member): MaybePromise<Filter> {
    return this.#meeting(this.policy.conditionsOf(model, member))
  }

  /** The rows of a relation's target that it may lead to: those on which its other side shows. */
  beyond(relation: Relation): MaybePromise<Filter> {
    return this.#meeting(this.policy.conditionsBeyond(relation))
  }

  /** The rows that may be found by a relation, or by the values of these columns. */
  async foundBy(model: Model, by: Owners['by']): Promise<Filter> {
    return 'near' in by ? this.beyond(by) : and(await Promise.all(by.map((column) => this.of(model, column))))
  }

  /** What a read can test to tell where these show. A scope that throws is left out, so that only its field fails. */
  async testsOf(model: Model, members: readonly Member[]): Promise<Filter[]> {
    const tests = new Set<Filter>()
    for (const member of members) tests.add(await Promise.resolve(this.of(model, member)).catch(() => NEVER))
    return [...tests].filter((test) => test !== ALWAYS && test !== NEVER).slice(0, MOST_TESTS)
  }

  /** The same filter, to which a hidden column is NULL and a hidden relation has no rows. `trusted` parts see all. */
  async mask(filter: Filter, model: Model, trusted: ReadonlySet<Filter>): Promise<Filter> {
    return whole(await this.#part(filter, model, trusted))
  }

  async #part(filter: Filter, model: Model, trusted: ReadonlySet<Filter>): Promise<Part> {
    const unmasked = { filter, shown: ALWAYS, elsewhere: false }
    if (trusted.has(filter)) return unmasked
    switch (filter.op) {
      case 'and':
      case 'or': {
        const parts: Part[] = []
        for (const part of filter.parts) parts.push(await this.#part(part, model, trusted))
        const isSame = parts.every((part, at) => part.shown === ALWAYS && part.filter === filter.parts[at])
        return isSame ? unmasked : joined(filter.op, parts)
      }
      case 'not': {
        const { filter: part, shown, elsewhere } = await this.#part(filter.part, model, trusted)
        return { filter: part === filter.part ? filter : not(part), shown, elsewhere: !elsewhere }
      }
      case 'exists': {
        const { relation } = filter
        const where = and([await this.beyond(relation), await this.mask(filter.where, relation.target, trusted)])
        const shown = await this.of(model, relation)
        return { filter: where === filter.where ? filter : exists(relation, where), shown, elsewhere: false }
      }
      case 'variant':
      case 'keys':
        return unmasked
      default:
        return { filter, shown: await this.of(model, filter.column), elsewhere: filter.op === 'null' }
    }
  }

  #meeting(conditions: readonly Condition[]): MaybePromise<Filter> {
    if (conditions.length === 0) return ALWAYS
    let filter = this.#known.get(conditions)
    if (!filter) {
      filter = Promise.all(conditions.map((condition) => this.#filterOf(condition))).then((parts) => {
        const all = parts.includes(NEVER) ? NEVER : and(parts)
        this.#known.set(conditions, all)
        return all
      })
      this.#known.set(conditions, filter)
    }
    return filter
  }

  async #filterOf({ scope, via }: Condition): Promise<Filter> {
    let filter = await this.scopes.ofField(scope)
    if (filter === ALWAYS) return filter
    const { model } = scope
    // The scope of a subclass's field says nothing of the other rows in its table.
    if (model.bases.length > 0) filter = or([not({ op: 'variant', model }), filter])
    if (!via) return filter
    // A row with no link has nothing to hide, and can be given one.
    const unlinked = via.near.filter(({ isNullable }) => isNullable).map((column): Filter => ({ op: 'null', column }))
    return or([...unlinked, exists(via, filter)])
  }
}
