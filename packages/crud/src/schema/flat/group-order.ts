// Sorts of groups, as `count_DESC`, `key_status_ASC` and `sum_minutes_DESC`.
import { enumType } from 'nexus'
import { marked } from '../../access/guard.js'
import { type ModelType, perType } from '../../access/model-type.js'
import type { Engine } from '../engine.js'
import type { GroupSpelling } from '../group-by/field.js'
import { type Sortable, sortablesOf } from '../group-by/subjects.js'

type NamedSort = Pick<Sortable, 'guardedBy'> & { readonly sortable: Sortable; readonly descending: boolean }

const named = perType<undefined, ReadonlyMap<string, NamedSort>>()

function sortsOf(engine: Engine, type: ModelType): ReadonlyMap<string, NamedSort> {
  const both = (sortable: Sortable): [string, NamedSort][] =>
    ['ASC', 'DESC'].map((way) => [
      [...sortable.path, way].join('_'),
      { sortable, descending: way === 'DESC', guardedBy: sortable.guardedBy },
    ])
  return named(type, undefined, () => new Map(sortablesOf(engine, type).flatMap(both)))
}

export function flatGroups(engine: Engine, type: ModelType): GroupSpelling {
  const name = `${type.name}GroupByOrderInput`
  function create(): ReturnType<typeof enumType> {
    const sorts = sortsOf(engine, type)
    return enumType({ name, members: [...sorts.keys()], extensions: marked({ sorts }) })
  }
  return {
    sizeArg: 'first',
    orderType: engine.types.use(name, { subject: type, where: type.name, create }),
    parseSort(sent, path) {
      const sort = sortsOf(engine, type).get(sent as string)
      if (!sort) throw new TypeError(`${path}: ${String(sent)} names nothing that groups can be sorted by.`)
      return sort
    },
  }
}
