import { type Builder, blind, type Hooks, withFacts, withTypeFacts } from '@nexuskit/core'
import { type core, objectType } from 'nexus'
import type { PaginationPluginConfig } from './options.js'

type Awaiting = (source: Record<string, unknown>) => unknown

/** The plugins that make Relay's `PageInfo`: ours, and Nexus's own. */
const CONNECTION_PLUGINS = ['connection', 'ConnectionPlugin']

const INFO_FIELDS = ['page', 'pageSize', 'previousPage', 'nextPage', 'totalPages', 'totalCount']

export interface RowType {
  readonly type: core.NexusOutputFieldConfig<string, string>['type']
  readonly name: string
  /** Whether the user wrapped it in `nonNull` or `nullable`. */
  readonly wrapping: readonly string[]
}

export interface PageTypes extends Required<Pick<Hooks, 'onObjectDefinition'>> {
  /** Adds a page type, unless the schema has that very one. */
  add(name: string, row: RowType, where: string): void
}

/** The generated types of one schema. */
export function pageTypes(builder: Builder, { pageInfoTypename }: PaginationPluginConfig): PageTypes {
  const pages = new Map<string, string>()
  let infoName = pageInfoTypename

  /**
   * The field may hold a promise, which graphql-jit awaits only if it comes from a resolver. Typegen leaves a field
   * with a resolver out of the source type, so it is put back.
   */
  function awaited(typeName: string, fieldName: string): { resolve: Awaiting } {
    const type = `NexusGenFieldTypes['${typeName}']['${fieldName}']`
    builder.requireSource(typeName, fieldName, `${type} | PromiseLike<${type}>`)
    return { resolve: blind((source) => (source as Record<string, unknown>)[fieldName]) as Awaiting }
  }

  function addInfoType(where: string): string {
    const isTaken = builder.hasType('PageInfo') || CONNECTION_PLUGINS.some((plugin) => builder.has(plugin))
    infoName ??= isTaken ? 'OffsetPageInfo' : 'PageInfo'
    const name = infoName
    const fix = "Choose another with paginationPlugin's `pageInfoTypename`."
    builder.generateType({ name, shape: 'page info', where, fix }, () =>
      objectType({
        name,
        description: 'Where a page stands among all pages.',
        extensions: withTypeFacts({ belongs: (field) => INFO_FIELDS.includes(field) }),
        definition(t) {
          t.nonNull.int('page', { description: 'The number of this page, from 1.' })
          t.nonNull.int('pageSize', { description: 'The most rows that a page holds.' })
          t.nullable.int('previousPage', { description: 'The page before this one. Null on the first page.' })
          t.nullable.int('nextPage', {
            description: 'The page after this one. Null on the last page.',
            ...awaited(name, 'nextPage'),
          })
          t.nonNull.int('totalPages', {
            description: 'The number of pages. 0 when there are no rows.',
            ...awaited(name, 'totalPages'),
          })
          t.nonNull.int('totalCount', {
            description: 'The number of rows on all pages together.',
            ...awaited(name, 'totalCount'),
          })
        },
      }),
    )
    return name
  }

  return {
    add(name, row, where) {
      const shape = ['page of', row.name, ...row.wrapping].join(' ')
      builder.generateType({ name, shape, where, fix: 'Choose another with `generatedTypename`.' }, () => {
        pages.set(name, where)
        return objectType({
          name,
          description: `One page of ${row.name} rows.`,
          extensions: withTypeFacts({
            belongs: (field, shows) => ['results', 'pageInfo'].includes(field) && shows({ type: row.name }),
          }),
          definition(t) {
            t.nonNull.list.field('results', {
              type: row.type,
              description: 'The rows of this page.',
              extensions: withFacts({ pagePart: 'items' }),
              ...awaited(name, 'results'),
            })
          },
        })
      })
    },
    // `pageInfo` is added this late because only now has every plugin added its types, and perhaps a `PageInfo`.
    onObjectDefinition(t, { name }) {
      const where = pages.get(name)
      if (where === undefined) return
      t.nonNull.field('pageInfo', {
        type: addInfoType(where),
        description: 'Where this page stands among all pages.',
        extensions: withFacts({ pagePart: 'info' }),
      })
    },
  }
}
