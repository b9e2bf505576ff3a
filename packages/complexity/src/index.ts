export { QueryTooComplexError, RateLimitedError } from '@nexuskit/core'
export { measure } from './measure.js'
export type {
  AdapterOptions,
  Budget,
  ComplexityOptions,
  FieldComplexity,
  Limit,
  Limiter,
  Measurement,
  MeasureOptions,
} from './options.js'
export { complexityPlugin } from './plugin.js'
