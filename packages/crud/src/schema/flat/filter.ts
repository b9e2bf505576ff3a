// Filters as `{ name_contains: 'a', posts_some: { … } }`.
import type { Column, Holder, Kind, Member, Search } from '../../model/model.js'
import { ALWAYS, and, type Comparison, exists, type Filter, not, or } from '../../query/filter.js'
import { converted, present } from '../../query/input-errors.js'

const SEARCHES = {
  contains: { at: 'anywhere', ignoresCase: false },
  startsWith: { at: 'start', ignoresCase: false },
  endsWith: { at: 'end', ignoresCase: false },
  icontains: { at: 'anywhere', ignoresCase: true },
  istartsWith: { at: 'start', ignoresCase: true },
  iequals: { at: 'whole', ignoresCase: true },
} satisfies Record<string, Search>

type SearchOperator = keyof typeof SEARCHES
type Operator = Comparison | SearchOperator | 'not' | 'in' | 'notIn'
type Quantifier = 'is' | 'some' | 'every' | 'none'

export const LOGIC: readonly string[] = ['AND', 'OR', 'NOT']

export function isSearch(operator: string): operator is SearchOperator {
  return Object.hasOwn(SEARCHES, operator)
}

/** A member under the name that a filter calls it by. */
export interface Subject {
  readonly name: string
  readonly member: Member
  /** For a column that is not shown as it is. Its values then have no order and no parts. */
  readonly decode?: ((sent: unknown) => unknown) | undefined
  /** Whether a text column is text to the client too. Default: true. */
  readonly isText?: boolean
  /** The keys of the filter of an embedded group or a related model. */
  readonly inner?: () => FilterKeys
}

/** One key of a filter, such as `name_contains`. */
export type Term = Subject & { readonly operator: Operator | Quantifier }

export type FilterKeys = ReadonlyMap<string, Term>

const EQUALITY: Operator[] = ['eq', 'not', 'in', 'notIn']
const UNORDERED: Kind[] = ['boolean', 'enum', 'uuid', 'bytes']

function operatorsOf({ member, decode, isText = true }: Subject): Term['operator'][] {
  if (member.is === 'embedded') return ['is']
  if (member.is === 'relation') return member.isMany ? ['some', 'every', 'none'] : ['is']
  if (!member.isComparable) return []
  if (decode || UNORDERED.includes(member.kind)) return EQUALITY
  const searches = member.kind === 'text' && isText ? (Object.keys(SEARCHES) as SearchOperator[]) : []
  return [...EQUALITY, ...searches, 'lt', 'lte', 'gt', 'gte']
}

function termsOf(subject: Subject): [string, Term][] {
  return operatorsOf(subject).map((operator) => [
    operator === 'eq' || operator === 'is' ? subject.name : `${subject.name}_${operator}`,
    { ...subject, operator },
  ])
}

/** A property named `logged_in` comes before the list filter of one named `logged`. */
export function filterKeysOf(subjects: readonly Subject[]): FilterKeys {
  const terms = subjects.flatMap(termsOf)
  return new Map([...terms, ...terms.filter(([key, term]) => key === term.name)])
}

/** All members, by their property names. `inner` gives the keys of an embedded group or a related model. */
export function propertySubjects({ members }: Holder, inner: (holder: Holder) => FilterKeys): Subject[] {
  return [...members].map(([name, member]) =>
    member.is === 'column'
      ? { name, member }
      : { name, member, inner: () => inner(member.is === 'embedded' ? member : member.target) },
  )
}

export function parseFilter(where: unknown, keys: FilterKeys, path: string): Filter {
  if (typeof where !== 'object' || where === null || Array.isArray(where)) {
    throw new TypeError(`${path} must be a filter object.`)
  }
  return and(Object.entries(where).map(([key, value]) => parseEntry(key, value, keys, `${path}.${key}`)))
}

function parseEntry(key: string, value: unknown, keys: FilterKeys, path: string): Filter {
  // Skipping it would widen the filter, and it is nearly always a value that was missing by mistake.
  if (value === undefined) throw new TypeError(`${path} is undefined. Give it a value, or leave the key out.`)
  if (LOGIC.includes(key)) {
    const parts = listAt(path, value).map((part, index) => parseFilter(part, keys, `${path}[${index}]`))
    return key === 'AND' ? and(parts) : key === 'OR' ? or(parts) : and(parts.map(not))
  }
  const term = keys.get(key)
  if (!term) throw new TypeError(`${path} names nothing that can be filtered by.`)
  const { member, operator, inner } = term
  if (member.is === 'column') return parseComparison(term, member, value, path)
  if (value === null && member.is === 'relation' && operator === 'is') return not(exists(member, ALWAYS))
  const filter = parseFilter(present(path, value), inner?.() as FilterKeys, path)
  if (member.is === 'embedded') return filter
  if (operator === 'every') return not(exists(member, not(filter)))
  return operator === 'none' ? not(exists(member, filter)) : exists(member, filter)
}

function listAt(path: string, value: unknown): unknown[] {
  if (!Array.isArray(present(path, value))) throw new TypeError(`${path} must be a list.`)
  return value as unknown[]
}

function parseComparison({ operator, decode }: Term, column: Column, sent: unknown, path: string): Filter {
  const read = (value: unknown, use: 'equality' | 'order' | Search): unknown =>
    converted(path, () => column.codec.toOperand(decode ? decode(value) : value, use))
  if (operator === 'in' || operator === 'notIn') {
    const filter: Filter = { op: 'in', column, values: listAt(path, sent).map((value) => read(value, 'equality')) }
    return operator === 'in' ? filter : not(filter)
  }
  if (operator === 'eq' || operator === 'not') {
    const filter: Filter = sent === null ? { op: 'null', column } : { op: 'eq', column, value: read(sent, 'equality') }
    return operator === 'eq' ? filter : not(filter)
  }
  if (!isSearch(operator)) return { op: operator as Comparison, column, value: read(present(path, sent), 'order') }
  const search = SEARCHES[operator]
  return { op: 'search', column, text: read(present(path, sent), search) as string, ...search }
}
