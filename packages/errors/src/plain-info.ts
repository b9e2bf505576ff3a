// Below the union, guards, middleware and resolvers get the `info` that the field would have had without it. So code
// that reads the return type, or looks ahead at the selection, needs to know nothing of errors.
import { isIncluded, operationState } from '@nexuskit/core'
import {
  type FieldNode,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  type SelectionNode,
} from 'graphql'
import type { ResultUnion } from './plan.js'

export type PlainInfo = (info: GraphQLResolveInfo) => GraphQLResolveInfo

/** The same type in `schema`, which may be a transformed copy of the one that was built. */
function typeIn(schema: GraphQLSchema, type: GraphQLOutputType): GraphQLOutputType {
  if (isNonNullType(type)) return new GraphQLNonNull(typeIn(schema, type.ofType) as typeof type.ofType)
  if (isListType(type)) return new GraphQLList(typeIn(schema, type.ofType))
  return (schema.getType(type.name) as GraphQLOutputType | undefined) ?? type
}

/** What a selection on the union asks of the plain result. */
function plainSelections(node: FieldNode, union: ResultUnion, info: GraphQLResolveInfo): SelectionNode[] {
  const found: SelectionNode[] = []
  const spread = new Set<string>()

  function add(selection: SelectionNode): void {
    if (!isIncluded(selection, info)) return
    if (selection.kind === Kind.FIELD) {
      if (!union.wrapper) found.push(selection)
      else if (selection.name.value === 'data') found.push(...(selection.selectionSet?.selections ?? []))
      return
    }
    if (selection.kind === Kind.FRAGMENT_SPREAD) {
      if (spread.has(selection.name.value)) return
      spread.add(selection.name.value)
    }
    const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : info.fragments[selection.name.value]
    const condition = fragment?.typeCondition?.name.value ?? union.name
    if (condition === union.name || condition === union.wrapper) fragment?.selectionSet.selections.forEach(add)
    else if (union.wrapper) return
    else if (condition === getNamedType(union.plainType).name) fragment?.selectionSet.selections.forEach(add)
    else if (!isOnlyErrors(condition, union, info.schema)) found.push(selection)
  }

  node.selectionSet?.selections.forEach(add)
  return found
}

/** Whether a fragment on this type applies to no member of the union but its errors. */
function isOnlyErrors(typeName: string, union: ResultUnion, schema: GraphQLSchema): boolean {
  const objectsOf = (name: string): readonly { name: string }[] => {
    const type = schema.getType(name)
    return isAbstractType(type) ? schema.getPossibleTypes(type) : isObjectType(type) ? [type] : []
  }
  const results = objectsOf(getNamedType(union.plainType).name)
  return !objectsOf(typeName).some((type) => results.includes(type))
}

function plainNode(node: FieldNode, union: ResultUnion, info: GraphQLResolveInfo): FieldNode {
  const selections = plainSelections(node, union, info)
  const isLeaf = isLeafType(getNamedType(union.plainType))
  return { ...node, selectionSet: isLeaf ? undefined : { kind: Kind.SELECTION_SET, selections } }
}

export function createPlainInfo(plainType: GraphQLOutputType, union: ResultUnion): PlainInfo {
  const returnTypes = new WeakMap<GraphQLSchema, GraphQLOutputType>()
  // Every row of a list has the same nodes, and what batches by them must go on finding them the same.
  const nodesOf = operationState(() => new Map<readonly FieldNode[], FieldNode[]>())

  return (info) => {
    let returnType = returnTypes.get(info.schema)
    if (!returnType) {
      returnType = typeIn(info.schema, plainType)
      returnTypes.set(info.schema, returnType)
    }
    const known = nodesOf(info)
    let fieldNodes = known.get(info.fieldNodes)
    if (!fieldNodes) {
      fieldNodes = info.fieldNodes.map((node) => plainNode(node, union, info))
      known.set(info.fieldNodes, fieldNodes)
    }
    return { ...info, returnType, fieldNodes }
  }
}
