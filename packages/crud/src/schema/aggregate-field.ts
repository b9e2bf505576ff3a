// `itemsAggregate`: the count of the rows that a filter matches, and figures of their columns.
import { type Context, withFacts } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { type core, nonNull, nullable, objectType } from 'nexus'
import { demandAccess } from '../access/guard.js'
import type { Exposure, ModelType } from '../access/model-type.js'
import { type Column, canCalculate, type Kind, type Relation } from '../model/model.js'
import { capitalize } from '../model/names.js'
import { NUMBER_KINDS } from '../model/values.js'
import type { Figures } from '../run/listing.js'
import { FIGURES_OF } from '../run/needs.js'
import { namedTypeOf, type TypeRef } from './column-types.js'
import type { Engine } from './engine.js'
import type { Generated } from './field.js'
import { listingOf } from './listing-of.js'
import { searchableFields } from './searchable.js'
import { showOf } from './shown-values.js'

type Figure = 'sum' | 'avg' | 'min' | 'max'
type Block = core.ObjectDefinitionBlock<string>

const DESCRIPTIONS: Record<Figure, string> = {
  sum: 'The total of each column, or null if it has no value.',
  avg: 'The mean of the values of each column.',
  min: 'The first value in the order of each column.',
  max: 'The last value in the order of each column.',
}

export const FIGURES = Object.keys(DESCRIPTIONS) as Figure[]

const ORDERED: readonly Kind[] = [...NUMBER_KINDS, 'text', 'datetime', 'date']

/** These fields are parts of one answer, and no step of their own for an auth default or a depth limit. */
export const PART = withFacts({ pagePart: 'info' })

export function columnsFor({ catalog }: Engine, { model }: ModelType, of: Figure): [string, Column, Exposure][] {
  return searchableFields(catalog, model).flatMap(([name, field]): [string, Column, Exposure][] => {
    const { member, idOf } = field
    if (member.is !== 'column' || !member.isComparable || idOf) return []
    const fits = of === 'min' || of === 'max' ? ORDERED.includes(member.kind) : canCalculate(model, member)
    return fits ? [[name, member, field]] : []
  })
}

/** A sum of `Int`s may be too large for one. A `Float` holds it exactly, up to 2^53. */
function figureType(engine: Engine, type: ModelType, of: Figure, column: Column, field: Exposure): TypeRef {
  if (of === 'min' || of === 'max') return field.type ?? namedTypeOf(engine, type, column)
  if (column.kind === 'int' || column.kind === 'float') return 'Float'
  return column.kind === 'bigint' && of === 'sum' ? 'BigInt' : 'Decimal'
}

function figuresType(engine: Engine, type: ModelType, of: Figure): string {
  const name = `${type.name}${capitalize(of)}Aggregate`
  function definition(t: Block): void {
    for (const [field, column, exposure] of columnsFor(engine, type, of)) {
      const target = { type: type.name, field }
      const show =
        exposure.type || of === 'avg' || (of === 'sum' && column.kind !== 'decimal')
          ? undefined
          : showOf(engine, column)
      async function resolve(rows: Figures, _args: unknown, context: Context, info: GraphQLResolveInfo) {
        await demandAccess(engine.builder.runtime, target, `${of}.${field}`, context, info)
        const value = await rows.figure({ of, column })
        return show && value !== null ? show(value) : value
      }
      t.field(field, { type: nullable(figureType(engine, type, of, column, exposure)), extensions: PART, resolve })
    }
  }
  return engine.types.use(name, { subject: type, where: type.name, create: () => objectType({ name, definition }) })
}

/** Adds `count`, `sum` and the others to a type whose values are `Figures`. */
export function addFigures(t: Block, engine: Engine, type: ModelType, countDescription: string): void {
  t.nonNull.int('count', {
    description: countDescription,
    extensions: PART,
    resolve: (rows: Figures) => rows.figure({ of: 'count' }) as Promise<number>,
  })
  for (const of of FIGURES) {
    if (columnsFor(engine, type, of).length === 0) continue
    const figures: TypeRef = figuresType(engine, type, of)
    t.field(of, { type: nonNull(figures), description: DESCRIPTIONS[of], extensions: PART, resolve: (root) => root })
  }
}

function aggregateType(engine: Engine, type: ModelType): string {
  const name = `${type.name}Aggregate`
  const definition = (t: Block): void => addFigures(t, engine, type, 'The number of rows that the filter matches.')
  return engine.types.use(name, { subject: type, where: type.name, create: () => objectType({ name, definition }) })
}

/** With a relation, the rows are those of the field's parent. */
export function aggregateField(engine: Engine, type: ModelType, relation?: Relation): Generated {
  const { where } = engine.spelling.filterArgs(type)
  return {
    type: aggregateType(engine, type),
    isNullable: false,
    args: where ? { where } : {},
    extensions: relation && { [FIGURES_OF]: () => relation },
    async run(call, query) {
      // The figures are not of the model's type, so no rule of that type has been asked yet.
      await demandAccess(engine.builder.runtime, { type: type.name }, call.info.fieldName, call.context, call.info)
      const listing = listingOf(engine, type, relation, call, query)
      // A bad filter fails this field, and not each figure. That of a relation is read once for all parents.
      if (!relation) listing.listed.filter()
      return listing
    },
  }
}
