// Nexus drops the `deprecation` of an arg or an input field, so it travels to the built schema in `extensions`.
import type { Builder } from '@nexuskit/core'
import { type GraphQLArgument, type GraphQLSchema, isNonNullType } from 'graphql'
import { placesOf } from '../directives/places.js'
import { hasDefault } from './defaults.js'

export function keepDeprecation<Config extends { readonly extensions?: object | null | undefined }>(
  config: Config,
): Config {
  const { deprecation } = config as { deprecation?: unknown }
  if (deprecation == null) return config
  return { ...config, extensions: { ...config.extensions, nexuskitDeprecation: deprecation } }
}

export function deprecateInputs(schema: GraphQLSchema, builder: Builder): void {
  for (const { element, coordinate } of placesOf(schema)) {
    const reason = element.extensions.nexuskitDeprecation
    if (reason === undefined) continue
    const input = element as GraphQLArgument
    if (typeof reason !== 'string') {
      builder.report(coordinate, '`deprecation` must be a string. Say what to use instead.')
    } else if (isNonNullType(input.type) && !hasDefault(input)) {
      builder.report(coordinate, 'it is required, so it cannot be deprecated. Make it nullable, or give it a default.')
    } else input.deprecationReason = reason
  }
}
