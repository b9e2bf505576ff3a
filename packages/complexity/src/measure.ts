import { parseWithinNesting, variablesTooDeep } from '@nexuskit/core'
import { type DocumentNode, GraphQLError, type GraphQLSchema, parse } from 'graphql'
import { gateOf } from './gate.js'
import type { Measurement, MeasureOptions } from './options.js'
import { subjectOf } from './subject.js'
import { DEFAULT_WEIGHTS, MAX_NESTING, walk } from './walk.js'

/**
 * Measures an operation as the schema's `complexityPlugin` would, or with the defaults if it has none. It applies no
 * limit and spends no budget. It throws a GraphQLError if the operation is not found, or its variables do not fit.
 */
export function measure(
  schema: GraphQLSchema,
  document: DocumentNode | string,
  options: MeasureOptions = {},
): Measurement {
  const tooDeep = variablesTooDeep(options.variables, MAX_NESTING)
  if (tooDeep) throw tooDeep
  const parsed = typeof document === 'string' ? parseWithinNesting(() => parse(document), MAX_NESTING) : document
  const subject = subjectOf(schema, parsed, options)
  if (subject instanceof GraphQLError) throw subject
  const weights = gateOf(schema)?.weights ?? DEFAULT_WEIGHTS
  const { complexity, depth, aliases } = walk(subject, weights, options.context ?? {})
  return { complexity, depth, aliases }
}
