import type { Builder } from '@nexuskit/core'
import { type core, scalarType } from 'nexus'
import { builtInScalars, toNexusScalar } from './catalogue.js'

// The user may not have this package installed under its own name, so their typegen file cannot import from it.
const JSON_TYPE = 'NexuskitJsonValue'
const JSON_DECLARATION = `export type ${JSON_TYPE} = string | number | boolean | null | ${JSON_TYPE}[] | { [key: string]: ${JSON_TYPE} | undefined }`

/**
 * For a plugin that generates fields of the types `DateTime`, `Date`, `JSON`, `BigInt` or `UUID`. Its result is that
 * plugin's `onMissingType` hook. It supplies a scalar only where neither the user's `scalarsPlugin` nor their own
 * types do, and adds no methods to `t`.
 *
 *     setup: (builder) => ({ onMissingType: scalarFallback(builder) })
 *
 * With no builder it gives each as a plain Nexus type, and `JSON` has no TypeScript type.
 */
export function scalarFallback(builder?: Builder): (typeName: string) => core.NexusScalarTypeDef<string> | undefined {
  const scalars = builder?.has('scalars') ? [] : Object.values(builtInScalars('iso', JSON_TYPE))
  return (typeName) => {
    const found = scalars.find(({ scalar }) => scalar.name === typeName)
    if (found?.sourceType === JSON_TYPE) {
      if (!builder) return scalarType(found.scalar.toConfig())
      builder.declareTypes(JSON_DECLARATION)
    }
    return found && toNexusScalar(found, builder)
  }
}
