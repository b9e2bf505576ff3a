import { type Builder, definePlugin, type Plugin, type Resolver, type SchemaField } from '@nexuskit/core'
import { fieldView } from './field-view.js'
import { type ExtensionsPluginOptions, type Middleware, readMiddleware } from './options.js'
import { correctInherited, freezeExtensions } from './settle.js'

// Nexus checks an arg's `extensions` against graphql's interface for scalars.
const ARG_EXTENSIONS = `declare global {
  interface NexusGenPluginArgConfig {
    extensions?: Readonly<import('graphql').GraphQLArgumentExtensions> | null
  }
}`

/** Makes the schema's `extensions` read-only, and wraps the fields that have a key of `middleware`. */
export function extensionsPlugin(options: ExtensionsPluginOptions = {}): Plugin {
  const middleware = readMiddleware(options)
  return definePlugin({
    name: 'extensions',
    phase: 'middleware',
    setup(builder) {
      const declared = new Set<string>()
      builder.declareTypes(ARG_EXTENSIONS)
      return {
        onAddOutputField({ parentType, name }) {
          declared.add(`${parentType}.${name}`)
        },
        onSchema(schema) {
          correctInherited(schema, declared)
          freezeExtensions(schema)
        },
        wrapField: (field, resolver) =>
          middleware.reduceRight((next, [key, create]) => wrap(field, key, create, next, builder), resolver),
      }
    },
  })
}

function wrap(
  field: SchemaField,
  key: string,
  create: Middleware<unknown>,
  next: Resolver,
  builder: Builder,
): Resolver {
  const view = fieldView(field.parentType, field.definition)
  if (!Object.hasOwn(view, key)) return next
  try {
    const wrapped = create(view[key], next, field)
    if (typeof wrapped === 'function') return wrapped
    builder.report(
      field.coordinate,
      `the middleware \`${key}\` must return a resolver. To skip a field, return \`next\`.`,
    )
  } catch (error) {
    builder.report(
      field.coordinate,
      `the middleware \`${key}\` threw: ${error instanceof Error ? error.message : error}`,
    )
  }
  return next
}
