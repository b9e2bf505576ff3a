// Filters as `{ name_contains: 'a', posts_some: { … } }`.
import type { Column, Holder, Kind, Member, Relation, Search } from '../../model/model.js'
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
  /** Whether its bare name is a key even where clients have no such key: for JSON, lists and to-many relations. */
  readonly isProperty?: boolean
  /** The keys of the filter of an embedded group or a related model. */
  readonly inner?: () => FilterKeys
}

/** Reads the ORM's own operators, which only the server can write. */
export interface Operators {
  /** The filter for a member's value. Undefined if that is no operator, and means what it does from a client. */
  parse(member: Column | Relation, value: unknown, path: string): Filter | undefined
  /** What an operator holds, or undefined for any other object. */
  describe(value: object): unknown[] | undefined
}

const rowless = new WeakSet<Filter>()

/** Marks a filter that the ORM, with its outer join, takes for true where a relation has no row. No client can write one. */
export function trueWithoutRow(filter: Filter): Filter {
  rowless.add(filter)
  return filter
}

function holdsWithoutRow(filter: Filter): boolean {
  if (rowless.has(filter)) return true
  if (filter.op === 'and') return filter.parts.length > 0 && filter.parts.every(holdsWithoutRow)
  return filter.op === 'or' && filter.parts.some(holdsWithoutRow)
}

/** One key of a filter, such as `name_contains`. */
export type Term = Subject & { readonly operator: Operator | Quantifier }

/** A key that is no member's: one of a type's `filters`, or a path filter. */
export type ParseKey = (value: unknown, path: string) => Filter

export interface FilterKeys extends ReadonlyMap<string, Term | ParseKey> {
  /** The filter for SQL in the place of a filter object. Undefined for anything else. */
  readonly parseSql?: (where: unknown, path: string) => Filter | undefined
}

const EQUALITY: Operator[] = ['eq', 'not', 'in', 'notIn']
const UNORDERED: Kind[] = ['boolean', 'enum', 'uuid', 'bytes']

function operatorsOf({ member, decode, isText = true, isProperty }: Subject): Term['operator'][] {
  if (member.is === 'embedded') return ['is']
  if (member.is === 'relation')
    return member.isMany ? ['some', 'every', 'none', ...(isProperty ? ['is' as const] : [])] : ['is']
  if (!member.isComparable) return isProperty ? ['eq'] : []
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
export function filterKeysOf(subjects: readonly Subject[]): ReadonlyMap<string, Term> {
  const terms = subjects.flatMap(termsOf)
  return new Map([...terms, ...terms.filter(([key, term]) => key === term.name)])
}

/** All members, by their property names. `inner` gives the keys of an embedded group or a related model. */
export function propertySubjects({ members }: Holder, inner: (holder: Holder) => FilterKeys): Subject[] {
  return [...members].map(([name, member]) =>
    member.is === 'column'
      ? { name, member, isProperty: true }
      : { name, member, isProperty: true, inner: () => inner(member.is === 'embedded' ? member : member.target) },
  )
}

export function parseFilter(where: unknown, keys: FilterKeys, path: string, operators?: Operators): Filter {
  if (typeof where !== 'object' || where === null) throw new TypeError(`${path} must be a filter object.`)
  const written = keys.parseSql?.(where, path)
  if (written) return written
  if (!Array.isArray(where)) {
    return and(Object.entries(where).map(([key, value]) => parseEntry(key, value, keys, `${path}.${key}`, operators)))
  }
  // As in TypeORM, a list is an OR that leaves out its empty items. But an empty list matches no row.
  const parts = where.map((part, index) => parseFilter(part, keys, `${path}[${index}]`, operators))
  const filled = parts.filter((part) => part !== ALWAYS)
  return filled.length === 0 && parts.length > 0 ? ALWAYS : or(filled)
}

function parseEntry(key: string, value: unknown, keys: FilterKeys, path: string, operators?: Operators): Filter {
  // Skipping it would widen the filter, and it is nearly always a value that was missing by mistake.
  if (value === undefined) throw new TypeError(`${path} is undefined. Give it a value, or leave the key out.`)
  if (LOGIC.includes(key)) {
    const parts = listAt(path, value).map((part, index) => parseFilter(part, keys, `${path}[${index}]`, operators))
    return key === 'AND' ? and(parts) : key === 'OR' ? or(parts) : and(parts.map(not))
  }
  const term = keys.get(key)
  if (!term) throw new TypeError(`${path} names nothing that can be filtered by.`)
  if (typeof term === 'function') return term(value, path)
  const { member, operator, inner } = term
  const own = key === term.name && member.is !== 'embedded' && operators?.parse(member, value, path)
  if (own) return own
  if (member.is === 'column') return parseComparison(term, member, value, path)
  if (value === null && member.is === 'relation' && operator === 'is') return not(exists(member, ALWAYS))
  const filter = parseFilter(present(path, value), inner?.() as FilterKeys, path, operators)
  if (member.is === 'embedded') return filter
  if (operator === 'every') return not(exists(member, not(filter)))
  if (operator === 'none') return not(exists(member, filter))
  const mayLack = operator === 'is' && holdsWithoutRow(filter)
  return mayLack ? trueWithoutRow(or([exists(member, filter), not(exists(member, ALWAYS))])) : exists(member, filter)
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
