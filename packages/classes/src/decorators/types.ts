// The decorators of classes, and the functions that name enums and unions.
import { checkOptions, isPlainObject } from '@nexuskit/core'
import { mistake } from '../errors.js'
import { decorator } from '../metadata/site.js'
import { type Options, store, type TypeKind } from '../metadata/store.js'
import type { TypeDecorator, UnionMark } from '../types/checks.js'
import type {
  EnumConfig,
  InputTypeOptions,
  InterfaceTypeOptions,
  ObjectTypeOptions,
  UnionConfig,
} from '../types/options.js'
import type { AnyClass, ReturnTypeFunc, TypeValue, Untyped } from '../types/public.js'
import { refuseChecks } from './stray-checks.js'

export interface NamedTypeDecorator<TypeOptions> {
  (options?: TypeOptions): TypeDecorator
  (name: string | undefined, options?: TypeOptions): TypeDecorator
}

function typeDecorator(name: string, kind: TypeKind) {
  return (first?: string | Options, second?: Options): TypeDecorator =>
    decorator(name, ['class'], ({ record, target, where }) => {
      const options = (typeof first === 'object' ? first : second) ?? {}
      if (kind === 'args') refuseChecks(where, '@ArgsType', options)
      record.types[kind] = { name: typeof first === 'string' ? first : where, options }
      if (kind === 'object') store.objectClasses.add(target as AnyClass)
    })
}

/** Makes a class an object type. Its name is the class's, unless you give one. */
export const ObjectType: NamedTypeDecorator<ObjectTypeOptions> = typeDecorator('ObjectType', 'object')

/** Makes a class an interface. */
export const InterfaceType: NamedTypeDecorator<InterfaceTypeOptions> = typeDecorator('InterfaceType', 'interface')

/** Makes a class an input type. A resolver gets an instance of it. */
export const InputType: NamedTypeDecorator<InputTypeOptions> = typeDecorator('InputType', 'input')

/** Makes a class a set of args, for `@Args()` or the `args` option. */
export const ArgsType: () => TypeDecorator = typeDecorator('ArgsType', 'args')

interface ResolverClassOptions {
  /** Makes it a base class, whose fields are in the schema only through a subclass. Default: false. */
  isAbstract?: boolean | undefined
}

/** Marks a class of resolvers. Its `@FieldResolver` methods serve the given class, Nexus type or type name. */
export function Resolver(options?: ResolverClassOptions): TypeDecorator
export function Resolver(serves: ReturnTypeFunc | AnyClass | undefined, options?: ResolverClassOptions): TypeDecorator
export function Resolver(first?: object, second?: ResolverClassOptions): TypeDecorator {
  const [serves, options] = isPlainObject(first) ? [undefined, first] : [first, second]
  return decorator('Resolver', ['class'], ({ record, target, where }) => {
    refuseChecks(where, '@Resolver', options)
    Object.assign(record, { serves, isAbstractResolver: options?.isAbstract === true })
    store.resolverClasses ??= new Set()
    store.resolverClasses.add(target as AnyClass)
  })
}

/** A function of the context, `true`, `false`, or what `inherit` gives. */
type EntityScope = ((ctx: Untyped) => unknown) | boolean | { readonly $inherit: string }

/** The options of `entityType` that a class does not already say. */
export interface EntityOptions {
  scope?: EntityScope
  writeScope?:
    | EntityScope
    | { [Action in 'create' | 'update' | 'afterUpdate' | 'delete' | 'link' | 'restore']?: EntityScope }
  writable?: 'all' | readonly string[] | { [Action in 'create' | 'update']?: 'all' | readonly string[] }
  inputs?: Readonly<Record<string, object>>
  filters?: Readonly<Record<string, { where(value: Untyped, ctx: Untyped): unknown; [option: string]: unknown }>>
  sorts?: Readonly<Record<string, { by(value: Untyped, ctx: Untyped): unknown; [option: string]: unknown }>>
  pathFilters?: readonly string[]
  setOnCreate?: Readonly<Record<string, (ctx: Untyped) => unknown>>
  onChange?: (change: Untyped) => unknown
  softDelete?: string
  version?: string
  [option: string]: unknown
}

/** Has `@nexuskit/typeorm` serve an `@ObjectType` class that is also an entity. Pass it that package's `entityType`. */
export function FromEntity(
  entityType: (entity: Untyped, config: Untyped) => unknown,
  options: EntityOptions = {},
): TypeDecorator {
  return decorator('FromEntity', ['class'], ({ record, where }) => {
    if (typeof entityType !== 'function') {
      throw mistake(where, "@FromEntity's first argument must be `entityType`. Import it from @nexuskit/typeorm.")
    }
    refuseChecks(where, '@FromEntity', options, ['auth'])
    if (options.auth != null) throw mistake(where, 'its `auth` belongs in @ObjectType({ auth }). Move it there.')
    record.entity = { define: entityType, options }
  })
}

/** Lets fields use a TypeScript enum, or an object of constants, as their type. */
export function registerEnumType<Enum extends object>(values: Enum, config: EnumConfig<Enum>): void {
  checkOptions('registerEnumType', { values, name: config?.name }, { values: 'object', name: 'string' }, [
    'values',
    'name',
  ])
  refuseChecks(config.name, 'an enum', config)
  store.enums.set(values, config as EnumConfig<Options>)
}

type InstanceOf<Member> = Member extends abstract new (...args: Untyped[]) => infer Instance ? Instance : object

/** Makes a union. `typeof` the result is the union of its members' instances. */
export function createUnionType<Members extends readonly TypeValue[]>(
  config: UnionConfig<Members, InstanceOf<Members[number]>>,
): InstanceOf<Members[number]> & UnionMark {
  const { name, types } = config
  checkOptions('createUnionType', { name, types }, { name: 'string', types: 'function' }, ['name', 'types'])
  refuseChecks(name, 'a union', config)
  const union: Untyped = Object.freeze({ union: name })
  store.unions.set(union, config)
  return union
}
