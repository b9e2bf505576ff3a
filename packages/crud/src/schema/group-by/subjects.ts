// What clients may group a type's rows by, and sort the groups by.
import type { AccessTarget } from '@nexuskit/core'
import { type Exposure, type ModelType, perType } from '../../access/model-type.js'
import type { Column } from '../../model/model.js'
import { ALWAYS, exists } from '../../query/filter.js'
import { type GroupKey, PERIODS } from '../../query/grouping.js'
import type { Aggregate } from '../../query/read.js'
import type { SqlColumn } from '../../sql/model.js'
import { isTimeOfDay } from '../../sql/spans.js'
import { columnsFor, FIGURES } from '../aggregate-field.js'
import type { Engine } from '../engine.js'
import { searchableFields } from '../searchable.js'

/** One value of `by`. */
export interface Subject {
  readonly exposure: Exposure
  /** A relation has one for each of its join columns. */
  readonly keys: readonly GroupKey[]
  readonly guardedBy: readonly AccessTarget[]
}

function columnKeys(name: string, column: Column): [string, GroupKey[]][] {
  const { kind, isComparable } = column
  if (!isComparable || kind === 'bytes') return []
  if (kind !== 'datetime' && kind !== 'date') return [[name, [{ column }]]]
  return isTimeOfDay(column as SqlColumn) ? [] : PERIODS.map((period) => [`${name}_${period}`, [{ column, period }]])
}

function findSubjects({ catalog, generatedFields }: Engine, type: ModelType): Map<string, Subject> {
  const subjects = new Map<string, Subject>()
  for (const [field, exposure] of searchableFields(catalog, type.model)) {
    const { member } = exposure
    const guardedBy = [{ type: type.name, field }]
    if (member.is === 'column') {
      for (const [name, keys] of columnKeys(field, member)) {
        // A column named `due_day` comes before the days of `due`.
        if (name === field || !subjects.has(name)) subjects.set(name, { exposure, keys, guardedBy })
      }
    } else if (member.is === 'relation' && member.holder === 'source' && exposure.isDirect) {
      const target = catalog.typeOf(member.target)
      // A class names the type of each of its fields, mostly the one that the field has anyway.
      const written = typeof exposure.type === 'object' ? exposure.type.name : exposure.type
      // A field of another type may show less of the row than a group's key would.
      if (!target || (written ?? target.name) !== target.name) continue
      if (generatedFields.get(`${type.name}.${field}`)?.type !== target.name) continue
      // Rows that point at a row which the caller cannot see are in the group of those that point at none.
      const keys = member.near.map((column) => ({ column, where: exists(member, ALWAYS) }))
      subjects.set(field, { exposure, keys, guardedBy: [...guardedBy, { type: target.name }] })
    }
  }
  return subjects
}

const subjects = perType<undefined, ReadonlyMap<string, Subject>>()

/** By the name that `by` and a group's `key` have for it. */
export function subjectsOf(engine: Engine, type: ModelType): ReadonlyMap<string, Subject> {
  return subjects(type, undefined, () => findSubjects(engine, type))
}

/** Something to sort groups by. */
export interface Sortable {
  /** Where a group shows it, such as `['sum', 'minutes']`. */
  readonly path: readonly [string, string?]
  readonly by: Subject | Aggregate
  readonly guardedBy: readonly AccessTarget[]
}

function findSortables(engine: Engine, type: ModelType): Sortable[] {
  const keys = [...subjectsOf(engine, type)].filter(([, { exposure }]) => exposure.member.is === 'column')
  return [
    ...keys.map(([name, by]): Sortable => ({ path: ['key', name], by, guardedBy: by.guardedBy })),
    { path: ['count'], by: { of: 'count' }, guardedBy: [] },
    ...FIGURES.flatMap((of) =>
      columnsFor(engine, type, of).map(
        ([field, column]): Sortable => ({
          path: [of, field],
          by: { of, column },
          guardedBy: [{ type: type.name, field }],
        }),
      ),
    ),
  ]
}

const sortables = perType<undefined, readonly Sortable[]>()

export function sortablesOf(engine: Engine, type: ModelType): readonly Sortable[] {
  return sortables(type, undefined, () => findSortables(engine, type))
}
