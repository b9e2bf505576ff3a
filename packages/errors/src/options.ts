import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'

/** A class of errors. */
export type ErrorClass<Instance extends Error = Error> = abstract new (...args: never[]) => Instance

export interface ErrorsPluginOptions {
  /** The interface that every error type implements. Default: `'Error'`. */
  readonly interfaceName?: string | undefined
}

/** The `errors` option of a field: the classes that become data, alone or with names for the generated types. */
export type FieldErrors =
  | readonly ErrorClass[]
  | {
      readonly types: readonly ErrorClass[]
      /** Default: the type's name, the field's name and `Result`, as in `QueryUserResult`. */
      readonly union?: string | undefined
      /** The type that holds a scalar or a list as `data`. Default: as `union`, but ending in `Success`. */
      readonly wrapper?: string | undefined
    }

export interface ErrorFieldConfig<Instance, Name extends string>
  extends Omit<core.CommonOutputFieldConfig<Name, string>, 'resolve'> {
  /** Default: the error's property of the field's name. */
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
