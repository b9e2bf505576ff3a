export { printSdl } from '@nexuskit/core'
export {
  type Directive,
  type DirectiveConfig,
  type DirectiveLocation,
  type DirectivePlace,
  type DirectiveUse,
  type DirectiveUses,
  directive,
} from './directives/directive.js'
export { getExtensions } from './field-view.js'
export { getInputExtensions, type SentInputExtensions } from './input-view.js'
export { mergeExtensions } from './merge.js'
export type { ExtensionsPluginOptions, Middleware } from './options.js'
export { extensionsPlugin } from './plugin.js'
export type { FieldExtensions, InputExtensions, MiddlewareResolver } from './types.js'
