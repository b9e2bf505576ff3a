// Every use of what Nexus and graphql-js do not document. Nexus 1.3 is the only version that these facts are known for.
import {
  defaultFieldResolver,
  type GraphQLDirective,
  type GraphQLField,
  type GraphQLSchema,
  isNamedType,
  isSchema,
} from 'graphql'
import { core, dynamicInputMethod, dynamicOutputMethod, dynamicOutputProperty, plugin } from 'nexus'
import { isObject } from '../util/values.js'
import type { Build, Method } from './build.js'
import type { SchemaField } from './contract.js'

type Config = Record<string, unknown>
type Lens = core.PluginBuilderLens

interface SchemaConfig {
  [BUILD]?: Build
  plugins: core.NexusPlugin[]
  types: unknown
  schemaRoots?: unknown
  mergeSchema?: { schema: GraphQLSchema }
  dynamicFields: Record<Method['table'], Config>
}

// Nexus copies its config, unknown keys too, into the schema's extensions. That is the only thing which the hooks of
// one build share, whichever copy of this package they come from.
const BUILD = Symbol.for('nexuskit.build')

function configOf(schema: GraphQLSchema): SchemaConfig {
  return (schema.extensions.nexus as { config: SchemaConfig }).config
}

export function buildIn(lens: Lens): Build | undefined {
  return lens.getConfigOption(BUILD as never)
}

export function attachBuild(lens: Lens, build: Build): void {
  lens.setConfigOption(BUILD as never, build as never)
}

export function detachBuild(schema: GraphQLSchema): Build | undefined {
  const config = configOf(schema)
  const build = config[BUILD]
  delete config[BUILD]
  return build
}

export function pluginsOf(schema: GraphQLSchema): readonly core.NexusPlugin[] {
  return configOf(schema).plugins
}

/** Typegen reads the plugins from the schema, after the build. The list is replaced, since it is the user's own. */
export function addTypegenPlugin(schema: GraphQLSchema, config: core.PluginConfig): void {
  configOf(schema).plugins = [...pluginsOf(schema), plugin(config)]
}

/** Nexus puts this in the place of a type that it cannot find, and fails the build itself once typegen has run. */
export function hasMissingTypes(schema: GraphQLSchema): boolean {
  return schema.getType('NEXUS__UNKNOWN__TYPE') !== undefined
}

/**
 * Runs `finish` after the `onAfterBuild` of the plugin at `index`, so that whatever that plugin wraps stays inside
 * our guards. Nexus reads its list as it installs, so a stand-in takes the plugin's place until its turn comes.
 */
export function runAfter(plugins: core.NexusPlugin[], index: number, finish: (schema: GraphQLSchema) => void): void {
  const original = plugins[index] as core.NexusPlugin
  plugins[index] = new core.NexusPlugin({
    ...original.config,
    onInstall(lens) {
      plugins[index] = original
      return original.config.onInstall?.(lens)
    },
    onAfterBuild(schema) {
      original.config.onAfterBuild?.(schema)
      finish(schema)
    },
  })
}

/**
 * The configs that a type or a field was defined with, outermost first. Merging a Nexus schema nests each one level
 * deeper. An inherited field carries its interface's config, which names the interface as `parentType`.
 */
export function definedConfigs(element: { readonly extensions?: unknown }): Config[] {
  const config = (element.extensions as { nexus?: { config?: Config } } | undefined)?.nexus?.config
  if (!config) return []
  return config.extensions ? [config, ...definedConfigs(config)] : [config]
}

/** The config that a type or a field was written with, other plugins' options included. It is empty if Nexus did not build it. */
export function nexusConfigOf(element: { readonly extensions?: unknown }): Readonly<Config> {
  return definedConfigs(element)[0] ?? {}
}

/** Adds directives' definitions to a built schema. Nexus 1.3 drops those that it is given, and graphql-js has no method for it. */
export function addDirectives(schema: GraphQLSchema, directives: readonly GraphQLDirective[]): void {
  Object.assign(schema, { _directives: [...schema.getDirectives(), ...directives] })
}

/** Whether a field was given a resolver. Nexus gives each of its fields one, and notes where it is the user's. */
export function hasOwnResolver(field: GraphQLField<unknown, unknown>): boolean {
  // Merging a Nexus schema nests the note one level deeper.
  const holders = [field, ...definedConfigs(field)] as { extensions?: { nexus?: { hasDefinedResolver?: boolean } } }[]
  const note = holders
    .map(({ extensions }) => extensions?.nexus?.hasDefinedResolver)
    .findLast((has) => has !== undefined)
  return note ?? (field.resolve !== undefined && field.resolve !== defaultFieldResolver)
}

const SLOTS = [
  'fieldDefTypes',
  'argTypeDefTypes',
  'inputFieldDefTypes',
  'objectTypeDefTypes',
  'inputObjectTypeDefTypes',
] as const

/** The parts of a plugin's config that typegen reads. */
export function typingsOf({ config }: core.NexusPlugin): Partial<core.PluginConfig> {
  return Object.fromEntries(SLOTS.map((slot) => [slot, config[slot]]))
}

/** Whether a plugin has middleware that could change what a rule sees. Nexus's own never do. */
export function hasMiddleware({ config }: core.NexusPlugin): boolean {
  const builtIn = ['NexusAuthorize', 'NullabilityGuard', 'query-complexity']
  return config.onCreateFieldResolver !== undefined && !builtIn.includes(config.name)
}

/** Whether a plugin gives this option a type. Nothing else tells which options a third-party plugin reads. */
export function declaresOption({ config }: core.NexusPlugin, name: string): boolean {
  const member = new RegExp(`(^|[;\\n])\\s*(readonly\\s+)?${name}\\??\\s*[:(]`)
  return SLOTS.flatMap((slot) => config[slot] ?? []).some((typing) => member.test(String(typing)))
}

/** Nexus's own plugin, which enforces `authorize` through middleware, and so on output fields alone. */
export function isFieldAuthorizePlugin({ config }: core.NexusPlugin): boolean {
  return config.name === 'NexusAuthorize'
}

/** The definitions, plain types and schemas that were handed to `makeSchema`, found as Nexus finds them. */
export function givenTypes(schema: GraphQLSchema): unknown[] {
  const { types, schemaRoots, mergeSchema } = configOf(schema)
  const found: unknown[] = []
  const seen = new Set<unknown>()
  const visit = (value: unknown): void => {
    if (!isObject(value) || seen.has(value)) return
    seen.add(value)
    if (isSchema(value)) found.push(...Object.values(value.getTypeMap()))
    else if (core.isNexusStruct(value) || isNamedType(value)) found.push(value)
    else Object.values(value).forEach(visit)
  }
  visit([types, schemaRoots, mergeSchema?.schema])
  return found
}

/** The definitions whose config Nexus does not keep, so that an option on one would vanish without a word. */
export function unkeptConfigs(given: readonly unknown[]): { name: string; config: object }[] {
  return given.flatMap((type) =>
    core.isNexusExtendTypeDef(type) ||
    core.isNexusExtendInputTypeDef(type) ||
    core.isNexusUnionTypeDef(type) ||
    core.isNexusEnumTypeDef(type) ||
    core.isNexusScalarTypeDef(type)
      ? [{ name: type.name, config: type.value }]
      : [],
  )
}

/** What Nexus would hand to `onCreateFieldResolver`, for a field that it did not build. */
export function middlewareInfo(
  lens: Lens,
  { schema, parentType, definition }: SchemaField,
): core.CreateFieldResolverInfo {
  const { fields, ...parentTypeConfig } = parentType.toConfig()
  const withNexus = (extensions: object | null | undefined): object => ({ nexus: { config: {} }, ...extensions })
  const schemaExtension = schema.extensions.nexus as { config: object } | undefined
  return {
    builder: lens,
    fieldConfig: { ...fields[definition.name], name: definition.name, extensions: withNexus(definition.extensions) },
    parentTypeConfig: { ...parentTypeConfig, extensions: withNexus(parentType.extensions) },
    schemaConfig: schemaExtension?.config ?? {},
    schemaExtension,
  } as unknown as core.CreateFieldResolverInfo
}

/** Takes over `t.modify`, which drops every option that Nexus does not know. `onModify` gives the config to use. */
export function watchModify(lens: Lens, onModify: (type: string, field: string, config: Config) => Config): void {
  lens.addType(
    dynamicOutputMethod({
      name: 'modify',
      factory({ typeDef, typeName, args: [field, config] }) {
        Object.getPrototypeOf(typeDef).modify.call(typeDef, field, onModify(typeName, field, config))
      },
    }),
  )
}

/**
 * Runs `add`, and passes the config of each field that it adds to `t` through `amend`. Nexus does not document
 * `typeBuilder`, but it is the one place that every way to add a field goes through, `t.nonNull.list.field` too.
 */
export function amendFields<Block extends object>(
  t: Block,
  amend: (config: Config) => object,
  add: (t: Block) => unknown,
): void {
  const { typeBuilder } = t as unknown as { typeBuilder: { addField: (config: Config) => void } }
  const { addField } = typeBuilder
  typeBuilder.addField = (config) => addField(amend(config) as Config)
  try {
    add(t)
  } finally {
    typeBuilder.addField = addField
  }
}

/** Nexus's type for `t.modify` has no slot for plugins' options, and `nexus` does not export it. This adds ours. */
export function modifyTyping(options: readonly string[]): string {
  const picked = `Pick<NexusGenPluginFieldConfig<TypeName, FieldName>, ${options.map((name) => `'${name}'`).join(' | ')}>`
  return [
    "declare module 'nexus/dist/definitions/interfaceType.js' {",
    `  interface FieldModification<TypeName extends string, FieldName extends string> extends ${picked} {}`,
    '}',
  ].join('\n')
}

// Of two methods with one name the last wins, and no hook can read the tables until the build is over. But a key
// keeps the position of its first entry. So a marker goes in before each method of ours, and if the method then
// stands before its marker, its name was taken.
const MARKER = '__nexuskit_'
const DEFINE = {
  dynamicOutputFields: dynamicOutputMethod,
  dynamicInputFields: dynamicInputMethod,
  dynamicOutputProperties: dynamicOutputProperty,
}

export function markMethod(lens: Lens, { name, table }: Method): void {
  lens.addType(DEFINE[table]({ name: MARKER + name, factory(): void {} }))
}

/** The methods that a definition adds to `t`. */
export function methodsOf(type: unknown): Omit<Method, 'plugin'>[] {
  if (core.isNexusDynamicOutputMethod(type)) return [{ name: type.name, table: 'dynamicOutputFields', value: type }]
  if (core.isNexusDynamicInputMethod(type)) return [{ name: type.name, table: 'dynamicInputFields', value: type }]
  if (core.isNexusDynamicOutputProperty(type)) {
    return [{ name: type.name, table: 'dynamicOutputProperties', value: type }]
  }
  if (!core.isNexusScalarTypeDef(type) || !type.value.asNexusMethod) return []
  const method = { name: type.value.asNexusMethod, value: type.name }
  return [
    { ...method, table: 'dynamicOutputFields' },
    { ...method, table: 'dynamicInputFields' },
  ]
}

/** Takes out the markers and `modify`, so that typegen does not print them, and returns the methods that clash. */
export function settleMethods(schema: GraphQLSchema, methods: readonly Method[]): Method[] {
  const tables = configOf(schema).dynamicFields
  const clashes = methods.filter(({ name, table, value, markedBy = name }) => {
    const names = Object.keys(tables[table])
    const isInput = table === 'dynamicInputFields'
    const block = isInput ? core.InputDefinitionBlock : core.ObjectDefinitionBlock
    return (
      tables[table][name] !== value ||
      names.indexOf(name) < names.indexOf(MARKER + markedBy) ||
      name in block.prototype ||
      (!isInput && name in tables.dynamicOutputFields && name in tables.dynamicOutputProperties)
    )
  })
  for (const { name, table } of methods) delete tables[table][MARKER + name]
  delete tables.dynamicOutputFields.modify
  return clashes
}

/** The formatter that Nexus would have used. It ignores `prettierConfig` once `formatTypegen` is set. */
export function typegenFormatter(lens: Lens): core.TypegenFormatFn | undefined {
  const prettierConfig = lens.getConfigOption('prettierConfig')
  return (
    lens.getConfigOption('formatTypegen') ?? (prettierConfig ? core.typegenFormatPrettier(prettierConfig) : undefined)
  )
}

/**
 * Writes the SDL and the typegen of a schema that Nexus built, to its `outputs`, in production too. Nexus documents
 * only `generateSchema` for this, which would build a second schema and install every plugin again.
 */
export async function writeArtifacts(schema: GraphQLSchema): Promise<void> {
  const built = schema as core.NexusGraphQLSchema
  const config = core.resolveTypegenConfig({ ...built.extensions.nexus.config, shouldGenerateArtifacts: true })
  await new core.TypegenMetadata(config).generateArtifacts(built)
}

/** The fix for a name that is not among `known`, by the measure that Nexus uses for a missing type. */
export function didYouMean(name: string, known: readonly string[]): string {
  const [nearest] = core.suggestionList(name, [...known])
  return nearest ? `Did you mean ${nearest}?` : 'Correct it or remove it.'
}
