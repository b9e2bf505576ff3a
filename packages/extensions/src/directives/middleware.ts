import { type Args, inputFinder, type SchemaField } from '@nexuskit/core'
import { type GraphQLArgument, type GraphQLSchema, isDirective, isInputObjectType } from 'graphql'
import { generalFirst } from '../field-view.js'
import type { Layer } from '../layers.js'
import type { Element } from '../types.js'
import type { Definition } from './definitions.js'
import type { DirectivePlace } from './directive.js'
import { nearestUses, type Use, type Uses } from './uses.js'

type Find = ((args: Args) => ReturnType<DirectivePlace['sent']>) | undefined

/** The middleware of the uses that cover a field, outermost first: its types', its own, and then its inputs'. */
export function directiveLayers(
  definitions: readonly Definition[],
  uses: Uses,
  schema: GraphQLSchema,
): (field: SchemaField) => Layer[] {
  const middleware = new Map(definitions.map((each) => [each.name, isDirective(each) ? undefined : each.middleware]))
  const usesOn = (element: Element): Use[] =>
    uses.get(element)?.filter(({ directive }) => middleware.get(directive.name)) ?? []
  const inputFields = Object.values(schema.getTypeMap())
    .flatMap((type) => (isInputObjectType(type) ? Object.values(type.getFields()) : []))
    .filter((input) => usesOn(input).length > 0)
    .map((input) => ({ input, finderFor: inputFinder((other) => other === input || undefined) }))
  const argFinder = inputFinder<true>(() => undefined)

  function layerOf({ directive, args, location, coordinate }: Use, field: SchemaField, find: Find): Layer {
    const sent: DirectivePlace['sent'] = (values) =>
      find?.(values as Args).map(({ path, value }) => ({ path, value })) ?? []
    return {
      name: `@${directive.name}`,
      wrap: (next) => middleware.get(directive.name)?.(args, next, field, { location, coordinate, sent }),
    }
  }

  return (field) => {
    if (uses.size === 0) return []
    const { parentType, definition } = field
    const interfaces = generalFirst(parentType.getInterfaces()).filter((type) => type.getFields()[definition.name])
    const onField = nearestUses([...interfaces, parentType, definition].flatMap(usesOn))
    const findArg = (arg: GraphQLArgument): Find => argFinder([arg], () => true)
    return [
      ...onField.map((use) => layerOf(use, field, undefined)),
      ...definition.args.flatMap((arg) => usesOn(arg).map((use) => layerOf(use, field, findArg(arg)))),
      ...inputFields.flatMap(({ input, finderFor }) => {
        const find = finderFor(definition.args)
        return find ? usesOn(input).map((use) => layerOf(use, field, find)) : []
      }),
    ]
  }
}
