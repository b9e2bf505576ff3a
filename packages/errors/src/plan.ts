// Reads the `errors` options of a schema, and reports their mistakes.
import { type Builder, checkOptions, factsOf, optionsOf } from '@nexuskit/core'
import {
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  getNullableType,
  isCompositeType,
  isInterfaceType,
  isObjectType,
} from 'graphql'
import { classOf, isClass } from './error-type.js'
import type { ErrorClass, FieldErrors } from './options.js'

type Field = GraphQLField<unknown, unknown>
type Parent = GraphQLObjectType | GraphQLInterfaceType

export interface ListedError {
  readonly errorClass: ErrorClass
  readonly typeName: string
}

/** The union of one `errors` option. */
export interface ResultUnion {
  readonly name: string
  /** Undefined where the result can be a member itself. */
  readonly wrapper: string | undefined
  readonly plainType: GraphQLOutputType
  /** Subclasses come before the classes that they extend. */
  readonly errors: readonly ListedError[]
}

/** A field that gets a union, and the type that it has until then. */
export interface PlannedField {
  readonly parent: string
  readonly field: Field
  readonly plainType: GraphQLOutputType
  readonly union: ResultUnion
}

/** The error types of a schema, by class. */
export function findErrorTypes(schema: GraphQLSchema, builder: Builder): Map<ErrorClass, GraphQLObjectType> {
  const types = new Map<ErrorClass, GraphQLObjectType>()
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    const errorClass = classOf(type)
    if (!errorClass) continue
    const other = types.get(errorClass)
    if (other) builder.report(type.name, `it stands for the class ${errorClass.name}, as ${other.name} does. Keep one.`)
    else types.set(errorClass, type)
  }
  return types
}

/** The fields that get a union, by their own option or by an interface's, by coordinate. */
export function planUnions(
  schema: GraphQLSchema,
  errorTypes: ReadonlyMap<ErrorClass, GraphQLObjectType>,
  builder: Builder,
): Map<string, PlannedField> {
  const planned = new Map<string, PlannedField>()
  const names = new Set(Object.keys(schema.getTypeMap()))

  function claim(name: string, option: string, where: string): string {
    const fix = `Choose another with \`errors: { types, ${option} }\`.`
    if (!/^(?!__)[_A-Za-z]\w*$/.test(name)) builder.fail(where, `"${name}" cannot be the name of a type. ${fix}`)
    if (names.has(name)) builder.fail(where, `it generates the type ${name}, but that name is taken. ${fix}`)
    names.add(name)
    return name
  }

  function listed(errorClass: ErrorClass, where: string): ListedError[] {
    const type = errorTypes.get(errorClass)
    if (type) return [{ errorClass, typeName: type.name }]
    const definition = errorClass.name.endsWith('UserInputError') ? 'inputErrorType()' : `errorType(${errorClass.name})`
    builder.report(where, `\`errors\` lists ${errorClass.name}, which has no type. Add ${definition} to \`types\`.`)
    return []
  }

  function declare(parent: Parent, field: Field, where: string): ResultUnion {
    const { types, union, wrapper } = readOption(field, where, builder)
    const stem = parent.name + field.name.charAt(0).toUpperCase() + field.name.slice(1)
    const isMember = isCompositeType(getNullableType(field.type))
    if (factsOf(field).pagePart) builder.report(where, 'a part of a page takes no `errors`. Put them on the page.')
    return {
      name: claim(union ?? `${stem}Result`, 'union', where),
      wrapper: isMember ? undefined : claim(wrapper ?? `${stem}Success`, 'wrapper', where),
      plainType: field.type,
      errors: types.toSorted((a, b) => depthOf(b) - depthOf(a)).flatMap((type) => listed(type, where)),
    }
  }

  // A union is no subtype of another, so a field and those that it implements must all have the very same one.
  function inherit(field: Field, sources: readonly GraphQLInterfaceType[], where: string): ResultUnion | undefined {
    const [union, ...others] = sources.map((source) => planned.get(`${source.name}.${field.name}`)?.union)
    const places = sources.map(({ name }) => `${name}.${field.name}`).join(' and ')
    const own = hasOption(field) ? readOption(field, where, builder).types : undefined
    if (others.some((other) => other !== union)) {
      builder.report(where, `${places} differ in their \`errors\`. List them in one interface that the others extend.`)
    } else if (own && !listsExactly(union, own)) {
      builder.report(where, `its \`errors\` differ from those of ${places}. List them on the interface alone.`)
    }
    return union
  }

  const parents = Object.values(schema.getTypeMap()).filter((type) => isObjectType(type) || isInterfaceType(type))
  // A type has more interfaces than any that it implements.
  for (const parent of parents.sort((a, b) => a.getInterfaces().length - b.getInterfaces().length)) {
    for (const field of Object.values(parent.getFields())) {
      const where = `${parent.name}.${field.name}`
      const sources = parent.getInterfaces().filter((source) => source.getFields()[field.name])
      const union =
        sources.length > 0 ? inherit(field, sources, where) : hasOption(field) && declare(parent, field, where)
      if (union) planned.set(where, { parent: parent.name, field, plainType: field.type, union })
    }
  }
  return planned
}

function hasOption(field: Field): boolean {
  return optionsOf(field).errors != null
}

function listsExactly(union: ResultUnion | undefined, classes: readonly ErrorClass[]): boolean {
  return union?.errors.length === classes.length && union.errors.every(({ errorClass }) => classes.includes(errorClass))
}

function depthOf(errorClass: object | null): number {
  return errorClass ? 1 + depthOf(Object.getPrototypeOf(errorClass)) : 0
}

function readOption(field: Field, where: string, builder: Builder): Extract<FieldErrors, { types: unknown }> {
  const { errors } = optionsOf(field)
  const option = (typeof errors === 'object' && !Array.isArray(errors) ? errors : { types: errors }) as {
    types: ErrorClass[]
  }
  const { types } = option
  if (!Array.isArray(types) || types.length === 0 || !types.every(isClass)) {
    builder.fail(
      where,
      '`errors` must list one class or more, as in `[NotFound]`. If one is undefined, look for a circular import.',
    )
  }
  checkOptions(
    `${where} \`errors\``,
    { ...option, types: 'listed' },
    { types: 'string', union: 'string', wrapper: 'string' },
  )
  return { ...option, types: [...new Set(types)] }
}
