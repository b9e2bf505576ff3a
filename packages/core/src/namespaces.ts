// A mutation namespace is an object type that groups mutations, as in `mutation { account { logIn } }`.
import {
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isLeafType,
  isObjectType,
} from 'graphql'
import { addExtensions } from './extensions.js'
import { factsOf } from './facts.js'
import { hasOwnResolver } from './nexus-internals.js'
import { optionsOf } from './options.js'

type Field = GraphQLField<unknown, unknown>
type Path = GraphQLResolveInfo['path']

export const NAMESPACE_OPTION = 'mutationNamespace'

/** The object types that can be reached from these, without going on through `barrier`. */
function reachable(
  schema: GraphQLSchema,
  from: readonly (GraphQLObjectType | null | undefined)[],
  barrier?: GraphQLObjectType,
): Set<GraphQLObjectType> {
  const found = new Set(from.flatMap((type) => type ?? []))
  for (const type of found) {
    if (type === barrier) continue
    for (const field of Object.values(type.getFields())) {
      const next = getNamedType(field.type)
      if (isObjectType(next)) found.add(next)
      else if (isAbstractType(next)) for (const member of schema.getPossibleTypes(next)) found.add(member)
    }
  }
  return found
}

function findNamespaces(schema: GraphQLSchema, replacedResolvers: ReadonlySet<string>): GraphQLObjectType[] {
  const mutation = schema.getMutationType()
  if (!mutation) return []
  const acts = (type: GraphQLObjectType, field: Field): boolean =>
    field.args.length > 0 && (hasOwnResolver(field) || replacedResolvers.has(`${type.name}.${field.name}`))
  const candidates = [...reachable(schema, [mutation])].filter(
    (type) =>
      type !== mutation &&
      optionsOf(type)[NAMESPACE_OPTION] === undefined &&
      Object.values(type.getFields()).some((field) => acts(type, field)),
  )
  if (candidates.length === 0) return []
  const read = reachable(schema, [schema.getQueryType(), schema.getSubscriptionType()], mutation)
  return candidates.filter((type) => !read.has(type))
}

/** Marks the namespaces that the user has not. It must run before any field is wrapped. */
export function markNamespaces(schema: GraphQLSchema, replacedResolvers: ReadonlySet<string>): void {
  for (const type of findNamespaces(schema, replacedResolvers)) addExtensions(type, { nexuskitNamespace: true })
}

function isNamespace(type: GraphQLObjectType): boolean {
  return (optionsOf(type)[NAMESPACE_OPTION] ?? type.extensions.nexuskitNamespace) === true
}

/** Whether a field of a type that is no root counts as a root mutation. */
export function isNamespaced(type: GraphQLObjectType, field: Field): boolean {
  if (!isNamespace(type)) return false
  if (optionsOf(type)[NAMESPACE_OPTION] === true) return true
  // A type that was not marked may be a payload with one field that takes args, whose other fields are just data.
  const isPlainScalar = isLeafType(getNamedType(field.type)) && field.args.length === 0 && !hasOwnResolver(field)
  return !isPlainScalar && !factsOf(field).pagePart
}

/**
 * The path of the mutation that a field belongs to: of the nearest root field or field of a namespace, at or above
 * it. Undefined in a query or a subscription. What was read under one mutation may be stale under the next.
 */
export function mutationPathOf({ operation, schema, path }: GraphQLResolveInfo): Path | undefined {
  if (operation.operation !== 'mutation') return undefined
  for (; path.prev; path = path.prev) {
    const type = path.typename === undefined ? undefined : schema.getType(path.typename)
    if (isObjectType(type) && (isNamespace(type) || type === schema.getMutationType())) break
  }
  return path
}
