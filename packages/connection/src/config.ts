// Checks what the user wrote, and merges a field's options with its plugin's.
import { type Builder, checkOptions, type OptionCheck, type Resolver } from '@nexuskit/core'
import type { ConnectionPluginOptions, ExtraField, UntypedConnectionConfig } from './options.js'

const SOURCES = ['items', 'slice', 'seek', 'nodes', 'resolve'] as const
type SourceName = (typeof SOURCES)[number]

export const DEFAULT_MAX_PAGE_SIZE = 100
const DEFAULT_MAX_CURSOR_LENGTH = 4096

function allOf(names: readonly string[], check: OptionCheck): Record<string, OptionCheck> {
  return Object.fromEntries(names.map((name) => [name, check]))
}

const SECRETS: OptionCheck = {
  expected: 'a string that is not empty, or a list of them',
  test: (value) => [value].flat().length > 0 && [value].flat().every((item) => typeof item === 'string' && item !== ''),
}

const SHARED_CHECKS: Record<string, OptionCheck> = {
  ...allOf(['maxPageSize', 'defaultPageSize', 'maxCursorLength'], 'positiveInteger'),
  ...allOf(['disableForwardPagination', 'disableBackwardPagination', 'strictArgs'], 'boolean'),
  ...allOf(['validateArgs', 'cursorFromNode', 'pageInfoFromNodes', 'getConnectionName', 'getEdgeName'], 'function'),
  ...allOf(['additionalArgs', 'nonNullDefaults'], 'object'),
  cursorType: ['string', 'object'],
  cursorSecret: SECRETS,
}

const PLUGIN_CHECKS: Record<string, OptionCheck> = {
  ...SHARED_CHECKS,
  ...allOf(['nexusFieldName', 'nexusSchemaImportId'], 'string'),
  ...allOf(['extendConnection', 'extendEdge'], 'object'),
  ...allOf(['encodeCursor', 'decodeCursor'], 'function'),
  typePrefix: { expected: 'a string', test: (value) => typeof value === 'string' },
  includeNodesField: 'boolean',
}

const FIELD_CHECKS: Record<string, OptionCheck> = {
  ...SHARED_CHECKS,
  ...allOf([...SOURCES, 'cursorKey', 'cursorOrder', 'totalCount', 'extendConnection', 'extendEdge'], 'function'),
  ...allOf(['nullable', 'inheritAdditionalArgs'], 'boolean'),
  type: ['string', 'object'],
  edgeFields: 'object',
}

/** The options that only some sources read. */
const READ_BY: Record<string, readonly SourceName[]> = {
  cursorKey: ['seek'],
  cursorOrder: ['seek'],
  cursorSecret: ['seek'],
  // Nexus's plugin lets these two stand beside `resolve`.
  cursorFromNode: ['nodes', 'resolve'],
  pageInfoFromNodes: ['nodes', 'resolve'],
}

/** `cursorSecret: process.env.UNSET` must not quietly turn signing off. */
function secretIfNamed(options: unknown): string[] {
  return 'cursorSecret' in Object(options) ? ['cursorSecret'] : []
}

export function checkPluginOptions(options: ConnectionPluginOptions): void {
  checkOptions('connectionPlugin', options, PLUGIN_CHECKS, secretIfNamed(options))
  const taken = {
    extendConnection: ['edges', 'pageInfo', ...Object.keys(FIELD_CHECKS).filter((name) => name !== 'totalCount')],
    extendEdge: ['cursor', 'node'],
  }
  for (const option of ['extendConnection', 'extendEdge'] as const) {
    for (const [name, extra] of Object.entries(options[option] ?? {})) {
      const owner = `connectionPlugin: \`${option}.${name}\``
      if (taken[option].includes(name)) throw new TypeError(`${owner} has a name that the plugin uses. Rename it.`)
      if (!extra?.type) throw new TypeError(`${owner} needs a type, as in { type: 'Int' }.`)
      const { requireResolver, fromResolve } = extra
      checkOptions(owner, { requireResolver, fromResolve }, allOf(['requireResolver', 'fromResolve'], 'boolean'))
    }
  }
}

/** One connection field, as the rest of the package reads it. */
export interface Field {
  readonly typeName: string
  readonly name: string
  /** Such as `Query.users`. */
  readonly coordinate: string
  readonly source: SourceName
  /** Whether the source is one that Nexus's plugin has too, and so keeps its rules. */
  readonly classic: boolean
  readonly plugin: ConnectionPluginOptions
  /** What was written on the field itself. */
  readonly own: UntypedConnectionConfig
  /** The options that both can have: the field's, or else the plugin's. */
  readonly options: Omit<ConnectionPluginOptions, 'extendConnection' | 'extendEdge'>
  readonly maxPageSize: number | undefined
  readonly defaultPageSize: number | undefined
  readonly maxCursorLength: number
  /** What is for Nexus and other plugins to read. */
  readonly rest: { readonly extensions?: object }
}

function filter(config: object, keep: (name: string, value: unknown) => boolean): Record<string, unknown> {
  return Object.fromEntries(Object.entries(config).filter(([name, value]) => keep(name, value)))
}

export function readField(
  builder: Builder,
  plugin: ConnectionPluginOptions,
  typeName: string,
  name: string,
  own: UntypedConnectionConfig,
): Field {
  const coordinate = `${typeName}.${name}`
  const checks = { ...FIELD_CHECKS, ...allOf(Object.keys(plugin.extendConnection ?? {}), 'function') }
  const isOurs = (option: string): boolean => Object.hasOwn(checks, option)
  checkOptions(coordinate, filter(own ?? {}, isOurs), checks, ['type', ...secretIfNamed(own)])

  const sources = SOURCES.filter((source) => own[source])
  const [source] = sources
  if (!source || sources.length > 1) {
    const found = source ? sources.join(' and ') : 'no source of rows'
    return builder.fail(coordinate, `it has ${found}. Give it exactly one of ${SOURCES.join(', ')}.`)
  }

  const classic = source === 'nodes' || source === 'resolve'
  const options: Field['options'] = {
    ...plugin,
    ...filter(own, (option, value) => Object.hasOwn(SHARED_CHECKS, option) && value !== undefined),
  }
  const maxPageSize = options.maxPageSize ?? (classic ? undefined : DEFAULT_MAX_PAGE_SIZE)
  // A field may lower its maximum below the default that it inherits.
  const inherited = plugin.defaultPageSize && Math.min(plugin.defaultPageSize, own.maxPageSize ?? Infinity)
  const field: Field = {
    typeName,
    name,
    coordinate,
    source,
    classic,
    plugin,
    own,
    options,
    maxPageSize,
    defaultPageSize: own.defaultPageSize ?? inherited,
    maxCursorLength: options.maxCursorLength ?? DEFAULT_MAX_CURSOR_LENGTH,
    rest: filter(own, (option) => !isOurs(option)),
  }
  for (const problem of [...optionProblems(field), ...resolverProblems(field)]) builder.report(coordinate, problem)
  return field
}

function* optionProblems({
  source,
  classic,
  own,
  plugin,
  options,
  maxPageSize,
  defaultPageSize,
}: Field): Generator<string> {
  for (const [option, readers] of Object.entries(READ_BY)) {
    if (own[option] && !readers.includes(source))
      yield `\`${option}\` is for \`${readers[0]}\`, not \`${source}\`. Remove it.`
  }
  if (source === 'seek' && !own.cursorKey)
    yield '`seek` needs `cursorKey`. Add one that returns the values that a row is sorted by.'
  if (own.args) yield 'a connection makes its own `args`. Put yours in `additionalArgs`.'
  if (own.totalCount && !classic && source !== 'slice' && !plugin.extendConnection?.totalCount) {
    yield "nothing reads `totalCount`. Give the plugin `extendConnection: { totalCount: { type: 'Int' } }`."
  }
  if (defaultPageSize && maxPageSize && defaultPageSize > maxPageSize) {
    yield `\`defaultPageSize\` (${defaultPageSize}) is above \`maxPageSize\` (${maxPageSize}). Lower it, or raise the maximum.`
  }
  if (
    options.disableForwardPagination &&
    options.disableBackwardPagination &&
    !defaultPageSize &&
    !options.validateArgs
  ) {
    yield 'both directions are disabled, so no client can give a size. Enable one, or set `defaultPageSize`.'
  }
}

/** A `resolve` on an extra field is outside Nexus's types, but its plugin runs one, with the page or edge as root. */
export function resolverOn(extra: ExtraField): Resolver | undefined {
  return (extra as { resolve?: Resolver }).resolve
}

function* resolverProblems({ source, own, plugin }: Field): Generator<string> {
  const needsOne = (extra: ExtraField): boolean =>
    extra.requireResolver !== false && !(extra.fromResolve && source === 'resolve') && !resolverOn(extra)
  const fix = "Add one, or set `requireResolver: false` on the plugin's definition of it."
  for (const [name, extra] of Object.entries(plugin.extendConnection ?? {})) {
    const isKnown = source === 'items' && name === 'totalCount'
    if (needsOne(extra) && !own[name] && !isKnown) yield `it has no \`${name}\` resolver. ${fix}`
  }
  for (const [name, extra] of Object.entries(plugin.extendEdge ?? {})) {
    if (needsOne(extra) && typeof own.edgeFields?.[name] !== 'function')
      yield `it has no \`edgeFields.${name}\` resolver. ${fix}`
  }
}
