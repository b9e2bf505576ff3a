// How many rows a list gives, which its type does not show.
import { factsOf } from '@nexuskit/core'
import { type GraphQLSchema, getNullableType, isListType } from 'graphql'
import { fieldsOf, memberAt, type Schemas } from './coordinates.js'
import { type Field, generatedOf } from './crud-facts.js'
import { COMPAT } from './fixes/members.js'

export const SIZE_ARGS = ['first', 'last', 'take', 'pageSize']

const LARGEST_INT = 2 ** 31 - 1

export interface Sizes {
  /** The rows that it gives when the client names no size. */
  readonly usual: number
  readonly most: number
}

export interface SizeChange {
  readonly now: Sizes
  /** Undefined where there is no old schema, or no such field in it. */
  readonly before: Sizes | undefined
  /** Whether it is a plain list. A connection or a page tells the client that there are more rows. */
  readonly isList: boolean
  readonly fix: (option: 'defaultPageSize' | 'maxPageSize') => string
}

/** Our lists state their sizes in the description of an arg. The old plugins' lists had no limits. */
function describedSizes(field: Field): Sizes {
  const text = field.args.map(({ name, description }) => (SIZE_ARGS.includes(name) && description) || '').join(' ')
  const figure = (pattern: RegExp): number => Number(pattern.exec(text)?.[1] ?? Infinity)
  return { usual: figure(/With no size, there are (\d+)/), most: figure(/(?:at most|from 1 to) (\d+)/) }
}

/** Whether the old schema is one that our plugins did not generate, so that its clients may rely on other answers. */
export function isMoveFrom(old: GraphQLSchema | undefined): boolean {
  const isOurs = ([, { args }]: [string, Field]): boolean =>
    args.some(({ description }) => description?.includes('With no size, there are'))
  return old !== undefined && !fieldsOf(old).some(isOurs)
}

/** Undefined for a field that has no page size. */
export function sizeChangeAt({ schema, old }: Schemas, coordinate: string): SizeChange | undefined {
  const field = memberAt(schema, coordinate) as Field | undefined
  const pageSize = field && factsOf(field).pageSize
  if (!field || !pageSize || field.name === '_entities') return undefined

  const generated = generatedOf(schema, field)
  const { maxRows = LARGEST_INT, compat } = generated?.settings ?? {}
  const limit = (rows: number): number => (rows >= maxRows ? Infinity : rows)
  const arg = SIZE_ARGS.find((name) => field.args.some((each) => each.name === name))
  const now = { usual: limit(pageSize({})), most: arg ? limit(pageSize({ [arg]: LARGEST_INT })) : Infinity }
  const oldField = memberAt(old, coordinate) as Field | undefined
  const isList = isListType(getNullableType(field.type))
  const canCompat = isList && generated?.model?.plugin === 'prisma' && !compat
  return {
    now,
    before: oldField && describedSizes(oldField),
    isList,
    fix: (option) =>
      `Have the client read it in pages, or raise \`${option}\` on the field or the plugin.` +
      (canCompat ? ` With ${COMPAT} in prismaPlugin, lists have no default or maximum size.` : ''),
  }
}
