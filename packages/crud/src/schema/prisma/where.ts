// Filters as Prisma writes them, with its answers. But an undefined value is an error, and a nested `OR: []` is false.

import { isPlainObject } from '@nexuskit/core'
import { straightened } from '../../access/circles.js'
import type { Leaf, Model, Relation } from '../../model/model.js'
import { ALWAYS, decisive, exists, type Filter, NEVER, not } from '../../query/filter.js'
import { badInput } from '../../query/input-errors.js'
import { allTrue, certain, negated, parseCondition, type Subject, type Verdict } from './conditions.js'
import type { UniqueKey } from './engine.js'
import type { Decode } from './exposed.js'
import { entriesOf, isSkip, itemsOf } from './sent.js'

export const LOGIC: readonly string[] = ['AND', 'OR', 'NOT']
export const QUANTIFIERS: readonly string[] = ['some', 'every', 'none']

interface Parser extends Pick<Subject, 'onEmpty' | 'onIdleNull'> {
  readonly decode: Decode
}

function parseLogic(parser: Parser, model: Model, key: string, sent: unknown, path: string): Verdict {
  const parts = itemsOf(sent, path).map(([item, at]) => parseObject(parser, model, item, at) ?? parser.onEmpty(at))
  if (key === 'AND') return allTrue(parts)
  const none = allTrue(parts.map(negated))
  return key === 'NOT' ? none : (negated(none) ?? certain(NEVER))
}

function parseMany(parser: Parser, relation: Relation, sent: unknown, path: string): Verdict {
  const parts = entriesOf(sent, path).map(([name, value]) => {
    if (!QUANTIFIERS.includes(name)) throw new TypeError(`${path} takes some, every and none, and not ${name}.`)
    const inner = parseObject(parser, relation.target, value, `${path}.${name}`)
    if (name === 'every') return certain(inner ? not(exists(relation, inner.fails)) : ALWAYS)
    const some = certain(exists(relation, inner?.holds ?? ALWAYS))
    return name === 'some' ? some : negated(some)
  })
  return allTrue(parts) ?? parser.onEmpty(path)
}

function parseOne(parser: Parser, relation: Relation, sent: unknown, path: string): Verdict {
  function is(value: unknown, at: string): Verdict {
    if (value === null) return negated(certain(exists(relation, ALWAYS)))
    const { holds, fails } = parseObject(parser, relation.target, value, at) ?? { holds: ALWAYS, fails: NEVER }
    return { holds: exists(relation, holds), fails: not(exists(relation, not(fails))) }
  }
  if (sent === null || parser.decode.custom?.sql(relation.target, sent, path)) return is(sent, path)
  const entries = entriesOf(sent, path)
  if (entries.length === 0) return parser.onEmpty(path)
  const isWord = (name: string): boolean => (name === 'is' || name === 'isNot') && !relation.target.members.has(name)
  if (!entries.every(([name]) => isWord(name))) return is(sent, path)
  return allTrue(
    entries.map(([name, value]) => (name === 'is' ? is(value, `${path}.is`) : negated(is(value, `${path}.isNot`)))),
  )
}

function parseObject(parser: Parser, model: Model, where: unknown, path: string): Verdict {
  const { custom } = parser.decode
  const written = custom?.sql(model, where, path)
  if (written) return certain(written)
  const parts = entriesOf(where, path).map(([key, sent]) => {
    const at = `${path}.${key}`
    if (LOGIC.includes(key)) return parseLogic(parser, model, key, sent, at)
    const member = model.members.get(key) as Leaf | undefined
    const own = member
      ? member.is === 'column' && custom?.path(model, member, sent, at)
      : custom?.filter(model, key, sent, at)
    if (own) return own === ALWAYS ? parser.onEmpty(at) : certain(own)
    if (!member) throw new TypeError(`${at} names no field of ${model.name}.`)
    if (member.is === 'relation') return (member.isMany ? parseMany : parseOne)(parser, member, sent, at)
    const decode = (value: unknown): unknown => parser.decode(model, member, value)
    return parseCondition({ ...parser, model, column: member, decode }, sent, at)
  })
  return allTrue(parts)
}

export function parseWhere(decode: Decode, model: Model, where: unknown, path: string): Filter {
  return straightened(parseScope(model, where, path, decode), model)
}

/** A filter as it was written. */
export function parseScope(
  model: Model,
  where: unknown,
  path: string,
  decode: Decode = (_model, _column, sent) => sent,
): Filter {
  return parseObject({ decode, onEmpty: () => undefined }, model, where, path)?.holds ?? ALWAYS
}

/** This is what `{ id: { equals: $id } }` becomes when the variable is not sent. */
function refuseEmpty(path: string): never {
  throw badInput(path, 'is empty, so it would match every row. Give it a condition, or leave it out.')
}

/** Below a `not`, it would match every row. */
function refuseNull(path: string): never {
  throw badInput(path, 'cannot be null. Give it a value, or leave it out.')
}

/** The filter of a write, which must choose its rows. */
export function parseChoice(decode: Decode, model: Model, where: unknown, path: string): Filter {
  const parser = { decode, onEmpty: refuseEmpty, onIdleNull: refuseNull }
  return straightened(decisive(parseObject(parser, model, where ?? {}, path)?.holds ?? ALWAYS, path), model)
}

/** Whether a `where` has a value for each column of a key. */
export function namesRow({ name, columns }: UniqueKey, where: unknown): boolean {
  const valueIn = (sent: unknown, key: string): unknown => (sent as Record<string, unknown> | null | undefined)?.[key]
  const given = valueIn(where, name)
  const values = columns.length === 1 ? [given] : columns.map(({ path }) => valueIn(given, path))
  return values.every((value) => value != null && !isPlainObject(value) && !isSkip(value))
}

/** A `where` that names one row by a unique key. The server may add any other condition. */
export function parseUnique(
  decode: Decode,
  model: Model,
  keys: readonly UniqueKey[],
  where: unknown,
  path: string,
): Filter {
  const entries = entriesOf(where ?? {}, path)
  if (!keys.some((key) => namesRow(key, where)))
    throw badInput(path, 'must name a row: give one of its unique fields a value.')

  const parser = { decode, onEmpty: refuseEmpty }
  const parts = entries.map(([name, value]) => {
    const isCompound = keys.some((key) => key.name === name && key.columns.length > 1)
    return isCompound
      ? parseObject(parser, model, value, `${path}.${name}`)
      : parseObject(parser, model, { [name]: value }, path)
  })
  return allTrue(parts)?.holds ?? NEVER
}
