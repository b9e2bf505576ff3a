// A key is what its fields give a client, which need not be a property of the row, as with a global id. So a row is
// identified by running those fields, rules and all.
import { andThen, type Context, isPromiseLike, type MaybePromise } from '@nexuskit/core'
import {
  assertObjectType,
  defaultFieldResolver,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  getArgumentValues,
  getNullableType,
  isLeafType,
  isListType,
} from 'graphql'
import type { KeyValues } from './entities.js'
import type { FieldSet, SelectedField } from './field-set.js'

type ReadField = (holder: unknown, parent: GraphQLObjectType, field: SelectedField) => unknown

function all(items: unknown[]): MaybePromise<unknown[]> {
  return items.some(isPromiseLike) ? Promise.all(items) : items
}

/** A throw is turned into a rejection, so that `all` is left to handle the promises that were made before it. */
function attempt(work: () => unknown): unknown {
  try {
    return work()
  } catch (error) {
    return Promise.reject(error)
  }
}

function serialize(result: unknown, wrapped: GraphQLOutputType, fields: FieldSet, read: ReadField): unknown {
  return andThen(result, (value): unknown => {
    if (value instanceof Error) throw value
    if (value === null || value === undefined) return null
    const type = getNullableType(wrapped)
    if (isLeafType(type)) return type.serialize(value)
    if (isListType(type)) {
      return all(Array.from(value as unknown[], (item) => attempt(() => serialize(item, type.ofType, fields, read))))
    }
    const parent = assertObjectType(type)
    const member = (field: SelectedField): unknown =>
      serialize(
        read(value, parent, field),
        (parent.getFields()[field.name] ?? field.definition).type,
        field.fields,
        read,
      )
    return all(fields.map((field) => attempt(() => member(field))))
  })
}

function print(text: string, serialized: unknown): MaybePromise<string> {
  const withBigInts = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value)
  return andThen(serialized, (values) => text + JSON.stringify(values, withBigInts))
}

/** Text that is the same for a representation and for its row. */
export function identifyKey({ key, values }: KeyValues, type: GraphQLObjectType): MaybePromise<string> {
  const read: ReadField = (holder, _, { name }) => (holder as Record<string, unknown>)[name]
  return print(key.text, serialize(values, type, key.fields, read))
}

/** Like `identifyKey`, for rows. `info` is that of `_entities`. */
export function rowIdentifier(
  ctx: Context,
  info: GraphQLResolveInfo,
): (row: object, type: GraphQLObjectType, key: KeyValues['key']) => MaybePromise<string> {
  const nodes = new Map<SelectedField, GraphQLResolveInfo['fieldNodes']>()
  const read: ReadField = (holder, parentType, field) => {
    const { name, node } = field
    const definition = parentType.getFields()[name] ?? field.definition
    const fieldNodes = nodes.get(field) ?? [node]
    nodes.set(field, fieldNodes)
    const path = { prev: info.path, key: name, typename: parentType.name }
    const fieldInfo = { ...info, parentType, fieldName: name, fieldNodes, returnType: definition.type, path }
    return (definition.resolve ?? defaultFieldResolver)(holder, getArgumentValues(definition, node), ctx, fieldInfo)
  }
  return (row, type, key) => print(key.text, serialize(row, type, key.fields, read))
}
