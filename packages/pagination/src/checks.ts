import { type Builder, checkOptions, type OptionCheck } from '@nexuskit/core'
import type { PaginatedFieldConfig, PaginationPluginConfig } from './options.js'
import type { Limits } from './paging.js'

const MAX_INT = 2 ** 31 - 1

const SIZE: OptionCheck = {
  expected: `a whole number from 1 to ${MAX_INT}`,
  test: (value) => typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_INT,
}

const TYPE_NAME: OptionCheck = { expected: 'a GraphQL type name', test: isTypeName }

const FIELD_OPTIONS: Readonly<Record<string, OptionCheck>> = {
  type: ['string', 'object', 'function'],
  defaultPageSize: SIZE,
  maxPageSize: SIZE,
  generatedTypename: TYPE_NAME,
  resolve: 'function',
  slice: 'function',
  totalCount: 'function',
}

export function isTypeName(value: unknown): boolean {
  return typeof value === 'string' && /^(?!__)[A-Za-z_]\w*$/.test(value)
}

export function checkPluginConfig(config: PaginationPluginConfig): void {
  checkOptions('paginationPlugin', config, {
    defaultPageSize: SIZE,
    maxPageSize: SIZE,
    getGeneratedTypename: 'function',
    pageInfoTypename: TYPE_NAME,
  })
  const { defaultPageSize = 1, maxPageSize = MAX_INT } = config
  const problem = limitsProblem({ defaultPageSize, maxPageSize })
  if (problem) throw new TypeError(`paginationPlugin: ${problem}`)
}

export function limitsProblem({ defaultPageSize, maxPageSize }: Limits): string | undefined {
  if (defaultPageSize <= maxPageSize) return undefined
  return `\`defaultPageSize\` is ${defaultPageSize}, above the \`maxPageSize\` of ${maxPageSize}. Lower the one, or raise the other.`
}

export function checkFieldConfig(builder: Builder, where: string, config: PaginatedFieldConfig<string, string>): void {
  // Any other option is Nexus's, or another plugin's.
  const own = Object.entries(config ?? {}).filter(([name]) => Object.hasOwn(FIELD_OPTIONS, name))
  checkOptions(where, Object.fromEntries(own), FIELD_OPTIONS, ['type'])

  const form = (['resolve', 'slice', 'totalCount'] as const).filter((name) => config[name]).join()
  if (form !== 'resolve' && form !== 'slice,totalCount') {
    builder.report(where, 'a paginated field needs either `resolve`, or both `slice` and `totalCount`.')
  }
  for (const name of ['page', 'pageSize']) {
    if (config.args?.[name])
      builder.report(where, `a paginated field has the arg \`${name}\` already. Remove it from \`args\`.`)
  }
}
