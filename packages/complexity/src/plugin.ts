import { definePlugin, type Plugin, variablesOf, variablesTooDeep } from '@nexuskit/core'
import { checkComplexityOptions } from './check-options.js'
import { storeCost, storeInterfaceCosts } from './field-costs.js'
import { attachGate, createGate } from './gate.js'
import type { ComplexityOptions } from './options.js'
import { MAX_NESTING } from './walk.js'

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
        skipsPlainFields: () => true,
        wrapField(field) {
          if (field.stage === 'resolve') storeCost(field, builder)
          return undefined
        },
        onOperation({ kind, info, context }) {
          // A subscription was admitted when it opened.
          if (kind === 'event' || gate.usePass(context, info.operation)) return
          const tooDeep = variablesTooDeep(variablesOf(info), MAX_NESTING)
          if (tooDeep) throw tooDeep
          return gate.admit(info, context)
        },
      }
    },
  })
}
