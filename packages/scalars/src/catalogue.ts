import type { Builder } from '@nexuskit/core'
import { type core, scalarType } from 'nexus'
import { CalendarDate, IsoDateTime, TimestampDateTime } from './dates.js'
import { BigInteger, Uuid } from './ids.js'
import { Json } from './json.js'
import type { CustomScalar, DateMode } from './options.js'

/** The built-in scalars, by method. `jsonType` is how the typegen file names `JsonValue`. */
export function builtInScalars(dateMode: DateMode, jsonType: string): Record<string, CustomScalar> {
  return {
    dateTime: { scalar: dateMode === 'iso' ? IsoDateTime : TimestampDateTime, sourceType: 'Date' },
    date: { scalar: CalendarDate, sourceType: 'Date' },
    json: { scalar: Json, sourceType: jsonType },
    bigInt: { scalar: BigInteger, sourceType: 'bigint' },
    uuid: { scalar: Uuid, sourceType: 'string' },
  }
}

export function toNexusScalar(
  { scalar, sourceType }: CustomScalar,
  builder?: Builder,
): core.NexusScalarTypeDef<string> {
  // Nexus would let our type win over the one that the user chose.
  const isMapped = builder?.getConfigOption('sourceTypes')?.mapping?.[scalar.name] !== undefined
  return scalarType({ ...scalar.toConfig(), ...(!isMapped && { sourceType }) })
}
