import type {
  GraphQLArgumentExtensions,
  GraphQLEnumTypeExtensions,
  GraphQLFieldExtensions,
  GraphQLInputFieldExtensions,
  GraphQLInputObjectTypeExtensions,
  GraphQLInterfaceTypeExtensions,
  GraphQLObjectTypeExtensions,
  GraphQLResolveInfo,
  GraphQLScalarTypeExtensions,
  GraphQLUnionTypeExtensions,
} from 'graphql'
import type { core } from 'nexus'

/** Where Nexus and the plugins keep their own records. They are no metadata of the user's, so no view has them. */
export type ReservedKey = 'nexus' | `nexuskit${string}`

/** The keys that were declared by name. graphql's interfaces also take any other key (on 17, any symbol), which would hide a misspelling. */
type NamedKeys<Place> = Place extends unknown
  ? Exclude<
      keyof { [Key in keyof Place as string extends Key ? never : symbol extends Key ? never : Key]: true },
      ReservedKey
    >
  : never

type ValueIn<Place, Key> = Place extends unknown
  ? Key extends NamedKeys<Place>
    ? Place[Key & keyof Place]
    : never
  : never

/** Every key that one of these places declares, with the values that it may have in any of them. */
type View<Places> = { readonly [Key in NamedKeys<Places>]?: ValueIn<Places, Key> }

type OutputPlaces =
  | GraphQLFieldExtensions<unknown, unknown>
  | GraphQLObjectTypeExtensions
  | GraphQLInterfaceTypeExtensions
  | GraphQLUnionTypeExtensions
  | GraphQLEnumTypeExtensions
  | GraphQLScalarTypeExtensions

type InputPlaces = GraphQLArgumentExtensions | GraphQLInputFieldExtensions | GraphQLInputObjectTypeExtensions

/** The merged view of an output field. It has the keys that you declare in graphql's `GraphQL…Extensions`. */
export type FieldExtensions = View<OutputPlaces>

/** The merged view of an arg or an input field. */
export type InputExtensions = View<InputPlaces>

export type AnyExtensions = View<OutputPlaces | InputPlaces>

/** A type, a field, an arg or an input field of a built schema. */
export interface Element {
  readonly extensions: Readonly<Record<string, unknown>>
}

/** A resolver of any field, with your context. */
export type MiddlewareResolver<Result = unknown> = (
  root: unknown,
  args: Record<string, unknown>,
  ctx: core.GetGen<'context'>,
  info: GraphQLResolveInfo,
) => Result
