// Sorts of groups, as `{ count: desc }`, `{ key: { status: asc } }` and `{ sum: { minutes: desc } }`.
import { isPlainObject } from '@nexuskit/core'
import { nullable } from 'nexus'
import { marked } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import { capitalize } from '../../model/names.js'
import { badInput } from '../../query/input-errors.js'
import type { TypeRef } from '../column-types.js'
import type { GroupSpelling } from '../group-by/field.js'
import { type Sortable, sortablesOf } from '../group-by/subjects.js'
import type { PrismaEngine } from './engine.js'
import { type Block, useEnum, useInput } from './input-types.js'

function orderType(engine: PrismaEngine, type: ModelType): string {
  const where = type.name
  const input = (part: string, definition: (t: Block) => void): TypeRef =>
    useInput(engine, { name: `${type.name}GroupBy${capitalize(part)}OrderInput`, subject: type, where, definition })
  function add(t: Block, name: string, { guardedBy }: Sortable): void {
    const direction = useEnum(engine, 'SortOrder', ['asc', 'desc'], where)
    t.field(name, { type: nullable(direction), extensions: marked({ guardedBy, weight: 1 }) })
  }
  return input('', (t) => {
    const sortables = sortablesOf(engine, type)
    for (const part of new Set(sortables.map(({ path }) => path[0]))) {
      const own = sortables.filter(({ path }) => path[0] === part)
      const definition = (inner: Block): void => {
        for (const sortable of own) add(inner, sortable.path[1] as string, sortable)
      }
      if (part === 'count') add(t, part, own[0] as Sortable)
      else t.field(part, { type: nullable(input(part, definition)) })
    }
  })
}

/** The names that lead to the one direction in an item, and then that direction. */
function stepsOf(sent: unknown, path: string): unknown[] {
  if (!isPlainObject(sent)) return [sent]
  const [entry, another] = Object.entries(sent).filter(([, value]) => value != null)
  // GraphQL does not keep the order of an object's keys.
  if (another) throw badInput(path, 'has several fields. Give each an object of its own, in a list.')
  return entry ? [entry[0], ...stepsOf(entry[1], `${path}.${entry[0]}`)] : [undefined]
}

export function prismaGroups(engine: PrismaEngine, type: ModelType): GroupSpelling {
  return {
    sizeArg: engine.spelling.options.paginationStrategy === 'prisma' ? 'take' : 'first',
    orderType: orderType(engine, type),
    parseSort(sent, path) {
      const steps = stepsOf(sent, path)
      const way = steps.pop()
      if (way === undefined) return undefined
      const sortable = sortablesOf(engine, type).find((each) => each.path.join() === steps.join())
      if (!sortable || (way !== 'asc' && way !== 'desc')) throw new TypeError(`${path} is no sort of groups.`)
      return { sortable, descending: way === 'desc' }
    },
  }
}
