// Our scalars are those of graphql-scalars, corrected where they would let a bad value through or hand on an
// unexpected type. This is what they share.
import { GraphQLError, GraphQLScalarType, Kind, print, type ValueNode } from 'graphql'

type Config = ConstructorParameters<typeof GraphQLScalarType>[0]
type Coercion = Required<Pick<Config, 'serialize' | 'parseValue' | 'parseLiteral'>>

/** All but its functions, since graphql 17 has second names for those, which would win over ours. */
export function metadataOf({ name, specifiedByURL, extensions }: GraphQLScalarType): Config {
  return { name, specifiedByURL, extensions }
}

/** Makes a scalar whose refusals of input are coded `BAD_USER_INPUT`. */
export function define(config: Config & Coercion): GraphQLScalarType {
  const asUserError = (parse: () => unknown, node?: ValueNode): unknown => {
    try {
      return parse()
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error
      // For a variable, graphql 16.4 passes on only an error's `originalError`, so that has the code.
      const originalError = new GraphQLError(error.message, { extensions: { code: 'BAD_USER_INPUT' } })
      throw new GraphQLError(error.message, { nodes: node, originalError })
    }
  }
  return new GraphQLScalarType({
    ...config,
    parseValue: (value) => asUserError(() => config.parseValue(value)),
    parseLiteral: (node, variables) => asUserError(() => config.parseLiteral(node, variables), node),
  })
}

export function refuse(scalar: string, shown: string, expected: string): never {
  const brief = shown.length > 100 ? `${shown.slice(0, 100)}…` : shown
  throw new GraphQLError(`${scalar} cannot represent ${brief}. Expected ${expected}.`)
}

export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  return typeof value === 'object' && value !== null ? 'an object or a list' : String(value)
}

/** The number that a literal would be in a variable, where `1e3` and `1000` are one. */
export function numberIn(node: ValueNode, scalar: string, expected: string): number {
  return node.kind === Kind.INT || node.kind === Kind.FLOAT ? Number(node.value) : refuse(scalar, print(node), expected)
}
