// What a guard is given in the place of a row, to learn whether its answer depends on the row.
import { type Args, TRIAL } from '@nexuskit/core'
import { type GraphQLField, type GraphQLObjectType, type GraphQLResolveInfo, Kind } from 'graphql'
import type { Column } from '../model/model.js'

/** Among the reads of a stand-in: something listed its keys, as a spread does. */
const EVERYTHING = '*'

/** What awaiting or printing an object reads. None of it tells one row from another. */
const NO_DATA = new Set(['then', 'toJSON', 'toString', 'valueOf', 'constructor'])

const standIns = new WeakSet<object>()

/** An empty object that adds each property that is read to `reads`. `give` may have a value for one. */
export function standIn(reads: string[], give?: (name: string) => unknown): Args {
  function note(name: string | symbol): name is string {
    if (typeof name === 'symbol' || NO_DATA.has(name)) return false
    reads.push(name)
    return true
  }
  const row = new Proxy<Args>(
    {},
    {
      get(empty, name) {
        // JSON.stringify would list the keys.
        if (name === 'toJSON') return () => ({})
        return note(name) ? (give?.(name) ?? Reflect.get(empty, name)) : Reflect.get(empty, name)
      },
      has: (empty, name) => !note(name) && name in empty,
      getOwnPropertyDescriptor: (empty, name) =>
        note(name) ? undefined : Reflect.getOwnPropertyDescriptor(empty, name),
      ownKeys(empty) {
        reads.push(EVERYTHING)
        return Reflect.ownKeys(empty)
      },
    },
  )
  standIns.add(row)
  return row
}

export function isStandIn(row: unknown): boolean {
  return standIns.has(row as object)
}

export interface ServedField {
  readonly parentType: GraphQLObjectType
  readonly definition: GraphQLField<unknown, unknown>
}

/** The `info` that a field would get if the query asked for it below the running one. */
export function infoFor({ parentType, definition }: ServedField, info: GraphQLResolveInfo): GraphQLResolveInfo {
  const { name, type } = definition
  return {
    ...info,
    fieldName: name,
    fieldNodes: [{ kind: Kind.FIELD, name: { kind: Kind.NAME, value: name }, arguments: [], directives: [] }],
    returnType: type,
    parentType,
    path: { prev: info.path, key: name, typename: parentType.name },
  }
}

/** Marks a call as a trial. A generated resolver that it reaches calls `end`, and does nothing else. */
export function asTrial(info: GraphQLResolveInfo, end: () => unknown): GraphQLResolveInfo {
  return Object.assign({}, info, { [TRIAL]: end })
}

export function trialOf(info: GraphQLResolveInfo | undefined): (() => unknown) | undefined {
  return (info as { [TRIAL]?: () => unknown } | undefined)?.[TRIAL]
}

/** It has what masks look for: a long number, and an address. */
const TEXT = 'stand.in.4111111111111111@example.com'

function itemSamples({ kind, enumeration }: Column): unknown[] {
  switch (kind) {
    case 'int':
    case 'bigint':
      return [1_987_654_321, -1_987_654_321]
    case 'float':
    case 'decimal':
      return [1_987_654_321.25, -1_987_654_321.25]
    case 'boolean':
      return [true, false]
    case 'datetime':
    case 'date':
      return [new Date(123_456_789), new Date(4_123_456_789_123)]
    case 'enum':
      return enumeration?.members.map(({ value }) => value) ?? [TEXT]
    default:
      return [kind === 'json' ? { text: TEXT } : TEXT]
  }
}

/** Values from both ends of a column's range, so that middleware which hides only large or recent ones shows. */
export function samplesOf(column: Column): unknown[] {
  return itemSamples(column).map((sample) => (column.isList ? [sample] : sample))
}

function textOf(value: unknown): string {
  const plain = value instanceof Date ? value.toJSON() : value
  const bigAsText = (_key: string, each: unknown): unknown => (typeof each === 'bigint' ? String(each) : each)
  return String(typeof plain === 'object' ? JSON.stringify(plain, bigAsText) : plain).toLowerCase()
}

/** Whether all of a value can still be read from a result, as it can after a change of case or an added unit. */
export function stillShows(result: unknown, value: unknown): boolean {
  if (Object.is(result, value) || value == null) return true
  return result != null && (textOf(result).includes(textOf(value)) || (value instanceof Date && result === +value))
}
