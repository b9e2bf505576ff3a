import { type ConstValueNode, coerceInputValue, type GraphQLInputType, valueFromAST } from 'graphql'

interface Input {
  readonly type: GraphQLInputType
  readonly defaultValue?: unknown
  /** Where graphql 17 keeps it, in the form that a client would send. */
  readonly default?: { readonly value?: unknown; readonly literal?: ConstValueNode | undefined } | undefined
}

export function hasDefault(input: Input): boolean {
  return input.defaultValue !== undefined || input.default !== undefined
}

export function defaultOf({ type, defaultValue, default: sent }: Input): unknown {
  if (!sent) return defaultValue
  return sent.literal ? valueFromAST(sent.literal, type) : coerceInputValue(sent.value, type)
}
