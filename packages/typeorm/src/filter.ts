import { UserInputError } from '@nexuskit/core'
import type { Kind } from './model/kinds.js'
import type { Column, Holder, Member, Model, Relation } from './model/model.js'
import { operand, UnfitValue } from './model/values.js'

/** A parsed filter. Each is true or false for a row, and never unknown. */
export type Filter =
  | { readonly op: 'and' | 'or'; readonly parts: readonly Filter[] }
  | { readonly op: 'not'; readonly part: Filter }
  | { readonly op: 'null'; readonly column: Column }
  | { readonly op: 'in'; readonly column: Column; readonly values: readonly unknown[] }
  | { readonly op: Comparison; readonly column: Column; readonly value: unknown }
  | { readonly op: 'exists'; readonly relation: Relation; readonly where: Filter }
  | { readonly op: 'variant'; readonly model: Model }

export type Comparison = 'eq' | 'lt' | 'lte' | 'gt' | 'gte' | 'contains' | 'startsWith'
type Operator = Comparison | 'not' | 'in' | 'notIn'
type Quantifier = 'is' | 'some' | 'every' | 'none'

export const LOGIC: readonly string[] = ['AND', 'OR', 'NOT']

export const ALWAYS: Filter = { op: 'and', parts: [] }
export const NEVER: Filter = { op: 'or', parts: [] }

export const not = (part: Filter): Filter => (part.op === 'not' ? part.part : { op: 'not', part })
export const and = (parts: Filter[]): Filter => (parts.length === 1 ? (parts[0] as Filter) : { op: 'and', parts })

/** A member under the name that a filter calls it by. */
export interface Subject {
  readonly name: string
  readonly member: Member
  /** For a column that is not shown as it is. Its values then have no order and no parts. */
  readonly decode?: ((sent: unknown) => unknown) | undefined
  /** Whether a text column is text to the client too. Default: true. */
  readonly isText?: boolean
  /** The words for an embedded or related entity. */
  readonly inner?: () => Vocabulary
}

/** One key of a filter, such as `name_contains`. */
export type Term = Subject & { readonly operator: Operator | Quantifier }

export type Vocabulary = ReadonlyMap<string, Term>

const EQUALITY: Operator[] = ['eq', 'not', 'in', 'notIn']
const UNORDERED: Kind[] = ['boolean', 'enum', 'uuid', 'bytes']

function operatorsOf({ member, decode, isText = true }: Subject): Term['operator'][] {
  if (member.is === 'embedded') return ['is']
  if (member.is === 'relation') return member.isMany ? ['some', 'every', 'none'] : ['is']
  if (!member.isComparable) return []
  if (decode || UNORDERED.includes(member.kind)) return EQUALITY
  const searches: Operator[] = member.kind === 'text' && isText ? ['contains', 'startsWith'] : []
  return [...EQUALITY, ...searches, 'lt', 'lte', 'gt', 'gte']
}

function termsOf(subject: Subject): [string, Term][] {
  return operatorsOf(subject).map((operator) => [
    operator === 'eq' || operator === 'is' ? subject.name : `${subject.name}_${operator}`,
    { ...subject, operator },
  ])
}

/** A property named `logged_in` comes before the list filter of one named `logged`. */
export function vocabularyOf(subjects: readonly Subject[]): Vocabulary {
  const terms = subjects.flatMap(termsOf)
  return new Map([...terms, ...terms.filter(([key, term]) => key === term.name)])
}

/** All of an entity's members, by their property names. `inner` gives the words of an embedded or related entity. */
export function propertySubjects({ members }: Holder, inner: (holder: Holder) => Vocabulary): Subject[] {
  return [...members].map(([name, member]) =>
    member.is === 'column'
      ? { name, member }
      : { name, member, inner: () => inner(member.is === 'embedded' ? member : member.target) },
  )
}

const propertyVocabularies = new WeakMap<Holder, Vocabulary>()

/** The words of a scope, which knows nothing of the schema. */
export function propertyWords(holder: Holder): Vocabulary {
  const words = propertyVocabularies.get(holder) ?? vocabularyOf(propertySubjects(holder, propertyWords))
  propertyVocabularies.set(holder, words)
  return words
}

export function badInput(path: string, problem: string): UserInputError {
  return new UserInputError(`${path} ${problem}`, { invalidArgs: [path] })
}

/** Runs a conversion, and blames the input at `path` for a value that does not fit. */
export function converted<T>(path: string, convert: () => T): T {
  try {
    return convert()
  } catch (error) {
    throw error instanceof UnfitValue ? badInput(path, `must be ${error.message}.`) : error
  }
}

export function parseFilter(where: unknown, words: Vocabulary, path: string): Filter {
  if (typeof where !== 'object' || where === null || Array.isArray(where)) {
    throw new TypeError(`${path} must be a filter object.`)
  }
  return and(
    Object.entries(where).map(([key, value]): Filter => {
      const at = `${path}.${key}`
      // Skipping it would widen the filter, and it is nearly always a value that was missing by mistake.
      if (value === undefined) throw new TypeError(`${at} is undefined. Give it a value, or leave the key out.`)
      if (LOGIC.includes(key)) {
        const parts = listAt(at, value).map((part, index) => parseFilter(part, words, `${at}[${index}]`))
        return key === 'AND' ? and(parts) : key === 'OR' ? { op: 'or', parts } : and(parts.map(not))
      }
      const term = words.get(key)
      if (!term) throw new TypeError(`${at} names nothing that can be filtered by.`)
      const { member, operator, inner } = term
      if (member.is === 'column') return parseComparison(term, member, value, at)
      if (value === null && member.is === 'relation' && operator === 'is') return not(exists(member, ALWAYS))
      const filter = parseFilter(present(at, value), inner?.() as Vocabulary, at)
      if (member.is === 'embedded') return filter
      if (operator === 'every') return not(exists(member, not(filter)))
      return operator === 'none' ? not(exists(member, filter)) : exists(member, filter)
    }),
  )
}

function exists(relation: Relation, where: Filter): Filter {
  return { op: 'exists', relation, where }
}

function present(path: string, value: unknown): unknown {
  if (value === null) throw badInput(path, 'cannot be null. Give it a value, or leave it out.')
  return value
}

function listAt(path: string, value: unknown): unknown[] {
  if (!Array.isArray(present(path, value))) throw new TypeError(`${path} must be a list.`)
  return value as unknown[]
}

function parseComparison({ operator, decode }: Term, column: Column, sent: unknown, path: string): Filter {
  const read = (value: unknown): unknown => converted(path, () => operand(column, decode ? decode(value) : value))
  if (operator === 'in' || operator === 'notIn') {
    const filter: Filter = { op: 'in', column, values: listAt(path, sent).map(read) }
    return operator === 'in' ? filter : not(filter)
  }
  if (operator === 'eq' || operator === 'not') {
    const filter: Filter = sent === null ? { op: 'null', column } : { op: 'eq', column, value: read(sent) }
    return operator === 'eq' ? filter : not(filter)
  }
  return { op: operator as Comparison, column, value: read(present(path, sent)) }
}

/** The entities that a filter reaches through relations. */
export function modelsIn(filter: Filter): Model[] {
  if (filter.op === 'and' || filter.op === 'or') return filter.parts.flatMap(modelsIn)
  if (filter.op === 'not') return modelsIn(filter.part)
  return filter.op === 'exists' ? [filter.relation.target, ...modelsIn(filter.where)] : []
}

/**
 * Whether a filter leaves the choice of rows open: it is empty, or a branch of an OR is. GraphQL drops a key whose
 * variable was not sent, so this is how `{ id: $id }` comes to mean every row.
 */
export function isOpen(filter: Filter): boolean {
  switch (filter.op) {
    case 'and':
      return filter.parts.every(isOpen) || filter.parts.some(hasOpenBranch)
    case 'or':
      return filter.parts.some(isOpen)
    case 'not':
      return isClosed(filter.part)
    case 'exists':
      return isOpen(filter.where)
    case 'contains':
    case 'startsWith':
      return filter.value === ''
    default:
      return false
  }
}

function hasOpenBranch(filter: Filter): boolean {
  if (filter.op === 'and') return filter.parts.some(hasOpenBranch)
  return filter.op === 'exists' ? hasOpenBranch(filter.where) : filter.op === 'or' && isOpen(filter)
}

/** Whether a filter can be seen to match nothing, so that its opposite is open. */
function isClosed(filter: Filter): boolean {
  switch (filter.op) {
    case 'and':
      return filter.parts.some(isClosed)
    case 'or':
      return filter.parts.every(isClosed)
    case 'not':
      return isOpen(filter.part)
    case 'exists':
      return isClosed(filter.where)
    default:
      return filter.op === 'in' && filter.values.length === 0
  }
}

/** Parses the filter of a write. */
export function parseChoice(where: unknown, words: Vocabulary, path: string): Filter {
  const filter = parseFilter(where ?? {}, words, path)
  if (isOpen(filter)) throw badInput(path, 'must choose rows: it is empty, or has an empty part that matches them all.')
  return filter
}
