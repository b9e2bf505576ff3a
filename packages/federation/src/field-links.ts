// `requires` and `provides`: the fields that a field takes from another subgraph, or gives in its stead.
import { type Builder, factsOf } from '@nexuskit/core'
import {
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isObjectType,
} from 'graphql'
import type { Annotated } from './annotations.js'
import type { Entity } from './entities.js'
import { type FieldSet, FieldSetMistake, flatten, orReport, readFieldSet, type SelectedField } from './field-set.js'
import { writtenArgs } from './written.js'

/** What the fields of one entity require. */
export interface Requirements {
  /** By the name of the field that has `requires`. */
  readonly byField: Map<string, FieldSet>
  /** The names of the required fields that another subgraph resolves. The others only lead to such fields. */
  readonly external: Set<string>
}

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
): Map<GraphQLObjectType, Requirements> {
  function isMarkedExternal(coordinate: string): boolean {
    const found = annotated.get(coordinate)
    return found !== undefined && (found.annotations.external ?? writtenArgs(found.element, 'external').length > 0)
  }

  /** A field of an interface is external if that of any implementation is. */
  function isExternal({ parent, name }: SelectedField): boolean {
    const types = isAbstractType(parent) ? schema.getPossibleTypes(parent) : [parent]
    return types.some((type) => isMarkedExternal(type.name) || isMarkedExternal(`${type}.${name}`))
  }

  /** Each leaf must be external, or below a field that is. */
  function ownLeaves(fields: FieldSet): SelectedField[] {
    return fields.flatMap((field) => {
      if (isExternal(field)) return []
      return field.fields.length > 0 ? ownLeaves(field.fields) : field
    })
  }

  function readRequires(text: string, type: GraphQLObjectType): FieldSet {
    if (!entities.has(type.name)) throw new FieldSetMistake(`${type} is no entity. Add it to \`entities\`.`)
    const fields = readPlain(text, type, schema)
    const [own] = ownLeaves(fields)
    if (own) throw new FieldSetMistake(`${own.parent}.${own.name} is this subgraph's own. Give it \`external: true\`.`)
    return fields
  }

  const required = new Map<GraphQLObjectType, Requirements>()
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const where = `${type}.${field.name}`
      const { requires = writtenArgs(field, 'requires')[0]?.fields, provides } = annotated.get(where)?.annotations ?? {}
      if (requires && typeof requires === 'string') {
        const fields = orReport(builder, where, '`requires`', () => readRequires(requires, type))
        const ofType = required.get(type) ?? { byField: new Map(), external: new Set() }
        required.set(type, ofType)
        ofType.byField.set(field.name, fields)
        for (const { name } of fields.filter(isExternal)) ofType.external.add(name)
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
