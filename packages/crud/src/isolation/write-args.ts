// The args of a generated mutation, made from the rows that are there, so that they pass the schema's own checks.
import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  getNamedType,
  isNonNullType,
} from 'graphql'
import { type Column, columnsIn, type Holder, type Model, type Relation } from '../model/model.js'
import { keyText } from '../model/values.js'
import { type Entry, valueText } from './census.js'
import { fieldsOf, inputOf, literal, namings, object } from './literals.js'
import { beyond } from './other-values.js'
import { samples } from './read-args.js'
import { factsOf, rootOf } from './subject.js'
import { isJoinColumn, isTheirs, type Trial } from './trial.js'

export type Values = ReadonlyMap<Column, unknown>
type Input = GraphQLInputField | GraphQLArgument

const MOST_CHILDREN = 5

const isRequired = ({ type, defaultValue }: Input): boolean => isNonNullType(type) && defaultValue === undefined

export function valuesOf(
  { census }: Trial,
  entry: Entry,
  columns: readonly Column[] = entry.model.columns,
): Map<Column, unknown> {
  return new Map(columns.map((column) => [column, census.value(entry, column)]))
}

/** The values of a foreign key that refers to this row. */
export function keyTo({ census }: Trial, { near, far }: Relation, parent: Entry): Map<Column, unknown> {
  return new Map(near.map((column, at) => [column, census.value(parent, far[at] as Column)]))
}

/** The columns that a data input has a field for. */
export function columnsOf(type: GraphQLInputObjectType, holder: Holder): Column[] {
  return fieldsOf(type).flatMap((field) => {
    const member = holder.members.get(field.name)
    const group = inputOf(field)
    return member?.is === 'column' ? member : member?.is === 'embedded' && group ? columnsOf(group, member) : []
  })
}

/** The parts of a data input that set these values. */
export function assignments(trial: Trial, type: GraphQLInputObjectType, holder: Holder, values: Values): string[] {
  return fieldsOf(type).flatMap((field) => {
    const member = holder.members.get(field.name)
    if (!member || member.is === 'relation' || !columnsIn(member).some((column) => values.has(column))) return []
    const group = inputOf(field) as GraphQLInputObjectType
    const text =
      member.is === 'column'
        ? literal(trial, field.type, member, values.get(member))
        : object(assignments(trial, group, member, values))
    return text ? `${field.name}: ${text}` : []
  })
}

function freshValue({ census }: Trial, model: Model, column: Column, like: unknown, steps: number): unknown {
  const held = census.of(rootOf(model)).map((entry) => census.value(entry, column))
  return beyond(column, held, like, steps)
}

/** Where it need not be unique, it is another row's, which the schema's checks are known to pass. */
export function anotherValue(trial: Trial, entry: Entry, column: Column): unknown {
  const { census } = trial
  const { model } = entry
  const old = census.value(entry, column)
  const isUnique = [model.key, ...model.uniques].flat().includes(column) && !isJoinColumn(model, column)
  const others = isUnique ? [] : census.of(model).map((other) => census.value(other, column))
  const found = others.find((value) => value != null && valueText(value) !== valueText(old))
  return found ?? (isJoinColumn(model, column) ? undefined : freshValue(trial, model, column, old, 1))
}

/** A row that is not stored, as far as a new key can make it one. */
export function absentRow(trial: Trial, model: Model, values: Values): Entry {
  const free = model.key.find((column) => !isJoinColumn(model, column))
  const cells = [...values].map(([column, value]) => [
    column.path,
    column === free ? freshValue(trial, model, column, value, 9) : value,
  ])
  return {
    id: '',
    model: model as Entry['model'],
    row: Object.fromEntries(cells),
    key: [],
    parents: new Map(),
    owners: new Set(),
  }
}

export interface NewRow {
  readonly values: Values
  /** The row that it is a copy of. Those of its children that bring it into a scope are copied with it. */
  readonly like?: Entry | undefined
  /** The foreign key to the new row that it is nested in. */
  readonly under?: readonly Column[]
  /** The columns whose values are the point of the row. */
  readonly fixed?: readonly Column[]
  /** A part for one of its relations, in place of the link that `values` have. */
  readonly part?: { readonly relation: Relation; readonly text: string }
  /** Rows that one mutation creates differ in it, and so do their new keys. */
  readonly place?: number
}

/** A copy of a row, with other values where a unique key would be taken. */
export function createData(trial: Trial, type: GraphQLInputObjectType, model: Model, row: NewRow): string {
  const { census } = trial
  const { fixed = [], under = [], part, like, place = 1 } = row
  const values = new Map(row.values)
  const settable = columnsOf(type, model)
  const isFree = (column: Column): boolean => settable.includes(column) && !isJoinColumn(model, column)
  const isSame = (entry: Entry, column: Column, value: unknown): boolean =>
    keyText([census.value(entry, column)]) === keyText([value])
  for (const unique of [model.key, ...model.uniques]) {
    if (unique.some((column) => under.includes(column))) continue
    const sent = unique.filter((column) => settable.includes(column))
    const isTaken = census
      .of(rootOf(model))
      .some((entry) => sent.every((column) => isSame(entry, column, values.get(column))))
    const free = unique.filter(isFree)
    const column = free.findLast((each) => !fixed.includes(each)) ?? free.at(-1)
    if (column && isTaken) values.set(column, freshValue(trial, model, column, values.get(column), place))
  }
  for (const column of settable) {
    const field = type.getFields()[column.path]
    const isNeeded = !field || isRequired(field)
    const isReplaced = part?.relation.holder === 'source' && part.relation.near.includes(column) && !isNeeded
    // A default is what most clients leave to the server, and a guard on the input may refuse anything else.
    const isLeftOut =
      values.get(column) === null ||
      (column.hasDefault && !isNeeded && !fixed.includes(column) && !trial.terms.has(column))
    if (values.get(column) === undefined && isNeeded)
      values.set(column, freshValue(trial, model, column, undefined, place))
    else if (isReplaced || isLeftOut) values.delete(column)
  }

  const parts = assignments(trial, type, model, values)
  for (const field of fieldsOf(type)) {
    const relation = model.members.get(field.name)
    if (relation?.is !== 'relation') continue
    if (relation === part?.relation) parts.push(`${field.name}: ${part.text}`)
    else if (like && relation.holder !== 'source' && trial.crossed.has(relation))
      parts.push(...children(trial, field, relation, like))
    if (
      relation === part?.relation ||
      relation.holder !== 'source' ||
      relation.near.every((column) => settable.includes(column))
    )
      continue
    const { near, far, target } = relation
    const parent = census
      .of(target)
      .find((entry) => far.every((column, at) => isSame(entry, column, values.get(near[at] as Column))))
    const connect = inputOf(field)?.getFields().connect
    const where = connect && inputOf(connect)
    const [named] = parent && where ? namings(trial, where, parent) : []
    if (named) parts.push(`${field.name}: { connect: ${named} }`)
  }
  return object(parts)
}

/** A new organisation is in its creator's scope only with their membership. */
function children(trial: Trial, field: GraphQLInputField, relation: Relation, like: Entry): string[] {
  const { census } = trial
  const isLink = relation.holder === 'junction'
  const action = inputOf(field)?.getFields()[isLink ? 'connect' : 'create']
  const type = action && inputOf(action)
  if (!type) return []
  const related = census.related(like, relation).filter((entry) => !isTheirs(trial, entry) || isTheirs(trial, like))
  const items = related.slice(0, relation.isMany ? MOST_CHILDREN : 1).flatMap((entry, index) => {
    if (isLink) return namings(trial, type, entry).slice(0, 1)
    return createData(trial, type, relation.target, {
      values: valuesOf(trial, entry),
      under: relation.far,
      place: 3 + index,
    })
  })
  return items.length > 0
    ? [`${field.name}: { ${action.name}: ${relation.isMany ? `[${items.join(', ')}]` : items[0]} }`]
    : []
}

/** What goes in the places of a mutation's args, or of one nested write. */
export interface Filling {
  /** The row that it is aimed at, and which of the ways to name it. */
  readonly target?: Entry | undefined
  readonly naming?: number
  create(type: GraphQLInputObjectType): string | undefined
  update(type: GraphQLInputObjectType): string | undefined
}

/** Undefined if something that is needed cannot be given. */
export function fill(trial: Trial, input: Input, filling: Filling): string | undefined {
  const { target, naming = 0 } = filling
  const type = inputOf(input)
  if (!type) {
    // The version that the client saw.
    const member = input.name === 'version' ? target?.model.version : undefined
    if (target && member) return literal(trial, input.type, member, trial.census.value(target, member))
    return getNamedType(input.type).name === 'Boolean' ? 'true' : (samples(trial, input.type)[0] ?? '"1"')
  }
  const { role } = factsOf(type)
  if (role === 'where' || role === 'unique') return target && namings(trial, type, target)[naming]
  if (role === 'create' || role === 'update') return filling[role](type)
  const parts = fillAll(trial, fieldsOf(type), filling)
  return parts && object(parts)
}

export function fillAll(trial: Trial, inputs: readonly Input[], filling: Filling): string[] | undefined {
  const parts: string[] = []
  for (const input of inputs) {
    if (!isRequired(input) && input.name !== 'where') continue
    const text = fill(trial, input, filling)
    if (text === undefined) return undefined
    parts.push(`${input.name}: ${text}`)
  }
  return parts
}

/** The data input of this kind among the args, or inside one of them. */
export function dataInput(inputs: readonly Input[], role: 'create' | 'update'): GraphQLInputObjectType | undefined {
  const types = inputs.flatMap((input) => inputOf(input) ?? [])
  const inner = types
    .filter((type) => !factsOf(type).role)
    .flatMap((type) => fieldsOf(type).flatMap((field) => inputOf(field) ?? []))
  return [...types, ...inner].find((type) => factsOf(type).role === role)
}
