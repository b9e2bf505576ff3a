// What the Prisma and TypeORM plugins say of the types and fields that they generate. It is plain data in
// `extensions`, so the command imports neither plugin. A plugin that is too old to say it gets no advice.
import type { GraphQLField, GraphQLNamedType, GraphQLSchema } from 'graphql'

export type Field = GraphQLField<unknown, unknown>

export interface Settings {
  readonly maxRows: number
  readonly maxFilterDepth: number
  readonly maxFilterSize: number
  readonly compat?: string
  readonly inputStyle?: 'prisma2' | 'prisma7'
  readonly paginationStrategy?: 'relay' | 'prisma'
  readonly atomicOperations?: boolean
}

export interface MemberFacts {
  readonly kind: 'column' | 'relation' | 'embedded'
  readonly notSearchable?: 'unexposed' | 'resolve' | 'searchable' | 'skip'
  readonly notWritable?: 'writable' | 'setOnCreate' | 'computedInputs' | 'generated'
  readonly key?: true
}

export interface ModelFacts {
  readonly plugin: 'prisma' | 'typeorm'
  readonly model: string
  readonly scope: boolean
  readonly writeScope: boolean
  readonly members: Readonly<Record<string, MemberFacts>>
}

export interface InputFacts {
  /** The object type whose members it names, or that has the relation. */
  readonly type: string
  readonly role: 'where' | 'unique' | 'orderBy' | 'create' | 'update' | 'relation'
  readonly relation?: string
  /** The field whose own options chose its members. */
  readonly narrowedBy?: string
}

export interface FieldFacts {
  /** The object type of the model that it reads or writes. */
  readonly type: string
  readonly method: string
  /** Whether the user gave it a `resolve`, which may change what it does. */
  readonly resolve: boolean
}

type Element = { readonly extensions?: object | null | undefined } | null | undefined

function factsWith<Facts>(element: Element, key: keyof Facts): Facts | undefined {
  const facts = (element?.extensions as { nexuskit?: { crud?: object } } | undefined)?.nexuskit?.crud
  return facts && key in facts ? (facts as Facts) : undefined
}

export function settingsOf(schema: GraphQLSchema, plugin: ModelFacts['plugin'] | undefined): Settings | undefined {
  return plugin && factsWith<Record<typeof plugin, Settings>>(schema, plugin)?.[plugin]
}

export function modelOf(type: GraphQLNamedType | null | undefined): ModelFacts | undefined {
  return factsWith<ModelFacts>(type, 'model')
}

export function inputOf(type: GraphQLNamedType | null | undefined): InputFacts | undefined {
  return factsWith<InputFacts>(type, 'role')
}

export interface Generated extends FieldFacts {
  readonly model: ModelFacts | undefined
  readonly settings: Settings | undefined
  readonly isWrite: boolean
}

/** Undefined for a field that the user wrote. */
export function generatedOf(schema: GraphQLSchema, field: Element): Generated | undefined {
  const facts = factsWith<FieldFacts>(field, 'method')
  if (!facts) return undefined
  const model = modelOf(schema.getType(facts.type))
  const isWrite = /^(create|update|upsert|delete|restore)/.test(facts.method)
  return { ...facts, model, settings: settingsOf(schema, model?.plugin), isWrite }
}
