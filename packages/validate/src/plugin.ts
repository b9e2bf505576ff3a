import { checkOptions, definePlugin, type Plugin } from '@nexuskit/core'
import { validateArgs } from './args.js'
import type { ValidatePluginConfig } from './options.js'
import { planChecks } from './plan.js'
import { validateResult } from './result.js'

const OURS = "import('@nexuskit/validate')"

/** Adds the options `validate`, for fields, args, input fields and input types, and `validateResult`, for fields. */
export function validatePlugin(config: ValidatePluginConfig = {}): Plugin {
  checkOptions('validatePlugin', config, { formatError: 'function', issues: 'boolean' })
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
      let checkOf: ReturnType<typeof planChecks>
      return {
        onSchema(schema) {
          checkOf = planChecks(schema, builder)
        },
        wrapField(field, next) {
          const check = checkOf(field)
          const resolver = validateResult(field, builder, next)
          return check ? validateArgs(field, check, config, resolver) : resolver
        },
      }
    },
  })
}
