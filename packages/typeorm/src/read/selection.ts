import {
  type FieldNode,
  GraphQLIncludeDirective,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  getDirectiveValues,
  isAbstractType,
  isObjectType,
  Kind,
  type SelectionNode,
} from 'graphql'
import type { Model, Relation } from '../model/model.js'
import { fetchedColumns, type Joins } from '../sql/select.js'

/** The name of an entity's type, and its to-one relations by the names of their fields. */
export type ToOneFields = (model: Model) => { name: string; toOne: ReadonlyMap<string, Relation> } | undefined

// The databases limit a statement's tables and columns. A relation that is not joined is loaded in a batch.
const MOST_JOINS = 12
const MOST_COLUMNS = 1000

function isIncluded(node: SelectionNode, { variableValues }: GraphQLResolveInfo): boolean {
  if (!node.directives?.length) return true
  const skipped = getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if === true
  return !skipped && getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if !== false
}

function applies(condition: string | undefined, typeName: string | undefined, { schema }: GraphQLResolveInfo): boolean {
  if (condition === undefined || typeName === undefined || condition === typeName) return true
  const [abstract, type] = [schema.getType(condition), schema.getType(typeName)]
  return isAbstractType(abstract) && isObjectType(type) && schema.isSubType(abstract, type)
}

/** The fields that will run below these, under any alias and through any fragment. */
function subfields(parents: readonly FieldNode[], info: GraphQLResolveInfo, typeName?: string): FieldNode[] {
  const fields: FieldNode[] = []
  const spread = new Set<string>()
  const visit = (selections: readonly SelectionNode[] = []): void => {
    for (const node of selections) {
      if (!isIncluded(node, info)) continue
      if (node.kind === Kind.FIELD) {
        fields.push(node)
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        if (applies(node.typeCondition?.name.value, typeName, info)) visit(node.selectionSet.selections)
      } else if (!spread.has(node.name.value)) {
        spread.add(node.name.value)
        const fragment = info.fragments[node.name.value]
        if (applies(fragment?.typeCondition.name.value, typeName, info)) visit(fragment?.selectionSet.selections)
      }
    }
  }
  for (const parent of parents) visit(parent.selectionSet?.selections)
  return fields
}

/**
 * The to-one relations that the query reads from a field's rows, nearest first. `paths` lead from the field to its
 * rows, such as `['edges', 'node']`.
 */
export function planJoins(
  model: Model,
  info: GraphQLResolveInfo,
  paths: readonly string[][],
  fieldsOf: ToOneFields,
): Joins {
  const descend = (nodes: readonly FieldNode[], name: string): FieldNode[] =>
    subfields(nodes, info).filter((field) => field.name.value === name)
  const root = new Map<Relation, Joins>()
  const pending = [{ model, joins: root, nodes: paths.flatMap((path) => path.reduce(descend, info.fieldNodes)) }]
  let columns = fetchedColumns(model).length

  for (const { model: parent, joins, nodes } of pending) {
    const type = fieldsOf(parent)
    if (!type || type.toOne.size === 0) continue
    const selected = new Map<Relation, FieldNode[]>()
    for (const field of subfields(nodes, info, type.name)) {
      const relation = type.toOne.get(field.name.value)
      if (relation)
        selected
          .set(relation, selected.get(relation) ?? [])
          .get(relation)
          ?.push(field)
    }
    for (const [relation, fields] of selected) {
      columns += fetchedColumns(relation.target).length
      if (pending.length > MOST_JOINS || columns > MOST_COLUMNS) return root
      const nested = new Map<Relation, Joins>()
      joins.set(relation, nested)
      pending.push({ model: relation.target, joins: nested, nodes: fields })
    }
  }
  return root
}
