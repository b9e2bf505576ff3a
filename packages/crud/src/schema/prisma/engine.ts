import type { Args, Context } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { Column, Member, Model } from '../../model/model.js'
import type { Engine, Spelling } from '../engine.js'
import type { CrudOptions } from '../options.js'

/** Each gives the value of the field of `data` that it is named for. */
export type ComputedInputs = Readonly<
  Record<string, (call: { args: Args; ctx: Context; info: GraphQLResolveInfo }) => unknown>
>

export interface PrismaOptions extends CrudOptions {
  readonly compat?: 'nexus-plugin-prisma' | undefined
  readonly paginationStrategy?: 'relay' | 'prisma' | undefined
  readonly atomicOperations?: boolean | undefined
  readonly inputStyle?: 'prisma2' | 'prisma7' | undefined
  readonly computedInputs?: ComputedInputs | undefined
}

/** Columns that find one row, under their name in a unique `where`. */
export interface UniqueKey {
  readonly name: string
  readonly columns: readonly Column[]
}

/** What the spelling needs to know of Prisma, beyond a source. */
export interface PrismaFacts {
  /** Whether filters have a `mode`. */
  readonly hasQueryMode: boolean
  documentationOf(model: Model): string | undefined
  /** Undefined if the Prisma schema has no such enum. */
  enumValues?(name: string): readonly string[] | undefined
  uniqueKeys(model: Model): readonly UniqueKey[]
  /** Whether its field is nullable though its value is not. */
  isMarkedNullable(member: Member): boolean
  /** The context to give a user's code, which may be running inside a transaction. */
  hookContext(context: Context): Context
  /** The relation that the resolver of a hand-written field reads, if it is one of a generated shape. */
  relationOf(resolve: unknown): { readonly model: string; readonly path: string } | undefined
}

export interface PrismaSpelling extends Spelling {
  readonly options: PrismaOptions
  readonly facts: PrismaFacts
  /** The name of each type that shows a model, main or not. */
  readonly typeNames: Set<string>
  /** By a relation field's coordinate: the type that the user chose for its rows. */
  readonly chosenTypes: Map<string, string>
  /** By the name of a data type: each set of fields, as a sorted list, that a mutation computes in place of it. */
  readonly omissions: Map<string, Set<string>>
  /** By the name of a type: the fields that cannot do without its unique `where`. */
  readonly uniqueUses: Map<string, Set<string>>
}

export type PrismaEngine = Engine<PrismaSpelling>

/** Whether to give the answers that nexus-plugin-prisma gave, where ours differ and that opens no data. */
export function isCompat({ spelling }: PrismaEngine): boolean {
  return spelling.options.compat !== undefined
}
