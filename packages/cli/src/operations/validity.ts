import {
  type ASTNode,
  type GraphQLError,
  type GraphQLSchema,
  getNamedType,
  isConstValueNode,
  isScalarType,
  Kind,
  NoUndefinedVariablesRule,
  NoUnusedFragmentsRule,
  NoUnusedVariablesRule,
  specifiedRules,
  type ValidationRule,
  validate,
  visit,
} from 'graphql'
import { memberAt } from '../coordinates.js'
import { messageOf } from '../finding.js'
import { INTERPOLATED } from './extract.js'
import { isForeign } from './gateway.js'
import type { Problem, Subject } from './problem.js'

const RULES = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule)

function interpolationIn({ document }: Subject): ASTNode | undefined {
  let found: ASTNode | undefined
  visit(document, {
    Name(node) {
      if (node.value === INTERPOLATED) found ??= node
    },
  })
  return found
}

/** graphql 16 passes a mutation when the schema has no Mutation type. */
function lacksRoot(schema: GraphQLSchema, { definition }: Subject): boolean {
  return definition.kind === Kind.OPERATION_DEFINITION && !schema.getRootType(definition.operation)
}

/** A scalar's own error does not say where the literal is. */
function literalsRefused(schema: GraphQLSchema, { coordinates }: Subject, message: string): ASTNode[] {
  return [...coordinates].flatMap(([node, coordinate]) => {
    const member = memberAt(schema, coordinate)
    const type = member && 'type' in member && getNamedType(member.type)
    try {
      if (isScalarType(type) && isConstValueNode(node)) type.parseLiteral(node, {})
      return []
    } catch (error) {
      return messageOf(error) === message ? node : []
    }
  })
}

function errorsIn(schema: GraphQLSchema, subject: Subject): Pick<GraphQLError, 'message' | 'nodes'>[] {
  const { definition, document, ownVariables } = subject
  if (lacksRoot(schema, subject) && !isForeign(subject, definition))
    return [{ message: `The schema has no ${subject.name.split(' ')[0]} type.`, nodes: [definition] }]
  const ofVariables: ValidationRule[] = [NoUndefinedVariablesRule, NoUnusedVariablesRule]
  const isOwn = ({ nodes: [node] = [] }: GraphQLError): boolean => {
    if (node?.kind === Kind.VARIABLE) return ownVariables.has(node.name.value)
    // The text that is not known may use any variable.
    return (
      node?.kind === Kind.VARIABLE_DEFINITION &&
      (ownVariables.has(node.variable.name.value) || !!interpolationIn(subject))
    )
  }
  const others = RULES.filter((rule) => !ofVariables.includes(rule))
  return [
    ...validate(schema, document, others).map(({ message, nodes }) => ({
      message,
      nodes: nodes ?? literalsRefused(schema, subject, message),
    })),
    ...validate(schema, document, ofVariables).filter((error) => !isOwn(error)),
  ]
}

/** The changes that can make a node invalid: to what it names, to that thing's type, or a new required member. */
function causesOf({ schema, old, oldCoordinates }: Subject, nodes: readonly ASTNode[], message: string): string[] {
  const named = [...message.matchAll(/"(?:\w+\.)?(\w+)(?:\((\w+):\))?"/g)].flatMap(([, name, arg]) => arg ?? name ?? [])
  return nodes.flatMap((node) => {
    const coordinate = oldCoordinates.get(node)
    if (!coordinate) return []
    const member = memberAt(old, coordinate)
    const owners = [coordinate, ...(member && 'type' in member ? [getNamedType(member.type).name] : [])]
    const added = owners
      .flatMap((owner) => named.map((name) => `${owner}.${name}`))
      .filter((each) => memberAt(schema, each))
    return [...owners, ...added]
  })
}

export function* validityProblems(subject: Subject): Generator<Problem> {
  const { schema, old, definition, coordinates, fixFor } = subject
  const errors = errorsIn(schema, subject)
  const oldErrors = old && errors.length > 0 ? errorsIn(old, subject) : []
  // Suggestions, and the names of types, may differ between two reports of one mistake.
  const gist = (message: string): string => message.replace(/ Did you mean.*|"[^"]*"/gs, '')
  for (const { message, nodes = [] } of errors) {
    const [node = definition] = nodes
    if (nodes.length > 0 && isForeign(subject, node)) continue
    const named = nodes.flatMap((each) => coordinates.get(each) ?? [])
    const about = { node, coordinate: named[0] }
    if (oldErrors.some((error) => error.nodes?.[0] === node && gist(error.message) === gist(message))) {
      // Other subgraphs may add members to a union or an interface.
      if (subject.isSubgraph && message.includes('can never be of type')) continue
      yield {
        ...about,
        level: 'warning',
        code: 'ALREADY_INVALID',
        message: `The old schema refused this too. ${message}`,
      }
    } else {
      const fix = named.map(fixFor).find(Boolean)
      yield {
        ...about,
        level: 'breaking',
        code: 'INVALID_OPERATION',
        message,
        fix,
        causes: causesOf(subject, nodes, message),
      }
    }
  }
  const node = interpolationIn(subject)
  if (node)
    yield {
      node,
      level: 'dangerous',
      code: 'INTERPOLATION',
      message: 'Part of it is put in at run time, and that part was not checked.',
    }
}
