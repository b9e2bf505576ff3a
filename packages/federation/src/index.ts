export type { EntityKey } from './key-types.js'
export type { Annotations, EntityConfig, FederationPluginOptions, Override } from './options.js'
export { federationPlugin } from './plugin.js'
export { printSubgraphSdl } from './sdl.js'
