import { type Builder, definePlugin, type Plugin } from '@nexuskit/core'
import { type core, dynamicOutputMethod } from 'nexus'
import { checkPluginConfig } from './checks.js'
import type { PaginationPluginConfig } from './options.js'
import { createPager, limitsOn, type Pager } from './pager.js'
import { readPageArgs } from './paging.js'

const METHODS = ['paginatedQueryField', 'paginatedQueryResult']

// A registered symbol, so that a plugin which brings its own copy of this package finds the user's.
const PAGER = Symbol.for('nexuskit.pagination.pager')

interface Host {
  /** The pager of the schema being built. A build is synchronous, so there is one at a time. */
  [PAGER]?: Pager
}

/** Adds `t.paginatedQueryField`, also named `t.paginatedQueryResult`: a list that is read by page number. */
export function paginationPlugin(config: PaginationPluginConfig = {}): Plugin {
  checkPluginConfig(config)
  const plugin: Plugin & Host = definePlugin({
    name: 'pagination',
    phase: 'middleware',
    setup(builder) {
      const pager = createPager(builder, config)
      plugin[PAGER] = pager
      for (const name of METHODS) builder.addType(fieldMethod(name, builder, pager))
      return {
        onObjectDefinition: pager.onObjectDefinition,
        skipsPlainFields: () => true,
        // The field's own resolver checks too. This holds where `t.modify` replaces it, and before a stream opens.
        wrapField({ definition }, next) {
          const limits = limitsOn(definition)
          if (!limits) return undefined
          return (root, args, ctx, info) => next(root, { ...args, ...readPageArgs(args, limits) }, ctx, info)
        },
      }
    },
  })
  return plugin
}

/**
 * Paginated fields for a plugin of your own. Call it once, in `setup`. Where the user has `paginationPlugin`, the
 * fields follow its options and share its types. Where not, they follow the defaults, and `t` gains no method.
 */
export function embedPager(builder: Builder): Pager {
  const plugins: readonly (core.NexusPlugin & Host)[] = builder.getConfigOption('plugins') ?? []
  const host = plugins.find(({ config }) => config.name === 'pagination')
  const own = createPager(builder, {})
  return {
    // Looked up for each field, since the host may be set up after the plugin that calls this.
    field: (where, config) => (host?.[PAGER] ?? own).field(where, config),
    onObjectDefinition: own.onObjectDefinition,
  }
}

function fieldMethod(name: string, builder: Builder, pager: Pager): core.DynamicOutputMethodDef<string> {
  const config = "import('@nexuskit/pagination').PaginatedFieldConfig<TypeName, FieldName>"
  return dynamicOutputMethod({
    name,
    typeDescription: 'Adds a field that returns one page of `type`, chosen by the args `page` and `pageSize`.',
    typeDefinition: `<FieldName extends string>(fieldName: FieldName, config: ${config}): void`,
    factory({ typeDef: t, typeName, wrapping, args: [fieldName, fieldConfig] }) {
      const where = `${typeName}.${fieldName}`
      if (wrapping?.includes('List')) builder.report(where, 'a paginated field returns one page. Remove `.list`.')
      t.field(fieldName, pager.field(where, fieldConfig))
    },
  })
}
