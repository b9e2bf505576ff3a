// Replaces each use of a type's own filter by what it stands for.
import { isDeepStrictEqual } from 'node:util'
import type { Model } from '../model/model.js'
import { type Caller, CustomUse } from '../query/custom.js'
import { decisive, type Filter, leavesIn, not, withLeaves } from '../query/filter.js'

type Use = CustomUse<Filter>

/** Puts the caller's scopes into a filter on the rows of a model. */
type Confine = (filter: Filter, model: Model, isTrusted: boolean) => Promise<Filter>

/** One caller's uses. Each filter is asked once for a value, so a page and its count agree. */
export class CustomFilters {
  readonly #known: { readonly use: Use; readonly filter: Promise<Filter> }[] = []

  constructor(readonly caller: Caller) {}

  async expand(filter: Filter, own: Model, confine: Confine): Promise<Filter> {
    const expanded = new Map<Filter, Filter>()
    for (const { leaf, model } of leavesIn(filter, own)) {
      if (leaf.op !== 'native' || !(leaf.condition instanceof CustomUse)) continue
      const use: Use = leaf.condition
      const given = await this.#filterOf(use)
      if (use.chooses) decisive(use.chooses === 'rows' ? given : not(given), use.path)
      expanded.set(leaf, await confine(given, model, use.custom.isTrusted))
    }
    return expanded.size === 0 ? filter : withLeaves(filter, (leaf) => expanded.get(leaf) ?? leaf)
  }

  #filterOf(use: Use): Promise<Filter> {
    const isSame = ({ custom, value }: Use): boolean => custom === use.custom && isDeepStrictEqual(value, use.value)
    const known = this.#known.find((each) => isSame(each.use))
    if (known) return known.filter
    const filter = use.expand(this.caller)
    this.#known.push({ use, filter })
    return filter
  }
}
