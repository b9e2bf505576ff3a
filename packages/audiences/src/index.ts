export type { Audiences, AudiencesPluginOptions } from './options.js'
export { audiencesPlugin } from './plugin.js'
export { schemaFor } from './schema-for.js'
