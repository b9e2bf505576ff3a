// A type's own filters and sorts, and its path filters, as `overdue: true`, `relevance_DESC` and `meta_path: { … }`.
import { isPlainObject } from '@nexuskit/core'
import { type core, inputObjectType, list, nonNull, nullable } from 'nexus'
import { marked } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import type { Column, Model } from '../../model/model.js'
import type { Filter } from '../../query/filter.js'
import { badInput, present } from '../../query/input-errors.js'
import { namedTypeOf, type TypeRef } from '../column-types.js'
import { fieldOptions, reportTaken } from '../custom/config.js'
import { addCustomFilter, customFilter } from '../custom/filters.js'
import type { Engine } from '../engine.js'
import { addPathTests, hasPathFilter, PATH_DESCRIPTION, parsePathFilter, type Searches } from '../json-paths.js'
import { searchableFields } from '../searchable.js'
import { LOGIC, type ParseKey } from './filter.js'

const SEARCHES: Searches = { contains: 'anywhere', startsWith: 'start', endsWith: 'end' }

/** Each field that has a path filter, with its column. */
function pathFields({ catalog }: Engine, model: Model): [string, Column][] {
  const fields = searchableFields(catalog, model).filter(([, { member }]) =>
    hasPathFilter(catalog.typeOf(model), member),
  )
  return fields.map(([name, { member }]) => [name, member as Column])
}

function parsePath(column: Column, sent: unknown, path: string): Filter {
  if (!isPlainObject(present(path, sent))) throw new TypeError(`${path} must be an object.`)
  const { path: keys, ...tests } = sent as Record<string, unknown>
  if (Object.keys(tests).length === 0) throw badInput(path, 'has no test. Add one, such as `equals`.')
  return parsePathFilter(column, keys, Object.entries(tests), SEARCHES, path)
}

export function customKeys(engine: Engine, model: Model): [string, ParseKey][] {
  return [
    ...Object.keys(engine.catalog.typeOf(model)?.filters ?? {}).map((name): [string, ParseKey] => [
      name,
      (value, path) => customFilter(engine, model, name, value, path) as Filter,
    ]),
    ...pathFields(engine, model).map(([name, column]): [string, ParseKey] => [
      `${name}_path`,
      (value, path) => parsePath(column, value, path),
    ]),
  ]
}

function pathType(engine: Engine, type: ModelType, column: Column): TypeRef {
  const name = 'JSONPathFilter'
  function definition(t: core.InputDefinitionBlock<string>): void {
    t.field('path', { type: nonNull(list(nonNull('String'))), description: PATH_DESCRIPTION, extensions: marked({}) })
    addPathTests(t, namedTypeOf(engine, type, column), SEARCHES)
  }
  const where = `${type.name}.${column.path}`
  return engine.types.use(name, { subject: name, where, create: () => inputObjectType({ name, definition }) })
}

/** Adds them to a type's `where`. `taken` are the keys of its members. */
export function addCustomKeys(
  t: core.InputDefinitionBlock<string>,
  engine: Engine,
  type: ModelType,
  taken: ReadonlyMap<string, unknown>,
): void {
  const paths = pathFields(engine, type.model)
  for (const [field, column] of paths) {
    const key = `${field}_path`
    const extensions = marked({ guardedBy: [{ type: type.name, field }], weight: 1 })
    if (taken.has(key))
      engine.builder.report(
        `${type.name}.${field}`,
        `its path filter would be ${key}, which is taken. Give the field an \`alias\`.`,
      )
    else t.field(key, { type: nullable(pathType(engine, type, column)), extensions })
  }
  for (const [name, config] of Object.entries(type.filters ?? {})) {
    const isTaken = taken.has(name) || LOGIC.includes(name) || paths.some(([field]) => name === `${field}_path`)
    if (isTaken) reportTaken(engine, type, 'filters', name)
    else addCustomFilter(t, name, config)
  }
}

/** The values that a type's `sorts` add to its `orderBy`. Nexus gives plugins no options on a value, so they are written as core keeps them. */
export function customSortValues(
  engine: Engine,
  type: ModelType,
  taken: ReadonlyMap<string, unknown>,
): core.EnumMemberInfo[] {
  return Object.entries(type.sorts ?? {}).flatMap(([sort, config]) => {
    const names = [`${sort}_ASC`, `${sort}_DESC`]
    const { description, deprecation, extensions, ...options } = fieldOptions(config)
    if (names.some((name) => taken.has(name))) {
      reportTaken(engine, type, 'sorts', sort)
      return []
    }
    if ('authorize' in options || ('auth' in options && !engine.builder.has('enumValueRules'))) {
      const fix = 'Write it as `auth`, and add authPlugin(), in its latest version, to `plugins`.'
      engine.builder.report(`${type.name}.${sort}`, `nothing enforces the rule of this sort. ${fix}`)
    }
    const common = { description, deprecation, extensions: { ...(extensions as object), nexuskit: options } }
    return names.map((name) => ({ ...common, name }) as core.EnumMemberInfo)
  })
}
