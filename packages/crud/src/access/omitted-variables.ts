import { type Args, variablesOf } from '@nexuskit/core'
import { type GraphQLResolveInfo, Kind, type ObjectFieldNode, type ValueNode } from 'graphql'

type Variables = ReturnType<typeof variablesOf>

function pruneFields(
  fields: readonly Pick<ObjectFieldNode, 'name' | 'value'>[],
  object: Args,
  variables: Variables,
): Args {
  let pruned = object
  for (const { name, value: node } of fields) {
    const value = object[name.value]
    const isOmitted = node.kind === Kind.VARIABLE && value === null && variables[node.name.value] === undefined
    const kept = isOmitted ? undefined : prune(node, value, variables)
    if (Object.is(kept, value)) continue
    pruned = { ...pruned, [name.value]: kept }
    if (isOmitted) delete pruned[name.value]
  }
  return pruned
}

function prune(node: ValueNode, value: unknown, variables: Variables): unknown {
  if (typeof value !== 'object' || value === null || (node.kind !== Kind.OBJECT && node.kind !== Kind.LIST))
    return value
  if (!Array.isArray(value))
    return node.kind === Kind.OBJECT ? pruneFields(node.fields, value as Args, variables) : value
  // One object stands for a list of one.
  const items = value.map((item, index) =>
    prune((node.kind === Kind.LIST && node.values[index]) || node, item, variables),
  )
  return items.some((item, index) => item !== value[index]) ? items : value
}

/**
 * graphql-jit reads `{ email: $email }` as `{ email: null }` when the variable is not sent. That would choose every row
 * with no email, or erase one. This leaves the key out, as the specification says.
 */
export function withoutOmitted(args: Args, info: GraphQLResolveInfo): Args {
  return pruneFields(info.fieldNodes[0]?.arguments ?? [], args, variablesOf(info))
}
