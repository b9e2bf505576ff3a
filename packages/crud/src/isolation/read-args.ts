// The args with which a read is aimed at what the caller must not learn.
import {
  type GraphQLInputObjectType,
  type GraphQLInputType,
  getNamedType,
  isEnumType,
  isRequiredInputField,
} from 'graphql'
import { type Column, columnsIn, type Holder, type Model } from '../model/model.js'
import { pinnedRows } from './alterations.js'
import type { Entry } from './census.js'
import { condition, fieldsOf, inputOf, namings, object } from './literals.js'
import { factsOf, rootOf } from './subject.js'
import type { Trial } from './trial.js'

const LOGIC = ['AND', 'OR', 'NOT']
const MOST_SAMPLES = 16

/** A few of the rows, from both ends and the middle. */
export function some<T>(all: readonly T[], most = 3): T[] {
  if (all.length <= most) return [...all]
  return Array.from({ length: most }, (_, at) => all[Math.round((at * (all.length - 1)) / Math.max(1, most - 1))] as T)
}

export const hiddenOf = ({ census, hidden }: Trial, model: Model): Entry[] =>
  census.of(model).filter((entry) => hidden.has(entry))

/**
 * Values for an input that stands for no column, such as a filter of the user's own. They are those that the caller
 * must not learn, of the model and its neighbours if one is given.
 */
export function samples(trial: Trial, type: GraphQLInputType, model?: Model, depth = 2): string[] {
  const { census, hidden, secrets } = trial
  const named = getNamedType(type)
  if (isEnumType(named)) return named.getValues().map(({ name }) => name)
  const input = inputOf({ type })
  if (input) {
    if (depth === 0) return []
    const fields = fieldsOf(input)
    const rest = (field: unknown): string[] =>
      fields
        .filter((other) => other !== field && isRequiredInputField(other))
        .map((other) => `${other.name}: ${samples(trial, other.type, model, depth - 1)[0] ?? null}`)
    return fields.flatMap((field) =>
      samples(trial, field.type, model, depth - 1).map((value) => object([...rest(field), `${field.name}: ${value}`])),
    )
  }
  if (named.name === 'Boolean') return ['true', 'false']
  const near = model && [model, ...model.relations.map(({ target }) => target)].map(rootOf)
  const cells = [
    ...[...secrets].flatMap(([column, entries]) => [...entries].map((entry) => [entry, column] as const)),
    ...[...hidden].flatMap((entry) => entry.model.columns.map((column) => [entry, column] as const)),
  ].flatMap(([entry, column]) => (near?.includes(rootOf(entry.model)) === false ? [] : [census.value(entry, column)]))
  const fits = (value: unknown): boolean => {
    if (named.name === 'Int' || named.name === 'Float')
      return Number.isInteger(value) && Math.abs(value as number) < 2 ** 31
    if (named.name === 'ID') return typeof value === 'string' || Number.isInteger(value)
    return named.name === 'String' ? typeof value === 'string' : named.name === 'DateTime' && value instanceof Date
  }
  const texts = (values: readonly unknown[]): string[] => [
    ...new Set(values.filter(fits).map((value) => JSON.stringify(value))),
  ]
  return [...new Set([...some(texts(cells), MOST_SAMPLES), ...texts([0, 1])])]
}

/** A column that a filter has and no field shows is a secret on every row. */
export function noteUnshown(trial: Trial, type: GraphQLInputObjectType, model: Model, holder: Holder = model): void {
  const { subject, census, hidden, secrets } = trial
  if (!subject.types.some((each) => each.model === model)) return
  for (const field of fieldsOf(type)) {
    const member = subject.memberOf(holder, field.name)
    const group = inputOf(field)
    if (member?.is === 'embedded' && group) noteUnshown(trial, group, model, member)
    if (member?.is !== 'column' || subject.shown.some(({ leaf }) => leaf === member)) continue
    const entries = census.of(model).filter((entry) => !hidden.has(entry))
    if (entries.length > 0) secrets.set(member, new Set(entries))
  }
}

/** Filters that name a hidden row, or guess a secret value. */
function guesses(trial: Trial, type: GraphQLInputObjectType, model: Model, rows: number): string[] {
  noteUnshown(trial, type, model)
  const hidden = hiddenOf(trial, model)
  const ofEachKind = [false, true].flatMap((isDeleted) =>
    some(
      hidden.filter((entry) => trial.census.isDeleted(entry) === isDeleted),
      rows,
    ),
  )
  const named = ofEachKind.flatMap((entry) => namings(trial, type, entry))
  const pinned = [...pinnedRows(trial)].filter((entry) => rootOf(entry.model) === rootOf(model)).slice(0, 1)
  const cells = model.columns.flatMap((column) =>
    [...some([...(trial.secrets.get(column) ?? [])], 2), ...pinned].map((entry): [Column, Entry] => [column, entry]),
  )
  const guessed = cells.flatMap(([column, entry]) => {
    const text = condition(trial, type, model, column, trial.census.value(entry, column))
    return text ? object([text]) : []
  })
  return [...named, ...guessed]
}

/** With `isThorough`, also through each relation, and with each filter of the user's own. */
export function filters(trial: Trial, type: GraphQLInputObjectType, model: Model, isThorough: boolean): string[] {
  const found = guesses(trial, type, model, isThorough ? 3 : 1)
  if (!isThorough || factsOf(type).role === 'unique') return found
  for (const field of fieldsOf(type)) {
    const member = trial.subject.memberOf(model, field.name)
    const inner = inputOf(field)
    const add = (values: readonly string[]): unknown =>
      found.push(...values.map((value) => object([`${field.name}: ${value}`])))
    if (!member && !LOGIC.includes(field.name)) add(samples(trial, field.type, model))
    if (member?.is !== 'relation' || !inner) continue
    const through = (where: GraphQLInputObjectType): string[] => ['{}', ...guesses(trial, where, member.target, 1)]
    if (factsOf(inner).role === 'where') add(through(inner))
    else {
      for (const quantifier of fieldsOf(inner)) {
        const where = inputOf(quantifier)
        if (where) add(through(where).map((value) => object([`${quantifier.name}: ${value}`])))
      }
    }
  }
  return found
}

/** Each value of an `orderBy`, with the name that it starts with. */
function directions(trial: Trial, type: GraphQLInputType, depth: number): [name: string, value: string][] {
  const named = getNamedType(type)
  if (isEnumType(named)) return named.getValues().map(({ name }) => [name, name])
  const input = inputOf({ type })
  if (!input || depth === 0) return []
  return fieldsOf(input).flatMap((field) => {
    const inner = inputOf(field)
    const hasArgs = inner && fieldsOf(inner).some(isRequiredInputField)
    const values = hasArgs
      ? some(samples(trial, field.type), 4)
      : directions(trial, field.type, depth - 1).map(([, each]) => each)
    return values.map((value): [string, string] => [field.name, object([`${field.name}: ${value}`])])
  })
}

/** The first sort and those by a secret column. With `isThorough`, also those through relations, and the user's own. */
export function sorts(trial: Trial, type: GraphQLInputType, model: Model, isThorough: boolean): string[] {
  const pinned = [...pinnedRows(trial)]
  const hasSecret = (columns: readonly Column[]): boolean => columns.some((column) => trial.secrets.has(column))
  const matters = (name: string): boolean => {
    const member = trial.subject.memberOf(model, name)
    if (member && member.is !== 'relation') return hasSecret(columnsIn(member))
    if (!member || !isThorough) return isThorough
    const { isMany, holder, target } = member
    if (isMany || holder !== 'source') return hiddenOf(trial, target).length > 0 || hasSecret(target.columns)
    return hasSecret(target.columns) || pinned.some((entry) => rootOf(entry.model) === rootOf(target))
  }
  return directions(trial, type, 2).flatMap(([name, value], at) => (at === 0 || matters(name) ? value : []))
}
