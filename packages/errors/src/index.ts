export { errorType } from './error-type.js'
export { type InputErrorTypeConfig, inputErrorType } from './input-error.js'
export type { ErrorClass, ErrorsPluginOptions, ErrorTypeConfig, FieldErrors } from './options.js'
export { errorsPlugin } from './plugin.js'
