export { UserInputError } from '@nexuskit/core'
export { fromGlobalId, toGlobalId } from './node/global-id.js'
export type { GlobalIdConfig, NodeLoader, NodePluginOptions } from './node/options.js'
export { nodePlugin } from './node/plugin.js'
export type {
  ConnectionFieldConfig,
  ConnectionPluginOptions,
  CursorKey,
  ExtraField,
  PaginationArgs,
  SeekPage,
  SlicePage,
} from './options.js'
export { connectionPlugin } from './plugin.js'
export { type RelayMutationConfig, relayMutation } from './relay-mutation.js'
