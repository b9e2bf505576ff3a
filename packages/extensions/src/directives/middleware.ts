// Works out which uses of directives cover a field, and makes a layer of middleware for each.
import type { Args, SchemaField } from '@nexuskit/core'
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isDirective,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
} from 'graphql'
import { generalFirst } from '../field-view.js'
import { indexHolders } from '../inputs/holders.js'
import type { Layer } from '../layers.js'
import type { Element } from '../types.js'
import type { Definition } from './definitions.js'
import { createFinders, type Find, inputTarget, type Target, typeTarget } from './sent-values.js'
import { nearestUses, type Use, type Uses } from './uses.js'

type UsesOn = (element: Element) => Use[]

/** The uses on a type that has no resolvers, and on its input fields or enum values. */
interface UsedType {
  /** Its place in the schema, which is the order in which middleware runs. */
  readonly rank: number
  readonly uses: readonly { readonly use: Use; readonly find: Find }[]
}

function targetsIn(type: GraphQLNamedType): [Element, Target][] {
  if (isObjectType(type) || isInterfaceType(type)) return []
  const values = isEnumType(type) ? type.getValues() : []
  const inputs = isInputObjectType(type) ? Object.values(type.getFields()) : []
  return [
    [type, typeTarget(type)],
    ...values.map((value): [Element, Target] => [value, typeTarget(type, value)]),
    ...inputs.map((input): [Element, Target] => [input, inputTarget(input)]),
  ]
}

/** For each type, the used types that a field brings in by taking or returning it. */
function indexUsedTypes(
  schema: GraphQLSchema,
  usesOn: UsesOn,
  finderOf: ReturnType<typeof createFinders>,
): Map<GraphQLNamedType, UsedType[]> {
  const holdersOf = indexHolders(schema)
  const index = new Map<GraphQLNamedType, UsedType[]>()
  for (const [rank, type] of Object.values(schema.getTypeMap()).entries()) {
    const targets = targetsIn(type).filter(([element]) => usesOn(element).length > 0)
    if (targets.length === 0) continue
    const holders = holdersOf([type])
    const uses = targets.flatMap(([element, target]) => {
      const find = finderOf(target, holders)
      return usesOn(element).map((use) => ({ use, find }))
    })
    const used = { rank, uses }
    for (const holder of holders) if (!index.get(holder)?.push(used)) index.set(holder, [used])
  }
  return index
}

/** The middleware of the uses that cover a field, outermost first: its types', its own, and then its inputs'. */
export function directiveLayers(
  definitions: readonly Definition[],
  uses: Uses,
  schema: GraphQLSchema,
): (field: SchemaField) => Layer[] {
  if (uses.size === 0) return () => []
  const middleware = new Map(definitions.map((each) => [each.name, isDirective(each) ? undefined : each.middleware]))
  const usesOn: UsesOn = (element) => uses.get(element)?.filter(({ directive }) => middleware.get(directive.name)) ?? []
  const finderOf = createFinders()
  const usedTypes = indexUsedTypes(schema, usesOn, finderOf)

  function layerOf({ directive, args, location, coordinate }: Use, field: SchemaField, find?: Find): Layer {
    const sent = (values: object): ReturnType<Find> => find?.(field.definition.args, values as Args) ?? []
    return {
      name: `@${directive.name}`,
      wrap: (next) => middleware.get(directive.name)?.(args, next, field, { location, coordinate, sent }),
    }
  }

  return (field) => {
    const { parentType, definition, root } = field
    const interfaces = generalFirst(parentType.getInterfaces()).filter((type) => type.getFields()[definition.name])
    const onField = nearestUses([...(root ? [schema] : []), ...interfaces, parentType, definition].flatMap(usesOn))
    const reached = [...definition.args, definition].flatMap(({ type }) => usedTypes.get(getNamedType(type)) ?? [])
    return [
      ...onField.map((use) => layerOf(use, field)),
      ...definition.args.flatMap((arg) =>
        usesOn(arg).map((use) => layerOf(use, field, finderOf(inputTarget(arg), new Set()))),
      ),
      ...[...new Set(reached)]
        .sort((a, b) => a.rank - b.rank)
        .flatMap((used) => used.uses.map(({ use, find }) => layerOf(use, field, find))),
    ]
  }
}
