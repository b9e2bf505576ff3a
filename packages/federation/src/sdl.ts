import { printSdl } from '@nexuskit/core'
import { type GraphQLSchema, parse, print, visit } from 'graphql'

const OUR_TYPES = ['_Any', '_Entity', '_Service']
const OUR_FIELDS = ['_entities', '_service']

/** The SDL that a gateway composes, and that `_service` gives: with federation's directives, and without its fields. */
export function printSubgraphSdl(schema: GraphQLSchema): string {
  const query = schema.getQueryType()
  const isQueryEmpty = Object.keys(query?.getFields() ?? {}).every((name) => OUR_FIELDS.includes(name))
  const omitted = isQueryEmpty ? [...OUR_TYPES, query?.name] : OUR_TYPES
  const unlessOmitted = ({ name }: { name: { value: string } }): null | undefined =>
    omitted.includes(name.value) ? null : undefined

  return print(
    visit(parse(printSdl(schema), { noLocation: true }), {
      ScalarTypeDefinition: unlessOmitted,
      UnionTypeDefinition: unlessOmitted,
      ObjectTypeDefinition: (node) =>
        node.name.value === query?.name && !isQueryEmpty
          ? { ...node, fields: node.fields?.filter(({ name }) => !OUR_FIELDS.includes(name.value)) }
          : unlessOmitted(node),
      OperationTypeDefinition: ({ type }) => unlessOmitted(type),
      SchemaDefinition: { leave: ({ operationTypes }) => (operationTypes.length === 0 ? null : undefined) },
    }),
  )
}
