// From what a type function returns to a Nexus type. Each named type that it meets joins the schema.
import {
  GraphQLBoolean,
  GraphQLFloat,
  type GraphQLScalarType,
  GraphQLString,
  isNamedType,
  isSpecifiedScalarType,
} from 'graphql'
import { core, list, nonNull, nullable } from 'nexus'
import { CannotDetermineGraphQLTypeError, mistake, WrongNullableListOptionError } from '../errors.js'
import { findRecord, store } from '../metadata/store.js'
import { AnyDateTime, GraphQLISODateTime, GraphQLTimestamp, IsoDateTime } from '../scalars.js'
import type { Nullable } from '../types/options.js'
import type { AnyClass, ReturnTypeFunc, Untyped } from '../types/public.js'
import type { Compilation, NamedKind } from './compilation.js'

// By name, since a test runner may give the user's code another realm's classes.
const BUILT_IN: Record<string, GraphQLScalarType> = {
  String: GraphQLString,
  Number: GraphQLFloat,
  Boolean: GraphQLBoolean,
  Date: GraphQLISODateTime,
}

export function scalarOf({ options }: Compilation, value: unknown): GraphQLScalarType | undefined {
  const { scalarsMap, dateScalarMode, compat } = options
  const mapped = scalarsMap?.find(({ type }) => type === value)?.scalar
  if (mapped) return mapped
  const isBuiltIn = typeof value === 'function' && !findRecord(value) && Object.hasOwn(BUILT_IN, value.name)
  const scalar = isBuiltIn ? BUILT_IN[value.name] : value === GraphQLISODateTime ? GraphQLISODateTime : undefined
  if (scalar !== GraphQLISODateTime || !dateScalarMode) return scalar
  if (dateScalarMode === 'timestamp' && isBuiltIn) return GraphQLTimestamp
  if (compat) return AnyDateTime
  return dateScalarMode === 'isoDate' ? IsoDateTime : scalar
}

export function reach({ reached }: Compilation, name: string, kind: NamedKind, value: object): string {
  const other = reached.get(name)
  if (!other) reached.set(name, { name, kind, value })
  else if (other.value !== value || other.kind !== kind) {
    throw mistake(name, `two types have this name. Give one another, as in @InputType('${name}Input').`)
  }
  return name
}

const CLASS_KINDS = { input: ['input'], output: ['object', 'interface'] } as const

/** The name of the type that a value stands for on this side, if any. */
export function nameOfType(compilation: Compilation, given: unknown, side: 'input' | 'output'): string | undefined {
  const value: Untyped = scalarOf(compilation, given) ?? given
  if (typeof value === 'string') return value
  if (typeof value === 'function') {
    const types = findRecord(value)?.types ?? {}
    const kind = CLASS_KINDS[side].find((each) => types[each])
    return kind && reach(compilation, types[kind]?.name as string, kind, value)
  }
  if (typeof value !== 'object' || value === null) return undefined
  const enumeration = store.enums.get(value)
  if (enumeration) return reach(compilation, enumeration.name, 'enum', value)
  const union = store.unions.get(value)
  if (union) return side === 'output' ? reach(compilation, union.name, 'union', value) : undefined
  if (isNamedType(value) && isSpecifiedScalarType(value)) return value.name
  return isNamedType(value) || core.isNexusNamedTypeDef(value)
    ? reach(compilation, value.name, 'foreign', value)
    : undefined
}

/** A field or an arg, as far as its type goes. */
export interface Typed {
  readonly type: ReturnTypeFunc
  readonly nullable: Nullable | undefined
  readonly isPartial?: boolean | undefined
  readonly defaultValue?: unknown
  readonly owner: AnyClass
  readonly key: string
  readonly argName?: string
}

export interface TypeRef {
  /** What the type function returned, without its brackets. */
  readonly item: object
  readonly name: string
  readonly depth: number
  readonly isNullable: boolean
  readonly hasNullableItems: boolean
}

export function typeRef(compilation: Compilation, typed: Typed, side: 'input' | 'output'): TypeRef {
  const { owner, key, argName } = typed
  let item: Untyped = typed.type()
  let depth = 0
  for (; Array.isArray(item); depth++) [item] = item
  const name = nameOfType(compilation, item, side)
  if (!name) throw new CannotDetermineGraphQLTypeError(side, owner.name, key, undefined, argName)
  if (compilation.reached.get(name)?.kind === 'interface') compilation.returned.add(item)
  if (typeof typed.nullable === 'string' && depth === 0) {
    throw new WrongNullableListOptionError(owner.name, key, typed.nullable)
  }
  const setting = typed.nullable ?? (compilation.options.nullableByDefault ? 'itemsAndList' : false)
  // In TypeGraphQL 1, a default makes the type nullable.
  const isDefaulted = compilation.options.compat && typed.defaultValue !== undefined && typed.nullable === undefined
  const isNullable = isDefaulted || typed.isPartial === true || setting === true || setting === 'itemsAndList'
  return { item, name, depth, isNullable, hasNullableItems: typeof setting === 'string' }
}

/** Each level says whether it is null, so that `nonNullDefaults` changes nothing. */
export function wrapped({ name, depth, isNullable, hasNullableItems }: Omit<TypeRef, 'item'>): Untyped {
  const inner = { name, depth: depth - 1, isNullable: hasNullableItems, hasNullableItems }
  const type: Untyped = depth === 0 ? name : list(wrapped(inner))
  return isNullable ? nullable(type) : nonNull(type)
}
