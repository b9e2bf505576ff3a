import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { core } from 'nexus'
import type { ValidationError } from 'yup'
import type { NoOtherNames } from './other-names.js'
import type { ValidationRules } from './rules.js'

export interface ValidatePluginConfig {
  /**
   * Returns the error that the client gets, for a `ValidationError` or for whatever a `validate` function threw.
   * Default: `defaultFormatError`.
   */
  // biome-ignore lint/suspicious/noExplicitAny: any other return type makes a context from `ContextOf` circular
  formatError?: ((config: ValidatePluginErrorConfig) => any) | undefined
  /** Adds `extensions.issues`, a `{ path, message }` for each failure, for forms. Default: false. */
  issues?: boolean | undefined
  /** Checking stops at this many failures, and no more async checks than this run at a time. Default: 100. */
  maxIssues?: number | undefined
}

export interface ValidatePluginErrorConfig {
  /**
   * The error that was thrown. Every schema library gives a `ValidationError`, whose `path` is that of the first
   * failure and whose `inner` lists all the failures.
   */
  error: Error | ValidationError
  /** The values of the args, before any transform. */
  // biome-ignore lint/suspicious/noExplicitAny: one formatter serves all fields, and those for nexus-validate must compile
  args: any
  ctx: core.GetGen<'context'>
}

/** By its shape, so that a schema of any version of yup fits. */
interface YupSchema {
  cast(...args: never): unknown
  validate(...args: never): PromiseLike<unknown>
}

/** A yup schema, or any Standard Schema, such as those of zod and valibot. */
export type ValidationSchema = YupSchema | StandardSchemaV1

type Shape<Names extends string> = {
  readonly [Name in Names]?: ValidationSchema | { readonly __isYupRef: boolean } | undefined
}

type ArgNames<TypeName extends string, FieldName extends string> = keyof core.ArgsValue<TypeName, FieldName> & string

/**
 * Runs for each call. It returns schemas by arg name, one schema for all args, or nothing. To refuse the call
 * itself, it throws, or returns false.
 */
export type ValidateResolver<TypeName extends string, FieldName extends string> = (
  rules: ValidationRules,
  args: core.ArgsValue<TypeName, FieldName>,
  ctx: core.GetGen<'context'>,
) => core.MaybePromise<
  | (Shape<ArgNames<TypeName, FieldName>> & NoOtherNames<ArgNames<TypeName, FieldName>>)
  | ValidationSchema
  | boolean
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only throws returns void
  | void
>

/** `validate` on an output field: a function, schemas by arg name, or one schema for all args. */
export type ValidateArgs<TypeName extends string, FieldName extends string> =
  ValidateResolver<TypeName, FieldName> | Shape<ArgNames<TypeName, FieldName>> | ValidationSchema

/** `validate` on an input type: schemas by field name, or one schema for the whole object. */
export type ValidateInput<TypeName extends string> =
  Shape<keyof core.GetGen2<'inputTypes', TypeName> & string> | ValidationSchema
