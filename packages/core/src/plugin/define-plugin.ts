import { type GraphQLSchema, isSchema } from 'graphql'
import { type core, plugin } from 'nexus'
import { type Build, MARK, type Mark, markOf, newBuild } from './build.js'
import { createBuilder } from './builder.js'
import { checkOptions, type OptionCheck } from './check-options.js'
import { GUARDS } from './checks.js'
import { type Hooks, NEXUS_HOOKS, PHASES, type Plugin, type PluginDefinition } from './contract.js'
import { attachBuild, buildIn, detachBuild, pluginsOf, runAfter, watchModify } from './nexus-internals.js'
import { keepOptions, PLACES } from './options.js'
import { finish } from './pass.js'
import { amendTypegen } from './typegen.js'

/** Goes up with each release that changes what `finish` does. */
const REVISION = 4

const OWN_HOOKS = [
  'onSchema',
  'wrapField',
  'wrapChangedArgs',
  'skipsPlainFields',
  'afterWrap',
  'onCreateFieldResolver',
  'extendContext',
  'onOperation',
  'findRequest',
  'canAccess',
  'onStart',
  'onStop',
] as const satisfies readonly (keyof Hooks)[]

/** Makes a Nexus plugin that keeps the Nexuskit contract. */
export function definePlugin<Adds extends object = Record<never, never>>(
  definition: PluginDefinition<Adds>,
): Plugin<Adds> {
  checkDefinition(definition)
  const mark: Mark = { definition, revision: REVISION, finish }
  const optionNames = new Set([...GUARDS, ...Object.keys(definition.options ?? {})])
  // Those of the schema being built. Nexus does not tell its hooks which that is, but a build is synchronous.
  let hooks: Hooks<Adds> = {}

  const self: core.NexusPlugin = plugin({
    name: definition.name,
    onInstall(lens) {
      const build = buildIn(lens) ?? beginBuild(lens)
      hooks = definition.setup(createBuilder(lens, build, definition.name, self))
      checkOptions(`The hooks of "${definition.name}"`, hooks, allOf([...NEXUS_HOOKS, ...OWN_HOOKS], 'function'))
      hooks ??= {}
      build.installed.push({ ...mark, hooks })
      // Nexus reads these after `onInstall`, and calls them for every field, so only a plugin that has one pays for it.
      self.config.onAddOutputField = hooks.onAddOutputField?.bind(hooks)
      self.config.onCreateFieldResolver = hooks.onCreateFieldResolver?.bind(hooks)
    },
    onMissingType: (name, lens) => hooks.onMissingType?.(name, lens),
    onBeforeBuild: (lens) => hooks.onBeforeBuild?.(lens),
    onObjectDefinition: (block, config) => hooks.onObjectDefinition?.(block, config),
    onInputObjectDefinition: (block, config) => hooks.onInputObjectDefinition?.(block, config),
    onAddInputField: (field) => keepOptions(hooks.onAddInputField?.(field) ?? field, optionNames),
    onAddArg: (arg) => keepOptions(hooks.onAddArg?.(arg) ?? arg, optionNames),
    onAfterBuild(schema) {
      if (lastToFinish(pluginsOf(schema)) === self) finishBuild(schema)
    },
  })
  return Object.assign(self, { [MARK]: mark }) as unknown as Plugin<Adds>
}

function lastToFinish(plugins: readonly core.NexusPlugin[]): core.NexusPlugin | undefined {
  return plugins.findLast(({ config }) => config.onAfterBuild)
}

/** The first of our plugins to be installed does this for all. */
function beginBuild(lens: core.PluginBuilderLens): Build {
  const build = newBuild()
  attachBuild(lens, build)
  amendTypegen(lens, build)

  const plugins = lens.getConfigOption('plugins') ?? []
  const optionNames = plugins.flatMap((other) => Object.keys(markOf(other)?.definition.options ?? {}))
  watchModify(lens, (type, field, config) => {
    if (config.resolve) build.replacedResolvers.add(`${type}.${field}`)
    return keepOptions(config, new Set([...GUARDS, ...optionNames]))
  })

  const last = lastToFinish(plugins)
  if (last && !markOf(last)) runAfter(plugins, plugins.lastIndexOf(last), finishBuild)
  return build
}

/** With two copies of graphql, no type would be one of ours, and no field would be guarded. */
function checkRealm(schema: GraphQLSchema): void {
  try {
    if (isSchema(schema)) return
  } catch {
    // Outside production, graphql throws instead of answering no.
  }
  throw new Error(
    'Nexus and Nexuskit have loaded graphql from another module or realm each. Install one copy. Under vitest, alias ' +
      '`graphql` to its CJS build, and under tsx with graphql 17, run `node --import tsx/esm`.',
  )
}

function finishBuild(schema: GraphQLSchema): void {
  checkRealm(schema)
  const build = detachBuild(schema)
  build?.installed.reduce((newest, other) => (other.revision > newest.revision ? other : newest)).finish(schema, build)
}

function allOf(names: readonly string[], check: OptionCheck): Record<string, OptionCheck> {
  return Object.fromEntries(names.map((name) => [name, check]))
}

function checkDefinition(definition: PluginDefinition<object>): void {
  const phase: OptionCheck = {
    expected: `one of ${PHASES.join(', ')}`,
    test: (value) => PHASES.includes(value as never),
  }
  checkOptions(
    'definePlugin',
    definition,
    {
      ...allOf(['requires', 'provides', 'contextKeys'], 'strings'),
      name: 'string',
      phase,
      repeatable: 'boolean',
      options: 'object',
      setup: 'function',
    },
    ['name', 'phase', 'setup'],
  )
  for (const [name, option] of Object.entries(definition.options ?? {})) {
    const owner = `The option "${name}" of "${definition.name}"`
    checkOptions(owner, option, { ...allOf([...PLACES, 'description'], 'string'), shared: 'boolean' })
    if (!/^\w+$/.test(name) || !PLACES.some((place) => option[place])) {
      throw new TypeError(`${owner} needs a plain name, and a type for at least one of ${PLACES.join(', ')}.`)
    }
  }
}
