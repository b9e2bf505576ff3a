// How a change finds the reads that it may affect. Both are reduced to hashes of column values, by the path of the column:
// `orgId` for the row's own, and `team>orgId` for one that a relation leads to. Equal hashes mean "perhaps", never "yes".
import type { Column, Kind, Model } from '../model/model.js'
import type { Filter } from '../query/filter.js'

/** What one mutation did to one model. A path that is missing may have had any value. */
export interface Notice {
  /** As `tableOf` gives it. */
  readonly model: string
  /** The hashes of the values that the changed rows had before, and have now. */
  readonly values: Readonly<Record<string, readonly number[]>>
}

const ROUTABLE: readonly Kind[] = ['int', 'bigint', 'text', 'uuid', 'enum']
const PLAIN_TEXT = /^[ -~]{0,255}$/

export function isRoutable({ kind, isList }: Column): boolean {
  return !isList && ROUTABLE.includes(kind)
}

/** One name for a model and all that share its table. */
export function tableOf(model: Model): string {
  return (model.bases.find(({ bases }) => bases.length === 0) ?? model).name
}

/**
 * The hash of a part of a `Key`. Texts that a collation may take as equal get the same one, whatever their case, spaces
 * and leading zeros. Outside ASCII only the database knows, so such a text has none.
 */
export function hashOf(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined
  if (!PLAIN_TEXT.test(String(value))) return undefined
  const text = String(value)
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/(?<!\d)0+/g, '')
  // FNV-1a, cut to the 30 bits that V8 stores without an allocation.
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return hash >>> 2
}

/** The columns that scopes compare with a value: a model's own, and those behind each of its relations. */
export class Route {
  readonly columns = new Set<string>()
  readonly hops = new Map<string, Route>()

  add(filter: Filter): void {
    if (filter.op === 'and' || filter.op === 'or') {
      for (const part of filter.parts) this.add(part)
    } else if (filter.op === 'exists') {
      const hop = this.hops.get(filter.relation.path) ?? new Route()
      hop.add(filter.where)
      if (!hop.isEmpty) this.hops.set(filter.relation.path, hop)
    } else if ((filter.op === 'eq' || filter.op === 'in') && isRoutable(filter.column)) {
      this.columns.add(filter.column.path)
    }
  }

  get isEmpty(): boolean {
    return this.columns.size === 0 && this.hops.size === 0
  }
}

/** The route of each model. A scope is a function, so they are learned from the scopes that callers turn out to have. */
export class Routes {
  readonly #byTable = new Map<string, Route>()

  of(model: Model): Route {
    const route = this.#byTable.get(tableOf(model)) ?? new Route()
    this.#byTable.set(tableOf(model), route)
    return route
  }

  learn(model: Model, scope: Filter): void {
    this.of(model).add(scope)
    const visit = (filter: Filter): void => {
      if (filter.op === 'and' || filter.op === 'or') filter.parts.forEach(visit)
      else if (filter.op === 'exists') this.learn(filter.relation.target, filter.where)
    }
    visit(scope)
  }
}
