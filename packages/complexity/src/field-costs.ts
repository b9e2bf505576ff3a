import { type Builder, optionsOf, type SchemaField } from '@nexuskit/core'
import { type GraphQLField, type GraphQLSchema, isInterfaceType } from 'graphql'

/** graphql-query-complexity looks at the interface's field when an operation selects it there. */
export function storeInterfaceCosts(schema: GraphQLSchema, builder: Builder): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isInterfaceType)) {
    for (const field of Object.values(type.getFields())) {
      const declared = [type, ...type.getInterfaces()].map((source) => optionsOf(source.getFields()[field.name] ?? {}))
      const cost = declared.find((options) => options.complexity != null)?.complexity
      store(field, cost, `${type.name}.${field.name}`, builder)
    }
  }
}

export function storeCost(field: SchemaField, builder: Builder): void {
  if (field.option('complexity') === undefined && field.definition.extensions.complexity == null) return
  const [declared] = field.declarations('complexity')
  // What a field says in its own `extensions` comes before what it inherits.
  const isOverridden = declared?.inherited && field.definition.extensions.complexity != null
  store(field.definition, isOverridden ? undefined : declared?.value, declared?.coordinate ?? field.coordinate, builder)
}

/** Puts a cost in `extensions.complexity`, or checks the one that is there. */
function store(field: GraphQLField<unknown, unknown>, option: unknown, coordinate: string, builder: Builder): void {
  const cost = option ?? field.extensions.complexity
  if (cost == null) return
  if (typeof cost === 'function') {
    const complexity = (given: { context?: unknown }): unknown => cost({ ctx: given.context, ...given })
    field.extensions = { ...field.extensions, complexity }
  } else if (typeof cost === 'number' && Number.isFinite(cost) && cost >= 0) {
    field.extensions = { ...field.extensions, complexity: cost }
  } else {
    const shown = typeof cost === 'number' ? cost : `a ${typeof cost}`
    builder.report(coordinate, `\`complexity\` is ${shown}. Make it a number from 0, or a function that returns one.`)
  }
}
