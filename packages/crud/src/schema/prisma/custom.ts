// A type's own filters, and its path filters, as `{ overdue: true }` and `{ meta: { path: ['a'], equals: 1 } }`.
import { isPlainObject } from '@nexuskit/core'
import { marked } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import type { Column, Model } from '../../model/model.js'
import { ALWAYS, type Filter } from '../../query/filter.js'
import { listOf, namedTypeOf, type TypeRef } from '../column-types.js'
import { customFilter, sqlFilter } from '../custom/filters.js'
import {
  addPathTests,
  hasPathFilter,
  isPathTest,
  PATH_DESCRIPTION,
  parsePathFilter,
  type Searches,
} from '../json-paths.js'
import type { PrismaEngine } from './engine.js'
import { type Block, useInput } from './input-types.js'
import { entriesOf, isFieldRef, isJsonNull } from './sent.js'

const SEARCHES: Searches = { string_contains: 'anywhere', string_starts_with: 'start', string_ends_with: 'end' }

/** Each gives undefined for what is not its kind. */
export interface CustomKeys {
  sql(model: Model, sent: unknown, path: string): Filter | undefined
  filter(model: Model, key: string, sent: unknown, path: string): Filter | undefined
  /** It gives `ALWAYS` for a path with no test. */
  path(model: Model, column: Column, sent: unknown, path: string): Filter | undefined
}

function parsePath(column: Column, sent: unknown, path: string): Filter | undefined {
  if (!isPlainObject(sent)) return undefined
  const { path: keys, ...others } = Object.fromEntries(entriesOf(sent, path))
  const tests = Object.entries(others)
  const isOfWhole = keys === undefined && tests.every(([name]) => name === 'equals' || name === 'not')
  // What only the server can write is left to Prisma.
  const isPrismas = ([name, value]: [string, unknown]): boolean =>
    !isPathTest(name, SEARCHES) || isJsonNull(value) || isFieldRef(value)
  if (isOfWhole || typeof keys === 'string' || tests.some(isPrismas)) return undefined
  return tests.length === 0 ? ALWAYS : parsePathFilter(column, keys === undefined ? [] : keys, tests, SEARCHES, path)
}

export function customKeys(engine: PrismaEngine): CustomKeys {
  return {
    sql: sqlFilter,
    filter: (...use) => customFilter(engine, ...use),
    path: (model, column, sent, path) =>
      hasPathFilter(engine.catalog.typeOf(model), column) ? parsePath(column, sent, path) : undefined,
  }
}

export function pathFilterType(engine: PrismaEngine, type: ModelType, column: Column): TypeRef {
  function definition(t: Block): void {
    t.field('path', { type: listOf('String'), description: PATH_DESCRIPTION, extensions: marked({}) })
    addPathTests(t, namedTypeOf(engine, type, column), SEARCHES)
  }
  return useInput(engine, { name: 'JsonPathFilter', where: `${type.name}.${column.path}`, definition })
}
