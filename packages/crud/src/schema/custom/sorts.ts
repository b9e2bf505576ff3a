// What a use of one of a type's own `sorts` stands for.
import { isPlainObject, isPromiseLike } from '@nexuskit/core'
import type { SortConfig } from '../../access/model-type.js'
import type { Model } from '../../model/model.js'
import type { CustomSort, SortCall } from '../../query/custom.js'
import { badInput } from '../../query/input-errors.js'
import { type Hop, reversed, type Sort } from '../../query/order.js'
import type { SqlModel } from '../../sql/model.js'
import { UserSql } from '../../sql/user-sql.js'
import type { Engine } from '../engine.js'
import { columnsRead } from './filters.js'
import { demandReads, type Read } from './rules.js'

/** A name in `orderBy` that no column has. `via` leads to the rows of `model`. */
export interface SortUse {
  readonly model: Model
  readonly name: string
  readonly via: readonly Hop[]
  readonly descending: boolean
  readonly path: string
}

/** Undefined if the model's type has no sort of that name. */
export type FindSorts = (use: SortUse) => Sort[] | undefined

/** The value of a filter that every row must match. A resolver may have put what the client sent inside an AND. */
function valueIn(where: unknown, name: string): unknown {
  if (!isPlainObject(where)) return undefined
  const { [name]: own, AND = [] } = where as Record<string, unknown>
  return own ?? [AND].flat().reduce<unknown>((found, part) => found ?? valueIn(part, name), undefined)
}

function valueFor({ filter }: SortConfig, { via, path }: SortUse, { where }: SortCall): unknown {
  if (filter === undefined) return undefined
  if (via.length > 0) throw badInput(path, `cannot be used through a relation, since it needs where.${filter}.`)
  const value = valueIn(where, filter)
  if (value == null) throw badInput(path, `needs where.${filter}. Give that a value, outside any OR and NOT.`)
  return value
}

function readsOf(model: Model, { via, column, computed }: Sort): Read[] {
  const holder = via.at(-1)?.relation.target ?? model
  return [
    ...via.map(({ relation }, at) => ({ model: via[at - 1]?.relation.target ?? model, member: relation })),
    ...(computed?.columns ?? (column ? [column] : [])).map((member) => ({ model: holder, member })),
  ]
}

/** `parse` reads an order of the spelling's, in which each name must be that of a column or a relation. */
export function sortsFinder(
  engine: Engine,
  call: SortCall | undefined,
  parse: (orderBy: unknown, model: Model) => Sort[],
): FindSorts {
  return (use) => {
    const { model, name, via, descending, path } = use
    const type = engine.catalog.typeOf(model)
    if (!type?.sorts || !Object.hasOwn(type.sorts, name)) return undefined
    if (!call) throw badInput(path, 'cannot be used in this field.')
    const config = type.sorts[name] as SortConfig
    const owner = `${type.name}'s sorts.${name}`
    const isTrusted = config.trusted === true
    const value = valueFor(config, use, call)
    const given = config.by(value, call.context)
    if (given == null || isPromiseLike(given)) {
      if (given) given.then(undefined, () => {})
      throw new TypeError(`${owner} must return an order or SQL, and cannot be async.`)
    }

    function computedSort(written: UserSql): Sort {
      const { kind } = config
      if (!kind) throw new TypeError(`${owner} gives SQL, so it needs a \`kind\`: 'number', 'text' or 'time'.`)
      const computed = {
        name:
          value === undefined
            ? name
            : `${name}(${JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part))})`,
        kind,
        columns: columnsRead(written, model, { isTrusted }, owner),
        expression: written.expressionOn(model as SqlModel),
      }
      return { via: [], column: undefined, computed, descending, nulls: 'last' }
    }
    const directed = (order: Sort[]): readonly Sort[] => (descending ? reversed(order) : order)
    const sorts = given instanceof UserSql ? [computedSort(given)] : directed(parse(given, model))
    const reads = isTrusted ? [] : sorts.flatMap((sort) => readsOf(model, sort))
    const custom: CustomSort = { isTrusted, check: (caller) => demandReads(engine, reads, caller, path) }
    return sorts.map((sort) => ({ ...sort, via: [...via, ...sort.via], custom }))
  }
}
