// Makes the schema of a part. It shares the whole schema's resolvers, which hold every guard.
import { type Resolver, withTypeFacts } from '@nexuskit/core'
import {
  defaultFieldResolver,
  GraphQLDirective,
  GraphQLEnumType,
  type GraphQLFieldConfig,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLList,
  type GraphQLNamedType,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLSchema,
  type GraphQLType,
  GraphQLUnionType,
  getNamedType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  isSpecifiedDirective,
  isUnionType,
} from 'graphql'
import { defaultFillers } from './defaults.js'
import { typeResolverOf, withoutHiddenRows } from './hidden-rows.js'
import type { Field } from './marks.js'
import type { Part } from './part.js'

type FieldConfig = GraphQLFieldConfig<unknown, unknown>
type Parent = GraphQLObjectType | GraphQLInterfaceType

function pick<Value>(
  all: Readonly<Record<string, Value>>,
  names: readonly { readonly name: string }[],
  copy: (value: Value, name: string) => Value,
): Record<string, Value> {
  return Object.fromEntries(names.map(({ name }) => [name, copy(all[name] as Value, name)]))
}

export function buildPart(part: Part): GraphQLSchema {
  const { whole } = part
  const copies = new Map<GraphQLNamedType, GraphQLNamedType>()
  const fillerOf = defaultFillers(part)

  function ref<Type extends GraphQLType>(type: Type): Type {
    if (isListType(type)) return new GraphQLList(ref(type.ofType)) as Type
    if (isNonNullType(type)) return new GraphQLNonNull(ref(type.ofType)) as Type
    return (copies.get(type as GraphQLNamedType) ?? type) as Type
  }
  const retyped = <Config extends { type: GraphQLType }>(config: Config): Config => ({
    ...config,
    type: ref(config.type),
  })

  function hidingRows(field: Field, resolve: Resolver): Resolver {
    const type = getNamedType(field.type)
    if (!isAbstractType(type)) return resolve
    const hidden = whole
      .getPossibleTypes(type)
      .filter((member) => !(isUnionType(type) ? part.has(member) : part.implements(member, type)))
    if (hidden.length === 0) return resolve
    return withoutHiddenRows(resolve, field.type, typeResolverOf(whole, type), new Set(hidden.map(({ name }) => name)))
  }

  function resolversOf(type: GraphQLObjectType, field: Field): Partial<FieldConfig> {
    const fill = fillerOf(type, field)
    const filled = (next: Resolver): Resolver =>
      fill ? (root, args, ctx, info) => next(root, fill(args), ctx, info) : next
    const resolve = hidingRows(field, filled(field.resolve ?? defaultFieldResolver))
    return {
      ...(resolve !== defaultFieldResolver && { resolve }),
      ...(field.subscribe && { subscribe: filled(field.subscribe) }),
    } as Partial<FieldConfig>
  }

  function shape(type: Parent): { fields(): Record<string, FieldConfig>; interfaces(): GraphQLInterfaceType[] } {
    function copyField(config: FieldConfig, name: string): FieldConfig {
      const field = type.getFields()[name] as Field
      const args = field.args.filter((arg) => part.hasArg(type, field, arg))
      const resolvers = isObjectType(type) && resolversOf(type, field)
      return { ...retyped(config), args: pick(config.args ?? {}, args, retyped), ...resolvers }
    }
    return {
      fields: () => pick(type.toConfig().fields, part.members(type), copyField),
      interfaces: () => type.getInterfaces().flatMap((each) => (part.implements(type, each) ? ref(each) : [])),
    }
  }

  function copyType(type: GraphQLNamedType): GraphQLNamedType {
    if (isObjectType(type)) {
      const extensions =
        type === whole.getQueryType()
          ? withTypeFacts({ isPart: true, whole: () => whole }, type.extensions)
          : type.extensions
      return new GraphQLObjectType({ ...type.toConfig(), ...shape(type), extensions })
    }
    if (isInterfaceType(type)) {
      const resolveType = typeResolverOf(whole, type) as never
      return new GraphQLInterfaceType({ ...type.toConfig(), ...shape(type), resolveType })
    }
    if (isUnionType(type)) {
      const types = (): GraphQLObjectType[] => type.getTypes().flatMap((each) => (part.has(each) ? ref(each) : []))
      return new GraphQLUnionType({ ...type.toConfig(), types, resolveType: typeResolverOf(whole, type) as never })
    }
    if (isInputObjectType(type)) {
      const config = type.toConfig()
      return new GraphQLInputObjectType({ ...config, fields: () => pick(config.fields, part.members(type), retyped) })
    }
    if (!isEnumType(type)) return type
    const config = type.toConfig()
    return new GraphQLEnumType({ ...config, values: pick(config.values, part.members(type), (value) => value) })
  }

  /** A directive that takes a type which is left out would bring that type back. */
  function copyDirective(directive: GraphQLDirective): GraphQLDirective[] {
    if (isSpecifiedDirective(directive)) return [directive]
    if (!directive.args.map(({ type }) => getNamedType(type)).every((type) => isScalarType(type) || part.has(type)))
      return []
    const config = directive.toConfig()
    return [new GraphQLDirective({ ...config, args: pick(config.args, directive.args, retyped) })]
  }

  for (const type of part.types) copies.set(type, copyType(type))
  const root = (type: GraphQLObjectType | null | undefined): GraphQLObjectType | undefined =>
    type && part.has(type) ? ref(type) : undefined
  return new GraphQLSchema({
    ...whole.toConfig(),
    query: root(whole.getQueryType()),
    mutation: root(whole.getMutationType()),
    subscription: root(whole.getSubscriptionType()),
    types: [...copies.values()],
    directives: whole.getDirectives().flatMap(copyDirective),
    assumeValid: false,
  })
}
