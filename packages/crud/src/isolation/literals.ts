// Rows and their values, written as the args of an operation.
import { toGlobalId } from '@nexuskit/connection'
import {
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLLeafType,
  getNamedType,
  isEnumType,
  isInputObjectType,
} from 'graphql'
import { type Column, columnsIn, type Holder, type Model } from '../model/model.js'
import type { Entry } from './census.js'
import { factsOf } from './subject.js'
import type { Trial } from './trial.js'

export const fieldsOf = (type: GraphQLInputObjectType): GraphQLInputField[] => Object.values(type.getFields())

export const inputOf = ({ type }: { readonly type: GraphQLInputType }): GraphQLInputObjectType | undefined => {
  const named = getNamedType(type)
  return isInputObjectType(named) ? named : undefined
}

export const object = (parts: readonly string[]): string => (parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}')

export const call = (name: string, args: readonly string[]): string =>
  args.length > 0 ? `${name}(${args.join(', ')})` : name

function plain(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(plain).join(', ')}]`
  if (typeof value === 'bigint') return `"${value}"`
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return JSON.stringify(value ?? null)
  return object(
    Object.entries(value).flatMap(([name, each]) => (/^[a-z_]\w*$/i.test(name) ? `${name}: ${plain(each)}` : [])),
  )
}

/** A filter on the first value inside a JSON object. */
function pathFilter(value: unknown, path: readonly string[] = []): string | undefined {
  if (typeof value !== 'object')
    return path.length > 0 ? object([`path: ${plain(path)}`, `equals: ${plain(value)}`]) : undefined
  const entries = value === null || Array.isArray(value) ? [] : Object.entries(value)
  return entries.map(([key, inner]) => pathFilter(inner, [...path, key])).find(Boolean)
}

/** The type whose global ids stand for a column's values, if any. */
export function idTypeOf({ subject }: Trial, column: Column): string | undefined {
  return subject.shown.find(({ leaf, exposure }) => leaf === column && exposure.idOf)?.exposure.idOf
}

/**
 * A column's value for an input field. Where that takes an object, as in `{ equals: 1 }` or `{ set: 1 }`, the value is
 * put in one. Undefined if the field cannot take it.
 */
export function literal(trial: Trial, type: GraphQLInputType, column: Column, value: unknown): string | undefined {
  const wrapper = inputOf({ type })
  if (wrapper?.getFields().path && column.kind === 'json') return pathFilter(value)
  if (wrapper) {
    const inner = wrapper.getFields().equals ?? wrapper.getFields().set
    const text = inner && literal(trial, inner.type, column, value)
    return text && object([`${inner.name}: ${text}`])
  }
  if (value == null) return value === null ? 'null' : undefined
  const named = getNamedType(type) as GraphQLLeafType
  const idOf = named.name === 'ID' && idTypeOf(trial, column)
  const one = (item: unknown): string => {
    if (idOf) return plain(toGlobalId(idOf, String(item)))
    const sent = named.serialize(named.name === 'ID' ? String(item) : item)
    return isEnumType(named) ? String(sent) : plain(sent)
  }
  try {
    const shown = column.codec.show?.(value) ?? value
    return column.isList ? `[${(shown as unknown[]).map(one).join(', ')}]` : one(shown)
  } catch {
    return undefined
  }
}

/** The part of a filter that compares a column with a value, such as `name: { equals: "a" }`. */
export function condition(
  trial: Trial,
  type: GraphQLInputObjectType,
  holder: Holder,
  column: Column,
  value: unknown,
): string | undefined {
  for (const field of fieldsOf(type)) {
    const member = trial.subject.memberOf(holder, field.name)
    if (!member || member.is === 'relation' || !columnsIn(member).includes(column)) continue
    const group = member.is === 'embedded' && inputOf(field)
    const inner = group && condition(trial, group, member, column, value)
    const text = member.is === 'column' ? literal(trial, field.type, column, value) : inner && object([inner])
    if (text) return `${field.name}: ${text}`
  }
  return undefined
}

/** The ways in which a filter or a unique input can name a row. */
export function namings(trial: Trial, type: GraphQLInputObjectType, entry: Entry): string[] {
  const { census, subject } = trial
  const facts = factsOf(type)
  const model: Model = subject.modelNamed(facts.type ?? '') ?? entry.model
  const compare = (within: GraphQLInputObjectType, column: Column): string | undefined => {
    const value = census.value(entry, column)
    return value === null ? undefined : condition(trial, within, model, column, value)
  }
  if (facts.role === 'unique') {
    return fieldsOf(type).flatMap((field) => {
      const compound = inputOf(field)
      const parts = (compound ? fieldsOf(compound) : [field]).map(({ name }) => {
        const member = model.members.get(name)
        return member?.is === 'column' ? compare(compound ?? type, member) : undefined
      })
      if (parts.includes(undefined)) return []
      return object(compound ? [`${field.name}: ${object(parts as string[])}`] : (parts as string[]))
    })
  }
  for (const columns of [model.key, ...model.uniques]) {
    const parts = columns.map((column) => compare(type, column))
    if (!parts.includes(undefined)) return [object(parts as string[])]
  }
  const parts = model.columns.flatMap((column) => (column.isComparable && compare(type, column)) || [])
  return parts.length > 0 ? [object(parts)] : []
}
