import { Kind, type ValueNode } from 'graphql'
import { GraphQLJSON } from 'graphql-scalars'
import { define, metadataOf, refuse } from './define.js'

/** JSON.stringify, database drivers and schema libraries all recurse, and much more would overflow their stacks. */
const MAX_DEPTH = 256

type Variables = Readonly<Record<string, unknown>> | null | undefined

function checkDepth(depth: number): void {
  if (depth >= MAX_DEPTH) refuse('JSON', 'this value', `at most ${MAX_DEPTH} levels of lists and objects`)
}

function checked(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value
  checkDepth(depth)
  for (const member of Array.isArray(value) ? value : Object.values(value)) checked(member, depth + 1)
  return value
}

/** What JSON.parse would give. The library makes objects with no prototype, and drops a bare word unannounced. */
function valueIn(node: ValueNode, variables: Variables, depth: number): unknown {
  switch (node.kind) {
    case Kind.NULL:
      return null
    case Kind.INT:
    case Kind.FLOAT:
      return Number(node.value)
    case Kind.ENUM:
      return refuse('JSON', node.value, 'a string in quotes')
    case Kind.VARIABLE: {
      const name = node.name.value
      return variables && Object.hasOwn(variables, name) ? checked(variables[name], depth) : undefined
    }
    // An omitted variable is null in a list and absent from an object, as in GraphQL's own.
    case Kind.LIST:
      checkDepth(depth)
      return node.values.map((item) => valueIn(item, variables, depth + 1) ?? null)
    case Kind.OBJECT: {
      checkDepth(depth)
      const entries = node.fields.map(({ name, value }) => [name.value, valueIn(value, variables, depth + 1)])
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
    }
    default:
      return node.value
  }
}

export const Json = define({
  ...metadataOf(GraphQLJSON),
  description: 'Any JSON value.',
  serialize: (value) => value,
  parseValue: (value) => checked(value),
  parseLiteral: (node, variables) => valueIn(node, variables, 0),
})
