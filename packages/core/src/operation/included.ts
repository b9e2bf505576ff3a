import {
  type DirectiveNode,
  type GraphQLDirective,
  GraphQLIncludeDirective,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  getDirectiveValues,
  Kind,
} from 'graphql'
import { variablesOf } from './variables.js'

type Selection = { readonly directives?: readonly DirectiveNode[] | undefined }
type Info = Pick<GraphQLResolveInfo, 'variableValues'>

/**
 * Whether a field or a fragment runs, given its `@skip` and `@include` and the operation's variables. Where a condition
 * is null, it throws the error that the executor would.
 */
export function isIncluded(node: Selection, info: Info): boolean {
  if (!node.directives?.length) return true
  return (
    conditionOf(GraphQLSkipDirective, node, info) !== true && conditionOf(GraphQLIncludeDirective, node, info) !== false
  )
}

function conditionOf(directive: GraphQLDirective, node: Selection, info: Info): unknown {
  const applied = node.directives?.find(({ name }) => name.value === directive.name)
  const given = applied?.arguments?.find(({ name }) => name.value === 'if')?.value
  if (given?.kind !== Kind.VARIABLE) return given?.kind === Kind.BOOLEAN ? given.value : undefined
  // On graphql 17, `getDirectiveValues` reads only the shape that its own executor gives the variables.
  const value = variablesOf(info)[given.name.value]
  return value === undefined || typeof value === 'boolean'
    ? value
    : getDirectiveValues(directive, node, info.variableValues)
}
