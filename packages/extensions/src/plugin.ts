import { type Builder, definePlugin, type Hooks, type Plugin, printSdl, type SchemaField } from '@nexuskit/core'
import { addArgTypes, type Definition, defineDirectives } from './directives/definitions.js'
import { watchEnumMembers } from './directives/enum-members.js'
import { directiveLayers } from './directives/middleware.js'
import { directiveTypes } from './directives/typegen.js'
import { settleUses } from './directives/uses.js'
import { fieldView, mayHaveKey } from './field-view.js'
import { deprecateInputs, keepDeprecation } from './inputs/deprecation.js'
import { flagOneOf, oneOfGuard } from './inputs/one-of.js'
import { typeOneOfAsUnion } from './inputs/one-of-types.js'
import { type Layer, wrapLayers } from './layers.js'
import { type ExtensionsPluginOptions, type Middleware, readOptions } from './options.js'
import { correctInherited, extendedElements, freezeExtensions, hasMarks } from './settle.js'

// Nexus checks an arg's `extensions` against graphql's interface for scalars, and types no `deprecation` on one.
const ARG_CONFIG = `declare global {
  interface NexusGenPluginArgConfig {
    extensions?: Readonly<import('graphql').GraphQLArgumentExtensions> | null
    /** Why the arg should no longer be sent. */
    deprecation?: string
  }
}`

const usesAt = (location: string): string => `import('@nexuskit/extensions').DirectiveUses<'${location}'>`

/** Adds schema directives, `oneOf` inputs and deprecated inputs, and runs middleware by a field's `extensions`. */
export function extensionsPlugin(options: ExtensionsPluginOptions = {}): Plugin {
  const { middleware, definitions } = readOptions(options)
  return definePlugin({
    name: 'extensions',
    phase: 'middleware',
    options: {
      directives: {
        description: 'The directives that are applied here, as in `[length({ max: 5 })]`.',
        field: usesAt('FIELD_DEFINITION'),
        arg: usesAt('ARGUMENT_DEFINITION'),
        inputField: usesAt('INPUT_FIELD_DEFINITION'),
        objectType: usesAt('OBJECT'),
        inputType: usesAt('INPUT_OBJECT'),
        shared: true,
      },
      oneOf: { description: 'The caller sends exactly one of its fields.', inputType: 'boolean', shared: true },
    },
    setup: (builder) => createHooks(builder, middleware, definitions),
  })
}

function createHooks(
  builder: Builder,
  middleware: readonly [key: string, middleware: Middleware<unknown>][],
  definitions: readonly Definition[],
): Hooks {
  const declared = new Set<string>()
  const keys = middleware.map(([key]) => key)
  const enums = watchEnumMembers()
  let oneOfNames: string[] = []
  let guardOneOf: ReturnType<typeof oneOfGuard>
  let layersOfDirectives: ((field: SchemaField) => Layer[]) | undefined

  builder.declareTypes(ARG_CONFIG)
  typeOneOfAsUnion(builder, () => oneOfNames)
  addArgTypes(definitions, builder)
  enums.note(builder.getConfigOption('types' as never))
  if (definitions.length > 0 && !builder.getConfigOption('customPrintSchemaFn')) {
    builder.setConfigOption('customPrintSchemaFn', printSdl)
  }

  function layersOf(field: SchemaField): Layer[] {
    const { parentType, definition } = field
    const layers: Layer[] = []
    for (const [name, create] of middleware) {
      const view = mayHaveKey(parentType, definition, name) && fieldView(parentType, definition)
      if (view && Object.hasOwn(view, name)) layers.push({ name, wrap: (next) => create(view[name], next, field) })
    }
    return layersOfDirectives ? [...layers, ...layersOfDirectives(field)] : layers
  }

  return {
    onAddOutputField({ parentType, name, type, extensions }) {
      if (extensions) declared.add(`${parentType}.${name}`)
      enums.note(type)
    },
    onAddInputField(field) {
      enums.note(field.type)
      return keepDeprecation(field)
    },
    onAddArg(arg) {
      enums.note(arg.type)
      return keepDeprecation(arg)
    },
    onSchema(schema) {
      correctInherited(schema, declared)
      oneOfNames = flagOneOf(schema, builder)
      guardOneOf = oneOfGuard(schema)
      const defined = defineDirectives(definitions, schema, builder)
      if (defined.size > 0) builder.declareTypes(directiveTypes([...defined.values()]))
      const extended = extendedElements(schema)
      if (enums.hasAny() || hasMarks(schema, extended)) {
        layersOfDirectives = directiveLayers(definitions, settleUses(schema, defined, enums, builder), schema)
        deprecateInputs(schema, builder)
      }
      freezeExtensions(extended)
    },
    skipsPlainFields: () => layersOfDirectives === undefined,
    wrapField(field, next) {
      const { parentType, definition } = field
      const mayHaveLayers = layersOfDirectives || keys.some((key) => mayHaveKey(parentType, definition, key))
      if (!mayHaveLayers) return guardOneOf(field, next)
      const layers = layersOf(field)
      return guardOneOf(field, layers.length > 0 ? wrapLayers(layers, field, next, builder) : next)
    },
  }
}
