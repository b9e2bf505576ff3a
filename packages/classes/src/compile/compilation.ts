// The state of one run from classes to Nexus types. Nothing in it outlives its schema.
import type { ResolverFields } from '../model/resolvers.js'
import type { GetInstance } from '../run/container.js'
import type { Convert } from '../run/instances.js'
import type { AnyPubSub } from '../run/pub-sub.js'
import type { ClassTypesOptions } from '../types/options.js'
import type { AnyClass } from '../types/public.js'

export type NamedKind = 'object' | 'interface' | 'input' | 'union' | 'enum' | 'foreign'

/** A type that the schema will have. `value` is its class, its enum, its union, or a Nexus or graphql-js type. */
export interface Reached {
  readonly name: string
  readonly kind: NamedKind
  readonly value: object
}

export interface Compilation {
  readonly options: ClassTypesOptions
  readonly resolvers: ResolverFields
  readonly pubSub: AnyPubSub | undefined
  readonly getInstance: GetInstance
  /** By name. It grows while it is being compiled. */
  readonly reached: Map<string, Reached>
  /** The interfaces that some field returns. */
  readonly returned: Set<AnyClass>
  readonly typeNames: Map<unknown, string>
  readonly converters: Map<AnyClass, Convert>
  /** By a plugin's name: the first place that would have no effect without it, and what to say then. */
  readonly needs: Map<string, { readonly where: string; readonly problem: string }>
}

export function need({ needs }: Compilation, plugin: string, where: string, what: string, otherFix = ''): void {
  const problem = `${what} would have no effect. Add ${plugin}Plugin() to \`plugins\`${otherFix}.`
  if (!needs.has(plugin)) needs.set(plugin, { where, problem })
}
