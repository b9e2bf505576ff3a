/** A Prisma schema as plain data. The generator writes it, `as const`, and the plugin reads it. */
export interface Datamodel {
  readonly provider: DatamodelProvider
  /** Models and views, in the schema's order. */
  readonly models: { readonly [name: string]: DatamodelModel }
  readonly enums: { readonly [name: string]: DatamodelEnum }
}

/** The datasource's provider. `mysql` also stands for MariaDB. */
export type DatamodelProvider = 'postgresql' | 'cockroachdb' | 'mysql' | 'sqlite' | 'sqlserver' | 'mongodb'

/** A `model` or `view` block. */
export interface DatamodelModel {
  readonly name: string
  /** From `@@map`. */
  readonly dbName?: string
  /** From `@@schema`. */
  readonly schema?: string
  readonly view?: true
  readonly documentation?: string
  /** In the schema's order. Prisma leaves out `@ignore` and `Unsupported` fields. */
  readonly fields: { readonly [name: string]: DatamodelField }
  /** From `@id` or `@@id`. */
  readonly primaryKey?: DatamodelKey
  /** From `@unique` and `@@unique`. */
  readonly uniques: readonly DatamodelKey[]
  /** From `@@index`. */
  readonly indexes: readonly { readonly fields: readonly string[] }[]
}

/** Fields that together find one row. */
export interface DatamodelKey {
  /** Its property in the `where` of `findUnique`: the field's name, the key's `name`, or `a_b`. */
  readonly name: string
  readonly fields: readonly string[]
}

/** A column or a relation. */
export interface DatamodelField {
  readonly name: string
  /** `object` is a relation, and `composite` is one of MongoDB's embedded types. */
  readonly kind: 'scalar' | 'enum' | 'object' | 'composite'
  /** A Prisma scalar such as `DateTime`, or the name of an enum, model or composite type. */
  readonly type: string
  readonly isList: boolean
  /** False for `Type?`. A list is always required. */
  readonly isRequired: boolean
  /** Has `@id`. The fields of an `@@id` are in the model's `primaryKey` only. */
  readonly isId: boolean
  /** Is unique on its own. */
  readonly isUnique: boolean
  readonly isUpdatedAt: boolean
  readonly hasDefault: boolean
  readonly default?: DatamodelDefault
  /** From `@map`. */
  readonly dbName?: string
  /** `@db.VarChar(20)` is `{ name: 'VarChar', args: ['20'] }`. */
  readonly nativeType?: { readonly name: string; readonly args: readonly string[] }
  /** Its `///` comments, less the markers. */
  readonly documentation?: string
  /** Marked `@skip`: it belongs in no output, filter, sort or input. */
  readonly skip?: true
  /** Marked `@nullable`: its GraphQL type is nullable, whatever `isRequired` says. */
  readonly nullable?: true
  readonly relation?: DatamodelRelation
}

type Literal = string | number | boolean

/** A value, a list, or a function such as `now()`. A `BigInt` is given as text. */
export type DatamodelDefault =
  Literal | readonly Literal[] | { readonly name: string; readonly args: readonly Literal[] }

/** One side of a relation. */
export interface DatamodelRelation {
  readonly name: string
  /** The foreign key in this model. Empty on the other side, and on both sides of an implicit many-to-many. */
  readonly fields: readonly string[]
  /** What `fields` point to in the other model. */
  readonly references: readonly string[]
  /** The other side's field. Absent if that has `@ignore`. */
  readonly opposite?: string
  readonly onDelete?: string
}

/** An `enum` block. */
export interface DatamodelEnum {
  readonly name: string
  readonly dbName?: string
  readonly schema?: string
  readonly documentation?: string
  readonly values: readonly DatamodelEnumValue[]
}

/** A member of an enum. Prisma Client uses its `name`, and raw SQL its `dbName`. */
export interface DatamodelEnumValue {
  readonly name: string
  readonly dbName?: string
  readonly documentation?: string
}
