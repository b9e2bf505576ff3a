// The fields that read rows: one, a list in each of its forms, or figures of them.

import { withFacts } from '@nexuskit/core'
import { type core, list, nonNull, nullable } from 'nexus'
import type { ModelType } from '../../access/model-type.js'
import { didYouMean } from '../../access/suggestions.js'
import type { Relation } from '../../model/model.js'
import { capitalize } from '../../model/names.js'
import type { Sizes } from '../../query/sizes.js'
import { Listing } from '../../run/listing.js'
import { ALL } from '../../run/steps.js'
import { aggregateField } from '../aggregate-field.js'
import { listOf, type TypeRef } from '../column-types.js'
import { groupByField } from '../group-by/field.js'
import { fieldSizes, LIST_FIELDS, type ListMethod } from '../list-fields.js'
import { listingOf } from '../listing-of.js'
import { isCompat, type PrismaEngine } from './engine.js'
import { decoderOf } from './exposed.js'
import { namesOn, type PrismaField, type PrismaSite } from './field.js'
import { requiredUniqueType, type Selection, whereInput } from './filter-types.js'
import { prismaGroups } from './group-order.js'
import { useInput } from './input-types.js'
import { withoutIdleNulls } from './nulls.js'
import { parseOrder } from './order.js'
import { orderInput } from './order-types.js'
import { checkSize, mostRows, pagingArgs, readPage } from './paging.js'
import { withUniqueKeys } from './tenant-keys.js'

export type ReadMethod = 'findUnique' | ListMethod | 'aggregate' | 'groupBy'

/** `where` and `orderBy`, as far as the field has them. */
function filterArgs(engine: PrismaEngine, site: PrismaSite, type: ModelType, byDefault: boolean): core.ArgsRecord {
  function selection(option: 'filtering' | 'ordering', suffix: string): Selection | undefined {
    const names = namesOn(site.own[option] ?? byDefault)
    return (
      names && {
        name: `${capitalize(site.typeName)}${capitalize(site.name)}${suffix}`,
        where: site.where,
        option,
        names,
      }
    )
  }
  const [filtering, ordering] = [selection('filtering', 'WhereInput'), selection('ordering', 'OrderByInput')]
  return {
    ...(filtering?.names.length !== 0 && { where: nullable(useInput(engine, whereInput(engine, type, filtering))) }),
    ...(ordering?.names.length !== 0 && { orderBy: listOf(useInput(engine, orderInput(engine, type, ordering))) }),
  }
}

/** Under `compat`, a plain list has only the limits that the user wrote. */
function listSizes(engine: PrismaEngine, site: PrismaSite): Sizes {
  if (!isCompat(engine)) return fieldSizes(engine, site)
  const { maxPageSize = ALL, defaultPageSize = maxPageSize } = engine.options
  return fieldSizes({ ...engine, options: { defaultPageSize, maxPageSize } }, site)
}

function findMany(
  engine: PrismaEngine,
  site: PrismaSite,
  type: ModelType,
  relation: Relation | undefined,
): PrismaField {
  const { own, config, where } = site
  const sizes = listSizes(engine, site)
  const all = pagingArgs(engine, type, sizes)
  const names = namesOn(own.pagination ?? true) ?? Object.keys(all)
  for (const name of names.filter((each) => !(each in all))) {
    const fix = didYouMean(name, Object.keys(all), `It takes ${Object.keys(all).join(', ')}.`)
    engine.builder.report(
      where,
      `\`pagination\` names ${name}, which is not an arg of this \`paginationStrategy\`. ${fix}`,
    )
  }
  // A client that cannot ask for the rest must not get a part in silence. `maxRows` still bounds it.
  const isWhole = names.length === 0 && config.defaultPageSize === undefined && config.maxPageSize === undefined
  const paging = Object.entries(all).filter(([name]) => names.includes(name))
  const decode = decoderOf(engine)
  return {
    type: list(nonNull(type.name as TypeRef)),
    isNullable: false,
    takes: ['defaultPageSize', 'maxPageSize'],
    reads: ['filtering', 'ordering', 'pagination'],
    args: {
      ...filterArgs(engine, site, type, false),
      ...Object.fromEntries(paging.map(([name, arg]) => [name, arg()])),
    },
    applies: ['where', 'orderBy', 'cursor', 'take', 'skip'],
    extensions:
      isWhole || sizes.defaultPageSize === ALL ? {} : withFacts({ pageSize: (args) => mostRows(args, sizes) }),
    clean(args) {
      checkSize(args, sizes)
      return withoutIdleNulls(type.model, args)
    },
    run: (call) =>
      readPage(engine, decode, listingOf(engine, type, relation, call), isWhole ? ALL : sizes.defaultPageSize),
  }
}

function findUnique(engine: PrismaEngine, site: PrismaSite, type: ModelType): PrismaField {
  const { model, name: typeName } = type
  const decode = decoderOf(engine)
  return {
    type: typeName,
    isNullable: true,
    args: { where: requiredUniqueType(engine, type, site.where) },
    async run(call) {
      const { where } = call.args
      const filter = await withUniqueKeys(engine, decode, call.context, (unique) => unique(model, where, 'where'))
      const listed = { model, typeName, order: parseOrder(undefined, model), where, filter: () => filter }
      const [row = null] = await new Listing(engine.reader, call, listed).rows({ limit: 1 })
      return row
    },
  }
}

export function readField(
  engine: PrismaEngine,
  site: PrismaSite,
  type: ModelType,
  method: ReadMethod,
  relation?: Relation,
): PrismaField {
  if (method === 'findMany') return { ...findMany(engine, site, type, relation), description: relation?.description }
  const clean: PrismaField['clean'] = (args) => withoutIdleNulls(type.model, args)
  if (method === 'findUnique') return { ...findUnique(engine, site, type), clean }
  const skipped = method === 'connection' && type.model.key.find((column) => !column.isSelectable)
  if (skipped) {
    const fix = 'Use a page, or remove the marker.'
    engine.builder.report(
      site.where,
      `its cursors would hold ${type.model.name}.${skipped.path}, which is marked \`@skip\`. ${fix}`,
    )
  }
  // The engine's fields ask the spelling for their args, and here each field has its own.
  const own = { ...engine, spelling: { ...engine.spelling, filterArgs: () => filterArgs(engine, site, type, true) } }
  if (method === 'aggregate') return { ...aggregateField(own, type, relation), reads: ['filtering'], clean }
  if (method === 'groupBy') {
    const spelling = prismaGroups(engine, type)
    const applies = ['where', 'orderBy', 'skip', spelling.sizeArg]
    return { ...groupByField(own, site, type, spelling), applies, reads: ['filtering'], clean }
  }
  const applies = ['where', 'orderBy', ...(method === 'connection' ? ['skip'] : [])]
  return { ...LIST_FIELDS[method](own, site, type, relation), applies, reads: ['filtering', 'ordering'], clean }
}
