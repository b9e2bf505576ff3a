// TypeGraphQL's errors. Clients and test suites match on their classes, codes and messages, so those are its own.
// By namespace, since bundled declarations would rename an imported `AuthenticationError`.
import * as catalogue from '@nexuskit/core'
import type { GraphQLError } from 'graphql'
import type { Untyped } from './types/public.js'

/** `UNAUTHENTICATED`: `authChecker` denied an `@Authorized()` with no roles. */
export class AuthenticationError extends catalogue.AuthenticationError {
  constructor(message = 'Access denied! You need to be authenticated to perform this action!') {
    super(message)
  }
}

/** `UNAUTHORIZED`: `authChecker` denied an `@Authorized` with roles. */
export class AuthorizationError extends catalogue.ForbiddenError {
  constructor(message = "Access denied! You don't have permission for this action!") {
    super(message, { code: 'UNAUTHORIZED' })
  }
}

/** `BAD_USER_INPUT`: class-validator refused an arg. */
export class ArgumentValidationError extends catalogue.UserInputError {
  declare readonly extensions: { code: 'BAD_USER_INPUT'; validationErrors: Untyped[]; [key: string]: unknown }

  constructor(validationErrors: readonly object[]) {
    super('Argument Validation Error', { validationErrors })
  }

  /** The report, where TypeGraphQL 1 has it. */
  get validationErrors(): Untyped[] {
    return this.extensions.validationErrors
  }

  // The inherited one does the same, but its type takes only classes with the base's constructor.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`
    return Function.prototype[Symbol.hasInstance].call(this, value)
  }
}

function place(className: string, key: string, index?: number, argName?: string): string {
  const parameter = argName ? `argument named '${argName}' of ` : index === undefined ? '' : `parameter #${index} of `
  return `${parameter}'${key}' of '${className}' class`
}

export class NoExplicitTypeError extends Error {
  constructor(className: string, key: string, index?: number, argName?: string, advice = '') {
    super(
      'Unable to infer GraphQL type from TypeScript reflection system. ' +
        `You need to provide explicit type for ${place(className, key, index, argName)}.${advice && ` ${advice}`}`,
    )
  }
}

export class ReflectMetadataMissingError extends Error {
  constructor(where = 'A member', example = '@Field(() => String)') {
    super(
      `${where} has no type, and there is no metadata polyfill to reflect one. Give it a type, as in ${example}. ` +
        "Or import 'reflect-metadata' first, and compile with `emitDecoratorMetadata`, which tsx and esbuild ignore.",
    )
  }
}

export class CannotDetermineGraphQLTypeError extends Error {
  constructor(side: 'input' | 'output', className: string, key: string, index?: number, argName?: string) {
    super(
      `Cannot determine GraphQL ${side} type for ${place(className, key, index, argName)}. Is the value, that is used ` +
        `as its TS type or explicit type, decorated with a proper decorator or is it a proper ${side} value?`,
    )
  }
}

export class ConflictingDefaultValuesError extends Error {
  constructor(className: string, key: string, declared: unknown, initial: unknown) {
    super(
      `The '${key}' field of '${className}' has conflicting default values. Default value from decorator ` +
        `('${declared}') is not equal to the property initializer value ('${initial}').`,
    )
  }
}

export class WrongNullableListOptionError extends Error {
  constructor(className: string, key: string, nullable: unknown) {
    super(
      `Wrong nullable option set for ${className}#${key}. You cannot combine non-list type with nullable '${nullable}'.`,
    )
  }
}

/** The schema breaks a rule of GraphQL. */
export class GeneratingSchemaError extends Error {
  readonly details: readonly GraphQLError[]

  constructor(details: readonly GraphQLError[]) {
    super(
      [
        'Some errors occurred while generating GraphQL schema:',
        ...details.map(({ message }) => `  ${message}`),
        'Please check the `details` property of the error to get more detailed info.',
      ].join('\n'),
    )
    this.details = details
  }
}

const unresolved = (kind: string, name: string): string =>
  `Cannot resolve the type of a value of the ${kind} ${name}. Return an instance of one of its classes and not a ` +
  'plain object, or give the value a `__typename`, or give the type a `resolveType`.'

export class InterfaceResolveTypeError extends Error {
  constructor({ name }: { name: string }) {
    super(unresolved('interface', name))
  }
}

export class UnionResolveTypeError extends Error {
  constructor({ name }: { name: string }) {
    super(unresolved('union', name))
  }
}

export class InvalidDirectiveError extends Error {}

export class MissingPubSubError extends Error {
  constructor(where = 'A subscription', what = '`topics`') {
    super(
      `${where} has ${what}, but the schema has no \`pubSub\`. Add that option. ` +
        "If you come from TypeGraphQL 1, `compat: 'type-graphql-1'` adds one in memory.",
    )
  }
}

export class MissingSubscriptionTopicsError extends Error {
  constructor(target: { name: string }, key: string) {
    super(`${target.name}.${key} has no topics. Give it at least one in \`topics\`, or a \`subscribe\` function.`)
  }
}

export class SymbolKeysNotSupportedError extends Error {
  constructor() {
    super('Symbol keys are not supported yet! Give the member a plain name.')
  }
}

export class UnmetGraphQLPeerDependencyError extends Error {
  constructor(installed: string, wanted: string) {
    super(`graphql ${installed} is installed, but @nexuskit/classes needs ${wanted}. Install such a version.`)
  }
}

/** A mistake in a schema, at a place such as `User.email`. */
export function mistake(where: string, problemAndFix: string): Error {
  return new Error(`${where}: ${problemAndFix}`)
}
