// What the decorators record. A build only reads it, so one schema leaves nothing behind for the next.
import type { ArgOptions, ArgsOptions, EnumConfig, FieldOptions, UnionConfig } from '../types/options.js'
import type { AnyClass, Middleware, ResolverData, ReturnTypeFunc, Untyped } from '../types/public.js'

export type Options = Readonly<Record<string, Untyped>>

export type TypeKind = 'object' | 'interface' | 'input' | 'args'

/** One `@Authorized`. */
export interface Guard {
  readonly roles: readonly unknown[]
}

/** What the decorators that declare nothing leave on a class, a member or a parameter. */
export interface Marks {
  readonly guards: Guard[]
  isPublic: boolean
  readonly middleware: Middleware<Untyped>[]
  extensions: Options
  readonly directives: string[]
}

export interface ArgDeclaration {
  readonly name: string
  readonly type: ReturnTypeFunc
  readonly options: ArgOptions
}

/** Where a parameter's value comes from. */
export type Param =
  | ({ readonly from: 'arg' } & ArgDeclaration)
  | { readonly from: 'args'; readonly type: ReturnTypeFunc; readonly options: ArgsOptions }
  | { readonly from: 'root'; readonly property: string | undefined; readonly reflected: unknown }
  | { readonly from: 'page' }
  | { readonly from: 'pubSub'; readonly topic: string | undefined }
  | { readonly from: 'custom'; readonly read: (data: ResolverData<Untyped>) => unknown; readonly arg?: ArgDeclaration }
  | { readonly from: 'data'; readonly read: (data: ResolverData<Untyped>) => unknown }

export type RootName = 'Query' | 'Mutation' | 'Subscription'

/** One `@Field`, `@Query` or the like. */
export interface Declaration {
  /** A `'field'` is on its own class's type, and a `'resolver'` on the type that its class serves. */
  readonly on: 'field' | 'resolver' | RootName
  readonly key: string
  readonly form: 'property' | 'getter' | 'method'
  readonly isStandard: boolean
  /** Throws if it was neither given nor reflected. */
  readonly type: ReturnTypeFunc
  readonly isTypeGiven: boolean
  readonly options: FieldOptions & Options
  /** Set by `@BatchedField`. */
  readonly isBatched?: boolean
  /** Set by `@Crud`. */
  readonly crudMethod?: string
}

export interface Paging {
  readonly kind: 'connection' | 'page'
  readonly options: Options
}

export interface Member extends Marks {
  readonly params: Map<number, Param>
  readonly paramMarks: Map<number, Marks>
  /** The parameters that get what a promise resolves to, if their value is one. */
  awaited?: Set<number>
  paging?: Paging
}

/** What `PickType`, `OmitType` or `PartialType` made a class from. */
export interface Mapping {
  readonly source: AnyClass
  readonly keys: readonly string[]
  readonly keeps: (key: string) => boolean
  readonly isPartial: boolean
}

/** A class's own decorators, without those of its ancestors. */
export interface ClassRecord extends Marks {
  readonly types: Partial<Record<TypeKind, { readonly name: string; readonly options: Options }>>
  readonly declarations: Declaration[]
  readonly members: Map<string, Member>
  /** The argument of `@Resolver`. */
  serves?: unknown
  /** Whether it is only a base for other resolver classes. */
  isAbstractResolver?: boolean
  mapping?: Mapping
  entity?: { readonly define: (entity: Untyped, config: Untyped) => unknown; readonly options: Options }
}

interface Store {
  /** By class, or for standard decorators by the class's metadata object. */
  records: WeakMap<object, ClassRecord>
  enums: WeakMap<object, EnumConfig<Options>>
  unions: WeakMap<object, UnionConfig>
  /** Where an interface's implementations are looked for. */
  objectClasses: Set<AnyClass>
  /** Where the guards of unlisted resolvers are looked for. A store that an older copy made has none at first. */
  resolverClasses?: Set<AnyClass>
}

const emptyStore = (): Store => ({
  records: new WeakMap(),
  enums: new WeakMap(),
  unions: new WeakMap(),
  objectClasses: new Set(),
  resolverClasses: new Set(),
})

function shared<T>(holder: object, key: PropertyKey, initial: T): T {
  if (!(key in holder)) Object.defineProperty(holder, key, { value: initial, configurable: true, writable: true })
  return Reflect.get(holder, key)
}

// The ESM and CJS builds may both be loaded. The shapes above only ever gain members.
export const store: Store = shared(globalThis, Symbol.for('nexuskit.classes.store'), emptyStore())

// A standard decorator of a member can reach its class only through this symbol, which Node lacks.
const METADATA: symbol = shared(Symbol, 'metadata', Symbol.for('Symbol.metadata'))

export function newMarks(): Marks {
  return { guards: [], isPublic: false, middleware: [], extensions: {}, directives: [] }
}

export function entryOf<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  const known = map.get(key)
  if (known !== undefined) return known
  const value = create()
  map.set(key, value)
  return value
}

export function findRecord(target: unknown): ClassRecord | undefined {
  if (typeof target !== 'function') return undefined
  const metadata = Object.hasOwn(target, METADATA) ? Reflect.get(target, METADATA) : undefined
  return store.records.get(target) ?? store.records.get(metadata)
}

/** The record of a class or of its metadata object, made on first use. */
export function recordOf(owner: object): ClassRecord {
  const create = (): ClassRecord => ({ ...newMarks(), types: {}, declarations: [], members: new Map() })
  return findRecord(owner) ?? entryOf(store.records, owner, create)
}

export function memberOf(record: ClassRecord, key: string): Member {
  return entryOf(record.members, key, (): Member => ({ ...newMarks(), params: new Map(), paramMarks: new Map() }))
}

/** A class and those that it extends, nearest first. */
export function chainOf(target: AnyClass): AnyClass[] {
  const parent = Object.getPrototypeOf(target)
  return parent?.prototype ? [target, ...chainOf(parent)] : [target]
}

const storage = {
  /** Forgets every decorator so far. Schemas that are built keep working. */
  clear(): void {
    Object.assign(store, emptyStore())
  },
}

/** For tests that define the same types again. */
export function getMetadataStorage(): { clear(): void } {
  return storage
}
