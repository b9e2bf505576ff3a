import { checkOptions, definePlugin, type Plugin } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { validateArgs } from './args.js'
import type { ValidatePluginConfig } from './options.js'
import { mayHaveChecks, planChecks } from './plan.js'
import { validateResult } from './result.js'

const OURS = "import('@nexuskit/validate')"

/** Adds the options `validate`, for fields, args, input fields and input types, and `validateResult`, for fields. */
export function validatePlugin(config: ValidatePluginConfig = {}): Plugin {
  checkOptions('validatePlugin', config, { formatError: 'function', issues: 'boolean', maxIssues: 'positiveInteger' })
  const maxIssues = config.maxIssues ?? 100
  const settings = { ...config, maxIssues }
  return definePlugin({
    name: 'validate',
    phase: 'validate',
    options: {
      validate: {
        description: 'Checks and transforms what the client sent, before the resolver runs.',
        field: `${OURS}.ValidateArgs<TypeName, FieldName>`,
        arg: `${OURS}.ValidationSchema`,
        inputField: `${OURS}.ValidationSchema`,
        inputType: `${OURS}.ValidateInput<TypeName>`,
      },
      validateResult: {
        description: 'Checks what the resolver returns. A failure is a server error that does not show the data.',
        field: `${OURS}.ValidationSchema`,
      },
    },
    setup(builder) {
      // A schema that is sealed later has input types of its own.
      const plans = new WeakMap<GraphQLSchema, ReturnType<typeof planChecks>>()
      function planOf(schema: GraphQLSchema): ReturnType<typeof planChecks> {
        const known = plans.get(schema)
        if (known) return known
        const plan = planChecks(schema, builder, maxIssues)
        plans.set(schema, plan)
        return plan
      }
      return {
        onSchema: (schema) => void planOf(schema),
        skipsPlainFields: () => true,
        wrapField(field, next) {
          const checkOf = planOf(field.schema)
          if (!mayHaveChecks(field)) return next
          const check = checkOf(field)
          const resolver = validateResult(field, builder, maxIssues, next)
          return check ? validateArgs(field, check, settings, resolver) : resolver
        },
      }
    },
  })
}
