import type { EntitySchema, ObjectLiteral } from 'typeorm'

/** An entity's class, or its `EntitySchema`. */
// biome-ignore lint/suspicious/noExplicitAny: EntitySchema is invariant in its entity
export type EntityDefinition = (abstract new (...args: never[]) => object) | EntitySchema<any>

/** The type of an entity's rows. */
export type EntityOf<Definition> = Definition extends abstract new (
  ...args: never[]
) => infer Entity
  ? Entity
  : Definition extends EntitySchema<infer Entity>
    ? unknown extends Entity
      ? ObjectLiteral
      : Entity
    : never
