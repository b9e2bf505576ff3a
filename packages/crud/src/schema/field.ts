// Joins a generated field with the config that the user wrote for it.
import { blind, checkOptions, type OptionCheck, type Resolver, uniform } from '@nexuskit/core'
import { core } from 'nexus'
import { SCOPE, type Scope } from '../access/scope-forms.js'
import { trialOf } from '../access/stand-in.js'
import type { WrittenSizes } from '../query/sizes.js'
import type { Call } from '../run/reader.js'
import { orNull, type TypeRef } from './column-types.js'

/** The extension of a field that reads or writes through the source. */
export const USES_SOURCE = 'nexuskitUsesSource'

/** What a mutation's `resolve` gets of its transaction. */
type Handles = Readonly<Record<string, unknown>>

export type Run = (call: Call, query?: unknown) => unknown

export interface Generated {
  /** Without its outermost `!`. */
  readonly type: TypeRef
  readonly isNullable: boolean
  readonly args?: core.ArgsRecord | null | undefined
  readonly extensions?: object | null | undefined
  readonly description?: string | undefined
  /** Which of the options that only some fields have it reads. */
  readonly takes?: readonly (keyof typeof SPECIAL)[]
  /** Whether it only reads the row that it is given. */
  readonly isLocal?: boolean
  /** Undefined where the default resolver will do. */
  readonly run: Run | undefined
  /** Runs around the user's `resolve`, which gets the handles, and the call as `beforeTransaction` left it. */
  readonly around?: (call: Call, work: (handles: Handles, changed?: Call) => unknown) => unknown
}

export interface Config extends WrittenSizes {
  readonly type?: TypeRef
  readonly nullable?: boolean
  readonly args?: core.ArgsRecord | ((generated: core.ArgsRecord) => core.ArgsRecord)
  readonly resolve?: (call: Call & { next(changes?: Changes): Promise<unknown> }) => unknown
  readonly extensions?: object
  readonly alias?: string
  readonly searchable?: boolean
  readonly scope?: Scope
  readonly generatedTypename?: string
  readonly beforeTransaction?: (call: Call) => unknown
  readonly afterCommit?: (call: Call & { result: unknown }) => unknown
}

/** Where a field is being added. */
export interface Site {
  readonly typeName: string
  readonly name: string
  /** Such as `Query.users`. */
  readonly where: string
  readonly config: Config
  /** The chain before the method, as in `t.nullable.crud.users()`. */
  readonly wrapping: readonly string[] | undefined
}

export type FieldConfig = core.NexusOutputFieldConfigWithName<string, string>

const COMMON = {
  type: ['string', 'object'],
  nullable: 'boolean',
  args: ['object', 'function'],
  resolve: 'function',
  extensions: 'object',
} satisfies Record<string, OptionCheck>

const SPECIAL = {
  alias: 'string',
  searchable: 'boolean',
  scope: SCOPE,
  defaultPageSize: 'positiveInteger',
  maxPageSize: 'positiveInteger',
  generatedTypename: 'string',
  beforeTransaction: 'function',
  afterCommit: 'function',
} satisfies Record<string, OptionCheck>

/** A guard that was written in the wrong place must not pass for another plugin's option. */
const MISPLACED = ['where', 'writeScope', 'query', 'writable', 'inputs', 'setOnCreate', 'onChange', 'softDelete']

const NEARLY_SCOPE = /^([scope]{5}[sd]?|(read|field)_?scopes?)$/i

export function siteOf(typeName: string, name: string, config: unknown = {}, wrapping?: readonly string[]): Site {
  const where = `${typeName}.${name}`
  const checks = { ...COMMON, ...SPECIAL }
  const entries = typeof config === 'object' && config !== null && Object.entries(config)
  // `scope: scopes.typo` must not quietly show the field on every row.
  const required = entries && 'scope' in config ? ['scope'] : []
  checkOptions(where, entries ? Object.fromEntries(entries.filter(([key]) => key in checks)) : config, checks, required)
  return { typeName, name, where, config: config as Config, wrapping }
}

function* problemsOf({ config, wrapping }: Site, { takes = [] }: Generated): Generator<string> {
  if (wrapping?.includes('List')) yield 'its type is generated. Remove `.list`.'
  for (const option of Object.keys(config)) {
    if (takes.includes(option as never)) continue
    if (option === 'scope' || MISPLACED.includes(option))
      yield `\`${option}\` is no option of a field. Use the type's options, or \`resolve\`.`
    else if (option in SPECIAL) yield `\`${option}\` has no effect on it. Remove it.`
    else if (NEARLY_SCOPE.test(option)) yield `\`${option}\` is unknown. Did you mean scope?`
  }
}

/** A bare name takes the place of the generated one. A type in `list` or `nonNull` is taken as it is. */
function typeOf({ config, wrapping }: Site, generated: Generated): TypeRef {
  const written = config.type && core.unwrapNexusDef(config.type)
  if (written?.wrapping.length) return config.type
  const { wrapping: inner } = core.unwrapNexusDef(generated.type)
  const type = written ? core.applyNexusWrapping(config.type, inner) : generated.type
  return wrapping?.length ? type : orNull(type, config.nullable ?? generated.isNullable)
}

interface Changes {
  readonly args?: Call['args']
  readonly query?: unknown
}

function resolverOf({ where, config: { resolve } }: Site, { run, around }: Generated): Resolver | undefined {
  if (!resolve && !run) return undefined
  const read: Run = run ?? (({ source, info }) => (source as Record<string, unknown>)[info.fieldName])

  const work = (call: Call, handles?: Handles): unknown => {
    if (!resolve) return read(call)
    const given = { ...call, ...handles, next }
    async function next(changes: Changes = {}): Promise<unknown> {
      // Ignoring `next({ where })` would lose the condition.
      const unknown = Object.keys(changes).find((key) => key !== 'query' && !Object.hasOwn(given, key))
      if (unknown) throw new TypeError(`${where}: \`next\` takes { args, query }, and not \`${unknown}\`.`)
      return read({ ...call, args: changes.args ?? given.args }, changes.query)
    }
    return resolve(given)
  }
  return (source, args, context, info) => {
    const endTrial = trialOf(info)
    if (endTrial) return endTrial()
    const call = { source, args, context, info }
    return around ? around(call, (handles, changed = call) => work(changed, handles)) : work(call)
  }
}

/** With no `resolve` of the user's, only the member that the field shows is read, and nobody sees the rows that it gives. */
export function withSight(
  resolver: Resolver | undefined,
  { config }: Site,
  { around }: Generated,
): Resolver | undefined {
  return resolver && !config.resolve && !around ? uniform(blind(resolver)) : resolver
}

export function fieldConfig(
  site: Site,
  generated: Generated,
  report: (where: string, problem: string) => void,
): FieldConfig {
  for (const problem of problemsOf(site, generated)) report(site.where, problem)
  const { args, extensions } = site.config
  const others = Object.entries(site.config).filter(([option]) => !(option in COMMON || option in SPECIAL))
  const resolve = withSight(resolverOf(site, generated), site, generated)
  return {
    description: generated.description,
    ...Object.fromEntries(others),
    name: site.name,
    type: typeOf(site, generated),
    args: typeof args === 'function' ? args({ ...generated.args }) : (args ?? generated.args),
    extensions: { ...extensions, ...generated.extensions, ...(!generated.isLocal && { [USES_SOURCE]: true }) },
    ...(resolve && { resolve }),
  }
}
