export { UserInputError } from '@nexuskit/core'
export { ValidationError } from 'yup'
export { defaultFormatError } from './errors.js'
export type {
  ValidateArgs,
  ValidateInput,
  ValidatePluginConfig,
  ValidatePluginErrorConfig,
  ValidateResolver,
  ValidationSchema,
} from './options.js'
export { validatePlugin } from './plugin.js'
export type { ValidationRules } from './rules.js'
