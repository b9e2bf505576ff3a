// Fields share types by name. These checks keep a field from silently getting a type that was made for something else.
import { type GraphQLNamedType, type GraphQLSchema, getNamedType, isObjectType } from 'graphql'
import type { Field } from './config.js'
import type { Part } from './extras.js'
import { describeType, type TypeNames } from './type-names.js'

/** What a generated type was made from. It is kept on the type, since its users may belong to different plugins. */
interface TypeRecipe {
  readonly coordinate: string
  readonly shape: string
  /** What the field itself asked for, which another field may share but not contradict. */
  readonly wishes: readonly unknown[]
}

function recipeFor({ coordinate, own, plugin }: Field, names: TypeNames, part: Part): TypeRecipe {
  const isEdge = part === 'edge'
  const extras = Object.entries((isEdge ? plugin.extendEdge : plugin.extendConnection) ?? {})
  const shape = [
    describeType(own.type),
    ...(isEdge ? [] : [names.edge, Boolean(plugin.includeNodesField)]),
    ...extras.map(([name, { type }]) => `${name}: ${describeType(type)}`).sort(),
  ]
  const wishes = [
    isEdge ? own.extendEdge : own.extendConnection,
    isEdge && own.cursorType ? describeType(own.cursorType) : undefined,
  ]
  return { coordinate, shape: shape.join(), wishes }
}

export function markGenerated(field: Field, names: TypeNames, part: Part): Record<string, unknown> {
  return { nexuskitConnection: recipeFor(field, names, part) }
}

/** The first of these fields that a type lacks, or has with another named type than the one given. */
function missingField(
  type: GraphQLNamedType | undefined | null,
  wanted: Record<string, string | undefined>,
): string | undefined {
  const fields = isObjectType(type) ? type.getFields() : {}
  const [name, typeName] =
    Object.entries(wanted).find(([name, typeName]) => {
      const found = fields[name]
      return !found || (typeName !== undefined && getNamedType(found.type).name !== typeName)
    }) ?? []
  return typeName ? `${name}: ${typeName}` : name
}

function partProblem(schema: GraphQLSchema, field: Field, names: TypeNames, part: Part): string | undefined {
  const name = names[part]
  const type = schema.getType(name)
  const recipe = type?.extensions.nexuskitConnection as TypeRecipe | undefined
  const wanted = recipeFor(field, names, part)
  const rename = `Name this field's own with \`${part === 'edge' ? 'getEdgeName' : 'getConnectionName'}\``

  if (recipe?.coordinate === field.coordinate) return undefined
  if (recipe) {
    const agrees = wanted.wishes.every((wish, i) => wish === undefined || wish === recipe.wishes[i])
    if (agrees && recipe.shape === wanted.shape) return undefined
    return `it would share the type ${name} with ${recipe.coordinate}, which defines it differently. ${rename}, or give a plugin a \`typePrefix\`.`
  }
  if (wanted.wishes[0]) return `it extends the type ${name}, which is defined elsewhere. ${rename}, or use extendType.`
  const missing = missingField(type, part === 'edge' ? { node: undefined } : { edges: undefined, pageInfo: undefined })
  return missing && `the schema has its own ${name}, with no field \`${missing}\`. ${rename}, or rename that type.`
}

/** What is wrong with the types that a field ended up with. */
export function typeProblems(schema: GraphQLSchema, field: Field, names: TypeNames): string[] {
  const missing = missingField(schema.getType('PageInfo'), { hasNextPage: 'Boolean', hasPreviousPage: 'Boolean' })
  return [
    partProblem(schema, field, names, 'connection') ?? partProblem(schema, field, names, 'edge'),
    missing && `the schema has its own PageInfo, with no field \`${missing}\`. Add the field, or rename that type.`,
  ].filter((problem) => problem !== undefined)
}
