// A field's config as nexus-plugin-prisma has it, on the engine's own.
import { type Args, type Context, checkOptions, isPlainObject, type OptionCheck, type Resolver } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { core } from 'nexus'
import type { Call } from '../../run/reader.js'
import { type FieldConfig, type Generated, type Site, siteOf } from '../field.js'
import type { ComputedInputs, PrismaEngine } from './engine.js'

/** On, off, or on for these names. */
export type Switch = boolean | Readonly<Record<string, boolean | undefined>>

interface Own {
  readonly filtering?: Switch
  readonly ordering?: Switch
  readonly pagination?: Switch
  readonly computedInputs?: ComputedInputs
}

export interface PrismaSite extends Site {
  readonly own: Own
}

export interface PrismaField extends Generated {
  /** Which of nexus-plugin-prisma's options it reads. */
  readonly reads?: readonly (keyof Own)[]
  /** Runs on what the client sent, before any code of the user's. */
  readonly clean?: (args: Args) => Args
}

const isRecordOf = (types: readonly string[]) => (value: unknown) =>
  isPlainObject(value) && Object.values(value).every((each) => types.includes(typeof each))

const SWITCH: OptionCheck = [
  'boolean',
  { expected: 'an object of booleans', test: isRecordOf(['boolean', 'undefined']) },
]
export const COMPUTED_INPUTS: OptionCheck = { expected: 'an object of functions', test: isRecordOf(['function']) }

const CHECKS = { filtering: SWITCH, ordering: SWITCH, pagination: SWITCH, computedInputs: COMPUTED_INPUTS }

export function prismaSite(
  typeName: string,
  usualName: string,
  given: unknown,
  wrapping?: readonly string[],
): PrismaSite {
  const alias = (given as { alias?: unknown } | null | undefined)?.alias
  const site = siteOf(typeName, typeof alias === 'string' ? alias : usualName, given, wrapping)
  const entries = Object.entries(site.config)
  const own = Object.fromEntries(entries.filter(([option]) => option in CHECKS))
  checkOptions(site.where, own, CHECKS)
  return { ...site, own, config: Object.fromEntries(entries.filter(([option]) => !(option in CHECKS))) }
}

/** The names that are on, or undefined for all. */
export function namesOn(value: Switch): string[] | undefined {
  if (typeof value === 'boolean') return value ? undefined : []
  return Object.keys(value).filter((name) => value[name])
}

/** The name of the type that the user chose for a field. */
export function chosenTypeName({ config: { type } }: Site): string | undefined {
  const named = type && core.unwrapNexusDef(type).namedType
  return typeof named === 'string' ? named : named?.name
}

type Resolve = (...args: [...Parameters<Resolver>, original: (root?: unknown, args?: Args) => unknown]) => unknown

function resolverOf({ spelling }: PrismaEngine, { config }: Site, { run, around, clean }: PrismaField): Resolver {
  const resolve = config.resolve as unknown as Resolve | undefined
  const read = run ?? (({ source, info }: Call) => (source as Args)[info.fieldName])
  function work(call: Call): unknown {
    if (!resolve) return read(call)
    const original = (source = call.source, args = call.args): unknown => read({ ...call, source, args })
    const context = around ? spelling.facts.hookContext(call.context) : call.context
    return resolve(call.source, call.args, context, call.info, original)
  }
  return (source: unknown, sent: Args, context: Context, info: GraphQLResolveInfo) => {
    const call = { source, args: clean ? clean(sent) : sent, context, info }
    return around ? around(call, () => work(call)) : work(call)
  }
}

/** Gives the engine's config of a field the `resolve` that takes `originalResolve`. */
export function finished(
  engine: PrismaEngine,
  site: PrismaSite,
  generated: PrismaField,
  field: FieldConfig,
): FieldConfig {
  for (const [option, value] of Object.entries(site.own)) {
    if (!value || generated.reads?.includes(option as keyof Own)) continue
    engine.builder.report(site.where, `\`${option}\` has no effect on it. Remove it.`)
  }
  return field.resolve ? { ...field, resolve: resolverOf(engine, site, generated) as never } : field
}
