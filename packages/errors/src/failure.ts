import type { Resolver } from '@nexuskit/core'

/** A listed error on its way to its type's fields. graphql would take the bare error for a failure of the field. */
export class Failure {
  constructor(
    readonly error: unknown,
    readonly typeName: string,
  ) {}
}

/** For the fields of an error type, whose rules and resolvers get the error itself. */
export function unwrapFailure(next: Resolver): Resolver {
  return (root, args, ctx, info) => next(root instanceof Failure ? root.error : root, args, ctx, info)
}
