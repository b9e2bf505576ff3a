// Which models the clients of a schema can read, and which its generated mutations can write.
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
} from 'graphql'
import type { Model, Relation } from '../model/model.js'
import { allSoftCascades } from '../model/soft-deletes.js'
import type { Engine } from './engine.js'

export interface Reach {
  /** Each model, and a field that leads to it. */
  readonly read: Map<Model, string>
  readonly written: Map<Model, string>
  /** The many-to-many relations that a client can change. */
  readonly junctions: Set<Relation>
  /** The relations that a client's soft delete follows. */
  readonly cascades: Set<Relation>
}

export const WRITES = /^(create|update|upsert|delete|restore)(One|Many)$/

export function reachOf({ catalog, generatedFields, types }: Engine, schema: GraphQLSchema): Reach {
  const reach: Reach = { read: new Map(), written: new Map(), junctions: new Set(), cascades: new Set() }
  const inputFacts = new Map(types.facts())
  const note = (models: Map<Model, string>, model: Model | undefined, by: string): void => {
    if (model && !models.has(model)) models.set(model, by)
  }
  // A Map's loop also visits what is added to it meanwhile.
  const outputs = new Map<GraphQLNamedType, string>()
  const writeInputs = new Map<GraphQLNamedType, string>()
  const add = (found: Map<GraphQLNamedType, string>, type: GraphQLNamedType | null | undefined, by: string): void => {
    if (type && !found.has(type)) found.set(type, by)
  }
  for (const root of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
    add(outputs, root, root?.name ?? '')
  }

  for (const [type, by] of outputs) {
    note(reach.read, catalog.named(type.name)?.model, by)
    for (const each of isAbstractType(type) ? schema.getPossibleTypes(type) : []) add(outputs, each, by)
    for (const field of isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : []) {
      const coordinate = `${type.name}.${field.name}`
      add(outputs, getNamedType(field.type), coordinate)
      const generated = generatedFields.get(coordinate)
      if (!generated) continue
      const model = catalog.named(generated.type)?.model
      note(reach.read, model, coordinate)
      if (!WRITES.test(generated.method)) continue
      note(reach.written, model, coordinate)
      for (const relation of model && generated.method.startsWith('delete') ? allSoftCascades(model) : []) {
        reach.cascades.add(relation)
        note(reach.written, relation.target, coordinate)
      }
      for (const arg of field.args) add(writeInputs, getNamedType(arg.type), coordinate)
    }
  }

  for (const [input, by] of writeInputs) {
    if (!isInputObjectType(input)) continue
    const facts = inputFacts.get(input.name)
    if (facts?.role === 'where' || facts?.role === 'unique') continue
    const fields = input.getFields()
    for (const field of Object.values(fields)) add(writeInputs, getNamedType(field.type), by)
    const model = facts && catalog.named(facts.type)?.model
    if (!model) continue
    const relation = facts.role === 'relation' ? model.members.get(facts.relation ?? '') : undefined
    if (relation?.is === 'relation') {
      note(reach.read, relation.target, by)
      if (relation.holder !== 'source' || 'delete' in fields) note(reach.written, relation.target, by)
      if (relation.holder === 'junction') reach.junctions.add(relation)
    } else if (facts.role === 'create' || facts.role === 'update') note(reach.written, model, by)
  }
  return reach
}
