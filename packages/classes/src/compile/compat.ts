// The defaults of TypeGraphQL 1, for `compat`.
import { EventEmitter } from 'node:events'
import type { ClassTypesOptions } from '../types/options.js'

export function withCompatDefaults(options: ClassTypesOptions): ClassTypesOptions {
  if (!options.compat) return options
  const { validate = true, dateScalarMode = 'isoDate' } = options
  const pubSub = options.pubSub ?? { eventEmitter: new EventEmitter().setMaxListeners(0) }
  return { ...options, validate, dateScalarMode, pubSub }
}
