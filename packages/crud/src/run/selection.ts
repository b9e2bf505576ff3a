import { isIncluded } from '@nexuskit/core'
import {
  type FieldNode,
  type GraphQLResolveInfo,
  isAbstractType,
  isObjectType,
  Kind,
  type SelectionNode,
} from 'graphql'
import type { Member, Relation } from '../model/model.js'
import { ALWAYS } from '../query/filter.js'
import type { Join } from '../query/read.js'
import type { Policy } from './policy.js'

// The databases limit a statement's tables and columns. A relation that is not joined is loaded in a batch.
const MOST_JOINS = 12
const MOST_COLUMNS = 1000

function applies(condition: string | undefined, typeName: string | undefined, { schema }: GraphQLResolveInfo): boolean {
  if (condition === undefined || typeName === undefined || condition === typeName) return true
  const [abstract, type] = [schema.getType(condition), schema.getType(typeName)]
  return isAbstractType(abstract) && isObjectType(type) && schema.isSubType(abstract, type)
}

/** The fields that will run below these, under any alias and through any fragment. */
export function subfields(parents: readonly FieldNode[], info: GraphQLResolveInfo, typeName?: string): FieldNode[] {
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

/** The nodes of a field's rows. */
function rowNodes(info: GraphQLResolveInfo, paths: readonly (readonly string[])[]): FieldNode[] {
  const descend = (nodes: readonly FieldNode[], name: string): FieldNode[] =>
    subfields(nodes, info).filter((field) => field.name.value === name)
  return paths.flatMap((path) => path.reduce(descend, info.fieldNodes))
}

function scopedBelow(
  { fields }: Policy,
  typeName: string,
  nodes: readonly FieldNode[],
  info: GraphQLResolveInfo,
): Member[] | undefined {
  const scoped = fields.scopedFields(typeName)
  if (scoped.size === 0) return undefined
  return subfields(nodes, info, typeName).flatMap(({ name }) => scoped.get(name.value) ?? [])
}

/** The columns and relations with a scope that the query reads from a field's rows. */
export function planScoped(
  policy: Policy,
  typeName: string,
  info: GraphQLResolveInfo,
  paths: readonly (readonly string[])[],
): Member[] | undefined {
  return policy.fields.isEmpty ? undefined : scopedBelow(policy, typeName, rowNodes(info, paths), info)
}

/**
 * The to-one relations that the query reads from a field's rows, nearest first. `paths` lead from the field to its
 * rows, such as `['edges', 'node']`.
 */
export function planJoins(
  policy: Policy,
  typeName: string,
  info: GraphQLResolveInfo,
  paths: readonly (readonly string[])[],
): Join[] {
  if (policy.toOneFields(typeName).size === 0) return []
  const root: Join[] = []
  const pending = [{ typeName, joins: root, nodes: rowNodes(info, paths) }]
  let columns = 0

  for (const { typeName: parent, joins, nodes } of pending) {
    const toOne = policy.toOneFields(parent)
    const selected = new Map<Relation, (typeof pending)[number]>()
    for (const field of toOne.size > 0 ? subfields(nodes, info, parent) : []) {
      const found = toOne.get(field.name.value)
      if (!found) continue
      const below = selected.get(found.relation) ?? { typeName: found.typeName, joins: [], nodes: [] }
      below.nodes.push(field)
      selected.set(found.relation, below)
    }
    for (const [relation, below] of selected) {
      columns += relation.target.columns.length + (pending.length === 1 ? relation.source.columns.length : 0)
      if (pending.length > MOST_JOINS || columns > MOST_COLUMNS) return root
      const scoped = scopedBelow(policy, below.typeName, below.nodes, info)
      joins.push({ relation, where: ALWAYS, joins: below.joins, scoped })
      pending.push(below)
    }
  }
  return root
}
