import {
  definePlugin,
  isPromiseLike,
  type MaybePromise,
  type Plugin,
  variablesOf,
  variablesTooDeep,
} from '@nexuskit/core'
import { type GraphQLResolveInfo, locatedError, responsePathAsArray } from 'graphql'
import { checkComplexityOptions } from './check-options.js'
import { storeCost, storeInterfaceCosts } from './field-costs.js'
import { attachGate, createGate, type Gate, type Receipt } from './gate.js'
import type { ComplexityOptions } from './options.js'
import { MAX_NESTING } from './walk.js'

/** With this many aliases, or none counted, the root fields of a refused operation share one error. */
const MANY_ALIASES = 100

/** Refuses an operation that is too dear, too deep or has too many aliases, before any of its resolvers runs. */
export function complexityPlugin(options: ComplexityOptions = {}): Plugin {
  checkComplexityOptions('complexityPlugin', options)

  return definePlugin({
    name: 'complexity',
    phase: 'limit',
    options: {
      complexity: {
        description: "The field's own cost, or a function that gives its cost with that of its selection.",
        field: "import('@nexuskit/complexity').FieldComplexity<TypeName, FieldName>",
      },
    },
    setup(builder) {
      const gate = createGate(options)
      return {
        onSchema(schema) {
          attachGate(schema, builder.runtime, gate)
          storeInterfaceCosts(schema, builder)
        },
        wrapField(field) {
          if (field.stage === 'resolve') storeCost(field, builder)
          return undefined
        },
        onOperation({ kind, info, context }) {
          // A subscription was admitted when it opened.
          if (kind === 'event' || gate.usePass(context, info.operation)) return
          return admit(gate, info, context)
        },
      }
    },
  })
}

function admit(gate: Gate, info: GraphQLResolveInfo, context: object): MaybePromise<void> {
  const receipt: Receipt = {}
  // The executor reads the whole document to locate each field's error, but takes one that has a path as it is.
  const refuse = (error: unknown): never => {
    const isFlood = !receipt.cost || receipt.cost.aliases >= MANY_ALIASES
    throw isFlood ? locatedError(error, info.fieldNodes[0], responsePathAsArray(info.path)) : error
  }
  try {
    const tooDeep = variablesTooDeep(variablesOf(info), MAX_NESTING)
    if (tooDeep) throw tooDeep
    const admitted = gate.admit(info, context, receipt)
    return isPromiseLike(admitted) ? admitted.then(undefined, refuse) : undefined
  } catch (error) {
    return refuse(error)
  }
}
