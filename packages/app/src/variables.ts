import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInputType,
  type OperationDefinitionNode,
  typeFromAST,
  valueFromAST,
} from 'graphql'

function isPlain(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

/** JSON leaves out what is undefined, so over HTTP it is omitted. The executors would take it for a null. */
export function withoutUndefined<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withoutUndefined) as T
  if (!isPlain(value)) return value
  const given = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(given.map(([name, member]) => [name, withoutUndefined(member)])) as T
}

function survivesJson(value: unknown): boolean {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).every(survivesJson)
  return value == null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

/**
 * Whether graphql-jit gives this operation's variables the values that graphql-js would. It writes defaults and enum
 * values into its code as JSON, so a date turns into a string, and it keeps variables in ordinary objects.
 */
export function jitCanRead(schema: GraphQLSchema, { variableDefinitions = [] }: OperationDefinitionNode): boolean {
  const seen = new Set<GraphQLNamedType>()

  const canReadInput = (name: string, type: GraphQLNamedType, defaultValue: unknown): boolean =>
    !(name in Object.prototype) && survivesJson(defaultValue) && canReadType(type)

  function canReadType(type: GraphQLNamedType): boolean {
    if (seen.has(type)) return true
    seen.add(type)
    if (isEnumType(type)) return type.getValues().every(({ value }) => survivesJson(value))
    const fields = isInputObjectType(type) ? Object.values(type.getFields()) : []
    return fields.every((field) => canReadInput(field.name, getNamedType(field.type), field.defaultValue))
  }

  return variableDefinitions.every((node) => {
    const type = typeFromAST(schema, node.type)
    if (!isInputType(type)) return false
    return canReadInput(node.variable.name.value, getNamedType(type), valueFromAST(node.defaultValue, type))
  })
}
