import type { GraphQLSchema } from 'graphql'
import type { core } from 'nexus'
import type { Hooks, PluginDefinition, Runtime } from './contract.js'

// These shapes pass between copies of this package, so they only ever gain members.

/** What `definePlugin` attaches to a Nexus plugin. */
export interface Mark {
  readonly definition: PluginDefinition<object>
  /** The copy with the highest revision finishes the build, since it knows the most hooks. */
  readonly revision: number
  finish(schema: GraphQLSchema, build: Build): void
}

export interface Installed extends Mark {
  readonly hooks: Hooks<object>
}

export interface Method {
  readonly plugin: string
  readonly name: string
  readonly table: 'dynamicOutputFields' | 'dynamicInputFields' | 'dynamicOutputProperties'
  /** What Nexus keeps under the name: the definition, or the name of a type that has `asNexusMethod`. */
  readonly value: unknown
  /** The method whose marker stands before this one, where it has none of its own. */
  readonly markedBy?: string | undefined
}

/** One call of `makeSchema`. */
export interface Build {
  readonly installed: Installed[]
  readonly problems: Set<string>
  readonly methods: Method[]
  /** The shape of each generated type, by name. */
  readonly generated: Map<string, string>
  /** The fields whose resolver came from `t.modify`, which Nexus runs with no middleware. */
  readonly replacedResolvers: Set<string>
  readonly sourceProperties: Set<string>
  readonly declarations: Set<string>
  runtime?: Runtime
}

export const MARK = Symbol.for('nexuskit.plugin')

export function markOf(plugin: core.NexusPlugin): Mark | undefined {
  return (plugin as { [MARK]?: Mark })[MARK]
}

export function newBuild(): Build {
  return {
    installed: [],
    problems: new Set(),
    methods: [],
    generated: new Map(),
    replacedResolvers: new Set(),
    sourceProperties: new Set(),
    declarations: new Set(),
  }
}

export function report(build: Build, where: string, problemAndFix: string): void {
  build.problems.add(`${where}: ${problemAndFix}`)
}

export function buildError({ problems }: Build): Error {
  return new Error(`The schema cannot be built.\n${[...problems].map((problem) => `- ${problem}`).join('\n')}`)
}

export function hasPlugin(plugins: readonly core.NexusPlugin[], name: string): boolean {
  return plugins.some((plugin) => plugin.config.name === name || markOf(plugin)?.definition.provides?.includes(name))
}
