import { checkOptions, type OptionCheck } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import type { EntityKey } from './key-types.js'

type OneOrMore = string | readonly string[]

export interface EntityConfig<Type = string, Key = OneOrMore> {
  /** The fields that identify a row, as `'id'` or `'sku variation { id }'`, or a list of such keys. */
  readonly key: Key
  /**
   * Fetches the rows of these distinct keys, in any order, leaving out those that do not exist. `info` is that of
   * `_entities`. Default: the loader of a typeorm or Prisma type.
   */
  // biome-ignore lint/suspicious/noExplicitAny: with any other result, a Context made from the plugins is circular
  load?(keys: EntityKey<Type, Key>[], ctx: core.GetGen<'context'>, info: GraphQLResolveInfo): any
  /** False for a type that this subgraph only refers to. It then has no `load`. Default: true. */
  readonly resolvable?: boolean | undefined
  /** Whether this object type stands for an interface of another subgraph. Default: false. */
  readonly interfaceObject?: boolean | undefined
}

/**
 * The subgraph that this one takes a field over from. A `label` such as `'percent(10)'` moves only part of the traffic.
 */
export type Override = string | { readonly from: string; readonly label?: string | undefined }

/** What each option prints. */
export interface Annotations {
  readonly shareable?: boolean | undefined
  readonly external?: boolean | undefined
  readonly requires?: string | undefined
  readonly provides?: string | undefined
  readonly override?: Override | undefined
  readonly inaccessible?: boolean | undefined
  readonly tag?: OneOrMore | undefined
}

type RootFieldOptions<Name extends string> = NexusGenPluginFieldConfig<'Query', Name>

export interface FederationPluginOptions<Keys = Record<string, OneOrMore>> {
  /** The object types and interfaces that other subgraphs can refer to, by name. Default: none. */
  readonly entities?: { readonly [Type in keyof Keys]: EntityConfig<Type, Keys[Type]> } | undefined
  /** The most distinct representations in one operation. With repeats, it may have 25 times as many. Default: 1000. */
  readonly maxRepresentations?: number | undefined
  /** Options for `Query._entities`, such as another plugin's `auth`. Default: none. */
  readonly entitiesField?: RootFieldOptions<'_entities'> | undefined
  /** Options for `Query._service`, which gives the whole SDL, or false to leave it out. Default: none. */
  readonly serviceField?: RootFieldOptions<'_service'> | false | undefined
  /**
   * Federation options for elements that are generated or take no options, by schema coordinate: `PageInfo`,
   * `Role.ADMIN` or `Query.users(role:)`. Default: none.
   */
  readonly annotate?: Readonly<Record<string, Annotations>> | undefined
  /** Directives of your own that the supergraph keeps, as `{ url, import: ['@custom'] }`. Default: none. */
  readonly composeDirectives?: readonly { readonly url: string; readonly import: readonly string[] }[] | undefined
}

const SOME_STRINGS: OptionCheck = {
  expected: 'a list of one or more',
  test: (list) => Array.isArray(list) && list.length > 0 && list.every((item) => typeof item === 'string' && item),
}

const OVERRIDE: OptionCheck = {
  expected: '{ from, label }',
  test(value) {
    const { from, label = 'none', ...others } = Object(value)
    return [from, label].every((text) => typeof text === 'string' && text) && Object.keys(others).length === 0
  },
}

export const ANNOTATION_CHECKS: Record<keyof Annotations, OptionCheck> = {
  shareable: 'boolean',
  external: 'boolean',
  requires: 'string',
  provides: 'string',
  override: ['string', OVERRIDE],
  inaccessible: 'boolean',
  tag: ['string', 'strings'],
}

export function checkPluginOptions(options: FederationPluginOptions): void {
  checkOptions('federationPlugin', options, {
    entities: 'object',
    maxRepresentations: 'positiveInteger',
    entitiesField: 'object',
    serviceField: ['object', { expected: 'false', test: (value) => value === false }],
    annotate: 'object',
    composeDirectives: { expected: 'a list', test: Array.isArray },
  })
  for (const [name, entity] of Object.entries(options.entities ?? {})) {
    const checks = {
      key: ['string', SOME_STRINGS],
      load: 'function',
      resolvable: 'boolean',
      interfaceObject: 'boolean',
    } as const
    // `load: loaders.typo` must not quietly give way to a generated loader.
    checkOptions(
      `federationPlugin \`entities.${name}\``,
      entity,
      checks,
      entity && 'load' in Object(entity) ? ['key', 'load'] : ['key'],
    )
  }
  for (const link of options.composeDirectives ?? []) {
    checkOptions('federationPlugin `composeDirectives`', link, { url: 'string', import: SOME_STRINGS }, [
      'url',
      'import',
    ])
  }
}
