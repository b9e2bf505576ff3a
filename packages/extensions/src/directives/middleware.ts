import { type Args, inputFinder, type SchemaField } from '@nexuskit/core'
import {
  type GraphQLArgument,
  type GraphQLInputField,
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
import type { Layer } from '../layers.js'
import type { Element } from '../types.js'
import type { Definition } from './definitions.js'
import { type Find, typeFinder } from './sent-values.js'
import { nearestUses, type Use, type Uses } from './uses.js'

/** Uses that are written apart from any field, and how to tell which fields they cover. */
interface Distant {
  readonly uses: readonly Use[]
  finderFor(args: readonly GraphQLArgument[]): Find | undefined
  /** A field that returns this type is covered too. */
  readonly returned?: GraphQLNamedType
}

function inputFieldUses(input: GraphQLInputField, uses: readonly Use[]): Distant {
  return { uses, finderFor: inputFinder((other) => other === input || undefined) }
}

/** The uses on a type that has no resolvers, and on its fields or values. */
function distantUses(type: GraphQLNamedType, usesOn: (element: Element) => Use[]): Distant[] {
  if (isObjectType(type) || isInterfaceType(type)) return []
  const isUsed = (element: Element): boolean => usesOn(element).length > 0
  const values = isEnumType(type) ? type.getValues().filter(isUsed) : []
  const inputs = isInputObjectType(type) ? Object.values(type.getFields()).filter(isUsed) : []
  return [
    ...(isUsed(type) ? [{ uses: usesOn(type), finderFor: typeFinder(type), returned: type }] : []),
    ...values.map((value) => ({ uses: usesOn(value), finderFor: typeFinder(type, value), returned: type })),
    ...inputs.map((input) => inputFieldUses(input, usesOn(input))),
  ]
}

/** The middleware of the uses that cover a field, outermost first: its types', its own, and then its inputs'. */
export function directiveLayers(
  definitions: readonly Definition[],
  uses: Uses,
  schema: GraphQLSchema,
): (field: SchemaField) => Layer[] {
  const middleware = new Map(definitions.map((each) => [each.name, isDirective(each) ? undefined : each.middleware]))
  const usesOn = (element: Element): Use[] =>
    uses.get(element)?.filter(({ directive }) => middleware.get(directive.name)) ?? []
  const distant = Object.values(schema.getTypeMap()).flatMap((type) => distantUses(type, usesOn))
  const argFinder = inputFinder<true>(() => undefined)

  function layerOf({ directive, args, location, coordinate }: Use, field: SchemaField, find?: Find): Layer {
    const sent = (values: object): ReturnType<Find> =>
      find?.(values as Args).map(({ path, value }) => ({ path, value })) ?? []
    return {
      name: `@${directive.name}`,
      wrap: (next) => middleware.get(directive.name)?.(args, next, field, { location, coordinate, sent }),
    }
  }

  return (field) => {
    if (uses.size === 0) return []
    const { parentType, definition, root } = field
    const interfaces = generalFirst(parentType.getInterfaces()).filter((type) => type.getFields()[definition.name])
    const onField = nearestUses([...(root ? [schema] : []), ...interfaces, parentType, definition].flatMap(usesOn))
    const findArg = (arg: GraphQLArgument): Find | undefined => argFinder([arg], () => true)
    return [
      ...onField.map((use) => layerOf(use, field)),
      ...definition.args.flatMap((arg) => usesOn(arg).map((use) => layerOf(use, field, findArg(arg)))),
      ...distant.flatMap(({ uses, finderFor, returned }) => {
        const find = finderFor(definition.args)
        return find || returned === getNamedType(definition.type) ? uses.map((use) => layerOf(use, field, find)) : []
      }),
    ]
  }
}
