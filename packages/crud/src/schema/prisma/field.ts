// A field's config as nexus-plugin-prisma has it, on the engine's own.

import {
  type Args,
  type Context,
  checkOptions,
  isPlainObject,
  type OptionCheck,
  oncePerArgs,
  type Resolver,
  warnOnce,
} from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { core } from 'nexus'
import { ownCopy } from '../../access/own-copy.js'
import { trialOf } from '../../access/stand-in.js'
import type { Call } from '../../run/reader.js'
import { type FieldConfig, type Generated, type Site, siteOf, withSight } from '../field.js'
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
  /** Which of Prisma Client's args it applies, of those in `CHOOSING`. Default: `where`. */
  readonly applies?: readonly string[]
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

/** The args of Prisma Client that decide which rows a call reads or writes, and those that only shape a row. */
const CHOOSING = ['where', 'orderBy', 'cursor', 'take', 'skip', 'limit', 'distinct', 'skipDuplicates']
const SHAPING = ['select', 'include', 'omit']

/** nexus-plugin-prisma handed every arg to Prisma Client. One that the client sent may be meant for `resolve` alone. */
function checkApplied(where: string, { applies = ['where'] }: PrismaField, given: Args, sent: Args): void {
  for (const name of [...CHOOSING, ...SHAPING].filter((each) => given[each] != null && !applies.includes(each))) {
    const problem = `${where}: \`originalResolve\` does not apply \`${name}\`. Take it out, or call Prisma Client yourself.`
    if (name === 'distinct' || (CHOOSING.includes(name) && given[name] !== sent[name])) throw new TypeError(problem)
    warnOnce('NEXUSKIT_ARG_NOT_APPLIED', problem)
  }
}

function resolverOf({ spelling }: PrismaEngine, { config, where }: Site, field: PrismaField): Resolver {
  const { run, around, clean } = field
  const resolve = config.resolve as unknown as Resolve | undefined
  const read = run ?? (({ source, info }: Call) => (source as Args)[info.fieldName])
  function work(call: Call): unknown {
    if (!resolve) return read(call)
    function original(source = call.source, args = call.args): unknown {
      if (!field.isLocal) checkApplied(where, field, args, call.args)
      return read({ ...call, source, args })
    }
    const context = around ? spelling.facts.hookContext(call.context) : call.context
    return resolve(call.source, call.args, context, call.info, original)
  }
  const cleaned = clean && oncePerArgs(clean)
  function argsOf(sent: Args, context: Context, info: GraphQLResolveInfo): Args {
    const args = cleaned ? cleaned(sent, context, info) : sent
    return resolve ? ownCopy(args) : args
  }
  return (source: unknown, sent: Args, context: Context, info: GraphQLResolveInfo) => {
    const endTrial = trialOf(info)
    if (endTrial) return endTrial()
    const call = { source, args: argsOf(sent, context, info), context, info }
    return around ? around(call, (_handles, changed = call) => work(changed)) : work(call)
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
  return field.resolve
    ? { ...field, resolve: withSight(resolverOf(engine, site, generated), site, generated) as never }
    : field
}
