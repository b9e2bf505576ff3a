// Compiled code for a list of rows whose selected fields are all plain properties of built-in types. No code of the
// user's runs there, so when a value is not as expected, the attempt is dropped and nobody can tell.
import { isPromiseLike } from '@nexuskit/core'
import {
  type ExecutionResult,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  isEnumType,
  isSpecifiedScalarType,
  parse,
  TypeNameMetaFieldDef,
} from 'graphql'
import { toJson } from '../json.js'
import type { FieldPlan, Selection } from './plan.js'

/** Gives the completed rows, or undefined if they must be completed one by one. */
export type CompileRows = (selection: Selection, type: GraphQLObjectType, rows: readonly unknown[]) => unknown
type Jit = Pick<typeof import('graphql-jit'), 'compileQuery' | 'isCompiledQuery'>
type Read = (rows: readonly unknown[]) => ExecutionResult

/** Compiling takes as long as completing a few hundred rows, so a selection earns it first. */
const ROWS_BEFORE_COMPILING = 200

export function rowCompiler(jit: Jit): CompileRows {
  /** The rows seen so far, then the code. Null where there is to be none. */
  const states = new WeakMap<Selection, number | Read | null>()

  return (selection, type, rows) => {
    let state = states.get(selection)
    if (state === undefined) state = isOnlyRead(selection, type) ? 0 : null
    if (typeof state === 'number') {
      state += rows.length
      if (state >= ROWS_BEFORE_COMPILING) state = compile(jit, selection, type)
    }
    states.set(selection, state)
    if (typeof state !== 'function' || !areRecords(rows, selection)) return undefined
    try {
      const { data, errors } = state(rows)
      if (!errors) return data?.rows
    } catch {
      // The same value is about to fail its own field.
    }
    states.set(selection, null)
    return undefined
  }
}

function isOnlyRead({ fields, hasProtoKey }: Selection, type: GraphQLObjectType): boolean {
  const isProperty = ({ definition: { args }, resolve, shape }: FieldPlan): boolean =>
    !resolve && args.length === 0 && shape.kind === 'leaf' && (isEnumType(shape.of) || isSpecifiedScalarType(shape.of))
  const fits = (field: FieldPlan): boolean => field.definition === TypeNameMetaFieldDef || isProperty(field)
  return !type.isTypeOf && !hasProtoKey && fields.length > 0 && fields.every(fits)
}

/** Whether all are objects, and the first of each class has no getter among the fields. */
function areRecords(rows: readonly unknown[], { fields }: Selection): boolean {
  let checked: unknown
  for (const row of rows) {
    if (typeof row !== 'object' || row === null || isPromiseLike(row)) return false
    const prototype: unknown = Object.getPrototypeOf(row)
    if (prototype === checked) continue
    if (row instanceof Error || !fields.every(({ definition }) => isStored(row, definition.name))) return false
    checked = prototype
  }
  return true
}

function isStored(row: object, name: string): boolean {
  const property = Object.getOwnPropertyDescriptor(row, name)
  return property ? !property.get : !(name in row)
}

function compile({ compileQuery, isCompiledQuery }: Jit, { fields }: Selection, type: GraphQLObjectType): Read | null {
  const properties = fields.filter(({ definition }) => definition !== TypeNameMetaFieldDef)
  const row = new GraphQLObjectType({
    name: type.name,
    fields: Object.fromEntries(properties.map((field, i) => [field.definition.name, { type: leafFor(field, i) }])),
  })
  const query = new GraphQLObjectType({ name: `${type.name}_Rows`, fields: { rows: { type: new GraphQLList(row) } } })
  const document = parse(`{ rows { ${fields.map(({ key, definition }) => `${key}: ${definition.name}`).join(' ')} } }`)
  const compiled = compileQuery(new GraphQLSchema({ query }), document, undefined, {
    disablingCapturingStackErrors: true,
  })
  return isCompiledQuery(compiled) ? (rows) => compiled.query({ rows }, undefined, undefined) as ExecutionResult : null
}

/** The field's type, but one that fails on a method, a promise or any other object. */
function leafFor(field: FieldPlan, index: number): GraphQLScalarType | GraphQLNonNull<GraphQLScalarType> {
  const { required, of: type } = field.shape as Extract<FieldPlan['shape'], { kind: 'leaf' }>
  const leaf = new GraphQLScalarType({
    name: `${field.parentType.name}_Leaf${index}`,
    serialize: (value) =>
      typeof value === 'object' || typeof value === 'function' ? undefined : toJson(type.serialize(value)),
  })
  return required ? new GraphQLNonNull(leaf) : leaf
}
