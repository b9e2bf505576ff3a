// The selections that `key`, `requires` and `provides` are written in, such as 'sku variation { id }'.
import { type Builder, factsOf } from '@nexuskit/core'
import {
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isRequiredArgument,
  isUnionType,
  Kind,
  parse,
  type SelectionNode,
} from 'graphql'

export interface SelectedField {
  readonly name: string
  readonly definition: GraphQLField<unknown, unknown>
  /** The type that has the field, which in a fragment is not that of the selection. */
  readonly parent: GraphQLCompositeType
  readonly node: FieldNode
  /** Empty for a leaf. */
  readonly fields: FieldSet
}

export type FieldSet = readonly SelectedField[]

export class FieldSetMistake extends Error {}

function parseSelections(text: string): readonly SelectionNode[] {
  try {
    const [only, ...others] = parse(`{${text}\n}`, { noLocation: true }).definitions
    if (only?.kind === Kind.OPERATION_DEFINITION && others.length === 0) return only.selectionSet.selections
  } catch {
    // Reported below.
  }
  throw new FieldSetMistake("it is no selection of fields. Write it as 'id', or as 'sku variation { id }'.")
}

function selectField(node: FieldNode, parent: GraphQLCompositeType, schema: GraphQLSchema): SelectedField {
  const name = node.name.value
  const fields = isUnionType(parent) ? {} : parent.getFields()
  const definition = Object.hasOwn(fields, name) ? fields[name] : undefined
  if (!definition) {
    throw new FieldSetMistake(`${parent} has no field ${name}. Choose among ${Object.keys(fields).join(', ')}.`)
  }
  if (node.alias || node.directives?.length) throw new FieldSetMistake(`remove the alias or directive from ${name}.`)
  const type = getNamedType(definition.type)
  if (isCompositeType(type) !== Boolean(node.selectionSet)) {
    const fix = node.selectionSet
      ? 'has no fields. Remove the braces.'
      : `has fields. Select some, as in '${name} { id }'.`
    throw new FieldSetMistake(`${parent}.${name} ${fix}`)
  }
  const below = isCompositeType(type) ? select(node.selectionSet?.selections ?? [], type, schema) : []
  return { name, definition, parent, node, fields: below }
}

function select(nodes: readonly SelectionNode[], parent: GraphQLCompositeType, schema: GraphQLSchema): FieldSet {
  return nodes.flatMap((node) => {
    if (node.kind === Kind.FIELD) return node.name.value === '__typename' ? [] : selectField(node, parent, schema)
    if (node.kind === Kind.FRAGMENT_SPREAD) throw new FieldSetMistake('it cannot name a fragment. Write it inline.')
    const name = node.typeCondition?.name.value ?? parent.name
    const type = schema.getType(name)
    if (!isCompositeType(type)) throw new FieldSetMistake(`${name} is no type with fields. Correct it.`)
    return select(node.selectionSet.selections, type, schema)
  })
}

/** It throws a `FieldSetMistake`. */
export function readFieldSet(text: string, parent: GraphQLCompositeType, schema: GraphQLSchema): FieldSet {
  return select(parseSelections(text), parent, schema)
}

/** The fields at every depth. */
export function flatten(fields: FieldSet): SelectedField[] {
  return fields.flatMap((field) => [field, ...flatten(field.fields)])
}

/** A field set that can identify a row. */
export function readKey(text: string, parent: GraphQLCompositeType, schema: GraphQLSchema): FieldSet {
  if (text.includes('...') || text.includes('__typename')) throw new FieldSetMistake('a key takes fields alone.')
  const fields = readFieldSet(text, parent, schema)
  for (const { parent, name, definition, node } of flatten(fields)) {
    if (node.arguments?.length || definition.args.some(isRequiredArgument)) {
      throw new FieldSetMistake(`${parent}.${name} takes args, which a key cannot give. Choose another field.`)
    }
    if (isAbstractType(getNamedType(definition.type)) || factsOf(definition).errorTypes) {
      throw new FieldSetMistake(`${parent}.${name} is a union or an interface. Choose another field.`)
    }
  }
  return fields
}

/** Reports the mistake that `read` throws, if any, and then gives no fields. */
export function orReport(builder: Builder, where: string, what: string, read: () => FieldSet): FieldSet {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof FieldSetMistake)) throw error
    builder.report(where, `in ${what}, ${error.message}`)
    return []
  }
}
