// What the generator and typegen tell the types of this package.
import type { core } from 'nexus'
import type { Datamodel } from '../datamodel.js'

declare global {
  /** From the generated index.ts: the `datamodel`, and the `client` if the schema generates one. */
  interface NexuskitPrismaGen {}
  /** From typegen: the model that each object type shows. */
  interface NexuskitPrismaTypes {}
  /** From typegen: the `model` and the `method` of each member of `t.crud`. */
  interface NexuskitPrismaCrud {}
  /** From typegen: the names of each model's own `filters` and `sorts`. */
  interface NexuskitPrismaCustom {}
}

export type AppContext = core.GetGen<'context'>

export type Lookup<Table, Key, Otherwise = never> = Key extends keyof Table ? Table[Key] : Otherwise

type GeneratedModels = Lookup<Lookup<NexuskitPrismaGen, 'datamodel', Datamodel>, 'models'>

/** The name of a model or a view of the Prisma schema. */
export type ModelName = keyof GeneratedModels & string

export type FieldsOf<Model> = Lookup<Lookup<GeneratedModels, Model>, 'fields'>

/** The fields that are not marked `@skip`. */
export type FieldName<Model> = {
  [Name in keyof FieldsOf<Model> & string]: FieldsOf<Model>[Name] extends { readonly skip: true } ? never : Name
}[keyof FieldsOf<Model> & string]

// biome-ignore lint/suspicious/noExplicitAny: with no generated client in the program, nothing is known of it
type Unknown = any

/** The generated client. Extensions that were added to it are not in its type. */
export type Client = Lookup<NexuskitPrismaGen, 'client', Unknown>

/** Where Prisma keeps a model's types. Its own `Prisma.Args` reads them there. */
type TypesOf<Model extends string> = Lookup<Lookup<Lookup<Client, Uncapitalize<Model>>, symbol>, 'types'>

type OrLoose<Type> = 'client' extends keyof NexuskitPrismaGen ? Type : Record<string, Unknown>

export type ArgOf<Model extends string, Operation, Arg> = OrLoose<
  NonNullable<Lookup<Lookup<Lookup<Lookup<TypesOf<Model>, 'operations'>, Operation>, 'args'>, Arg>>
>

type Scalars<Model extends string> = Lookup<Lookup<TypesOf<Model>, 'payload'>, 'scalars'>

/** A row as Prisma Client gives it, with no relations. A `@skip` field is optional, since a client may omit it. */
export type ModelRow<Model extends string> = OrLoose<
  Pick<Scalars<Model>, keyof Scalars<Model> & FieldName<Model>> & Partial<Scalars<Model>>
>

/** A filter as Prisma Client takes it. It may name any field, exposed or not. */
export type Where<Model extends string> = ArgOf<Model, 'findMany', 'where'>
