// For plugins that generate connections or nodes. It needs no connectionPlugin in the schema, and disturbs none.
export { type Connections, createConnections } from './connections.js'
export { globalIdOf } from './node/id-facts.js'
export { withNodeLoader } from './node/loaders.js'
export type { ConnectionPluginOptions, CursorKey, SeekPage, SlicePage, UntypedConnectionConfig } from './options.js'
