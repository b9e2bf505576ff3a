// The decorators that declare a field.
import { mistake } from '../errors.js'
import { reflect } from '../metadata/reflect.js'
import { decorator, type MemberSite } from '../metadata/site.js'
import { type Declaration, memberOf, type Options, type Paging } from '../metadata/store.js'
import type { CheckedDecorator, DefaultNullable, MemberDecorator, ReflectedDecorator } from '../types/checks.js'
import type {
  ArgsOption,
  BatchOptions,
  ConnectionOptions,
  FieldOptions,
  Nullable,
  PaginatedOptions,
  SubscriptionSource,
} from '../types/options.js'
import type { AnyClass, ReturnTypeFunc, TypeValue, Untyped } from '../types/public.js'
import { refuseChecks } from './stray-checks.js'

/** `More` are its further options, and `ArgsAt` is the parameter that takes the `args` option's values. */
export interface FieldDecorator<ArgsAt extends 0 | 1, More = unknown, Batched extends boolean = false> {
  <
    Type extends TypeValue,
    N extends Nullable = DefaultNullable,
    Default = undefined,
    const Args extends ArgsOption | undefined = undefined,
  >(
    type: ReturnTypeFunc<Type>,
    options?: FieldOptions<N, Default, Args> & More,
  ): CheckedDecorator<{ type: Type; nullable: N; defaultValue: Default; args: Args; argsAt: ArgsAt; batched: Batched }>
  <N extends Nullable = DefaultNullable, Default = undefined, const Args extends ArgsOption | undefined = undefined>(
    options?: FieldOptions<N, Default, Args> & More,
  ): ArgsAt extends 1
    ? MemberDecorator
    : ReflectedDecorator<{ type: unknown; nullable: N; defaultValue: Default; args: Args; argsAt: 0; batched: false }>
  (type: ReturnTypeFunc | undefined, options?: FieldOptions & More): MemberDecorator
}

function fieldDecorator(name: string, on: Declaration['on'], more?: Partial<Declaration>): Untyped {
  return (first?: ReturnTypeFunc | Options, second?: Options) =>
    decorator<MemberSite>(name, ['member'], (site) => {
      const { record, key, form, isStandard, where } = site
      const isTypeGiven = typeof first === 'function'
      const given = isTypeGiven ? second : (first ?? second)
      if (given !== undefined && (typeof given !== 'object' || Array.isArray(given))) {
        throw mistake(where, `@${name} takes a function and options. Write its type as in @${name}(() => [String]).`)
      }
      refuseChecks(where, `@${name}`, given, ['auth', 'authorize', 'validate', 'validateResult'])
      const type = isTypeGiven ? (first as ReturnTypeFunc) : reflect(site, `@${name}(() => String)`)
      // A field resolver may take its type from the property that it serves. Any other field fails now.
      if (!isTypeGiven && on !== 'resolver') type()
      record.declarations.push({ on, key, form, isStandard, type, isTypeGiven, options: given ?? {}, ...more })
    })
}

/** Makes a property, a getter or a method a field of its class's type. */
export const Field: FieldDecorator<0> = fieldDecorator('Field', 'field')

/** Makes a resolver's method a field of `Query`. */
export const Query: FieldDecorator<0> = fieldDecorator('Query', 'Query')

/** Makes a resolver's method a field of `Mutation`. */
export const Mutation: FieldDecorator<0> = fieldDecorator('Mutation', 'Mutation')

/** Makes a resolver's method a field of `Subscription`. It runs for each event, which is its root. */
export const Subscription: FieldDecorator<1, SubscriptionSource> = fieldDecorator('Subscription', 'Subscription')

/** Has a resolver's method resolve, or add, a field of the type that `@Resolver` names. */
export const FieldResolver: FieldDecorator<1> = fieldDecorator('FieldResolver', 'resolver')

/** Like `@FieldResolver`, but the method gets many parents at once. It needs `dataloaderPlugin`. */
export const BatchedField: FieldDecorator<1, BatchOptions, true> = fieldDecorator('BatchedField', 'resolver', {
  isBatched: true,
})

/** Makes a resolver's property a generated operation on a `@FromEntity` class. `method` is that of `t.crudField`. */
export function Crud(
  entity: ReturnTypeFunc<AnyClass>,
  method: string,
  options: Omit<FieldOptions, 'args'> & Options = {},
): MemberDecorator {
  const on = /^(create|update|upsert|delete|restore)/.test(method) ? 'Mutation' : 'Query'
  return fieldDecorator('Crud', on, { crudMethod: method })(entity, options)
}

function pagingDecorator(name: string, paging: Paging): MemberDecorator {
  return decorator<MemberSite>(name, ['member'], ({ record, key, where }) => {
    const member = memberOf(record, key)
    if (member.paging) throw mistake(where, 'it has more than one @Connection or @Paginated. Keep one.')
    member.paging = paging
  })
}

/** Turns a list field into a Relay connection. It needs `connectionPlugin`. */
export function Connection(options: ConnectionOptions = {}): MemberDecorator {
  return pagingDecorator('Connection', { kind: 'connection', options })
}

/** Turns a list field into numbered pages. It needs `paginationPlugin`. */
export function Paginated(options: PaginatedOptions = {}): MemberDecorator {
  return pagingDecorator('Paginated', { kind: 'page', options })
}
