import { type Builder, blind, checkOptions, type Resolver } from '@nexuskit/core'
import { type GraphQLField, type GraphQLSchema, isNonNullType, isObjectType } from 'graphql'
import type { core } from 'nexus'
import { type LocalId, toGlobalId } from './global-id.js'

/** What a global id field keeps in its `extensions`, which the types that inherit it get too. */
export interface IdField {
  localId(row: unknown): unknown
  /** The property that it reads, unless the user gave `localId`. */
  readonly property: string | undefined
  readonly of: string | undefined
}

interface Config {
  readonly localId?: IdField['localId']
  readonly of?: string
  readonly resolve?: unknown
  readonly extensions?: object
}

export function idFieldOf(field: GraphQLField<unknown, unknown> | undefined): IdField | undefined {
  return field?.extensions.nexuskitGlobalId as IdField | undefined
}

export function idFieldConfig(
  typeName: string,
  name: string,
  config: Config = {},
): core.FieldOutConfig<string, string> {
  const { localId: given, of, resolve: replaced, ...rest } = config
  const where = `${typeName}.${name}`
  checkOptions(where, { localId: given, of }, { localId: 'function', of: 'string' })
  if (replaced)
    throw new TypeError(`${where}: t.globalId takes no \`resolve\`. Return the row's own id from \`localId\`.`)

  const localId = given ?? ((row: unknown): unknown => (row as Record<string, unknown>)[name])
  const resolve: Resolver = (root, _args, _ctx, info) => {
    const id = localId(root)
    return id == null ? null : toGlobalId(of ?? info.parentType.name, id as LocalId)
  }
  if (!given) blind(resolve, undefined, () => [name])
  const idField: IdField = { localId, of, property: given ? undefined : name }
  return { ...rest, type: 'ID', resolve, extensions: { ...rest.extensions, nexuskitGlobalId: idField } }
}

/** Has typegen ask for the property that each global id reads, which it leaves out for a field with a resolver. */
export function settleIdFields(schema: GraphQLSchema, builder: Builder): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const { property, of } = idFieldOf(field) ?? {}
      const orNull = isNonNullType(field.type) ? '' : ' | null'
      if (property) builder.requireSource(type.name, property, `string | number | bigint${orNull}`)
      if (of && !isObjectType(schema.getType(of))) {
        builder.report(`${type.name}.${field.name}`, `\`of\` is ${of}, which is no object type. Correct it.`)
      }
    }
  }
}
