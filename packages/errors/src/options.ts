import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'

/** A class of errors. */
export type ErrorClass<Instance extends Error = Error> = abstract new (...args: never[]) => Instance

export interface ErrorsPluginOptions {
  /** The interface that every error type implements. Default: `'Error'`. */
  readonly interfaceName?: string | undefined
}

/**
 * The `errors` option of a field: the error classes to return as data. Use the object form to name the generated types.
 */
export type FieldErrors =
  | readonly ErrorClass[]
  | {
      readonly types: readonly ErrorClass[]
      /**
       * The name of the result union. Default: the type's name, the field's name and `Result`, as in `QueryUserResult`.
       */
      readonly union?: string | undefined
      /** The name of the type that wraps a scalar or a list in a `data` field. Default: as in `QueryUserSuccess`. */
      readonly wrapper?: string | undefined
    }

export interface ErrorFieldConfig<Instance, Name extends string>
  extends Omit<core.CommonOutputFieldConfig<Name, string>, 'resolve'> {
  /** Resolves the field from the error. Default: the error's property of the same name. */
  readonly resolve?: (
    error: Instance,
    args: Record<string, unknown>,
    ctx: core.GetGen<'context'>,
    info: GraphQLResolveInfo,
  ) => unknown
}

/** The methods of `t`, with resolvers that get the error. Nexus's typegen cannot name a class that it was handed. */
export type ErrorFields<Instance, Name extends string> = {
  readonly [Scalar in 'string' | 'int' | 'float' | 'boolean' | 'id']: (
    name: string,
    config?: ErrorFieldConfig<Instance, Name>,
  ) => void
} & {
  field(
    name: string,
    config: ErrorFieldConfig<Instance, Name> & Pick<core.NexusOutputFieldConfig<Name, string>, 'type'>,
  ): void
  readonly list: ErrorFields<Instance, Name>
  readonly nonNull: ErrorFields<Instance, Name>
  readonly nullable: ErrorFields<Instance, Name>
}

export type ErrorTypeConfig<Instance, Name extends string> = NexusGenPluginTypeConfig<Name> &
  Pick<core.NexusObjectTypeConfig<Name>, 'description' | 'extensions' | 'nonNullDefaults' | 'sourceType'> & {
    /** Adds fields besides `message`. Default: none. */
    readonly definition?: (t: ErrorFields<Instance, Name> & core.ObjectDefinitionBlock<Name>) => void
  }
