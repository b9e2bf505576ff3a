import type { Model, Relation, Row } from '../model/model.js'
import type { Filter } from './filter.js'
import type { Position } from './order.js'

/**
 * What is known of a row that a source read. Relations are kept here and not on the row: they are as one caller may
 * see them, and saving a row whose relation was hidden as null would cut it. A source may add what it needs itself.
 */
export interface Origin {
  /** The row's own subclass. */
  readonly model: Model
  /** The `Reading` that it was read for. `joined` serves that one alone. */
  readonly reading: object
  readonly joins: readonly Relation[]
  /** The row of each of `joins`. */
  readonly joined: readonly (Row | null)[]
  position: Position | undefined
  /** Whether it matched each of the read's `tests`. Each filter is one caller's own object, so none serves another. */
  verdicts?: ReadonlyMap<Filter, boolean> | undefined
}

/**
 * An origin for code that makes many. Once V8 has seen the objects of a literal outlive one collection, it may put all
 * later ones in its old generation, where they keep their rows alive. That adds about 6% to a read of 1,000 rows.
 */
export class RowOrigin implements Origin {
  position: Position | undefined
  verdicts: ReadonlyMap<Filter, boolean> | undefined

  constructor(
    readonly model: Model,
    readonly reading: object,
    readonly joins: readonly Relation[],
    readonly joined: readonly (Row | null)[],
  ) {}
}

class Same {
  constructor(row: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it makes the subclass put its private field on the row
    return row
  }
}

/** A private field on the row, which nothing else can see. A WeakMap would cost more than the rest of a read. */
class Loaded extends Same {
  #origin: Origin

  constructor(row: object, origin: Origin) {
    super(row)
    this.#origin = origin
  }

  static get(row: object): Origin | undefined {
    return typeof row === 'object' && row !== null && #origin in row ? row.#origin : undefined
  }

  static set(row: object, origin: Origin): void {
    if (#origin in row) row.#origin = origin
    else new Loaded(row, origin)
  }
}

export const originOf: (row: object) => Origin | undefined = Loaded.get
export const setOrigin: (row: object, origin: Origin) => void = Loaded.set

/** The row that was read along with this one: null if there is none, and undefined if the relation was not joined. */
export function joinedTo(row: object, relation: Relation): Row | null | undefined {
  const origin = originOf(row)
  return origin?.joined[origin.joins.indexOf(relation)]
}
