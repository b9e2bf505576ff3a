export { scalarFallback } from './fallback.js'
export type { CustomScalar, DateMode, JsonValue, ScalarsPluginOptions } from './options.js'
export { scalarsPlugin } from './plugin.js'
