// `itemsGroupBy`: the rows that a filter matches, in groups, with the count and the figures of each.
import { type Args, withFacts } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { intArg, list, nonNull, nullable, stringArg } from 'nexus'
import { demandAccess } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import type { GroupSort } from '../../query/grouping.js'
import { badInput, wholeNumber } from '../../query/input-errors.js'
import type { Aggregate } from '../../query/read.js'
import { mostRows } from '../../query/sizes.js'
import { isTimeZone } from '../../query/time-zones.js'
import { readGroups } from '../../run/groups.js'
import { subfields } from '../../run/selection.js'
import { listOf } from '../column-types.js'
import type { Engine } from '../engine.js'
import type { Generated, Site } from '../field.js'
import { fieldSizes } from '../list-fields.js'
import { listingOf } from '../listing-of.js'
import { type Sortable, type Subject, sortablesOf, subjectsOf } from './subjects.js'
import { byType, groupType, type ShownGroup } from './types.js'

/** Each may be a subquery or a long expression for every row. */
const MOST_SUBJECTS = 8

/** How a spelling pages and sorts groups. */
export interface GroupSpelling {
  readonly sizeArg: 'first' | 'take'
  /** The type of one item of `orderBy`. */
  readonly orderType: string
  /** What one item of `orderBy` says. */
  parseSort(sent: unknown, path: string): { readonly sortable: Sortable; readonly descending: boolean } | undefined
}

function placesOf(subjects: ReadonlyMap<string, Subject>, { by }: Args): Map<Subject, number> {
  const names = new Set([by ?? []].flat() as string[])
  if (names.size === 0) throw badInput('by', 'is empty. Name at least one field to group by.')
  if (names.size > MOST_SUBJECTS) throw badInput('by', `may name at most ${MOST_SUBJECTS} fields.`)
  const places = new Map<Subject, number>()
  let place = 0
  for (const name of names) {
    const subject = subjects.get(name)
    if (!subject) throw new TypeError(`by: ${name} names nothing that can be grouped by.`)
    places.set(subject, place)
    place += subject.keys.length
  }
  return places
}

function orderOf({ parseSort }: GroupSpelling, places: ReadonlyMap<Subject, number>, { orderBy }: Args): GroupSort[] {
  const order = new Map<Sortable, GroupSort>()
  for (const [index, sent] of [orderBy ?? []].flat().entries()) {
    const { sortable, descending = false } = parseSort(sent, `orderBy[${index}]`) ?? {}
    if (!sortable || order.has(sortable)) continue
    const by = 'of' in sortable.by ? sortable.by : places.get(sortable.by)
    if (by === undefined)
      throw badInput(`orderBy[${index}]`, `sorts by ${sortable.path[1]}, which \`by\` must name too.`)
    order.set(sortable, { by, descending })
  }
  return [...order.values()]
}

/** The figures that the query reads from each group. */
function selectedFigures(sortables: readonly Sortable[], info: GraphQLResolveInfo): Aggregate[] {
  const selected = new Set(
    subfields(info.fieldNodes, info).flatMap((field) => [
      field.name.value,
      ...subfields([field], info).map(({ name }) => `${field.name.value}.${name.value}`),
    ]),
  )
  return sortables.flatMap(({ path, by }) => ('of' in by && selected.has(path.join('.')) ? by : []))
}

export function groupByField(engine: Engine, site: Site, type: ModelType, spelling: GroupSpelling): Generated {
  const { sizeArg } = spelling
  const sizes = fieldSizes(engine, site)
  const { defaultPageSize, maxPageSize } = sizes
  const { where } = engine.spelling.filterArgs(type)
  const count = (description: string) => nullable(intArg({ description }))
  return {
    type: list(nonNull(groupType(engine, type))),
    isNullable: false,
    takes: ['defaultPageSize', 'maxPageSize'],
    args: {
      by: nonNull(list(nonNull(byType(engine, type, site.where)))),
      ...(where && { where }),
      timeZone: nullable(
        stringArg({ description: 'Where days start and end, such as `Europe/Berlin` or `+05:30`. Default: UTC.' }),
      ),
      orderBy: listOf(spelling.orderType),
      [sizeArg]: count(`The first groups, at most ${maxPageSize}. With no size, there are ${defaultPageSize}.`),
      skip: count('Leaves out this many groups first.'),
    },
    extensions: withFacts({ pageSize: (args) => mostRows({ first: args[sizeArg] }, sizes) }),
    async run(call, query): Promise<ShownGroup[]> {
      const { args, context, info } = call
      // A group is not of the model's type, so no rule of that type has been asked yet.
      await demandAccess(engine.builder.runtime, { type: type.name }, info.fieldName, context, info)
      const timeZone = (args.timeZone ?? 'UTC') as string
      if (!isTimeZone(timeZone))
        throw badInput('timeZone', 'must be a zone such as Europe/Berlin, or an offset such as +05:30.')
      const places = placesOf(subjectsOf(engine, type), args)
      const listing = listingOf(engine, type, undefined, { ...call, args: { where: args.where } }, query)
      const groups = await readGroups(listing, {
        keys: [...places.keys()].flatMap(({ keys }) => keys),
        figures: selectedFigures(sortablesOf(engine, type), info),
        order: orderOf(spelling, places, args),
        timeZone,
        limit: wholeNumber(sizeArg, args[sizeArg], maxPageSize) ?? defaultPageSize,
        offset: wholeNumber('skip', args.skip) ?? 0,
      })
      return groups.map(({ key, figure }) => ({ key, figure, places }))
    },
  }
}
