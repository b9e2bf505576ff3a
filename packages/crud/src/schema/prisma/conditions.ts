// The condition on one column, such as `{ contains: 'a', not: { in: ['ab'] } }`.
import { isPlainObject } from '@nexuskit/core'
import type { Column, Model, Search } from '../../model/model.js'
import { ALWAYS, and, type Comparison, type Filter, NEVER, not, or } from '../../query/filter.js'
import { badInput, converted, present } from '../../query/input-errors.js'
import { entriesOf, isDecimal, isFieldRef, isJsonNull } from './sent.js'

/**
 * The rows for which a condition is true, and those for which it is false. As in SQL and Prisma, a comparison with NULL
 * is neither. Undefined stands for a condition with nothing in it, which Prisma leaves out.
 */
export type Verdict = { readonly holds: Filter; readonly fails: Filter } | undefined

export function certain(holds: Filter): Verdict {
  return { holds, fails: holds === ALWAYS ? NEVER : holds === NEVER ? ALWAYS : not(holds) }
}

export function negated(verdict: Verdict): Verdict {
  return verdict && { holds: verdict.fails, fails: verdict.holds }
}

export function allTrue(verdicts: readonly Verdict[]): Verdict {
  const parts = verdicts.filter((part) => part !== undefined)
  if (parts.length < 2) return parts[0]
  return { holds: and(parts.map(({ holds }) => holds)), fails: or(parts.map(({ fails }) => fails)) }
}

export interface Subject {
  readonly model: Model
  readonly column: Column
  decode(sent: unknown): unknown
  /** Gets the path of each part that is empty. */
  onEmpty(path: string): undefined
  /** Gets the path of each null for a column that has none. */
  readonly onIdleNull?: ((path: string) => void) | undefined
}

const SEARCHES: Readonly<Record<string, Search['at']>> = { contains: 'anywhere', startsWith: 'start', endsWith: 'end' }
export const COMPARISONS: readonly string[] = ['lt', 'lte', 'gt', 'gte']
const UNORDERED: readonly string[] = ['boolean', 'enum', 'bytes']
const JSON_OPERATORS = /^(equals|not|path|mode|[lg]te?|(string|array)_(contains|starts_with|ends_with))$/

/** It says what `Prisma.DbNull` does, which only the user's own generated client exports. */
const DB_NULL = { toJSON: () => ({ $type: 'Enum', value: 'DbNull' }) }

export function compared(column: Column, holds: Filter): Verdict {
  const mayBeNull = column.isNullable || column.isScoped || column.kind === 'json'
  return { holds, fails: mayBeNull ? and([not(holds), not({ op: 'null', column })]) : not(holds) }
}

/** What only the server can write, and only Prisma can test. It gets the condition as it is, and negates it itself. */
function asWritten({ model, column }: Subject, condition: Readonly<Record<string, unknown>>): Verdict {
  const native = (written: unknown, of = column): Filter => ({ op: 'native', column: of, condition: written })
  const values = Object.values(condition)
  // These add nothing to the condition. They make its `not` true where a part of it is NULL, as that of any filter is.
  const known = values.filter(isFieldRef).map(({ name, modelName }) => {
    if (modelName !== model.name)
      throw new TypeError(`${model.name}.${column.path} cannot be compared with a field of ${modelName}.`)
    const other = model.members.get(name) as Column
    return other.kind === 'json' ? native({ not: DB_NULL }, other) : not({ op: 'null', column: other })
  })
  if (condition.path && !values.some(isJsonNull)) known.push(native({ path: condition.path, not: DB_NULL }))
  return { holds: and([native(condition), ...known]), fails: native({ NOT: condition }) }
}

function operand(
  { column, decode }: Subject,
  sent: unknown,
  use: 'equality' | 'order' | Search,
  path: string,
): unknown {
  return converted(path, () => column.codec.toOperand(decode(present(path, sent)), use))
}

function listAt(path: string, sent: unknown): unknown[] {
  if (!Array.isArray(present(path, sent))) throw new TypeError(`${path} must be a list.`)
  const items = sent as unknown[]
  if (items.includes(undefined)) throw new TypeError(`${path} has an item that is undefined.`)
  return items
}

function search(subject: Subject, sent: unknown, how: Search, path: string): Filter {
  if (subject.column.kind !== 'text') throw badInput(path, 'cannot be used, since the column holds no text.')
  return { op: 'search', column: subject.column, text: operand(subject, sent, how, path) as string, ...how }
}

function among(subject: Subject, items: readonly unknown[], ignoresCase: boolean, path: string): Verdict {
  const { column } = subject
  if (items.length === 0) return certain(NEVER)
  if (ignoresCase)
    return compared(column, or(items.map((item) => search(subject, item, { at: 'whole', ignoresCase }, path))))
  const values = items.map((item) => operand(subject, item, 'equality', path))
  return compared(column, values.length > 1 ? { op: 'in', column, values } : { op: 'eq', column, value: values[0] })
}

function parseOperator(subject: Subject, name: string, sent: unknown, ignoresCase: boolean, path: string): Verdict {
  const { column } = subject
  if (isFieldRef(sent) || name === 'search')
    return asWritten(subject, { [name]: sent, ...(ignoresCase && { mode: 'insensitive' }) })
  // In a write, this is how a variable that was not sent could come to choose rows.
  const isNullList = (name === 'in' || name === 'notIn') && sent === null && column.isNullable && !subject.onIdleNull
  if (isNullList) return certain(name === 'in' ? { op: 'null', column } : not({ op: 'null', column }))
  if (name === 'equals') {
    if (sent !== null) return among(subject, [sent], ignoresCase, path)
    if (!column.isNullable) subject.onIdleNull?.(path)
    return certain({ op: 'null', column })
  }
  if (name === 'in') return among(subject, listAt(path, sent), ignoresCase, path)
  if (name === 'notIn') return negated(among(subject, listAt(path, sent), ignoresCase, path))
  const at = Object.hasOwn(SEARCHES, name) && SEARCHES[name]
  if (at) return compared(column, search(subject, sent, { at, ignoresCase }, path))
  if (!COMPARISONS.includes(name) || UNORDERED.includes(column.kind))
    throw new TypeError(`${path} is no filter of this column.`)
  const value = operand(subject, sent, 'order', path)
  if (!ignoresCase) return compared(column, { op: name as Comparison, column, value })
  return compared(column, { op: 'native', column, condition: { [name]: value, mode: 'insensitive' } })
}

/** As in Prisma, `not: { a, b }` is neither a nor b. */
function parseScalar(subject: Subject, sent: unknown, path: string, inherited: boolean, isNegated: boolean): Verdict {
  const signed = (verdict: Verdict): Verdict => (isNegated ? negated(verdict) : verdict)
  if (!isPlainObject(sent) || isDecimal(sent)) return signed(parseOperator(subject, 'equals', sent, inherited, path))
  const entries = entriesOf(sent, path)
  const { mode = inherited ? 'insensitive' : 'default' } = sent as { mode?: unknown }
  if (mode !== 'default' && mode !== 'insensitive') throw badInput(`${path}.mode`, 'must be default or insensitive.')
  const ignoresCase = mode === 'insensitive' && subject.column.kind === 'text'
  const parts = entries.filter(([name]) => name !== 'mode')
  if (parts.length === 0) return subject.onEmpty(path)
  return allTrue(
    parts.map(([name, value]) =>
      name === 'not'
        ? parseScalar(subject, value, `${path}.not`, ignoresCase, !isNegated)
        : signed(parseOperator(subject, name, value, ignoresCase, `${path}.${name}`)),
    ),
  )
}

function parseListOperator(subject: Subject, name: string, sent: unknown, path: string): Verdict {
  const { column } = subject
  const native = (value: unknown): Verdict => compared(column, { op: 'native', column, condition: { [name]: value } })
  if (isFieldRef(sent) || (name === 'equals' && sent === null && !subject.onIdleNull))
    return asWritten(subject, { [name]: sent })
  if (name === 'isEmpty') return native(Boolean(present(path, sent)))
  if (name === 'has') return native(operand(subject, sent, 'equality', path))
  if (!['equals', 'hasEvery', 'hasSome'].includes(name)) throw new TypeError(`${path} is no filter of a list.`)
  const items = listAt(path, sent).map((item) => operand(subject, item, 'equality', path))
  return items.length > 0 || name === 'equals' ? native(items) : certain(name === 'hasEvery' ? ALWAYS : NEVER)
}

function parseJson(subject: Subject, entries: [string, unknown][], path: string): Verdict {
  const { column } = subject
  const [unknown] = entries.find(([name]) => !JSON_OPERATORS.test(name)) ?? []
  if (unknown) throw new TypeError(`${path}.${unknown} is no filter of JSON.`)
  const native = (condition: object): Verdict => compared(column, { op: 'native', column, condition })
  const isServers = ([name, sent]: [string, unknown]): boolean =>
    (name !== 'equals' && name !== 'not') || isJsonNull(sent) || isFieldRef(sent)
  if (entries.some(isServers)) return asWritten(subject, Object.fromEntries(entries))
  const equals = (sent: unknown, at: string): Verdict =>
    sent === null ? certain({ op: 'null', column }) : native({ equals: operand(subject, sent, 'equality', at) })
  return allTrue(
    entries.map(([name, sent]) =>
      name === 'not' ? negated(equals(sent, `${path}.not`)) : equals(sent, `${path}.equals`),
    ),
  )
}

export function parseCondition(subject: Subject, sent: unknown, path: string): Verdict {
  const { column } = subject
  if (column.isComparable) return parseScalar(subject, sent, path, false, false)
  if (sent === null && !column.isList) return certain({ op: 'null', column })
  if (column.kind === 'opaque')
    return asWritten(subject, isPlainObject(sent) ? Object.fromEntries(entriesOf(sent, path)) : { equals: sent })
  const entries = entriesOf(sent, path)
  if (entries.length === 0) return subject.onEmpty(path)
  if (!column.isList) return parseJson(subject, entries, path)
  return allTrue(entries.map(([name, value]) => parseListOperator(subject, name, value, `${path}.${name}`)))
}
