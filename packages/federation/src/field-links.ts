// `requires` and `provides`: the fields that a field takes from another subgraph, or gives in its stead.
import { type Builder, factsOf } from '@nexuskit/core'
import {
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isCompositeType,
  isObjectType,
} from 'graphql'
import type { Annotated } from './annotations.js'
import type { Entity } from './entities.js'
import { type FieldSet, FieldSetMistake, flatten, orReport, readFieldSet } from './field-set.js'

/** The selection is written for the plain result, and a gateway would read it against the union. */
function readPlain(text: string, parent: GraphQLCompositeType, schema: GraphQLSchema): FieldSet {
  const fields = readFieldSet(text, parent, schema)
  const listing = flatten(fields).find(({ definition }) => factsOf(definition).errorTypes)
  if (listing) throw new FieldSetMistake(`${listing.parent}.${listing.name} has \`errors\`. Choose another field.`)
  return fields
}

/** Checks both options, and returns what each field requires, by its type and its name. */
export function readFieldLinks(
  schema: GraphQLSchema,
  annotated: ReadonlyMap<string, Annotated>,
  entities: ReadonlyMap<string, Entity>,
  builder: Builder,
): Map<GraphQLObjectType, Map<string, FieldSet>> {
  const isExternal = (coordinate: string): boolean => annotated.get(coordinate)?.annotations.external === true

  function readRequires(text: string, type: GraphQLObjectType): FieldSet {
    if (!entities.has(type.name)) throw new FieldSetMistake(`${type} is no entity. Add it to \`entities\`.`)
    const fields = readPlain(text, type, schema)
    const local = fields.find(({ name }) => !isExternal(type.name) && !isExternal(`${type}.${name}`))
    if (local) throw new FieldSetMistake(`${type}.${local.name} is this subgraph's own. Give it \`external: true\`.`)
    return fields
  }

  const required = new Map<GraphQLObjectType, Map<string, FieldSet>>()
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const where = `${type}.${field.name}`
      const { requires, provides } = annotated.get(where)?.annotations ?? {}
      if (requires) {
        const fields = orReport(builder, where, '`requires`', () => readRequires(requires, type))
        required.set(type, (required.get(type) ?? new Map()).set(field.name, fields))
      }
      if (!provides) continue
      const result = getNamedType(field.type)
      if (factsOf(field).errorTypes) builder.report(where, 'with `errors` it returns a union. Remove `provides`.')
      else if (isCompositeType(result))
        orReport(builder, where, '`provides`', () => readPlain(provides, result, schema))
      else builder.report(where, `it returns ${result}, which has no fields to provide. Remove \`provides\`.`)
    }
  }
  return required
}
