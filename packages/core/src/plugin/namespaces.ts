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
import { factsOf } from '../facts/fields.js'
import { addExtension } from './extensions.js'
import { hasOwnResolver } from './nexus-internals.js'
import { optionsOf } from './options.js'

type Field = GraphQLField<unknown, unknown>
type Path = GraphQLResolveInfo['path']

/** The user's word, or else the data fields of a namespace that we found. */
type Mark = boolean | readonly string[] | undefined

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

/** Marks the namespaces that the user has not, each with the names of its fields that are only data. */
export function markNamespaces(schema: GraphQLSchema, replacedResolvers: ReadonlySet<string>): void {
  const mutation = schema.getMutationType()
  if (!mutation) return

  // After `t.modify`, Nexus no longer tells whether the field has a resolver, be it its own or its interface's.
  const resolves = (type: GraphQLObjectType, { name }: Field): boolean =>
    [type, ...type.getInterfaces()].some((owner) => {
      const field = owner.getFields()[name]
      return field && (hasOwnResolver(field) || replacedResolvers.has(`${owner.name}.${name}`))
    })
  const candidates = [...reachable(schema, [mutation])].filter(
    (type) =>
      type !== mutation &&
      markOf(type) === undefined &&
      Object.values(type.getFields()).some((field) => field.args.length > 0 && resolves(type, field)),
  )
  if (candidates.length === 0) return

  const read = reachable(schema, [schema.getQueryType(), schema.getSubscriptionType()], mutation)
  for (const type of candidates.filter((candidate) => !read.has(candidate))) {
    // It may be a payload with one field that takes args, whose plain scalars come with it.
    const isData = (field: Field): boolean =>
      factsOf(field).pagePart !== undefined ||
      (isLeafType(getNamedType(field.type)) && field.args.length === 0 && !resolves(type, field))
    const data = Object.values(type.getFields()).filter(isData)
    addExtension(
      type,
      'nexuskitNamespace',
      data.map(({ name }) => name),
    )
  }
}

function markOf(type: GraphQLObjectType): Mark {
  return (optionsOf(type)[NAMESPACE_OPTION] ?? type.extensions.nexuskitNamespace) as Mark
}

/** For a namespace: whether a field of it counts as a root mutation. */
export function namespacedIn(type: GraphQLObjectType): ((field: Field) => boolean) | undefined {
  const mark = markOf(type)
  return mark ? (field) => !Array.isArray(mark) || !mark.includes(field.name) : undefined
}

/**
 * The path of the mutation that a field belongs to: of the nearest root field or field of a namespace, at or above
 * it. Undefined in a query or a subscription. What was read under one mutation may be stale under the next.
 */
export function mutationPathOf({ operation, schema, path }: GraphQLResolveInfo): Path | undefined {
  if (operation.operation !== 'mutation') return undefined
  for (; path.prev; path = path.prev) {
    const type = path.typename === undefined ? undefined : schema.getType(path.typename)
    if (isObjectType(type) && (markOf(type) || type === schema.getMutationType())) break
  }
  return path
}
