import type {
  GraphQLField,
  GraphQLObjectType,
  GraphQLResolveInfo,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql'
import type { core } from 'nexus'
import type { Access, AccessTarget, Caller } from '../facts/access.js'
import type { OperationRequest, RequestSource } from '../operation/request.js'
import type { MaybePromise } from '../util/promise.js'

export const PHASES = ['identity', 'context', 'limit', 'authorize', 'validate', 'middleware'] as const

/** When a plugin runs. Phases run in this order, and the order of `plugins` counts only within one. */
export type Phase = (typeof PHASES)[number]

export type Args = Record<string, unknown>

/** The server's context object, as a plugin sees it. */
export type Context = Record<string, unknown>

export type Resolver = (root: unknown, args: Args, ctx: Context, info: GraphQLResolveInfo) => unknown

type Nothing = Record<never, never>

/**
 * A Nexus plugin that adds `Adds` to the context.
 *
 * It is declared as a class apart from Nexus's own, and is invariant, because TypeScript would otherwise reduce the
 * type of a mixed list of plugins to the widest of them, and `ContextOf` would lose what the others add.
 */
export declare class Plugin<in out Adds extends object = Nothing> {
  readonly config: core.PluginConfig
  /** Exists in types alone. */
  readonly '~adds': (context: Adds) => Adds
}

type Takes<P> = P extends { readonly '~adds': (context: infer Adds) => unknown } ? (context: Adds) => void : never

/** What a list of plugins adds to the context: `interface Context extends ContextOf<typeof plugins> {}`. */
export type ContextOf<Plugins extends readonly unknown[]> =
  Takes<Plugins[number]> extends (context: infer All) => void ? All & Nothing : never

/**
 * An option that users write in their schema. Each place that takes it has its TypeScript type, as source text for
 * Nexus's typegen. `TypeName` is in scope on types and fields, and `FieldName` on fields. Name a type of your own as
 * `import('your-package').YourType<TypeName, FieldName>`.
 */
export interface OptionDefinition {
  /** Shown by editors. */
  readonly description?: string
  /** On a field of an object or an interface. */
  readonly field?: string
  readonly arg?: string
  readonly inputField?: string
  readonly objectType?: string
  readonly inputType?: string
  /** A third-party plugin may declare this option too, and its type then stands. Default: that fails the build. */
  readonly shared?: boolean
}

export interface PluginDefinition<Adds extends object = Nothing> {
  /** Shown in errors, and what `requires` refers to. */
  readonly name: string
  readonly phase: Phase
  /** Names of plugins, or things that plugins provide, without which the build fails. */
  readonly requires?: readonly string[]
  /** What others can ask for besides the name. `'caller'` says that `extendContext` calls `identify`. */
  readonly provides?: readonly string[]
  /** Whether a schema may have several plugins of this name. Default: false. */
  readonly repeatable?: boolean
  /** The keys that `extendContext` returns, so that a clash fails the build and not the first operation. */
  readonly contextKeys?: readonly string[]
  /** The options that it adds to types, fields and args, by name. */
  readonly options?: Readonly<Record<string, OptionDefinition>>
  /** Runs once for each schema, before Nexus reads the types. What belongs to one schema lives in its closure. */
  setup(builder: Builder): Hooks<Adds>
}

export const NEXUS_HOOKS = [
  'onMissingType',
  'onBeforeBuild',
  'onObjectDefinition',
  'onInputObjectDefinition',
  'onAddOutputField',
  'onAddInputField',
  'onAddArg',
] as const

/** All are optional. Those that shape the schema are Nexus's own, and work as its manual says. */
export interface Hooks<Adds extends object = Nothing> extends Pick<core.PluginConfig, (typeof NEXUS_HOOKS)[number]> {
  /** Sees the built schema, before any field is wrapped. */
  onSchema?(schema: GraphQLSchema): void
  /**
   * Runs at build time for each field of each object type, and once more for a subscription's `subscribe`. Returns
   * the resolver to use in place of `next`, or nothing to leave the field as it is. `sealSchema` runs it later, with
   * no `onSchema`, for the fields that a tool added, and again for a guarded field whose resolver a tool changed.
   */
  wrapField?(field: SchemaField, next: Resolver): Resolver | undefined
  /** Like `wrapField`, but its resolver runs after the `validate` phase, and only when that changed the args. */
  wrapChangedArgs?(field: SchemaField, next: Resolver): Resolver | undefined
  /**
   * Asked after `onSchema`. True says that the two hooks above do nothing for a plain field, which speeds up the build.
   * A plain field is below the root, has no args, and returns a scalar or an enum. Its parent has no interface, and
   * neither it, its parent nor its type has an option or `extensions`. The hooks may still be called for one.
   */
  skipsPlainFields?(): boolean
  /** Sees the schema once every field is wrapped. What it adds is wrapped by no plugin. */
  afterWrap?(schema: GraphQLSchema): void
  /**
   * Nexus's own middleware, which runs at the plugin's place in the list, after all phases. It misses some fields,
   * so use it only to run where Nexus would have.
   */
  onCreateFieldResolver?: core.PluginConfig['onCreateFieldResolver']
  /** Runs once for each operation, and returns what to put on the context. */
  extendContext?(scope: RequestScope): MaybePromise<Adds>
  /** Runs once for each operation, before its first root field. Throwing refuses every root field. */
  onOperation?(operation: Operation): MaybePromise<void>
  /** Finds the request in a context whose shape core does not know. */
  findRequest?(ctx: Context): RequestSource | null | undefined
  /** Answers `Runtime.canAccess`. */
  canAccess?(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access>
  /** Opens what the plugin needs. Only a host with a lifecycle calls it, so a plugin must also work without. */
  onStart?(): unknown
  /** Closes what `onStart` opened. */
  onStop?(): unknown
}

/** Nexus's builder, and more. */
export interface Builder extends core.PluginBuilderLens {
  /** Adds a type or a dynamic method. A method whose name is taken fails the build. */
  addType(type: core.NexusAcceptedTypeDef): void
  /** Whether the schema has a plugin that has this name, or provides this. */
  has(name: string): boolean
  /** The names of the plugins listed before this one whose middleware is in no phase, and so runs after it. */
  readonly middlewareBefore: readonly string[]
  /** Warns of a set-up that builds, but may not do what its author meant. */
  warn(code: string, message: string): void
  /** Records a mistake at a place such as `User.email`. The build fails at its end, with all that were recorded. */
  report(where: string, problemAndFix: string): void
  /** Fails the build now, for a mistake that it cannot go on from. */
  fail(where: string, problemAndFix: string): never
  /**
   * Adds a generated type once, however many fields ask for it with the same `shape`. If the name is taken by any
   * other type, the build fails at `where`, and tells the user `fix`.
   */
  generateType(
    type: { readonly name: string; readonly shape: string; readonly where: string; readonly fix: string },
    create: () => core.AllNexusNamedTypeDefs,
  ): void
  /**
   * The coordinates of the object fields that `Type.field` or `Type.*` names. An interface stands for its
   * implementations. A path that matches nothing is reported, as a mistake in `option`.
   */
  matchFields(schema: GraphQLSchema, path: string, option: string): string[]
  /** Makes typegen require a property, with this TypeScript type, of whatever resolves to `typeName`. */
  requireSource(typeName: string, property: string, type: string): void
  /** Adds TypeScript declarations to the end of the typegen file. */
  declareTypes(source: string): void
  /** Ready from `onSchema` on. */
  readonly runtime: Runtime
}

/** One value of an option, and where it was written. */
export interface Declaration {
  readonly value: unknown
  /** Such as `Node.id`, or `Query.users(role:)`. */
  readonly coordinate: string
  /** Whether it was written on an interface. */
  readonly inherited: boolean
}

/** A field of an object type, in the built schema. */
export interface SchemaField {
  readonly schema: GraphQLSchema
  readonly parentType: GraphQLObjectType
  readonly definition: GraphQLField<unknown, unknown>
  /** Such as `User.email`. */
  readonly coordinate: string
  /** The kind of operation that starts at the parent type, if any. A mutation namespace's fields are mutations. */
  readonly root: 'query' | 'mutation' | 'subscription' | undefined
  /** Which of the field's functions is being wrapped. */
  readonly stage: 'resolve' | 'subscribe'
  /** The field's own value of an option, or else that of the nearest interface. */
  option(name: string): unknown
  /** Every value of an option on the field, or on its arg `argName`: its own first, then its interfaces'. */
  declarations(name: string, argName?: string): Declaration[]
}

/** Who is asking, and through what. */
export interface RequestScope {
  readonly context: Context
  /** Undefined when the context holds none, as in a job or a test. */
  readonly request: OperationRequest | undefined
  /** Undefined until a plugin has called `identify`. */
  readonly caller: Caller | undefined
  /** Tells the other plugins who the caller is. The first authenticated caller stands. */
  identify(caller: Caller): void
}

export interface Operation extends RequestScope {
  /** `'subscribe'` opens a subscription, and each `'event'` of it is an operation of its own. */
  readonly kind: 'query' | 'mutation' | 'subscribe' | 'event'
  /** That of the first field of ours that ran. It holds the operation, its fragments and its variables. */
  readonly info: GraphQLResolveInfo
}

/** The plugins of one schema, as they serve each other and a host. */
export interface Runtime {
  /** The caller of the running operation, if a plugin identified one. */
  callerOf(info: GraphQLResolveInfo): Caller | undefined
  /** Asks, with no row in hand, whether the caller may see a type or read a field. True where no plugin objects. */
  canAccess(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access>
  /**
   * Puts the plugins' parts on a context before execution. Given the operation that is about to run on this
   * context, that run uses these parts instead of making its own.
   */
  extendContext(ctx: object, operation?: OperationDefinitionNode): MaybePromise<void>
  /** The plugins that have something to start or stop, in phase order. */
  readonly lifecycle: readonly ({ readonly name: string } & Pick<Hooks, 'onStart' | 'onStop'>)[]
}
