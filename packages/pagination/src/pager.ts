import { type Builder, type Hooks, withFacts } from '@nexuskit/core'
import { isNamedType, isOutputType } from 'graphql'
import { core, intArg, nonNull, nullable } from 'nexus'
import { checkFieldConfig, isTypeName, limitsProblem } from './checks.js'
import type { PaginatedFieldConfig, PaginationPluginConfig } from './options.js'
import { pageTypes, type RowType } from './page-types.js'
import { type Limits, limitsOf, mostRows } from './paging.js'
import { pageResolver } from './resolvers.js'

/** Makes the paginated fields of one schema. */
export interface Pager {
  /**
   * Generates the types of a paginated field, and returns its config for `t.field`. Call it inside a `definition`.
   * `where` names the field in errors, such as `Query.users`.
   */
  field(where: string, config: PaginatedFieldConfig<string, string>): core.NexusOutputFieldConfig<string, string>
  /** Completes the page types. Return it among your plugin's hooks, or call it from your own. */
  readonly onObjectDefinition: NonNullable<Hooks['onObjectDefinition']>
}

/** The limits of a paginated field, or undefined for any other. */
export function limitsOn(field: { readonly extensions: object }): Limits | undefined {
  return (field.extensions as { nexuskitPagination?: Limits }).nexuskitPagination
}

export function createPager(builder: Builder, options: PaginationPluginConfig): Pager {
  const types = pageTypes(builder, options)
  const { getGeneratedTypename = (typename: string): string => `Paginated${typename}s` } = options

  function field(where: string, config: PaginatedFieldConfig<string, string>): ReturnType<Pager['field']> {
    checkFieldConfig(builder, where, config)
    const { type, defaultPageSize, maxPageSize, generatedTypename, resolve, slice, totalCount, ...others } = config
    const limits = limitsOf(options, { defaultPageSize, maxPageSize })
    const problem = limitsProblem(limits)
    if (problem) builder.report(where, problem)

    const row = rowType(builder, where, type)
    const name = generatedTypename ?? getGeneratedTypename(row.name)
    if (!isTypeName(name)) {
      builder.fail(where, `\`getGeneratedTypename\` gave ${JSON.stringify(name)}. Return a GraphQL type name.`)
    }
    types.add(name, row, where)

    return {
      ...others,
      type: name,
      args: { ...pageArgs(limits), ...config.args },
      extensions: withFacts(
        {
          pageSize: (args) => mostRows(args, limits),
          argBelongs: (arg) => ['page', 'pageSize'].includes(arg) || undefined,
        },
        { ...config.extensions, nexuskitPagination: limits },
      ),
      resolve: pageResolver(where, config, limits),
    }
  }

  return { field, onObjectDefinition: types.onObjectDefinition }
}

function rowType(builder: Builder, where: string, type: RowType['type']): RowType {
  const { namedType, wrapping } = core.unwrapNexusDef(type)
  if (wrapping.includes('List')) builder.fail(where, '`type` is the type of one row. Remove the `list` around it.')
  if (core.isNexusNamedOuputTypeDef(namedType)) return { type, name: namedType.name, wrapping }
  if (typeof namedType === 'string' && isTypeName(namedType)) return { type, name: namedType, wrapping }
  if (!isNamedType(namedType) || !isOutputType(namedType)) {
    return builder.fail(where, '`type` must be an output type, or the name of one.')
  }
  // Nexus rebuilds a graphql-js type, and a field that held the original would put a second one in the schema.
  builder.addType(namedType)
  const { name } = namedType
  return { type: wrapping.includes('NonNull') ? nonNull(name) : name, name, wrapping }
}

function pageArgs({ defaultPageSize, maxPageSize }: Limits): core.ArgsRecord {
  return {
    page: nullable(intArg({ default: 1, description: 'The number of the page, from 1.' })),
    pageSize: nullable(intArg({ default: defaultPageSize, description: `Rows on a page, from 1 to ${maxPageSize}.` })),
  }
}
